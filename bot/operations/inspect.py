"""Who may see what: a request's details, its password, recent decisions and the audit trail."""

from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager

from bot.domain.approval.panel import panel_for
from bot.domain.approval.rights import Rights
from bot.domain.changes.base import AccountChange
from bot.domain.errors import Refused
from bot.domain.policy import Power
from bot.domain.requests.request import GRACE_SECONDS, Item, Request
from bot.domain.states import State
from bot.operations import reports
from bot.operations.asking import rights_to_ask
from bot.operations.target import Target, deciding, load
from bot.services import Freshness, Services
from bot.store import audit, history, items, messages, queries, requests
from bot.store.database import Transaction

# How many recent decisions and failures an approver is shown.
_MOST_ENDED = 8
# How many of the latest, from all departments, are searched for those in the approver's own.
_MOST_LOOKED_AT = 200


async def details(services: Services, actor: str, target: Target) -> tuple[Request, list[Item], Rights]:
    """Return the request, those of its items whose profile values the actor may read, and the rights."""
    request = await load(services, target)
    rights = await services.rights(actor, *request.people)
    readable = []
    if actor in rights.approvers or (actor == request.requester and rights.member(actor).is_full):
        readable = [
            item
            for item in await services.db.read(queries.items_of, request.id, rows=target.rows)
            if actor == request.requester or _has_a_say(actor, request, item, rights)
        ]
    if not readable:
        raise Refused("Only the requester and the approvers of this request can see its details.")
    return request, readable, rights


def _has_a_say(approver: str, request: Request, item: Item, rights: Rights) -> bool:
    """Whether the approver oversees the item's department, or has to decide or settle this item.

    An approver of another department may have to decide it, if a stricter entry of bot.toml names them. One
    may have to settle it, if the item's department has no approver of its own.
    """
    return (
        rights.oversees(approver, item.department_id)
        or (item.quorum > 0 and approver in panel_for(item.change, request.requester, rights).deciders)
        or (item.needs_settling and approver in rights.settlers(item.department_id))
    )


async def to_resubmit(services: Services, actor: str, target: Target) -> Request:
    """Return the request for *Edit and resubmit*. It must be the actor's own, and have come to nothing."""
    request = await load(services, target)
    if actor != request.requester or request.is_import:
        raise Refused("Only the requester can edit and resubmit a request.")
    if request.is_open or request.succeeded:
        raise Refused(f"This request is {request.items[0].state.words}, so there is nothing to resubmit.")
    return request


@asynccontextmanager
async def password_once(services: Services, actor: str, target: Target) -> AsyncIterator[tuple[Item, str]]:
    """Hand over a generated password and erase it, unless the caller fails to show it."""
    gone = "The password is shown once, and is no longer stored. An iSpring administrator can set a new one."

    def take(tx: Transaction) -> None:
        requests.lock_and_redraw(tx, request.id)
        if not items.take_password(tx, item):
            raise Refused(gone)
        audit.record(tx, request.id, "password_shown", [item], rights.member(actor), "")

    def put_back(tx: Transaction) -> None:
        requests.lock_and_redraw(tx, request.id)
        items.set_values(tx, item, sealed_password=item.sealed_password)

    async with deciding(services, "password", actor, target) as (request, rights):
        if actor != request.requester or not rights.member(actor).is_full or request.is_import:
            raise Refused("Only the requester can see the password.")
        (item,) = request.items
        password = services.vault.open(item.sealed_password) if item.has_password_to_show else None
        if password is None:
            raise Refused(gone)
        await services.db.write(take)
    try:
        yield item, password.decode()
    except BaseException:
        await services.db.write(put_back)
        raise


async def lately_ended(services: Services, approver: str, rights: Rights) -> list[tuple[Item, int]]:
    """Return recent decisions and failures in the approver's departments, each with its number of rows."""
    if approver not in rights.approvers:
        return []
    found = await services.db.read(
        history.outcomes_since, services.clock.now() - GRACE_SECONDS, _MOST_LOOKED_AT
    )
    return [each for each in found if rights.oversees(approver, each[0].department_id)][:_MOST_ENDED]


async def card_places(services: Services, of: Sequence[str]) -> dict[str, tuple[str, str]]:
    """Return the channel and Slack timestamp of each request's card, by the request's id."""
    return {
        id_: (each.channel, each.ts) for id_, each in (await services.db.read(messages.cards, of)).items()
    }


async def check_auditor(services: Services, actor: str) -> None:
    """Raise Refused unless the actor may get the audit trail."""
    if actor not in (await services.rights(actor, freshness=Freshness.DECISION)).approvers:
        raise Refused("Only approvers can get the audit trail.")


async def audit_trail(services: Services, days: int | None) -> bytes:
    """Return the audit trail of the last so many days as CSV, or with None all of it."""
    since = None if days is None else services.clock.now() - days * 86400
    return await services.db.read(reports.audit_report, since)


async def deactivated(services: Services, actor: str, target: Target) -> Sequence[AccountChange]:
    """Return the request's finished deactivations, of the accounts that the actor may reactivate."""
    rights = await rights_to_ask(services, actor, Power.REACTIVATE)
    done = await services.db.read(queries.items_of, (await load(services, target)).id, State.DONE)
    theirs = [item.change for item in done if rights.may_reach(actor, item.department_id, Power.REACTIVATE)]
    if not (changes := [each for each in theirs if isinstance(each, AccountChange)]):
        raise Refused(
            f"This is outside the departments in which you may reactivate. Ask {rights.whom_to_ask}."
        )
    return changes
