"""Reminders, escalation and expiry. Each follows from a request's age, so none is lost in a restart."""

from bot.config import Approval
from bot.domain.request import State
from bot.domain.text import counted
from bot.operations.services import Services, lock
from bot.store import audit, changes, queries
from bot.store.database import Transaction


async def chase(services: Services) -> None:
    timing, now = services.config.approval, services.clock.now()
    for request_id, created_at, reminders, escalated in await services.db.read(queries.waiting_ages):
        due_reminders, due_escalation, expired = _stage(now - created_at, timing)
        if expired or due_reminders > reminders or due_escalation > escalated:
            await services.db.write(_advance, request_id, timing)


def _stage(age: float, timing: Approval) -> tuple[int, bool, bool]:
    hours = age / 3600
    return (
        int(hours // timing.remind_every_hours),
        hours >= timing.escalate_after_hours,
        hours >= timing.expire_after_days * 24,
    )


def _advance(tx: Transaction, request_id: str, timing: Approval) -> None:
    request = lock(tx, request_id)
    reminders, escalated, expired = _stage(tx.now - request.created_at, timing)
    if expired:
        why = f"nobody decided within {counted(timing.expire_after_days, 'day')}"
        changes.move(tx, request.waiting, State.EXPIRED, why=why)
    elif request.waiting:
        if escalated and not request.escalated:
            why = f"nobody decided within {counted(timing.escalate_after_hours, 'hour')}"
            audit.record(
                tx, request_id, "escalated", [(each.user, each.state) for each in request.waiting], None, why
            )
        changes.set_on_request(
            tx,
            request_id,
            reminders=max(reminders, request.reminders),
            escalated=escalated or request.escalated,
        )
