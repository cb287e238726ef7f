"""One request, one decision, one addUser, and a private note for whoever came second."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import DAY, PUBLISHER, holding, shows, told

pytestmark = pytest.mark.both_engines


async def test_the_same_modal_submitted_many_times_makes_one_request(bot):
    lead = await bot.fill()
    acks = await asyncio.gather(*(lead.send_submission(lead.modal) for _ in range(5)))
    assert acks.count({}) == 1
    assert all("already sent" in str(ack) for ack in acks if ack)
    await bot.outcome(await holding(bot.cards, "✅ Created"))
    assert "already sent" in str(await lead.send_submission(lead.modal))
    assert (len(bot.cards()), len(bot.sent)) == (1, 1)


async def test_two_leads_asking_for_one_person_make_one_request(world):
    await world.start(requesters=[{"who": [LEAD, COLLEAGUE]}])
    names = ("ana", "ANA", "Ana", "aNa")
    people = [
        await world.fill(name, world.person(by), **PUBLISHER)
        for name, by in zip(names, (LEAD, COLLEAGUE) * 2, strict=True)
    ]
    errors = await asyncio.gather(*(person.submit() for person in people))
    assert errors.count({}) == 1
    assert all("An open request already has" in each["email"] for each in errors if each)
    assert world.sql("SELECT count(*) FROM requests") == [(1,)]


@pytest.mark.parametrize("first", ["Approve", "Deny"])
async def test_twenty_clicks_make_one_decision(bot, first):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    approve, denials = question.button("Approve"), [bot.person(each) for each in (ADMIN, SECOND_ADMIN) * 5]
    for person in denials:
        await person.click(question, "Deny")
        await person.fill(reason="No")
    clicks = [
        *(bot.person(each.id).act(question, *approve) for each in denials),
        *(each.submit() for each in denials),
    ]
    results = await asyncio.gather(*(clicks if first == "Approve" else reversed(clicks)))
    await bot.outcome(card)

    (decision,) = [entry for entry in bot.audit() if entry["action"] in ("approved", "denied")]
    assert len(bot.sent) == ("✅ Created" in card.text) == (decision["action"] == "approved")
    in_modals = [errors["reason"] for errors in results if errors]
    notes = await until(
        lambda: len(bot.workspace.private_notes) + len(in_modals) == 19 and bot.workspace.private_notes
    )
    for text in (*in_modals, *(note.text for note in notes)):
        assert decision["actor_name"] in text
        assert decision["action"] in text


async def test_approve_against_cancel_has_one_winner(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    await asyncio.gather(bot.admin.click(question, "Approve"), bot.lead.click(card, "Cancel request"))
    await until(lambda: "✅ Created" in card.text or "Cancelled" in card.text)
    if bot.sent:
        await bot.outcome(card)
    assert ("✅ Created" in card.text, "Cancelled" in card.text) == (
        (True, False) if bot.sent else (False, True)
    )


async def test_a_click_after_the_end_changes_nothing(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    approve = question.button("Approve")
    bot.clock.skip(7 * DAY)
    await shows(card, "Expired")
    await bot.admin.act(question, *approve)
    await told(bot.admin, "it is expired")
    assert bot.sent == []


async def test_many_clicks_of_retry_send_once(bot):
    bot.ispring.mishaps.next("addUser", error="Number of user accounts is exceeded")
    card = await shows(await bot.ask(), "Failed")
    retry = card.button("Retry")
    await asyncio.gather(*(bot.person(each).act(card, *retry) for each in (LEAD, ADMIN) * 4))
    await shows(card, "✅ Created")
    await until(lambda: len(bot.workspace.private_notes) == 7)
    assert len(bot.sent) == 2


async def test_approval_checks_again_that_everything_exists_and_the_requester_may_ask(bot):
    account, id_of = bot.account, bot.account.id_of
    for name, fields, change, why in (
        (
            "ana",
            {"department": "Americas"},
            lambda: account.departments.pop(id_of("Americas")),
            "has Acme / Sales / Americas",
        ),
        ("ben", {"groups": ["Safety"]}, lambda: account.groups.pop(id_of("Safety")), "no longer has Safety"),
        ("cy", {"roles": ["Coach"]}, lambda: account.roles.pop(id_of("Coach")), "no longer has Coach"),
        (
            "dee",
            {},
            lambda: bot.workspace.users[LEAD].update(deleted=True),
            "Lena Lead is not allowed to ask",
        ),
    ):
        card = await bot.ask(name, **PUBLISHER | fields)
        question = await bot.question(card)
        change()
        await bot.admin.click(question, "Approve")
        await told(bot.admin, why)
        await shows(card, why)
    assert bot.sent == []
