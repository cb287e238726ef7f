"""Reminders, escalation and expiry of what waits for approval.

Each deadline is counted from when the approvers were asked. So one that passed while the bot was down is
acted on when it runs again.
"""

from dataclasses import dataclass

from bot.config.model import Config
from bot.domain.requests.events import Undecided
from bot.domain.requests.request import GRACE_SECONDS
from bot.services import Services
from bot.store import audit, history, items, records, requests, waiting
from bot.store.database import Transaction
from bot.text.normalise import counted


@dataclass(frozen=True, slots=True)
class _Stage:
    """How many reminders a waiting request should have had by now, and whether it is escalated or expired."""

    reminders: int
    escalated: bool
    expired: bool

    @classmethod
    def after(cls, seconds: float, config: Config) -> "_Stage":
        escalated = seconds >= config.approval.escalate_after_hours * 3600
        return cls(int(seconds // config.timing.remind), escalated, seconds >= config.timing.expire)


async def meet_deadlines(services: Services) -> None:
    """Remind, escalate or expire each request whose next deadline has passed."""
    config, now = services.config, services.clock.now()
    escalate_seconds = config.approval.escalate_after_hours * 3600
    for request_id in await services.db.read(waiting.overdue, now, config.timing, escalate_seconds):
        await services.db.write(_advance, request_id, config)


def _advance(tx: Transaction, request_id: str, config: Config) -> None:
    """Store the stage that the request has reached. Its announce job then posts any reminder."""
    request = requests.lock(tx, request_id)
    stage = _Stage.after(tx.now - request.asked_at, config)
    if stage.expired:
        items.advance(tx, [(item, Undecided()) for item in request.waiting], config.timing)
    elif request.waiting:
        if stage.escalated and not request.escalated:
            why = f"nobody decided within {counted(config.approval.escalate_after_hours, 'hour')}"
            audit.record(tx, request_id, "escalated", request.waiting, None, why)
        reminders = max(stage.reminders, request.reminders)
        requests.set_values(
            tx, request_id, reminders=reminders, escalated=stage.escalated or request.escalated
        )


async def withdraw_old_buttons(services: Services) -> None:
    """Redraw the cards whose Retry or Show password button has expired since this last ran."""

    def withdraw(tx: Transaction) -> None:
        # A button lasts for GRACE_SECONDS, so those that appeared before `until` have expired.
        until = tx.now - GRACE_SECONDS
        since = float(records.swap_value(tx, "buttons withdrawn", str(until)) or 0)
        for request_id in sorted(history.given_buttons_between(tx.connection, since, until)):
            requests.lock_and_redraw(tx, request_id)

    await services.db.write(withdraw)
