"""What people's decisions, and the gate's verdicts, mean for an item."""

from dataclasses import replace

from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, PolicyFault, Unverified, Verdict
from bot.domain.changes.creation import Creation
from bot.domain.requests import events
from bot.domain.requests.progress import new
from bot.domain.requests.progress.step import Step, Transition
from bot.domain.requests.request import Item
from bot.domain.states import Problem, State
from bot.text.normalise import counted

# How soon to ask the gate again after it could give no verdict.
_JUDGE_AGAIN_SECONDS = 60
# Longer for an import, because each try looks all its rows up in iSpring again.
_JUDGE_A_ROW_AGAIN_SECONDS = 600
_PASSWORD_UNSEEN = "Nobody can see whether the new password was set. If it does not work, ask again."  # noqa: S105 (not one)
_BY_HAND = "looked in iSpring by hand"


def after_decision(transition: Transition, event: events.Event) -> Step | None:
    """Return the step that a decision leads to, or None if the item's state does not allow it."""
    item = transition.item
    match item.state, event:
        case State.AWAITING_APPROVAL, events.Voted(by, verdict):
            return _voted(transition, by, verdict)
        case State.AWAITING_APPROVAL, events.ApprovedWithLess(by, change, verdict):
            step = _voted(replace(transition, item=replace(item, change=change, approvals=())), by, verdict)
            why = f"As {change.access.role_names}, in place of {item.change.access.words}."
            return replace(step, before=item, why=why)
        case State.AWAITING_APPROVAL, events.Reviewed(verdict):
            return _through_the_gate(transition, verdict)
        case State.AWAITING_APPROVAL, events.Denied(by, reason):
            return transition.to(State.DENIED, reason, decided_by=by, detail=reason)
        case State.AWAITING_APPROVAL, events.Undecided():
            return transition.to(
                State.EXPIRED, f"nobody decided within {counted(transition.timing.expire / 86400, 'day')}"
            )
        case State.AWAITING_APPROVAL | State.SCHEDULED | State.QUEUED, events.Cancelled(by):
            return transition.to(State.CANCELLED, "the requester's wish", decided_by=by)
        case State.FAILED, events.Retried(verdict) if item.can_retry:
            return _retried(transition, verdict)
        case State.UNCONFIRMED, events.Settled() if item.needs_settling:
            return _settled(transition, event)
    return None


def stopped_at_the_gate(
    transition: Transition, verdict: NeedsApproval | Forbidden | PolicyFault | Unverified
) -> Step:
    """Return the step for any verdict but Allowed: wait for approval, fail, or be judged again later."""
    item = transition.item
    match verdict:
        case NeedsApproval(why, approvals, total):
            step = transition.to(
                State.AWAITING_APPROVAL, why, approvals=approvals, quorum=total, allowed_under=""
            )
            return replace(
                step, after=replace(_without_earlier_calls(step.after), approvers_key=verdict.approvers_key)
            )
        case Forbidden(why):
            return transition.to(State.FAILED, why, action=State.FAILED, problem=Problem.OUTDATED, detail=why)
    due_at = transition.now + (_JUDGE_A_ROW_AGAIN_SECONDS if item.is_imported else _JUDGE_AGAIN_SECONDS)
    # This wait does not count as an outage of iSpring, and an earlier "allowed" can no longer be relied on.
    step = transition.stay(due_at=due_at, troubled_since=None, allowed_under="")
    if isinstance(verdict, Unverified) and item.problem is Problem.POLICY_FAULT:
        return step
    problem = Problem.POLICY_FAULT if isinstance(verdict, PolicyFault) else Problem.UNVERIFIED
    after = replace(step.after, problem=problem, detail=verdict.why)
    return Step(item, after, "" if item.problem is problem else "held", verdict.why)


def _through_the_gate(transition: Transition, verdict: Verdict | Unverified) -> Step:
    """Return the step for any verdict. An allowed item is queued."""
    if not isinstance(verdict, Allowed):
        return stopped_at_the_gate(transition, verdict)
    return transition.to(
        State.QUEUED,
        verdict.why,
        approvals=verdict.approvals,
        quorum=len(verdict.approvals) or transition.item.quorum,
        queued_at=transition.now,
        allowed_under=verdict.under,
    )


def _voted(transition: Transition, by: str, verdict: Verdict) -> Step:
    item = transition.item
    voted = replace(item, approvals=tuple(dict.fromkeys((*item.approvals, by))), approvers_key="")
    step = _through_the_gate(replace(transition, item=voted), verdict)
    why = f"{verdict.why} This is number {len(step.after.approvals)}."
    return Step(item, step.after, "approved", why)


def _retried(transition: Transition, verdict: Verdict) -> Step:
    if isinstance(verdict, Forbidden):
        return stopped_at_the_gate(transition, verdict)
    queued = _without_earlier_calls(transition.to(State.QUEUED, queued_at=transition.now).after)
    step = _through_the_gate(replace(transition, item=queued), verdict)
    why = "nothing was changed" if isinstance(verdict, Allowed) else verdict.why
    return Step(transition.item, step.after, "retried", why)


def _settled(transition: Transition, event: events.Settled) -> Step:
    """Return the ending for an unconfirmed item, as the approver who looked in iSpring reports it."""
    if event.exists and isinstance(change := transition.item.change, Creation):
        warnings = new.password_warnings(change)
        return transition.to(
            State.CREATED, _BY_HAND, action="settled", decided_by=event.by, warnings=warnings
        )
    if event.exists:
        warnings = () if transition.item.sealed_password is None else (_PASSWORD_UNSEEN,)
        return transition.to(State.DONE, _BY_HAND, action="settled", decided_by=event.by, warnings=warnings)
    return transition.to(
        State.FAILED, _BY_HAND, action="settled", decided_by=event.by, problem=Problem.NOT_CREATED
    )


def _without_earlier_calls(item: Item) -> Item:
    """Return the item without its record of earlier calls, whose outcome is known by now.

    An account that turns up from now on is someone else's work. The warnings stay: what a change has done in
    part is still so, however it ends.
    """
    return replace(item, unclear_at=None, fault=None, absent_before=False, troubled_since=None, reminders=0)
