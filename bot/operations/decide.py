"""An approver says yes or no."""

from bot.domain import gate, wording
from bot.domain.errors import Invalid, Refused
from bot.domain.events import Denied, Reviewed, Voted
from bot.domain.gate import Allowed, Forbidden, NeedsApproval, PolicyFault
from bot.domain.panel import panel_for
from bot.domain.progress import Timing
from bot.domain.request import Item, Request
from bot.domain.rights import Rights
from bot.domain.states import State
from bot.domain.text import tidy_lines
from bot.domain.validation import MAX_REASON, text_problem
from bot.operations.target import Target, deciding, with_new_directory
from bot.services import Services
from bot.store import items, requests
from bot.store.database import Transaction


async def approve(services: Services, actor: str, target: Target) -> str | None:
    """Returns a note for the approver if the click did less than it promised."""
    async with deciding(services, "approval", actor, target) as (request, rights):
        _waiting(request, target, actor, rights)
        rights = await with_new_directory(services, rights)
        return await services.db.write(_approve, actor, target, rights, services.config.timing)


async def check_deny(services: Services, actor: str, target: Target) -> list[Item]:
    """What this approver would deny. Asked before they are made to type a reason."""
    async with deciding(services, "denial", actor, target) as (request, rights):
        return _to_deny(request, target, actor, rights)


async def deny(services: Services, actor: str, target: Target, reason: str) -> None:
    reason = tidy_lines(reason)
    if problem := text_problem(reason, MAX_REASON) if reason else "Say why, so that the requester knows.":
        raise Invalid({"reason": problem})

    def record(tx: Transaction) -> None:
        theirs = _to_deny(requests.lock(tx, target.request_id), target, actor, rights)
        events = [(item, Denied(actor, reason)) for item in theirs]
        items.advance(tx, events, services.config.timing, rights.member(actor))

    async with deciding(services, "denial", actor, target) as (_, rights):
        await services.db.write(record)


def _approve(tx: Transaction, actor: str, target: Target, rights: Rights, timing: Timing) -> str | None:
    request = requests.lock(tx, target.request_id)
    waiting = _waiting(request, target, actor, rights)
    is_for_all = request.is_import and target.row is None
    if not (seen := [item for item in waiting if item.shown or not is_for_all]):
        raise Refused(
            "The rows that wait have not been listed in the thread yet. The app's Home tab has them."
        )
    events = [(item, event) for item in seen if (event := _vote(request, item, actor, rights))]
    if not events:
        raise Refused(_why_no_vote(request, seen, actor, rights))
    items.advance(tx, events, timing, rights.member(actor))
    for item, event in events:
        match event.verdict:
            case Forbidden(why):
                return f"{item.change.name} was not approved. {why}"
            case PolicyFault(why):
                return wording.held_by_policy(why)
    if len(events) < len(waiting):
        others = "have not been listed yet" if len(seen) < len(waiting) else "are for another approver"
        return f"You approved {len(events)} of {len(waiting)}. The others {others}."
    return None


def _vote(request: Request, item: Item, actor: str, rights: Rights) -> Voted | Reviewed | None:
    """What this click means for the item, if anything."""
    panel = panel_for(item.change, request.requester, rights)
    is_decider = actor in panel.deciders
    approvals = tuple(dict.fromkeys((*item.approvals, actor))) if is_decider else item.approvals
    verdict = gate.judge(item.change, request.requester, approvals, rights)
    # The policy may have eased since the last vote, so that no more are needed.
    counts = actor in panel.awaited(item.approvals) or (is_decider and isinstance(verdict, Allowed))
    if counts and not isinstance(verdict, Forbidden):
        return Voted(actor, verdict)
    return None if isinstance(verdict, NeedsApproval) else Reviewed(verdict)


def _why_no_vote(request: Request, waiting: list[Item], actor: str, rights: Rights) -> str:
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
    waiting = _waiting(request, target, actor, rights)
    if theirs := [
        each for each in waiting if actor in panel_for(each.change, request.requester, rights).deciders
    ]:
        return theirs
    raise Refused(_not_theirs(request, waiting[0], actor, rights))


def _not_theirs(request: Request, item: Item, actor: str, rights: Rights) -> str:
    panel = panel_for(item.change, request.requester, rights)
    names = rights.names(panel.awaited(item.approvals), "or")
    advice = f"Ask {names}." if names else gate.shortage(panel, item.change.access.main_role.name, rights)
    if actor in rights.holders(item.change.identity):
        return f"This account has your name, address or number, and nobody decides their own. {advice}"
    if fault := next((each.fault for each in panel.faulty if rights.may_be_in(actor, each)), None):
        return f"The bot cannot tell whether this is yours to decide. {fault} {advice}"
    return f"This role or department is not yours to decide. {advice}"


def _waiting(request: Request, target: Target, actor: str, rights: Rights) -> list[Item]:
    if actor == request.requester:
        raise Refused("Nobody decides their own request. Another approver has to.")
    if actor not in rights.approvers:
        raise Refused("Only an approver can decide this, and you are not one.")
    meant = target.items_in(request)
    if waiting := [item for item in meant if item.state is State.AWAITING_APPROVAL]:
        return waiting
    raise Refused(_too_late(meant, rights))


def _too_late(meant: list[Item], rights: Rights) -> str:
    """For whoever came second: who decided, and what."""
    if len(meant) != 1:
        return "Nothing in this import waits for a decision any more."
    (item,) = meant
    if item.state in (State.DENIED, State.CANCELLED):
        name = rights.member(item.decided_by or "").name or "Someone"
        return f"{name} has already {item.state} this request."
    if item.approvals and len(item.approvals) >= item.quorum:
        return f"This request was already approved by {rights.names(item.approvals)}."
    return f"This request no longer waits for a decision: it is {item.state.words}."
