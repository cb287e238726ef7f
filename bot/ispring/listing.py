"""Reading a REST list to its end. Part of a list is an error, since what is missing would count as absent."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from bot.ispring import rest
from bot.ispring.batches import together

T = TypeVar("T")

Fetch = Callable[[dict[str, Any]], Awaitable[Any]]

PAGE_SIZE = 1000
MOST_PAGES = 1000
# A server that filters after paging may send many empty pages before a full one.
_MOST_BARREN_PAGES = 100


@dataclass(frozen=True)
class PagedEndpoint(Generic[T]):
    path: str
    # The start of the key that a wrapped list stands under.
    noun: str
    # Together, these tell one item from another.
    id_keys: tuple[str, ...]
    convert: Callable[[Any], T]
    # One more that does, but that an item may lack.
    optional_key: str = ""

    def page(self, reply: Any) -> dict[str, T]:
        """The items by id."""
        with rest.reading(self.path):
            return {self._id(each): self.convert(each) for each in rest.items(reply, self.noun)}

    def _next_token(self, reply: Any) -> str:
        with rest.reading(self.path):
            token = reply.get("nextPageToken") if isinstance(reply, dict) else None
            return rest.text(token) if token else ""

    def _id(self, item: Any) -> str:
        return " ".join([*(rest.text(item[key]) for key in self.id_keys), str(item.get(self.optional_key))])

    async def whole(self, fetch: Fetch, query: dict[str, Any]) -> list[T]:
        return [item async for page in self.pages(fetch, query) for item in page]

    async def pages(self, fetch: Fetch, query: dict[str, Any]) -> AsyncIterator[list[T]]:
        """No item comes twice."""
        seen: set[str] = set()
        tokens: set[str] = set()
        barren, reply = 0, await fetch(query)
        while token := self._next_token(reply):
            if token in tokens or len(tokens) + 1 >= MOST_PAGES or barren >= _MOST_BARREN_PAGES:
                raise rest.unreadable(f"the pages of {self.path} never end", self.path)
            tokens.add(token)
            # Reading a full page takes half as long as fetching the next.
            items, reply = await together(
                partial(asyncio.to_thread, self.page, reply), partial(fetch, {**query, "pageToken": token})
            )
            yield (new := _unseen(items, seen))
            barren = 0 if new else barren + 1
        yield _unseen(self.page(reply), seen)


def _unseen(items: dict[str, T], seen: set[str]) -> list[T]:
    new = [item for id_, item in items.items() if id_ not in seen]
    seen.update(items)
    return new
