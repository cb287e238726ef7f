"""The messages that a request should have besides its card, each under a key that is stored once posted."""

from collections.abc import Collection
from dataclasses import replace

from bot.domain.requests.request import GRACE_SECONDS, Item, Request
from bot.domain.states import SUCCEEDED, State
from bot.slack.views import blocks
from bot.slack.views.blocks import Message, escape, mentions
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Action
from bot.slack.views.messages import approval, card, follow_ups, missed
from bot.slack.views.messages.approval_request import ApprovalRequest, question_key
from bot.slack.views.messages.grants import Grants, Planned

CARD = "card"
# A key with no message of its own. It records that the card was first posted with the outcome, so that no
# closing reply is needed.
FINISHED_CARD = "finished"


def messages(
    request: Request, context: ViewContext, viewers: frozenset[str], posted: Collection[str]
) -> dict[str, Message]:
    """Return the messages by key, in the order of posting.

    `viewers` are those who can see the card. Anyone else who must read a message gets a copy by direct
    message, under the key "KEY@USER". `posted` holds the keys of what Slack has already.
    """
    planned: dict[str, Message] = {}
    if request.is_a_departure:
        planned |= {f"{CARD}@{user}": copy for user, copy in missed.cards_of_a_departure(request, context)}
    elif request.requester not in viewers and not request.is_by_bot:
        planned[f"{CARD}@{request.requester}"] = replace(card.card(request, context), to=request.requester)
    approvers = context.rights.approvers if request.involves_approvers else frozenset()
    asked = (
        ApprovalRequest(request, context).messages(posted)
        if any(item.quorum for item in request.items)
        else ()
    )
    troubles = (*missed.missed_starts(request, context), *missed.role_not_ended(request, context))
    ending = () if _finished_key(request) in posted else _ending(request)
    for key, message, readers in (*asked, *_unconfirmed(request, context, posted), *troubles, *ending):
        planned[key] = message
        # Only a reader who cannot see the card is sent a copy. The other approvers get an unwanted one, which
        # is never posted, but keeps up to date any copy that they were sent earlier.
        for user in sorted({*readers, *approvers}):
            copy = message.for_user(user)
            planned[f"{key}@{user}"] = copy if user in readers - viewers else copy.unwanted()
    # A request that ended long ago is redrawn only to remove a button. Post nothing new then, not even a copy
    # for someone who has since left the channel.
    last_news = max((item.changed_at for item in request.items), default=request.created_at)
    if has_been_told(request, posted) and context.now - last_news > GRACE_SECONDS:
        return {key: message.unwanted() for key, message in planned.items()}
    return planned


def said_by_the_card(request: Request) -> tuple[str, ...]:
    """Return the keys to record with a card that is posted now: `FINISHED_CARD`'s, if it has the outcome."""
    return () if request.is_open or request.is_import else (_finished_key(request),)


def notifies(request: Request, posted: Collection[str]) -> bool:
    """Return whether the card should mention the requester, because no closing reply will."""
    return _finished_key(request) in posted and not (_was_cancelled(request) or request.is_by_bot)


def has_been_told(request: Request, posted: Collection[str]) -> bool:
    """Return whether the request is over, and nothing about its outcome is left to post."""
    if request.is_by_bot:
        return not request.is_open and bool(posted) and not request.counts[State.FAILED]
    if request.is_import:
        return not request.is_open and f"report:{request.attempt}" in posted
    return (
        _was_cancelled(request) or _finished_key(request) in posted or f"outcome:{request.attempt}" in posted
    )


def key_of(request: Request, actions: Collection[str], row: int | None, context: ViewContext) -> str | None:
    """Return the key of the request's message that has buttons with these action ids, if there is one."""
    if Action.IT_EXISTS in actions:
        return _settling_key(request, row or 0)
    if {Action.APPROVE, Action.DENY, Action.KEEP, Action.REVIEW}.isdisjoint(actions):
        return CARD
    return question_key(0) if row is None else Grants(request, context).page_of(row)


def _finished_key(request: Request) -> str:
    return f"{FINISHED_CARD}:{request.attempt}"


def _was_cancelled(request: Request) -> bool:
    """Return whether the request was cancelled, so that its requester needs no notification.

    An import that has been retried does not count, since the retry has an outcome of its own.
    """
    return request.counts[State.CANCELLED] > 0 and not (request.is_import and request.attempt)


def _settling_key(request: Request, row: int) -> str:
    return f"settle:{row}:{request.attempt}"


def _unconfirmed(request: Request, context: ViewContext, posted: Collection[str]) -> Planned:
    """Yield the messages that ask approvers to check an unconfirmed call in iSpring, and their reminder."""
    asked: set[str] = set()
    for item in request.items:
        if item.unclear_at is not None or _settling_key(request, item.row) in posted:
            # At first the department's contacts are asked. After a reminder, all who may settle it are.
            whom = context.rights.settlers if item.reminders else context.rights.contacts_for
            called = whom(item.department_id)
            if item.needs_settling:
                asked |= called
            yield _settling_key(request, item.row), _settling(request, item, called, context), called
    if reminders := max((item.reminders for item in request.items if item.needs_settling), default=0):
        text = (
            f"⏰ {card.title(request)} is still unconfirmed. {mentions(asked, 'or')}, please look in iSpring."
        )
        yield (
            f"unsettled:{request.attempt}:{reminders}",
            Message(text, [blocks.section(text)]),
            frozenset(asked),
        )


def _settling(request: Request, item: Item, settlers: frozenset[str], context: ViewContext) -> Message:
    """Return the message that asks approvers to look in iSpring or, once that is settled, says so."""
    if not item.needs_settling:
        text = (
            f"*{escape(item.change.login)}* needs no checking any more. {card.status(request, item, context)}"
        )
        return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
    text = f"{mentions(settlers)}\n{approval.unconfirmed_text(item)}".strip()
    return Message(text, [blocks.section(text), *approval.settling_buttons(item)], follows_state=True)


def _ending(request: Request) -> Planned:
    """Yield the closing reply, and an import's report, once the request is over.

    The reply is one line that notifies the requester. The card has the details.
    """
    if request.is_open or request.is_by_bot or (_was_cancelled(request) and not request.is_import):
        return
    key, requester = f"outcome:{request.attempt}", frozenset([request.requester])
    outcome = (
        f"{card.tally(request)}. The report has every row."
        if request.is_import
        else _outcome(request.items[0])
    )
    if follow_ups.missed(request):
        outcome += " Courses or an end are missing: see the card."
    text = outcome if _was_cancelled(request) else f"<@{request.requester}> {outcome}"
    yield key, Message(text, [blocks.section(text)]), requester
    if request.is_import:
        yield f"report:{request.attempt}", Message("", [], follows=(key,), is_report=True), requester


def _outcome(item: Item) -> str:
    text = f"{card.ICONS[item.state]} {card.headline(item)}: {escape(item.change.name)}"
    if item.state not in SUCCEEDED:
        return f"{text}. The card says why."
    if item.change.wished_role:
        text += f", as {escape(item.change.access.role_names)} only"
    sentences = [f"{text}."]
    if item.warnings:
        sentences.append("The card has a warning.")
    if item.has_password_to_show:
        sentences.append("Press *Show password* on the card.")
    return " ".join(sentences)
