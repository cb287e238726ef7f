"""The report that goes to a channel holds no private value, whatever the messages say or who stored them."""

import asyncio
import csv
import io
import json

import pytest
import sqlalchemy as sa

from bot.domain import plan
from bot.roster import leavers, records
from bot.sandbox.serving import until
from bot.store import engine, tables
from bot.text import contacts, dates
from tests.features.imports.test_plans import start
from tests.roster.reading import as_csv
from tests.world import DAY

FILE = (
    "Email,Name,Phone,Department,Office,Status,Start,End\n"
    "ok@example.com,O K,,Sales,,,,\n"
    "phone@example.com,P H,+44207946,Nowhere,,,,\n"
    "office@example.com,O F,,Sales,Austen,,,\n"
    "gone@example.com,G O,,Sales,,Dismissed,,\n"
    "early@example.com,E A,,Sales,,,2034-01-01,2033-12-13\n"
    "unclear@example.com,U N,,Sales,,,,07/08/2033\n"
    "shifted@example.com,Ng, Ana,+442079460958,Sales,,,,x\n"
    "outside@example.com,O U,,Engineering,,,,\n"
    "rounded@example.com,R O,4.47701E+11,Sales,,,,\n"
)
PRIVATE = ("4420794", "47701", "Aust", "Dismissed", "2033")
UNUSABLE = "The value cannot be used. “Send me the report” says why."


def leaks(report):
    return [each for each in PRIVATE if each in report]


def details(report):
    return {int(row["Row"]): row["Details"] for row in csv.DictReader(io.StringIO(report))}


async def report_on(world, file):
    return await world.report(await world.send(await world.upload(file)))


async def test_a_public_problem_keeps_its_words_and_a_private_one_names_only_its_field(world):
    await start(world)
    report = await report_on(world, FILE)
    assert leaks(report) == []
    assert details(report) == {
        2: "",
        3: f"Phone: {UNUSABLE} There is no department “Nowhere”. Check its name in iSpring.",
        4: f"Office: {UNUSABLE}",
        5: "The file says that this person is not to have an account. “Send me the report” says why.",
        6: f"End: {UNUSABLE}",
        7: f"End: {UNUSABLE}",
        8: "A value stands in a column with no heading. Look for a stray separator.",
        9: "Acme / Engineering is outside the departments that Lena Lead may ask for.",
        10: "Phone: The cell cannot be read. “Send me the report” says why.",
    }
    assert "outside@example.com,O U,Acme / Engineering" in report


async def test_reworded_messages_leak_nothing(world, monkeypatch):
    def phone(text, region):
        raise contacts.Unusable(f"Nobody can ring\n{text}.")

    monkeypatch.setattr(contacts, "phone", phone)
    monkeypatch.setattr(records, "STRAY", "One cell too many.")
    monkeypatch.setattr(leavers, "_ADVICE", "Take it out.")
    monkeypatch.setattr(dates, "two_ways", lambda text, days: f"Is {text} in July?")
    monkeypatch.setitem(plan.DAYS, "end", "last day")
    await start(world)
    lead = await world.upload(FILE.replace("Dismissed", "Dismissed today"))
    reworded = ("Nobody can ring", "One cell too many", "Take it out", "in July?", "The last day, 2033")
    assert [each for each in reworded if each not in lead.modal.text] == []
    report = await world.report(await world.send(lead))
    assert leaks(report) == []
    assert "There is no department “Nowhere”" in details(report)[3]


async def test_a_value_that_holds_the_bot_s_own_words_changes_nothing(bot):
    file = as_csv(
        ["Email", "Name", "Department", "Office"],
        ["ok@example.com", "O K", "Sales", ""],
        ["a@example.com", "Ana Ng", records.STRAY, ""],
        ["b@example.com", "Ben Ross", "Sales", "Austen” Did you mean “Austere"],
    )
    report = await report_on(bot, file)
    assert details(report)[3].startswith(f"There is no department “{records.STRAY}”.")
    assert ("Ana Ng" in report, leaks(report)) == (True, [])


async def test_a_shifted_row_is_hidden_also_if_it_reads_as_a_leaver_or_has_a_phone_for_a_login(bot):
    file = (
        "Email,Name,Phone,Department,Last day\nok@example.com,O K,,Sales,\n"
        "a@example.com,Ng, Ana,+442079460958,Sales,2033-01-01\n"
    )
    assert leaks(await report_on(bot, file)) == []
    file = "Name,Phone,Login,Department\nO K,,okay,Sales\nNg, Ana,+442079460958,ang,Sales\n"
    assert leaks(await report_on(bot, file)) == []


async def test_a_shifted_row_stays_hidden_if_the_report_is_uploaded_again(bot):
    file = (
        "Email,Department,Job title,Phone,Last name\nok@example.com,Sales,,,Kay\n"
        "a@example.com,Sales,Rep, senior,+442079460958,Ng\n"
    )
    first = await report_on(bot, file)
    second = await report_on(bot, first + "4,,new@example.com,,Sales\r\n")
    assert (leaks(first), leaks(second), details(second)[3]) == ([], [], records.STRAY)


async def test_an_end_that_passes_before_the_confirmation_is_not_shown(world):
    await start(world)
    sheet = "Email,Name,End\na@example.com,A,\nb@example.com,Ben Ross,2031-03-21\n"
    lead = await world.upload(sheet, department="Sales")
    world.clock.skip(DAY * 0.6)
    report = await world.report(await world.send(lead))
    assert (details(report)[3], "03-21" in report, "Ben Ross" in report) == (f"End: {UNUSABLE}", False, True)


async def test_an_end_that_passes_while_the_row_waits_for_approval_is_not_shown(world):
    await start(world)
    sheet = "Email,Role,Manages,End\na@example.com,Coach,Sales,2031-03-22\nb@example.com,Coach,Sales,\n"
    card = await world.send(await world.upload(sheet, department="Sales"))
    question = await world.question(card)
    world.clock.skip(2 * DAY)
    await world.admin.click(question, "Approve all")
    report = await world.report(card)
    assert "03-22" not in report
    assert details(report)[2].endswith("The end, …, has passed.")


async def test_a_missing_value_is_named_and_a_message_that_names_no_field_gets_its_label(bot):
    file = (
        "Email,Phone,Department\nok@example.com,+442079460001,Sales\na@example.com,,Sales\nb@b.co,x,Sales\n"
    )
    lead = await bot.upload(file, sign_in="By SMS")
    assert "Row 3: An SMS invitation needs a phone number." in lead.modal.text
    assert "Row 4: Phone: This is not a phone number." in lead.modal.text
    assert details(await bot.report(await bot.send(lead)))[3] == "An SMS invitation needs a phone number."


async def test_a_private_value_that_a_denial_quotes_is_left_out(bot):
    file = "Email,Phone,Department,Role,Manages\na@example.com,+442079460958,Sales,Coach,Sales\n"
    card = await bot.send(await bot.upload(file + "b@example.com,,Sales,Coach,Sales\n"))
    await bot.admin.click(await bot.question(card), "Deny all")
    await bot.admin.fill(reason="Nobody answers “+442079460958”.")
    await bot.admin.submit()
    assert details(await bot.report(card))[2] == "Nobody answers “…”."


async def report_after_editing(world, edit):
    """The report on FILE, once `edit` has changed each wrong row's stored JSON and returned its detail."""
    await start(world)
    held = world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    card = await world.send(await world.upload(FILE))
    await until(lambda: world.sent)
    items = tables.items
    with engine.connected(world.database_url) as connection:
        wrong = sa.select(items.c.id, items.c.change, items.c.detail).where(items.c.state == "wrong")
        stored = connection.execute(wrong).all()
        connection.commit()
        for id_, text, detail in stored:
            detail_left = edit(change := json.loads(text), detail)
            connection.execute(
                items.update().where(items.c.id == id_).values(change=json.dumps(change), detail=detail_left)
            )
        connection.commit()
    held.gate.set()
    return await world.report(card)


def with_only_faults(change, detail):
    del change["given"]["problems"]
    return detail


def with_no_cells(change, detail):
    del change["given"]
    return detail


def with_lines_joined(change, detail):
    """As `forget` does, if a name runs from the end of one line into the next."""
    return detail.replace("\n", " ")


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (with_only_faults, f"Phone: {UNUSABLE} Department: {UNUSABLE}"),
        (with_no_cells, "This row cannot be imported. “Send me the report” says why."),
        (with_lines_joined, f"Phone: {UNUSABLE} Department: {UNUSABLE}"),
    ],
)
async def test_rows_whose_lines_are_not_accounted_for_get_general_words(world, edit, expected):
    report = await report_after_editing(world, edit)
    assert (leaks(report), details(report)[3]) == ([], expected)
    assert "shifted@example.com" in report
