"""Showing approvers all that a request would grant, in as many messages of its thread as that takes.

An item's "grant" is the text that lists what approving it would give: see `Words.grant`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from bot.domain.requests.request import Item, Request
from bot.domain.states import State
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.messages import approval, card

# Messages to deliver: each is its key, the message, and the users who must read it.
Planned = Iterator[tuple[str, Message, frozenset[str]]]

ROWS_A_MESSAGE = 10
# The room that a grant may take in a message. The rest is for the mentions, the reason and the buttons.
GRANT_SIZE = 4500
NOT_SHOWN = "⚠️ Slack has not taken all that this asks for, so it cannot be approved here yet."
# The most room for the note on a row's earlier denial.
_SIZE_OF_A_DENIAL = 1500


@dataclass(frozen=True)
class Grants:
    """Builds the blocks and messages that show what a request's items would grant."""

    request: Request
    context: ViewContext

    @cached_property
    def _offers_learner(self) -> bool:
        """Whether rows get the *Approve as Learner* button.

        The rows of a long import do not. Such an import has pages only if an earlier release posted them,
        without that button. Adding it would change which rows fit on each page.
        """
        return sum(item.quorum > 0 for item in self.request.items) <= ROWS_A_MESSAGE

    def in_parts(self, key: str, item: Item) -> Planned:
        """Yield a long grant as messages of its own, to go above its buttons. A short one yields nothing."""
        for number, part in enumerate(self._whole(item) if self._is_long(item) else (), 1):
            text = f"For approval: {escape(item.change.name)}, part {number}"
            message = Message(text, [blocks.context(text), part], wanted=_waits(item))
            yield f"{key}+{number}", message, self._readers([item])

    def beside_its_buttons(self, item: Item) -> list[Json]:
        """Return the blocks that go with the item's buttons: the grant or, if it is long, a pointer to it."""
        if not self._is_long(item):
            return self._whole(item)
        return [blocks.section(f"{approval.heading(item)}\nWhat it grants is listed above.")]

    def buttons(self, item: Item, *, is_shown: bool) -> list[Json]:
        """Return a waiting item's buttons or, if its grant is not all posted yet, a note in their place."""
        if not _waits(item):
            return []
        if not is_shown:
            return [blocks.context(NOT_SHOWN)]
        return approval.item_buttons(item, offers_learner=self._offers_learner)

    def verdict(self, item: Item) -> str:
        """Return the line that says how the vote stands, or how it ended."""
        approved = card.approved(item, self.context, starts_a_line=True)
        if _waits(item):
            expires = f"Expires {blocks.when(self.request.asked_at + self.context.config.timing.expire)}"
            needs = f"Needs {item.quorum} approvals" if item.quorum > 1 else ""
            return " · ".join(filter(None, [needs, approved, expires]))
        if self.request.is_a_departure:  # A leaver's deactivation has no card to show its outcome.
            why = ": this person is back in Slack." if item.state is State.CANCELLED else ""
            return card.status(self.request, item, self.context, brief=True) + why
        if item.state in (State.DENIED, State.CANCELLED):
            return f"{card.ICONS[item.state]} {card.headline(item)} by {self.context.name(item.decided_by)}"
        if len(item.approvals) >= item.quorum:
            return f"👍 {approved}"
        return f"{card.ICONS[item.state]} {card.headline(item)}, with no decision"

    def pages(self) -> Planned:
        """Yield the messages that list an import's rows for approval, a few rows to each."""
        for key, page in self._page_rows():
            above = [part for item in page for part in self.in_parts(f"row:{item.row}", item)]
            yield from above
            follows = tuple(key for key, message, _ in above if message.wanted)
            otherwise = self._page(page, is_shown=False) if follows else None
            reveals = tuple(item.id for item in page if not item.shown)
            message = replace(
                self._page(page, is_shown=True), follows=follows, otherwise=otherwise, reveals=reveals
            )
            yield key, message, self._readers(page)

    def page_of(self, row: int) -> str | None:
        """Return the key of the message that lists this row, or None."""
        return next((key for key, page in self._page_rows() if any(item.row == row for item in page)), None)

    def _readers(self, items: list[Item]) -> frozenset[str]:
        return card.awaited_in(self.request, items, self.context.rights)

    def _whole(self, item: Item) -> list[Json]:
        """Return the item's whole grant as sections, under a heading if it is an import's row."""
        requester = self.context.rights.member(self.request.requester)
        return blocks.sections((approval.summary if item.is_imported else approval.grant)(item, requester))

    def _is_long(self, item: Item) -> bool:
        return blocks.size(self._whole(item)) > GRANT_SIZE

    def _denial(self, item: Item) -> list[Json]:
        text = approval.earlier_denial(self.request, item, self.context)
        return blocks.fitted([blocks.context(text)], _SIZE_OF_A_DENIAL) if text else []

    def _page_rows(self) -> Iterator[tuple[str, list[Item]]]:
        """Yield each page's message key and its rows: ten, or fewer where they are long."""
        to_approve = [item for item in self.request.items if item.quorum]
        for start in range(0, len(to_approve), ROWS_A_MESSAGE):
            first, used = start, 0
            for index, item in enumerate(to_approve[start : start + ROWS_A_MESSAGE], start):
                size = blocks.size([*self._whole(item), *self._denial(item)])
                size += approval.size_of_buttons(item, offers_learner=self._offers_learner)
                if index > first and used + size > blocks.MESSAGE_SIZE:
                    yield f"rows:{first}", to_approve[first:index]
                    first, used = index, 0
                used += size
            yield f"rows:{first}", to_approve[first : start + ROWS_A_MESSAGE]

    def _page(self, items: list[Item], *, is_shown: bool) -> Message:
        content = []
        for item in items:
            content += [
                *self.beside_its_buttons(item),
                *self._denial(item),
                *self.buttons(item, is_shown=is_shown),
            ]
            if not _waits(item) or item.quorum > 1:
                content.append(blocks.context(self.verdict(item)))
        rows = f"rows {items[0].row} to {items[-1].row}" if len(items) > 1 else f"row {items[0].row}"
        return Message(f"For approval: {rows}", content, wanted=any(map(_waits, items)), follows_state=True)


def _waits(item: Item) -> bool:
    return item.state is State.AWAITING_APPROVAL
