"""Pages of the items that wait for one approver."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.domain.requests.request import Item, Request


@dataclass(frozen=True, slots=True)
class Page:
    """One page of all that waits for an approver, across requests."""

    # How many items wait on all pages together.
    total: int = 0
    # The first page is 0.
    number: int = 0
    entries: Sequence[tuple[Request, Item]] = ()

    @property
    def requests(self) -> list[Request]:
        return [request for request, _ in self.entries]


@dataclass(frozen=True, slots=True)
class Review:
    """One page of an import's rows that wait for an approver.

    `rows` lists the row numbers of all pages. `request` holds only the items of this page, which begins with
    `rows[start]`.
    """

    request: Request
    rows: Sequence[int]
    start: int
