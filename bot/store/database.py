"""Transactions, run in threads so that they do not block the event loop."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Concatenate, ParamSpec, TypeVar
from weakref import WeakValueDictionary

import sqlalchemy as sa
import structlog

from bot.clock import Clock, pauses
from bot.store.engine import cause_of, migrate, open_engine, sqlite_path
from bot.store.jobs import Job, Jobs

log = structlog.get_logger()

P = ParamSpec("P")
T = TypeVar("T")

_RETRIES_AFTER_A_RACE = 3
_UNIQUE_VIOLATION, _DEADLOCK = "23505", "40P01"


@dataclass
class Transaction:
    """An open transaction, with the time at which it began and what is to follow when it commits."""

    connection: sa.Connection
    now: float
    # The jobs to enqueue, each with the id of what it works on.
    jobs: set[tuple[Job, str]] = field(default_factory=set)
    # The ids of the requests whose messages must be drawn again.
    to_redraw: set[str] = field(default_factory=set)

    def enqueue(self, job: Job, id_: str) -> None:
        """Start a job if, and only if, this transaction commits."""
        self.jobs.add((job, id_))


class Database:
    """The bot's database. `read` and `write` run a plain function in a thread, and give it a connection."""

    def __init__(self, url: str, clock: Clock) -> None:
        self._url, self._clock = url, clock
        self._reading, self._writing = open_engine(url), open_engine(url, writing=True)
        self._readers = ThreadPoolExecutor(2, "db-read")
        # SQLite takes one writer at a time, so its writes wait their turn here.
        self._writers = ThreadPoolExecutor(1 if sqlite_path(url) else 4, "db-write")
        self._signals: WeakValueDictionary[str, asyncio.Event] = WeakValueDictionary()
        self.jobs = Jobs(url, self._reading, self._writing)
        # How many writes are waiting for the database to work again.
        self.stuck = 0

    def migrate(self) -> None:
        migrate(self._url)
        self.jobs.migrate()

    def close(self) -> None:
        for pool in (self._readers, self._writers):
            pool.shutdown(cancel_futures=True)
        for engine in (self._reading, self._writing):
            engine.dispose()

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
        """Run `change` in one transaction, and return its result.

        After a clash with another transaction it is run again, so it must change nothing but the database.
        """
        loop, given_up = asyncio.get_running_loop(), threading.Event()

        def run() -> T:
            with self._writing.begin() as connection:
                tx = Transaction(connection, self._clock.now())
                result = change(tx, *args, **kwargs)
                for job, id_ in sorted(tx.jobs):
                    self.jobs.enqueue(connection, job, id_)
                if given_up.is_set():  # The caller has told the user that it failed, so roll back.
                    raise TimeoutError
            loop.call_soon_threadsafe(self._after_commit, tx)
            return result

        try:
            return await asyncio.wrap_future(self._writers.submit(_retrying_races, run))
        except asyncio.CancelledError:
            given_up.set()
            raise

    async def write_until_stored(
        self, change: Callable[Concatenate[Transaction, P], T], /, *args: P.args, **kwargs: P.kwargs
    ) -> T:
        """Do as `write` does, but keep trying while the database is down.

        Use it for what could not be found out a second time, such as where a message was just posted.
        """
        growing = pauses(0.2, 2)
        while True:
            try:
                return await self.write(change, *args, **kwargs)
            except (sa.exc.DBAPIError, sa.exc.TimeoutError) as error:
                log.warning("the database cannot be written, and will be tried again", cause=cause_of(error))
            self.stuck += 1
            try:
                await asyncio.sleep(next(growing))
            finally:
                self.stuck -= 1

    def signal_for(self, request_id: str) -> asyncio.Event:
        """Return an event that is set whenever this process commits a change that redraws the request."""
        return self._signals.setdefault(request_id, asyncio.Event())

    def _after_commit(self, tx: Transaction) -> None:
        if tx.jobs:
            self.jobs.wake()
        for request_id in tx.to_redraw:
            if signal := self._signals.get(request_id):
                signal.set()


def _retrying_races(transaction: Callable[[], T]) -> T:
    """Run a transaction again if it lost a race on PostgreSQL. It then sees what the winner wrote."""
    for _ in range(_RETRIES_AFTER_A_RACE):
        try:
            return transaction()
        except sa.exc.DBAPIError as error:
            if getattr(error.orig, "sqlstate", None) not in (_UNIQUE_VIOLATION, _DEADLOCK):
                raise
    return transaction()
