"""A cache of Slack's answers. It saves rate-limited calls, and stands in for Slack during an outage."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from functools import partial
from typing import Generic, TypeVar

from bot.clock import Clock, Stopwatch
from bot.slack.errors import SlackError

T = TypeVar("T")
MINUTE, HOUR = 60, 3600
# How long to wait for Slack when there is an older answer to fall back on.
CALL_SECONDS = 1.2


class Cache(Generic[T]):
    """The values that `fetch` returns, by key. Callers who want the same key at once share one fetch."""

    def __init__(self, fetch: Callable[[str], Awaitable[T]], clock: Clock) -> None:
        self._fetch, self._clock = fetch, clock
        # Each key's value, with a stopwatch that was started at its fetch. `expire` sets that to None.
        self._known: dict[str, tuple[Stopwatch | None, T]] = {}
        self._fetching: dict[str, asyncio.Task[T]] = {}

    async def get(self, key: str, max_age: float = MINUTE, fallback_age: float = HOUR) -> T:
        """Return the key's value, and fetch it first if it is older than `max_age` seconds.

        If Slack fails or is slow, a value up to `fallback_age` seconds old is returned instead.
        """
        return (await self.get_all([key], max_age, fallback_age))[key]

    async def get_all(self, keys: Collection[str], max_age: float, fallback_age: float) -> dict[str, T]:
        if stale := [key for key in keys if self._age(key) >= max_age]:
            await asyncio.gather(*(self._renew(key, fallback_age) for key in stale))
        return {key: self._known[key][1] for key in keys}

    def last(self, key: str) -> T | None:
        """Return the value that was last fetched, however old, or None. It does not call Slack."""
        return self._known[key][1] if key in self._known else None

    def expire(self, key: str) -> None:
        """Make the next `get` ask Slack, with no falling back on the old value."""
        if key in self._known:
            self._known[key] = (None, self._known[key][1])

    def _age(self, key: str) -> float:
        stopwatch = self._known[key][0] if key in self._known else None
        return stopwatch.seconds if stopwatch else float("inf")

    async def _renew(self, key: str, fallback_age: float) -> None:
        """Fetch the key again. Ignore a failure or a delay if the old value is young enough to use."""
        has_fallback = self._age(key) < fallback_age
        if key not in self._fetching:
            self._fetching[key] = asyncio.create_task(self._store(key))
            self._fetching[key].add_done_callback(partial(self._fetched, key))
        try:
            await asyncio.wait_for(
                asyncio.shield(self._fetching[key]), CALL_SECONDS if has_fallback else None
            )
        except (SlackError, TimeoutError):
            if not has_fallback:
                raise

    async def _store(self, key: str) -> T:
        stopwatch = Stopwatch(self._clock)
        value = await self._fetch(key)
        self._known[key] = (stopwatch, value)
        return value

    def _fetched(self, key: str, task: asyncio.Task[T]) -> None:
        del self._fetching[key]
        if not task.cancelled():
            task.exception()  # Retrieve the error, or asyncio logs it when every caller has stopped waiting.
