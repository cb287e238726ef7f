"""The sweep: it starts a job for whatever is due and has no live one. So losing every job loses nothing."""

import time

import sqlalchemy as sa

from bot.services import Services
from bot.store import alerts, items, queries, records, requests, uploads
from bot.store.database import Transaction
from bot.store.jobs import Job, Unfinished

TICK_SECONDS = 5
# Work gets its job this long before it is due. A job whose next work is further off than that ends.
AHEAD_SECONDS = 2 * TICK_SECONDS


class Sweep:
    def __init__(self, services: Services) -> None:
        self._db, self._jobs, self._clock = services.db, services.db.jobs, services.clock
        # Since when each job has been on record as ours without running here.
        self._absent_since: dict[str, float] = {}

    async def run(self) -> None:
        # Read the rows, then the jobs, then the replicas. Whatever starts in between then does not look lost.
        owed, has_orphans = await self._db.read(_owed, self._clock.now() + AHEAD_SECONDS)
        unfinished = await self._jobs.unfinished()
        if dead := await self._dead(unfinished):
            # DBOS's own recovery would run them again as they are. But a replica that was only frozen still
            # runs its copy, and only a new job makes that one stop posting: see `replace_announcer`.
            await self._jobs.abandon(dead)
        if any(each.replica is None for each in unfinished):  # Their replica may have died before it woke up.
            self._jobs.wake()
        lost = owed - {(each.job, each.id) for each in set(unfinished).difference(dead)}
        if lost or has_orphans:
            await self._db.write(_start, lost)

    async def _dead(self, unfinished: list[Unfinished]) -> list[Unfinished]:
        """Return the jobs that are on record as running, but that no live replica runs."""
        alive = await self._db.read(records.heartbeats) if unfinished else {}
        here, now = self._jobs.running_here, time.monotonic()
        not_here = [each for each in unfinished if each.replica and each.workflow_id not in here]
        # One of ours that does not run here may be just starting or ending. If it stays so, DBOS has lost it.
        self._absent_since = {
            each.workflow_id: self._absent_since.get(each.workflow_id, now)
            for each in not_here
            if each.replica == self._jobs.replica
        }
        return [
            each
            for each in not_here
            if each.replica not in alive or now - self._absent_since.get(each.workflow_id, now) > TICK_SECONDS
        ]


def _owed(connection: sa.Connection, by: float) -> tuple[set[tuple[Job, str]], bool]:
    """Return the jobs that the rows call for, and whether a dead replica has left a call unanswered."""
    ids = {
        Job.CARRY_OUT: queries.due_by(connection, by),
        Job.ANNOUNCE: [requests.announce_job(*each) for each in queries.announcers(connection).items()],
        Job.PREVIEW: uploads.owed(connection),
        Job.ALERT: list(alerts.owed(connection)),
    }
    return {(job, id_) for job in ids for id_ in ids[job]}, items.has_orphans(connection)


def _start(tx: Transaction, lost: set[tuple[Job, str]]) -> None:
    for job, id_ in sorted(lost):
        if job is Job.ANNOUNCE:
            requests.replace_announcer(tx, *requests.read_announce_job(id_))
        else:
            tx.enqueue(job, id_)
    items.wake_orphans(tx)
