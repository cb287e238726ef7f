"""Which jobs start without the queue. Another replica's sweep takes those for lost, and starts its own."""

import asyncio
import threading

import pytest

from bot.clock import Clock
from bot.sandbox.serving import until
from bot.store.database import Database
from bot.store.jobs import Job, Jobs
from bot.worker.sweep import Sweep
from tests.worker.replicas import jobs_table
from tests.world import PUBLISHER, shows


def queued(world):
    return {name for (name,) in world.sql(f"SELECT name FROM {jobs_table(world)}")}  # noqa: S608 (one of two)


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_other_replicas_can_see_an_announcer_and_an_import_s_worker(world, monkeypatch):
    monkeypatch.setattr("bot.worker.sweep.Sweep.run", lambda _: asyncio.sleep(0))
    unqueued = []
    monkeypatch.setattr(Jobs, "run_here", lambda _, job, id_: unqueued.append(job))
    await world.start()
    rows = "Email,Department\nana@example.com,Sales\nben@example.com,Sales"
    await shows(await world.send(await world.upload(rows)), "2 created")
    assert {"announce", "provision"} <= queued(world)
    assert unqueued == []


async def test_none_starts_in_a_process_that_runs_no_jobs(tmp_path, database_url):
    db = Database(f"sqlite:///{tmp_path / 'bot.db'}", Clock())
    before = asyncio.all_tasks()
    await db.write(lambda tx: tx.start(Job.CARRY_OUT, "0" * 12))
    db.close()
    assert asyncio.all_tasks() <= before


async def test_an_announcer_that_is_about_to_start_is_not_taken_for_lost(world, monkeypatch):
    sweeps, committed, looked = [], threading.Event(), threading.Event()
    commit, run, live_jobs = Database._commit, Sweep.run, Sweep._live_jobs

    def stall_after(db, batch):
        commit(db, batch)
        if any(each.transaction and each.transaction.urgent_jobs for each in batch):
            committed.set()
            looked.wait(20)

    async def look(sweep):
        found = await live_jobs(sweep)
        looked.set()
        return found

    monkeypatch.setattr(Database, "_commit", stall_after)
    monkeypatch.setattr(Sweep, "_live_jobs", look)
    monkeypatch.setattr(Sweep, "run", lambda sweep: asyncio.sleep(0, sweeps.append(sweep)))
    await world.start()
    asking = asyncio.create_task(world.ask(**PUBLISHER))
    await until(lambda: sweeps and committed.is_set())
    await run(sweeps[0])
    await world.question(await asking)
    assert "announce" not in queued(world)
