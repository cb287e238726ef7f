"""What a look-up means: before the first call, and after one that got no clear answer."""

from dataclasses import replace

from bot.domain.account import Account, Likeness
from bot.domain.creation import PasswordSource
from bot.domain.events import Halt, Look, Looked, LookFailed, NoLookUp, Trouble
from bot.domain.progress.step import Resume, Step, Timing, Turn
from bot.domain.request import Item
from bot.domain.states import Problem, State

LOOK_AGAIN_SECONDS = 600
_HOLDS = (Problem.HELD, Problem.POLICY_FAULT, Problem.UNVERIFIED)
_MAYBE_NOT_OURS = (
    "The bot never had iSpring's word that it made this account. "
    "If someone else did, the password of this request does not work."
)


def may_send(item: Item, look: Look, now: float, timing: Timing) -> bool:
    """Whether the gate is all that now stands between the item and a call."""
    return after_look(Turn(item, now, timing), look) is None


def after_look(turn: Turn, look: Look) -> Step | None:
    """None if the way is clear for a call."""
    if turn.item.state is State.UNCONFIRMED:
        return _in_doubt(turn, look)
    if turn.is_overdue:
        return _expire(turn)
    match look:
        case LookFailed(trouble):
            return turn.wait_in_queue(trouble)
        case Looked(Account() as account):
            return turn.duplicate(turn.item.change.obstacle(account))
    return None


def created(turn: Turn, account: Account, why: str, *warnings: str) -> Step:
    warnings = (*turn.item.change.differences(account), *warnings)
    step = turn.to(State.CREATED, why, user_id=account.id, warnings=warnings)
    # Some accounts show that they are out of seats by creating inactive users.
    return step.and_the_rest(resumed(turn.item) if account.active else Halt(Problem.NO_SEATS))


def resumed(item: Item) -> Resume | None:
    return None if item.troubled_since is None else Resume()


def password_doubts(item: Item) -> tuple[str, ...]:
    """Someone who tired of waiting may have made the same account by hand, and no look-up can tell."""
    has_password = item.change.password_source is not PasswordSource.NONE
    return (_MAYBE_NOT_OURS,) if has_password else ()


def _in_doubt(turn: Turn, look: Look) -> Step | None:
    item = turn.item
    if not isinstance(look, Looked):
        return _cannot_look(turn, Trouble() if isinstance(look, NoLookUp) else look.trouble)
    if look.account:
        likeness = item.change.likeness(look.account)
        if likeness is Likeness.AS_SENT and item.absent_before:
            why = "absent before our call, and found as we sent it"
            return created(turn, look.account, why, *password_doubts(item))
        if likeness is not Likeness.OTHER:
            return _ask_an_approver(turn, turn.now + LOOK_AGAIN_SECONDS)
    # Until then, iSpring may still be working on the call.
    if look.asked_at < _unclear_at(item) + turn.timing.timeout + turn.timing.settle:
        return _let_it_settle(turn)
    if look.account:
        return turn.duplicate(item.change.obstacle(look.account))
    return _known_absent(turn)


def _let_it_settle(turn: Turn) -> Step:
    # The call began before now, even if the clock has stepped back since.
    unclear_at, timing = min(_unclear_at(turn.item), turn.now), turn.timing
    pause = max(timing.settle, turn.now - turn.item.changed_at)
    due_at = min(unclear_at + timing.timeout + timing.settle, turn.now + pause)
    return turn.stay(unclear_at=unclear_at, due_at=due_at)


def _known_absent(turn: Turn) -> Step | None:
    item = turn.item
    if item.fault is Problem.DUPLICATE:  # iSpring contradicts its own look-up.
        return _ask_an_approver(turn, turn.now + LOOK_AGAIN_SECONDS)
    if item.fault:
        return turn.fail(item.fault, item.detail)
    if turn.is_overdue:
        return _expire(turn)
    return turn.fail(Problem.OUTAGE) if turn.patience_left <= 0 else None


def _cannot_look(turn: Turn, trouble: Trouble) -> Step:
    """Sending may be given up, but looking may not: only that can tell what became of the call."""
    item, pause = turn.item, turn.pause(trouble)
    again_at = pause.until if pause else turn.now + max(LOOK_AGAIN_SECONDS, trouble.retry_after)
    turn = replace(turn, item=replace(item, troubled_since=pause.troubled_since)) if pause else turn
    ask_at = item.changed_at + turn.timing.settle
    if item.needs_settling or turn.now >= ask_at:
        step = _ask_an_approver(turn, again_at)
    else:
        step = turn.stay(due_at=again_at if trouble.retry_after else min(again_at, ask_at))
    return replace(step, before=item)


def _ask_an_approver(turn: Turn, look_again_at: float) -> Step:
    reminders = int((turn.now - _unclear_at(turn.item)) // turn.timing.remind)
    return turn.stay(
        problem=Problem.UNSETTLED, due_at=look_again_at, reminders=max(reminders, turn.item.reminders)
    )


def _expire(turn: Turn) -> Step:
    problem = turn.item.problem if turn.item.problem in _HOLDS else Problem.OUTAGE
    return turn.to(State.EXPIRED, "it could not be sent in time", problem=problem)


def _unclear_at(item: Item) -> float:
    assert item.unclear_at is not None
    return item.unclear_at
