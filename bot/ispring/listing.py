"""Reading a REST list to its end. Part of a list is an error, since what is missing would count as absent."""

from collections.abc import AsyncIterator, Awaitable, Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from bot.ispring import rest

T = TypeVar("T")

Fetch = Callable[[dict[str, Any]], Awaitable[Any]]

PAGE_SIZE = 1000
MOST_PAGES = 1000
# After this many pages in a row with no new item, the list is taken to be endless. The limit is high because
# a server that filters after paging may send many empty pages before a full one.
_MOST_PAGES_WITHOUT_NEWS = 100


@dataclass(frozen=True)
class PagedEndpoint(Generic[T]):
    """A REST list that comes in pages, and how to read its items."""

    path: str
    # If the reply is an object, the list is under a key that starts with this.
    noun: str
    # The keys whose values together identify an item.
    id_keys: tuple[str, ...]
    convert: Callable[[Any], T]
    # A further such key, which an item may lack.
    optional_key: str = ""

    def page(self, reply: Any) -> dict[str, T]:
        """Return the items in one reply, by their id."""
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
        """Yield the list a page at a time, with no item twice. Raise `NoAnswer` if the pages never end."""
        seen: set[str] = set()
        tokens: set[str] = set()
        pages_without_news, reply = 0, await fetch(query)
        while token := self._next_token(reply):
            is_too_long = len(tokens) + 1 >= MOST_PAGES or pages_without_news >= _MOST_PAGES_WITHOUT_NEWS
            if token in tokens or is_too_long:
                raise rest.unreadable(f"the pages of {self.path} never end", self.path)
            tokens.add(token)
            new = _unseen(self.page(reply), seen)
            yield new
            pages_without_news = 0 if new else pages_without_news + 1
            reply = await fetch({**query, "pageToken": token})
        yield _unseen(self.page(reply), seen)


def _unseen(items: dict[str, T], seen: set[str]) -> list[T]:
    """Return the items whose ids are not in `seen`, and add those ids to it."""
    new = [item for id_, item in items.items() if id_ not in seen]
    seen.update(items)
    return new
