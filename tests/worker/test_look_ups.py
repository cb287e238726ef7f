"""The form's look-up stands for the job's, but only while nothing can have overtaken it."""

import asyncio

import pytest

from bot.operations import offers
from bot.sandbox.serving import until
from tests.world import PUBLISHER, shows


def names(calls):
    return [each.name for each in calls if each.name != "token"]


@pytest.mark.both_engines
async def test_a_learner_takes_four_calls(bot, monkeypatch):
    # A busy machine may take longer than the form waits, or than a moment lasts.
    monkeypatch.setattr(offers.quick_look_up, "__defaults__", (20,))
    monkeypatch.setattr("bot.worker.calls._A_MOMENT_SECONDS", 20)
    bot.ispring.calls.clear()
    await shows(await bot.ask(), "Created")
    assert names(bot.ispring.calls) == ["users", "users", "addUser", "user"]


async def test_an_approved_request_is_looked_up_again(bot, monkeypatch):
    monkeypatch.setattr("bot.worker.calls._A_MOMENT_SECONDS", 60)
    card = await bot.ask(**PUBLISHER)
    bot.add_account("ana@example.com")
    await bot.admin.click(await bot.question(card), "Approve")
    await shows(card, "Failed")
    assert bot.sent == []


async def held_look_up(bot):
    """The form has found nobody, and has yet to hear so."""
    lead, gate = await bot.fill(), asyncio.Event()
    bot.ispring.mishaps.next("users", times=2, acts=True, gate=gate)
    before = len(bot.ispring.called("users"))
    sending = asyncio.create_task(bot.send(lead))
    await until(lambda: len(bot.ispring.called("users")) == before + 2)
    return sending, gate


@pytest.mark.parametrize("seconds", [3, -60])
async def test_a_look_up_that_is_no_longer_new_is_repeated(bot, seconds):
    sending, gate = await held_look_up(bot)
    bot.add_account("ana@example.com")
    bot.clock.skip(seconds)
    gate.set()
    await shows(await sending, "Failed")
    assert bot.sent == []


async def test_a_look_up_that_another_request_has_overtaken_is_repeated(bot):
    other = await bot.fill()
    sending, gate = await held_look_up(bot)
    await shows(await bot.send(other), "Created")
    gate.set()
    await sending
    await until(
        lambda: not bot.sql("SELECT 1 FROM people WHERE state IN ('queued', 'creating', 'unconfirmed')")
    )
    assert bot.sent == ["ana@example.com"]
