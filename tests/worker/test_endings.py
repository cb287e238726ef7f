"""After a call with no clear answer, only a look-up that succeeds, or an approver, can end or repeat it."""

import asyncio
from functools import partial

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.world import DAY, HOUR, MINUTE, holding, shows, told

ANA = "ana@example.com"
GENERATED = {"sign_in": ["Generate a password"]}
UNKNOWN = {"error": "Internal error 17"}
UNCLEAR = {"unknown-fault": UNKNOWN, "reset": {"drops": True}, "502": {"status": 502}}
REFUSED_AGAIN = (
    "SELECT 1 FROM facts WHERE value = 'refused' "
    "AND NOT EXISTS (SELECT 1 FROM people WHERE state != 'queued')"
)


async def ask_and_then(world, change, *, acts, how, **fields):
    """Makes the change while the call is in iSpring's hands."""
    call = world.ispring.mishaps.next("addUser", acts=acts, gate=asyncio.Event(), **how)
    card = await world.ask(**fields)
    await until(lambda: call.reached)
    change()
    call.gate.set()
    return card


async def more_looks(world, step, count=3):
    """Lets time pass until the bot has looked so many more times."""
    goal = len(world.ispring.called("users")) + 2 * count
    await world.pass_time(step, lambda: len(world.ispring.called("users")) >= goal)


def break_look_ups(world):
    world.ispring.mishaps.always["users"] = Mishap(status=503)


@pytest.mark.parametrize("acts", [True, False], ids=["made", "not-made"])
@pytest.mark.parametrize("how", UNCLEAR)
async def test_while_look_ups_fail_it_neither_ends_nor_is_sent_again(bot, how, acts):
    card = await ask_and_then(bot, lambda: break_look_ups(bot), acts=acts, how=UNCLEAR[how])
    await more_looks(bot, HOUR)
    await shows(card, "Adam Admin or Sara Second has to look")
    assert (bot.sent, card.buttons) == ([ANA], ["Details"])
    bot.ispring.mishaps.always.clear()
    await bot.in_time(card, "✅ Created" if acts else "Failed", MINUTE)
    assert bot.sent == [ANA]


@pytest.mark.parametrize("how", UNCLEAR)
async def test_a_look_up_that_finds_nothing_too_early_proves_nothing(world, how):
    await world.start(ispring={"timeout_seconds": 3000, "settle_seconds": 600, "retry_minutes": 600})
    world.ispring.mishaps.next("addUser", **UNCLEAR[how])
    started = world.clock.now()
    card = await shows(await world.ask(), "Unconfirmed")
    assert how != "unknown-fault" or "Internal error 17" in card.text
    await world.pass_time(MINUTE, lambda: len(world.sent) > 1 or "Failed" in card.text)
    assert world.clock.now() - started >= 3600


async def test_a_time_out_is_not_waited_for_twice(world):
    await world.start(ispring={"timeout_seconds": 1, "settle_seconds": 600})
    world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    await shows(await world.ask(), "Unconfirmed")
    assert world.sql("SELECT round(changed_at - unclear_at) FROM people") == [(1,)]


@pytest.mark.parametrize(
    "second", [{"status": 429}, {"error": "Number of user accounts is exceeded"}], ids=["outage", "no-seats"]
)
async def test_a_call_that_lands_very_late_is_found_before_a_later_failure_ends_it(bot, second):
    bot.ispring.mishaps.next("addUser", drops=True)
    resend = bot.ispring.mishaps.next("addUser", gate=asyncio.Event(), **second)
    card = await shows(await bot.ask(), "Unconfirmed")
    bot.clock.skip(MINUTE)
    await until(lambda: resend.reached)
    late = bot.add_account(ANA)
    break_look_ups(bot)
    resend.gate.set()
    await more_looks(bot, HOUR)
    await bot.lead.act(card, "auto", {**card.button("Details")[1], "action_id": "cancel"})
    await told(bot.lead, "too late to cancel")
    bot.ispring.mishaps.always.clear()
    assert late.id in await bot.details(await bot.in_time(card, "✅ Created", MINUTE))


async def test_a_refused_look_up_is_tried_again(bot):
    refuse = partial(bot.ispring.mishaps.next, "users", times=4, status=404)
    card = await ask_and_then(bot, refuse, acts=True, how={"drops": True})
    await bot.in_time(card, "✅ Created", MINUTE)


async def test_where_no_approver_oversees_the_department_any_is_asked_and_reminded(world):
    await world.start(approvers=[{"who": [ADMIN], "backups": [SECOND_ADMIN], "departments": ["Support"]}])
    world.account.readings.has_rest = False
    world.ispring.mishaps.next("addUser", drops=True)
    card = await world.ask()
    question = await world.reply(card, "Please look for this login")
    assert question.mentions == {ADMIN}
    assert "There is no account" in (await world.admin.command("pending")).buttons
    for day in (1, 2):
        world.clock.skip(DAY)
        reminders = await until(lambda day=day: world.workspace.thread(card)[day:])
        assert ("still unconfirmed" in reminders[0].text, reminders[0].mentions) == (
            True,
            {ADMIN, SECOND_ADMIN},
        )
    await world.admin.click(question, "There is no account")
    await shows(card, "Failed")
    await shows(await world.ask(), "✅ Created")


@pytest.mark.parametrize("how", ["unknown-fault", "reset"])
async def test_retry_never_takes_a_resubmission_s_account_for_its_own(bot, how):
    bot.ispring.mishaps.always["addUser"] = Mishap(**UNCLEAR[how])
    old = await bot.in_time(await bot.ask(**GENERATED), "Failed", 5 * MINUTE)
    bot.ispring.mishaps.always.clear()
    await shows(await bot.ask(**GENERATED), "✅ Created")
    await bot.lead.click(old, "Retry")
    await shows(old, "already has an account")
    assert old.buttons == ["Edit and resubmit", "Details"]


async def test_an_identical_account_is_not_ours_unless_it_was_absent_before_our_call(bot):
    bot.add_account(ANA)
    bot.account.readings.has_rest = False
    look_again = partial(setattr, bot.account.readings, "has_rest", True)
    card = await ask_and_then(bot, look_again, acts=True, how={"drops": True}, **GENERATED)
    question = await bot.reply(card, "Please look for this login")
    await more_looks(bot, HOUR, 2)
    assert "Unconfirmed" in card.text
    await bot.admin.click(question, "The account exists")
    await shows(card, "✅ Created")
    await bot.lead.click(card, "Show password")
    assert "the password of this request does not work" in bot.lead.modal.text


async def test_an_identical_account_is_not_ours_if_no_call_of_ours_can_have_made_it(bot):
    card = await ask_and_then(bot, lambda: bot.add_account(ANA), acts=False, how={"status": 429})
    await shows(card, "already has an account")


async def test_when_only_add_user_refuses_the_bot_the_hold_lasts_and_is_told_once(bot):
    bot.ispring.mishaps.always["addUser"] = Mishap(error="Account subscription expired")
    cards = [await shows(await bot.ask(name), "On hold") for name in ("ana", "ben", "cy")]
    alert = await holding(bot.cards, "all requests are on hold")
    for calls in range(2, 5):
        bot.clock.skip(11 * MINUTE)
        await until(lambda calls=calls: len(bot.sent) == calls and bot.sql(REFUSED_AGAIN))
        assert "on hold" in (await bot.get("/readyz"))[1]
    bot.ispring.mishaps.always.clear()
    await bot.pass_time(MINUTE, lambda: all("✅ Created" in card.text for card in cards))
    assert [card for card in bot.cards() if "all requests" in card.text] == [alert]
    assert "on hold" not in (await bot.get("/readyz"))[1]

    bot.ispring.mishaps.next("addUser", error="Account subscription expired")
    assert "Asked by Lena Lead" in (await shows(await bot.ask("dee"), "On hold")).text
    await until(lambda: len([card for card in bot.cards() if "all requests" in card.text]) == 2)


async def test_when_only_look_ups_refuse_the_bot_the_hold_lasts_too(bot, log):
    bot.ispring.mishaps.always["users"] = Mishap(status=401)
    card = await shows(await bot.ask(), "On hold")
    alert = await holding(bot.cards, "all requests are on hold")
    await bot.pass_time(11 * MINUTE, lambda: sum("still on hold" in line for line in log.lines) >= 2)
    bot.ispring.mishaps.always.clear()
    await bot.in_time(card, "✅ Created", MINUTE)
    assert [card for card in bot.cards() if "all requests" in card.text] == [alert]


async def test_a_question_to_look_in_ispring_ends_when_the_request_goes_back_to_its_approvers(bot):
    call = bot.ispring.mishaps.next("addUser", drops=True, gate=asyncio.Event())
    card = await bot.ask()
    await until(lambda: call.reached)
    bot.ispring.mishaps.always["users"] = Mishap(status=503)
    call.gate.set()
    look = await bot.reply(card, "Please look for this login")
    await bot.stop()
    bot.ispring.mishaps.always.clear()
    bot.clock.skip(2 * MINUTE)
    await bot.start(approval={"learners": True})
    await bot.question(card)
    assert (await shows(look, "needs no checking")).buttons == []
