"""The answers to `status` and `pending`. A click in one draws it again."""

from collections.abc import Iterable, Sequence

from bot.domain.policy import Power
from bot.domain.requests.pages import Page
from bot.domain.requests.request import Request
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.messages import approval, card
from bot.slack.views.notices import note

LISTED = 10
# Each list starts its block ids with its name. Slack does not send an ephemeral message along with a click,
# so that is how the listener knows which list to redraw.
STATUS, PENDING = "status", "pending"
# In characters of JSON, as `blocks.size` counts: the room kept for a list's last line, and the most that the
# text of one own request may take.
_SIZE_OF_A_FOOT, _SIZE_OF_AN_ENTRY = 250, 1500


def own_request(request: Request, context: ViewContext, block_id: str = "") -> list[Json]:
    """Return one of the user's own requests as a list entry: its title, state and buttons."""
    state = (
        card.progress(request, context, with_bar=False)
        if request.is_import
        else card.status(request, request.items[0], context, brief=True)
    )
    text = f"*{context.linked(request.id, card.title(request))}* · {blocks.when(request.created_at)}\n{state}"
    entry = blocks.fitted([blocks.section(text)], _SIZE_OF_AN_ENTRY)
    return [*entry, *blocks.actions(card.buttons(request, context.now), block_id)]


def status(user: str, requests: Sequence[Request], context: ViewContext, news: str = "") -> Message:
    """Return the list of the user's latest requests, with `news` on top."""
    if not requests:
        how = (
            f"Type {context.config.command} to make one."
            if context.rights.may_ask(user, Power.CREATE)
            else f"For an account, ask {context.rights.whom_to_ask}."
        )
        return note(f"You have made no requests yet. {how}")
    entries = (own_request(request, context, f"{STATUS}:{request.id}") for request in requests)
    return _as_many_as_fit("Your latest requests", entries, len(requests), "latest", news)


def pending(waiting: Page, context: ViewContext, news: str = "") -> Message:
    """Return the list of what waits for an approver, with `news` on top."""
    if not waiting.total:
        return note(
            f"{news} Nothing more waits for your approval." if news else "Nothing waits for your approval."
        )
    entries = (approval.waiting_item(*each, context, f"{PENDING}:{each[1].id}") for each in waiting.entries)
    return _as_many_as_fit(f"Waiting for you: {waiting.total:,}", entries, waiting.total, "oldest", news)


def _as_many_as_fit(
    heading: str, entries: Iterable[list[Json]], total: int, which: str, news: str
) -> Message:
    """Return a message with as many entries as fit. If some do not, its foot points to Home."""
    content, listed = [blocks.section(f"{escape(news)}\n*{heading}*".strip())], 0
    for entry in entries:
        if blocks.size(content + entry) > blocks.MESSAGE_SIZE - _SIZE_OF_A_FOOT:
            break
        if listed:
            content.append(blocks.divider())
        content += entry
        listed += 1
    if total > listed:
        content.append(blocks.context(f"These are the {which} {listed}. The app's Home tab has more."))
    return Message(heading, content)
