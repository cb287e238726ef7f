"""Splitting a long filter into several calls, and making those side by side."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from typing import Any
from urllib.parse import quote

# Filters travel in the URL, which servers commonly cap at 8 kB.
_MAX_FILTER_CHARACTERS = 6000
_CALLS_AT_ONCE = 8


async def together(*calls: Callable[[], Awaitable[Any]]) -> list[Any]:
    """Run the calls a few at a time, and return their results in order.

    If one fails, its error is raised only after the others have finished, so none is left running.
    """
    if len(calls) == 1:
        return [await calls[0]()]
    slots = asyncio.Semaphore(_CALLS_AT_ONCE)

    async def in_turn(call: Callable[[], Awaitable[Any]]) -> Any:
        async with slots:
            return await call()

    results = await asyncio.gather(*map(in_turn, calls), return_exceptions=True)
    for result in results:
        if isinstance(result, BaseException):
            raise result
    return results


def batches(values: Sequence[str]) -> list[list[str]]:
    """Split a filter's values into lists that each fit into one URL."""
    found: list[list[str]] = []
    room = 0
    for value in values:
        cost = len(quote(value, safe="")) + len("&learnerIds%5B%5D=")
        if cost > room:
            found.append([])
            room = _MAX_FILTER_CHARACTERS
        found[-1].append(value)
        room -= cost
    return found
