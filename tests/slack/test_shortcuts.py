"""The command's words, the message shortcut and presets."""

import re

import pytest

from bot.sandbox.company import CHANNEL, COLLEAGUE
from bot.sandbox.serving import until
from tests.world import PUBLISHER, holding, shows, told

PRESETS = [
    {
        "name": "Sales rep",
        "department": "Sales / EMEA",
        "groups": ["Onboarding"],
        "invitation": "both",
        "sms_text": "Hi rep",
    },
    {"name": "Writer", **PUBLISHER, "groups": ["Gone"], "invitation": "none"},
]
KATE = {
    "email": "kate@example.com",
    "first_name": "Kate",
    "last_name": "Smith",
    "job_title": "Account Executive",
}


@pytest.fixture
async def bot(world):
    await world.start(presets=PRESETS)
    return world


def filled(person, *blocks):
    return {block: person.modal.shown(block) for block in blocks}


async def test_a_mention_fills_the_form_from_the_slack_profile(bot):
    await bot.lead.command(f"add <@{COLLEAGUE}|kate> Americas")
    await shows(await bot.send(bot.lead), "✅ Created")
    assert bot.account.user("kate@example.com").fields == {
        **KATE,
        "login": KATE["email"],
        "phone": "+14155550123",
    }


async def test_the_message_shortcut_does_the_same_for_the_author(bot):
    message = bot.workspace.post(CHANNEL, {"text": "Hello, I am new"}, author=COLLEAGUE)
    await bot.lead.shortcut("account_for_author", message)
    assert filled(bot.lead, *KATE) == KATE


async def test_an_address_a_department_and_a_preset_come_in_any_order(bot):
    address = "<mailto:ana@example.com|ana@example.com>"
    for words in (
        f"add {address} sales REP Americas",
        f"ADD Sales &gt; Americas, Sales rep {address}",
        f"{address} americas sales rep",
    ):
        await bot.lead.command(words)
        expected = {
            "email": "ana@example.com",
            "department": "Acme / Sales / Americas",
            "groups": ["Onboarding"],
        }
        assert filled(bot.lead, *expected) == expected
        assert "⚠️" not in bot.lead.modal.text


async def test_what_is_not_understood_is_said(bot):
    for words, note in (
        ("Amerikas", "Not understood: “Amerikas”. Did you mean “Americas”"),
        ("EMEA", "fits more than one department"),
        ("a@example.com b@example.com", "more than one e-mail"),
        ("<@U0BOT>", "Slack shows no e-mail address"),
        ("Writer", "There is no group “Gone”"),
    ):
        await bot.lead.command(f"add {words}")
        assert note in bot.lead.modal.text


async def test_a_preset_sets_its_fields_and_keeps_what_was_typed(bot):
    lead = await bot.fill(first_name="Ana", groups=["Safety"])
    assert lead.modal.blocks[0]["block_id"] == "preset"
    await lead.fill(preset="Writer")
    assert filled(lead, "roles", "sign_in") == {"roles": ["Publisher"], "sign_in": None}
    await lead.fill(preset="Sales rep", phone="+14155550123")
    await shows(await bot.send(lead), "✅ Created")
    ana = bot.account.user("ana@example.com")
    assert bot.account.departments[ana.department]["name"] == "EMEA"
    assert (ana.fields["first_name"], ana.groups) == ("Ana", [bot.account.id_of("Onboarding")])
    assert (len(ana.invitations), ana.invitations["+14155550123"]) == (2, "Hi rep")


async def test_the_form_remembers_each_lead_s_last_department(bot):
    await bot.ask(department="Americas")
    await bot.lead.command()
    await bot.admin.command()
    assert (bot.lead.modal.shown("department"), bot.admin.modal.shown("department")) == (
        "Acme / Sales / Americas",
        None,
    )


async def test_status_and_pending_show_each_person_their_own(bot):
    assert "no requests yet" in (await bot.lead.command("status")).text
    await shows(await bot.ask("ana"), "✅ Created")
    card = await bot.ask("ben", **PUBLISHER)
    await bot.ask("cy", by=bot.admin, **PUBLISHER)
    status = (await bot.lead.command("status")).text
    assert [line.split(" · ")[0] for line in status.splitlines()] == [
        "Your latest requests",
        *("iSpring account for ben@example.com", "🔒 Waiting for approval by Adam Admin or Sara Second"),
        *("iSpring account for ana@example.com", "✅ Created"),
    ]
    assert "Nothing waits" in (await bot.lead.command("pending")).text
    assert "Waiting for you: 2" in (await bot.second.command("pending")).text
    pending = await bot.admin.command("pending")
    assert "cy@example.com" not in pending.text
    await bot.admin.click(pending, "Approve")
    await told(bot.admin, "You approved Publisher for ben@example.com")
    await shows(card, "✅ Created")


async def test_find_looks_within_the_asker_s_departments(bot):
    bot.add_account("kate@example.com", "Americas")
    bot.add_account("sleeper").status = 3
    bot.add_account("eng@example.com", "Engineering")
    for person, words, answer in (
        (
            bot.lead,
            "<mailto:KATE@example.com|KATE@example.com>",
            "an active account in Acme / Sales / Americas",
        ),
        (bot.lead, f"<@{COLLEAGUE}|kate>", "kate@example.com has an active account"),
        (bot.lead, "sleeper", "an inactive account"),
        (bot.lead, "eng@example.com", "exists, but is outside your departments. Ask Adam"),
        (bot.admin, "eng@example.com", "an active account in Acme / Engineering"),
        (bot.lead, "`kate@example.com`?", "an active account"),
        (bot.lead, "@kate", "Say whom to find"),
        (bot.kate, "sleeper", "not set up"),
    ):
        bot.workspace.private_notes.clear()
        await person.command(f"find {words}")
        await holding(lambda person=person: person.notes, answer)
    assert bot.cards() == []


async def test_help_and_mistyped_words_use_the_configured_command(world):
    await world.start(command="/learn")
    help_text = (await world.kate.command("help", name="/learn")).text
    words = "add import status pending find change deactivate reactivate enrol seats admins audit help"
    assert re.findall(r"/learn (\w+)", help_text) == words.split()
    for typo, word in (("stauts", "status"), ("imprt", "import"), ("pendng", "pending"), ("zzz", "help")):
        assert f"/learn {word}" in (await world.lead.command(typo, name="/learn")).text


async def test_one_request_costs_few_calls(bot):
    await bot.outcome(await bot.ask("first"), "Created")
    await until(lambda: not bot.sql("SELECT 1 FROM requests WHERE announcing"))
    lead = await bot.fill()
    bot.slack.calls.clear()
    bot.ispring.calls.clear()
    await bot.outcome(await bot.send(lead), "Created")
    await until(lambda: bot.sql("SELECT count(*) FROM requests WHERE announcing") == [(0,)])
    # The form and the job each look the person up, by login and by e-mail.
    assert [call.name for call in bot.ispring.calls] == [*["users"] * 4, "addUser", "user"]
    assert {call.method for call in bot.slack.calls} <= {"chat.postMessage", "chat.update"}
    assert len(bot.slack.calls) <= 2
