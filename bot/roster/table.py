"""The table of text that the reader of each format returns, and the limits that they all enforce."""

import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field

from bot.roster.layout import Layout

MAX_BYTES = 10 * 1024 * 1024
MAX_UNPACKED_BYTES = 40 * 1024 * 1024
MAX_ROWS = 10_000
MAX_COLUMNS = 200
# The highest number that a filled row may have. Unlike `MAX_ROWS`, it counts the blank rows above it too.
MAX_LAST_ROW = 100_000
# The header may stand this far down, under a title and notes.
HEADER_ROWS = 30


class Unreadable(Exception):
    """The file as a whole cannot be used. The text says why, and what to do."""

    def __init__(self, why: str, layout: Layout | None = None) -> None:
        """`layout` is given if another choice of columns or sheet may help."""
        super().__init__(why)
        self.layout = layout


class Unknowable(str):
    """Stands for a cell whose value the file does not hold. The text says why."""


@dataclass
class Table:
    """The rows that are not blank, by the sheet's own row numbers."""

    rows: dict[int, list[str]]
    notes: list[str] = field(default_factory=list)


# A workbook's visible sheets by name, each read when it is called. The one that was open comes first.
Sheets = dict[str, Callable[[], Table]]


def hidden_rows(count: int) -> list[str]:
    """Return the note that says how many hidden rows were read, or no note if there were none."""
    return [f"Hidden rows were read too ({count}). Delete any that should not be."] if count else []


def put(cells: list[str], column: int, value: str) -> None:
    """Set a cell of a row, lengthening the row if need be. Columns count from 1."""
    cells.extend([""] * (column - len(cells)))
    cells[column - 1] = value


def fill_merged(table: Table, column: int, top: int, bottom: int) -> None:
    """Copy a cell that is merged downwards into each of its rows. The file stores it in the first alone."""
    first_row = table.rows.get(top, [])
    if not 1 <= column <= len(first_row):
        return
    for number in range(top + 1, min(bottom, MAX_LAST_ROW) + 1):
        if number in table.rows:
            put(table.rows[number], column, first_row[column - 1])


def check_size(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    if len(parts) > 1000 or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise too_much_unpacked()


def too_much_unpacked() -> Unreadable:
    return Unreadable("The workbook unpacks to more than a list of people needs. Save the sheet as CSV.")


def damaged() -> Unreadable:
    return Unreadable("The workbook is damaged. Open it in Excel and save it again as XLSX or CSV.")


def too_far_down() -> Unreadable:
    return Unreadable(
        f"The sheet goes on below row {MAX_LAST_ROW:,}. Delete the unused rows, or save it as CSV."
    )


def too_many_rows() -> Unreadable:
    return Unreadable(f"The file has more than {MAX_ROWS:,} rows. Split it into smaller files.")


def too_many_columns() -> Unreadable:
    return Unreadable(f"The file has more than {MAX_COLUMNS} columns. Delete those that are not needed.")


def too_large() -> Unreadable:
    return Unreadable("The file is larger than 10 MB. Split it, or delete pictures and other sheets.")
