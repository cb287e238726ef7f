"""App Home."""

from collections.abc import Iterator, Sequence

from bot.config import Config
from bot.domain.request import Item, Request
from bot.domain.rights import Rights
from bot.slack.views import approval, blocks, card, notices
from bot.slack.views.blocks import Json
from bot.slack.views.ids import Action

# Four blocks for each who waits and three for each recent request, within Slack's 100.
PAGE = 15
RECENT = 10


def home(
    user_id: str,
    rights: Rights,
    waiting: Sequence[tuple[Request, Item]],
    own: Sequence[Request],
    page: int,
    config: Config,
) -> Json:
    content = [blocks.header("iSpring Learn accounts")]
    if rights.may_ask(user_id):
        content += blocks.actions(
            [
                blocks.button("New request", Action.NEW_REQUEST, style="primary"),
                blocks.button("Import a spreadsheet", Action.NEW_IMPORT),
            ]
        )
        content.append(
            blocks.context(
                f"Or type `{config.command}` in any channel. `{config.command} help` lists the rest."
            )
        )
    else:
        whom = blocks.mentions(rights.contacts, "or") or "whoever runs this bot"
        text = (
            "Team leads use this app to request iSpring Learn accounts, and administrators to approve them."
        )
        content.append(
            blocks.section(
                f"{text}\nYou are not set up for either. For an account, or for access, ask {whom}."
            )
        )
    if user_id in rights.approvers:
        content += _waiting(waiting, page, rights)
    if own or rights.may_ask(user_id):
        content.append(blocks.header("Your latest requests"))
        for request in own:
            content += [
                blocks.section(notices.own_request(request)),
                *blocks.actions(card.buttons(request)),
                blocks.divider(),
            ]
        if not own:
            content.append(blocks.context("None yet."))
    return {"type": "home", "blocks": content}


def on_page(waiting: Sequence[tuple[Request, Item]], page: int) -> Sequence[tuple[Request, Item]]:
    start = min(page, _last_page(waiting)) * PAGE
    return waiting[start : start + PAGE]


def _last_page(waiting: Sequence[object]) -> int:
    return max(0, len(waiting) - 1) // PAGE


def _waiting(waiting: Sequence[tuple[Request, Item]], page: int, rights: Rights) -> Iterator[Json]:
    yield blocks.header(f"Waiting for you ({len(waiting):,})")
    if not waiting:
        yield blocks.context("Nothing waits for your approval.")
        return
    last = _last_page(waiting)
    page = min(page, last)
    for request, item in on_page(waiting, page):
        yield from approval.waiting_item(request, item, rights)
        yield blocks.divider()
    if last:
        turns = [("← Previous", Action.PREVIOUS_PAGE, page - 1), ("Next →", Action.NEXT_PAGE, page + 1)]
        yield blocks.context(f"Page {page + 1} of {last + 1}, the oldest first")
        yield from blocks.actions(
            [blocks.button(text, action, str(to)) for text, action, to in turns if 0 <= to <= last]
        )
