"""When iSpring fails, the outcome is still true and nobody is sent twice."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.world import HOUR, MINUTE, holding, shows, told

ANA = "ana@example.com"
UNCLEAR = {"reset": {"drops": True}, "502": {"status": 502}, "html": {"status": 200}, "time-out": {}}


def alerts(world):
    return [
        card for card in world.cards() if "on hold" in card.text and "iSpring account for" not in card.text
    ]


async def test_an_outage_is_waited_out(bot):
    await bot.ispring.stop()
    card = await shows(await bot.ask(), "The bot keeps trying for 30 minutes")
    await bot.ispring.start()
    await bot.pass_time(5, lambda: "✅ Created" in card.text)
    assert bot.sent == [ANA]


async def test_after_the_stated_time_it_fails_with_a_retry_button(bot):
    bot.ispring.mishaps.always["addUser"] = Mishap(status=429)
    started = bot.clock.now()
    card = await shows(await bot.ask(), "Waiting for iSpring")
    await bot.pass_time(MINUTE, lambda: "Failed" in card.text)
    assert bot.clock.now() - started >= 30 * MINUTE
    assert len(bot.sent) < 40
    bot.ispring.mishaps.always.clear()
    await bot.lead.click(card, "Retry")
    await bot.reply(card, "✅ Created")


async def test_retry_after_is_honoured(bot):
    bot.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "300"})
    started = bot.clock.now()
    card = await shows(await bot.ask(), "Waiting for iSpring")
    await bot.pass_time(30, lambda: len(bot.sent) == 2)
    assert bot.clock.now() - started >= 300
    await shows(card, "✅ Created")


async def test_an_expired_token_is_renewed_without_fuss(bot):
    bot.ispring.tokens.clear()
    await shows(await bot.ask(), "✅ Created")
    assert not alerts(bot)


@pytest.mark.parametrize("created", [True, False], ids=["created", "not-created"])
@pytest.mark.parametrize("how", UNCLEAR)
async def test_after_an_unclear_answer_it_looks_before_any_resend(world, how, created):
    await world.start(ispring={"timeout_seconds": 1.5})
    world.ispring.mishaps.next("addUser", acts=created, **UNCLEAR[how] or {"gate": asyncio.Event()})
    card = await shows(await world.ask(), "✅ Created")
    assert world.account.user(ANA).id in await world.details(card)
    assert len(world.sent) == (1 if created else 2)
    names = [call.name for call in world.ispring.calls]
    assert names[names.index("addUser") + 1] == "users"


async def test_a_call_that_lands_late_is_recognised_as_ours(world):
    await world.start(ispring={"timeout_seconds": 1})
    first, second = (world.ispring.mishaps.next("addUser", gate=asyncio.Event()) for _ in range(2))
    card = await world.ask()
    await until(lambda: second.reached)
    first.gate.set()
    second.gate.set()
    await shows(card, "✅ Created")
    assert len(world.account.users) == 1


async def test_someone_else_s_account_is_never_claimed(bot):
    call = bot.ispring.mishaps.next("addUser", drops=True, gate=asyncio.Event())
    card = await bot.ask(first_name="Ana")
    await until(lambda: call.reached)
    theirs = bot.add_account(ANA, "Support", first_name="Anastasia")
    call.gate.set()
    await bot.reply(card, "cannot tell whether iSpring created")
    assert "Unconfirmed" in card.text
    assert theirs.id not in await bot.details(card)
    assert bot.sent == [ANA]


@pytest.mark.parametrize(
    ("answer", "outcome"), [("The account exists", "found the account"), ("There is no account", "Failed")]
)
async def test_with_no_look_up_an_approver_settles_it(bot, answer, outcome):
    bot.account.readings.has_rest = False
    bot.ispring.mishaps.next("addUser", acts=answer == "The account exists", drops=True)
    card = await bot.ask()
    question = await bot.reply(card, "Please look for this login")
    assert {ADMIN, SECOND_ADMIN} <= question.mentions
    assert "Retry" not in card.buttons
    button = question.button(answer)
    await bot.lead.act(question, *button)
    await told(bot.lead, "Only an approver")
    await bot.admin.act(question, *button)
    await shows(card, outcome)
    await bot.second.act(question, *button)
    await told(bot.second, "already been settled")
    assert bot.sent == [ANA]
    assert ("Retry" in card.buttons) == (outcome == "Failed")


async def test_an_unconfirmed_account_settles_itself_when_look_ups_return(bot):
    call = bot.ispring.mishaps.next("addUser", acts=True, drops=True, gate=asyncio.Event())
    card = await bot.ask()
    await until(lambda: call.reached)
    bot.ispring.mishaps.always["users"] = Mishap(status=503)
    call.gate.set()
    question = await bot.reply(card, "Please look for this login")
    assert "The account exists" in (await bot.admin.command("pending")).buttons
    for _ in range(3):  # Far longer than the bot keeps trying to send.
        looks = len(bot.ispring.called("users"))
        await bot.pass_time(HOUR, lambda looks=looks: len(bot.ispring.called("users")) > looks)
    bot.ispring.mishaps.always.clear()
    await bot.pass_time(MINUTE, lambda: "✅ Created" in card.text)
    await until(lambda: question.buttons == [])
    assert bot.sent == [ANA]


async def test_a_failed_read_back_is_said_and_not_taken_for_a_failure(bot):
    bot.ispring.mishaps.always["user"] = Mishap(status=503)
    card = await shows(await bot.ask(), "could not be read back")
    assert "✅ Created" in card.text
    assert bot.sent == [ANA]


@pytest.mark.both_engines
async def test_refused_credentials_hold_the_queue_and_alert_once(bot):
    secret, bot.ispring.client_secret = bot.ispring.client_secret, "changed"
    bot.ispring.tokens.clear()
    await shows(await bot.ask("ana"), "On hold")
    alert = await holding(bot.cards, "all requests are on hold")
    assert {ADMIN, SECOND_ADMIN} <= alert.mentions
    calls = len(bot.ispring.calls)
    cards = [await shows(await bot.ask(name), "On hold") for name in ("ben", "cy")]
    assert len(bot.ispring.calls) == calls
    assert "on hold" in (await bot.get("/readyz"))[1]

    bot.ispring.client_secret = secret
    await bot.pass_time(
        MINUTE, lambda: all("✅ Created" in card.text for card in cards) and len(bot.account.users) == 3
    )
    assert alerts(bot) == [alert]


async def test_a_restart_with_new_credentials_lifts_the_hold_at_once(bot):
    bot.ispring.client_secret = "rotated"
    bot.ispring.tokens.clear()
    card = await shows(await bot.ask(), "On hold")
    await bot.restart()
    await shows(card, "✅ Created")


async def test_the_bot_starts_while_ispring_is_down_and_says_so(world, log):
    await world.ispring.stop()
    await world.start()
    assert any("directory cannot be read" in line for line in log.lines)
    status, report = await world.get("/readyz")
    assert (status, "could not connect" in report) == (200, True)
    assert "has not reached iSpring yet" in (await world.lead.command()).text

    await world.ispring.start()
    await shows(await world.ask("ana"), "✅ Created")
    await world.ispring.stop()
    await world.restart()
    await shows(await world.ask("ben"), "Waiting for iSpring")
