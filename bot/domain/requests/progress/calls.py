"""A call to iSpring: the moment before it, its answer, and reading the account back."""

from dataclasses import replace

from bot.domain.account import Account
from bot.domain.approval.gate import Allowed
from bot.domain.changes.creation import Creation
from bot.domain.changes.union import Change
from bot.domain.requests.events import (
    AboutToSend,
    Accepted,
    Answer,
    Declined,
    Halt,
    Look,
    Looked,
    NotTaken,
    Trouble,
    Unanswered,
)
from bot.domain.requests.progress import days, decisions, existing, new
from bot.domain.requests.progress.step import SHORTEST_PAUSE, Step, Transition
from bot.domain.snapshot import Snapshot
from bot.domain.states import Problem, State

# How many time-outs one call may last: fetching a token, and renewing it, can each take one of their own.
_TIMEOUTS_IN_A_CALL = 4
# The most calls that one change to an existing account takes.
_MOST_CALLS = 7
_NOT_TAKEN = "iSpring did not take the call"
_GAVE_AN_ID = "iSpring gave a user id"
_NOT_READ_BACK = (
    "The account could not be read back, so its roles and groups are unchecked. Look at it in iSpring."
)
_UNCHECKED = "iSpring accepted this, but the account could not be read back. Look at it in iSpring."


def after_look(transition: Transition, look: Look) -> Step | None:
    """Return the step that a look-up leads to, or None if nothing stands in the way of a call."""
    if transition.item.state is State.QUEUED and (step := days.stopped_by_its_days(transition)):
        return step
    if isinstance(change := transition.item.change, Creation):
        return new.after_look(transition, change, look)
    return existing.after_look(transition, change, look)


def before_call(transition: Transition, event: AboutToSend) -> Step:
    """Return the step to `creating` or `sending`, or another step if a last check stops the call.

    Only the worker that manages to store the step to `creating` or `sending` makes the call.
    """
    if obstacle := after_look(transition, event.look):
        return obstacle
    account = event.look.account if isinstance(event.look, Looked) else None
    if not isinstance(event.verdict, Allowed):
        return _stopped(decisions.stopped_at_the_gate(transition, event.verdict), account)
    if not event.has_its_password:
        return _stopped(transition.fail(Problem.PASSWORD_LOST), account)
    most_calls = _MOST_CALLS if account else 1
    return transition.to(
        State.CREATING if isinstance(transition.item.change, Creation) else State.SENDING,
        baseline=transition.item.baseline or _baseline(transition.item.change, account),
        # If no answer has been recorded by then, the worker that made the call is taken to be gone.
        due_at=transition.now + _TIMEOUTS_IN_A_CALL * transition.timing.timeout * most_calls,
        sender=event.sender,
        absent_before=isinstance(event.look, Looked),
    )


def after_call(transition: Transition, answer: Answer) -> Step:
    """Return the step that iSpring's answer to a call, or the lack of one, leads to."""
    was_unconfirmed = transition.item.unclear_at is not None
    if isinstance(answer, NotTaken | Declined) and answer.midway and not was_unconfirmed:
        # An earlier call of this change was accepted, and only a look-up can tell how far it came. So treat
        # it as unconfirmed, but backdated, since no call is still under way to wait for.
        settled = replace(
            transition.item, unclear_at=transition.now - transition.timing.timeout - transition.timing.settle
        )
        return replace(after_call(replace(transition, item=settled), answer), before=transition.item)
    match answer:
        case Accepted(user_id):
            # Store the id before reading the account back: after a crash, it spares a look-up or an
            # approver's time.
            return transition.stay(user_id=user_id)
        case NotTaken(trouble) if was_unconfirmed:
            return _back_to_unconfirmed(transition, _NOT_TAKEN, trouble, transition.item.unclear_at)
        case NotTaken(trouble):
            return transition.wait_in_queue(trouble, _NOT_TAKEN)
        case Unanswered(text, timed_out):
            # The latest moment at which the call can have begun.
            began_by = transition.now - transition.timing.timeout if timed_out else transition.now
            return _back_to_unconfirmed(transition, text, Trouble(), unclear_at=began_by)
        case Declined(Problem.UNKNOWN_FAULT as fault, text):
            # iSpring may have done the work before it failed.
            return transition.to(
                State.UNCONFIRMED, fault, fault=fault, detail=text, unclear_at=transition.now
            )
        case Declined(fault, text) if was_unconfirmed:
            # The bot's own earlier call may be what took the login or the seat.
            return transition.to(State.UNCONFIRMED, fault, fault=fault, detail=text)
        case Declined(Problem.DUPLICATE, text):
            return transition.duplicate(text)
    return transition.fail(answer.problem, answer.text)


def after_read_back(transition: Transition, account: Account | None) -> Step:
    """Return the step for an accepted call, given the account as read afterwards, or None if unread."""
    item, change = transition.item, transition.item.change
    if account and isinstance(change, Creation):
        return new.created(transition, change, account, _GAVE_AN_ID)
    if account and not isinstance(change, Creation):
        return existing.after_read_back(transition, change, account)
    waited = transition.now - item.changed_at
    # Try again for a while, and then warn. If no look-up was possible before the call either, none is
    # expected now.
    if item.absent_before and 0 <= waited < transition.timing.settle:
        return transition.stay(due_at=transition.now + SHORTEST_PAUSE + waited)
    warnings = (_NOT_READ_BACK,) if item.absent_before else ()
    if isinstance(change, Creation):
        return transition.to(State.CREATED, _GAVE_AN_ID, warnings=warnings).and_the_rest(transition.resumed)
    return transition.to(State.DONE, "iSpring accepted it", warnings=(_UNCHECKED,)).and_the_rest(
        transition.resumed
    )


def _baseline(change: Change, account: Account | None) -> tuple[tuple[str, str], ...]:
    if isinstance(change, Creation) or not isinstance(account, Snapshot):
        return ()
    return tuple(change.baseline(account).items())


def _stopped(step: Step, account: Account | None) -> Step:
    """Return the step, with warnings on how far the change came if it is stopped between two calls."""
    change = step.before.change
    leaves_unconfirmed = step.before.state is State.UNCONFIRMED and step.after.state is not State.UNCONFIRMED
    if leaves_unconfirmed and isinstance(account, Snapshot) and not isinstance(change, Creation):
        return existing.with_what_was_done(step, change, account)
    return step


def _back_to_unconfirmed(
    transition: Transition, why: str, trouble: Trouble, unclear_at: float | None
) -> Step:
    """Return a step to `unconfirmed`, with a pause before the next look-up while the bot keeps trying."""
    if not (pause := transition.pause(trouble)):
        # The outage has lasted too long. The next look-up that finds nothing fails the item.
        step = transition.to(State.UNCONFIRMED, why, fault=Problem.OUTAGE, unclear_at=unclear_at)
        return step.and_the_rest(Halt(Problem.OUTAGE))
    step = transition.to(
        State.UNCONFIRMED,
        why,
        problem=Problem.HELD if trouble.is_hold else None,
        unclear_at=unclear_at,
        troubled_since=pause.troubled_since,
        due_at=pause.until,
    )
    return step.and_the_rest(pause)
