"""What happens between the approval and the read-back."""

import asyncio

from bot.sandbox.serving import Mishap, until
from tests.changes.steps import (
    POWERS,
    account,
    approved,
    asked,
    opened,
    publisher,
    state_of,
    writes,
)
from tests.world import shows

ANA = "change ana@example.com"
PASSWORD = {"sign_in": ["Generate a password"]}


async def test_an_approval_is_for_the_account_as_the_approver_saw_it(bot):
    ids = bot.account.id_of
    for name, meanwhile, words in (
        (
            "a",
            lambda user: user.roles.update({ids("Account Administrator"): []}),
            "its roles from Learner to",
        ),
        ("b", lambda user: setattr(user, "department", ids("Americas")), "in another department"),
        ("c", lambda user: setattr(user, "status", 3), "its status from active to inactive"),
        (
            "d",
            lambda user: user.fields.update(email="boss@example.com"),
            "its e-mail from d@example.com to boss@",
        ),
        ("e", lambda user: bot.account.delete_user(user.id), "no longer has this account"),
    ):
        user = account(bot, name)
        card = await asked(bot, f"change {user.login}", **PASSWORD)
        meanwhile(user)
        await shows(await approved(bot, card), words)
        assert "Retry" not in card.buttons
    assert writes(bot) == []


async def test_a_lost_answer_is_settled_by_looking(bot, either_reading):
    user = account(bot, groups=("Safety",))
    bot.ispring.mishaps.next("updateUser", acts=True, drops=True)
    await bot.in_time(await asked(bot, ANA, first_name="Anna"), "✅ Changed")
    assert writes(bot) == ["updateUser"]
    bot.ispring.mishaps.next("updateUser", drops=True)
    await bot.in_time(await asked(bot, ANA, first_name="Anne", groups=[]), "✅ Changed")
    assert writes(bot)[1:] == ["updateUser", "updateUser", "removeFromGroups"]
    assert (user.fields["first_name"], user.groups) == ("Anne", [])


async def test_after_a_lost_answer_the_same_password_is_set_again(bot):
    user = account(bot)
    card = await asked(bot, ANA, first_name="Anna", **PASSWORD)
    bot.ispring.mishaps.next("setPassword", acts=True, drops=True)
    await bot.in_time(await approved(bot, card), "✅ Changed")
    assert writes(bot) == ["updateUser", "setPassword", "setPassword"]
    assert len({call.body for call in bot.ispring.called("setPassword")}) == 1
    await bot.lead.click(card, "Show password")
    assert user.password in bot.lead.modal.text


async def test_a_change_that_is_half_made_cannot_be_cancelled_and_goes_on(bot):
    user = account(bot, groups=("Safety",))
    bot.ispring.mishaps.always["removeFromGroups"] = Mishap(status=429)
    card = await shows(await asked(bot, ANA, first_name="Anna", groups=[]), "Unconfirmed")
    assert "Cancel request" not in card.buttons
    bot.ispring.mishaps.always.clear()
    await bot.in_time(card, "✅ Changed")
    assert (writes(bot).count("updateUser"), user.groups) == (1, [])


async def test_the_read_back_warns_of_what_was_dropped_and_of_what_else_changed(bot):
    user = publisher(bot)
    bot.account.readings.omitted, bot.account.readings.drops = "reset", frozenset({"groupIds", "groups"})
    card = await asked(bot, ANA, first_name="Anna", groups=["Onboarding", "Safety", "Managers"])
    await shows(await approved(bot, card), "✅ Changed")
    assert "did not apply this: membership of Managers" in card.text
    assert "not asked for: membership of Onboarding and membership of Safety" in card.text
    assert user.fields["first_name"] == "Anna"


async def test_a_call_that_was_accepted_but_did_nothing_is_no_success(bot):
    user = account(bot)
    bot.account.readings.drops = frozenset({"status"})
    card = await shows(await asked(bot, "deactivate ana@example.com"), "left the account as it was")
    bot.account.readings.drops = frozenset()
    await bot.lead.click(card, "Retry")
    await shows(card, "✅ Deactivated")
    assert user.status == 3


async def test_with_no_look_up_nothing_is_sent_and_a_doubt_goes_to_an_approver(bot):
    account(bot), account(bot, "ben")
    card, mishaps = await asked(bot, ANA, login="ana"), bot.ispring.mishaps
    lost = mishaps.next("setStatus", acts=True, drops=True, gate=asyncio.Event())
    doubtful = await asked(bot, "deactivate ben@example.com")
    await until(lambda: lost.reached)
    mishaps.always["users"] = Mishap(error="Permission Denied")
    lost.gate.set()
    await shows(await approved(bot, card), "does not let the bot read the account")
    assert writes(bot) == ["setStatus"]
    await bot.admin.click(await bot.reply(doubtful, "Please look in iSpring"), "It is done")
    await shows(doubtful, "Adam Admin found it done")


async def test_a_kill_between_two_calls_loses_nothing(world):
    config = POWERS | {"storage": {"takeover_seconds": 1}}
    process = await world.spawn(**config)
    user = account(world, groups=("Safety",), active=False)
    before = state_of(user)
    stuck = world.ispring.mishaps.next("cancelSchedule", gate=asyncio.Event(), drops=True)
    card = await asked(world, "reactivate ana@example.com", first_name="Anna")
    # A card that is posted but not yet recorded would be posted again.
    await until(lambda: stuck.reached and world.sql("SELECT 1 FROM messages"))
    await process.stop(kill=True)
    stuck.gate.set()
    await world.start(**config)
    await world.in_time(card, "✅ Reactivated")
    before["fields"]["first_name"] = "Anna"
    assert state_of(user) == before | {"status": 1}
    assert writes(world) == ["updateUser", "setStatus"]


async def test_a_slow_ispring_fills_the_modal_later(bot):
    account(bot)
    slow = bot.ispring.mishaps.next("users", gate=asyncio.Event())
    await bot.lead.command(ANA)
    assert "Asking iSpring" in bot.lead.modal.text
    slow.gate.set()
    await until(lambda: "login" in bot.lead.modal.inputs)
    await bot.lead.fill(first_name="Anna")
    card = await shows(await bot.send(bot.lead), "✅ Changed")
    assert "Last" not in card.text


async def test_managed_departments_that_cannot_be_sent_back_stop_an_update(world):
    world.account.add_role("Supervisor", "supervisor")
    await world.start(**POWERS)
    account(world, role="Supervisor", manages=["Americas"])
    lead = await opened(world, ANA, first_name="Anna")
    assert "in iSpring itself" in " ".join((await lead.submit()).values())


async def test_a_slow_ispring_at_submission_is_named_as_the_cause(bot):
    account(bot)
    lead = await opened(bot, ANA, first_name="Anna")
    slow = bot.ispring.mishaps.next("users", gate=asyncio.Event())
    errors = await lead.submit()
    slow.gate.set()
    assert "iSpring" in " ".join(errors.values())
    assert writes(bot) == []
