"""The moves of an item whose call got no clear answer, whatever its kind."""

from dataclasses import replace

from bot.domain.requests.events import Looked, LookFailed, NoLookUp, Trouble
from bot.domain.requests.progress import days
from bot.domain.requests.progress.step import Pause, Step, Turn
from bot.domain.requests.request import Item
from bot.domain.states import Problem

LOOK_AGAIN_SECONDS = 600


def may_yet_land(turn: Turn, look: Looked) -> bool:
    """Whether iSpring may still have been working on the call when it was asked."""
    return look.asked_at < _unclear_at(turn.item) + turn.timing.timeout + turn.timing.settle


def let_it_settle(turn: Turn) -> Step:
    # The call began before now, even if the clock has stepped back since.
    unclear_at, timing = min(_unclear_at(turn.item), turn.now), turn.timing
    pause = max(timing.settle, turn.now - turn.item.changed_at)
    due_at = min(unclear_at + timing.timeout + timing.settle, turn.now + pause)
    return turn.stay(unclear_at=unclear_at, due_at=due_at)


def reason_to_give_up(turn: Turn) -> Step | None:
    """For an item that is known not to have taken effect. None if it may be sent again."""
    item = turn.item
    if item.fault:
        return turn.fail(item.fault, item.detail)
    if outdated := days.past_its_end(turn):
        return outdated
    if turn.is_overdue:
        return turn.expire()
    return turn.fail(Problem.OUTAGE) if turn.patience_left <= 0 else None


def cannot_look(turn: Turn, look: NoLookUp | LookFailed) -> Step:
    """Sending may be given up, but looking may not: only that can tell what became of the call."""
    trouble = Trouble() if isinstance(look, NoLookUp) else look.trouble
    item, pause = turn.item, turn.pause(trouble)
    if item.is_sequel:  # Retry looks first, so it can be given up without troubling an approver.
        return _wait_or_fail(turn, pause)
    again_at = pause.until if pause else turn.now + max(LOOK_AGAIN_SECONDS, trouble.retry_after)
    turn = replace(turn, item=replace(item, troubled_since=pause.troubled_since)) if pause else turn
    ask_at = item.changed_at + turn.timing.settle
    if item.needs_settling or turn.now >= ask_at:
        step = ask_an_approver(turn, again_at)
    else:
        step = turn.stay(due_at=again_at if trouble.retry_after else min(again_at, ask_at))
    return replace(step, before=item)


def _wait_or_fail(turn: Turn, pause: Pause | None) -> Step:
    settled_at = _unclear_at(turn.item) + turn.timing.timeout + turn.timing.settle
    if pause:
        return turn.stay(due_at=pause.until, troubled_since=pause.troubled_since)
    return turn.stay(due_at=settled_at) if turn.now < settled_at else turn.fail(Problem.OUTAGE)


def ask_an_approver(turn: Turn, look_again_at: float) -> Step:
    reminders = int((turn.now - _unclear_at(turn.item)) // turn.timing.remind)
    return turn.stay(
        problem=Problem.UNSETTLED, due_at=look_again_at, reminders=max(reminders, turn.item.reminders)
    )


def _unclear_at(item: Item) -> float:
    assert item.unclear_at is not None
    return item.unclear_at
