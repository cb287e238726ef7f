"""Handing back to the system the memory that a large import has left in use."""

import asyncio
import ctypes
import gc
import sys
import time
from contextlib import suppress

from bot.store.database import Database

_M_ARENA_MAX = -8
# Of the processor's time, between two looks.
_BUSY_SECONDS = 0.5


def share_one_heap() -> None:
    """Before any thread starts. With a heap for each, what is free at its top could not be handed back."""
    _call_glibc("mallopt", _M_ARENA_MAX, 1)


class Memory:
    def __init__(self, db: Database) -> None:
        self._db, self._worked, self._was_busy = db, time.process_time(), False

    async def hand_back(self) -> None:
        """Once, when a busy time has ended."""
        before, self._worked = self._worked, time.process_time()
        was_busy, self._was_busy = self._was_busy, self._worked - before > _BUSY_SECONDS
        if was_busy and not self._was_busy:
            await asyncio.to_thread(self._db.renew_connections)
            gc.collect()
            _call_glibc("malloc_trim", 0)


def _call_glibc(function: str, *arguments: int) -> None:
    if sys.platform == "linux":
        with suppress(AttributeError):  # Another C library.
            getattr(ctypes.CDLL(None), function)(*arguments)
