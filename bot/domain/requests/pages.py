"""The part that a list shows of all that waits for one approver."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.domain.requests.request import Item, Request


@dataclass(frozen=True, slots=True)
class Page:
    total: int = 0
    # From 0.
    number: int = 0
    entries: Sequence[tuple[Request, Item]] = ()

    @property
    def requests(self) -> list[Request]:
        return [request for request, _ in self.entries]


@dataclass(frozen=True, slots=True)
class Review:
    """The request holds only the items of the page, which begins with `rows[start]`."""

    request: Request
    rows: Sequence[int]
    start: int
