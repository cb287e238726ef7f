"""What people decide, and what the gate says."""

from dataclasses import replace

from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, PolicyFault, Unverified, Verdict
from bot.domain.changes.creation import Creation
from bot.domain.requests import events
from bot.domain.requests.progress import new
from bot.domain.requests.progress.step import Step, Turn
from bot.domain.requests.request import Item
from bot.domain.states import Problem, State
from bot.text.normalise import counted

_JUDGE_AGAIN_SECONDS = 60
# Each time, every row of an import is looked up in iSpring again.
_JUDGE_A_ROW_AGAIN_SECONDS = 600
_PASSWORD_UNSEEN = "Nobody can see whether the new password was set. If it does not work, ask again."  # noqa: S105 (not one)
_BY_HAND = "looked in iSpring by hand"


def after_decision(turn: Turn, event: events.Event) -> Step | None:
    item = turn.item
    match item.state, event:
        case State.AWAITING_APPROVAL, events.Voted(by, verdict):
            return _voted(turn, by, verdict)
        case State.AWAITING_APPROVAL, events.Lessened(by, change, verdict):
            step = _voted(replace(turn, item=replace(item, change=change, approvals=())), by, verdict)
            why = f"As {change.access.role_names}, in place of {item.change.access.words}."
            return replace(step, before=item, why=why)
        case State.AWAITING_APPROVAL, events.Reviewed(verdict):
            return _through_the_gate(turn, verdict)
        case State.AWAITING_APPROVAL, events.Denied(by, reason):
            return turn.to(State.DENIED, reason, decided_by=by, detail=reason)
        case State.AWAITING_APPROVAL, events.Undecided():
            return turn.to(
                State.EXPIRED, f"nobody decided within {counted(turn.timing.expire / 86400, 'day')}"
            )
        case State.AWAITING_APPROVAL | State.SCHEDULED | State.QUEUED, events.Cancelled(by):
            return turn.to(State.CANCELLED, "the requester's wish", decided_by=by)
        case State.FAILED, events.Retried(verdict) if item.can_retry:
            return _retried(turn, verdict)
        case State.UNCONFIRMED, events.Settled() if item.needs_settling:
            return _settled(turn, event)
    return None


def stopped_at_the_gate(turn: Turn, verdict: NeedsApproval | Forbidden | PolicyFault | Unverified) -> Step:
    item = turn.item
    match verdict:
        case NeedsApproval(why, approvals, total):
            step = turn.to(State.AWAITING_APPROVAL, why, approvals=approvals, quorum=total, allowed_under="")
            return replace(step, after=replace(_afresh(step.after), question=verdict.question))
        case Forbidden(why):
            return turn.to(State.FAILED, why, action=State.FAILED, problem=Problem.OUTDATED, detail=why)
    due_at = turn.now + (_JUDGE_A_ROW_AGAIN_SECONDS if item.is_imported else _JUDGE_AGAIN_SECONDS)
    # The wait is no outage of iSpring's, and what was allowed before is no longer known to be.
    step = turn.stay(due_at=due_at, troubled_since=None, allowed_under="")
    if isinstance(verdict, Unverified) and item.problem is Problem.POLICY_FAULT:
        return step
    problem = Problem.POLICY_FAULT if isinstance(verdict, PolicyFault) else Problem.UNVERIFIED
    after = replace(step.after, problem=problem, detail=verdict.why)
    return Step(item, after, "" if item.problem is problem else "held", verdict.why)


def _through_the_gate(turn: Turn, verdict: Verdict | Unverified) -> Step:
    if not isinstance(verdict, Allowed):
        return stopped_at_the_gate(turn, verdict)
    return turn.to(
        State.QUEUED,
        verdict.why,
        approvals=verdict.approvals,
        quorum=len(verdict.approvals) or turn.item.quorum,
        queued_at=turn.now,
        allowed_under=verdict.under,
    )


def _voted(turn: Turn, by: str, verdict: Verdict) -> Step:
    item = turn.item
    voted = replace(item, approvals=tuple(dict.fromkeys((*item.approvals, by))), question="")
    step = _through_the_gate(replace(turn, item=voted), verdict)
    why = f"{verdict.why} This is number {len(step.after.approvals)}."
    return Step(item, step.after, "approved", why)


def _retried(turn: Turn, verdict: Verdict) -> Step:
    if isinstance(verdict, Forbidden):
        return stopped_at_the_gate(turn, verdict)
    queued = _afresh(turn.to(State.QUEUED, queued_at=turn.now).after)
    step = _through_the_gate(replace(turn, item=queued), verdict)
    why = "nothing was changed" if isinstance(verdict, Allowed) else verdict.why
    return Step(turn.item, step.after, "retried", why)


def _settled(turn: Turn, event: events.Settled) -> Step:
    if event.exists and isinstance(change := turn.item.change, Creation):
        warnings = new.password_doubts(change)
        return turn.to(State.CREATED, _BY_HAND, action="settled", decided_by=event.by, warnings=warnings)
    if event.exists:
        warnings = () if turn.item.sealed_password is None else (_PASSWORD_UNSEEN,)
        return turn.to(State.DONE, _BY_HAND, action="settled", decided_by=event.by, warnings=warnings)
    return turn.to(State.FAILED, _BY_HAND, action="settled", decided_by=event.by, problem=Problem.NOT_CREATED)


def _afresh(item: Item) -> Item:
    """Earlier calls are accounted for. An account that turns up from now on is someone else's work.

    The warnings stay: what a change has done in part is still so, however it ends.
    """
    return replace(item, unclear_at=None, fault=None, absent_before=False, troubled_since=None, reminders=0)
