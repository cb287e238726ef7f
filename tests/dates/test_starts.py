"""A first day: waiting for it, moving it, and the gate on its morning."""

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.changes.steps import account, approved, asked, opened
from tests.lifecycle import day, jump_to
from tests.world import PUBLISHER, holding, shows, told


async def moving(world, card, **fields):
    """Returns the lead, who has yet to submit."""
    lead = world.person(LEAD)
    await lead.click(card, "Move")
    await lead.fill(**fields)
    return lead


async def test_days_in_the_past_or_out_of_order_are_errors_at_their_fields(bot):
    jump_to(bot, 1, "00:30")  # In UTC it is still the day before.
    lead = await bot.fill(**PUBLISHER, start=day(0), end=day(0), role_end=day(0))
    problems = await lead.submit()
    assert problems.keys() == {"start", "end", "role_end"}
    assert all(f"is in the past. Give {day(1)} or a later day" in text for text in problems.values())
    await lead.fill(start=day(5), end=day(4), role_end=day(3))
    problems = await lead.submit()
    assert problems.keys() == {"end", "role_end"}
    assert all(f"is before the start, {day(5)}" in text for text in problems.values())

    await shows(await bot.ask("ben", start=day(1), end=day(1)), f"Scheduled for the morning of {day(1)}")
    jump_to(bot, 1, "23:30")
    await shows(await bot.ask("cy", start=day(1), end=day(1)), f"when {day(1)} ends")
    account(bot, "di")
    lead = await opened(bot, "deactivate di@example.com", end=day(0))
    assert "is in the past" in (await lead.submit())["end"]


async def test_only_the_requester_moves_or_cancels_and_only_while_it_waits(bot):
    card = await shows(await bot.ask(start=day(2), end=day(9)), "Scheduled")
    other = await shows(await bot.ask("ben", start=day(0)), "Scheduled")
    for button, refusal in (("Move", "can move"), ("Cancel request", "can cancel")):
        await bot.admin.click(card, button)
        await told(bot.admin, f"Only the requester {refusal}")
    lead, late = await moving(bot, card), await moving(bot, card, start=day(4))
    for offset, problem in ((2, "the day that it has"), (-8, "in the past"), (10, "Choose an earlier day")):
        await lead.fill(start=day(offset))
        assert problem in (await lead.submit())["start"]
    await lead.fill(start=day(0))
    assert await lead.submit() == {}
    assert f"Nothing waits for {day(2)}" in (await late.submit())["start"]

    await bot.lead.click(other, "Cancel request")
    await shows(other, "Cancelled by")
    late = await moving(bot, await shows(card, f"morning of {day(0)}"), start=day(4))
    jump_to(bot, 0, "06:00")
    await shows(card, "✅ Created")
    assert "too late to move" in (await late.submit())["start"]
    assert (bot.sent, {"Move", "Cancel request"} & set(card.buttons)) == (["ana@example.com"], set())


async def test_an_import_moves_day_by_day_and_its_missed_starts_are_told_once(bot):
    rows = [f"{name}@example.com,Sales,{day(at)}" for name, at in (("ana", 1), ("ben", 1), ("cy", 2))]
    card = await shows(
        await bot.send(await bot.upload("\n".join(["Email,Department,Start", *rows]))), "3 sch"
    )
    lead = await moving(bot, card, old_start=f"{day(1)} (2 rows)", start=day(3))
    assert "waits for approval keeps its day" in str(lead.modal.content)
    assert await lead.submit() == {}
    jump_to(bot, 2, "06:00")
    await shows(card, "1 created")
    assert bot.sent == ["cy@example.com"]
    await bot.stop()
    jump_to(bot, 3, "06:00")
    await bot.start(requesters=[{"who": [LEAD], "departments": ["Support"]}])
    await shows(card, "2 failed")
    alarm = await bot.reply(card, f"2 rows could not start on {day(3)}")
    assert {LEAD, ADMIN, SECOND_ADMIN} <= set(alarm.mentions)
    assert sum("could not start" in each.text for each in bot.workspace.thread(card)) == 1


async def test_the_gate_is_asked_on_the_day_and_everyone_hears_if_it_says_no(bot):
    lapsed = await shows(await approved(bot, await bot.ask(**PUBLISHER, start=day(9))), "Scheduled")
    taken = await shows(await bot.ask("ben", start=day(9)), "Scheduled")
    account(bot, "cy", active=False)
    rehire = await shows(await asked(bot, "reactivate cy@example.com", start=day(9)), "Scheduled")
    await bot.stop()
    account(bot, "ben")
    bot.workspace.users[ADMIN]["deleted"] = True
    jump_to(bot, 30)
    await bot.start()
    await shows(rehire, "✅ Reactivated")
    for card, words in ((lapsed, "Waiting for approval"), (taken, "❌ Failed")):
        await shows(card, words)
        alarm = await bot.reply(card, f"could not start on {day(9)}")
        assert {LEAD, SECOND_ADMIN} <= set(alarm.mentions)
    assert bot.sent == []
    question = await holding(lambda: [m for m in bot.workspace.thread(lapsed) if "Approve" in m.buttons], "")
    await bot.second.click(question, "Approve")
    await shows(lapsed, "✅ Created")


async def test_a_start_that_runs_out_while_slack_cannot_say_who_may_ask_is_told_too(bot):
    card = await shows(await bot.ask(start=day(1)), "Scheduled")
    bot.slack.mishaps.always["users.info"] = Mishap(error="internal_error")
    jump_to(bot, 1, "06:00")
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE problem = 'unverified'"))
    jump_to(bot, 9)
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE state = 'expired'"))
    bot.slack.mishaps.always.clear()
    await bot.in_time(card, "⌛ Expired")
    assert ADMIN in (await bot.reply(card, "could not start")).mentions
