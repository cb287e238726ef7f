"""Ask, approve, create: the main job."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import ACCOUNT_ADMIN, PUBLISHER, shows, told


@pytest.mark.both_engines
@pytest.mark.parametrize("socket_mode", [False, True], ids=["http", "socket"])
async def test_a_learner_is_created_at_once_and_an_admin_after_approval(world, socket_mode):
    world.socket_mode = socket_mode
    await world.start()

    card = await world.ask("ana", first_name="Ana", last_name="Ng", groups=["Onboarding"])
    await world.outcome(card, "✅ Created")
    ana = world.account.user("ana@example.com")
    assert ana.id in await world.details(card)
    assert ana.fields == {
        "login": "ana@example.com",
        "email": "ana@example.com",
        "first_name": "Ana",
        "last_name": "Ng",
    }
    assert (ana.department, ana.groups) == (world.account.id_of("Sales"), [world.account.id_of("Onboarding")])
    assert world.account.role_titles(ana) == ["Learner"]
    assert list(ana.invitations) == ["ana@example.com"]

    card = await world.ask(
        "ben", roles=["Learner", "Department Administrator"], managed_departments=["Americas"]
    )
    question = await world.question(card)
    assert {ADMIN, SECOND_ADMIN} <= question.mentions
    assert "Waiting for approval" in card.text
    assert world.sent == ["ana@example.com"]
    await world.admin.click(question, "Approve")
    assert await world.outcome(card, "Created · approved by Adam Admin") is not card
    assert "Approve" not in question.buttons
    assert world.account.user("ben@example.com").roles == {
        world.account.id_of("Learner"): [],
        world.account.id_of("Department Administrator"): [world.account.id_of("Americas")],
    }
    assert len(world.cards()) == 2


async def test_the_approver_sees_exactly_what_would_be_granted(bot):
    card = await bot.ask(
        login="ana.ng",
        **PUBLISHER,
        groups=["Safety", "Managers"],
        sign_in=["Invite by e-mail", "Invite by SMS", "Generate a password"],
        phone="+14155550123",
        reason="Writes our courses",
    )
    question = await bot.question(card)
    for line in (
        "Login: ana.ng",
        "Role: Publisher",
        "Department: Acme / Sales",
        "Manages: Acme / Sales",
        "Groups: Safety, Managers",
        "by e-mail to ana@example.com and by SMS to a number ending in 23",
        "shown to the requester, who will know it",
        "Writes our courses",
    ):
        assert line in question.text
    assert question.buttons == ["Approve", "Approve as Learner", "Deny", "Details"]
    assert "confirm" not in question.button("Approve")[1]


async def test_account_administrator_looks_different_and_asks_for_confirmation(bot):
    question = await bot.question(await bot.ask(**ACCOUNT_ADMIN))
    assert question.blocks[0]["type"] == "header"
    assert "Full control" in question.button("Approve")[1]["confirm"]["text"]["text"]


async def test_approved_is_not_shown_as_created_before_ispring_says_so(bot):
    call = bot.ispring.mishaps.next("addUser", gate=asyncio.Event())
    card = await bot.ask(**PUBLISHER)
    await bot.admin.click(await bot.question(card), "Approve")
    await shows(card, "Creating the account… · approved by Adam Admin")
    await until(lambda: call.reached)
    assert bot.sql("SELECT state FROM people") == [("creating",)]
    call.gate.set()
    await shows(card, "✅ Created")


async def test_deny_asks_for_a_reason_and_tells_the_requester(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    await bot.admin.click(question, "Deny")
    await bot.admin.fill(reason="  ")
    assert "Say why" in (await bot.admin.submit())["reason"]
    await bot.admin.fill(reason="Not this quarter")
    assert await bot.admin.submit() == {}
    assert "Denied" in (await bot.outcome(card, "Not this quarter")).text
    assert "Denied by Adam Admin" in card.text
    assert question.buttons == []
    assert bot.sent == []


async def test_profile_values_stay_off_the_channel_and_behind_details(bot):
    person = await bot.fill(**PUBLISHER)
    await person.click(person.modal, "More options")
    await person.fill(phone="+1 415 555 0123", job_title="Trainer", **{"field:USER_DEFINED_FIELD1": "Berlin"})
    card = await bot.send(person)
    await bot.admin.click(await bot.question(card), "Approve")
    await bot.reply(card, "Created")
    posted = str([call.arguments for call in bot.slack.calls if call.method.startswith("chat.")])
    assert not [value for value in ("4155550123", "Trainer", "Berlin") if value in posted]
    for reader in (bot.lead, bot.admin):
        await reader.click(card, "Details")
        assert "Phone: +14155550123" in reader.modal.text
        assert "Office: Berlin" in reader.modal.text
    await bot.kate.click(card, "Details")
    await told(bot.kate, "Only the requester and the approvers")
    assert not bot.kate.modals


@pytest.mark.parametrize(
    ("fault", "advice", "can_retry"),
    [
        ("User with the same email is already registered.", "already has a user", False),
        ("User with the same login is already registered.", "already has a user", False),
        ("Number of user accounts is exceeded", "no free seats", True),
        ("Permission Denied", "no permission", True),
        ("Wrong parameters", "refused one of the values", False),
        ("The moon is <wrong> & late", "a reason that the bot does not know", True),
    ],
)
async def test_each_fault_is_explained_with_what_to_do_next(bot, fault, advice, can_retry):
    bot.ispring.mishaps.next("addUser", error=fault)
    card = await bot.in_time(await bot.ask(), "Failed")
    assert "Failed" in (await bot.outcome(card, advice)).text
    assert fault in card.text
    assert ("Retry" in card.buttons) == can_retry
    assert "Edit and resubmit" in card.buttons


async def test_a_fault_that_quotes_a_profile_value_does_not_post_it(bot):
    bot.account.fields["phone"].unique = True
    bot.add_account("ben", phone="+14155550123")
    card = await bot.ask(sign_in=["Invite by SMS"], phone="+14155550123")
    await shows(card, "Field phone must be unique")
    assert "4155550123" not in card.text


@pytest.mark.parametrize(
    ("readings", "warning"),
    [
        ({"past_the_seats": "inactive"}, "The account is inactive"),
        ({"drops": {"groups"}}, "not in the group Safety"),
        ({"roles_item": "role"}, "lacks the role Learner"),
        ({"drops": {"roles", "role"}}, "lacks the role Publisher"),
    ],
)
async def test_an_account_that_differs_from_the_request_gets_a_warning(bot, readings, warning):
    vars(bot.account.readings).update(readings)
    bot.account.seats = 0 if "past_the_seats" in readings else 10
    card = await bot.ask(roles=["Learner", "Publisher"], managed_departments=["Sales"], groups=["Safety"])
    await bot.admin.click(await bot.question(card), "Approve")
    assert "The card has a warning" in (await bot.outcome(card, warning)).text
    assert "Created" in card.text


async def test_with_no_rest_the_directory_comes_from_bot_toml(world):
    world.account.readings.has_rest = False
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    departments = [{"id": world.account.id_of("Sales"), "name": "Sales"}]
    await world.start(ispring={"rest": False}, directory={"departments": departments})
    await shows(await world.ask(), "✅ Created")
    assert [call.name for call in world.ispring.calls] == ["addUser"]


async def test_rest_can_create_where_soap_is_out_of_reach(world):
    world.account.readings.has_soap = False
    await world.start(ispring={"create_with": "rest"})
    await shows(await world.ask(groups=["Safety"]), "✅ Created")
    assert world.account.user("ana@example.com").groups == [world.account.id_of("Safety")]
