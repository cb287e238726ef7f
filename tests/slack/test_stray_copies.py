"""A message whose posting was never recorded is mended by the first click on it."""

from itertools import islice

import pytest

from bot.clock import pauses
from bot.sandbox.company import CHANNEL
from bot.sandbox.serving import until
from tests.world import HOUR, PUBLISHER, shows, told


async def test_a_click_mends_a_stale_card_and_keeps_it_true(bot):
    bot.slack.mishaps.next("chat.postMessage", acts=True, drops=True)
    await bot.ask(**PUBLISHER)
    (card,) = await until(lambda: bot.cards()[1:])
    stale = bot.cards()[0]
    bot.account.seats = 0
    await bot.admin.click(await bot.question(card), "Approve")
    await bot.reply(card, "Failed")
    assert "Waiting for approval" in stale.text
    await bot.kate.click(stale, "Cancel request")
    await shows(stale, "Failed")
    bot.account.seats = 10
    await bot.lead.click(card, "Retry")
    await shows(stale, "✅ Created")
    assert stale.content == card.content


@pytest.mark.parametrize("imported", [False, True], ids=["question", "rows"])
async def test_a_click_mends_a_stale_question(bot, imported):
    bot.slack.mishaps.next("chat.postMessage")
    bot.slack.mishaps.next("chat.postMessage", acts=True, drops=True)
    sheet = "Email,Department,Role,Manages\na@example.com,Sales,Coach,Sales\n"
    card = await (bot.send(await bot.upload(sheet)) if imported else bot.ask(**PUBLISHER))
    await until(lambda: bot.workspace.thread(card)[1:])
    stale, question = bot.workspace.thread(card)[:2]
    await bot.admin.click(question, "Approve")
    await shows(question, "Approved by Adam Admin")
    await bot.second.click(stale, "Approve")
    await told(bot.second, "already approved")
    await until(lambda: stale.content == question.content)


async def test_a_copy_in_a_channel_that_is_now_shared_is_left_as_it_is(bot):
    card = await bot.ask(**PUBLISHER)
    await bot.question(card)
    bot.workspace.channels[CHANNEL].is_ext_shared = True
    bot.clock.skip(HOUR)
    await bot.admin.click(await bot.admin.command("pending"), "Approve")
    await told(bot.lead, "✅ Created")
    await bot.lead.click(card, "Cancel request")
    await until(
        lambda: bot.sql("SELECT 1 FROM messages, requests WHERE key LIKE 'card#%' AND NOT announcing")
    )
    assert card.edits == 0


def test_pauses_stay_level_however_long_slack_fails():
    assert list(islice(pauses(0.2, 60), 100_000))[9:] == [60] * 99_991
