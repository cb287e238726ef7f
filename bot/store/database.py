"""Transactions, run off the event loop."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Concatenate, ParamSpec, TypeVar

import sqlalchemy as sa

from bot.clock import Clock
from bot.store.engine import migrate, open_engine, sqlite_path
from bot.store.jobs import Job, Jobs

P = ParamSpec("P")
T = TypeVar("T")


@dataclass
class Transaction:
    connection: sa.Connection
    now: float
    jobs: list[tuple[Job, str]] = field(default_factory=list)

    def enqueue(self, job: Job, id_: str) -> None:
        """The job exists if, and only if, this transaction commits."""
        if (job, id_) not in self.jobs:
            self.jobs.append((job, id_))


class Database:
    def __init__(self, url: str, clock: Clock) -> None:
        self._clock = clock
        self._reading, self._writing = open_engine(url), open_engine(url, writing=True)
        self._readers = ThreadPoolExecutor(2, "db-read")
        # SQLite takes one writer at a time, and a queue is quicker than its sleeping on a lock.
        self._writers = ThreadPoolExecutor(1 if sqlite_path(url) else 4, "db-write")
        self.jobs = Jobs(url, self._writing)

    def migrate(self) -> None:
        migrate(self._writing)

    def close(self) -> None:
        for pool in (self._readers, self._writers):
            pool.shutdown(cancel_futures=True)
        self._reading.dispose()
        self._writing.dispose()

    async def read(
        self, query: Callable[Concatenate[sa.Connection, P], T], /, *args: P.args, **kwargs: P.kwargs
    ) -> T:
        def run() -> T:
            with self._reading.connect() as connection:
                return query(connection, *args, **kwargs)

        return await asyncio.wrap_future(self._readers.submit(run))

    async def write(
        self, change: Callable[Concatenate[Transaction, P], T], /, *args: P.args, **kwargs: P.kwargs
    ) -> T:
        """Run `change` in one transaction. A lost race runs it again, so it must touch nothing else."""
        abandoned = threading.Event()

        def attempt() -> T:
            with self._writing.begin() as connection:
                transaction = Transaction(connection, self._clock.now())
                result = change(transaction, *args, **kwargs)
                for job, id_ in transaction.jobs:
                    self.jobs.enqueue(connection, job, id_)
                # Whoever gave up waiting has told the user that it failed.
                if abandoned.is_set():
                    raise TimeoutError
            if transaction.jobs:
                self.jobs.wake()
            return result

        def run() -> T:
            for _ in range(3):
                try:
                    return attempt()
                except sa.exc.DBAPIError as error:
                    if not _lost_a_race(error):
                        raise
            return attempt()

        try:
            return await asyncio.wrap_future(self._writers.submit(run))
        except asyncio.CancelledError:
            abandoned.set()
            raise


def _lost_a_race(error: sa.exc.DBAPIError) -> bool:
    """PostgreSQL's unique violation or deadlock. The next attempt sees what the winner wrote."""
    return getattr(error.orig, "sqlstate", None) in ("23505", "40P01")
