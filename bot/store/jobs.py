"""Durable jobs, on DBOS.

A job is a name and an id. Its handler reads the row and does whatever is still to do, so it may run any
number of times, and it keeps no steps that a later version of the code would have to replay. Jobs only wake
rows up: the sweep replaces any that is lost. So a new request's jobs can start without the queue's 20 ms.
"""

import asyncio
import logging
import secrets
import threading
import time
from collections.abc import Awaitable, Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import Context
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any

import sqlalchemy as sa
import structlog
from dbos import DBOS, DBOSClient, _scheduler

from bot.clock import pauses
from bot.store import job_tables
from bot.store.engine import UNAVAILABLE, cause_of

log = structlog.get_logger()

# These three are stored with every pending job. Changing one strands the jobs of earlier releases.
_APPLICATION = "ispring-bot"
_VERSION = "1"
_QUEUE = "jobs"

_CROWD, _GIVE_WAY_SECONDS = 8, 3
_DATABASE_PAUSE, _POLL_SECONDS = 2, 20
_COMPLAIN_EVERY_SECONDS = 30


class Job(StrEnum):
    CARRY_OUT = "provision"
    ANNOUNCE = "announce"
    PREVIEW = "preview"
    ALERT = "alert"


Handler = Callable[[str], Awaitable[None]]


@dataclass(frozen=True, slots=True)
class Unfinished:
    key: str
    job: str
    id: str
    # None until a replica has started it.
    replica: str | None


class _Terse(logging.Filter):
    """DBOS only ever complains of its own records, which the sweep mends, and does so at each poll."""

    _quiet_until = 0.0

    def filter(self, record: logging.LogRecord) -> bool:
        if time.monotonic() < self._quiet_until:
            return False
        self._quiet_until = time.monotonic() + _COMPLAIN_EVERY_SECONDS
        cause = cause_of(record.exc_info[1]) if record.exc_info and record.exc_info[1] else ""
        record.msg = f"{record.getMessage()} {cause}".strip().partition("\n")[0]
        record.args = record.exc_info = None
        return True


class Jobs:
    def __init__(self, url: str, reading: sa.Engine, writing: sa.Engine) -> None:
        self.replica = secrets.token_hex(6)
        # Those at work in this process, by key.
        self.here: dict[str, Unfinished] = {}
        self._url, self._engine, self._is_shared = url, writing, url.startswith("postgresql")
        self._reader, self._client = (
            DBOSClient(
                system_database_engine=engine,
                application_name=_APPLICATION,
                lazy=True,
                retry_connection_errors=False,
            )
            for engine in (reading, writing)
        )
        self._running: set[asyncio.Task[object]] = set()
        self._handlers: Mapping[Job, Handler] = {}
        self._launched = self._waking = False
        self._people_waiting = 0
        self._usual_hook = threading.excepthook

    def migrate(self) -> None:
        if self._is_shared:
            job_tables.migrate(self._url)
        else:
            DBOS.migrate(self._url)

    async def start(self, handlers: Mapping[Job, Handler]) -> None:
        # With a handler of its own, DBOS would not add the one that bypasses our log format.
        logging.getLogger("dbos").handlers = [logging.NullHandler()]
        logging.getLogger("dbos").filters = [_Terse()]
        threading.excepthook = self._on_thread_error
        # Each commit wakes the queue, and so does the sweep for what another replica did not live to start.
        # Before the launch, or the first job would wait a second for DBOS to notice the queue.
        await self._client.register_queue_async(_QUEUE, polling_interval_sec=_POLL_SECONDS)
        dbos = DBOS(
            config={
                "name": _APPLICATION,
                "system_database_url": self._url,
                # Ours notices a silent server. On SQLite it would take the write lock for every read.
                "system_database_engine": self._engine if self._is_shared else None,
                "application_version": _VERSION,
                "executor_id": self.replica,
                "log_level": "WARNING",
                "run_migrations": False,
                "use_listen_notify": False,
                # Nothing uses notifications, but a stop waits for their poll.
                "notification_listener_polling_interval_sec": 0.1,
                "sys_db_pool_size": 4,
                "max_executor_threads": 4,
            }
        )
        self._handlers = handlers
        for job in handlers:
            DBOS.workflow(name=job.value, max_recovery_attempts=None)(self._workflow(job))
        # We use neither its schedules nor its own queue, and it has no setting against polling each a second.
        _scheduler._STARTUP_FAST_POLL_DURATION_SEC = 0
        dbos._registry.get_internal_queue()._polling_interval_sec = _POLL_SECONDS
        DBOS.launch()
        # It has no setting for this. Its retries would sleep for up to 90 s after an outage, starting no job,
        # and hold up a stop for as long as the outage lasts.
        dbos._sys_db._retry_connection_errors = False
        self._launched = True
        self.wake()

    async def stop(self) -> None:
        """Unfinished jobs are left to the sweep of whichever replica comes next."""
        self._launched = False
        logging.getLogger("dbos").setLevel(logging.CRITICAL)  # It reports each interrupted job as a fault.
        loop = asyncio.get_running_loop()
        # DBOS makes its own pool the loop's default, and is about to shut that pool down.
        with ThreadPoolExecutor(1) as thread:
            for task in self._running:
                task.cancel()
            await loop.run_in_executor(thread, lambda: DBOS.destroy(destroy_registry=True))
        loop.set_default_executor(ThreadPoolExecutor())
        threading.excepthook = self._usual_hook
        for task in self._running:
            task.cancel()
        await asyncio.gather(*self._running, return_exceptions=True)

    def enqueue(self, connection: sa.Connection, job: Job, id_: str) -> None:
        self._client.enqueue_in_transaction(
            connection, {"workflow_name": job.value, "queue_name": _QUEUE, "app_version": _VERSION}, id_
        )

    def may_run_here(self, job: Job) -> bool:
        """Another replica's sweep sees only queued jobs, and a second announcer could post twice."""
        return job is Job.CARRY_OUT or not self._is_shared

    def run_here(self, job: Job, id_: str) -> None:
        if self._launched:
            self._track(asyncio.create_task(self._run(job, id_, secrets.token_hex(8)), context=Context()))

    def wake(self) -> None:
        """Start what was enqueued, but after the ack that is on its way."""
        if not self._waking:
            self._waking = True
            self._track(asyncio.create_task(self._wake()))

    @contextmanager
    def someone_waits(self) -> Iterator[None]:
        """While many wait for an ack, no job starts: Slack gives acks 3 s, and jobs can wait."""
        self._people_waiting += 1
        try:
            yield
        finally:
            self._people_waiting -= 1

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
        await self._client.cancel_workflows_async([each.key for each in jobs])

    async def forget_finished(self, before: float) -> None:
        until = datetime.fromtimestamp(before, UTC).isoformat()
        while finished := await self._reader.list_workflows_async(
            status=["SUCCESS", "ERROR", "CANCELLED"],
            end_time=until,
            limit=500,
            load_input=False,
            load_output=False,
        ):
            await self._client.delete_workflows_async([job.workflow_id for job in finished])

    def _on_thread_error(self, death: threading.ExceptHookArgs) -> None:
        """An outage can end the queue's thread. DBOS starts another, and the sweep finds what it held."""
        if isinstance(death.exc_value, UNAVAILABLE):
            log.warning(
                "the queue cannot use the database, and will restart", cause=cause_of(death.exc_value)
            )
        else:
            self._usual_hook(death)

    async def _wake(self) -> None:
        await self._give_way()
        self._waking = False
        if self._launched:
            DBOS.wake_queue(_QUEUE)

    async def _give_way(self) -> None:
        until = time.monotonic() + _GIVE_WAY_SECONDS
        while self._people_waiting > _CROWD and time.monotonic() < until:  # noqa: ASYNC110 (rare and brief)
            await asyncio.sleep(0.1)

    def _track(self, task: asyncio.Task[Any]) -> None:
        self._running.add(task)
        task.add_done_callback(self._running.discard)

    def _workflow(self, job: Job) -> Handler:
        async def run(id_: str) -> None:
            task = asyncio.current_task()
            assert task
            self._track(task)
            await self._run(job, id_, DBOS.workflow_id or "")

        run.__qualname__ = job.value
        return run

    async def _run(self, job: Job, id_: str, key: str) -> None:
        self.here[key] = Unfinished(key, job, id_, self.replica)
        try:
            await self._give_way()
            with structlog.contextvars.bound_contextvars(job=job.value, request=id_.partition(":")[0]):
                await _until_done(self._handlers[job], id_)
        finally:
            del self.here[key]


async def _until_done(handler: Handler, id_: str) -> None:
    """The sweep would start a failed job again too, but with no growing pause."""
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
