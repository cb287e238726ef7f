# In this folder:
#   docker compose run --rm bot init                          writes .env and bot.toml into the volume
#   docker compose run --rm bot trial
#   docker compose up --detach
#   docker compose run --rm bot doctor
#   docker compose run --rm --entrypoint nano bot bot.toml    or .env, which then needs: docker compose restart
# To back up:
#   docker compose exec bot ispring-bot backup monday.db
#   docker compose cp bot:/data/monday.db . && docker compose cp bot:/data/monday.db.key .
#   docker compose exec bot rm monday.db monday.db.key
# To upgrade, see docs/upgrading.md.
services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    volumes:
      - data:/data
    # Socket Mode needs no port. For HTTP or /metrics, publish it, and put a TLS proxy in front.
    # ports:
    #   - 127.0.0.1:3000:3000
    restart: unless-stopped
    init: true
    # Calls to iSpring that are under way may finish. Keep it above ispring.timeout_seconds.
    stop_grace_period: 60s
    read_only: true
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    logging:
      driver: local # Unlike the default, it rotates.

volumes:
  data:
    name: ispring-bot
