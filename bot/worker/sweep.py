"""The sweep: it starts a job for whatever is due and has no live one. So losing every job loses nothing."""

import time

import sqlalchemy as sa

from bot.services import Services
from bot.store import alerts, items, queries, records, requests, uploads
from bot.store.database import Transaction
from bot.store.jobs import Job, Unfinished

TICK_SECONDS = 5
# The sweep starts a job this long before its work is due, so that the work is not late. A job waits for work
# that is as near as this. If its next work is further off, it ends.
AHEAD_SECONDS = 2 * TICK_SECONDS


class Sweep:
    def __init__(self, services: Services) -> None:
        self._db, self._jobs, self._clock = services.db, services.db.jobs, services.clock
        # The jobs that DBOS lists as running in this process, but that do not: since when, by workflow id.
        self._absent_since: dict[str, float] = {}

    async def run(self) -> None:
        # Keep this order: the rows, then the jobs, then the replicas. A job or a replica that starts between
        # two reads is then seen by the later one, and is not mistaken for lost.
        needed, has_orphans = await self._db.read(_jobs_needed, self._clock.now() + AHEAD_SECONDS)
        unfinished = await self._jobs.unfinished()
        if dead := await self._dead(unfinished):
            # DBOS's own recovery would run them again as they are. But a replica that was only frozen still
            # runs its copy, and only a new job makes that one stop posting: see `replace_announcer`.
            await self._jobs.abandon(dead)
        # A replica wakes the queue after it has enqueued a job. If it died just then, nobody has started it.
        if any(each.replica is None for each in unfinished):
            self._jobs.wake()
        lost = needed - {(each.job, each.id) for each in set(unfinished).difference(dead)}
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


def _jobs_needed(connection: sa.Connection, by: float) -> tuple[set[tuple[Job, str]], bool]:
    """Return the jobs that the rows call for, and whether a dead replica has left a call unanswered."""
    ids = {
        Job.CARRY_OUT: queries.due_by(connection, by),
        Job.ANNOUNCE: [requests.announce_job(*each) for each in queries.announcers(connection).items()],
        Job.PREVIEW: uploads.awaiting_preview(connection),
        Job.ALERT: list(alerts.unsent(connection)),
    }
    return {(job, id_) for job in ids for id_ in ids[job]}, items.has_orphans(connection)


def _start(tx: Transaction, lost: set[tuple[Job, str]]) -> None:
    """Enqueue the lost jobs again, and wake the items whose call a dead replica made."""
    for job, id_ in sorted(lost):
        if job is Job.ANNOUNCE:
            requests.replace_announcer(tx, *requests.read_announce_job(id_))
        else:
            tx.enqueue(job, id_)
    items.wake_orphans(tx)
