"""Deactivating and reactivating."""

import asyncio

import pytest

from bot.sandbox.company import COLLEAGUE
from bot.sandbox.serving import until
from tests.changes.steps import (
    account,
    approved,
    asked,
    opened,
    publisher,
    refusal,
    state_of,
    writes,
)
from tests.world import DAY, holding, shows, told

ANA = "change ana@example.com"


def inactive(world):
    return sorted(user.login.partition("@")[0] for user in world.account.users.values() if user.status != 1)


@pytest.mark.both_engines
async def test_a_learner_is_deactivated_at_once_and_the_card_offers_the_way_back(bot, either_reading):
    user = account(bot, "kate", groups=("Safety",), job_title="Rep")
    before = state_of(user)
    card = await shows(await asked(bot, f"deactivate <@{COLLEAGUE}|kate>"), "✅ Deactivated")
    assert state_of(user) == before | {"status": 3}
    user.schedules.update(deactivation="2030-01-01", termination="2030-01-01")
    await bot.lead.click(card, "Reactivate")
    await until(lambda: bot.lead.modals and "reason" in bot.lead.modal.inputs)
    await shows(await bot.send(bot.lead), "✅ Reactivated")
    assert state_of(user) == before
    assert writes(bot) == ["setStatus", "setStatus"]


async def test_an_administrator_needs_approval_both_ways(bot):
    user = publisher(bot)
    for word, status in (("deactivate", 3), ("reactivate", 1)):
        card = await asked(bot, f"{word} ana@example.com")
        assert "Learner + Publisher in Acme / Sales" in (await bot.question(card)).text
        assert user.status != status
        await shows(await approved(bot, card), f"✅ {word.capitalize()}d")
        assert user.status == status


async def test_past_five_in_a_day_each_needs_approval(bot):
    for name in "abcdefgh":
        account(bot, name)
    await shows(await asked(bot, "deactivate a@example.com"), "✅ Deactivated")
    pasted = (
        "B Ng <b@example.com>\nc@example.com, d@example.com\n"
        "B@example.com; e@example.com\nf@example.com g@example.com"
    )
    card = await shows(await asked(bot, "deactivate", people=pasted), "4 deactivated")
    assert "Deactivation of 6 accounts" in card.text
    assert inactive(bot) == list("abcde")
    question = await bot.question(card)
    assert "more than 5 deactivations" in (await bot.reply(card, "Row 5")).text
    await bot.admin.click(question, "Approve all")
    await shows(card, "6 deactivated")
    assert "g@example.com" in await bot.report(card)
    await bot.lead.click(card, "Reactivate")
    assert bot.lead.modal.buttons == ["Reactivate"] * 6
    bot.clock.skip(DAY + 1)
    await shows(await asked(bot, "deactivate h@example.com"), "✅ Deactivated")


@pytest.mark.both_engines
async def test_submissions_at_once_share_one_allowance(bot):
    leads = [await opened(bot, f"deactivate {account(bot, name).login}") for name in "abcdefgh"]
    assert await asyncio.gather(*(lead.submit() for lead in leads)) == [{}] * 8
    assert bot.sql("SELECT count(*) FROM people WHERE state = 'awaiting_approval'") == [(3,)]


async def test_a_list_says_once_whom_it_must_leave_out(bot):
    for name, more in (
        ("a", {}),
        ("b", {}),
        ("gone", {"active": False}),
        ("eng", {"department": "Engineering"}),
    ):
        account(bot, name, **more)
    bot.add_account("ana")
    lead = await opened(bot, "deactivate a@example.com b@example.com gone@example.com eng@example.com")
    await lead.fill(people=lead.modal.shown("people") + "\nAna Ng")
    assert await lead.submit() == {}
    for words in (
        "inactive already",
        "outside your departments",
        "has the e-mail or login “Ana Ng”",
        "other 2 accounts",
    ):
        assert words in lead.modal.text
    assert "Engineering" not in lead.modal.text
    assert not bot.cards()
    await shows(await bot.send(lead), "2 deactivated")
    assert inactive(bot) == ["a", "b", "gone"]


async def test_the_wrong_status_is_refused(bot):
    account(bot), account(bot, "ben", active=False)
    assert "active already" in await refusal(bot.lead, "reactivate ana@example.com")
    assert "inactive already" in await refusal(bot.lead, "deactivate ben@example.com")


@pytest.mark.parametrize("past_the_seats", ["fault", "inactive"])
async def test_a_rehire_with_no_seat_waits_for_one_as_a_new_account_does(bot, past_the_seats):
    user = account(bot, active=False)
    bot.account.seats, bot.account.readings.past_the_seats = 0, past_the_seats
    card = await shows(await asked(bot, "reactivate ana@example.com", department="Americas"), "no free seats")
    assert "This part was done: department" in card.text
    alert = await holding(bot.cards, "1 person waits")
    bot.account.seats = 1
    await bot.admin.click(alert, "Retry all")
    await shows(card, "✅ Reactivated")
    assert (user.status, user.department) == (1, bot.account.id_of("Americas"))
    assert "⚠️" not in card.text
    assert writes(bot).count("moveUser") == 1


async def test_the_form_offers_the_existing_account_and_carries_over_what_was_typed(bot, either_reading):
    user = account(bot, groups=("Safety",), job_title="Rep", active=False)
    lead = await bot.fill(
        "ana", department="Americas", last_name="Berg", reason="Back again", groups=["Onboarding"]
    )
    assert await lead.submit() == {}
    await lead.click(lead.modal, "Reactivate")
    await until(lambda: "login" in lead.modal.inputs and len(lead.modals) == 2)
    shown = [lead.modal.shown(each) for each in ("first_name", "last_name", "job_title", "groups", "reason")]
    assert shown == ["Ana", "Berg", "Rep", ["Safety", "Onboarding"], "Back again"]
    await shows(await bot.send(lead), "✅ Reactivated")
    assert (user.status, user.department, len(user.groups)) == (1, bot.account.id_of("Americas"), 2)
    assert bot.sent == []


async def test_the_offer_comes_as_soon_as_the_person_is_known_and_a_guessed_department_is_not_carried(bot):
    account(bot, "kate", department="Americas")
    await bot.outcome(await bot.ask("new"))
    for words, fields in (("add kate@example.com", {}), ("", {"person": COLLEAGUE})):
        lead = await opened(bot, words, **fields)
        await until(lambda lead=lead: "Change their account" in lead.modal.buttons)
        assert lead.modal.shown("department") == "Acme / Sales"
        await lead.click(lead.modal, "Change their account")
        await until(lambda lead=lead: "login" in lead.modal.inputs)
        assert lead.modal.shown("department") == "Acme / Sales / Americas"
    lead.close(only_top=True)
    await lead.fill(email="other@example.com")
    await lead.click(lead.modal, "Change their account")
    await told(lead, "now names someone else")


async def test_a_preview_tells_active_from_inactive_within_the_lead_s_departments(bot):
    account(bot, "a"), account(bot, "b", active=False), account(bot, "c", active=False, department="Support")
    lead = await bot.upload("Email\na@example.com\nb@example.com\nc@example.com\n", department="Americas")
    assert "3 already there" in lead.modal.text
    assert "Already there, but inactive: row 3." in lead.modal.text


async def test_a_login_beside_an_address_is_not_dropped_from_a_list_in_silence(bot):
    account(bot), bot.add_account("jsmith")
    lead = await opened(bot, "deactivate", people="jsmith, ana@example.com")
    await lead.submit()
    if lead.modals:
        assert "jsmith" in lead.modal.text
    else:
        assert bot.sql("SELECT count(*) FROM people") == [(2,)]


async def test_a_list_deactivates_nobody_whom_it_does_not_name(bot):
    for login in ("temp", "temp-", "ana", "ng"):
        bot.add_account(login)
    for people in ("temp-", "Ana Ng"):
        await (await opened(bot, "deactivate", people=people)).submit()
    assert {row["login"] for row in bot.audit()} <= {"temp-"}


async def test_a_list_after_the_command_is_not_cut_short_in_silence(bot):
    keys = [f"someone.with.a.name{number:03}@example.com" for number in range(100)]
    if not await bot.lead.command(f"deactivate {' '.join(keys)}"):
        assert bot.lead.modal.shown("people").split() == keys or "⚠️" in bot.lead.modal.text


async def test_a_rehire_who_is_renamed_still_waits_for_a_seat(bot):
    user = account(bot, active=False)
    bot.account.seats = 0
    await shows(await asked(bot, "reactivate ana@example.com"), "no free seats")
    alert = await holding(bot.cards, "1 person waits")
    await shows(await asked(bot, ANA, last_name="Berg"), "✅ Changed")
    bot.account.seats = 1
    await bot.admin.click(alert, "Retry all")
    assert "Trying again for 1" in (await holding(lambda: bot.admin.notes, "")).text
    await until(lambda: user.status == 1)


async def test_a_deactivation_speaks_neither_of_joining_nor_of_an_import(bot):
    for name in "ab":
        account(bot, name, role="Publisher", groups=["Safety"])
    texts = [(await opened(bot, "deactivate a@example.com")).modal.text]
    card = await asked(bot, "deactivate a@example.com b@example.com")
    question = await bot.question(card)
    await bot.second.click(question, "Deny all")
    await bot.admin.click(question, "Approve all")
    await shows(card, "2 deactivated")
    await bot.second.fill(reason="Too late")
    texts += (await bot.second.submit()).values()
    await bot.lead.click(card, "Send me the report")
    texts.append((await holding(lambda: bot.lead.direct_messages, "as it stands now")).text)
    assert [text for text in texts if "joins" in text or "import" in text] == []
