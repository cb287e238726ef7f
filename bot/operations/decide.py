"""An approver says yes or no."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass

from bot.domain import wording
from bot.domain.approval import gate
from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, PolicyFault, Unverified, Verdict
from bot.domain.approval.panel import panel_for
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.changes.union import involves_full_control
from bot.domain.changes.validation import MAX_REASON, text_problem
from bot.domain.errors import Invalid, Refused
from bot.domain.requests.events import ApprovedWithLess, Denied, Reviewed, Voted
from bot.domain.requests.progress import Timing
from bot.domain.requests.request import Item, Request
from bot.domain.states import State
from bot.operations.target import Target, deciding, load, with_new_directory
from bot.services import Services
from bot.store import items, requests
from bot.store.database import Transaction
from bot.text.normalise import tidy_lines


@dataclass(frozen=True, slots=True)
class Decided:
    """The items that a decision has moved, as they now are."""

    items: Sequence[Item]
    # What to tell the approver if some of the items were not approved, or cannot go ahead.
    note: str = ""


async def approve(services: Services, actor: str, target: Target, *, as_learner: bool = False) -> Decided:
    """Record the actor's approval of the waiting items that the target names, or raise Refused."""
    async with deciding(services, "approval", actor, target) as (request, rights):
        rights = await with_new_directory(services, rights, _waiting(request, target, actor, rights))
        if request.is_import and not target.rows:
            await _let_delivery_catch_up(services, request)
        record = _approve_as_learner if as_learner else _approve
        return await services.db.write(record, actor, target, rights, services.config.timing)


async def _let_delivery_catch_up(services: Services, request: Request) -> None:
    """Wait up to a second for an import's rows to be recorded as shown to its approvers.

    That happens a moment after the summary is posted, and a quick "Approve all" can come in between.
    """
    for _ in range(10):
        if any(item.shown for item in request.items):
            return
        await asyncio.sleep(0.1)
        request = await load(services, Target(request.id))


async def check_deny(services: Services, actor: str, target: Target) -> list[Item]:
    """Return what this approver would deny, or raise Refused. It is asked before they type a reason."""
    async with deciding(services, "denial", actor, target) as (request, rights):
        return _to_deny(request, target, actor, rights)


async def deny(services: Services, actor: str, target: Target, reason: str) -> Decided:
    reason = tidy_lines(reason)
    if not reason:
        raise Invalid({"reason": "Say why, so that the requester knows."})
    if problem := text_problem(reason, MAX_REASON):
        raise Invalid({"reason": problem})
    return await _deny(services, actor, target, reason)


async def keep(services: Services, actor: str, target: Target) -> Decided:
    """Deny a request of the bot's own, which takes no reason: the account or the role is kept."""
    return await _deny(services, actor, target, "")


async def _deny(services: Services, actor: str, target: Target, reason: str) -> Decided:
    def record(tx: Transaction) -> Decided:
        theirs = _to_deny(requests.lock(tx, target.request_id, target.rows), target, actor, rights)
        events = [(item, Denied(actor, reason)) for item in theirs]
        return Decided(items.advance(tx, events, services.config.timing, rights.member(actor)))

    async with deciding(services, "denial", actor, target) as (request, rights):
        if not (reason or request.is_by_bot):
            raise Refused("Press Deny, and say why.")
        return await services.db.write(record)


def _approve(tx: Transaction, actor: str, target: Target, rights: Rights, timing: Timing) -> Decided:
    request = requests.lock(tx, target.request_id, target.rows)
    meant = waiting = _waiting(request, target, actor, rights)
    # "Approve all" means only rows that approvers were shown, and never an Account Administrator.
    if request.is_import and target.row is None:
        meant = [
            each for each in waiting if (each.shown or target.rows) and not involves_full_control(each.change)
        ]
    if not meant:
        raise Refused(_why_left_out(waiting))
    events = [(item, event) for item in meant if (event := _vote(request, item, actor, rights))]
    if not events:
        raise Refused(_why_no_vote(request, meant, actor, rights))
    moved = items.advance(tx, events, timing, rights.member(actor))
    if obstacle := next(filter(None, (_obstacle(item, event.verdict) for item, event in events)), None):
        return Decided(moved, obstacle)
    if len(events) == len(waiting):
        return Decided(moved)
    ids = {each.id for each in meant}
    left_out = [each for each in waiting if each.id not in ids]
    others = _why_left_out(left_out) if left_out else "The others are for another approver."
    return Decided(moved, f"You approved {len(events):,} of {len(waiting):,}. {others}")


def _why_left_out(rows: list[Item]) -> str:
    if all(involves_full_control(each.change) for each in rows):
        return "Account Administrators are decided one by one."
    return "The others have not been listed in the thread. The app's Home tab has them."


def _approve_as_learner(
    tx: Transaction, actor: str, target: Target, rights: Rights, timing: Timing
) -> Decided:
    """Approve a new account without its administrative role. Whoever may deny it may grant less."""
    request = requests.lock(tx, target.request_id, target.rows)
    item, *others = _to_deny(request, target, actor, rights)
    if others or not isinstance(item.change, Creation) or not item.change.access.main_role.is_administrative:
        raise Refused("There is no role here to take away. Press Approve or Deny.")
    change = item.change.as_learner(rights.directory.learner)
    verdict = gate.judge(change, request.requester, (actor,), rights)
    event = Reviewed(verdict) if isinstance(verdict, Forbidden) else ApprovedWithLess(actor, change, verdict)
    moved = items.advance(tx, [(item, event)], timing, rights.member(actor))
    return Decided(moved, _obstacle(item, verdict))


def _obstacle(item: Item, verdict: Verdict | Unverified) -> str:
    """Return what to tell the approver if the verdict stops the item in spite of their vote, or ""."""
    match verdict:
        case Forbidden(why):
            return f"{item.change.name} was not approved. {why}"
        case PolicyFault(why):
            return wording.held_by_policy(why)
    return ""


def _vote(request: Request, item: Item, actor: str, rights: Rights) -> Voted | Reviewed | None:
    """Return the event that this approver's click is for the item, or None if it changes nothing."""
    panel = panel_for(item.change, request.requester, rights)
    is_decider = actor in panel.deciders
    approvals = tuple(dict.fromkeys((*item.approvals, actor))) if is_decider else item.approvals
    verdict = gate.judge(item.change, request.requester, approvals, rights)
    # The vote counts if this approver is awaited. It also counts if the item needs no more votes, since the
    # policy has eased: a click by any of its deciders then releases it.
    counts = actor in panel.awaited(item.approvals) or (is_decider and isinstance(verdict, Allowed))
    if counts and not isinstance(verdict, Forbidden):
        return Voted(actor, verdict)
    return None if isinstance(verdict, NeedsApproval) else Reviewed(verdict)


def _why_no_vote(request: Request, waiting: list[Item], actor: str, rights: Rights) -> str:
    """Return why the actor's click counted for none of these items."""
    for item in waiting:
        panel = panel_for(item.change, request.requester, rights)
        if actor in panel.deciders:
            others = rights.names(panel.awaited(item.approvals), "or") or "another approver"
            done = (
                "You have already approved this" if actor in item.approvals else "Your side has approved this"
            )
            return f"{done}. It needs {others} too."
    return _not_theirs(request, waiting[0], actor, rights)


def _to_deny(request: Request, target: Target, actor: str, rights: Rights) -> list[Item]:
    """Return the waiting items that the actor may decide, or raise Refused if there are none."""
    waiting = _waiting(request, target, actor, rights)
    if theirs := [
        each for each in waiting if actor in panel_for(each.change, request.requester, rights).deciders
    ]:
        return theirs
    raise Refused(_not_theirs(request, waiting[0], actor, rights))


def _not_theirs(request: Request, item: Item, actor: str, rights: Rights) -> str:
    """Return why the actor may not decide the item, and whom to ask."""
    panel = panel_for(item.change, request.requester, rights)
    names = rights.names(panel.awaited(item.approvals), "or")
    advice = f"Ask {names}." if names else gate.shortage(panel, item.change.stake, rights)
    if actor in rights.holders(item.change.identity):
        return f"This account has your name, address or number, and nobody decides their own. {advice}"
    if fault := next((each.fault for each in panel.faulty if rights.may_be_in(actor, each)), None):
        return f"The bot cannot tell whether this is yours to decide. {fault} {advice}"
    return f"This role or department is not yours to decide. {advice}"


def _waiting(request: Request, target: Target, actor: str, rights: Rights) -> list[Item]:
    """Return the target's items that wait for approval. Raise Refused if none do, or the actor has no say."""
    if actor == request.requester:
        raise Refused("Nobody decides their own request. Another approver has to.")
    if actor not in rights.approvers:
        raise Refused("Only an approver can decide this, and you are not one.")
    meant = target.items_in(request)
    if waiting := [item for item in meant if item.state is State.AWAITING_APPROVAL]:
        return waiting
    raise Refused(_too_late(meant, rights))


def _too_late(meant: list[Item], rights: Rights) -> str:
    """Return what to tell someone who came second: who has decided, and what."""
    if len(meant) != 1:
        return "Nothing in this request waits for a decision any more."
    (item,) = meant
    if item.state in (State.DENIED, State.CANCELLED):
        name = rights.member(item.decided_by or "").name or "Someone"
        did = "chosen to keep this" if item.is_by_bot else f"{item.state} this request"
        return f"{name} has already {did}."
    if item.approvals and len(item.approvals) >= item.quorum:
        return f"This request was already approved by {rights.names(item.approvals)}."
    return f"This request no longer waits for a decision: it is {item.state.words}."
