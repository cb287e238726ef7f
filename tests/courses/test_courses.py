"""Courses with a new account, and for people who have one."""

from bot.sandbox.company import ADMIN, LEAD
from bot.sandbox.serving import until
from tests.changes.steps import account, approved, asked, found, opened, refusal
from tests.lifecycle import EVERYTHING, SETTINGS, day, jump_to, to_march, user_of
from tests.world import shows, with_all_fields

REP = {"name": "Rep", "department": "Sales", "courses": ["Pricing", "Juggling"], "due_days": 3}
REFUSAL = {"status": 400, "body": b'{"code": 400, "message": "Wrong parameters"}'}
FORBIDDEN = {"status": 403, "body": b'{"code": 403, "message": "Permission denied"}'}


def dues(world, user):
    mine = world.account.enrolments_of(user.id)
    return sorted((world.account.contents[each.course].title, str(each.due or "")) for each in mine)


async def answer(person):
    """What a submission that is turned down says, on a field or in a view of its own."""
    return f"{await person.submit()} {person.modal.text}"


async def forge(person, **values):
    """Submits the open modal with fields that it does not have. Returns the ack."""
    view = person.modal.payload()
    for key, value in values.items():
        state = (
            {"type": "datepicker", "selected_date": value}
            if isinstance(value, str)
            else {"type": "multi_external_select", "selected_options": [{"value": each} for each in value]}
        )
        view["state"]["values"][key] = {"value": state}
        view["blocks"] = [*view["blocks"], {"type": "input", "block_id": key}]
    return await person._interact("view_submission", view=view, response_urls=[])


async def test_a_new_account_gets_its_courses_and_the_plain_form_is_no_longer(bot):
    lead = await bot.fill()
    assert not {"courses", "due", "start", "end", "role_end"} & lead.modal.inputs.keys()
    await with_all_fields(lead)
    assert "role_end" not in lead.modal.inputs
    await lead.fill(courses=["Fire Safety"], due=day(3))
    card = await shows(await bot.send(lead), f"Enrolled, due {day(3)}")
    assert "✅ Created" in card.text
    (enrolment,) = bot.account.enrolments_of((await user_of(bot)).id)
    assert (bot.account.contents[enrolment.course].title, str(enrolment.due)) == ("Fire Safety", day(3))
    assert f"Fire Safety · not started · 0% · due {day(3)}" in (await found(bot, "ana@example.com")).text


async def test_a_refused_enrolment_leaves_the_account_created_and_retry_repeats_only_that(bot):
    bot.ispring.mishaps.next("enroll", **REFUSAL)
    card = await shows(await bot.ask(courses=["Fire Safety"]), "The enrolment is missing: Fire Safety")
    assert "✅ Created" in card.text
    await bot.person(LEAD).click(card, "Retry")
    await shows(card, "📚 Enrolled")
    assert (bot.sent, bot.account.courses_of(await user_of(bot))) == (["ana@example.com"], ["Fire Safety"])


async def test_whoever_is_enrolled_already_keeps_their_progress(bot):
    ana, ben = account(bot), account(bot, "ben")
    begun = bot.account.enrol(ana, bot.account.id_of("Fire Safety"))
    begun.progress = 40
    both = ["Fire Safety", "Data Privacy"]
    await shows(await asked(bot, "enrol ana@example.com ben@example.com", courses=both), "2 enrolled")
    assert [sorted(bot.account.courses_of(each)) for each in (ana, ben)] == [sorted(both)] * 2
    card = await asked(bot, "enroll ana@example.com", courses=["Fire Safety"])
    await shows(card, "Was enrolled in Fire Safety already")
    assert (begun.progress, len(bot.account.enrolments)) == (40, 4)
    lead = await opened(bot, "enrol ana@example.com", courses=["Pricing"], due=day(-8))
    assert "in the past" in (await lead.submit())["due"]


async def test_the_form_searches_courses_and_tracks_and_checks_the_due_date(bot):
    lead = await with_all_fields(await bot.fill())
    offered = [each["text"]["text"] for each in await lead.options("courses", "sales")]
    assert offered == ["Sales Basics", "Sales Onboarding (learning track)"]
    assert [each["text"]["text"] for each in await lead.options("courses", "track")] == offered[1:]
    assert await lead.options("courses", "handbook") == []
    await lead.fill(due=day(3))
    assert "needs a course" in (await lead.submit())["due"]
    await lead.fill(courses=["Pricing"], start=day(4))
    assert "before the start" in (await lead.submit())["due"]
    many = [bot.account.add_course(f"Module {n}") for n in range(51)]
    bot.clock.skip(61)
    await until(lambda: lead.options("courses", "Module 50"))
    assert "at most 50" in (await forge(lead, courses=many))["errors"]["courses"]


async def test_a_preset_s_days_count_from_the_day_of_enrolling_across_summer_time(world):
    jump_to(world, -2, "23:30")
    await world.start(**SETTINGS, presets=[REP])
    await until(lambda: world.ispring.called("trackCourses"))
    await found(world, "ana@example.com")
    lead = await opened(world, "add ana@example.com Rep")
    assert lead.modal.shown("courses") == ["Pricing"]
    assert "no one course “Juggling”" in lead.modal.text
    await shows(await world.send(lead), f"Enrolled, due {day(1)}")
    await shows(await asked(world, "add ben@example.com Rep", due=day(0)), f"Enrolled, due {day(0)}")
    card = await shows(await asked(world, "add cai@example.com Rep", start=day(0)), "Scheduled")
    await world.stop()
    # In UTC this is still the day before.
    jump_to(world, 2, "00:30")
    await world.start()
    await shows(card, f"Enrolled, due {day(5)}")
    assert [dues(world, await user_of(world, name)) for name in ("ana", "ben", "cai")] == [
        [("Pricing", day(offset))] for offset in (1, 0, 5)
    ]


async def test_an_import_enrols_each_row_and_retry_repeats_only_the_enrolment_that_failed(world):
    to_march(world)
    await world.start(**SETTINGS, presets=[REP | {"courses": ["Pricing"]}])
    old, gone = account(world, "old"), world.account.id_of("Data Privacy")
    sheet = f"Email,Courses,Due\nana@example.com,Fire Safety; Pricing,{day(2)}\nben@example.com\n"
    sheet += "cai@example.com,Data Privacy,10 days\ndee@example.com,,5 days\nold@example.com\n"
    lead = await world.upload(sheet, preset="Rep")
    course = world.account.contents.pop(gone)
    await lead.submit()
    card = await shows(await until(lambda: next(iter(world.cards()), None)), "1 enrolment or end is missing")
    await shows(card, "4 created")
    lacking = [line for line in (await world.report(card)).splitlines() if "enrolment is not done" in line]
    assert [line.split(",")[1] for line in lacking] == ["cai@example.com"]
    world.account.contents[gone] = course
    await lead.click(card, "Retry")
    assert "not done" not in await world.report(card, 1)
    assert [dues(world, await user_of(world, name)) for name in ("ana", "ben", "cai", "dee")] == [
        [("Fire Safety", day(2)), ("Pricing", day(2))],
        [("Pricing", day(-4))],
        [("Data Privacy", day(3))],
        [("Pricing", day(-2))],
    ]
    assert (dues(world, old), len(world.sent), "missing" in card.text) == ([], 4, False)


async def test_a_list_leaves_out_whoever_cannot_be_enrolled_and_the_rest_share_a_call(bot):
    people = [account(bot, name) for name in ("ana", "ben", "kate")]
    others = account(bot, "off", active=False), account(bot, "far", department="Support")
    assert "Reactivate it first" in await refusal(bot.lead, "enrol off@example.com")
    assert "outside your departments" in await refusal(bot.lead, "enrol far@example.com")
    listing = " ".join(f"{name}@example.com" for name in ("ana", "ben", "off", "far", "nobody", "ANA"))
    lead = await opened(bot, f"enrol {listing}", person=bot.kate.id, courses=["Pricing"], due=day(0))
    await lead.submit()
    assert "3 would be left out" in lead.modal.text
    card = await shows(await bot.send(lead), "3 enrolled")
    assert "Enrolment of 3 accounts in Pricing" in card.text
    assert [dues(bot, each) for each in (*people, *others)] == [[("Pricing", day(0))]] * 3 + [[]] * 2
    assert len(bot.ispring.called("enroll")) == 1


async def test_only_another_enrolment_is_in_the_way_of_one(bot):
    ana, ben = account(bot, role="Publisher"), account(bot, "ben")
    await shows(await asked(bot, "change ana@example.com", first_name="Anna"), "Waiting for approval")
    await shows(await asked(bot, "enrol ana@example.com", courses=["Pricing"]), "✅ Enrolled")
    await bot.restart(approval={"learners": True})
    second = await opened(bot, "enrol ben@example.com", courses=["Pricing"])
    card = await shows(await asked(bot, "enrol ben@example.com", courses=["Pricing"]), "Waiting for approval")
    assert "open request already" in await answer(second)
    assert "Pricing" in (await bot.question(card)).text
    ben.department = bot.account.id_of("Support")
    await shows(await approved(bot, card), "it is in another department")
    assert (dues(bot, ana), dues(bot, ben)) == ([("Pricing", "")], [])


async def test_courses_that_meet_an_open_enrolment_wait_for_retry(world):
    await world.start(
        **SETTINGS | {"approvers": [{"who": [ADMIN], "may": EVERYTHING}]}, approval={"learners": True}
    )
    ana = account(world)
    lone_approver = await opened(world, "enrol ana@example.com", by=world.admin, courses=["Pricing"])
    assert "ana@example.com cannot be enrolled" in await answer(lone_approver)
    first = await asked(world, "enrol ana@example.com", courses=["Pricing"])
    ana.status = 3
    card = await asked(world, "reactivate ana@example.com", courses=["Pricing", "Fire Safety"])
    await shows(await approved(world, card), "Another request about this account was still open")
    await shows(await approved(world, first), "✅ Enrolled")
    await world.lead.click(card, "Retry")
    await shows(card, "Was enrolled in Pricing already")
    assert world.account.courses_of(ana) == ["Pricing", "Fire Safety"]


async def test_without_the_right_there_are_no_courses_whatever_the_payload(bot):
    ana, off = account(bot), account(bot, "off", active=False)
    open_modal = await opened(bot, "enrol ana@example.com", courses=["Pricing"])
    open_list = await opened(bot, "enrol ana@example.com off@example.com", courses=["Pricing"])
    may = ["create", "reactivate"]
    await bot.restart(requesters=[{"who": [LEAD], "departments": ["Sales"], "may": may}], presets=[REP])
    assert await open_modal.options("courses", "Pricing") == []
    for lead in (open_modal, open_list):
        assert "not set up to enrol" in await answer(lead)
    assert "not set up to enrol" in await refusal(bot.lead, "enrol ana@example.com")
    reply = await found(bot, "ana@example.com")
    assert "Courses" not in reply.text
    assert "Enrol" not in reply.buttons
    for words in ("add new@example.com Sales", "reactivate off@example.com"):
        assert "to enrol" in str(
            await forge(await opened(bot, words), courses=[bot.account.id_of("Pricing")])
        )
    lead = await opened(bot, "add ben@example.com Rep")
    assert "courses were left out: you are not set up" in lead.modal.text
    await with_all_fields(lead)
    assert not {"courses", "due"} & lead.modal.inputs.keys()
    await shows(await bot.send(lead), "✅ Created")
    assert (bot.sent, bot.account.enrolments, ana.status, off.status) == (["ben@example.com"], [], 1, 3)


async def test_without_the_right_no_error_names_a_course(world):
    lead = {"who": [LEAD], "departments": ["Sales"], "may": ["create", "reactivate"]}
    await world.start(**SETTINGS | {"requesters": [lead]})
    account(world, active=False)
    await (await opened(world, "enrol ana@example.com ben@example.com", by=world.admin)).fill(
        courses=["Pricing"]
    )
    for words in ("add new@example.com Sales", "reactivate ana@example.com"):
        assert "Pricing" not in str(await forge(await opened(world, words), courses=["Pricin"]))


async def test_an_enrolment_takes_no_other_day_than_its_due_date(bot):
    account(bot)
    lead = await opened(bot, "enrol ana@example.com", courses=["Pricing"])
    assert "at least one course" in (await forge(lead, courses=[]))["errors"]["courses"]
    await forge(lead, start=day(1), end=day(2))
    card = await shows(lambda: next(iter(bot.cards()), None), "✅ Enrolled")
    assert " day" not in card.text
    assert "Last day" not in (await found(bot, "ana@example.com")).text
    ack = await forge(await opened(bot, "deactivate ana@example.com ben@example.com"), end=day(2))
    assert "one account at a time" in str(ack)


async def test_a_reactivated_account_gets_the_courses_that_it_lacks(bot):
    ana = account(bot, active=False)
    begun = bot.account.enrol(ana, bot.account.id_of("Fire Safety"))
    begun.progress = 40
    card = await asked(bot, "reactivate ana@example.com", courses=["Fire Safety", "Pricing"], due=day(0))
    await shows(card, "Was enrolled in Fire Safety already")
    assert (ana.status, begun.progress) == (1, 40)
    assert dues(bot, ana) == [("Fire Safety", ""), ("Pricing", day(0))]
