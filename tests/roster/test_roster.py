"""A file as people really save it reads the same as a clean one, or says why it cannot."""

import csv
import io
import json
import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.roster.table import Unreadable
from bot.roster.writing import csv_file
from tests.roster.reading import only_row, read
from tests.roster.workbooks import ods, ods_row, with_part, workbook, xls

ROSTERS = Path(__file__).with_name("files")
SHEET = "xl/worksheets/sheet1.xml"
HEADINGS = ["Email", "First name", "Last name", "Phone", "Department", "Groups"]
NAMES = {
    "cp1252": ["Jörg", "Müller", "Françoise", "Núñez", "O’Hara", "Søren", "João", "Åsa"],
    "cp1250": ["Łukasz", "Dvořák", "Wałęsa", "Győző"],
    "cp1251": ["Иван", "Смирнова", "Олексій"],
    "cp1254": ["Ayşe", "Yılmaz", "Çağrı"],
}
WORKBOOKS = {"xlsx": workbook, "xls": xls, "ods": ods}
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


SAMPLES = {
    folder / name: rows
    for folder in (ROSTERS, ROSTERS / "exports")
    for name, rows in json.loads((folder / "expected.json").read_text("utf-8")).items()
}


@pytest.mark.parametrize("file", SAMPLES, ids=lambda file: file.name)
def test_the_sample_files_read_as_expected(file):
    rows, expected = read(file.read_bytes())["rows"], SAMPLES[file]
    for row, wanted in zip(rows, expected, strict=True):
        assert row["row"] == wanted.get("row", row["row"])
        assert wanted.get("values", {}).items() <= row["values"].items()
        assert bool(row["errors"]) == ("error_about" in wanted)
        assert wanted.get("error_about", "") in " ".join(row["errors"]).lower()


@st.composite
def saved_teams(draw):
    """A team, the bytes of one way of saving it, and the row on which it starts."""
    page = draw(st.sampled_from(list(NAMES)))
    names = st.sampled_from([*NAMES[page], "Ana", "Smith, Jr.", 'Al "Ace"', "a;b"])
    team = [
        [f"p{number}@example.com", draw(names), NAMES[page][number % 3], "+442079460958", "Sales", "Safety"]
        for number in range(draw(st.integers(3, 6)))
    ]
    order, case = draw(st.permutations(range(6))), draw(st.sampled_from([str, str.upper, str.lower]))
    encoding = draw(st.sampled_from([*UNICODE, page, page, *WORKBOOKS]))
    invisible = [] if encoding == page else ["\u200b", "\u200e"]  # No code page can hold these.
    pad = draw(st.sampled_from(["", " ", "\xa0", *invisible]))
    above = draw(st.sampled_from([[], [["New starters"]], [["Team", "March"], []], [[], []]]))
    rows = [
        *above,
        *([cell + pad for cell in (row[i] for i in order)] for row in [list(map(case, HEADINGS)), *team]),
    ]
    rows += [[""] * 6] * draw(st.integers(0, 2))
    if encoding in WORKBOOKS:
        return team, WORKBOOKS[encoding](rows), len(above) + 2
    style = {
        "delimiter": draw(st.sampled_from(",;\t")),
        "lineterminator": draw(st.sampled_from(["\n", "\r\n", "\r"])),
        "quoting": draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
    }
    csv.writer(text := io.StringIO(), **style).writerows(rows)
    return team, text.getvalue().encode(encoding), len(above) + 2


@settings(max_examples=250)
@given(saved_teams())
def test_however_it_was_saved_it_reads_the_same(saved):
    team, data, first_row = saved
    rows, keys = read(data)["rows"], ("email", "first_name", "last_name", "phone", "department")
    assert [[*map(row["values"].get, keys), *row["values"]["groups"]] for row in rows] == team
    assert [(row["row"], row["errors"]) for row in rows] == [(first_row + n, []) for n in range(len(team))]


@settings(max_examples=200)
@given(saved_teams(), st.integers(0, 5000), st.binary(max_size=6), st.booleans())
def test_a_damaged_file_is_read_or_refused_but_never_crashes(saved, at, junk, cut):
    data = saved[1]
    at %= len(data)
    with suppress(Unreadable):
        assert read(data[:at] + junk + (b"" if cut else data[at + len(junk) :]))["rows"]


@pytest.mark.parametrize(
    ("cell", "field", "value"),
    [
        ("mailto:ana@example.com", "email", "ana@example.com"),
        ("Ana Ng <ana@example.com>", "email", "ana@example.com"),
        ("<mailto:ana@example.com|ana@example.com>", "email", "ana@example.com"),
        ('=HYPERLINK("mailto:x";"ana@example.com")', "email", "ana@example.com"),
        ('="04101"', "login", "04101"),
        ("'+44 (0)20 7946-0958", "phone", "+442079460958"),
        ("0044 20 7946 0958", "phone", "+442079460958"),
        ("Jo\u0308rg", "first_name", "Jörg"),
    ],
)
def test_a_wrapped_value_is_unwrapped(cell, field, value):
    cells = {"email": "ana@example.com", "department": "Sales", field: cell}
    csv.writer(text := io.StringIO()).writerows([cells.keys(), cells.values()])
    row = only_row(text.getvalue())
    assert (row["values"][field], row["errors"]) == (value, [])


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        ("#REF!", "spreadsheet error"),
        ("1.23457E+15", "rounded by Excel"),
        ("JÃ¶rg", "garbled"),
        ("a,b", "no heading"),
    ],
)
def test_what_cannot_be_known_is_an_error_that_says_why(cell, why):
    assert why in only_row(f"Email,Department,Login\nana@example.com,Sales,{cell}")["errors"][0]


def test_a_workbook_is_read_as_it_is_shown():
    def change(book):
        sheet = book.active
        sheet["A2"].hyperlink = "mailto:someone.else@example.com"
        sheet["B2"].number_format = "00000"
        sheet.merge_cells("C2:C5")
        sheet.row_dimensions[3].hidden = True
        book.create_sheet("Notes", 0).append(["Read me"])

    logins = [4101, 12345.0, 1234567890123456789, "=A5"]
    rows = [[f"p{n}@example.com", login, "Sales"] for n, login in enumerate(logins)]
    result = read(workbook([["Email", "Login", "Department"], *rows], change))
    assert [(row["values"]["login"], row["values"]["department"]) for row in result["rows"][:2]] == [
        ("04101", "Sales"),
        ("12345", "Sales"),
    ]
    assert result["rows"][0]["values"]["email"] == "p0@example.com"
    assert "dropped its last digits" in result["rows"][2]["errors"][0]
    assert "never calculated" in result["rows"][3]["errors"][0]
    assert ["Hidden rows" in note or "Only the sheet" in note for note in result["notes"]] == [True, True]


def test_rows_pasted_from_a_chat_with_full_width_letters_are_read():
    row = only_row("```csv\nＥｍａｉｌ,Department,Role\nana@example.com,Sales,Ｌｅａｒｎｅｒ\n```")
    assert (row["values"]["email"], row["errors"]) == ("ana@example.com", [])


def test_a_file_with_logins_alone_invites_nobody_and_says_so():
    result = read("Login,Password,Department\nana,s3cret,Sales")
    assert result["rows"][0]["errors"] == []
    assert "nobody is invited" in result["notes"][-1]
    assert "s3cret" not in json.dumps(result)


def small():
    return workbook([["Email"], ["ana@example.com"]])


WIDE_CELL = (
    '<table:table-cell table:number-columns-repeated="999999999"><text:p>x</text:p></table:table-cell>'
)
REFUSED = {
    "is a PDF": lambda: b"%PDF-1.7\n",
    "locked with a password": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600),
    "sign-in page": lambda: b"\n<!doctype html><form>",
    "is empty": lambda: b"\r\n",
    "no people": lambda: b"Email,Department\n",
    "headed Email or Login": lambda: b"Name,Team\nAna,Sales\n",
    "does not close it": lambda: b'Email,Department\n"ana@example.com,Sales\nben@example.com,Sales\n',
    "mixes UTF-8": lambda: "Email,Surname\na@b.co,Müller\n".encode() + "c@d.co,Lefèvre\n".encode("cp1252"),
    "more than 10,000 rows": lambda: b"Email\n" + b"a@example.com\n" * 10_001,
    "larger than 10 MB": lambda: b"Email\n" + b"a" * 10_500_000,
    "is damaged": lambda: small()[:-200],
    "unpacks to more": lambda: with_part(small(), SHEET, lambda xml: xml + b" " * 45_000_000),
    "never writes": lambda: with_part(small(), SHEET, lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml),
    "below row 100,000": lambda: workbook([["Email"]], lambda book: book.active.cell(1_048_576, 1, "x")),
    "more than 200 columns": lambda: workbook([["Email"]], lambda book: book.active.cell(2, 16_384, "x")),
    "locked with a password. ": lambda: ods([["Email"]], "<manifest:encryption-data/>"),
    "than 10,000 rows": lambda: ods([["Email"], ods_row(["x"], 'table:number-rows-repeated="999999999"')]),
    "goes on below": lambda: ods([["Email"], ods_row([], 'table:number-rows-repeated="999999"'), ["x"]]),
    "than 200 columns": lambda: ods([["Email"], [WIDE_CELL]]),
    "a list of people needs": lambda: ods([["Email"], ["<table:table-cell/>"] * 60_000]),
    "list of people needs. ": lambda: with_part(ods([["Email"]]), "mimetype", lambda _: b" " * 45_000_000),
    "LibreOffice never writes": lambda: with_part(ods([["Email"]]), "content.xml", b"<!DOCTYPE x>".__add__),
    "200 columns. ": lambda: xls([["Email"], ["x"] * 201]),
    "10,000 rows. ": lambda: xls([["Email"], *[["x"]] * 10_031]),
    "headings in the sheet “Sheet” are “Wer”, “Wo”": lambda: workbook(
        [["Team"], ["Wer", "Wo"], ["a@b.co", "x"]]
    ),
    "headings are “Kto”, “Gdzie”": lambda: b"Kto;Gdzie\na@b.co;x\n",
}


@pytest.mark.parametrize("why", REFUSED)
def test_a_file_that_cannot_be_used_is_refused_with_the_reason(why):
    with pytest.raises(Unreadable, match=why):
        read(REFUSED[why]())


def test_a_sheet_of_several_megabytes_is_surveyed_to_its_end():
    rows = [[f"p{n}@example.com", "Sales", *range(40)] for n in range(2000)]
    data = workbook([["Email", "Department", *(f"Score {n}" for n in range(40))], *rows, ["=A2"]])
    *good, last = read(data)["rows"]
    assert [row["errors"] for row in good] == [[]] * 2000
    assert "never calculated" in str(last["errors"])


def test_a_sheet_that_misstates_its_extent_is_read_whole():
    for extent in (b"A1", b"A1:XFD1048576"):
        data = with_part(small(), SHEET, lambda xml, extent=extent: xml.replace(b"A1:A2", extent))
        assert only_row(data)["values"]["email"] == "ana@example.com"


@given(st.lists(st.text("=+-@ \t\r\n;,\"'a1", max_size=6), min_size=1, max_size=3), st.sampled_from(",;\t"))
def test_no_written_cell_can_run_as_a_formula_whatever_splits_it(cells, separator):
    text = csv_file([cells]).decode("utf-8-sig")
    for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator):
        assert not [cell for cell in row if re.match(r"\s*[-=+@]", cell)]
