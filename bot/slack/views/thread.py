"""Every message of a request but the card, by a key that is stored once it is posted."""

from collections.abc import Collection
from dataclasses import replace

from bot.config import Config
from bot.domain.request import Item, Request
from bot.domain.rights import Rights
from bot.slack.views import approval, blocks, card
from bot.slack.views.blocks import Message, escape, mentions
from bot.slack.views.ids import Action
from bot.slack.views.questions import Planned, Questions, question_key

CARD = "card"


def messages(
    request: Request, rights: Rights | None, viewers: frozenset[str], config: Config
) -> dict[str, Message]:
    """In the order of posting. Whoever must read one but is not among the card's viewers gets a copy."""
    planned: dict[str, Message] = {}
    if request.requester not in viewers:
        planned[f"{CARD}@{request.requester}"] = replace(card.card(request, config), to=request.requester)
    for key, message, readers in (
        *(_for_approvers(request, rights, config) if rights else ()),
        *_ending(request, config),
    ):
        planned[key] = message
        # Copies that were posted earlier must be kept true, whoever the readers are by now.
        for user in sorted({*readers, *(rights.approvers if rights else ())}):
            copy = message.for_user(user)
            planned[f"{key}@{user}"] = copy if user in readers - viewers else copy.unwanted()
    return planned


def key_of(
    request: Request, actions: Collection[str], row: int | None, rights: Rights, config: Config
) -> str | None:
    """Which of the request's messages has these buttons."""
    if Action.IT_EXISTS in actions:
        return _settling_key(request, row or 0)
    if Action.APPROVE not in actions:
        return CARD
    return question_key(0) if row is None else Questions(request, rights, config).page_of(row)


def _settling_key(request: Request, row: int) -> str:
    return f"settle:{row}:{request.attempt}"


def _for_approvers(request: Request, rights: Rights, config: Config) -> Planned:
    if any(item.quorum for item in request.items):
        yield from Questions(request, rights, config).messages()
    yield from _doubts(request, rights, config)


def _doubts(request: Request, rights: Rights, config: Config) -> Planned:
    asked: set[str] = set()
    for item in request.items:
        if item.unclear_at is not None:
            settlers = rights.settlers(item.department_id)
            called = settlers if item.reminders else settlers & rights.contacts or settlers
            asked |= called if item.needs_settling else set()
            yield _settling_key(request, item.row), _settling(item, called, config), called
    if reminders := max((item.reminders for item in request.items if item.needs_settling), default=0):
        text = (
            f"⏰ {card.title(request)} is still unconfirmed. {mentions(asked, 'or')}, please look in iSpring."
        )
        yield (
            f"unsettled:{request.attempt}:{reminders}",
            Message(text, [blocks.section(text)]),
            frozenset(asked),
        )


def _settling(item: Item, settlers: frozenset[str], config: Config) -> Message:
    if not item.needs_settling:
        text = f"*{escape(item.change.login)}* needs no checking any more. {card.status(item, config)}"
        return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
    text = f"{mentions(settlers)} {approval.doubt(item)}".strip()
    return Message(text, [blocks.section(text), *approval.settling_buttons(item)], follows_state=True)


def _ending(request: Request, config: Config) -> Planned:
    if request.is_open:
        return
    key, requester = f"outcome:{request.attempt}", frozenset([request.requester])
    if request.is_import:
        outcome = f"{card.tally(request)}. The report has every row."
    else:
        item = request.items[0]
        outcome = card.status(item, config)
        if item.has_password_to_show:
            outcome += "\nPress *Show password* on the card to see the password, once."
    text = f"<@{request.requester}> {card.title(request)}\n{outcome}"
    yield key, Message(text, [blocks.section(text)]), requester
    if request.is_import:
        yield f"report:{request.attempt}", Message("", [], follows=(key,), is_report=True), requester
