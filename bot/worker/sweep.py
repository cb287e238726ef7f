"""The sweep: a job for whatever is due and has no live one. So losing every job loses nothing."""

import time

import sqlalchemy as sa

from bot.services import Services
from bot.store import alerts, items, queries, records, requests, uploads
from bot.store.database import Transaction
from bot.store.jobs import Job, Unfinished

TICK_SECONDS = 5
# Work is woken this long before it is due. A job whose next work is further off than that ends.
AHEAD_SECONDS = 2 * TICK_SECONDS


class Sweep:
    def __init__(self, services: Services) -> None:
        self._db, self._clock = services.db, services.clock
        self._missed_since: dict[str, float] = {}

    async def run(self) -> None:
        # Rows, then jobs, then replicas: whatever starts in between is then not taken for lost.
        owed, has_orphans = await self._db.read(_owed, self._clock.now() + AHEAD_SECONDS)
        if lost := owed - await self._live_jobs():
            # A job that skips the queue starts a moment after its commit, and before a later write returns.
            await self._db.write(lambda _: None)
            lost -= {(each.job, each.id) for each in self._db.jobs.here.values()}
        if lost or has_orphans:
            await self._db.write(_start, lost)

    async def _live_jobs(self) -> set[tuple[str, str]]:
        jobs = self._db.jobs
        unfinished = await jobs.unfinished()
        dead = self._dead(unfinished, set(await self._db.read(records.heartbeats))) if unfinished else []
        if dead:
            await jobs.abandon(dead)
        if any(each.replica is None for each in unfinished):
            jobs.wake()
        return {(each.job, each.id) for each in {*unfinished, *jobs.here.values()} - set(dead)}

    def _dead(self, unfinished: list[Unfinished], alive: set[str]) -> list[Unfinished]:
        jobs, now = self._db.jobs, time.monotonic()
        elsewhere = [each for each in unfinished if each.replica and each.key not in jobs.here]
        # One of ours that does not run here is just starting or ending, unless it stays that way.
        self._missed_since = {
            each.key: self._missed_since.get(each.key, now)
            for each in elsewhere
            if each.replica == jobs.replica
        }
        return [
            each
            for each in elsewhere
            if each.replica not in alive or now - self._missed_since.get(each.key, now) > TICK_SECONDS
        ]


def _owed(connection: sa.Connection, by: float) -> tuple[set[tuple[Job, str]], bool]:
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
