"""When a job starts, and that there is at most one of each, however many ask for it."""

import asyncio
from contextlib import ExitStack, asynccontextmanager, closing
from unittest.mock import Mock

import pytest
from dbos import DBOS

from bot.clock import Clock
from bot.config.settings import StorageSettings
from bot.sandbox.serving import until
from bot.store import records
from bot.store.database import Database, Transaction
from bot.store.jobs import Job, Jobs
from tests.world import shows

pytestmark = pytest.mark.both_engines

A_LEARNER_AND_A_PUBLISHER = """Email,Department,Role,Managed departments
ana@example.com,Sales,,
ben@example.com,Sales,Publisher,Sales"""


def database(world):
    url = StorageSettings(database_url=world.database_url).database_url.get_secret_value()
    return closing(Database(url, Clock()))


@asynccontextmanager
async def queue(world, monkeypatch):
    """Yield a database whose queue starts jobs only when woken, and the ids of the jobs that have run."""
    monkeypatch.setattr("bot.store.jobs._POLL_SECONDS", 3600)
    ran = []

    async def handler(id_):
        ran.append(id_)

    with database(world) as db:
        await db.write(Transaction.enqueue, Job.ALERT, "first")
        await db.jobs.start({Job.ALERT: handler})
        try:
            await until(lambda: ran)  # Starting wakes the queue, and that wake-up is spent by now.
            ran.clear()
            yield db, ran
        finally:
            await db.jobs.stop()


async def test_a_second_is_dropped_and_the_rest_of_its_transaction_is_kept(world):
    def ask(tx, name):
        records.save_value(tx, name, "")
        tx.enqueue(Job.ALERT, "same")
        tx.enqueue(Job.PREVIEW, name)

    with database(world) as db:
        await asyncio.gather(*(db.write(ask, name) for name in "abcd"))
        jobs = sorted((each.job, each.id) for each in await db.jobs.unfinished())
    assert jobs == [("alert", "same"), *(("preview", name) for name in "abcd")]
    assert len(world.sql("SELECT name FROM facts")) == 4


async def test_a_job_that_waits_for_one_row_takes_up_another_that_is_approved(bot, monkeypatch):
    monkeypatch.setattr("bot.worker.carry_out.AHEAD_SECONDS", 3600)
    bot.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "600"})
    card = await bot.send(await bot.upload(A_LEARNER_AND_A_PUBLISHER))
    await shows(card, "iSpring is not answering")
    await bot.question(card)
    await bot.admin.click(await bot.reply(card, "ben@example.com"), "Approve")
    await until(lambda: bot.account.user("ben@example.com"))
    assert bot.sent == ["ana@example.com", "ben@example.com"]


async def test_an_approved_row_does_not_wait_for_the_answer_to_another_row_s_call(world):
    await world.start(ispring={"timeout_seconds": 60})
    slow = world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    card = await world.send(await world.upload(A_LEARNER_AND_A_PUBLISHER))
    try:
        await until(lambda: slow.reached)
        await world.question(card)
        await world.admin.click(await world.reply(card, "ben@example.com"), "Approve")
        await until(lambda: world.account.user("ben@example.com"))
    finally:
        slow.gate.set()
    await until(lambda: world.account.user("ana@example.com"))
    assert sorted(world.sent) == ["ana@example.com", "ben@example.com"]


async def test_a_job_that_starts_after_it_was_given_up_leaves_the_work_to_its_replacement(world, monkeypatch):
    claimed, ended, may_start = [], [], asyncio.Event()
    make_workflow = Jobs._workflow

    def slow_to_start(*arguments):
        workflow = make_workflow(*arguments)

        async def run(id_):
            if id_ == "late":
                claimed.append(DBOS.workflow_id)
                await may_start.wait()
            await workflow(id_)
            ended.append(id_)

        return run

    monkeypatch.setattr(Jobs, "_workflow", slow_to_start)
    async with queue(world, monkeypatch) as (db, ran):
        await db.write(Transaction.enqueue, Job.ALERT, "late")
        await until(lambda: claimed)
        await db.jobs.abandon([each for each in await db.jobs.unfinished() if each.id == "late"])
        await db.write(Transaction.enqueue, Job.ALERT, "late")
        await until(lambda: len(claimed) == 2)
        may_start.set()
        await until(lambda: ended.count("late") == 2)
    assert ran == ["late"]


async def test_jobs_wait_for_a_crowd_s_acks_and_start_as_soon_as_it_has_thinned(world, monkeypatch):
    monkeypatch.setattr("bot.store.jobs._GIVE_WAY_SECONDS", 3600)
    async with queue(world, monkeypatch) as (db, ran):
        monkeypatch.setattr(DBOS, "wake_queue", wake_queue := Mock(wraps=DBOS.wake_queue))
        with ExitStack() as eight_people:
            for _ in range(8):
                eight_people.enter_context(db.jobs.someone_waits())
            with db.jobs.someone_waits():
                for name in "abc":
                    with db.jobs.someone_waits():
                        await db.write(Transaction.enqueue, Job.ALERT, name)
                assert (ran, wake_queue.call_count) == ([], 0)
            await until(lambda: sorted(ran) == ["a", "b", "c"])


async def test_a_crowd_that_never_thins_holds_jobs_up_only_for_a_while(world, monkeypatch):
    monkeypatch.setattr("bot.store.jobs._GIVE_WAY_SECONDS", 0.1)

    def has_run_after_one_more_ack():
        with db.jobs.someone_waits():
            return ran

    async with queue(world, monkeypatch) as (db, ran):
        with ExitStack() as crowd:
            for _ in range(20):
                crowd.enter_context(db.jobs.someone_waits())
            await db.write(Transaction.enqueue, Job.ALERT, "a")
            assert await until(has_run_after_one_more_ack) == ["a"]
