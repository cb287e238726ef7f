"""A database that is full, locked, away or silent."""

import asyncio
import resource
import sqlite3
import time
from contextlib import closing, contextmanager

import pytest
import sqlalchemy as sa

from bot.sandbox.serving import until
from bot.store import engine
from tests.line import Line
from tests.worker.replicas import (
    IMPATIENT,
    all_is_done_once,
    database_is,
    get,
    logged,
    misses_beats,
    replica,
    stuck_at,
    submit,
    unfinished_jobs,
)
from tests.world import PUBLISHER, shows

on_postgresql = pytest.mark.parametrize("engine_name", ["postgresql"])


@contextmanager
def full(world, process):
    """No file of the process can be written."""
    if not hasattr(resource, "prlimit"):
        pytest.skip("only Linux can limit another process")
    limits = resource.prlimit(process.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(process.process.pid, resource.RLIMIT_FSIZE, (0, limits[1]))
    yield
    resource.prlimit(process.process.pid, resource.RLIMIT_FSIZE, limits)


@contextmanager
def locked(world, process):
    with closing(sqlite3.connect(world.folder / "bot.db", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        yield


@contextmanager
def read_only(world, process=None):
    """What a hosted PostgreSQL does when its disk is full."""
    name = sa.make_url(world.database_url).database
    reconnect = (
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
        "WHERE datname = current_database() AND pid != pg_backend_pid()"
    )
    with engine.connected(world.database_url) as connection:
        for value in ("on", "off"):
            connection.exec_driver_sql(f"ALTER DATABASE {name} SET default_transaction_read_only = {value}")
            connection.commit()
            connection.exec_driver_sql(reconnect)
            if value == "on":
                yield


@pytest.mark.parametrize(
    ("engine_name", "fault"),
    [
        ("sqlite", full),
        pytest.param("sqlite", locked, marks=pytest.mark.slow),
        pytest.param("postgresql", read_only, marks=pytest.mark.slow),
    ],
)
async def test_while_nothing_can_be_written_the_bot_is_unready_and_repeats_nothing(world, fault):
    process = await replica(world, program=IMPATIENT)
    call = world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    post = await stuck_at(world.slack.mishaps, "chat.postMessage", submit(world, "ana"))
    await until(lambda: call.reached)
    with fault(world, process):
        await database_is(process, "cannot be written")
        call.gate.set()
        post.gate.set()
        await misses_beats(process, 4)
        assert len(world.cards()) == 1
    await database_is(process, "ok")
    await all_is_done_once(world, "ana")


async def test_a_read_back_that_cannot_be_written_is_recorded_when_the_database_works_again(world):
    process = await replica(world, program=IMPATIENT)
    read_back = await stuck_at(world.ispring.mishaps, "user", submit(world, "ana"))
    with full(world, process):
        await database_is(process, "cannot be written")
        read_back.gate.set()
        await misses_beats(process, 3)
    await all_is_done_once(world, "ana")


@pytest.mark.slow
@on_postgresql
async def test_a_start_on_a_database_that_cannot_be_written_says_so_in_one_line(world):
    with read_only(world):
        code, _, error = await world.cli("run", "--port", "0")
    assert (code, "Traceback" in error) == (2, False), error
    assert "The database cannot be used" in error


@pytest.mark.slow
@on_postgresql
async def test_while_the_database_is_away_the_probes_answer_and_a_stop_is_prompt(world):
    async with Line(world.database_url) as line:
        process = await replica(world, line)
        post = await stuck_at(world.slack.mishaps, "chat.postMessage", submit(world, "ana"), status=503)
        await until(lambda: world.sql("SELECT 1 FROM people WHERE state = 'created'"))
        line.cut()
        post.gate.set()
        await database_is(process, "unreachable")
        assert [(await get(process, path))[0] for path in ("/healthz", "/metrics")] == [200, 503]
        await misses_beats(process, 3)
        began = time.monotonic()
        assert await process.stop() == 0
    assert time.monotonic() - began < 8
    assert not logged(process, "Traceback")


@pytest.mark.slow
@on_postgresql
async def test_jobs_start_again_after_the_line_was_cut_while_they_were_being_claimed(world):
    async with Line(world.database_url) as line:
        process = await replica(world, line)
        line.after(b"recovery_attempts=(", then=line.cut)
        await submit(world, "ana", **PUBLISHER)
        await misses_beats(process, 2)
        line.mend()
        card = await until(lambda: next(iter(world.cards()), None))
        await world.admin.click(question := await world.question(card), "Approve")
        outcome = await world.reply(card, "Created")
        await shows(card, "✅ Created")
        await until(lambda: not unfinished_jobs(world))
        assert (world.sent, world.cards()) == (["ana@example.com"], [card])
        assert world.workspace.thread(card) == [question, outcome]
        assert not logged(process, "Traceback")


@on_postgresql
async def test_connections_that_go_silent_are_replaced(world):
    async with Line(world.database_url) as line:
        process = await replica(world, line, IMPATIENT)
        post = await stuck_at(world.slack.mishaps, "chat.postMessage", submit(world, "ana"))
        line.go_silent()
        post.gate.set()
        await shows(lambda: next(iter(world.cards()), None), "✅ Created")
        await database_is(process, "ok")
        await world.ask("ben")  # Only DBOS's own threads can start its jobs.
        await all_is_done_once(world, "ana", "ben")


@pytest.mark.slow
@on_postgresql
@pytest.mark.parametrize(
    "statement", [b"UPDATE requests SET revision", b"FROM messages"], ids=["write", "read"]
)
async def test_the_locks_of_a_silent_connection_are_released(world, statement):
    async with Line(world.database_url) as line:
        process = await replica(world, line, IMPATIENT)
        line.after(statement, then=line.go_silent)
        await submit(world, "ana")
        await until(lambda: line.has_struck)
        await process.stop(kill=True)
        # As a migration would.
        locking = "SET LOCAL lock_timeout = '8s'; LOCK TABLE requests, messages"
        await asyncio.to_thread(world.sql, locking)


@pytest.mark.slow
@on_postgresql
async def test_a_write_that_gave_up_on_a_lock_leaves_no_connection_waiting_for_it(world):
    process = await replica(world, program=IMPATIENT)
    # From then on, only the heartbeat writes that row.
    await until(lambda: world.sql("SELECT 1 FROM replicas WHERE config <> ''"))
    with engine.connected(world.database_url) as other:
        other.exec_driver_sql("SELECT 1 FROM replicas FOR UPDATE")
        await misses_beats(process, 2)
        waiting = (
            "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
        )
        assert len(world.sql(waiting)) <= 1
