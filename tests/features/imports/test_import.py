"""A whole team from a spreadsheet: upload, preview, approval and report."""

import asyncio
import csv
import io
from collections import Counter

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.ispring.account import ProfileField
from bot.sandbox.serving import Mishap, until
from tests.roster.workbooks import workbook
from tests.world import holding, shows, told

HEADER = "Email,First name,Department,Role,Managed departments\n"


def learners(count):
    return HEADER + "".join(f"p{number}@example.com,P,Sales,,\n" for number in range(count))


def outcomes(report):
    return {int(row["Row"]): row["Outcome"] for row in csv.DictReader(io.StringIO(report))}


async def file_for(person):
    return (await until(lambda: [each.file for each in person.direct_messages if each.file]))[-1].content


async def test_the_preview_sorts_the_rows_and_creates_nobody(bot):
    bot.add_account("old@example.com")
    sheet = (
        "New starters\n\nE-mail;First name;Department;Role;Managed departments;Status;Shoe size\n"
        "jo@example.com;Jörg;sal;;;Active;44\n"
        "boss@example.com;Bo;Sales > EMEA;learner, PUBLISHER;Americas\n"
        "OLD@example.com;Old;Sales\n\n"
        "a@example.com;A;Amerikas\n"
        "b@example.com;B;EMEA\n"
        "c@example.com;C;Engineering\n"
        "d@example.com;D;Sales;Publisher, Coach;Sales\n"
        "e@example.com;E;Sales;;;Inactive\n"
    )
    lead = await bot.upload(sheet.encode("cp1252"))
    for words in (
        "1 ready: row 4\n",
        "1 needing approval: row 5\n",
        "1 already there: row 6\n",
        "5 wrong: rows 8–12\n",
        "Row 4: Jörg (jo@example.com), Learner in Acme / Sales",
        "Row 8: There is no department “Amerikas”. Did you mean “Acme / Sales / Americas”",
        "Row 9: “EMEA” fits more than one department",
        "Row 10: Acme / Engineering is outside the departments",
        "Row 11: Publisher and Coach are administrative roles",
        "Row 12: The status “Inactive” cannot be set",
        "Ignored columns: “Shoe size”",
        "guessed: Windows-1252",
    ):
        assert words in lead.modal.text
    await lead.click(lead.modal, "Send me every row")
    assert len(outcomes((await file_for(lead)).decode("utf-8-sig"))) == 8
    assert (bot.sent, bot.cards()) == ([], [])
    assert lead.modal.content["submit"]["text"] == "Import 2 people"
    assert "someone else's" in str(await bot.admin.send_submission(lead.modal))


async def test_the_template_has_this_account_s_fields_and_reads_back(world):
    world.account.fields["BADGE"] = ProfileField("Badge no.", required=True)
    await world.start()
    await world.lead.command("import")
    await world.lead.click(world.lead.modal, "Send me a template")
    (headings,) = csv.reader(io.StringIO((await file_for(world.lead)).decode("utf-8-sig")))
    row = {
        "Email": "ana@example.com",
        "Badge no.*": 7,
        "Office": "austin",
        "Department": "Sales",
        "Groups": "safety; Managers",
    }
    assert row.keys() <= set(headings)
    lead = await world.upload(workbook([headings, [row.get(each) for each in headings]]), "team.xlsx")
    assert "Ignored" not in lead.modal.text
    await world.report(await world.send(lead))
    ana = world.account.user("ana@example.com")
    assert (ana.fields["BADGE"], ana.fields["USER_DEFINED_FIELD1"], len(ana.groups)) == ("7", "2", 2)


async def test_pasted_rows_take_the_defaults_for_empty_cells(world):
    await world.start(
        presets=[{"name": "Rep", "department": "Sales", "groups": ["Onboarding"], "invitation": "none"}]
    )
    await world.lead.command("import")
    assert "Choose a file" in (await world.lead.submit())["rows"]
    await world.lead.fill(
        rows="Email\tDepartment\nana@example.com\t\nben@example.com\tSales",
        preset="Rep",
        department="Americas",
    )
    await world.lead.submit()
    await shows(world.lead.modal, "Invitations: none")
    await world.report(await world.send(world.lead))
    ana, ben = (world.account.user(f"{name}@example.com") for name in ("ana", "ben"))
    assert (ana.department, ben.department) == (world.account.id_of("Americas"), world.account.id_of("Sales"))
    assert (ana.groups, ana.invitations) == ([world.account.id_of("Onboarding")], {})


async def test_approvers_see_every_row_and_decide_one_by_one_or_all_together(bot):
    admins = "".join(f"a{number}@example.com,=A{number},Sales,Coach,Sales\n" for number in range(23))
    card = await bot.send(await bot.upload(learners(2) + admins))
    question = await bot.question(card)
    assert {ADMIN, SECOND_ADMIN} <= question.mentions
    await bot.admin.click(question, "Review")
    review, pages = bot.admin.modal, []
    for heading in ("1–10 of 23", "11–20 of 23", "21–23 of 23"):
        if pages:
            await bot.admin.click(review, "Next →")
        pages.append((await shows(review, heading)).text)
    assert all(f"Login: a{number}@example.com" in pages[number // 10] for number in range(23))
    await shows(card, "2 of 25 done")
    assert len(bot.sent) == 2
    assert "still in an open request: rows 2–24" in (await bot.upload(HEADER + admins)).modal.text

    await bot.admin.click(review, "Approve", 2)
    await bot.second.click(question, "Review")
    await bot.second.click(await shows(bot.second.modal, "1–10 of"), "Deny", 1)
    await bot.second.fill(reason="Not this one")
    await bot.second.submit()
    await until(lambda: bot.account.user("a22@example.com"))
    await shows(question, "21 accounts")
    assert len(bot.sent) == 3
    await bot.second.click(question, "Approve all")
    report = await bot.report(card)
    assert outcomes(report) == {row: "denied" if row == 5 else "created" for row in range(2, 27)}
    assert "'=A1," in report
    assert "24 created · 🚫 1 denied" in card.text
    assert not any(message.buttons for message in bot.workspace.thread(card))


async def test_approve_all_reaches_only_the_approver_s_own_rows(world):
    await world.start(
        approvers=[{"who": [ADMIN], "roles": ["Coach"]}, {"who": [SECOND_ADMIN], "roles": ["Publisher"]}]
    )
    rows = "a@example.com,A,Sales,Coach,Sales\nb@example.com,B,Sales,Publisher,Sales\n"
    card = await world.send(await world.upload(HEADER + rows))
    question = await world.question(card)
    await world.admin.click(question, "Approve all")
    await told(world.admin, "You approved 1 of 2")
    await world.second.click(question, "Deny all")
    await world.second.fill(reason="No")
    await world.second.submit()
    assert outcomes(await world.report(card)) == {2: "created", 3: "denied"}


async def test_approve_all_gives_one_vote_to_each_row_whatever_its_quorum(world):
    both = [ADMIN, SECOND_ADMIN]
    approvers = [{"who": both}, {"who": both, "roles": ["Coach"], "quorum": 2}]
    await world.start(approvers=approvers, approval={"learners": True})
    card = await world.send(await world.upload(learners(30) + "a@example.com,A,Sales,Coach,Sales\n"))
    question = await world.summary(card)
    approve_all = question.button("Approve all")
    await world.admin.act(question, *approve_all)
    await shows(card, "30 created · 🔒 1 awaiting approval")
    await world.admin.act(question, *approve_all)
    await told(world.admin, "You have already approved")
    await world.second.act(question, *approve_all)
    assert set(outcomes(await world.report(card)).values()) == {"created"}


@pytest.mark.parametrize("past_the_seats", ["fault", "inactive"])
async def test_out_of_seats_stops_early_and_retry_goes_on(bot, past_the_seats):
    bot.account.seats, bot.account.readings.past_the_seats = 10, past_the_seats
    bot.ispring.mishaps.next("addUser", times=40)
    later = bot.ispring.mishaps.next("addUser", times=8, gate=asyncio.Event())
    card = await bot.send(await bot.upload(learners(200)))
    await until(lambda: bot.sql("SELECT 1 FROM people WHERE state = 'failed'"))
    later.gate.set()
    first = Counter(outcomes(await bot.report(card)).values())
    assert first == {"created": len(bot.account.users), "failed": 200 - len(bot.account.users)}
    assert len(bot.sent) <= 48
    assert "no free seats" in card.text
    bot.account.seats = 1000
    await bot.lead.click(card, "Retry")
    assert set(outcomes(await bot.report(card, 1)).values()) == {"created"}
    assert len(bot.account.users) == 200


@pytest.mark.both_engines
async def test_the_same_file_twice_creates_nobody_twice(bot):
    first, second = await bot.upload(learners(20)), await bot.upload(learners(20))
    preview = first.modal
    cards = [await bot.send(first), await bot.send(second)]
    assert "already sent" in str(await first.send_submission(preview))
    assert [set(outcomes(await bot.report(card)).values()) for card in cards] == [
        {"created"},
        {"already there"},
    ]
    third = await bot.upload(learners(20))
    assert "20 already there" in third.modal.text
    assert "submit" not in third.modal.content
    assert len(bot.sent) == 20


async def test_a_large_import_does_not_hold_up_a_single_request_and_can_be_cancelled(bot):
    stuck = bot.ispring.mishaps.next("addUser", times=8, gate=asyncio.Event())
    card = await bot.send(await bot.upload(learners(200)))
    await until(lambda: len(bot.sent) == 8)
    await shows(await bot.ask(), "✅ Created")
    assert len(bot.sent) == 9
    await bot.lead.click(card, "Cancel request")
    stuck.gate.set()
    assert Counter(outcomes(await bot.report(card)).values()) == {"created": 8, "cancelled": 192}
    assert card.edits <= 4


async def test_a_file_that_cannot_be_used_is_refused_with_the_reason(bot):
    assert "This is a PDF" in (await bot.upload(b"%PDF-1.7", "team.pdf")).modal.text
    bot.slack.mishaps.always["download"] = Mishap(status=200, body=b"<!DOCTYPE html><title>Sign in</title>")
    lead = await bot.upload(learners(1))
    assert "sign-in page" in lead.modal.text
    lead.close(only_top=True)
    lead.attach("file", "big.csv", b"x" * 10_500_000)
    assert "larger than 10 MB" in (await lead.submit())["file"]


async def test_300_mixed_rows_from_upload_to_report_with_a_kill_in_the_middle(world):
    kinds = ["created"] * 7 + ["approved", "already there", "wrong"]
    expected, rows = {}, []
    for number in range(300):
        kind, email = kinds[number % 10], f"p{number}@example.com"
        role = "Publisher,Sales" if kind == "approved" else ","
        rows.append(f"{email},P,{'Nowhere' if kind == 'wrong' else 'Sales'},{role}\n")
        expected[number + 2] = kind.replace("approved", "created")
        if kind == "already there":
            world.add_account(email)
    process = await world.spawn()
    world.ispring.mishaps.next("addUser", times=100)
    world.ispring.mishaps.next("addUser", times=4, acts=True, gate=asyncio.Event())
    world.ispring.mishaps.next("addUser", times=4, gate=asyncio.Event())
    card = await world.send(await world.upload(HEADER + "".join(rows)))
    question = await world.summary(card)
    await until(lambda: len(world.sent) >= 108)
    await process.stop(kill=True)

    await world.start(ispring={"timeout_seconds": 3})
    await world.admin.click(question, "Approve all")
    assert outcomes(await world.report(card)) == expected
    await holding(lambda: world.workspace.thread(card), "240 created, 30 already there, 30 wrong")
    assert Counter(
        Counter(call.login for call in world.ispring.called("addUser") if call.acted).values()
    ) == {1: 240}
