"""The moves of an item whose call got no clear answer, whatever its kind."""

from dataclasses import replace

from bot.domain.requests.events import Looked, LookFailed, NoLookUp, Trouble
from bot.domain.requests.progress import days
from bot.domain.requests.progress.step import Pause, Step, Transition
from bot.domain.requests.request import Item
from bot.domain.states import Problem

LOOK_AGAIN_SECONDS = 600


def may_yet_land(transition: Transition, look: Looked) -> bool:
    """Whether iSpring may still have been working on the call when it was asked."""
    return look.asked_at < _unclear_at(transition.item) + transition.timing.timeout + transition.timing.settle


def let_it_settle(transition: Transition) -> Step:
    # The call began before now, even if the clock has stepped back since.
    unclear_at, timing = min(_unclear_at(transition.item), transition.now), transition.timing
    pause = max(timing.settle, transition.now - transition.item.changed_at)
    due_at = min(unclear_at + timing.timeout + timing.settle, transition.now + pause)
    return transition.stay(unclear_at=unclear_at, due_at=due_at)


def reason_to_give_up(transition: Transition) -> Step | None:
    """For an item that is known not to have taken effect. None if it may be sent again."""
    item = transition.item
    if item.fault:
        return transition.fail(item.fault, item.detail)
    if outdated := days.past_its_end(transition):
        return outdated
    if transition.is_overdue:
        return transition.expire()
    return transition.fail(Problem.OUTAGE) if transition.patience_left <= 0 else None


def cannot_look(transition: Transition, look: NoLookUp | LookFailed) -> Step:
    """Sending may be given up, but looking may not: only that can tell what became of the call."""
    trouble = Trouble() if isinstance(look, NoLookUp) else look.trouble
    item, pause = transition.item, transition.pause(trouble)
    if item.is_follow_up:  # Retry looks first, so it can be given up without troubling an approver.
        return _wait_or_fail(transition, pause)
    again_at = pause.until if pause else transition.now + max(LOOK_AGAIN_SECONDS, trouble.retry_after)
    transition = (
        replace(transition, item=replace(item, troubled_since=pause.troubled_since)) if pause else transition
    )
    ask_at = item.changed_at + transition.timing.settle
    if item.needs_settling or transition.now >= ask_at:
        step = ask_an_approver(transition, again_at)
    else:
        step = transition.stay(due_at=again_at if trouble.retry_after else min(again_at, ask_at))
    return replace(step, before=item)


def _wait_or_fail(transition: Transition, pause: Pause | None) -> Step:
    settled_at = _unclear_at(transition.item) + transition.timing.timeout + transition.timing.settle
    if pause:
        return transition.stay(due_at=pause.until, troubled_since=pause.troubled_since)
    return (
        transition.stay(due_at=settled_at) if transition.now < settled_at else transition.fail(Problem.OUTAGE)
    )


def ask_an_approver(transition: Transition, look_again_at: float) -> Step:
    reminders = int((transition.now - _unclear_at(transition.item)) // transition.timing.remind)
    return transition.stay(
        problem=Problem.UNSETTLED, due_at=look_again_at, reminders=max(reminders, transition.item.reminders)
    )


def _unclear_at(item: Item) -> float:
    assert item.unclear_at is not None
    return item.unclear_at
