"""Progress: what each event means for an item. It does no I/O. Only a new item's state is set elsewhere.

After a call with no clear answer the item is unconfirmed. It leaves that state only after a look-up that
succeeded, or when an approver says what happened. So a queued item never has a call that could still take
effect, and it is always safe to cancel, expire or fail it.
"""

from bot.domain.requests import events
from bot.domain.requests.progress import calls, days, decisions
from bot.domain.requests.progress.step import Pause, Resume, Step, Timing, Transition
from bot.domain.requests.request import Item
from bot.domain.states import IN_FLIGHT, Problem, State

__all__ = ["Pause", "Resume", "Step", "Timing", "advance", "may_send"]


def advance(item: Item, event: events.Event, now: float, timing: Timing) -> Step | None:
    """Return the step that the event leads to, or None if it means nothing in the item's state."""
    transition = Transition(item, now, timing)
    step = _step(transition, event)
    return days.with_follow_ups(step, transition) if step else None


def _step(transition: Transition, event: events.Event) -> Step | None:
    item = transition.item
    match item.state, event:
        case State.QUEUED | State.UNCONFIRMED, events.Looked() | events.NoLookUp() | events.LookFailed():
            return calls.after_look(transition, event)
        case State.QUEUED | State.UNCONFIRMED, events.AboutToSend():
            return calls.before_call(transition, event)
        case _, events.Accepted() | events.NotTaken() | events.Unanswered() | events.Declined() if (
            item.state in IN_FLIGHT
        ):
            return calls.after_call(transition, event)
        case State.CREATING | State.SENDING | State.UNCONFIRMED, events.ReadBack() if item.user_id:
            return calls.after_read_back(transition, event.account)
        case State.QUEUED, events.Halt(problem) if not (item.is_follow_up and problem is Problem.NO_SEATS):
            return days.stopped_by_its_days(transition) or transition.to(State.FAILED, problem=problem)
        case State.SCHEDULED, events.Due():
            return days.released(transition)
        case State.SCHEDULED, events.Moved():
            return days.moved(transition, event)
    return decisions.after_decision(transition, event)


def may_send(item: Item, look: events.Look, now: float, timing: Timing) -> bool:
    """Return whether, after this look-up, only the gate could still stop a call for the item."""
    return calls.after_look(Transition(item, now, timing), look) is None
