"""What approvers can do beyond yes and no: review a long import, grant less, and see what came before."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import ACCOUNT_ADMIN, PUBLISHER, shows, told

HEADER = "Email,Department,Role,Manages\n"


def coaches(count, domain="example.com"):
    return "".join(f"a{number}@{domain},Sales,Coach,Sales\n" for number in range(count))


def roles_of(world, login):
    return world.account.role_titles(world.account.user(login))


async def deny(person, surface, reason="Too much", nth=0):
    await person.click(surface, "Deny", nth)
    await person.fill(reason=reason)
    assert await person.submit() == {}


async def test_review_pages_through_the_rows_and_decides_there(bot):
    card = await bot.send(await bot.upload(HEADER + "boss@example.com,Sales,Administrator,\n" + coaches(24)))
    question = await bot.question(card)
    assert "24 × Coach in Acme / Sales; manages Acme / Sales · e-mail at example.com" in question.text
    for person in (bot.lead, bot.kate):
        await person.click(question, "Review")
        await told(person, "approver" if person is bot.kate else "own request")
        assert not person.modals
    await bot.admin.click(question, "Review")
    review = await shows(bot.admin.modal, "1–10 of 25")
    await bot.admin.click(review, "Next →")
    await deny(bot.admin, await shows(review, "11–20 of 25"))
    await shows(review, "You denied Coach for a9@example.com")
    await bot.admin.click(review, "Details")
    assert len(bot.admin.modals) == 2
    bot.admin.close(only_top=True)
    await bot.admin.click(review, "← Previous")
    await bot.admin.click(review, "Approve these 9")
    await shows(review, "1–10 of 15")
    await bot.admin.click(review, "Approve as Learner", 1)
    await shows(review, "You approved Learner for a10@example.com")
    await bot.second.click(question, "Approve all")
    await told(bot.second, "You approved 13 of 14. Account Administrators are decided one by one")
    await shows(card, "23 created")
    assert (await shows(question, "1 account")).buttons == ["Review"]
    await bot.second.click(question, "Review")
    await bot.second.click(bot.second.modal, "Approve")
    await shows(card, "24 created")
    assert [roles_of(bot, f"{each}@example.com") for each in ("boss", "a10")] == [
        ["Account Administrator"],
        ["Learner"],
    ]


async def test_approve_all_means_only_what_the_summary_shows(bot):
    odd = "".join(f"x@partner{letter}.example,Sales,Coach,Sales\n" for letter in "abcdefghijklmnopqrst")
    card = await bot.send(
        await bot.upload(HEADER + "lena@example.com,Sales,Coach,Sales\n" + coaches(2) + odd)
    )
    question = await bot.question(card)
    assert (
        "6 with other grants" in question.text,
        "1 row that may be the requester's own" in question.text,
    ) == (True, True)
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE shown"))
    approve_all = question.button("Approve all")
    await bot.admin.act(question, *approve_all)
    await shows(card, "16 created")
    await shows(question, "7 accounts")
    await bot.admin.act(question, *approve_all)
    await told(bot.admin, "Home tab has them")
    assert len(bot.sent) == 16


async def test_a_click_that_beats_the_record_of_the_summary_still_counts(bot):
    bot.slack.mishaps.next("chat.postMessage")
    posting = bot.slack.mishaps.next("chat.postMessage", acts=True, gate=asyncio.Event())
    card = await bot.send(await bot.upload(HEADER + coaches(11)))
    question = await bot.question(card)
    bot.ispring.calls.clear()
    clicking = asyncio.create_task(bot.admin.click(question, "Approve all"))
    await until(lambda: len(bot.ispring.calls) >= 4)
    posting.gate.set()
    await clicking
    await shows(card, "11 created")


async def test_a_few_rows_stay_in_the_thread_and_one_gets_no_approve_all(bot):
    card = await bot.send(await bot.upload(HEADER + "boss@example.com,Sales,Administrator,\n" + coaches(2)))
    question = await bot.question(card)
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE shown"))
    await bot.admin.click(question, "Approve all")
    assert (await shows(question, "1 account")).buttons == []
    await bot.admin.click(bot.workspace.thread(card)[0], "Approve")
    await shows(card, "3 created")


@pytest.mark.both_engines
async def test_one_approver_can_grant_less_and_the_card_and_the_trail_say_so(world):
    await world.start(approvers=[{"who": [ADMIN, SECOND_ADMIN], "quorum": 2}])
    card = await world.ask(**PUBLISHER, groups=["Safety"])
    question = await world.question(card)
    buttons = {text: question.button(text) for text in ("Approve", "Approve as Learner")}
    for person in (world.lead, world.kate):
        await person.click(question, "Approve as Learner")
    await world.admin.click(question, "Approve as Learner")
    await shows(card, "Created · approved as Learner, not Publisher, by Adam Admin")
    await world.reply(card, "as Learner only")
    await world.second.act(question, *buttons["Approve"])
    await told(world.second, "already approved")
    assert (roles_of(world, "ana@example.com"), len(world.account.user("ana@example.com").groups)) == (
        ["Learner"],
        1,
    )
    (row,) = [row for row in world.audit() if row["action"] == "approved"]
    assert (row["actor"], row["access"][:7], row["why"][:33]) == (
        ADMIN,
        "Learner",
        "As Learner, in place of Publisher",
    )


async def test_granting_less_still_takes_a_learner_s_own_approvals(world):
    approvers = [
        {"who": [ADMIN], "roles": ["Account Administrator"]},
        {"who": [SECOND_ADMIN], "roles": ["Learner"]},
    ]
    await world.start(approvers=approvers, approval={"learners": True})
    card = await world.ask(**ACCOUNT_ADMIN)
    question = await world.question(card)
    await world.second.click(question, "Approve as Learner")
    await told(world.second, "not yours to decide")
    await world.admin.click(question, "Approve as Learner")
    await shows(card, "Waiting for approval by Sara Second")
    await world.second.click(await world.reply(card, "@Sara Second, please decide"), "Approve")
    await shows(card, "✅ Created")
    assert roles_of(world, "ana@example.com") == ["Learner"]


async def test_a_resubmission_shows_the_denial_and_what_changed_however_it_is_made(bot):
    card = await bot.ask(**ACCOUNT_ADMIN, phone="+442079460958")
    await deny(bot.admin, await bot.question(card))
    await bot.lead.click(await shows(card, "Denied"), "Edit and resubmit")
    await bot.lead.fill(**PUBLISHER, email="ana.ng@example.com", reason="Less, then")
    question = await bot.question(await bot.send(bot.lead))
    for surface in (question, await bot.second.command("pending")):
        for words in (
            "Denied before, by Adam Admin",
            "> Too much",
            "Role: Account Administrator → Publisher",
            "the reason",
        ):
            assert words in surface.text
    await deny(bot.admin, question, "Still no")
    again = await bot.question(await bot.ask("ANA.ng", **PUBLISHER))
    assert ("Still no" in again.text, "79460958" in again.text) == (True, False)
    assert "Denied before" not in (await bot.question(await bot.ask("ben", **PUBLISHER))).text


async def test_pending_is_drawn_again_after_each_decision_and_home_keeps_them(bot):
    for name in ("Ana", "Ben", "Cy"):
        await bot.ask(name.lower(), first_name=name, **PUBLISHER)
    listing, stale = await bot.admin.command("pending"), await bot.second.command("pending")
    await bot.admin.click(listing, "Approve")
    await shows(listing, "You approved Publisher for Ana.\nWaiting for you: 2")
    await deny(bot.admin, listing)
    await shows(listing, "You denied Publisher for Ben.\nWaiting for you: 1")
    await bot.second.click(stale, "Approve")
    await shows(stale, "already approved by Adam Admin.\nWaiting for you: 1")
    await until(lambda: bot.account.user("ana@example.com"))
    await bot.admin.open_home()
    bot.ispring.mishaps.next("addUser", error="Permission denied")
    await bot.ask("di")
    for words in ("no permission", "Denied by Adam Admin: “Too much”", "Created, approved by Adam Admin"):
        await shows(lambda: bot.admin.home, words)
    await bot.lead.open_home()
    assert "Recent decisions" not in (await until(lambda: bot.lead.home)).text


async def test_status_and_home_link_to_the_card_give_the_reason_and_carry_its_buttons(bot):
    bot.ispring.mishaps.next("addUser", error="Permission denied")
    card = await shows(await bot.ask(), "Failed")
    await until(lambda: bot.sql("SELECT 1 FROM messages"))
    await bot.lead.open_home()
    listing = await bot.lead.command("status")
    for surface in (listing, await until(lambda: bot.lead.home)):
        assert f"/archives/{card.channel}/p{card.ts.replace('.', '')}|" in str(surface.content)
        assert ("no permission" in surface.text, surface.buttons[-3:]) == (True, card.buttons)
    await bot.lead.click(listing, "Retry")
    await until(lambda: "Retry" not in listing.buttons)
    assert "For an account, ask Adam Admin" in (await bot.kate.command("status")).text


async def test_a_button_that_sends_a_file_says_so_where_it_was_pressed(bot):
    bot.account.seats = 0
    lead = bot.lead
    await lead.command("import")
    await lead.fill(rows="a@example.com b@example.com c@example.com", department="Sales")
    await lead.click(lead.modal, "Send me a template")
    await shows(lead.modal, "by direct message")
    await lead.submit()
    await lead.click(await shows(lead.modal, "3 pasted rows"), "Send me every row")
    await shows(lead.modal, "by direct message")
    card = await shows(await bot.send(lead), "Import of 3 pasted rows\n❌ 3 failed")
    await lead.click(card, "Send me the report")
    await until(lambda: any("by direct message" in note.text for note in lead.notes))
