"""Which jobs start without the queue. Another replica's sweep takes those for lost, and starts its own."""

import asyncio

import pytest

from tests.worker.replicas import jobs_table
from tests.world import shows


def queued(world):
    return {name for (name,) in world.sql(f"SELECT name FROM {jobs_table(world)}")}  # noqa: S608 (one of two)


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_other_replicas_can_see_an_announcer_and_an_import_s_worker(world, monkeypatch):
    monkeypatch.setattr("bot.worker.sweep.Sweep.run", lambda _: asyncio.sleep(0))
    await world.start()
    rows = "Email,Department\nana@example.com,Sales\nben@example.com,Sales"
    await shows(await world.send(await world.upload(rows)), "2 created")
    assert {"announce", "provision"} <= queued(world)
