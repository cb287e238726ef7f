"""Whose vote counts, and what they are shown before they give it."""

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import ACCOUNT_ADMIN, PUBLISHER, holding, shows, told, warned_of_no_sign_in

BOTH = [ADMIN, SECOND_ADMIN]
ANYWHERE = [{"who": [LEAD]}]
BY_DEPARTMENT = [
    {"who": [ADMIN], "departments": ["Sales"]},
    {"who": [SECOND_ADMIN], "departments": ["Support"]},
]


async def test_the_question_shows_the_e_mail_and_says_that_it_is_the_requester_s(bot):
    kate = {"login": "kate@example.com", "first_name": "Kate", "last_name": "Smith", "sign_in": []}
    lead = await warned_of_no_sign_in(await bot.fill("lena", **PUBLISHER, **kate))
    question = await bot.question(await bot.send(lead))
    await bot.admin.open_home()
    await bot.admin.click(question, "Details")
    details = bot.admin.modal
    for surface in (
        question,
        details,
        await until(lambda: bot.admin.home),
        await bot.admin.command("pending"),
    ):
        assert "E-mail: lena@example.com (the requester's own)" in surface.text
        assert "may be the requester's own account" in surface.text
        assert "will not know" not in surface.text

    lead = await warned_of_no_sign_in(await bot.fill("ben", **PUBLISHER, login="ben", sign_in=[]))
    other = await bot.question(await bot.send(lead))
    assert "E-mail: ben@example.com\n" in other.text
    assert "requester's own" not in other.text


async def test_so_do_the_rows_of_an_import_and_a_phone_counts_too(bot):
    bot.workspace.users[LEAD]["profile"]["phone"] = "020 7946 0958"
    bot.clock.skip(600)
    sheet = "Email,Phone,Department,Role,Manages\na@example.com,+442079460958,Sales,Coach,Sales\n"
    rows = await bot.reply(await bot.send(await bot.upload(sheet)), "Row 2")
    assert "Phone: ends in 58 (the requester's own)" in rows.text
    assert "7946" not in rows.text


@pytest.mark.parametrize(
    "fields",
    [
        {"email": "ADAM@example.com", "login": "someone"},
        {"email": "adam+ispring@example.com"},
        {"login": "adam@example.com"},
        {"login": "Adam <adam@example.com>"},
        {"last_name": "adam@example.com", "first_name": "New"},
        {"first_name": "adam", "last_name": "ADMIN"},
        {"sign_in": ["Invite by SMS"], "phone": "+14155550199"},
    ],
    ids=lambda fields: next(iter(fields)),
)
async def test_nobody_s_vote_counts_for_their_own_account(world, fields):
    world.workspace.users[ADMIN]["profile"]["phone"] = "(415) 555-0199"
    await world.start()
    card = await world.ask(**ACCOUNT_ADMIN, **fields)
    question = await world.question(card)
    assert question.mentions == {SECOND_ADMIN}
    assert "Nothing waits" in (await world.admin.command("pending")).text
    await world.admin.click(question, "Approve")
    await told(world.admin, "nobody decides their own")
    assert world.sent == []
    await world.second.click(question, "Approve")
    await shows(card, "Created · approved by Sara Second")


async def test_approve_all_leaves_out_the_approver_s_own_row(bot):
    sheet = (
        "Email,Department,Role,Manages\nadam@example.com,Sales,Coach,Sales\nb@example.com,Sales,Coach,Sales\n"
    )
    card = await bot.send(await bot.upload(sheet))
    await bot.admin.click(await bot.question(card), "Approve all")
    await shows(card, "1 created · 🔒 1 awaiting approval")
    assert bot.sent == ["b@example.com"]


@pytest.mark.parametrize(
    ("strict", "fields"),
    [
        ({"departments": ["Americas"]}, PUBLISHER),
        ({"departments": ["Amerikas"]}, PUBLISHER),
        ({"roles": ["Publihser"]}, PUBLISHER),
        ({"departments": ["Support / EMEA"]}, ACCOUNT_ADMIN),
        ({"roles": ["Coach"]}, ACCOUNT_ADMIN),
    ],
    ids=["a-parent", "a-misspelt-branch", "a-misspelt-role", "every-branch", "every-role"],
)
async def test_a_stricter_entry_that_the_grant_touches_gives_its_own_quorum_too(world, strict, fields):
    world.workspace.add_user("U0LAX", "Lars Lax")
    await world.start(approvers=[{"who": [COLLEAGUE, "U0LAX"]}, {"who": BOTH, "quorum": 2, **strict}])
    card = await world.ask(**fields)
    question, lars = await world.question(card), world.person("U0LAX")
    assert "Needs 3 approvals" in question.text
    await world.kate.click(question, "Approve")
    await lars.click(question, "Approve")
    await told(lars, "It needs Adam Admin or Sara Second too")
    await world.admin.click(question, "Approve")
    await shows(card, "2 of 3")
    assert world.sent == []
    await world.second.click(question, "Approve")
    await shows(card, "✅ Created")


async def test_the_requester_does_not_count_as_a_back_up_either(world):
    await world.start(approvers=[{"who": [ADMIN], "backups": [LEAD], "quorum": 2}])
    assert "only Adam Admin could give one" in (await (await world.fill(**PUBLISHER)).submit())["roles"]


async def test_a_denial_is_for_the_approvers_of_that_role(world):
    await world.start(
        approvers=[{"who": [ADMIN], "roles": ["Publisher"]}, {"who": [SECOND_ADMIN], "roles": ["Coach"]}]
    )
    question = await world.question(await world.ask(**PUBLISHER))
    await world.second.click(question, "Deny")
    await told(world.second, "not yours to decide")
    await world.admin.click(question, "Deny")
    await world.admin.fill(reason="No")
    assert "not yours to decide" in str(await world.second.send_submission(world.admin.modal))
    assert world.sql("SELECT state FROM people") == [("awaiting_approval",)]


async def test_retry_and_details_are_for_the_approvers_of_that_department(world):
    await world.start(approvers=BY_DEPARTMENT)
    world.ispring.mishaps.next("addUser", error="Permission Denied")
    card = await shows(await world.ask(), "Failed")
    await world.second.click(card, "Retry")
    await told(world.second, "outside your departments")
    await world.second.click(card, "Details")
    await told(world.second, "Only the requester and the approvers")
    await world.admin.click(card, "Details")
    assert "E-mail: ana@example.com" in world.admin.modal.text
    await world.admin.click(card, "Retry")
    await shows(card, "✅ Created")


async def test_settling_is_for_the_approvers_of_that_department(world):
    await world.start(approvers=BY_DEPARTMENT)
    world.account.readings.has_rest = False
    world.ispring.mishaps.next("addUser", drops=True)
    card = await world.ask()
    question = await holding(lambda: world.workspace.thread(card), "Please look for this login")
    assert question.mentions == {ADMIN}
    await world.second.click(question, "The account exists")
    await told(world.second, "Only an approver for this department")
    assert "Unconfirmed" in card.text


async def test_approvals_that_have_become_enough_release_it(world):
    await world.start(approvers=[{"who": BOTH, "quorum": 2}])
    card = await world.ask(**PUBLISHER)
    await world.admin.click(await world.question(card), "Approve")
    await shows(card, "1 of 2")
    await world.restart(approvers=[{"who": BOTH}])
    await shows(card, "Created · approved by Adam Admin")


async def test_whoever_is_asked_to_decide_or_to_settle_can_read_the_details(world):
    strict = {"who": BOTH, "quorum": 2, "departments": ["Americas"]}
    await world.start(approvers=[{"who": [COLLEAGUE], "departments": ["Sales"]}, strict])
    await world.admin.click(await world.question(await world.ask(**PUBLISHER)), "Details")
    await told(world.admin, "E-mail: ana@example.com")

    await world.restart(approvers=[strict])
    world.account.readings.has_rest = False
    world.ispring.mishaps.next("addUser", drops=True)
    card = await world.ask("ben")
    await world.reply(card, "Please look for this login")
    await world.second.click(card, "Details")
    await told(world.second, "E-mail: ben@example.com")
