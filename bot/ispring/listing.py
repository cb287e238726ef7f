"""Reading a REST list to its end. Part of a list is an error, since what is missing would count as absent."""

from collections.abc import AsyncIterator, Awaitable, Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from bot.ispring import rest

T = TypeVar("T")

Fetch = Callable[[dict[str, Any]], Awaitable[Any]]

PAGE_SIZE = 1000
MOST_PAGES = 1000
# A server that filters after paging may send many empty pages before a full one.
_MOST_BARREN_PAGES = 100


@dataclass(frozen=True)
class Listing(Generic[T]):
    path: str
    # The start of the key that a wrapped list stands under.
    noun: str
    # Together, these tell one item from another.
    id_keys: tuple[str, ...]
    convert: Callable[[Any], T]
    # One more that does, but that an item may lack.
    optional_key: str = ""

    def page(self, reply: Any) -> tuple[dict[str, T], str]:
        """The items by id, and the next page's token."""
        with rest.reading(self.path):
            items = {self._id(each): self.convert(each) for each in rest.items(reply, self.noun)}
            token = reply.get("nextPageToken") if isinstance(reply, dict) else None
            return items, rest.text(token) if token else ""

    def _id(self, item: Any) -> str:
        return " ".join([*(rest.text(item[key]) for key in self.id_keys), str(item.get(self.optional_key))])

    async def whole(self, fetch: Fetch, query: dict[str, Any]) -> list[T]:
        return [item async for page in self.pages(fetch, query) for item in page]

    async def pages(self, fetch: Fetch, query: dict[str, Any]) -> AsyncIterator[list[T]]:
        """No item comes twice."""
        seen: set[str] = set()
        tokens: set[str] = set()
        barren = 0
        while len(tokens) < MOST_PAGES and barren < _MOST_BARREN_PAGES:
            items, token = self.page(await fetch(query))
            new = [item for id_, item in items.items() if id_ not in seen]
            barren = 0 if new else barren + 1
            seen.update(items)
            yield new
            if not token:
                return
            if token in tokens:
                break
            tokens.add(token)
            query = {**query, "pageToken": token}
        raise rest.unreadable(f"the pages of {self.path} never end", self.path)
