"""Which column became which field, and how a lead corrects that."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bot.domain.directory import Directory
from bot.text.names import Order
from bot.text.normalise import fold, searchable

IGNORED = "ignore"
PLAN = {"courses": "Courses", "due": "Due", "start": "Start", "end": "End", "role_end": "Role end"}
HIRE_DATE = "hire_date"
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
    heading: str
    key: str
    # What it would be with no correction.
    usual: str
    example: str = ""


@dataclass(frozen=True)
class Layout:
    columns: tuple[Column, ...] = ()
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    # That of the sheet which is read with no correction.
    first_fingerprint: str = ""

    @property
    def fingerprint(self) -> str:
        return fingerprint([each.heading for each in self.columns])


@dataclass(frozen=True)
class Corrections:
    """Those by fingerprint hold no heading, since what was taken for one may be somebody's name."""

    sheet: str = ""
    by_heading: Mapping[str, str] = field(default_factory=dict)
    sheets_by_fingerprint: Mapping[str, str] = field(default_factory=dict)
    keys_by_fingerprint: Mapping[str, Mapping[int, str]] = field(default_factory=dict)

    def keys(self, headings: Sequence[str]) -> dict[int, str]:
        """By the column's index."""
        keys = (
            dict(self.keys_by_fingerprint.get(fingerprint(headings), {})) if self.keys_by_fingerprint else {}
        )
        for name, key in self.by_heading.items():
            keys |= {index: key for index, heading in enumerate(headings) if fold(heading) == fold(name)}
        return keys


def fingerprint(headings: Sequence[str]) -> str:
    return hashlib.sha256("\n".join(map(fold, headings)).rstrip().encode(errors="replace")).hexdigest()[:16]


def labels(directory: Directory) -> dict[str, str]:
    """All that a column can become, by key."""
    return {**{each.key: each.label for each in directory.fields.values()}, **_NOT_FIELDS}


def letters(name: str) -> str:
    return re.sub(r"[\W_]", "", searchable(name.removeprefix("field:")))


def key_named(name: str, directory: Directory) -> str | None:
    known = labels(directory).items()
    by_label = {letters(label): key for key, label in known}
    return (by_label | {letters(key): key for key, _ in known} | {"": IGNORED}).get(letters(name))
