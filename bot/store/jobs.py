"""Durable jobs, on DBOS.

A job is a name and an id. Its handler reads the row and does whatever is still to do, so it may run any
number of times, and it keeps no steps that a later version of the code would have to replay. Jobs only wake
rows up: `worker/sweep.py` replaces any that is lost.
"""

import asyncio
import logging
import secrets
import threading
import time
from collections.abc import Awaitable, Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any

import sqlalchemy as sa
import structlog
from dbos import DBOS, DBOSClient, EnqueueOptions
from dbos import error as dbos_errors

from bot.clock import pauses
from bot.store import dbos_private
from bot.store.engine import UNAVAILABLE, cause_of

log = structlog.get_logger()

# These three are stored with every pending job. If one changed, the jobs of earlier releases would never run.
_APPLICATION = "ispring-bot"
_VERSION = "1"
_QUEUE = "jobs"

# Polling can be rare: each commit wakes the queue, and the sweep does so for jobs that nobody has started.
_POLL_SECONDS = 20
# While more than _CROWD people wait for an ack, new jobs are not started, so that the acks go first.
_CROWD = 8
# The longest that jobs are put off for that: the time that Slack allows for an ack.
_GIVE_WAY_SECONDS = 3
# The seconds before a job runs again after the database has failed.
_DATABASE_PAUSE = 2
# DBOS may write one line to the log this often.
_COMPLAIN_EVERY_SECONDS = 30


class Job(StrEnum):
    """The kinds of job: send a request's items, post its messages, preview an upload, send an alert."""

    CARRY_OUT = "provision"
    ANNOUNCE = "announce"
    PREVIEW = "preview"
    ALERT = "alert"


Handler = Callable[[str], Awaitable[None]]


@dataclass(frozen=True, slots=True)
class Unfinished:
    """A job that DBOS has on record as waiting or running."""

    workflow_id: str
    job: str
    id: str
    # None until a replica has started it.
    replica: str | None


class Jobs:
    """The job queue, and the jobs that run in this process."""

    def __init__(self, url: str, reading: sa.Engine, writing: sa.Engine) -> None:
        # This process's name among the replicas.
        self.replica = secrets.token_hex(6)
        self._url, self._engine, self._is_postgresql = url, writing, url.startswith("postgresql")
        self._reader, self._writer = (
            DBOSClient(
                system_database_engine=engine,
                application_name=_APPLICATION,
                lazy=True,
                retry_connection_errors=False,
            )
            for engine in (reading, writing)
        )
        # The task of each job that runs in this process, with its workflow id.
        self._running: dict[asyncio.Task[Any], str | None] = {}
        # The workflow ids of jobs that DBOS had assigned to this process, and that were cancelled as lost
        # before they began. See `abandon`.
        self._abandoned: set[str] = set()
        self._is_launched = False
        self._people_waiting = 0
        # While a wake-up is put off for a crowd: the latest moment for it.
        self._wake_by: float | None = None
        self._usual_hook = threading.excepthook

    def migrate(self) -> None:
        if self._is_postgresql:
            dbos_private.migrate_postgresql(self._url)
        else:
            DBOS.migrate(self._url)

    async def start(self, handlers: Mapping[Job, Handler]) -> None:
        """Start running jobs in this process."""
        # A logger with no handler would get DBOS's own, which bypasses our log format.
        logging.getLogger("dbos").handlers = [logging.NullHandler()]
        logging.getLogger("dbos").filters = [_OneLineNowAndThen()]
        threading.excepthook = self._on_thread_error
        # Register the queue before the launch, or the first job would wait a second for DBOS to notice it.
        await self._writer.register_queue_async(_QUEUE, polling_interval_sec=_POLL_SECONDS)
        dbos = DBOS(
            config={
                "name": _APPLICATION,
                "system_database_url": self._url,
                # On PostgreSQL, DBOS uses our engine, which notices a server that has gone silent. On SQLite
                # it makes its own, since ours would take the write lock for every read.
                "system_database_engine": self._engine if self._is_postgresql else None,
                "application_version": _VERSION,
                "executor_id": self.replica,
                "log_level": "WARNING",
                "run_migrations": False,
                "use_listen_notify": False,
                # We use no notifications. But DBOS cannot stop until its next poll for them, so poll often.
                "notification_listener_polling_interval_sec": 0.1,
                "sys_db_pool_size": 4,
                "max_executor_threads": 4,
            }
        )
        for job, handler in handlers.items():
            DBOS.workflow(name=job.value, max_recovery_attempts=None)(self._workflow(job, handler))
        DBOS.launch()
        dbos_private.stop_retrying_in_outages(dbos)
        self._is_launched = True
        self.wake()

    async def stop(self) -> None:
        """Cancel the jobs that run here. The sweep of the next replica to run will start them again."""
        self._is_launched = False
        logging.getLogger("dbos").setLevel(logging.CRITICAL)  # It reports each interrupted job as a fault.
        loop = asyncio.get_running_loop()
        self._cancel_running()
        # DBOS has made its thread pool the loop's default, and `destroy` shuts that pool down. So call it in
        # a thread of our own, and give the loop a new default afterwards.
        with ThreadPoolExecutor(1) as thread:
            await loop.run_in_executor(thread, lambda: DBOS.destroy(destroy_registry=True))
        loop.set_default_executor(ThreadPoolExecutor())
        threading.excepthook = self._usual_hook
        self._cancel_running()  # Those that DBOS started while it was shutting down.
        await asyncio.gather(*self._running, return_exceptions=True)

    def enqueue(self, connection: sa.Connection, job: Job, id_: str) -> None:
        """Add the job in the caller's transaction, unless the same one is already waiting or running.

        A running job finds the new work itself. If it was just ending, the next sweep does.
        """
        options: EnqueueOptions = {
            "workflow_name": job.value,
            "queue_name": _QUEUE,
            "app_version": _VERSION,
            "deduplication_id": f"{job.value} {id_}",
        }
        # The savepoint keeps a duplicate from aborting the whole transaction on PostgreSQL.
        with suppress(dbos_errors.DBOSQueueDeduplicatedError), connection.begin_nested():
            self._writer.enqueue_in_transaction(connection, options, id_)

    def wake(self) -> None:
        """Start what has been enqueued, without waiting for the next poll."""
        now = time.monotonic()
        if self._wake_by is None:
            self._wake_by = now + _GIVE_WAY_SECONDS
        if self._people_waiting > _CROWD and now < self._wake_by:
            return  # `someone_waits` tries again after each ack.
        self._wake_by = None
        if self._is_launched:
            DBOS.wake_queue(_QUEUE)

    @contextmanager
    def someone_waits(self) -> Iterator[None]:
        """Count a person who waits for an ack, so that jobs give way when there are many.

        Without this, the jobs of 200 forms sent at once make the last acks miss Slack's 3 s on PostgreSQL.
        """
        self._people_waiting += 1
        try:
            yield
        finally:
            self._people_waiting -= 1
            if self._wake_by:
                self.wake()

    @property
    def running_here(self) -> set[str | None]:
        """The workflow ids of the jobs that this process is at work on."""
        return set(self._running.values())

    async def unfinished(self) -> list[Unfinished]:
        found = await self._reader.list_workflows_async(status=["ENQUEUED", "PENDING"], load_output=False)
        return [
            Unfinished(
                each.workflow_id,
                each.name,
                each.input["args"][0] if each.input else "",
                each.executor_id if each.status == "PENDING" else None,
            )
            for each in found
        ]

    async def abandon(self, jobs: list[Unfinished]) -> None:
        """Mark jobs that nobody runs as cancelled, so that they can be enqueued again."""
        # If DBOS was only slow, it may still start one that it had assigned to this process. Remember those,
        # so that such a job ends at once and does not run beside its replacement.
        self._abandoned.update(each.workflow_id for each in jobs if each.replica == self.replica)
        await self._writer.cancel_workflows_async([each.workflow_id for each in jobs])

    async def forget_finished(self, before: float) -> None:
        until = datetime.fromtimestamp(before, UTC).isoformat()
        while finished := await self._reader.list_workflows_async(
            status=["SUCCESS", "ERROR", "CANCELLED"],
            end_time=until,
            limit=500,
            load_input=False,
            load_output=False,
        ):
            await self._writer.delete_workflows_async([job.workflow_id for job in finished])

    def _workflow(self, job: Job, handler: Handler) -> Handler:
        """Return the function for DBOS to run: the handler, recorded in `_running` and retried on errors."""

        async def run(id_: str) -> None:
            if DBOS.workflow_id in self._abandoned:
                return
            task = asyncio.current_task()
            assert task
            self._running[task] = DBOS.workflow_id
            task.add_done_callback(self._running.pop)
            with structlog.contextvars.bound_contextvars(job=job.value, request=id_.partition(":")[0]):
                await _until_done(handler, id_)

        run.__qualname__ = job.value  # DBOS tells workflows apart by this name too.
        return run

    def _cancel_running(self) -> None:
        for task in self._running:
            task.cancel()

    def _on_thread_error(self, death: threading.ExceptHookArgs) -> None:
        """Log one line if an outage ends the queue's thread. DBOS starts another."""
        if isinstance(death.exc_value, UNAVAILABLE):
            log.warning(
                "the queue cannot use the database, and will restart", cause=cause_of(death.exc_value)
            )
        else:
            self._usual_hook(death)


class _OneLineNowAndThen(logging.Filter):
    """Shortens and thins out DBOS's log, which in an outage has a traceback for every poll."""

    _quiet_until = 0.0

    def filter(self, record: logging.LogRecord) -> bool:
        if time.monotonic() < self._quiet_until:
            return False
        self._quiet_until = time.monotonic() + _COMPLAIN_EVERY_SECONDS
        cause = cause_of(record.exc_info[1]) if record.exc_info and record.exc_info[1] else ""
        record.msg = f"{record.getMessage()} {cause}".strip().partition("\n")[0]
        record.args = record.exc_info = None
        return True


async def _until_done(handler: Handler, id_: str) -> None:
    """Run a handler until it succeeds. The sweep would restart it too, but with no growing pause."""
    growing = pauses(1, 60)
    while True:
        try:
            return await handler(id_)
        except UNAVAILABLE as error:
            log.warning("a job cannot use the database, and will run again", cause=cause_of(error))
            await asyncio.sleep(_DATABASE_PAUSE)
        except Exception:
            log.exception("job failed, and will run again")
            await asyncio.sleep(next(growing))
