"""The steps of an unconfirmed item, of any kind: one whose call got no clear answer."""

from dataclasses import replace

from bot.domain.requests.events import Looked, LookFailed, NoLookUp, Trouble
from bot.domain.requests.progress import days
from bot.domain.requests.progress.step import Pause, Step, Transition
from bot.domain.requests.request import Item
from bot.domain.states import Problem

# How often the bot looks again once it has asked an approver to settle the item.
LOOK_AGAIN_SECONDS = 600


def may_still_take_effect(transition: Transition, look: Looked) -> bool:
    """Return whether iSpring may still have been working on the call when the look-up began."""
    return look.asked_at < _unclear_at(transition.item) + transition.timing.timeout + transition.timing.settle


def wait_and_look_again(transition: Transition) -> Step:
    """Return a step that waits for another look-up, at the latest until the call can have no effect."""
    # The call cannot have begun later than now, even if the clock has been set back since.
    unclear_at, timing = min(_unclear_at(transition.item), transition.now), transition.timing
    pause = max(timing.settle, transition.now - transition.item.changed_at)
    due_at = min(unclear_at + timing.timeout + timing.settle, transition.now + pause)
    return transition.stay(unclear_at=unclear_at, due_at=due_at)


def reason_to_give_up(transition: Transition) -> Step | None:
    """Return the ending for an item whose call had no effect, or None if it may be sent again."""
    item = transition.item
    if item.fault:
        return transition.fail(item.fault, item.detail)
    if outdated := days.past_its_end(transition):
        return outdated
    if transition.is_overdue:
        return transition.expire()
    return transition.fail(Problem.OUTAGE) if transition.patience_left <= 0 else None


def cannot_look(transition: Transition, look: NoLookUp | LookFailed) -> Step:
    """Return the step for when no look-up is possible: try again later, and in time ask an approver.

    The bot may give up sending, but not looking, since only that can tell what became of the call.
    """
    trouble = Trouble() if isinstance(look, NoLookUp) else look.trouble
    item, pause = transition.item, transition.pause(trouble)
    # A follow-up can simply fail without troubling an approver, since Retry looks first.
    if item.is_follow_up:
        return _wait_or_fail(transition, pause)
    again_at = pause.until if pause else transition.now + max(LOOK_AGAIN_SECONDS, trouble.retry_after)
    if pause:
        transition = replace(transition, item=replace(item, troubled_since=pause.troubled_since))
    ask_at = item.changed_at + transition.timing.settle
    if item.needs_settling or transition.now >= ask_at:
        step = ask_an_approver(transition, again_at)
    else:
        step = transition.stay(due_at=again_at if trouble.retry_after else min(again_at, ask_at))
    return replace(step, before=item)


def _wait_or_fail(transition: Transition, pause: Pause | None) -> Step:
    """Return a step that waits while the bot keeps trying or the call may take effect, and then fails."""
    settled_at = _unclear_at(transition.item) + transition.timing.timeout + transition.timing.settle
    if pause:
        return transition.stay(due_at=pause.until, troubled_since=pause.troubled_since)
    return (
        transition.stay(due_at=settled_at) if transition.now < settled_at else transition.fail(Problem.OUTAGE)
    )


def ask_an_approver(transition: Transition, look_again_at: float) -> Step:
    """Return a step that asks approvers to look in iSpring. The bot goes on looking too."""
    reminders = int((transition.now - _unclear_at(transition.item)) // transition.timing.remind)
    return transition.stay(
        problem=Problem.UNSETTLED, due_at=look_again_at, reminders=max(reminders, transition.item.reminders)
    )


def _unclear_at(item: Item) -> float:
    assert item.unclear_at is not None
    return item.unclear_at
