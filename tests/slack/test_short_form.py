"""The form opens short, and grows only by what a choice makes relevant."""

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.serving import until
from tests.world import PUBLISHER, shows

SIX = ["person", "email", "first_name", "last_name", "department", "roles"]


def fields(person):
    return [id_.partition(".")[0] for id_ in person.modal.inputs]


@pytest.mark.parametrize("word", ["", "add", "new", "CREATE"])
async def test_it_opens_with_six_fields_and_says_what_else_will_happen(bot, word):
    await bot.lead.command(word)
    assert fields(bot.lead) == SIX
    assert "Invited by e-mail; the login is the e-mail." in bot.lead.modal.text


async def test_more_options_shows_the_rest_and_keeps_what_was_typed(bot):
    lead = await bot.fill(first_name="Ana")
    await lead.click(lead.modal, "More options")
    assert {"groups", "login", "sign_in", "email_invitation", "reason", "phone"} <= set(fields(lead))
    await shows(await bot.send(lead), "✅ Created")
    user = bot.account.user("ana@example.com")
    assert (user.fields["first_name"], list(user.invitations)) == ("Ana", ["ana@example.com"])


async def test_required_fields_and_what_a_preset_sets_appear_by_themselves(world):
    world.account.fields["BADGE"] = ProfileField("Badge", required=True)
    presets = [
        {"name": "Floor", "groups": ["Safety"], "invitation": "sms"},
        {"name": "Desk", "email_text": "Hi!"},
    ]
    await world.start(presets=presets)
    await world.lead.command("add Floor")
    assert fields(world.lead) == [*SIX, "field:BADGE", "groups", "sign_in", "phone"]
    assert "Invited by SMS" in world.lead.modal.text
    await world.lead.command("add Desk Sales ana@example.com")
    assert fields(world.lead) == [*SIX, "field:BADGE"]
    await world.lead.fill(**{"field:BADGE": "7"})
    await shows(await world.send(world.lead), "✅ Created")
    assert world.account.user("ana@example.com").invitations == {"ana@example.com": "Hi!"}


async def test_picking_a_person_fills_the_form_and_another_replaces_all_of_it(bot):
    bot.workspace.add_user("U0MUTE", "Mo Mute")
    lead = await bot.fill("typed", person=COLLEAGUE)
    assert [lead.modal.shown(each) for each in ("email", "job_title")] == [
        "kate@example.com",
        "Account Executive",
    ]
    await lead.fill(person="U0MUTE")
    assert (lead.modal.shown("email"), "Type it in" in lead.modal.text) == (None, True)
    await lead.fill(email="nonsense")
    assert "not an e-mail" in str(await lead.submit())
    await lead.fill(person=SECOND_ADMIN)
    await shows(await bot.send(lead), "✅ Created")
    assert bot.account.user("sara@example.com").fields == {
        "login": "sara@example.com",
        "email": "sara@example.com",
        "first_name": "Sara",
        "last_name": "Second",
    }


@pytest.mark.parametrize("words", ["add me Sales", "me Sales", "new Me, Sales"])
async def test_add_me_and_list(bot, words):
    await bot.lead.command(words)
    assert bot.lead.modal.value("person") == LEAD
    await shows(await bot.send(bot.lead), "lena@example.com")
    assert "Lena Lead" in (await bot.lead.command("list")).text


async def test_an_administrative_role_asks_for_a_reason_and_says_who_will_be_asked(world):
    strict = {"who": [ADMIN, SECOND_ADMIN], "departments": ["Americas"], "quorum": 2}
    await world.start(approvers=[{"who": [COLLEAGUE]}, strict])
    lead = await world.fill(
        department="Sales / EMEA", roles=["Publisher"], managed_departments=["Sales / EMEA"]
    )
    assert ("reason" in fields(lead), "Kate Smith will be asked to approve." in lead.modal.text) == (
        True,
        True,
    )
    await lead.fill(department="Americas", managed_departments=["Americas"])
    assert "Adam Admin and Sara Second will be asked to approve; it takes 2." in lead.modal.text
    await lead.fill(roles=["Learner"])
    assert fields(lead) == SIX


async def test_no_way_to_sign_in_is_warned_of_once(bot):
    lead = await bot.fill(sign_in=[])
    assert await lead.submit() == {}
    assert ("no way to sign in" in lead.modal.text, bot.cards()) == (True, [])
    await shows(await bot.send(lead), "✅ Created")
    await bot.ask("ben", sign_in=["Generate a password"], **PUBLISHER)
    await until(lambda: len(bot.cards()) == 2)
