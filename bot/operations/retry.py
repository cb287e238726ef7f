"""Send again, unchanged, what failed for a reason that may have passed."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace

from bot.domain import wording
from bot.domain.approval import gate
from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, PolicyFault, Verdict
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.errors import Refused
from bot.domain.requests.events import Retried
from bot.domain.requests.progress import Timing
from bot.domain.requests.request import GRACE_SECONDS, Item, Request
from bot.domain.states import State
from bot.operations import allowance
from bot.operations.target import Target, deciding, with_new_directory
from bot.services import Freshness, Services
from bot.store import alerts, audit, claims, history, items, queries, requests
from bot.store.database import Transaction
from bot.text.normalise import counted


async def retry(services: Services, actor: str, target: Target) -> str | None:
    """Retry a request's failed items. Return a note for the actor if the gate held any back."""
    async with deciding(services, "retry", actor, target) as (request, rights):
        if actor != request.requester and actor not in rights.approvers:
            raise Refused("Only the requester or an approver can retry a request.")
        failed = await services.db.read(queries.items_of, request.id, State.FAILED)
        rights = await with_new_directory(services, rights, failed)
        verdicts = await services.db.write(_retry, actor, target, rights, services.config.timing)
        return next(filter(None, map(_note, verdicts)), None)


async def retry_for_seats(services: Services, actor: str) -> str:
    """Retry all that failed for lack of a seat in this approver's departments. Return what to tell them."""
    if actor not in (rights := await services.rights(actor, freshness=Freshness.DECISION)).approvers:
        why = "Only an approver can retry everyone. A requester can press Retry on their own card."
        await services.db.write(audit.record_refusal, "", "retry", (), rights.member(actor), why)
        raise Refused(why)
    waiting = await services.db.read(history.lacking_seats, services.clock.now() - GRACE_SECONDS)
    theirs = defaultdict(list)
    for item in waiting:
        if rights.oversees(actor, item.department_id):
            theirs[item.request_id].append(item)
    directory, retried = (await with_new_directory(services, rights, waiting)).directory, 0
    for request_id, failed in theirs.items():
        people = {
            await services.db.read(queries.requester, request_id),
            *(user for item in failed for user in item.approvals),
        }
        rights = replace(
            await services.rights(actor, *people, freshness=Freshness.DECISION), directory=directory
        )
        target = Target(request_id, frozenset(item.row for item in failed))
        with suppress(Refused):  # Someone was quicker, or has asked for them again.
            verdicts = await services.db.write(_retry, actor, target, rights, services.config.timing)
            retried += sum(isinstance(each, Allowed) for each in verdicts)
    if not waiting:
        await services.db.write(alerts.count_seats_again, is_news=False)
        return "Nobody waits for a seat any more."
    text = f"Trying again for {retried:,} of {counted(len(waiting), 'person', 'people')}."
    if retried < len(waiting):
        text += " The others are outside your departments, or their cards say why not."
    return text


def _retry(tx: Transaction, actor: str, target: Target, rights: Rights, timing: Timing) -> list[Verdict]:
    """Put the failed items through the gate again, and return its verdicts. Raise Refused if none may go."""
    request_id = target.request_id
    request = requests.lock(tx, request_id)
    failed = [
        item
        for item in queries.items_of(tx.connection, request_id, State.FAILED)
        if item.can_retry and target.means(item)
    ]
    if not failed:
        raise Refused("There is nothing to retry: someone already did, or the card says what to do instead.")
    held = claims.taken(tx.connection, [item.change for item in failed])
    objections = [
        _objection(tx, request, item, actor, rights) or (wording.already_requested(claim) if claim else None)
        for item, claim in zip(failed, held, strict=True)
    ]
    events = [
        (item, Retried(gate.judge(item.change, request.requester, item.approvals, rights)))
        for item, objection in zip(failed, objections, strict=True)
        if not objection
    ]
    if not events:
        raise Refused(objections[0])
    # A deactivation that nobody approved must still fit into the requester's allowance.
    unapproved = [item.id for item, _ in events if not item.approvals and allowance.is_used_by(item.change)]
    is_limited = unapproved and not request.is_by_bot
    if is_limited and len(unapproved) > allowance.left(tx, request.requester, unapproved):
        raise Refused(f"{allowance.RULE} Ask again.")
    items.advance(tx, events, timing, rights.member(actor))
    requests.set_values(tx, request_id, attempt=request.attempt + 1)
    return [event.verdict for _, event in events]


def _objection(tx: Transaction, request: Request, item: Item, actor: str, rights: Rights) -> str | None:
    """Return why this actor may not retry the item, or None if they may."""
    if actor != request.requester and not rights.oversees(actor, item.department_id):
        return "This request is outside your departments."
    if request.is_too_old_to_retry(item.changed_at, tx.now):
        return "This request is too old to retry. Ask again."
    # An old approval must not undo what has been decided about the account since.
    rests_on_a_decision = item.approvals or item.is_follow_up or item.is_by_bot
    can_be_outdated = (
        rests_on_a_decision and item.change.touches_rights and not isinstance(item.change, Creation)
    )
    if can_be_outdated and history.is_overtaken(tx.connection, item):
        return "A later request about this account has been decided, so this approval is spent. Ask again."
    return None


def _note(verdict: Verdict) -> str | None:
    """Return what to tell the actor about a verdict, or None if the item was allowed."""
    match verdict:
        case NeedsApproval(why):
            return f"The policy has changed, so this goes back to the approvers. {why}"
        case Forbidden(why):
            return f"{why} Edit and resubmit."
        case PolicyFault(why):
            return wording.held_by_policy(why)
    return None
