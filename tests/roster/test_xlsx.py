"""The less usual ways in which an XLSX file may hold its cells and sheets."""

import io
import zipfile

import pytest
from openpyxl.chart import BarChart

from bot.roster import xlsx
from bot.roster.table import Unreadable
from tests.roster.workbooks import with_part, with_shared_strings, workbook

SHEET = "xl/worksheets/sheet1.xml"


def rows_of(data, sheet="Sheet"):
    return xlsx.sheets(data)[sheet]().rows


@pytest.mark.parametrize("is_shared", [False, True])
@pytest.mark.parametrize(
    ("string", "text"),
    [
        ("<t>Ana</t>", "Ana"),
        ('<t xml:space="preserve"> A &amp; B </t>', " A & B "),
        ("<t>An</t><r><t>a</t></r>", "Ana"),
        ("<r><t>An</t></r><r><rPr><b/></rPr><t>a</t></r>", "Ana"),
        ('<t>山田</t><rPh sb="0" eb="2"><t>ヤマダ</t></rPh>', "山田"),
        ("<t>a_x000D_b</t>", "a\rb"),
        ("<t/>", ""),
    ],
)
def test_a_string_is_read_without_its_formatting(string, text, is_shared):
    data = with_part(
        workbook([["Name", "here"]]), SHEET, lambda xml: xml.replace(b"<t>here</t>", string.encode())
    )
    assert rows_of(with_shared_strings(data) if is_shared else data) == {1: ["Name", text]}


def test_an_escaped_underscore_in_a_shared_string_is_restored():
    assert rows_of(with_shared_strings(workbook([["a_x005F_x0041_"]]))) == {1: ["a_x0041_"]}


def test_columns_beyond_the_size_that_a_sheet_states_are_read():
    data = with_part(workbook([["a", "b"]]), SHEET, lambda xml: xml.replace(b"A1:B1", b"A1"))
    assert rows_of(data) == {1: ["a", "b"]}


def test_a_cell_need_not_say_where_it_is():
    data = with_part(workbook([["Name", "here"]]), SHEET, lambda xml: xml.replace(b' r="B1"', b""))
    assert rows_of(data) == {1: ["Name", "here"]}


def test_a_row_that_comes_twice_and_a_cell_out_of_order_shift_nothing_else():
    def disorder(xml):
        return xml.replace(b'<row r="2"', b'<row r="1"').replace(b'r="A1"', b'r="D1"')

    data = with_part(workbook([["a", "b"], ["c", "d"], ["e", "f"]]), SHEET, disorder)
    assert rows_of(data) == {1: ["", "b"], 3: ["e", "f"]}


def behind_other_sheets(change):
    """A workbook in which “People” follows a chart, a hidden sheet and one that the archive lacks."""

    def add_sheets(book):
        book.create_chartsheet("Chart", 0).add_chart(BarChart())
        book.create_sheet("Hidden").sheet_state = "hidden"
        book.create_sheet("Missing")
        people = book.create_sheet("People")
        people.append(["Email"])
        people.append(["ana@example.com"])
        change(people)

    with (
        zipfile.ZipFile(io.BytesIO(workbook([["Read me"]], add_sheets))) as old,
        zipfile.ZipFile(saved := io.BytesIO(), "w") as new,
    ):
        for part in old.namelist():
            if part != "xl/worksheets/sheet3.xml":
                new.writestr(part, old.read(part))
    return saved.getvalue()


def test_each_sheet_is_read_to_its_own_last_row():
    data = behind_other_sheets(lambda sheet: None)
    assert {name: read().rows for name, read in xlsx.sheets(data).items()} == {
        "Sheet": {1: ["Read me"]},
        "People": {1: ["Email"], 2: ["ana@example.com"]},
    }


def test_only_the_oversized_sheet_of_a_workbook_is_refused():
    data = behind_other_sheets(lambda sheet: sheet.cell(2, 16_384, "x"))
    assert rows_of(data) == {1: ["Read me"]}
    with pytest.raises(Unreadable, match="more than 200 columns"):
        rows_of(data, "People")
