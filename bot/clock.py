"""Time, as an object, so that the demo and the tests can run the bot on a clock of their own."""

import asyncio
import time
from collections.abc import Iterator


class Clock:
    def now(self) -> float:
        return time.time()

    async def sleep(self, seconds: float) -> None:
        await asyncio.sleep(seconds)


class Stopwatch:
    """Measures the time since it was made. Setting the clock back does not shorten that time."""

    def __init__(self, clock: Clock) -> None:
        self._clock, self._started_at, self._started = clock, clock.now(), time.monotonic()

    @property
    def seconds(self) -> float:
        # The monotonic clock stands still while a machine is suspended, so take whichever shows more.
        return max(abs(self._clock.now() - self._started_at), time.monotonic() - self._started)


def pauses(first: float, longest: float) -> Iterator[float]:
    """Yield pauses for retrying, each twice the last, up to `longest`."""
    while True:
        yield first
        first = min(longest, first * 2)
