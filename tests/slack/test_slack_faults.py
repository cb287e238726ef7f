"""When Slack fails, accounts are still created once, and the news gets through in the end."""

import asyncio
import re

import pytest

from bot.operations import decide
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from bot.sandbox.slack.workspace import BOT_USER, Channel
from tests.world import DAY, HOUR, PUBLISHER, holding, shows, told


async def test_a_slack_outage_neither_blocks_nor_repeats_add_user(bot):
    lead = await bot.fill()
    bot.slack.mishaps.by_chance = lambda _: Mishap(status=503)
    assert await lead.submit() == {}
    await until(lambda: bot.sql("SELECT state FROM people") == [("created",)])
    assert bot.cards() == []
    bot.slack.mishaps.by_chance = lambda _: None
    await bot.outcome(await holding(bot.cards, "✅ Created"))
    assert bot.sent == ["ana@example.com"]
    assert len(bot.cards()) == 1


async def test_retry_after_is_honoured(bot):
    body = b'{"ok": false, "error": "ratelimited"}'
    headers = {"Retry-After": "1", "Content-Type": "application/json"}
    bot.slack.mishaps.next("chat.postMessage", status=429, body=body, headers=headers)
    await bot.ask()
    refused, repeated = bot.slack.called("chat.postMessage")[:2]
    assert repeated.at - refused.at >= 1


async def test_posts_keep_to_slack_s_pace_for_the_channel(world):
    world.slack.limits.speed = 1
    await world.start(limits={"slack_posts_per_minute": 60})
    for lead in [await world.fill(f"p{number}") for number in range(8)]:
        await lead.submit()
    await until(lambda: len(world.cards()) == 8)
    for card in world.cards():
        await world.outcome(card, "✅ Created")
    assert not [call for call in world.slack.calls if call.rate_limited]


async def test_changes_that_pile_up_become_one_update(bot):
    post = bot.slack.mishaps.next("chat.postMessage", acts=True, gate=asyncio.Event())
    card = await bot.ask(**PUBLISHER)
    await bot.admin.click(await bot.admin.command("pending"), "Approve")
    await until(lambda: bot.sql("SELECT state FROM people") == [("created",)])
    post.gate.set()
    await bot.reply(card, "✅ Created")
    assert card.edits == 1


async def test_a_deleted_card_is_posted_again(bot):
    card = await bot.ask(**PUBLISHER)
    await bot.question(card)
    bot.workspace.channels[CHANNEL].messages.clear()
    bot.clock.skip(DAY)
    again = await holding(bot.cards, "Waiting for approval")
    await bot.admin.click(await bot.question(again), "Approve")
    await bot.reply(again, "✅ Created")


async def test_a_deleted_question_is_asked_again(bot):
    card = await bot.ask(**PUBLISHER)
    del bot.workspace.channels[CHANNEL].messages[(await bot.question(card)).ts]
    bot.clock.skip(DAY)
    await until(lambda: any("Approve" in each.buttons for each in bot.workspace.thread(card)))


@pytest.mark.parametrize("flaw", ["is_archived", "is_ext_shared"])
async def test_a_request_moves_on_from_a_channel_that_closes(bot, flaw):
    channel = bot.workspace.channels["C0SALES"] = Channel("sales", {BOT_USER, LEAD, ADMIN, SECOND_ADMIN})
    card = await bot.send(await bot.fill(by=bot.person(LEAD, "C0SALES"), **PUBLISHER), "C0SALES")
    await bot.question(card)
    setattr(channel, flaw, True)
    bot.clock.skip(HOUR)
    await bot.admin.click(await bot.admin.command("pending"), "Approve")
    await bot.outcome(await holding(bot.cards, "✅ Created"))
    assert len(channel.messages) == 2


async def test_departed_approvers_are_skipped_and_it_is_said_when_none_is_left(world):
    users = world.workspace.users
    users[ADMIN]["deleted"] = True
    await world.start(approvers=[{"who": [ADMIN, SECOND_ADMIN, "U0UNKNOWN"]}])
    card = await world.ask(**PUBLISHER)
    assert (await world.question(card)).mentions == {SECOND_ADMIN}
    users[SECOND_ADMIN]["deleted"] = True
    world.clock.skip(DAY)
    await world.reply(card, "Too few approvers are left")
    await world.lead.click(card, "Cancel request")
    await shows(card, "Cancelled")


@pytest.mark.parametrize("how", ["refresh", "disconnect"])
async def test_socket_mode_reconnects(world, how):
    world.socket_mode = True
    await world.start()
    dispatcher = world.slack.dispatcher
    (old,) = dispatcher.sockets
    await getattr(dispatcher, how)()
    await until(lambda: dispatcher.sockets and old not in dispatcher.sockets)
    await shows(await world.ask(), "✅ Created")


async def test_an_unexpected_error_tells_the_user_a_reference_that_is_in_the_log(bot, log, monkeypatch):
    question = await bot.question(await bot.ask(**PUBLISHER))
    monkeypatch.setattr(decide, "_vote", None)
    await bot.admin.click(question, "Approve")
    reference = re.search(r"Reference (\w+)", (await told(bot.admin, "Something went wrong")).text)[1]
    assert reference in log.crashes.pop()
    assert bot.sql("SELECT state FROM people") == [("awaiting_approval",)]


async def test_a_private_note_that_cannot_be_shown_in_the_channel_comes_by_direct_message(bot):
    question = await bot.question(await bot.ask(**PUBLISHER))
    bot.slack.mishaps.next("chat.postEphemeral", error="user_not_in_channel")
    await bot.kate.click(question, "Approve")
    await holding(lambda: bot.kate.direct_messages, "Only an approver")
