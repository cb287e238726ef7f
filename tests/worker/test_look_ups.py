"""The job looks a person up for itself, whatever the form found."""

import asyncio

import pytest

from bot.operations import offers
from bot.sandbox.serving import until
from tests.world import PUBLISHER, shows


def names(calls):
    return [each.name for each in calls if each.name != "token"]


@pytest.mark.both_engines
async def test_a_learner_takes_six_calls(bot, monkeypatch):
    # A busy machine may take longer than the form waits.
    monkeypatch.setattr(offers.quick_look_up, "__defaults__", (20,))
    bot.ispring.calls.clear()
    await shows(await bot.ask(), "Created")
    assert names(bot.ispring.calls) == ["users"] * 4 + ["addUser", "user"]


async def test_an_approved_request_is_looked_up_again(bot):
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


async def test_an_account_made_just_after_the_form_s_look_up_is_found(bot):
    sending, gate = await held_look_up(bot)
    bot.add_account("ana@example.com")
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
