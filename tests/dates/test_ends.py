"""An account's last day: iSpring's schedule, the warning before it, and the look after it."""

from datetime import date

import pytest

from bot.sandbox.company import LEAD
from bot.sandbox.serving import until
from tests.changes.steps import account, approved, asked, opened
from tests.lifecycle import day, jump_to, user_of
from tests.world import holding, shows, told

REFUSAL = {"status": 400, "body": b'{"code": 400, "message": "Wrong parameters"}'}


async def ending(world, name, offset):
    """Returns the card."""
    return await asked(world, f"deactivate {name}@example.com", end=day(offset))


async def extending(world, warning, **fields):
    lead = world.person(LEAD)
    await lead.click(warning, "Extend")
    await until(lambda: fields.keys() <= lead.modal.inputs.keys())
    await lead.fill(**fields)
    return lead


def warnings(world):
    return [each for each in world.lead.direct_messages if "🗓️ The" in each.text]


def ends_on_record(world):
    return sorted(str(each) for (each,) in world.sql("SELECT day FROM terms"))


async def test_an_end_takes_the_power_to_deactivate(bot):
    await shows(await bot.ask(end=day(1)), "iSpring deactivates")
    waiting = await shows(await bot.ask("ben", start=day(-2), end=day(9)), "Scheduled")
    await bot.restart(requesters=[{"who": [LEAD], "departments": ["Sales"], "may": ["create", "change"]}])
    for lead in (await bot.fill("cy", start=day(1)), await opened(bot, "change ana@example.com")):
        assert "end" not in lead.modal.inputs
    jump_to(bot, -2, "06:00")
    await shows(waiting, "not allowed to deactivate")
    warning = await holding(lambda: warnings(bot), "To extend it, ask an approver")
    assert ("Extend" in warning.buttons, bot.sent) == (False, ["ana@example.com"])


@pytest.mark.parametrize("reading", ["replaces", "fault"])
async def test_an_end_is_set_moved_and_lifted_though_answers_are_lost(bot, reading):
    bot.account.readings.second_schedule, mishaps = reading, bot.ispring.mishaps
    mishaps.next("scheduleDeactivation", acts=True, drops=True)
    await bot.in_time(await bot.ask(end=day(20)), f"when {day(20)} ends")
    ana = await user_of(bot)
    for offset, call, acts in ((25, "scheduleDeactivation", False), (22, "cancelSchedule", True)):
        mishaps.next(call, acts=acts, drops=True)
        await bot.in_time(await ending(bot, "ana", offset), "✅ Changed")
        assert (ana.schedules, ends_on_record(bot)) == ({"deactivation": day(offset)}, [day(offset)])
    await shows(await asked(bot, "change ana@example.com", end=""), "✅ Changed")
    assert (ana.status, ana.schedules, ends_on_record(bot)) == (1, {}, [])


async def test_an_end_that_ispring_refused_can_be_asked_for_again(bot):
    bot.ispring.mishaps.next("scheduleDeactivation", **REFUSAL)
    await shows(await bot.ask(end=day(5)), "The end is not set in iSpring")
    await shows(await ending(bot, "ana", 5), "✅ Changed")
    ana = await user_of(bot)
    assert ana.schedules == {"deactivation": day(5)}

    bot.ispring.mishaps.next("scheduleDeactivation", **REFUSAL)
    card = await bot.in_time(await ending(bot, "ana", 8), "the old end, the new one or none")
    lead = bot.person(LEAD)
    await lead.click(card, "Edit and resubmit")
    await until(lambda: "end" in lead.modal.inputs)
    await shows(await bot.send(lead), "✅ Changed")
    assert ana.schedules == {"deactivation": day(8)}


async def test_the_warning_comes_once_and_the_look_the_morning_after(bot):
    users = {name: account(bot, name) for name in ("ana", "ben", "cy", "di")}
    for name, offset in (("ana", 2), ("ben", 2), ("cy", 3), ("di", 1)):
        await shows(await ending(bot, name, offset), "✅ Changed")
    # An earlier end shows that the bot has looked at the clock.
    jump_to(bot, -1, "05:58")
    await holding(lambda: warnings(bot), f"is {day(1)}")
    assert bot.sql("SELECT count(*) FROM terms WHERE warned") == [(1,)]
    jump_to(bot, -1, "06:00")
    warning = await holding(lambda: warnings(bot), f"2 accounts is {day(2)}")
    await shows(await ending(bot, "ben", 2), "✅ Changed")
    await bot.restart()
    jump_to(bot, 0, "06:00")
    await holding(lambda: warnings(bot), f"is {day(3)}")
    assert (len(warnings(bot)), bot.sql("SELECT count(*) FROM alerts")) == (3, [(3,)])

    users["ben"].schedules.clear()
    bot.account.end_day(date.fromisoformat(day(2)))
    jump_to(bot, 3, "05:58")
    await until(lambda: day(1) not in ends_on_record(bot))
    assert ends_on_record(bot) == [day(2), day(2), day(3)]
    jump_to(bot, 3, "06:00")
    question = await holding(lambda: bot.admin.direct_messages, f"was to end on {day(2)}")
    await bot.admin.click(question, "Keep")
    await shows(question, "Kept")
    await until(lambda: ends_on_record(bot) == [day(3)])
    assert "ben@example.com" in question.text
    assert (users["ben"].status, bot.sql("SELECT count(*) FROM requests")) == (1, [(6,)])
    await bot.lead.click(warning, "Extend")
    await told(bot.lead, "inactive already")


async def test_reactivating_clears_the_schedule_or_sets_a_new_one(bot):
    ana, ben = account(bot), account(bot, "ben", active=False)
    ben.schedules |= {"deactivation": day(1), "termination": day(2)}
    await shows(await ending(bot, "ana", 1), "✅ Changed")
    ana.status = 3
    await shows(await asked(bot, "reactivate ana@example.com"), "✅ Reactivated")
    await shows(await asked(bot, "reactivate ben@example.com", end=day(9)), f"when {day(9)} ends")
    assert (ana.schedules, ben.schedules, ends_on_record(bot)) == ({}, {"deactivation": day(9)}, [day(9)])
    await shows(await asked(bot, "deactivate ben@example.com"), "✅ Deactivated")
    assert ends_on_record(bot) == []


async def test_a_new_or_earlier_end_counts_as_a_deactivation(bot):
    users = {name: account(bot, name) for name in ("ana", "ben", "cy", "di", "ed", "flo")}
    for name, offset in (("ana", 5), ("ana", 4), ("ana", 8), ("ben", 5), ("cy", 5), ("di", 5)):
        await shows(await ending(bot, name, offset), "✅ Changed")
    await shows(await ending(bot, "ana", 9), "✅ Changed")
    await shows(await asked(bot, "deactivate ed@example.com"), "Waiting for approval")
    card = await shows(await asked(bot, "change ana@example.com", end=day(1)), "Waiting for approval")
    assert "more than 5 deactivations" in (await bot.question(card)).text
    assert users["ana"].schedules == {"deactivation": day(9)}
    await shows(await approved(bot, card), "✅ Changed")
    jump_to(bot, -5)
    await shows(await ending(bot, "flo", 5), "✅ Changed")
