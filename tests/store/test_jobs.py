"""There is at most one of each job, however many ask for it."""

import asyncio
from contextlib import closing

import pytest

from bot.clock import Clock
from bot.config.settings import StorageSettings
from bot.sandbox.serving import until
from bot.store import records
from bot.store.database import Database
from bot.store.jobs import Job
from tests.world import PUBLISHER, shows

pytestmark = pytest.mark.both_engines


async def test_a_second_is_dropped_and_the_rest_of_its_transaction_is_kept(world):
    def ask(tx, name):
        records.save_fact(tx, name, "")
        tx.enqueue(Job.ALERT, "same")
        tx.enqueue(Job.PREVIEW, name)

    url = StorageSettings(database_url=world.database_url).database_url.get_secret_value()
    with closing(Database(url, Clock())) as db:
        await asyncio.gather(*(db.write(ask, name) for name in "abcd"))
        jobs = sorted((each.job, each.id) for each in await db.jobs.unfinished())
    assert jobs == [("alert", "same"), *(("preview", name) for name in "abcd")]
    assert len(world.sql("SELECT name FROM facts")) == 4


async def test_a_job_that_waits_for_one_row_takes_up_another_that_is_approved(bot, monkeypatch):
    monkeypatch.setattr("bot.worker.carry_out.AHEAD_SECONDS", 3600)
    bot.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "600"})
    rows = "Email,Department,Role,Managed departments\nana@example.com,Sales,,\n"
    card = await bot.send(await bot.upload(f"{rows}ben@example.com,Sales,{PUBLISHER['roles'][0]},Sales"))
    await shows(card, "iSpring is not answering")
    await bot.question(card)
    await bot.admin.click(await bot.reply(card, "ben@example.com"), "Approve")
    await until(lambda: bot.account.user("ben@example.com"))
    assert bot.sent == ["ana@example.com", "ben@example.com"]
