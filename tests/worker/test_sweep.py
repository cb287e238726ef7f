"""Jobs that end in error or vanish. The rows say what is owed, so nothing is stranded."""

import asyncio

import pytest

from bot.sandbox.serving import Mishap, until
from bot.store import jobs
from bot.worker import sweep
from tests.worker.replicas import jobs_table, unfinished_jobs

pytestmark = pytest.mark.both_engines

QUICK = {"storage": {"takeover_seconds": 2}}
FATES = {
    "error": "UPDATE {table} SET status = 'ERROR', deduplication_id = NULL",  # As DBOS records one.
    "lost": "DELETE FROM {table}",
    "never ends": "UPDATE {table} SET status = 'PENDING'",
}


class Mangler:
    """While it is on, each job stands still. What becomes of its record is then up to the test."""

    def __init__(self, world, monkeypatch):
        self.is_on, self.caught, self._world = True, {}, world
        work = jobs._until_done

        async def run(handler, id_):
            if not self.is_on:
                return await work(handler, id_)
            self.caught[jobs.DBOS.workflow_id] = asyncio.current_task()
            return await asyncio.Event().wait()

        monkeypatch.setattr(jobs, "_until_done", run)

    def holds_one_of_each(self):
        unfinished = unfinished_jobs(self._world)
        return {name for _, name in unfinished} == set(jobs.Job) and all(
            key in self.caught for key, _ in unfinished
        )


async def owe_one_of_each(world, mangler):
    assert await (await world.fill("ana")).submit() == {}
    importer = world.lead
    await importer.command("import")
    importer.attach("file", "team.csv", b"email,department\nben@example.com,Sales\n")
    assert await importer.submit() == {}
    world.ispring.mishaps.always |= dict.fromkeys(("users", "roles"), Mishap(status=401))
    assert await (await world.fill("cy")).submit() == {}
    await until(mangler.holds_one_of_each)
    return importer


@pytest.mark.parametrize(
    ("fate", "restarts"),
    [
        ("error", False),
        ("lost", False),
        *(
            pytest.param(*case, marks=pytest.mark.slow)
            for case in [("error", True), ("lost", True), ("never ends", False)]
        ),
    ],
)
async def test_whatever_becomes_of_a_job_its_work_is_done_once(world, monkeypatch, fate, restarts):
    monkeypatch.setattr(sweep, "TICK_SECONDS", 0.5)
    mangler = Mangler(world, monkeypatch)
    await world.start(**QUICK)
    importer = await owe_one_of_each(world, mangler)
    if restarts:
        await world.stop()
    world.sql(FATES[fate].format(table=jobs_table(world)))
    mangler.is_on = False
    for task in mangler.caught.values():
        task.cancel()
    if restarts:
        await world.start()

    await until(lambda: "Reading" not in importer.modal.text)
    # Two cards, and the alert.
    await until(lambda: sorted("⏳ On hold" in card.text for card in world.cards()) == [False, True, True])
    world.ispring.mishaps.always.clear()
    world.clock.skip(600)
    await until(lambda: sum("✅ Created" in card.text for card in world.cards()) == 2)
    assert sorted(world.sent) == ["ana@example.com", "cy@example.com"]
    assert len(world.cards()) == 3
