"""A lead corrects how a file is read, or mends its report and uploads that."""

import csv
import io
import json

import pytest

from bot.sandbox.company import ADMIN
from bot.sandbox.serving import until
from tests.roster.reading import as_csv
from tests.roster.workbooks import workbook
from tests.world import shows

PHONE = "+442079460958"
POLISH = "Kto,Gdzie,Mobile,Password\nana@example.com,Sales,+442079460958,s3cret\n"
ROWS = [
    [
        "Email",
        "First name",
        "Last name",
        "Department",
        "Role",
        "Manages",
        "Groups",
        "Phone",
        "Office",
        "Last day",
    ],
    ["ok@example.com", "=Ok", "van Ng", "sal", "Learner", "", "Safety", PHONE, "Austin", ""],
    ["role@example.com", "Ro Ro", "Le", "Sales", "Manager", "", "Safety; Onboarding", PHONE, "Austin", ""],
    ["group@example.com", "G", "G", "Sales", "", "", "Safety, Nowhere", "", "", ""],
    ["typo@example,com", "T", "T", "Sales", "", "", "", "", "", ""],
    ["phone@example.com", "P", "P", "Sales", "", "", "", "+4420 x777", "", ""],
    ["office@example.com", "O", "O", "Sales", "", "", "", "", "Austen", ""],
    ["gone@example.com", "G", "O", "Sales", "", "", "", "", "", "2020-03-31"],
    ["stray@example.com", "S", "S", "Sales", "", "", "", "", "", "", "stray"],
    ["lost@example.com", "J?rg", "\x07", "Sales", "", "", "", "", "", ""],
]


async def correct(lead, **choices):
    await lead.click(
        lead.modal, next(each for each in lead.modal.buttons if each.startswith("Change columns"))
    )
    assert "s3cret" not in json.dumps(lead.modal.content)
    await lead.fill(**choices)
    assert await lead.submit() == {}
    await until(lambda: "Reading" not in lead.modal.text)
    return lead.modal.text


def mended(report, changes):
    rows = list(csv.reader(io.StringIO(report)))
    return as_csv(*([changes.get(cell, cell) for cell in row] for row in rows))


@pytest.mark.both_engines
async def test_unknown_headings_are_listed_corrected_and_remembered_for_that_lead(bot):
    lead = await bot.upload(POLISH)
    assert "The headings are “Kto”, “Gdzie”, “Mobile”, “Password”." in lead.modal.text
    text = await correct(
        lead, **{"column:0": "Email", "column:1": "Department", "column:2": "Ignore this column"}
    )
    assert ("Kto → Email · Gdzie → Department" in text, "1 ready" in text) == (True, True)
    await bot.report(await bot.send(lead))
    assert "phone" not in bot.account.user("ana@example.com").fields
    await bot.restart()
    assert "1 ready" in (await bot.upload(POLISH.replace("ana@", "ben@"))).modal.text
    assert "No column is headed" in (await bot.upload(POLISH, by=bot.person(ADMIN))).modal.text


async def test_a_file_with_no_headings_keeps_its_first_person(bot):
    lead = await bot.upload("ana@example.com,Ana,Sales\nnobody,No,Sales\nben@example.com,Ben,Sales\n")
    assert "There are no headings" in lead.modal.text
    assert "2 ready: rows 1, 3" in await correct(lead, **{"column:0": "Email", "column:2": "Department"})


async def test_a_corrected_preview_replaces_the_old_one(bot):
    lead = await bot.upload("Email,Department,Contact\nboss@example.com,Sales,ana@example.com\n")
    stale = lead.modal.payload()
    assert "(ana@example.com)" in await correct(lead, **{"column:2": "Email"})
    assert "no longer stored" in str(await lead._interact("view_submission", view=stale))
    assert "(boss@example.com)" in await correct(lead, **{"column:2": "Ignore this column"})


async def test_another_sheet_can_be_chosen_and_is_remembered(bot):
    def starters(book):
        sheet = book.create_sheet("Starters")
        sheet.append(["Work email", "Department"])
        sheet.append(["new@example.com", "Sales"])

    file = workbook([["Email", "Department"], ["old@example.com", "Sales"]], starters)
    lead = await bot.upload(file, "staff.xlsx")
    assert "(new@example.com)" in await correct(lead, sheet="Starters")
    lead = await bot.upload(file, "staff.xlsx")
    assert "(new@example.com)" in lead.modal.text
    assert "(old@example.com)" in await correct(lead, sheet="Sheet")


async def test_a_sheet_of_200_columns_can_be_corrected(bot):
    lead = await bot.upload(
        as_csv([*(f"Score {n}" for n in range(199)), "Email"], [*range(199), "a@example.com"])
    )
    assert "1 row" in await correct(lead, **{"column:199": "Login"})


async def test_check_takes_the_same_corrections(world):
    rows = list(csv.reader(io.StringIO(POLISH)))
    (world.folder / "a.xlsx").write_bytes(
        workbook(rows, lambda book: book.create_sheet("Notes", 0).append(["x"]))
    )
    options = ["--column", "kto=E-mail", "--column", "Gdzie=department", "--column", "Password=job_title"]
    code, out, _ = await world.cli("check", "a.xlsx", "--offline", "--json", "--sheet", "sheet", *options)
    assert (code, json.loads(out)["rows"][0]["values"]["phone"], "s3cret" in out) == (0, PHONE, False)
    for wrong, words in ((["--sheet", "X"], "It has “"), (["--column", "Kto=mail?x"], "FIELD is one of")):
        code, _, error = await world.cli("check", "a.xlsx", "--offline", *wrong)
        assert (code, words in error) == (2, True)


async def test_pasted_addresses_go_to_the_lead_s_last_department(bot):
    await shows(await bot.ask(department="Americas"), "✅ Created")
    await bot.lead.command("import")
    await bot.lead.fill(rows="Flo Ray <flo@example.com>, ben@example.com")
    await bot.lead.submit()
    await shows(bot.lead.modal, "Flo Ray (flo@example.com), Learner in Acme / Sales / Americas")
    assert "2 ready" in bot.lead.modal.text
    assert "Choose a department" in (await bot.upload("Email\ncy@example.com")).modal.text


@pytest.mark.parametrize("way", ["in the channel", "by direct message", "of the preview"])
async def test_a_report_survives_the_round_trip(bot, way):
    lead = await bot.upload(as_csv(*ROWS))
    if way == "of the preview":
        await lead.click(lead.modal, "Send me every row")
    card = await bot.send(lead)
    report = await bot.report(card)
    assert report.startswith("Row,Login,Email,Name,Department,Roles,Outcome,Details,iSpring user id,")
    assert [each for each in (PHONE[1:], "777", "Aust", "2020", "gone.") if each in report] == []
    if way == "by direct message":
        await lead.click(card, next(each for each in card.buttons if "eport" in each))
    if way != "in the channel":
        files = await until(lambda: [each.file for each in lead.direct_messages if each.file])
        report = files[0].content.decode("utf-8-sig")
    text = (await bot.upload(report)).modal.text
    assert ("1 already there: row 2" in text, "8 wrong: rows 3–10" in text, "Ignored" in text) == (
        True,
        True,
        False,
    )

    changes = {"Manager": "Learner", "Safety; Nowhere": "Safety", "typo@example,com": "typo@example.com"}
    lead = await bot.upload(mended(report, changes))
    assert ("3 ready: rows 3–5" in lead.modal.text, "5 wrong" in lead.modal.text) == (True, True)
    await bot.report(await bot.send(lead))
    user = bot.account.user("role@example.com")
    values = [user.fields[name] for name in ("first_name", "last_name", "phone", "USER_DEFINED_FIELD1")]
    assert (values, len(user.groups)) == (["Ro Ro", "Le", PHONE, "2"], 2)
    assert bot.account.user("typo@example.com")


async def test_private_values_come_back_only_for_that_lead_and_that_person(bot):
    report = await bot.report(await bot.send(await bot.upload(as_csv(*ROWS[:3]))))
    another = {"role@example.com": "bo@example.com", "Ro Ro": "Bo"}
    for by, changes, login in (
        (bot.person(ADMIN), {}, "role@example.com"),
        (None, another, "bo@example.com"),
    ):
        lead = await bot.upload(mended(report, {"Manager": "", **changes}), by=by)
        assert "left out stay empty" in lead.modal.text
        await bot.report(await bot.send(lead))
        assert "phone" not in bot.account.user(login).fields


async def test_no_private_value_reaches_the_channel_by_another_column(bot):
    file = (
        "Email,Name,Phone,Department\nok@example.com,O K,,Sales\n"
        "shifted@example.com,Ng, Ana,+442079460958,Sales\n"
        "rounded@example.com,Ro Un,4.47701E+11,Sales\n"
        "gone@example.com,Ben Ross (Dismissed),,Sales\n"
    )
    report = await bot.report(await bot.send(await bot.upload(file)))
    assert [each for each in ("2079", "47701", "Dismissed") if each in report] == []
    assert "shifted@example.com" in report
    assert "3 wrong" in (await bot.upload(report)).modal.text


async def test_half_of_a_last_name_that_was_lost_is_still_wrong_in_the_report(bot):
    file = (
        "Email,Department,Apellido paterno,Apellido materno\na@b.co,Sales,Gil,Paz\nc@b.co,Sales,Gil,#REF!\n"
    )
    report = await bot.report(await bot.send(await bot.upload(file)))
    assert "1 wrong: row 3" in (await bot.upload(report)).modal.text


async def test_a_report_s_unknown_roles_are_not_taken_for_job_titles(bot):
    roles = ["", "", "", "Manager", "Boss"]
    file = as_csv(["Email", "Department", "Role"], *([f"p{n}@b.co", "Sales", r] for n, r in enumerate(roles)))
    lines = (await bot.report(await bot.send(await bot.upload(file)))).splitlines()
    assert "2 wrong" in (await bot.upload("\n".join([lines[0], *lines[-2:]]))).modal.text


@pytest.mark.parametrize(("unit", "department"), [("Americas", "Sales / Americas"), ("/Staff", "Sales")])
async def test_another_system_s_units_give_way_to_the_default_unless_they_are_ours(bot, unit, department):
    lead = await bot.upload(f"Email,Org Unit Path\nana@example.com,{unit}\n", department="Acme / Sales")
    assert f"Learner in Acme / {department}\n" in lead.modal.text


async def test_only_its_own_lead_can_correct_an_upload(bot):
    lead = await bot.upload("Email,Department\nana@example.com,Sales\n")
    await lead.click(lead.modal, "Change columns")
    answer = await bot.person(ADMIN)._interact("view_submission", view=lead.modal.payload())
    assert "someone else" in str(answer)
