"""What every reader gives: rows of text, and the limits that they all keep."""

from dataclasses import dataclass, field

MAX_BYTES = 10 * 1024 * 1024
MAX_ROWS = 10_000
MAX_COLUMNS = 200
# The header may stand this far down, under a title and notes.
HEADER_ROWS = 30


class Unreadable(Exception):
    """The file as a whole cannot be used. The text says why, and what to do."""


class Unknowable(str):
    """Stands for a cell whose value the file does not hold. The text says why."""


@dataclass
class Table:
    """The rows that are not blank, by the sheet's own row numbers."""

    rows: dict[int, list[str]]
    notes: list[str] = field(default_factory=list)


def too_many_rows() -> Unreadable:
    return Unreadable(f"The file has more than {MAX_ROWS:,} rows. Split it into smaller files.")


def too_many_columns() -> Unreadable:
    return Unreadable(f"The file has more than {MAX_COLUMNS} columns. Delete those that are not needed.")


def too_large() -> Unreadable:
    return Unreadable("The file is larger than 10 MB. Split it, or delete pictures and other sheets.")
