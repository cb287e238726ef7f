"""What reading an existing account means: before a call, after an unclear one, and after an accepted one."""

from dataclasses import replace

from bot.domain.account import Account
from bot.domain.changes.alteration import Alteration
from bot.domain.changes.base import AccountChange
from bot.domain.changes.creation import PasswordSource
from bot.domain.requests.events import Look, Looked, LookFailed, NoLookUp
from bot.domain.requests.progress import unconfirmed
from bot.domain.requests.progress.step import SHORTEST_PAUSE, Step, Transition
from bot.domain.snapshot import Snapshot, label
from bot.domain.states import Problem, State
from bot.text.normalise import listed

_GONE = "iSpring no longer has this account."
_PASSWORD_IN_DOUBT = "The new password may have been set, and the old one may no longer work."  # noqa: S105 (not one)
_END_IN_DOUBT = "iSpring may now have the old end, the new one or none. Look at it in iSpring."
# For how long a read may still show the account as it was before an accepted call.
_LAG_SECONDS = 2


def after_look(transition: Transition, change: AccountChange, look: Look) -> Step | None:
    """Return the step that a look-up leads to, or None if nothing stands in the way of a call.

    Nothing is sent to an account that has not just been read.
    """
    item = transition.item
    if item.state is State.UNCONFIRMED:
        return _while_unconfirmed(transition, change, look)
    if transition.is_overdue:
        return transition.expire()
    match look:
        case LookFailed(trouble):
            return transition.wait_in_queue(trouble)
        case NoLookUp():
            return transition.fail(Problem.NO_LOOK_UP)
    if not (now := _snapshot(look.account)):
        return transition.fail(Problem.OUTDATED, _GONE)
    was_sent = bool(item.sender)
    if was_sent and _is_complete(change, now):
        return _done(transition, change, now, "found as asked for, after an earlier call")
    if change.needs_an_active_account and not now.active:
        return transition.fail(Problem.INACTIVE)
    drift = change.drift(now, was_sent=was_sent)
    return transition.fail(Problem.OUTDATED, drift) if drift else None


def after_read_back(transition: Transition, change: AccountChange, account: Account) -> Step:
    """Return the step for an accepted call: done, failed if it had no effect, or read again shortly."""
    now = _snapshot(account)
    assert now
    waited = transition.now - transition.item.changed_at
    if not change.is_applied(now) and 0 <= waited < min(_LAG_SECONDS, transition.timing.settle):
        return transition.stay(due_at=transition.now + SHORTEST_PAUSE)
    if "status" in change.asked and "status" not in change.applied(now):
        # Some iSpring accounts show that they are out of seats by leaving the user inactive.
        problem = Problem.NOT_APPLIED if now.active else Problem.NO_SEATS
    elif change.was_ignored(now):
        problem = Problem.NOT_APPLIED
    else:
        return _done(transition, change, now, "iSpring accepted it, and the account was read back")
    step = with_what_was_done(transition.fail(problem), change, now)
    # Clear the id, which marks an accepted call. With it, Retry would only read back, and not send again.
    return replace(step, after=replace(step.after, user_id=None))


def _while_unconfirmed(transition: Transition, change: AccountChange, look: Look) -> Step | None:
    """Return the step that a look-up leads to after an unclear call, or None to send again."""
    item = transition.item
    if not isinstance(look, Looked):
        return unconfirmed.cannot_look(transition, look)
    if not (now := _snapshot(look.account)):
        return transition.fail(Problem.OUTDATED, _GONE)
    if _is_complete(change, now):
        return _done(transition, change, now, "found as asked for, after our call")
    drift = change.drift(now, was_sent=True)
    # Wait until the earlier call can have no more effect, unless only a password is left, which is safe to
    # set twice. An end is not: the old one is cancelled first, and a late cancellation would erase the new
    # one.
    only_the_password_is_left = change.is_applied(now) and not (drift or item.fault or _moves_the_end(change))
    if not only_the_password_is_left and unconfirmed.may_still_take_effect(transition, look):
        return unconfirmed.wait_and_look_again(transition)
    ending = transition.fail(Problem.OUTDATED, drift) if drift else unconfirmed.reason_to_give_up(transition)
    return with_what_was_done(ending, change, now) if ending else None


def _moves_the_end(change: AccountChange) -> bool:
    return isinstance(change, Alteration) and change.moves_the_end


def _is_complete(change: AccountChange, now: Snapshot) -> bool:
    """Return whether reading the account proves that nothing is left to send."""
    return change.is_applied(now) and not change.has_unseen_part


def _done(transition: Transition, change: AccountChange, now: Snapshot, why: str) -> Step:
    """Return the step to `done`, with warnings on what iSpring left out or changed unasked."""
    baseline, applied = dict(transition.item.baseline), change.applied(now)
    warnings = change.side_effects(baseline, now)
    if missing := [label(key, change.asked, now.facts) for key in change.asked if key not in applied]:
        warnings = (f"iSpring did not apply this: {listed(missing)}. Look at it in iSpring.", *warnings)
    return transition.to(State.DONE, why, user_id=now.id, warnings=warnings).and_the_rest(transition.resumed)


def with_what_was_done(ending: Step, change: AccountChange, now: Snapshot) -> Step:
    """Return the ending, with warnings on what the change did, or may have done, before it stopped."""
    baseline = dict(ending.before.baseline)
    warnings = [*change.how_far(baseline, now), *change.side_effects(baseline, now)]
    if change.password_source is not PasswordSource.NONE:
        warnings.append(_PASSWORD_IN_DOUBT)
    if _moves_the_end(change):
        warnings.append(_END_IN_DOUBT)
    return replace(ending, after=replace(ending.after, warnings=tuple(warnings)))


def _snapshot(account: Account | None) -> Snapshot | None:
    assert account is None or isinstance(account, Snapshot)
    return account
