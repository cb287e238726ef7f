"""Writes that have been overtaken: by the ack's time limit, or by another change to the item."""

import asyncio
import threading

import pytest

from bot.clock import Clock
from bot.sandbox.serving import until
from bot.store import records, requests
from bot.store.database import Database
from bot.store.jobs import Job
from tests.worker.replicas import unfinished_jobs
from tests.world import holding, shows


@pytest.mark.both_engines
async def test_a_form_that_was_told_to_try_again_is_not_committed_afterwards(bot, log, monkeypatch):
    go_on, add = threading.Event(), requests.add

    def slowly(*args, **values):
        go_on.wait(20)
        return add(*args, **values)

    monkeypatch.setattr(requests, "add", slowly)
    lead = await bot.fill()
    assert "Try again" in (await lead.submit())["email"]
    log.crashes.pop()
    go_on.set()
    await bot.stop()
    assert bot.sql("SELECT count(*) FROM requests") == [(0,)]


async def test_writes_that_were_given_up_in_the_queue_cost_the_others_nothing(tmp_path, database_url):
    db = Database(f"sqlite:///{tmp_path / 'bot.db'}", Clock())
    begun, go_on, ran = threading.Event(), threading.Event(), []

    def save(tx, name):
        ran.append(name)
        begun.set()
        go_on.wait(20)
        records.save_value(tx, name, "")

    first = asyncio.create_task(db.write(save, "first"))
    await until(begun.is_set)
    given_up, last = (asyncio.create_task(db.write(save, name)) for name in ("given up", "last"))
    await asyncio.sleep(0)
    given_up.cancel()
    go_on.set()
    await asyncio.gather(first, last)
    db.close()
    assert ran == ["first", "last"]


@pytest.mark.both_engines
async def test_what_is_cancelled_between_the_look_up_and_the_call_is_not_sent(bot):
    refusal = bot.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "60"})
    card = await shows(await bot.ask("ana"), "Waiting for iSpring")
    assert refusal.reached
    look = bot.ispring.mishaps.next("users", gate=asyncio.Event())
    await bot.pass_time(30, lambda: look.reached)
    await bot.lead.click(card, "Cancel request")
    await shows(card, "Cancelled")
    look.gate.set()
    await shows(await bot.ask("ben"), "✅ Created")
    await bot.stop()
    assert bot.sent == ["ana@example.com", "ben@example.com"]
    assert "Cancelled" in card.text


@pytest.mark.slow
@pytest.mark.both_engines
async def test_rows_that_are_paused_between_the_look_up_and_the_call_are_not_sent(world):
    await world.start(ispring={"concurrency": 1})
    world.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "600"})
    rows = "".join(f"p{number}@example.com,Sales\n" for number in range(5))
    await (await world.upload(f"email,department\n{rows}")).submit()
    await holding(world.cards, "iSpring is not answering")
    await until(lambda: all(name != Job.CARRY_OUT for _, name in unfinished_jobs(world)))
    assert len(world.sent) == 1
