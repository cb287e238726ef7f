"""Messages that tell approvers of something without asking them: a missed start, and the bot's own work."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date

from bot.domain.requests.request import Item, Request
from bot.domain.states import Problem, State
from bot.slack.views import blocks
from bot.slack.views.blocks import Message, escape, mentions
from bot.slack.views.context import ViewContext
from bot.slack.views.messages import card
from bot.slack.views.messages.grants import Planned
from bot.text.normalise import counted

# The problems that keep an item in the queue until someone mends the bot's credentials or its policy.
_STUCK = (Problem.HELD, Problem.POLICY_FAULT)


def missed_starts(request: Request, context: ViewContext) -> Planned:
    """Yield a warning for each first day on which scheduled items could not start."""
    missed: dict[date, list[Item]] = defaultdict(list)
    for item in request.items:
        start, calendar = item.change.plan.start, context.config.timing.calendar
        is_stopped = item.state in (State.FAILED, State.AWAITING_APPROVAL) or item.problem in _STUCK
        # An expiry counts only if a problem caused it. Otherwise the approvers just did not decide in time.
        is_stopped = is_stopped or (item.state is State.EXPIRED and item.problem is not None)
        # It missed its start only if it was asked for before that morning, and stopped on it or later.
        if start and is_stopped and request.created_at < calendar.morning_of(start) <= item.changed_at:
            missed[start].append(item)
    for day, items in missed.items():
        readers = _approvers_of(items, context) | {request.requester}
        who = counted(len(items), "row") if request.is_import else escape(items[0].change.name)
        text = f"⚠️ {mentions(readers)}: {who} could not start on {day} as scheduled. The card says why."
        yield f"start:{request.attempt}:{day}", Message(text, [blocks.section(text)]), readers


def role_not_ended(request: Request, context: ViewContext) -> Planned:
    """Yield a warning if the bot failed to take away a role whose last day has passed."""
    if request.is_by_bot and not request.is_a_departure and request.counts[State.FAILED]:
        readers, item = _approvers_of(request.items, context), request.items[0]
        text = (
            f"⚠️ {mentions(readers) or 'Approvers'}: the role of {escape(item.change.name)} has run out, and "
            f"the bot could not take it away. It will try again.\n{card.status(request, item, context)}"
        )
        yield f"alarm:{request.attempt}", Message(text, [blocks.section(text)]), readers


def cards_of_a_departure(request: Request, context: ViewContext) -> Iterator[tuple[str, Message]]:
    """Yield each approver with their own copy of the card for a leaver's deactivation.

    A copy is posted after a failure, or once a request that needed no approval has ended. If approvers were
    asked, the question already shows any other outcome.
    """
    was_asked = any(item.quorum for item in request.items)
    is_news = bool(request.counts[State.FAILED]) or not (was_asked or request.is_open)
    readers = _approvers_of(request.items, context) if is_news else frozenset()
    for user in sorted(context.rights.approvers):
        yield user, replace(card.card(request, context), to=user, wanted=user in readers)


def _approvers_of(items: Iterable[Item], context: ViewContext) -> frozenset[str]:
    return frozenset().union(*map(context.rights.contacts_for, {item.department_id for item in items}))
