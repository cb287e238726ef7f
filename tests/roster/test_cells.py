"""Cells that were spoilt, and numbers that a format dresses up."""

import io

import pytest
import xlwt
from lxml import etree

from bot.roster.table import Unreadable
from tests.roster.reading import as_csv, only_row, read, row_with
from tests.roster.workbooks import ods, ods_row, with_part, workbook, xls

NAMES = [
    "Jörg",
    "Émile",
    "Łukasz",
    "Dvořák",
    "Ayşe",
    "José",
    "Ольга",
    "Ελένη",
    "محمد",
    "דוד",
    "山田",
    "Nguyễn",
    "Ó Corra",
    "Şəfa",
]
PAGES = [
    "cp1250",
    "cp1251",
    "cp1252",
    "cp1253",
    "cp1254",
    "cp1257",
    "latin_1",
    "mac_roman",
    "cp437",
    "cp850",
    "cp866",
    "koi8_r",
]


@pytest.mark.parametrize("page", PAGES)
def test_letters_that_were_garbled_or_lost_are_an_error(page):
    spoilt = [name.encode().decode(page, "replace") for name in NAMES]
    spoilt += [name.encode("ascii", "replace").decode() for name in NAMES]
    spoilt += ["Èâàí", "Mьller", "£ukasz", "Wa³êsa", "J”rg", "J枚rg", "æ±¤"]
    rows = read(
        as_csv(
            ["Email", "Department", "Surname"],
            *([f"p{n}@b.co", "Sales", each] for n, each in enumerate(spoilt)),
        )
    )["rows"]
    assert [
        each for each, row in zip(spoilt, rows, strict=True) if "earlier save" not in str(row["errors"])
    ] == []


def test_real_names_are_not_taken_for_garbled():
    names = [
        *NAMES,
        "RÓŻA",
        "PÓŁTORAK",
        "LÍŠKA",
        "JOÃO",
        "SÃO",
        "Þórð",
        "O´Brien",
        "Mª José",
        "Gal·la",
        "Ні",
        "Віра",
        "毛",
        "Иванoв",
        "ÇAĞRI",
        "JOSÉ’S",
    ]
    assert [name for name in names if row_with({"Surname": name, "Job title": "Why not?"})["errors"]] == []


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (123, '"EMP"00000', "EMP00123"),
        (1234567, "\\E000", "E1234567"),
        (123, '[Blue]00\\-00"/X";@', "01-23/X"),
        (123, '"ID-"General', "ID-123"),
        (4155550123, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "(415) 555-0123"),
        (1234567, "000\\.0000", "123.4567"),
        (126, '0"00"', "12600"),
        (0, '"Yes";"Yes";"No"', "No"),
        (1.1, "0.00", "1.10"),
        (12345, "#,##0.00", "12345"),
        (442079460958, "0.00E+00", "442079460958"),
    ],
)
def test_a_number_is_read_as_the_sheet_shows_it(value, number_format, shown):
    rows = [["Login"], [value]]
    typed = f'<table:table-cell office:value-type="float" office:value="{value}">'
    typed += f"<text:p>{shown}</text:p></table:table-cell>"
    files = (
        workbook(rows, lambda book: setattr(book.active["A2"], "number_format", number_format)),
        xls(rows, {(1, 0): number_format}),
        ods([["Login"], [typed]]),
    )
    assert [only_row(each)["values"]["login"] for each in files] == [shown] * 3


def test_a_row_that_libreoffice_hid_is_noted():
    book = workbook([["Login"], ["ana"]])
    book = with_part(
        book, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b'r="2"', b'r="2" hidden="true"')
    )
    assert "Hidden rows" in str(read(book)["notes"])


def test_a_search_through_many_sheets_parses_each_a_few_times_at_most(monkeypatch):
    notes = "".join(f'<table:table table:name="{n}">{ods_row(["x"]) * 50}</table:table>' for n in range(30))
    book = with_part(
        ods([["Login"], ["ana"]]),
        "content.xml",
        lambda xml: xml.replace(b"<table:table ", notes.encode() + b"<table:table "),
    )
    sizes, parse = [], etree.iterparse
    monkeypatch.setattr(
        etree, "iterparse", lambda xml, **options: sizes.append(len(xml.getvalue())) or parse(xml, **options)
    )
    assert only_row(book)["values"]["login"] == "ana"
    assert sum(sizes) < 3 * max(sizes)


def test_a_hidden_sheet_is_not_read():
    old = xlwt.Workbook()
    old.add_sheet("People").visibility = 1
    old.save(saved := io.BytesIO())
    style = b'<s:style xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0" s:name="h">'
    style += b'<p table:display="false"/></s:style>'
    hidden = with_part(
        ods([["Login"], ["ana"]]),
        "content.xml",
        lambda xml: xml.replace(b"<table:table ", style + b'<table:table table:style-name="h" '),
    )
    for book in (saved.getvalue(), hidden):
        with pytest.raises(Unreadable, match="no sheet that is not hidden"):
            read(book)
