"""The app's Home tab: ways to ask, what waits for the user's approval, and their own requests."""

from collections.abc import Iterator, Sequence

from bot.domain import wording
from bot.domain.changes.creation import Creation
from bot.domain.policy import Power
from bot.domain.requests.pages import Page
from bot.domain.requests.request import Item, Request
from bot.domain.states import State
from bot.slack.views import blocks, lists
from bot.slack.views.blocks import Json, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Action
from bot.slack.views.kinds.registry import words_for
from bot.slack.views.messages import approval, card
from bot.text.normalise import counted, shorten, tidy

# How many waiting items (`PAGE`) and own requests (`RECENT`) are shown. A waiting item takes four blocks and
# a request two, and a view holds 100.
PAGE = 15
RECENT = 10
_MOST_BLOCKS = 100


def home(
    user_id: str,
    context: ViewContext,
    waiting: Page,
    ended: Sequence[tuple[Item, int]],
    own: Sequence[Request],
) -> Json:
    """Return one user's Home tab.

    `ended` holds the recent decisions and failures: one item for each, and the number of rows that it stands
    for.
    """
    rights = context.rights
    content = [blocks.header("iSpring Learn accounts"), *_ways_to_ask(user_id, context)]
    if user_id in rights.approvers:
        content += _waiting(waiting, context)
    if ended:
        content.append(blocks.header("Recent decisions and failures"))
        content += [blocks.section(_ended(*each, context)) for each in ended]
    if own or rights.may_ask(user_id):
        content.append(blocks.header("Your latest requests"))
        # A divider makes a third block for each request, so they are left out if there is no room.
        line = [blocks.divider()] if len(content) + 3 * len(own) <= _MOST_BLOCKS else []
        entries = [block for request in own for block in (*lists.own_request(request, context), *line)]
        content += entries or [blocks.context("None yet.")]
    return {"type": "home", "blocks": content}


def _ways_to_ask(user_id: str, context: ViewContext) -> list[Json]:
    """Return the buttons and hints for making a request, or whom to ask if the user may not."""
    if not context.rights.may_ask(user_id):
        whom = blocks.mentions(context.rights.contacts, "or") or "whoever runs this bot"
        text = (
            "Team leads use this app to request iSpring Learn accounts, and administrators to approve them."
        )
        return [
            blocks.section(
                f"{text}\nYou are not set up for either. For an account, or for access, ask {whom}."
            )
        ]
    command = context.config.command
    if not context.rights.may_ask(user_id, Power.CREATE):
        return [blocks.context(f"`{command} find` shows an account. `{command} help` lists the rest.")]
    buttons = [
        blocks.button("New request", Action.NEW_REQUEST, style="primary"),
        blocks.button("Import a spreadsheet", Action.NEW_IMPORT),
    ]
    return [
        *blocks.actions(buttons),
        blocks.context(f"Or type `{command}` in any channel. `{command} help` lists the rest."),
    ]


def _ended(item: Item, count: int, context: ViewContext) -> str:
    """Return the text for a recent decision or failure, of one item or of `count` rows like it."""
    change, is_new = item.change, isinstance(item.change, Creation)
    what = f"{counted(count, 'row')} of {'an import' if is_new else 'a list'}"
    if count == 1:
        what = escape(f"{change.name}, {change.stake}") if is_new else words_for(change).title(change)
    match item.state:
        case State.FAILED if item.problem:
            how = f"Failed: {wording.explain(item.problem, is_new=is_new).cause}"
        case State.DENIED:
            why = escape(shorten(tidy(item.detail), 150))
            how = f"{card.headline(item)} by {context.name(item.decided_by)}"
            if why:
                how += f": “{why}”"
        case _:
            how = ", ".join(filter(None, (card.headline(item), card.approved(item, context))))
    title = context.linked(item.request_id, what)
    return f"{card.ICONS[item.state]} *{title}* · {blocks.when(item.changed_at)}\n{how}"


def _waiting(waiting: Page, context: ViewContext) -> Iterator[Json]:
    """Yield one page of the items that wait for this approver, with buttons for the other pages."""
    yield blocks.header(f"Waiting for you ({waiting.total:,})")
    if not waiting.total:
        yield blocks.context("Nothing waits for your approval.")
        return
    page, last = waiting.number, (waiting.total - 1) // PAGE
    for request, item in waiting.entries:
        yield from approval.waiting_item(request, item, context)
        yield blocks.divider()
    if last:
        paging = [("← Previous", Action.PREVIOUS_PAGE, page - 1), ("Next →", Action.NEXT_PAGE, page + 1)]
        yield blocks.context(f"Page {page + 1} of {last + 1}, the oldest first")
        yield from blocks.actions(
            [blocks.button(text, action, str(to)) for text, action, to in paging if 0 <= to <= last]
        )
