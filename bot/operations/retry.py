"""Send again, unchanged, what failed for a reason that may have passed."""

from bot.domain import gate, wording
from bot.domain.errors import Refused
from bot.domain.events import Retried
from bot.domain.gate import Forbidden, NeedsApproval, PolicyFault, Verdict
from bot.domain.progress import Timing
from bot.domain.request import GRACE_SECONDS, Item, Request
from bot.domain.rights import Rights
from bot.domain.states import State
from bot.operations.target import Target, deciding, with_new_directory
from bot.services import Services
from bot.store import items, queries, requests
from bot.store.database import Transaction


async def retry(services: Services, actor: str, target: Target) -> str | None:
    """Returns a note if the gate did not let everything through."""
    async with deciding(services, "retry", actor, target) as (request, rights):
        if actor != request.requester and actor not in rights.approvers:
            raise Refused("Only the requester or an approver can retry a request.")
        rights = await with_new_directory(services, rights)
        return await services.db.write(_retry, actor, request.id, rights, services.config.timing)


def _retry(tx: Transaction, actor: str, request_id: str, rights: Rights, timing: Timing) -> str | None:
    request = requests.lock(tx, request_id)
    failed = [item for item in queries.items_of(tx.connection, request_id, State.FAILED) if item.can_retry]
    if not failed:
        raise Refused("There is nothing to retry: someone already did, or the card says what to do instead.")
    claims = queries.claimed(tx.connection, [item.change for item in failed])
    objections = [
        _objection(request, item, actor, rights, tx.now) or (claim and wording.already_requested(claim))
        for item, claim in zip(failed, claims, strict=True)
    ]
    events = [
        (item, Retried(gate.judge(item.change, request.requester, item.approvals, rights)))
        for item, objection in zip(failed, objections, strict=True)
        if not objection
    ]
    if not events:
        raise Refused(objections[0])
    items.advance(tx, events, timing, rights.member(actor))
    requests.set_values(tx, request_id, attempt=request.attempt + 1)
    return next(filter(None, (_note(event.verdict) for _, event in events)), None)


def _objection(request: Request, item: Item, actor: str, rights: Rights, now: float) -> str | None:
    if actor != request.requester and not rights.oversees(actor, item.department_id):
        return "This request is outside your departments."
    if request.erased or now - item.changed_at > GRACE_SECONDS:
        return "This request is too old to retry. Ask for the account again."
    return None


def _note(verdict: Verdict) -> str | None:
    match verdict:
        case NeedsApproval(why):
            return f"The policy has changed, so this goes back to the approvers. {why}"
        case Forbidden(why):
            return f"{why} Edit and resubmit."
        case PolicyFault(why):
            return wording.held_by_policy(why)
    return None
