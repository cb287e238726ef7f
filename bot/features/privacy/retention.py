"""The hourly chore that erases what is no longer needed."""

import asyncio
from collections.abc import Callable
from pathlib import Path

import structlog

from bot.clock import Stopwatch, pauses
from bot.features.privacy import retention_store, wiping
from bot.services import Services
from bot.store import alerts, records

log = structlog.get_logger()

_HOUR, _DAY = 3600, 24 * 3600
# The hour, in UTC, at which the SQLite file is rebuilt each day. That clears out the passwords and uploads
# that were erased when they were used, which happens too often to rebuild the file each time.
_REBUILD_HOUR = 3
# After this many failed tries, a warning is logged.
_QUIET_TRIES = 3


async def erase(services: Services) -> None:
    """Erase old passwords, uploads, profile values, alerts and jobs."""
    db, now = services.db, services.clock.now()
    await db.write(retention_store.erase_secrets)
    if days := services.config.storage.retention_days:
        for request_id in await db.read(retention_store.ended_before, now - days * _DAY):
            await db.write(retention_store.erase_profiles, request_id)
    for request_id in await db.read(retention_store.half_erased):
        await db.write(retention_store.erase_wrong_rows, request_id)
    # Forget day-old alerts, so that a fault which still holds up a request is told again.
    await db.write(alerts.forget_sent_before, now - _DAY)
    await db.jobs.forget_finished(now - _DAY)
    if path := await db.read(wiping.file_of):
        await _wipe(services, path, rebuild=now % _DAY // _HOUR == _REBUILD_HOUR)


async def _wipe(services: Services, path: Path, *, rebuild: bool) -> None:
    """Get erased values out of SQLite's files: rebuild the database if that is due, and empty its log."""
    db = services.db
    owed = await db.read(records.read_value, retention_store.REBUILD_OWED)
    if (rebuild or owed) and await _keep_trying(services, wiping.rebuild, path):
        await db.write(records.forget_value, retention_store.REBUILD_OWED)
    await _keep_trying(services, wiping.empty_wal, path)


async def _keep_trying(services: Services, step: Callable[[Path], bool], path: Path) -> bool:
    """Repeat a step until it works, and return whether it did. After an hour, leave it to the next round."""
    stopwatch = Stopwatch(services.clock)
    for tries, pause in enumerate(pauses(0.2, 10), 1):
        if await asyncio.to_thread(step, path):
            return True
        if tries == _QUIET_TRIES:
            log.warning("erased values stay in the database's files while another program has it in use")
        if stopwatch.seconds >= _HOUR:
            break
        await services.clock.sleep(pause)
    return False
