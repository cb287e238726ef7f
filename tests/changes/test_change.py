"""Changing an account: only the difference is asked for, shown and made."""

from datetime import date

import pytest

from bot.sandbox.company import COLLEAGUE
from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.serving import until
from tests.changes.steps import POWERS, account, approved, asked, found, opened, publisher, state_of, writes
from tests.world import shows

ANA = "change ana@example.com"


@pytest.mark.both_engines
async def test_renaming_a_publisher_alters_nothing_else(bot, either_reading):
    user = publisher(bot)
    before = state_of(user)
    lead = await opened(bot, ANA)
    assert lead.modal.shown("roles") == ["Learner", "Publisher"]
    assert lead.modal.shown("managed_departments") == ["Acme / Sales"]
    assert lead.modal.shown("groups") == ["Onboarding", "Safety"]
    assert lead.modal.shown("field:USER_DEFINED_FIELD1") == "Austin"
    await lead.fill(last_name="Berg")
    card = await bot.send(lead)
    question = await bot.question(card)
    for message in (card, question):
        assert "Last Name: Ng → Berg" in message.text
        assert "Department:" not in message.text
    assert writes(bot) == []
    await shows(await approved(bot, card), "✅ Changed")
    before["fields"]["last_name"] = "Berg"
    assert state_of(user) == before
    assert writes(bot) == ["updateUser"]
    assert "⚠️" not in card.text
    assert [(row["action"], row["state"]) for row in bot.audit()] == [
        ("submitted", "awaiting_approval"),
        ("approved", "queued"),
        ("sending", "sending"),
        ("done", "done"),
    ]
    assert "Berg" not in str(bot.audit())


async def test_a_learner_is_moved_regrouped_and_edited_at_once(bot, either_reading):
    user, ids = (
        account(bot, groups=("Onboarding", "Safety"), job_title="Rep", phone="+14155550199"),
        bot.account.id_of,
    )
    card = await asked(bot, ANA, department="Americas")
    await shows(card, "✅ Changed")
    assert "Department: Acme / Sales → Acme / Sales / Americas" in card.text
    assert writes(bot) == ["moveUser"]
    card = await asked(bot, ANA, groups=["Safety", "Managers"], job_title="", phone="+1 415 555 0100")
    await shows(card, "✅ Changed")
    assert set(user.groups) == {ids("Safety"), ids("Managers")}
    assert (user.department, user.fields.get("job_title", ""), user.fields["phone"]) == (
        ids("Americas"),
        "",
        "+14155550100",
    )
    assert "555" not in card.text
    assert "⚠️" not in card.text
    assert "+14155550199 → +14155550100" in await bot.details(card)
    assert not [each for card in bot.cards() for each in bot.workspace.thread(card) if "decide" in each.text]


async def test_a_promotion_and_a_demotion_each_need_approval(bot, either_reading):
    user = account(bot, groups=("Safety",))
    card = await asked(bot, ANA, roles=["Learner", "Publisher"], managed_departments=["Americas"])
    question = await bot.question(card)
    assert "Role: Learner → Learner + Publisher" in question.text
    assert "Approve as Learner" not in question.buttons
    await shows(await approved(bot, card), "✅ Changed")
    assert user.roles == {
        bot.account.id_of("Learner"): [],
        bot.account.id_of("Publisher"): [bot.account.id_of("Americas")],
    }
    card = await asked(bot, ANA, roles=["Learner"])
    await shows(await approved(bot, card), "✅ Changed")
    assert (bot.account.role_titles(user), len(user.groups)) == (["Learner"], 1)
    assert "⚠️" not in card.text


async def test_handing_a_learner_over_needs_approval_and_says_to_whom(bot):
    user = account(bot)
    for fields, holder in (
        ({"email": "lena@example.com"}, "Lena Lead, whose own address is lena@example.com"),
        ({"login": "ana.ng"}, "whoever signs in as ana.ng"),
        ({"sign_in": ["Generate a password"]}, "Lena Lead, who is shown the new password"),
    ):
        sent = writes(bot)
        card = await asked(bot, f"change {user.login}", **fields)
        assert f"It would then be held by {holder}" in (await bot.question(card)).text
        assert writes(bot) == sent
        await shows(await approved(bot, card), "✅ Changed")
    await bot.lead.click(card, "Show password")
    assert user.password in bot.lead.modal.text
    assert (user.login, user.fields["email"]) == ("ana.ng", "lena@example.com")


async def test_the_form_refuses_what_the_validator_refuses_and_no_difference(bot):
    publisher(bot)
    account(bot, "ben")
    for fields, field, words in (
        ({}, "email", "Nothing differs"),
        ({"email": "ANA@example.com", "phone": "+1 (415) 555-0199"}, "email", "Nothing differs"),
        ({"roles": ["Publisher", "Coach"]}, "roles", "only one"),
        ({"managed_departments": []}, "managed_departments", "at least one department"),
        ({"email": "nonsense"}, "email", "nonsense"),
        ({"email": "ben@example.com"}, "email", "already has an account"),
        ({"login": "Ben@example.com"}, "login", "already has an account"),
    ):
        lead = await opened(bot, ANA, **fields)
        assert words in (await lead.submit())[field], fields
    assert not bot.cards()


async def test_what_someone_else_changed_while_the_form_was_open_stays(bot, either_reading):
    user, ids = account(bot, groups=("Onboarding", "Safety"), job_title="Rep"), bot.account.id_of
    lead = await opened(bot, ANA, first_name="Anna")
    user.fields |= {"job_title": "Manager", "phone": "+14155550100"}
    user.groups, user.department = [ids("Safety"), ids("Managers")], ids("Americas")
    before = state_of(user)
    await shows(await bot.send(lead), "✅ Changed")
    before["fields"]["first_name"] = "Anna"
    assert state_of(user) == before


async def test_a_group_that_is_newer_than_the_bot_s_directory_is_kept(bot, either_reading):
    user = account(bot)
    user.groups.append(new := bot.account.add_group("Brand new"))
    await shows(await asked(bot, ANA, first_name="Anna"), "✅ Changed")
    assert user.groups == [new]


async def test_what_cannot_be_sent_back_stops_an_update_but_not_a_move(world):
    world.account.fields["HIRED"] = ProfileField("Hired", "date")
    await world.start(**POWERS)
    for name, spoil, words in (
        ("a", lambda user: user.fields.update(USER_DEFINED_FIELD1="9"), "present Office"),
        ("b", lambda user: user.fields.update(HIRED="31.12.2020"), "present Hired"),
        ("c", lambda user: user.fields.update(SECRET="x"), "a field that iSpring does not list"),
        ("d", lambda user: user.groups.append("unlisted"), "a group that iSpring does not list"),
        (
            "e",
            lambda user: user.roles.update({world.account.id_of("Coach"): [user.department]}),
            "cannot give",
        ),
    ):
        spoil(publisher(world, name))
        lead = await opened(world, f"change {name}@example.com", first_name="New")
        assert words in " ".join((await lead.submit()).values())
    card = await asked(world, "change a@example.com", department="Americas")
    await shows(await approved(world, card), "✅ Changed")
    late = publisher(world, "late")
    card = await asked(world, "change late@example.com", first_name="New")
    late.fields["HIRED"] = "someday"
    await shows(await approved(world, card), "could have spoilt the account")
    assert writes(world) == ["moveUser"]


async def test_find_shows_the_account_and_what_can_be_done(bot):

    publisher(bot).last_login = date(2026, 3, 4)
    account(bot, "ben", active=False)
    card = await asked(bot, ANA, first_name="Anna")
    await bot.lead.click(card, "Cancel request")
    await shows(card, "Cancelled")
    note = await found(bot, "ana@example.com")
    for words in (
        "active account in Acme / Sales",
        "Learner + Publisher",
        "Onboarding and Safety",
        "2026-03-04",
        "Cancelled",
    ):
        assert words in note.text
    assert note.buttons == ["Change", "Deactivate"]
    await bot.lead.click(note, "Change")
    await until(lambda: bot.lead.modals and "login" in bot.lead.modal.inputs)
    note = await found(bot, "ben@example.com")
    assert ("Last sign-in: never" in note.text, note.buttons) == (True, ["Reactivate", "Change"])


async def test_the_command_alone_asks_whose_account(bot):
    account(bot, "kate")
    lead = await opened(bot, "change", who="nobody")
    assert "No iSpring account has" in " ".join((await lead.submit()).values())
    await lead.fill(who="", person=COLLEAGUE)
    assert await lead.submit() == {}
    assert lead.modal.shown("login") == "kate@example.com"


async def test_a_denied_change_is_edited_and_resubmitted(bot):
    account(bot)
    card = await asked(bot, ANA, roles=["Publisher"], managed_departments=["Sales"])
    await bot.admin.click(await bot.question(card), "Deny")
    await bot.admin.fill(reason="Only Americas")
    await bot.admin.submit()
    await bot.lead.click(await shows(card, "Denied"), "Edit and resubmit")
    await until(lambda: "roles" in bot.lead.modal.inputs)
    assert bot.lead.modal.shown("roles") == ["Publisher"]
    await bot.lead.fill(managed_departments=["Americas"])
    question = await bot.question(await bot.send(bot.lead))
    assert "Denied before" in question.text
    assert "Changed since · Manages: none → Acme / Sales / Americas" in question.text


async def test_a_value_with_a_line_break_survives_a_client_that_drops_it_from_a_one_line_field(world):
    world.account.fields["ADDRESS"] = ProfileField("Address")
    await world.start(**POWERS)
    user = account(world, ADDRESS="1 Main St\nAustin")
    lead = await opened(world, ANA, first_name="Anna")
    await lead.enter("field:ADDRESS", lead.modal.shown("field:ADDRESS").replace("\n", ""))
    await shows(await world.send(lead), "✅ Changed")
    assert user.fields["ADDRESS"] == "1 Main St\nAustin"


async def test_the_largest_account_fits_the_form_and_keeps_all_that_was_not_asked(world, either_reading):
    fields, groups = world.account.fields, [f"Group {number}" for number in range(120)]
    fields |= {f"F{number}": ProfileField(f"Field {number}") for number in range(90)}
    fields["F0"] = ProfileField("City", "list", values={str(n): f"City {n}" for n in range(150)})
    for name in groups:
        world.account.add_group(name)
    await world.start(**POWERS)
    odd = {"first_name": "𠮷" * 130, "F0": "140", "F1": "x" * 400, "F2": " e\u0301\u00a0x ", "F89": "last"}
    user = account(world, role="Publisher", groups=groups, **odd)
    before = state_of(user)
    await shows(await approved(world, await asked(world, ANA, last_name="Berg")), "✅ Changed")
    before["fields"]["last_name"] = "Berg"
    assert state_of(user) == before


async def test_a_carried_over_group_is_in_the_form_however_many_the_account_has(world):
    groups = [f"Group {number}" for number in range(100)]
    for name in groups:
        world.account.add_group(name)
    await world.start(**POWERS)
    account(world, groups=groups)
    lead = await world.fill("ana", groups=["Safety"])
    await lead.submit()
    await lead.click(lead.modal, "Change their account")
    await until(lambda: len(lead.modals) == 2 and "login" in lead.modal.inputs)
    assert "Safety" in lead.modal.shown("groups")
