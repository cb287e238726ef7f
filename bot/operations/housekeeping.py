"""What the bot does unasked. Every chore is safe for all replicas to do at once."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import partial

import structlog

from bot.operations.chase import chase
from bot.operations.services import Services
from bot.store import changes, records, retention

log = structlog.get_logger()

_TICK_SECONDS = 5
_HOUR, _DAY = 3600, 24 * 3600


async def keep_house(services: Services) -> None:
    """Runs until cancelled. Each chore has its own loop, so that a slow one cannot stop the heartbeat."""
    chores: list[tuple[float, Callable[[], Awaitable[None]]]] = [
        (min(_TICK_SECONDS, services.config.storage.takeover_seconds / 4), partial(_take_over, services)),
        (_TICK_SECONDS, partial(chase, services)),
        (_TICK_SECONDS, services.directory.keep_fresh),
        (60, services.ispring.probe),
        (_HOUR, partial(_erase, services)),
    ]
    await asyncio.gather(*(_every(seconds, chore, services) for seconds, chore in chores))


async def _every(seconds: float, chore: Callable[[], Awaitable[None]], services: Services) -> None:
    while True:
        next_at = services.clock.now() + seconds
        try:
            await chore()
        except Exception:
            log.exception("a chore failed, and will be tried again")
        await services.clock.sleep(next_at - services.clock.now())


async def _take_over(services: Services) -> None:
    db = services.db
    # Owners are read first, so that a replica which starts in between is not taken for dead.
    owners = await db.jobs.owners()
    alive = await db.write(records.heartbeat, db.jobs.replica, services.config.storage.takeover_seconds)
    if dead := owners - alive:
        log.info("taking over unfinished jobs", replicas=sorted(dead))
        await db.write(changes.hasten, senders=dead)
        await db.jobs.take_over(dead)


async def _erase(services: Services) -> None:
    db, now = services.db, services.clock.now()
    await db.write(retention.erase_secrets)
    if days := services.config.storage.retention_days:
        for request_id in await db.read(retention.ended_before, now - days * _DAY):
            await db.write(retention.erase_profiles, request_id)
    await db.jobs.forget_finished(now - _DAY)
