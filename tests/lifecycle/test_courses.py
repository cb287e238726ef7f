"""Courses with a new account, and for people who have one."""

from bot.sandbox.company import LEAD
from tests.accounts.steps import account, asked, found, opened
from tests.lifecycle.steps import day, user_of
from tests.world import shows, with_all_fields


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
    bot.ispring.mishaps.next("enroll", status=400, body=b'{"code": 400, "message": "Wrong parameters"}')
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
