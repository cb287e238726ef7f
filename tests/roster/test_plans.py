"""Courses and dates: our own columns are strict, and an export's are read as exports mean them."""

import datetime as dt

import pytest

from bot.domain.directory import Department, Directory, ProfileField
from bot.features.imports.files import template
from bot.roster.layout import PLAN
from tests.roster.reading import as_csv, only_row, read, row_with
from tests.roster.workbooks import ods, workbook, xls

DAY = "2061-03-25"
ANA = ["ana@example.com", "Sales"]


def plan(row):
    assert row["errors"] == []
    return {key: value for key, value in row["values"].items() if key in (*PLAN, "due_days")}


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"Course 1": "A; B", "Course 2": "C", "Frist": DAY}, {"courses": ["A", "B", "C"], "due": DAY}),
        ({"Kurse": "A", "Due": "in 30 days"}, {"courses": ["A"], "due_days": 30}),
        ({"Start": "25 März 2061", "End": "25/03/2061"}, {"start": DAY, "end": DAY}),
        ({"Role": "Administrator", "Role until": DAY}, {"role_end": DAY}),
        ({"Hire date": "3/25/61", "Terminated": "2061-03-25T17:00:00Z"}, {"start": DAY, "end": DAY}),
        ({"Eintrittsdatum": "03.04.2061"}, {"start": "2061-04-03"}),
        ({"Original hire date": "2020-01-01", "Rehire date": DAY}, {"start": DAY}),
        ({"Contract end": "2062-01-01", "Last day": DAY}, {"end": DAY}),
        ({"End": DAY, "Last day": "03/04/2061"}, {"end": DAY}),
        *(({"Hire date": each}, {}) for each in ("2020-03-31", "03/04/2020", "9999-12-31", "TBD", "Q1 2020")),
        *(({each: "2020-03-31"}, {}) for each in ("Start date", "Date of joining", "Employee start")),
        *(({"End date": each}, {}) for each in ("9999-12-31", "12/31/2099", "99991231", "2958465", "never")),
        ({"End": "9999-12-31", "userAccountControl": "66048"}, {}),
        ({"course1": "moodle101", "Due date": DAY}, {}),
    ],
)
def test_what_the_cells_ask_for(cells, expected):
    assert plan(row_with(cells)) == expected


@pytest.mark.parametrize(
    ("cells", "error"),
    [
        ({"Start": "2020-03-31"}, "Start: The start, 2020-03-31, is in the past."),
        ({"End": "2020-03-31"}, "End: The end, 2020-03-31, is in the past."),
        ({"Hire date": DAY, "Last day": "2061-03-24"}, "Last day: The end, 2061-03-24, is before the start"),
        *(
            ({each: "03/04/2061"}, f"{each}: “03/04/2061” may mean 2061-03-04 or 2061-04-03.")
            for each in ("Start", "End", "Due", "Role end", "Hire date", "Last day")
        ),
        ({"Hire date": "2061-02-30"}, "Hire date: “2061-02-30” is not a date"),
        ({"Due": DAY}, "Due: A due date needs a course."),
        ({"Role end": DAY}, "Role end: Only an administrative role can end."),
    ],
)
def test_an_error_names_its_column(cells, error):
    (found,) = row_with(cells)["errors"]
    assert found.startswith(error)


def test_a_cell_with_no_day_in_it_is_pointed_out():
    result = read(as_csv(["Email", "Department", "Hire date", "Last day"], [*ANA, "ASAP", "Spring 2061"]))
    assert plan(result["rows"][0]) == {}
    assert [note.split(": ")[1] for note in result["notes"]] == ["“ASAP”.", "“Spring 2061”."]


@pytest.mark.parametrize(
    ("heading", "chosen", "is_strict"),
    [("Hire date", "start", False), ("Day one", "start", True), ("Start", "hire_date", False)],
)
def test_a_column_chosen_as_the_start_is_strict_unless_it_is_a_hire_date(heading, chosen, is_strict):
    data = as_csv(["Email", "Department", heading], [*ANA, "2020-03-31"])
    assert bool(read(data, columns={heading: chosen})["rows"][0]["errors"]) == is_strict


def test_real_date_cells_are_never_ambiguous():
    headings, day = ["Email", "Department", "Start", "Last day"], dt.datetime(2061, 4, 3, 9, 30)  # noqa: DTZ001
    cell = f'<table:table-cell office:value-type="date" office:date-value="{day.isoformat()}">'
    cell += "<text:p>03/04/61</text:p></table:table-cell>"
    for data in (
        workbook([headings, [*ANA, day, day.date()]]),
        xls([headings, [*ANA, day, day.date()]], {(1, 2): "dd/mm/yy", (1, 3): "mm/dd/yy"}),
        ods([headings, [*ANA, cell, cell]]),
    ):
        assert plan(only_row(data)) == {"start": "2061-04-03", "end": "2061-04-03"}


@pytest.mark.parametrize("label", ["Hire date", "Start"])
def test_a_profile_field_keeps_its_column(label):
    fields = (ProfileField("day", label), ProfileField("studies", "Courses"))
    directory = Directory((Department("1", "Sales"),), all_fields=fields)
    rows = ([*ANA, "2020-03-31", "Law"], ["ben@example.com", "Sales", DAY, ""])
    ana, ben = read(as_csv(["Email", "Department", label, "Courses"], *rows), directory)["rows"]
    assert (ana["values"]["day"], ana["values"]["studies"], plan(ana)) == ("2020-03-31", "Law", {})
    assert (ben["values"]["day"], plan(ben)) == (DAY, {"start": DAY})
    columns = read(template(directory, PLAN) + b"ana", directory)["columns"]
    assert [each["field"] for each in columns[-5:]] == list(PLAN)
