"""Who may do what with an existing account."""

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.changes.steps import (
    EVERYTHING,
    POWERS,
    account,
    approved,
    asked,
    found,
    opened,
    publisher,
    refusal,
    writes,
)
from tests.world import DAY, PUBLISHER, shows, told

ANA = "change ana@example.com"
PASSWORD = {"sign_in": ["Generate a password"]}
WORDS = ("change", "deactivate", "reactivate")


async def test_nobody_has_a_new_power_unless_it_is_listed(world):
    await world.start()
    account(world)
    for person in (world.lead, world.admin):
        for word in WORDS:
            assert f"not set up to {word}" in await refusal(person, f"{word} ana@example.com")
        assert (await found(world, "ana@example.com", person)).buttons == []
    assert "Ask Adam Admin or Sara Second" in (await (await world.fill("ana")).submit())["email"]


async def test_each_power_holds_only_in_its_own_entry_s_departments(world):
    entries = [
        {"who": [LEAD], "departments": ["Sales"], "may": ["reactivate"]},
        {"who": [LEAD], "departments": ["Engineering"], "may": ["change"]},
    ]
    await world.start(requesters=entries)
    account(world, active=False), account(world, "eng", department="Engineering")
    assert "not set up to request" in await refusal(world.lead, "")
    assert "not set up to change accounts in that department" in await refusal(
        world.lead, "change ana@example.com"
    )
    lead = await opened(world, "reactivate ana@example.com")
    assert list(lead.modal.inputs) == ["start", "reason"]
    await shows(await world.send(lead), "✅ Reactivated")
    lead = await opened(world, "change eng@example.com")
    await lead.enter(
        "department", {"text": {"type": "plain_text", "text": "Sales"}, "value": world.account.id_of("Sales")}
    )
    assert "outside the departments" in (await lead.submit())["department"]


async def test_of_an_account_outside_a_lead_learns_only_that_it_exists(bot):
    publisher(bot, department="Engineering", active=False)
    texts = [await refusal(bot.lead, f"{word} ana@example.com") for word in WORDS]
    texts += [(await found(bot, "ana@example.com")).text, (await (await bot.fill("ana")).submit())["email"]]
    for text in texts:
        assert "outside your departments. Ask Adam Admin or Sara Second" in text
        assert not any(word in text for word in ("Engineering", "Publisher", "inactive", "Ng"))


async def test_the_owner_and_the_bot_s_own_account_are_never_touched(world):
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    await world.start(**POWERS)
    account(world, "boss", role="Account Owner"), account(world, "owner")
    for word in ("change", "deactivate"):
        assert "Account Owner" in await refusal(world.admin, f"{word} boss@example.com")
        assert "bot's own" in await refusal(world.admin, f"{word} Owner@example.com")


async def test_approvers_must_cover_the_account_before_and_after(world):
    approvers = [
        {"who": [ADMIN], "roles": ["Publisher"], "departments": ["Sales"]},
        {"who": [SECOND_ADMIN], "roles": ["Coach"]},
        {"who": [SECOND_ADMIN], "roles": ["Publisher"], "departments": ["Americas"]},
    ]
    await world.start(requesters=[{"who": [LEAD], "may": EVERYTHING}], approvers=approvers)
    account(world), account(world, "ben", role="Publisher", department="Americas", manages=["Americas"])
    card = await asked(world, "change ana@example.com", roles=["Publisher"], managed_departments=["Sales"])
    assert (await world.question(card)).mentions == {ADMIN}
    await shows(await approved(world, card), "✅ Changed")
    lead = await opened(world, "change ana@example.com", department="Support")
    assert "Nobody is set up to approve this change" in (await lead.submit())["roles"]
    card = await asked(world, "change ben@example.com", roles=["Coach"])
    await approved(world, card)
    await told(world.admin, "not yours to decide")
    await shows(await approved(world, card, world.second), "✅ Changed")


async def test_nobody_approves_a_change_to_their_own_account_or_one_that_hands_it_to_them(bot):
    account(bot, "adam"), account(bot)
    for words, fields in (
        ("change adam@example.com", {"email": "x@example.com", "login": "x"}),
        ("change ana@example.com", {"login": "adam"}),
    ):
        card = await asked(bot, words, **fields)
        assert (await bot.question(card)).mentions == {SECOND_ADMIN}


async def test_with_approval_for_learners_every_change_waits(world):
    await world.start(**POWERS, approval={"learners": True})
    account(world)
    await world.question(await asked(world, "change ana@example.com", first_name="Anna"))
    assert writes(world) == []


async def test_one_account_has_one_open_change(bot):
    publisher(bot)
    second = await opened(bot, "change ana@example.com", email="b@example.com", login="b")
    await asked(bot, "deactivate ana@example.com")
    assert "one at a time" in (await second.submit())["email"]
    assert "one at a time" in await refusal(bot.admin, "change ana@example.com")


async def test_without_rest_these_kinds_are_off(world):
    directory = {"departments": [{"id": world.account.id_of("Sales"), "name": "Sales"}]}
    await world.start(**POWERS | {"ispring": {"rest": False}}, directory=directory)
    for word in WORDS:
        assert "REST API" in await refusal(world.lead, f"{word} ana@example.com")


async def retried(world, card, ending):
    """Until the bot has refused, asked the approvers, or finished."""
    world.workspace.private_notes.clear()
    await world.lead.click(card, "Retry")
    await until(lambda: world.lead.notes or any(each in card.text for each in (ending, "🔒", "resubmit.")))


async def test_an_old_approval_cannot_be_retried_once_the_account_has_been_decided_on_again(bot):
    user = account(bot)
    bot.ispring.mishaps.next("updateUser", error="Permission Denied")
    old = await shows(await approved(bot, await asked(bot, ANA, **PUBLISHER)), "❌ Failed")
    await shows(await approved(bot, await asked(bot, ANA, **PUBLISHER)), "✅ Changed")
    demotion = await asked(bot, ANA, by=bot.admin, roles=["Learner"])
    await shows(await approved(bot, demotion, bot.second), "✅ Changed")
    if "Retry" in old.buttons:
        await retried(bot, old, "✅ Changed")
    assert bot.account.role_titles(user) == ["Learner"]


async def test_a_retried_deactivation_counts_on_the_day_of_the_retry(bot):
    users = [account(bot, name) for name in "abcdef"]
    bot.ispring.mishaps.next("setStatus", error="Permission Denied")
    old = await shows(await asked(bot, "deactivate a@example.com"), "❌ Failed")
    bot.clock.skip(DAY + 1)
    people = "\n".join(user.login for user in users[1:])
    await shows(await asked(bot, "deactivate", people=people), "5 deactivated")
    await retried(bot, old, "✅ Deactivated")
    assert users[0].status == 1


async def test_a_move_is_no_way_round_a_stricter_entry_for_handing_a_learner_over(world):
    approvers = [
        {"who": [ADMIN]},
        {"who": [ADMIN, SECOND_ADMIN], "departments": ["Americas"], "roles": ["Learner"], "quorum": 2},
    ]
    await world.start(requesters=[{"who": [LEAD], "may": EVERYTHING}], approvers=approvers)
    account(world, department="Americas"), account(world, "ben", department="Americas")
    assert "0 of 2" in (await asked(world, ANA, **PASSWORD)).text
    assert "0 of 2" in (await asked(world, "change ben@example.com", department="Sales", **PASSWORD)).text


async def test_of_an_account_that_has_left_their_departments_a_lead_learns_no_more(bot):
    user, ids = account(bot), bot.account.id_of
    card = await asked(bot, ANA, login="ana")
    user.department, user.roles[ids("Coach")] = ids("Engineering"), [ids("Engineering")]
    user.fields["email"] = "ana@home.example"
    await shows(await approved(bot, card), "❌ Failed")
    assert [word for word in ("Engineering", "Coach", "home.example") if word in card.text] == []
