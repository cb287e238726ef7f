"""The request form: what it shows, what it finds, and what it refuses."""

import asyncio

import pytest

from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.serving import until
from tests.world import PUBLISHER, shows, warned_of_no_sign_in, with_all_fields

COMMON = ["person", "email", "first_name", "last_name", "department", "roles"]


async def test_every_way_in_opens_the_form_without_asking_ispring(bot):
    calls = len(bot.ispring.calls)
    for open_it in (
        bot.lead.command,
        lambda: bot.lead.command("add"),
        lambda: bot.lead.shortcut("new_account"),
    ):
        await open_it()
        assert list(bot.lead.modal.inputs) == COMMON
    await with_all_fields(bot.lead)
    assert len(bot.ispring.calls) == calls
    assert bot.lead.modal.shown("sign_in") == ["Invite by e-mail"]


async def test_fields_appear_when_they_apply_and_typed_values_stay(bot):
    lead = await bot.fill(first_name="Ana", roles=["Coach"])
    assert list(lead.modal.inputs) == [*COMMON, "managed_departments", "reason"]
    await lead.fill(roles=["Account Administrator"])
    assert list(lead.modal.inputs) == [*COMMON, "reason"]
    await lead.fill(email_invitation="Hello")
    usual, special = list(lead.modal.inputs), {"managed_departments", "sms_invitation", "password"}
    assert special.isdisjoint(usual)
    await lead.fill(roles=["Coach"], sign_in=["Invite by e-mail", "Invite by SMS", "Type a password"])
    assert special <= lead.modal.inputs.keys()
    assert not lead.modal.inputs["phone"].get("optional")
    await lead.fill(roles=["Account Administrator"], sign_in=["Invite by e-mail"])
    assert (list(lead.modal.inputs), lead.modal.inputs["phone"]["optional"]) == (usual, True)
    assert [lead.modal.shown(each) for each in ("first_name", "email_invitation", "department")] == [
        "Ana",
        "Hello",
        "Acme / Sales",
    ]


async def test_a_submission_that_outran_the_redraw_gets_the_missing_field(bot):
    lead = await bot.fill()
    lead.modal.enter("roles", await lead.options("roles", "Publisher"))
    await lead.submit()
    assert "needs at least one department to manage" in lead.modal.text
    assert lead.modal.shown("email") == "ana@example.com"
    await lead.fill(managed_departments=["Sales"])
    await bot.question(await bot.send(lead))


async def test_searches_show_paths_and_offer_only_what_can_be_given(bot):
    async def labels(person, block, typed):
        return [option["text"]["text"] for option in await person.options(block, typed)]

    await bot.admin.command()
    await with_all_fields(bot.admin)
    assert await labels(bot.admin, "department", "emea") == ["Acme / Sales / EMEA", "Acme / Support / EMEA"]
    assert await labels(bot.admin, "department", "ENG") == ["Acme / Engineering"]
    assert await labels(bot.admin, "groups", "") == ["Managers", "Onboarding", "Safety"]
    assert "Account Owner" not in await labels(bot.admin, "roles", "")
    await bot.lead.command()
    assert await labels(bot.lead, "department", "emea") == ["Acme / Sales / EMEA"]


@pytest.mark.parametrize("size", [0, 1, 101, 5000])
async def test_lists_of_any_length_work(world, size):
    account = world.account
    account.groups.clear()
    sales, long = account.id_of("Sales"), " with a name that is far too long for one of Slack's options" * 2
    for number in range(size):
        account.add_group(f"Group {number}{long}")
        account.add_department(f"Branch{long} {number}", sales)
    for number in range(min(size, 101)):
        account.add_role(f"Role {number}", "custom")
    account.fields["SITE"] = ProfileField(
        "Site", "list", bool(size), values={str(n): f"Site {n}" for n in range(size)}
    )
    await world.start()
    await until(lambda: world.sql("SELECT 1 FROM facts"))
    lead = await world.fill()
    assert len(await lead.options("department")) == min(100, size + 3)
    if size:
        await with_all_fields(lead)
        await lead.enter("groups", (await lead.options("groups", f"group {size - 1} with"))[:1])
        await lead.fill(**{"field:SITE": f"Site {size - 1}"})
    await shows(await world.send(lead), "✅ Created")
    user = account.user("ana@example.com")
    assert (len(user.groups), user.fields.get("SITE")) == ((1, str(size - 1)) if size else (0, None))


async def test_a_long_path_loses_its_start_and_another_long_name_its_middle(world):
    account, long = world.account, "Branch / " + "very " * 20 + "far north"
    account.add_department(long, account.id_of("Sales"))
    account.add_group(long)
    await world.start()
    lead = await with_all_fields(await world.fill())
    (department,), (group,) = [await lead.options(field, "north") for field in ("department", "groups")]
    assert department["text"]["text"] == "…" + long[-74:]
    assert group["text"]["text"] == long[:36] + "…" + long[-38:]
    await lead.enter("department", department)
    await lead.fill(roles=["Coach"])
    assert lead.modal.element("department")["initial_option"]["text"] == department["text"]


async def test_required_profile_fields_are_asked_for_except_the_country(world):
    for name in ("country", "job_title", "USER_DEFINED_FIELD1"):
        world.account.fields[name].required = True
    await world.start()
    lead = await world.fill(job_title=" ")
    assert "country" not in lead.modal.inputs
    assert lead.modal.element("field:USER_DEFINED_FIELD1")["type"] == "static_select"
    await lead.fill(**{"field:USER_DEFINED_FIELD1": "Austin"})
    assert await lead.submit() == {"job_title": "Job Title is required in this iSpring account."}
    await lead.fill(job_title="Trainer")
    await shows(await world.send(lead), "✅ Created")
    assert world.account.user("ana@example.com").fields["USER_DEFINED_FIELD1"] == "2"


async def test_each_broken_rule_is_an_error_on_its_field_and_bothers_nobody(bot):
    bot.add_account("Taken@Example.com")
    bot.add_account("sleeper").status = 3
    open_request = await bot.ask("waiting", login="in.line", **PUBLISHER)
    await bot.question(open_request)
    sms = {"sign_in": ["Invite by SMS"]}
    for fields, block, words in [
        ({"roles": ["Publisher", "Coach"], "managed_departments": ["Sales"]}, "roles", "only one"),
        (
            {"roles": ["Learner", "Coach", "Account Administrator"], "managed_departments": ["Sales"]},
            "roles",
            "only one",
        ),
        ({"email": "ana.example.com"}, "email", "not an e-mail address"),
        ({"email": " "}, "email", "invitation needs an address"),
        ({"email": "", "sign_in": []}, "login", "Give an e-mail address or a login"),
        ({"email_invitation": " "}, "email_invitation", "needs a text"),
        ({**sms, "phone": " "}, "phone", "needs a phone number"),
        ({**sms, "phone": "415 555 0123"}, "phone", "country code"),
        ({**sms, "phone": "+14155550123", "sms_invitation": "\n"}, "sms_invitation", "needs a text"),
        ({"sign_in": ["Type a password"], "password": "short"}, "password", "at least 6"),
        (
            {"sign_in": ["Type a password", "Generate a password"], "password": "long enough"},
            "sign_in",
            "not both",
        ),
        ({"first_name": "A\x0bna"}, "first_name", "U+000B"),
        ({"email_invitation": "Hi\x00"}, "email_invitation", "U+0000"),
        ({"reason": "\ufffe"}, "reason", "U+FFFE"),
        ({"email": "taken@example.COM"}, "email", "already has an account with this e-mail"),
        ({"login": "sleeper"}, "login", "It is inactive"),
        ({"email": "WAITING@example.com"}, "email", "An open request already has this e-mail"),
        ({"login": "In.Line"}, "login", "An open request already has this login"),
    ]:
        lead = await bot.fill(last_name="Kept", **fields)
        errors = await lead.submit()
        assert list(errors) == [block], fields
        assert words in errors[block]
        assert lead.modal.shown("last_name") == "Kept"
    assert bot.cards() == [open_request]
    assert bot.sent == []


async def test_a_slow_look_up_does_not_hold_the_form_and_is_repeated_in_the_job(bot):
    bot.add_account("ana@example.com")
    stuck = bot.ispring.mishaps.next("users", gate=asyncio.Event())
    card = await bot.ask()
    await shows(card, "already has an account with this e-mail")
    assert stuck.reached
    assert bot.sent == []


async def test_invitations_go_by_either_both_or_neither_with_their_own_texts(bot):
    bot.account.readings.invites_by_default = True
    by_email = {"email_invitation": "Hello <b>you</b> &\nwelcome"}
    by_sms = {"phone": "+44 20 7946 0958", "sms_invitation": "Hi"}
    await bot.ask("email", **by_email)
    await bot.ask("sms", sign_in=["Invite by SMS"], **by_sms)
    await bot.ask("both", sign_in=["Invite by e-mail", "Invite by SMS"], **by_email, **by_sms)
    await bot.send(await warned_of_no_sign_in(await bot.fill("neither", sign_in=[])))
    await until(lambda: len(bot.account.users) == 4)
    assert {user.login.partition("@")[0]: user.invitations for user in bot.account.users.values()} == {
        "email": {"email@example.com": by_email["email_invitation"]},
        "sms": {"+442079460958": "Hi"},
        "both": {"both@example.com": by_email["email_invitation"], "+442079460958": "Hi"},
        "neither": {},
    }


async def test_the_longest_values_fit_every_message(world):
    sales = world.account.id_of("Sales")
    for number in range(50):
        world.account.add_department(f"{'<&>' * 80} {number}", sales)
        world.account.add_group(f"{'😀&' * 120} {number}")
    await world.start()
    lead = await world.fill(
        login="&" * 255, first_name="<" * 255, last_name="😀" * 127, reason="&\n" * 500, roles=["Coach"]
    )
    await lead.enter("managed_departments", await lead.options("managed_departments", "<&>"))
    await lead.enter("groups", await lead.options("groups", "&"))
    card = await world.send(lead)
    question = await world.question(card)
    assert sum(each.text.count("<&>" * 80) for each in world.workspace.thread(card)) == 50
    await world.admin.command("pending")
    await world.admin.open_home()
    await shows(lambda: world.admin.home, "too long for this list")
    await world.admin.click(question, "Details")
    await world.admin.click(question, "Approve")
    await world.reply(card, "Created")


async def test_a_new_department_is_offered_within_ten_minutes(bot):
    bot.account.add_department("Nordics", bot.account.id_of("Sales"))
    await bot.lead.command()
    assert await bot.lead.options("department", "Nordics") == []
    bot.clock.skip(600)
    assert await until(lambda: bot.lead.options("department", "Nordics"))
