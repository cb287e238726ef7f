"""Which column became which field, and how a lead corrects that."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bot.domain.directory import Directory
from bot.text.names import Order
from bot.text.normalise import fold, searchable

IGNORED = "ignore"
# The columns for courses and dates: the label of each, by key.
PLAN = {"courses": "Courses", "due": "Due", "start": "Start", "end": "End", "role_end": "Role end"}
HIRE_DATE = "hire_date"
# What a column can be read as, besides the account's profile fields.
_NOT_FIELDS = {
    Order.USUAL: "Full name",
    Order.SURNAME_FIRST: "Full name, surname first",
    Order.TWO_SURNAMES: "Full name, with two surnames",
    "second_last_name": "Second last name",
    "department": "Department",
    "roles": "Roles",
    "managed_departments": "Managed departments",
    "groups": "Groups",
    **PLAN,
    HIRE_DATE: "Hire date (past means now)",
    "status": "Status",
    "gone": "Has left: yes or no",
    "end_date": "Leaving date",
    IGNORED: "Ignore this column",
}


@dataclass(frozen=True, slots=True)
class Column:
    """One column as the preview shows it: its heading, the key that it is read as, and a sample value."""

    heading: str
    key: str
    # The key that it would be read as with no correction.
    usual: str
    example: str = ""


@dataclass(frozen=True)
class Layout:
    """How a file was read: its columns, the sheet that they are on, and the names of its visible sheets."""

    columns: tuple[Column, ...] = ()
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    # The fingerprint of the sheet that is tried first, under which a lead's choice of sheet is remembered.
    first_fingerprint: str = ""

    @property
    def fingerprint(self) -> str:
        return fingerprint([each.heading for each in self.columns])


@dataclass(frozen=True)
class Corrections:
    """A lead's choices of sheet and columns, which overrule the automatic reading.

    Remembered choices are kept by fingerprint and not by heading, because a cell that was mistaken for a
    heading may hold somebody's name.
    """

    sheet: str = ""
    by_heading: Mapping[str, str] = field(default_factory=dict)
    sheets_by_fingerprint: Mapping[str, str] = field(default_factory=dict)
    keys_by_fingerprint: Mapping[str, Mapping[int, str]] = field(default_factory=dict)

    def keys(self, headings: Sequence[str]) -> dict[int, str]:
        """Return the key chosen for each corrected column of these headings, by the column's index."""
        keys = (
            dict(self.keys_by_fingerprint.get(fingerprint(headings), {})) if self.keys_by_fingerprint else {}
        )
        for name, key in self.by_heading.items():
            keys |= {index: key for index, heading in enumerate(headings) if fold(heading) == fold(name)}
        return keys


def fingerprint(headings: Sequence[str]) -> str:
    """Return a short hash by which the same row of headings is recognised in a later file."""
    return hashlib.sha256("\n".join(map(fold, headings)).rstrip().encode(errors="replace")).hexdigest()[:16]


def labels(directory: Directory) -> dict[str, str]:
    """Return the label of everything that a column can be read as, by key."""
    return {**{each.key: each.label for each in directory.fields.values()}, **_NOT_FIELDS}


def letters(name: str) -> str:
    """Return only the letters and digits of a key or label, so that "First name" equals "first_name"."""
    return re.sub(r"[\W_]", "", searchable(name.removeprefix("field:")))


def key_named(name: str, directory: Directory) -> str | None:
    """Return the key that a typed key or label stands for, or None. An empty name means "ignore"."""
    known = labels(directory).items()
    by_label = {letters(label): key for key, label in known}
    return (by_label | {letters(key): key for key, _ in known} | {"": IGNORED}).get(letters(name))
