"""The heartbeat: how this process tells the other replicas that it lives, and finds that one has died.

Silence is timed by the monotonic clock, and only while this replica is itself in touch with the database.
So neither an outage of the database nor a wrong clock makes a live replica look dead.
"""

import asyncio
import time

import sqlalchemy as sa
import structlog

from bot.store import engine, records
from bot.store.database import Database

log = structlog.get_logger()

# The most seconds between two heartbeats.
_LONGEST_TICK = 5


class Replica:
    """This process, as one of the copies of the bot that share a database."""

    def __init__(self, db: Database, takeover_seconds: float) -> None:
        self.id, self._db, self._takeover_seconds = db.jobs.replica, db, takeover_seconds
        self.tick = min(_LONGEST_TICK, takeover_seconds / 4)
        # An epoch is a stretch of time with no gap in our heartbeat. After a gap, the others may have taken
        # this replica for dead and taken over its work, so a new epoch begins.
        self._epoch = 0
        self._beat_at = float("-inf")
        self._has_beaten = asyncio.Event()
        # For each other replica, its last beat and when we first saw that.
        self._seen: dict[str, tuple[float, float]] = {}

    async def epoch(self) -> int:
        """Wait until this replica's heartbeat is fresh, and return its epoch for `is_still_in`."""
        while not self._is_in_touch:
            self._has_beaten.clear()
            await self._has_beaten.wait()
        return self._epoch

    def is_still_in(self, epoch: int) -> bool:
        """Whether no other replica can have taken over this one's work since that epoch began."""
        return self._is_in_touch and epoch == self._epoch

    async def beat(self) -> None:
        """Record a heartbeat, and count as dead the replicas whose own has stopped."""
        started = time.monotonic()
        try:
            beats = await self._db.write(records.beat, self.id)
        except (sa.exc.DBAPIError, sa.exc.TimeoutError) as error:
            log.warning(
                "the database cannot be written; nothing is sent meanwhile", cause=engine.cause_of(error)
            )
            self._seen.clear()
            return
        was_on_record = beats.pop(self.id, None) is not None
        if not was_on_record or not self._is_in_touch:
            self._epoch += 1
        now = time.monotonic()
        # If this beat was late, the others may have been held up too, so time their silence afresh.
        if now - self._beat_at > self._takeover_seconds * 3 / 4:
            self._seen.clear()
        self._beat_at = started
        self._has_beaten.set()
        await self._take_over_from_the_silent(beats, now)

    async def _take_over_from_the_silent(self, beats: dict[str, float], now: float) -> None:
        """Remove the replicas whose heartbeat has stood still for too long. The sweep restarts their jobs."""
        unchanged = {
            id_: (beat, since) for id_, (beat, since) in self._seen.items() if beats.get(id_) == beat
        }
        self._seen = {id_: unchanged.get(id_, (beat, now)) for id_, beat in beats.items()}
        silent = {
            id_: beat for id_, (beat, since) in self._seen.items() if now - since >= self._takeover_seconds
        }
        if silent:
            log.info("taking over from silent replicas", replicas=sorted(silent))
            await self._db.write(records.forget_silent_replicas, silent)

    @property
    def _is_in_touch(self) -> bool:
        """Whether our last heartbeat is so recent that no other replica can count this one as dead."""
        return time.monotonic() - self._beat_at < self._takeover_seconds
