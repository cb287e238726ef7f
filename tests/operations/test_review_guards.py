"""The limits of Approve as Learner, Review and Retry all: who may use them, and on what."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.operations.test_review import HEADER, coaches, deny, roles_of
from tests.world import PUBLISHER, holding, shows, told

BY_DEPARTMENT = [{"who": [ADMIN], "departments": ["Americas"]}, {"who": [SECOND_ADMIN]}]
ENGINEERING_ONLY = [{"who": [ADMIN], "departments": ["Engineering"]}, {"who": [SECOND_ADMIN]}]


async def press(person, question, action, rows=""):
    """A button that the bot never drew."""
    block, button = question.button("Review")
    await person.act(question, block, {**button, "action_id": action, "value": button["value"] + rows})


def states(world):
    return [state for (state,) in world.sql("SELECT state FROM people ORDER BY id")]


async def test_review_and_its_buttons_keep_to_the_rows_that_are_the_approver_s(world):
    await world.start(approvers=BY_DEPARTMENT)
    rows = "".join(f"{name}@example.com,Americas,Coach,Americas\n" for name in ("adam", "bo", "cy"))
    question = await world.question(await world.send(await world.upload(HEADER + rows + coaches(9))))
    await world.admin.click(question, "Review")
    review = await shows(world.admin.modal, "1–2 of 2")
    assert ("adam@" in review.text, "a0@" in review.text) == (False, False)
    approve, less = (review.button(text)[1]["action_id"] for text in ("Approve", "Approve as Learner"))
    for row, refusal in ((":2", "nobody decides their own"), (":5", "not yours"), (":3,4", "no role here")):
        await press(world.admin, question, less, row)
        await told(world.admin, refusal)
    assert set(states(world)) == {"awaiting_approval"}
    await press(world.admin, question, approve, ":2,3,5,999")
    await told(world.admin, "You approved 1 of 3")
    await until(lambda: world.account.user("bo@example.com"))
    assert states(world).count("awaiting_approval") == 11


async def test_no_list_of_rows_approves_an_account_administrator(bot):
    card = await bot.send(await bot.upload(HEADER + "boss@example.com,Sales,Administrator,\n" + coaches(11)))
    question = await bot.question(card)
    await press(bot.admin, question, question.button("Approve all")[1]["action_id"], ":2,3")
    await told(bot.admin, "You approved 1 of 2. Account Administrators are decided one by one")
    assert states(bot)[0] == "awaiting_approval"


async def test_approve_all_on_a_summary_leaves_out_whoever_was_denied_before(bot):
    await deny(bot.admin, await bot.question(await bot.ask("a0", **PUBLISHER)))
    question = await bot.question(await bot.send(await bot.upload(HEADER + coaches(11))))
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE shown"))
    await bot.second.click(question, "Approve all")
    await told(bot.second, "You approved 10 of 11")
    assert states(bot)[1] == "awaiting_approval"


async def test_votes_for_the_greater_role_do_not_count_for_the_lesser_and_it_is_granted_once(world):
    approvers = [{"who": [ADMIN, SECOND_ADMIN], "quorum": 2}]
    await world.start(approvers=approvers, approval={"learners": True})
    card = await world.ask(**PUBLISHER)
    question = await world.question(card)
    less = question.button("Approve as Learner")
    await world.admin.click(question, "Approve")
    await world.second.act(question, *less)
    await shows(card, "1 of 2 · approved as Learner, not Publisher, by Sara Second")
    assert "manages" not in card.text
    await world.admin.act(question, *less)
    await told(world.admin, "no role here to take away")
    assert not world.sent


async def test_granting_less_of_what_may_no_longer_be_asked_for_is_no_approval(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    await bot.restart(requesters=[{"who": [LEAD], "departments": ["Support"]}])
    await bot.admin.click(question, "Approve as Learner")
    await told(bot.admin, "was not approved")
    assert "approved" not in (await shows(card, "Failed")).text
    # The change of settings is recorded too, in its own time.
    last = [row for row in bot.audit() if row["request"]][-1]
    assert (last["action"], "outside the departments" in last["why"], bot.sent) == ("failed", True, [])


@pytest.mark.both_engines
async def test_of_approve_and_approve_as_learner_at_once_one_wins_whole(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    whole, less = question.button("Approve"), question.button("Approve as Learner")
    await asyncio.gather(bot.admin.act(question, *whole), bot.second.act(question, *less))
    await shows(card, "✅ Created")
    (row,) = [row for row in bot.audit() if row["action"] == "approved"]
    assert ("Publisher" in roles_of(bot, "ana@example.com")) == (row["actor"] == ADMIN)
    assert len(bot.sent) == 1


async def test_home_keeps_the_outcomes_of_other_departments_to_itself(world):
    await world.start(approvers=ENGINEERING_ONLY)
    card = await world.ask(**PUBLISHER)
    await deny(world.second, await world.question(card))
    for person, may_see in ((world.second, True), (world.admin, False)):
        await person.open_home()
        assert ("Too much" in (await shows(lambda who=person: who.home, "Waiting for you")).text) == may_see


async def test_a_denial_s_reason_stays_with_its_lead_and_its_channel(world):
    await world.start(requesters=[{"who": [LEAD, COLLEAGUE], "departments": ["Sales"]}])
    await deny(world.admin, await world.question(await world.ask(**PUBLISHER)))
    world.sql("UPDATE requests SET channel = 'C0PRIVATE'")
    question = await world.question(await world.ask(by=world.kate, **PUBLISHER))
    assert ("Denied before" in question.text, "Too much" in question.text) == (True, False)


async def test_a_denial_takes_no_place_to_redraw_from_its_form_s_metadata(bot):
    await bot.ask(**PUBLISHER)
    await bot.admin.click(await bot.admin.command("pending"), "Deny")
    metadata = bot.admin.modal.content["private_metadata"]
    assert bot.slack.url not in metadata
    bot.admin.modal.content["private_metadata"] = f"{metadata.split()[0]} pending"
    await bot.admin.fill(reason="No")
    assert (await bot.admin.submit(), states(bot)) == ({}, ["denied"])


@pytest.mark.parametrize("ending", ["denied", "cancelled", "awaiting_approval"])
async def test_retry_all_leaves_whoever_was_asked_for_again(bot, ending):
    bot.account.seats = 0
    await bot.report(await bot.send(await bot.upload("Email,Department\nana@x.org,Sales\nben@x.org,Sales")))
    alert = await holding(bot.cards, "2 people wait")
    card = await bot.ask(email="ana@x.org", **PUBLISHER)
    if ending == "denied":
        await deny(bot.admin, await bot.question(card))
    elif ending == "cancelled":
        await bot.lead.click(card, "Cancel request")
    bot.account.seats = 9
    await bot.admin.click(alert, "Retry all")
    await told(bot.admin, "Trying again for 1 of 1 person")
    await until(lambda: states(bot) == ["failed", "created", ending])


async def test_retry_all_asks_the_gate_and_counts_only_what_it_let_through(bot):
    bot.account.seats = 0
    refused = await bot.ask("ana")
    await bot.ask("ben", department="Americas")
    alert = await holding(bot.cards, "2 people wait")
    bot.account.seats = 9
    await bot.restart(requesters=[{"who": [LEAD], "departments": ["Americas"]}])
    await bot.admin.click(alert, "Retry all")
    await told(bot.admin, "Trying again for 1 of 2 people")
    await shows(refused, "outside the departments")
    await until(lambda: states(bot) == ["failed", "created"])


@pytest.mark.parametrize("login", ["ana@example.com", "a.ng@example.com"])
async def test_forgetting_cuts_the_link_between_a_denial_and_its_resubmission(bot, login):
    card = await bot.ask(**PUBLISHER)
    await deny(bot.admin, await bot.question(card))
    await bot.lead.click(await shows(card, "Denied"), "Edit and resubmit")
    await bot.lead.fill(email="a.ng@example.com")
    again = await bot.send(bot.lead)
    await deny(bot.admin, await shows(await bot.question(again), "Denied before"))
    await bot.reply(again, "The card says why")
    await until(lambda: not bot.sql("SELECT 1 FROM requests WHERE announcing"))
    await bot.stop()
    code, out, err = await bot.cli("forget", login)
    assert code == 0, out + err
    assert bot.sql("SELECT follows FROM people") == [(None,), (None,)]
    later = again.button("Details")[1]["value"]
    assert {digest for id_, digest in bot.sql("SELECT request_id, digest FROM messages") if id_ == later} == {
        ""
    }


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_two_replicas_tell_of_a_shortage_once_and_retry_each_person_once(world):
    world.account.seats = 0
    world.route_to(await world.spawn(), await world.spawn())
    for name in ("ana", "ben", "cy"):
        await world.ask(name)
    alert = await holding(world.cards, "3 people wait")
    world.account.seats = 9
    button = alert.button("Retry all")
    await asyncio.gather(world.admin.act(alert, *button), world.second.act(alert, *button))
    await until(lambda: states(world) == ["created"] * 3)
    await shows(alert, "Nobody waits")
    assert ([card for card in world.cards() if "Asked by" not in card.text], len(world.sent)) == ([alert], 6)
