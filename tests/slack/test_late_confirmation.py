"""A long import may still be in the recording when Slack needs its ack."""

import asyncio

import pytest

from bot.features.imports import operations
from bot.sandbox.serving import until
from bot.slack.listeners import interaction
from tests.world import shows, told

ROWS = "Email,Department\nana@example.com,Sales\nben@example.com,Sales"


@pytest.fixture
def hold_up(monkeypatch):
    def begin():
        gate, confirm = asyncio.Event(), operations.confirm

        async def held(*arguments):
            await gate.wait()
            await confirm(*arguments)

        monkeypatch.setattr(operations, "confirm", held)
        monkeypatch.setattr(interaction, "ACK_SECONDS", 0.7)
        return gate

    return begin


async def test_it_goes_on_after_the_ack(bot, hold_up):
    lead, gate = await bot.upload(ROWS), hold_up()
    await lead.submit()
    assert "is being recorded" in lead.modal.text
    gate.set()
    await shows((await until(bot.cards))[0], "2 created")
    assert sorted(bot.sent) == ["ana@example.com", "ben@example.com"]


async def test_a_refusal_after_the_ack_comes_by_direct_message(bot, hold_up):
    lead, gate = await bot.upload(ROWS), hold_up()
    await lead.submit()
    bot.workspace.users[lead.id]["is_restricted"] = True
    bot.clock.skip(61)
    gate.set()
    assert await told(lead, "Adam Admin") in lead.direct_messages
    assert not bot.sql("SELECT 1 FROM people")
