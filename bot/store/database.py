"""Transactions, run off the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from queue import Empty, SimpleQueue
from typing import Any, Concatenate, ParamSpec, TypeVar
from weakref import WeakValueDictionary

import sqlalchemy as sa
import structlog

from bot.clock import Clock, pauses
from bot.store.engine import cause_of, migrate, open_engine, sqlite_path
from bot.store.jobs import Job, Jobs

log = structlog.get_logger()

P = ParamSpec("P")
T = TypeVar("T")

_ATTEMPTS = 4


@dataclass
class Transaction:
    connection: sa.Connection
    now: float
    jobs: list[tuple[Job, str]] = field(default_factory=list)
    urgent_jobs: list[tuple[Job, str]] = field(default_factory=list)
    revised: set[str] = field(default_factory=set)

    def enqueue(self, job: Job, id_: str) -> None:
        """The job exists if, and only if, this transaction commits."""
        if (job, id_) not in self.jobs:
            self.jobs.append((job, id_))

    def start(self, job: Job, id_: str) -> None:
        """Like `enqueue`, but here and at once, where that is safe. After a crash the sweep steps in."""
        self.urgent_jobs.append((job, id_))


@dataclass
class _Write:
    change: Callable[[Transaction], Any]
    outcome: asyncio.Future[Any]
    result: Any = None
    error: Exception | None = None
    transaction: Transaction | None = None


class Database:
    def __init__(self, url: str, clock: Clock) -> None:
        self._clock = clock
        self._reading, self._writing = open_engine(url), open_engine(url, writing=True)
        self._readers = ThreadPoolExecutor(2, "db-read")
        # SQLite takes one writer at a time, so writes queue here, and those that wait share one commit.
        threads, self._most_a_commit = (1, 25) if sqlite_path(url) else (4, 1)
        self._writers = ThreadPoolExecutor(threads, "db-write")
        self._waiting: SimpleQueue[_Write] = SimpleQueue()
        self._signals: WeakValueDictionary[str, asyncio.Event] = WeakValueDictionary()
        self._url = url
        self.jobs = Jobs(url, self._reading, self._writing)
        # How many writes are waiting for the database to work again.
        self.stuck = 0

    def migrate(self) -> None:
        migrate(self._url)
        self.jobs.migrate()

    def close(self) -> None:
        for pool in (self._readers, self._writers):
            pool.shutdown(cancel_futures=True)
        self.renew_connections()

    def renew_connections(self) -> None:
        """A connection keeps its last statements with their values, which may be a whole upload."""
        # The pools stay, so that a connection that is in use has one to return to.
        self._reading.pool.dispose()
        self._writing.pool.dispose()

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
        """Run `change` as a whole or not at all. A lost race runs it again, so it must touch nothing else."""
        loop = asyncio.get_running_loop()
        outcome: asyncio.Future[T] = loop.create_future()
        self._waiting.put(_Write(lambda tx: change(tx, *args, **kwargs), outcome))
        self._writers.submit(self._write_waiting, loop)
        return await outcome

    async def write_until_stored(
        self, change: Callable[Concatenate[Transaction, P], T], /, *args: P.args, **kwargs: P.kwargs
    ) -> T:
        """Write what cannot be found out again, such as a posted message, however long that takes."""
        for pause in pauses(0.2, 2):
            try:
                return await self.write(change, *args, **kwargs)
            except (sa.exc.DBAPIError, sa.exc.TimeoutError) as error:
                log.warning("the database cannot be written, and will be tried again", cause=cause_of(error))
            self.stuck += 1
            try:
                await asyncio.sleep(pause)
            finally:
                self.stuck -= 1
        raise AssertionError

    def signal_for(self, request_id: str) -> asyncio.Event:
        """Set whenever this process revises the request."""
        return self._signals.setdefault(request_id, asyncio.Event())

    def _write_waiting(self, loop: asyncio.AbstractEventLoop) -> None:
        batch: list[_Write] = []
        with suppress(Empty):
            while len(batch) < self._most_a_commit:
                if not (write := self._waiting.get_nowait()).outcome.cancelled():
                    batch.append(write)
        if batch:
            self._commit(batch)
            loop.call_soon_threadsafe(self._report, batch)

    def _commit(self, batch: list[_Write]) -> None:
        """If one of several fails, each is run again alone, so that nobody shares another's failure."""
        for _ in range(_ATTEMPTS):
            try:
                with self._writing.begin() as connection:
                    for write in batch:
                        self._apply(connection, write)
                    # Whoever gave up waiting has told the user that it failed.
                    if any(write.outcome.cancelled() for write in batch):
                        raise TimeoutError
                return
            except Exception as error:
                if len(batch) > 1:
                    for write in batch:
                        self._commit([write])
                    return
                batch[0].error = error
                if not _lost_a_race(error):
                    return

    def _apply(self, connection: sa.Connection, write: _Write) -> None:
        write.transaction, write.error = Transaction(connection, self._clock.now()), None
        write.result = write.change(write.transaction)
        for job, id_ in write.transaction.urgent_jobs:
            if not self.jobs.may_run_here(job):
                write.transaction.enqueue(job, id_)
        for job, id_ in write.transaction.jobs:
            self.jobs.enqueue(connection, job, id_)

    def _report(self, batch: list[_Write]) -> None:
        for write in batch:
            if not write.outcome.cancelled():
                if write.error:
                    write.outcome.set_exception(write.error)
                else:
                    write.outcome.set_result(write.result)
        for done in (write.transaction for write in batch if write.transaction and not write.error):
            for job, id_ in done.urgent_jobs:
                if self.jobs.may_run_here(job):
                    self.jobs.run_here(job, id_)
            if done.jobs:
                self.jobs.wake()
            for signal in filter(None, map(self._signals.get, done.revised)):
                signal.set()


def _lost_a_race(error: Exception) -> bool:
    """PostgreSQL's unique violation or deadlock. The next attempt sees what the winner wrote."""
    return isinstance(error, sa.exc.DBAPIError) and getattr(error.orig, "sqlstate", None) in (
        "23505",
        "40P01",
    )
