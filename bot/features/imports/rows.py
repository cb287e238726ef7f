"""A spreadsheet's row as a draft, and what is wrong with it."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import Any

from bot.domain.changes.creation import Creation, Given
from bot.domain.changes.draft import Draft
from bot.domain.directory import Catalogue, Directory
from bot.roster.cells import UNCLEAR
from bot.roster.layout import PLAN
from bot.roster.records import Record
from bot.roster.writing import joined
from bot.text.normalise import fold, harmless, listed, shorten, tidy

# Far more than is allowed, so that a value that was too long still is.
_KEPT_CHARACTERS = 1000
# A due date that is counted from the day of enrolling, as a preset's is.
_IN_DAYS = re.compile(r"(?:in )?([1-9]\d{0,3}) days?")
_SEPARATORS = [re.compile(each) for each in (r"\n", "[;|]", ",")]
_ROLE_SEPARATORS = [*_SEPARATORS[:-1], re.compile(r",|\s\+\s")]


def draft(record: Record, defaults: Draft, directory: Directory) -> Draft:
    roles = _names(record, "roles", directory.roles)
    managed = _names(record, "managed_departments", directory.departments)
    profile = (field for field in directory.fields.values() if field.name not in ("login", "email"))
    due = record.text("due")
    in_days = _IN_DAYS.fullmatch(fold(due)) if due else None
    return replace(
        defaults,
        email=record.text("email"),
        login=record.text("login"),
        fields={field.name: record.text(field.key) for field in profile},
        department=_department(record, directory) or defaults.department,
        roles=roles or defaults.roles,
        # A preset's managed departments belong to its role, not to one that the row names.
        managed_departments=managed or (() if roles else defaults.managed_departments),
        groups=_names(record, "groups", directory.groups) or defaults.groups,
        courses=_names(record, "courses", directory.courses) or defaults.courses,
        due="" if in_days else due,
        due_days=int(in_days[1]) if in_days else defaults.due_days,
        start=record.text("start"),
        end=record.text("end"),
        role_end=record.text("role_end"),
    )


def errors(record: Record, problems: dict[str, str], directory: Directory) -> list[str]:
    """What is wrong with a cell explains more than what the validator made of it."""
    found = (
        f"{record.headings.get(key, 'The preset')}: {text}"
        if key in PLAN
        else _labelled(key, text, directory)
        for key, text in problems.items()
        if key not in record.problems
    )
    return [*found, *record.problems.values()]


def given(record: Record, read: Draft, problems: dict[str, str]) -> Given:
    cells = {"login": "", **{key: _kept(texts[0]) for key, texts in record.cells.items()}}
    for key in record.cells.keys() & {"department", "roles", "groups", "managed_departments"}:
        names = [read.department] if key == "department" else getattr(read, key)
        cells[key] = UNCLEAR if UNCLEAR in record.cells[key] else joined(map(_kept, names))
    if read.courses:
        # Unsplit, since a name with a comma is known as one only while the courses can be read.
        cells["courses"] = "\n".join(map(_kept, record.cells.get("courses", [joined(read.courses)])))
    return Given(cells, tuple({**problems, **record.problems}))


def _kept(text: str) -> str:
    return harmless(shorten(text, _KEPT_CHARACTERS))


def _department(record: Record, directory: Directory) -> str:
    """A sheet may give both a name and a code. They must agree, and the code settles a name that repeats."""
    names = [tidy(name) for name in record.cells.get("department", [""])]
    if len(names) == 1 or not directory.departments:
        return names[0]
    names.sort(key=lambda name: len(directory.departments.fits(name)))
    ids = [set(directory.departments.fits(name)) for name in names]
    if ids[0] and not set.intersection(*ids):
        record.unclear("department", "Two columns give a different department. Keep one.")
    return names[0]


def _names(record: Record, key: str, catalogue: Catalogue[Any]) -> tuple[str, ...]:
    """Split a cell into names, but never a name that itself holds a separator."""
    if not (names := record.cells.get(key)):
        return ()
    for separator in _ROLE_SEPARATORS if key == "roles" else _SEPARATORS:
        if any(map(separator.search, names)):  # Quicker than asking the catalogue.
            names = [
                part for name in names for part in ([name] if catalogue.fits(name) else separator.split(name))
            ]
    return tuple(filter(None, map(tidy, names)))


def repeats(creations: dict[int, Creation]) -> dict[int, list[str]]:
    """All of a person's rows are wrong: they may differ, and we cannot tell which was meant."""
    found: dict[int, list[str]] = defaultdict(list)
    for what, attribute in (("e-mail", "email"), ("login", "login")):
        rows_by_value = defaultdict(list)
        for row, creation in creations.items():
            if value := fold(getattr(creation, attribute)):
                rows_by_value[value].append(row)
        for rows in rows_by_value.values():
            for row in rows if len(rows) > 1 else ():
                if not found[row]:
                    others = listed([str(other) for other in rows[:4] if other != row][:3])
                    found[row].append(f"The same {what} is on row {others}. Keep one of them.")
    return found


def _labelled(key: str, problem: str, directory: Directory) -> str:
    """In the form an error stands under its field. Here it has to name it."""
    if not problem.startswith(("This", "Choose at")):
        return problem
    label = next(
        (field.label for field in directory.fields.values() if field.key == key), key.replace("_", " ")
    )
    return f"{label[0].upper()}{label[1:]}: {problem}"
