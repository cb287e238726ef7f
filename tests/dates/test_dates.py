"""First and last days, across a restart and the change to summer time."""

import pytest

from bot.sandbox.company import LEAD
from bot.sandbox.serving import until
from tests.changes.steps import account, approved, asked
from tests.lifecycle import day, jump_to, user_of
from tests.world import PUBLISHER, holding, shows


@pytest.mark.both_engines
async def test_an_approved_account_comes_on_its_morning_however_long_it_waits(bot):
    card = await approved(bot, await bot.ask(**PUBLISHER, start=day(1)))
    await shows(card, f"Scheduled for the morning of {day(1)}")
    lead = bot.person(LEAD)
    await lead.click(card, "Move")
    await lead.fill(start=day(20))
    assert await lead.submit() == {}
    await shows(card, f"Scheduled for the morning of {day(20)}")
    await bot.stop()
    jump_to(bot, 20, "05:58")
    await bot.start()
    await shows(await bot.ask("ben"), "✅ Created")
    assert bot.sent == ["ben@example.com"]
    jump_to(bot, 20, "06:00")
    await shows(card, "✅ Created")


async def test_an_end_is_scheduled_warned_of_extended_and_checked(bot):
    await shows(await bot.ask(end=day(1)), f"iSpring deactivates the account when {day(1)} ends")
    ana, lead = await user_of(bot), bot.person(LEAD)
    jump_to(bot, -2, "06:00")
    await lead.click(await holding(lambda: lead.direct_messages, f"is {day(1)}"), "Extend")
    await until(lambda: "end" in lead.modal.inputs)
    await lead.fill(end=day(5))
    await shows(await bot.send(lead), "✅ Changed")
    assert ana.schedules == {"deactivation": day(5)}
    await bot.restart()
    jump_to(bot, 6, "06:00")
    question = await holding(lambda: bot.admin.direct_messages, "is still active")
    await bot.admin.click(question, "Deactivate")
    await shows(question, "✅ Deactivated")
    assert (ana.status, len(bot.cards())) == (3, 2)


@pytest.mark.both_engines
async def test_a_role_ends_though_the_requester_has_left_and_the_bot_was_down(bot):
    ana = account(bot, groups=["Safety"])
    card = await asked(
        bot,
        "change ana@example.com",
        roles=["Learner", "Publisher"],
        managed_departments=["Sales"],
        role_end=day(2),
    )
    await shows(await approved(bot, card), "✅ Changed")
    await bot.stop()
    bot.workspace.users[LEAD]["deleted"] = True
    jump_to(bot, 9)
    await bot.start()
    ending = await holding(bot.cards, "Learner + Publisher → Learner")
    await shows(ending, "✅ Changed")
    assert (bot.account.role_titles(ana), ana.groups) == (["Learner"], [bot.account.id_of("Safety")])
