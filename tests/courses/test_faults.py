"""Whatever becomes of a call, nobody is enrolled twice, and the account still counts as created."""

import asyncio

import pytest

from bot.sandbox.serving import Mishap, until
from tests.changes.steps import account, approved, asked, refusal
from tests.courses.test_courses import FORBIDDEN
from tests.lifecycle import SETTINGS, day, jump_to, user_of
from tests.world import shows, told

TRACK = "Sales Onboarding (learning track)"


async def test_a_lost_answer_enrols_nobody_twice_and_a_lost_call_is_made_again(bot):
    mishaps = bot.ispring.mishaps
    for name, calls, acts in (("ana", 1, True), ("ben", 3, False)):
        mishaps.next("enroll", drops=True, acts=acts)
        await bot.in_time(await bot.ask(name, courses=["Pricing"]), "📚 Enrolled")
        assert len(bot.ispring.called("enroll")) == calls
    mishaps.next("enroll", acts=True, status=502)
    await bot.in_time(
        await asked(bot, "enrol ana@example.com ben@example.com", courses=["Fire Safety"]), "2 enrolled"
    )
    for name in ("ana", "ben"):
        assert bot.account.courses_of(await user_of(bot, name)) == ["Pricing", "Fire Safety"]


async def test_a_call_that_times_out_and_lands_after_a_restart_is_not_repeated(world):
    await world.start(**SETTINGS, ispring={"timeout_seconds": 1, "settle_seconds": 600})
    late = world.ispring.mishaps.next("enroll", gate=asyncio.Event())
    card = await world.ask(courses=["Pricing"])
    await until(lambda: late.reached)
    await world.restart()
    # The look that finds nothing comes too soon to prove that nothing was done.
    await world.pass_time(1, lambda: len(world.ispring.called("enrollments")) > 1)
    late.gate.set()
    ana = await user_of(world)
    await until(lambda: world.account.courses_of(ana))
    await world.in_time(card, "📚 Enrolled", step=100)
    assert (len(world.ispring.called("enroll")), world.account.courses_of(ana)) == (1, ["Pricing"])


@pytest.mark.parametrize("reading", ["own", "courses"])
async def test_a_track_is_enrolled_once_however_ispring_lists_it(bot, reading):
    bot.account.readings.tracks = reading
    track = bot.account.contents[bot.account.id_of("Sales Onboarding")]
    bot.ispring.mishaps.next("enroll", acts=True, drops=True)
    await bot.in_time(await bot.ask(courses=["Pricing", TRACK]), "📚 Enrolled")
    listed = ["Sales Onboarding"] if reading == "own" else ["Sales Basics", "Pricing"]
    for course in (TRACK, "Pricing"):
        await shows(await asked(bot, "enrol ana@example.com", courses=[course]), "already")
    assert bot.account.courses_of(await user_of(bot)) == listed

    ben = account(bot, "ben")
    begun = bot.account.enrol(ben, bot.account.id_of("Pricing"))
    begun.progress = 40
    await shows(await asked(bot, "enrol ben@example.com", courses=[TRACK]), "Had part of Sales Onboarding")
    assert (bot.account.courses_of(ben), begun.progress) == (["Pricing", "Sales Basics"], 40)

    # The track changes while the request waits, and the bot's copy of it stays as it was.
    card = await shows(await bot.ask("cai", courses=[TRACK], start=day(0)), "Scheduled")
    track.parts[1] = bot.account.id_of("Fire Safety")
    bot.ispring.mishaps.always["contents"] = Mishap(**FORBIDDEN)
    bot.ispring.mishaps.next("enroll", acts=True, drops=True)
    jump_to(bot, 0)
    await bot.in_time(card, "📚 Enrolled")
    assert len(bot.account.courses_of(await user_of(bot, "cai"))) == len(listed)
    bot.ispring.mishaps.always["trackCourses"] = Mishap(**FORBIDDEN)
    await shows(await asked(bot, "enrol ana@example.com", courses=[TRACK]), "already")


async def test_the_card_names_what_is_missing_and_retry_sends_only_that(bot):
    mishaps, ids = bot.ispring.mishaps, bot.account.id_of
    mishaps.always["enrollments"] = Mishap(**FORBIDDEN)
    card = await bot.ask(courses=["Fire Safety", "Pricing"])
    await shows(card, "The enrolment is missing: Fire Safety and Pricing")
    assert "✅ Created" in card.text
    assert not bot.ispring.called("enroll")
    del mishaps.always["enrollments"]
    (ana := await user_of(bot)).status = 3
    await bot.lead.click(card, "Retry")
    await shows(card, "does not enrol an inactive account")

    ana.status, bot.account.readings.drops = 1, frozenset({"courseIds"})
    half = mishaps.next("enroll", acts=True, gate=asyncio.Event())
    await bot.lead.click(card, "Retry")
    await until(lambda: half.reached)
    bot.account.enrol(ana, ids("Fire Safety"))
    half.gate.set()
    await shows(card, "Missing: Pricing.")
    bot.account.readings.drops = frozenset()
    await bot.lead.click(card, "Retry")
    await shows(card, "📚 Enrolled")
    assert "issing" not in card.text
    assert (bot.sent, bot.account.courses_of(ana)) == (["ana@example.com"], ["Fire Safety", "Pricing"])


async def test_an_enrolment_waits_for_the_account_s_creation_which_may_enrol_it_too(bot):
    held = bot.ispring.mishaps.next("addUser", acts=True, gate=asyncio.Event())
    card = await bot.ask(courses=["Pricing"])
    await until(lambda: held.reached)
    assert "open request already" in await refusal(bot.lead, "enrol ana@example.com")
    held.gate.set()
    await shows(card, "📚 Enrolled")


async def test_a_later_change_spends_an_approval_but_a_later_enrolment_does_not(bot):
    async def failed(name):
        account(bot, name, role="Publisher")
        bot.ispring.mishaps.next("setStatus", error="Permission denied")
        return await shows(await approved(bot, await asked(bot, f"deactivate {name}@example.com")), "Failed")

    ana, ben = await failed("ana"), await failed("ben")
    await shows(await asked(bot, "enrol ana@example.com", courses=["Fire Safety"]), "✅")
    await shows(await approved(bot, await asked(bot, "change ben@example.com", first_name="Bennet")), "✅")
    await bot.lead.click(ben, "Retry")
    await told(bot.lead, "this approval is spent")
    await bot.lead.click(ana, "Retry")
    await shows(ana, "✅ Deactivated")
