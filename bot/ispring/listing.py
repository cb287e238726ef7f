"""Reading a REST list to its end. Part of a list is an error, since what is missing would count as absent."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from bot.ispring import rest

T = TypeVar("T")

PAGE_SIZE = 1000
MOST_PAGES = 1000
# A server that filters after paging may send many empty pages before a full one.
_MOST_BARREN_PAGES = 100


@dataclass(frozen=True)
class Listing(Generic[T]):
    path: str
    # The start of the key that a wrapped list stands under.
    noun: str
    id_key: str
    convert: Callable[[Any], T]

    def page(self, reply: Any) -> tuple[dict[str, T], str]:
        """The items by id, and the next page's token."""
        with rest.reading(self.path):
            items = {
                rest.text(each[self.id_key]): self.convert(each) for each in rest.items(reply, self.noun)
            }
            token = reply.get("nextPageToken") if isinstance(reply, dict) else None
            return items, rest.text(token) if token else ""

    async def whole(
        self, fetch: Callable[[dict[str, Any]], Awaitable[Any]], query: dict[str, Any]
    ) -> list[T]:
        found: dict[str, T] = {}
        tokens: set[str] = set()
        barren = 0
        while len(tokens) < MOST_PAGES and barren < _MOST_BARREN_PAGES:
            items, token = self.page(await fetch(query))
            barren = barren + 1 if items.keys() <= found.keys() else 0
            found |= items
            if not token:
                return list(found.values())
            if token in tokens:
                break
            tokens.add(token)
            query = {**query, "pageToken": token}
        raise rest.unreadable(f"the pages of {self.path} never end", self.path)
