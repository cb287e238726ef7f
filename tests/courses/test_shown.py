"""What the bot shows of iSpring's courses, whatever they are called and whether or not it is told."""

from datetime import date

from bot.sandbox.serving import Mishap
from tests.changes.steps import account, asked, found, opened
from tests.courses.test_courses import FORBIDDEN, REFUSAL, REP
from tests.lifecycle import SETTINGS, day, to_march
from tests.world import shows, with_all_fields


async def test_find_puts_what_is_overdue_first_and_says_when_ispring_would_not_tell(bot):
    ana, ids = account(bot), bot.account.id_of
    assert "Courses: none" in (await found(bot, "ana@example.com")).text
    passed = bot.account.enrol(ana, ids("Data Privacy"))
    passed.progress, passed.status = 100, "passed"
    late = bot.account.enrol(ana, ids("Pricing"), date(2020, 1, 31))
    late.progress, late.status = 40, "in_progress"
    bot.account.enrol(ana, ids("Fire Safety"), date.fromisoformat(day(0)))
    bot.account.enrol(account(bot, "ben"), ids("Sales Basics"))
    lines = [
        "• Pricing · in progress · 40% · due 2020-01-31, overdue",
        f"• Fire Safety · not started · 0% · due {day(0)}",
        "• Data Privacy · passed · 100%",
    ]
    for as_clients_see_it, filters in ((False, "exact"), (True, "ignored")):
        bot.account.readings.as_clients_see_it, bot.account.readings.filters = as_clients_see_it, filters
        text = (await found(bot, "ana@example.com")).text
        assert [line for line in text.splitlines() if line.startswith("•")] == lines
    for mishap in ({"status": 200, "body": b'{"results": []}'}, FORBIDDEN):
        bot.ispring.mishaps.next("results", **mishap)
        assert f"• Fire Safety · enrolled · due {day(0)}" in (await found(bot, "ana@example.com")).text
    bot.ispring.mishaps.next("enrollments", **FORBIDDEN)
    assert lines[0] in (await found(bot, "ana@example.com")).text
    bot.ispring.mishaps.next("enrollments", **FORBIDDEN)
    bot.ispring.mishaps.next("results", **FORBIDDEN)
    assert "Courses: iSpring would not say" in (await found(bot, "ana@example.com")).text
    for n in range(20):
        bot.account.enrol(ana, bot.account.add_course(f"Module {n}"))
    assert "… and 3 more" in (await found(bot, "ana@example.com")).text
    bot.ispring.mishaps.always["contents"] = Mishap(**FORBIDDEN)
    bot.ispring.mishaps.next("results", **FORBIDDEN)
    assert "A course that the bot cannot see" in (await found(bot, "ana@example.com")).text


async def test_no_course_name_pings_anyone_or_breaks_a_message(world):
    names = [
        "<!channel> <@U0ADMIN> *&",
        "=cmd()\n\x00\u202e",
        "",
        " ",
        *(f"M{n} {'&<' * 60}" for n in range(21)),
    ]
    ids = [world.account.add_course(name) for name in names]
    to_march(world)
    await world.start(**SETTINGS)
    account(world, "ben")
    lead = await with_all_fields(await world.fill())
    offered = [each for id_ in ids for each in await lead.options("courses", id_)]
    assert all(each["text"]["text"].strip() for each in offered)
    await lead.enter("courses", offered)
    world.ispring.mishaps.next("enroll", **REFUSAL)
    card = await shows(await world.send(lead), "The enrolment is missing")
    await lead.click(card, "Retry")
    await shows(card, "📚 Enrolled")
    assert "<!channel>" in await world.details(card)
    for words, outcome in (("ana@example.com", "already"), ("ana@example.com ben@example.com", "2 enrolled")):
        lead = await opened(world, f"enrol {words}")
        await lead.enter("courses", offered)
        card = await shows(await world.send(lead), outcome)
    reply = await found(world, "ben@example.com")
    assert "• <!channel>" in reply.text
    assert len(world.account.enrolments) == 50
    messages = [reply, *(each for card in world.cards() for each in (card, *world.workspace.thread(card)))]
    for raw in ("<!channel>", "\\x00", "\\u202e"):
        assert raw not in str([each.content for each in messages])
    assert "\\x00" not in str(world.audit())


async def test_when_ispring_does_not_list_its_courses_the_lead_is_told_and_can_still_ask(world):
    world.ispring.mishaps.always["contents"] = Mishap(**FORBIDDEN)
    await world.start(**SETTINGS, presets=[REP])
    account(world, "ben")
    lead = await opened(world, "add ana@example.com Rep")
    assert "does not show them to the bot" in lead.modal.text
    assert "Enrol" not in (await shows(await world.send(lead), "✅ Created")).text
    lead = await opened(world, "enrol ben@example.com")
    (notice,) = await lead.options("courses", "Pricing")
    assert "shows the bot no courses" in notice["text"]["text"]
    await lead.enter("courses", [notice])
    assert "shows the bot no courses" in (await lead.submit())["courses"]
    del world.ispring.mishaps.always["contents"]
    world.clock.skip(31)
    await lead.fill(courses=["Pricing"])
    await shows(await world.send(lead), "✅ Enrolled")
    world.ispring.mishaps.always["contents"] = Mishap(**FORBIDDEN)
    await world.restart()
    await shows(await asked(world, "enrol ben@example.com", courses=["Fire Safety"]), "✅ Enrolled")


async def test_departments_from_the_settings_do_not_displace_the_courses(world):
    world.ispring.mishaps.always["departments"] = Mishap(**FORBIDDEN)
    departments = [{"id": world.account.id_of("Sales"), "name": "Sales"}]
    await world.start(**SETTINGS, directory={"departments": departments})
    lead = await world.fill(courses=["Pricing"])
    tries = len(world.ispring.called("departments"))
    await world.pass_time(10, lambda: len(world.ispring.called("departments")) > tries + 1)
    await shows(await world.send(lead), "📚 Enrolled")
