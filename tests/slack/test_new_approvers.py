"""A row that was like the others may turn out to be the account of someone who approves only since."""

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from tests.slack.test_long_lists import imported, logins, numbered, waiting_for
from tests.world import DAY, shows

BOTH = [{"who": [ADMIN, SECOND_ADMIN]}]


@pytest.mark.both_engines
async def test_their_own_row_is_not_counted_and_does_not_speak_for_the_others(world):
    await world.start(approvers=[{"who": [ADMIN]}])
    card, question = await imported(world, [*numbered(29, "Sales"), ("sara", "Sales")])
    await world.restart(approvers=BOTH)
    assert (await waiting_for(world.admin), await waiting_for(world.second)) == (30, 29)
    await world.second.click(question, "Review")
    await shows(world.second.modal, "1–10 of 29")
    world.clock.skip(DAY)
    assert SECOND_ADMIN in (await world.reply(card, "⏰")).mentions


async def test_nor_does_it_in_the_requester_s_status(world):
    await world.start(approvers=[{"who": [ADMIN]}])
    await imported(world, [("sara", "Sales"), *numbered(29, "Sales")])
    await world.restart(approvers=BOTH)
    assert "Waiting for Adam Admin or Sara Second." in (await world.lead.command("status")).text


async def test_each_row_on_a_page_is_judged_whatever_its_question_says(bot):
    _, question = await imported(bot, [("sara", "Sales"), *numbered(29, "Sales")])
    bot.sql("UPDATE people SET question = (SELECT max(question) FROM people)")
    assert logins(await bot.second.command("pending"))[0] == "p0"
    await bot.second.click(question, "Review")
    assert logins(await shows(bot.second.modal, "1–10 of 29"))[0] == "p0"


async def test_an_approver_whom_slack_has_restored_is_counted_for_again(bot):
    bot.workspace.users[SECOND_ADMIN]["is_restricted"] = True
    bot.clock.skip(301)
    await imported(bot, numbered(30, "Sales"))
    assert await waiting_for(bot.admin) == 30
    bot.workspace.users[SECOND_ADMIN]["is_restricted"] = False
    bot.clock.skip(61)
    assert await waiting_for(bot.second) == 30
