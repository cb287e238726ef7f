"""Handing back to the system what a large import has left in use. Only Linux with glibc needs it."""

import asyncio
import ctypes
import gc
import mmap
import sys
from contextlib import suppress
from pathlib import Path

from bot.store.database import Database

_M_ARENA_MAX = -8
_MANY_BYTES, _MANY_OBJECTS = 15_000_000, 50_000


def share_one_heap() -> None:
    """Before any thread starts. With a heap for each, what is free at its top could not be handed back."""
    if _resident_bytes():
        with suppress(AttributeError):
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


class Memory:
    def __init__(self, db: Database) -> None:
        self._db = db
        self._bytes, self._objects = _resident_bytes(), sys.getallocatedblocks()

    async def hand_back(self) -> None:
        has_grown = _resident_bytes() > self._bytes + _MANY_BYTES
        has_let_go = sys.getallocatedblocks() < self._objects - _MANY_OBJECTS
        if self._db.jobs.here or not self._bytes or not (has_grown or has_let_go):
            return
        await asyncio.to_thread(self._db.renew_connections)
        gc.collect()
        with suppress(AttributeError):
            ctypes.CDLL(None).malloc_trim(0)
        self._bytes, self._objects = _resident_bytes(), sys.getallocatedblocks()


def _resident_bytes() -> int:
    try:
        return int(Path("/proc/self/statm").read_text().split()[1]) * mmap.PAGESIZE
    except OSError:
        return 0
