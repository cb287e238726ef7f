# In the checkout: docker build --file deploy/Dockerfile --tag ispring-bot .
ARG BASE=python:3.11-slim-bookworm

FROM ${BASE} AS build
WORKDIR /src
COPY pyproject.toml constraints.txt README.md ./
COPY bot bot
RUN python3 -m venv /opt/ispring-bot \
 && /opt/ispring-bot/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM ${BASE}
# The settings live in the volume, so the image brings an editor. Debian keeps no old version to pin.
# hadolint ignore=DL3008
RUN apt-get update \
 && apt-get install --yes --no-install-recommends nano \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --no-create-home --home-dir /data --shell /usr/sbin/nologin ispring-bot \
 && install -d -o ispring-bot -g ispring-bot -m 700 /data
COPY --from=build /opt/ispring-bot /opt/ispring-bot
# SQLite needs room for a temporary copy, and only the volume may be written.
ENV PATH=/opt/ispring-bot/bin:$PATH TMPDIR=/data
USER 10001:10001
# .env, bot.toml, the database and its key.
WORKDIR /data
VOLUME /data
EXPOSE 3000
# http.client, unlike urllib and curl, does not send this to a proxy.
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["python3", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 3000); c.request('GET', '/readyz'); r = c.getresponse(); print(r.read().decode()); raise SystemExit(r.status != 200)"]
ENTRYPOINT ["ispring-bot"]
CMD ["run", "--host", "0.0.0.0"]
