"""A requester moves a scheduled request to another first day."""

from collections import Counter
from dataclasses import replace
from datetime import date

import sqlalchemy as sa

from bot.domain.approval.rights import Rights
from bot.domain.changes.alteration import Difference
from bot.domain.changes.diff import day_problems
from bot.domain.errors import Invalid, Refused
from bot.domain.requests.events import Moved
from bot.domain.requests.request import Item, Request
from bot.domain.states import State
from bot.operations.target import Target, deciding
from bot.services import Services
from bot.store import items, queries, requests
from bot.store.database import Transaction


async def starts(services: Services, actor: str, target: Target) -> Counter[date]:
    """Return how many of the request's scheduled items start on each day."""
    async with deciding(services, "move", actor, target) as (request, rights):
        scheduled = await services.db.read(_scheduled, request, actor, rights)
    return Counter(item.change.plan.start for item in scheduled if item.change.plan.start)


async def move(services: Services, actor: str, target: Target, old: date, new: date) -> None:
    """Move every item of the request that is scheduled for `old` to `new`."""

    def record(tx: Transaction) -> None:
        scheduled = _scheduled(tx.connection, requests.lock(tx, target.request_id), actor, rights)
        if not (meant := [item for item in scheduled if item.change.plan.start == old]):
            raise Refused(f"Nothing waits for {old} any more. Close this, and look at the card.")
        for item in meant:
            _check(item, new, services.rules.today)
        items.advance(
            tx, [(item, Moved(new)) for item in meant], services.config.timing, rights.member(actor)
        )

    if new == old:
        raise Invalid({"start": "That is the day that it has. Choose another, or press Back."})
    async with deciding(services, "move", actor, target) as (_, rights):
        await services.db.write(record)


def _scheduled(connection: sa.Connection, request: Request, actor: str, rights: Rights) -> list[Item]:
    """Return the request's scheduled items. Raises Refused if the actor has none to move."""
    if actor != request.requester or not rights.member(actor).is_full:
        raise Refused("Only the requester can move a request.")
    if not (scheduled := queries.items_of(connection, request.id, State.SCHEDULED)):
        raise Refused("It is too late to move: nothing in this request waits for its day any more.")
    return scheduled


def _check(item: Item, start: date, today: date) -> None:
    """Raise Invalid if the new first day is in the past, or comes after one of the item's other dates."""
    change = replace(item.change, plan=replace(item.change.plan, start=start))
    problems = day_problems(change, today) if isinstance(change, Difference) else change.plan.problems(today)
    if not problems:
        return
    if "start" in problems:
        text = problems["start"]
    else:
        # The usual advice is to change the other date, which this modal cannot do.
        first, *_ = change.plan.explain_problems(today).values()
        text = f"{first.cause}. Choose an earlier day, or cancel the request and ask again with other dates."
    raise Invalid({"start": f"Row {item.row}: {text}" if item.is_imported else text})
