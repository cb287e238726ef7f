"""Erasing what is no longer needed."""

from bot.services import Services
from bot.store import alerts, retention

_DAY = 24 * 3600


async def erase(services: Services) -> None:
    db, now = services.db, services.clock.now()
    await db.write(retention.erase_secrets)
    if days := services.config.storage.retention_days:
        for request_id in await db.read(retention.ended_before, now - days * _DAY):
            await db.write(retention.erase_profiles, request_id)
    # A fault that still holds a request a day later is then told again.
    await db.write(alerts.forget_told, now - _DAY)
    await db.jobs.forget_finished(now - _DAY)
