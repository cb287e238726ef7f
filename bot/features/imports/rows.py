"""A spreadsheet's row as a draft, and what is wrong with it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from bot.domain.approval.gate import Verdict
from bot.domain.changes.creation import Creation, Given, ProblemSort, RowProblem
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import FieldProblem
from bot.domain.directory import Catalogue, Directory
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.roster.cells import UNCLEAR
from bot.roster.layout import PLAN
from bot.roster.records import Record
from bot.roster.writing import joined
from bot.text.normalise import capitalised, fold, harmless, listed, shorten, tidy

# How much of a wrong row's cell is stored. It is far above the validator's limit, so that a value which was
# too long is still too long when the report is uploaded again.
_KEPT_CHARACTERS = 1000
# A due date such as "in 30 days", which is counted from the day of enrolling.
_IN_DAYS = re.compile(r"(?:in )?([1-9]\d{0,3}) days?")
# What may separate the names in one cell, in the order in which they are tried. Roles may also be joined by
# " + ", as the bot itself writes them.
_SEPARATORS = [re.compile(each) for each in (r"\n", "[;|]", ",")]
_ROLE_SEPARATORS = [*_SEPARATORS[:-1], re.compile(r",|\s\+\s")]


@dataclass(frozen=True, slots=True)
class RowError:
    """One thing that is wrong with a row: the field's key, the sort of problem, and the preview's message."""

    key: str
    sort: ProblemSort
    text: str


def draft(record: Record, defaults: Draft, directory: Directory) -> Draft:
    """Return the row as a draft, with `defaults` for its empty cells."""
    roles = _names(record, "roles", directory.roles)
    managed = _names(record, "managed_departments", directory.departments)
    profile = (field for field in directory.fields.values() if field.name not in ("login", "email"))
    due = record.text("due")
    in_days = _IN_DAYS.fullmatch(fold(due))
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


def errors(record: Record, problems: Mapping[str, FieldProblem], directory: Directory) -> list[RowError]:
    """Return what the validator and the sheet's reader have against a row.

    Where both object to a field only the reader's message is kept, since it explains more.
    """
    found = []
    for key, problem in problems.items():
        if key not in record.problems:
            sort = ProblemSort.BAD_VALUE if key in record.cells else ProblemSort.MISSING
            found.append(RowError(key, sort, _labelled(key, problem, record, directory)))
    for key, text in record.problems.items():
        found.append(RowError(key, _sort_of_reading_problem(record, key), text))
    return found


def _labelled(key: str, problem: FieldProblem, record: Record, directory: Directory) -> str:
    """Return the message, with the name of its column in front unless it is clear without."""
    if key in PLAN:
        return f"{record.headings.get(key, 'The preset')}: {problem.text}"
    if not problem.needs_label:
        return problem.text
    labels = {field.key: field.label for field in directory.fields.values()}
    return f"{capitalised(labels.get(key, key.replace('_', ' ')))}: {problem.text}"


def _sort_of_reading_problem(record: Record, key: str) -> ProblemSort:
    if key == "status" and record.has_stray_value:
        return ProblemSort.STRAY_VALUE
    if key == "status" and record.is_gone:
        return ProblemSort.GONE
    return ProblemSort.UNREADABLE


def given(record: Record, read: Draft, faults: Iterable[str]) -> Given:
    """Return a wrong row's cells as the report hands them back. `faults` are the keys of the wrong ones."""
    # An empty login stays empty, or the report would show the e-mail that stood in for it.
    cells = {"login": "", **{key: _kept(texts[0]) for key, texts in record.cells.items()}}
    for key in record.cells.keys() & {"department", "roles", "groups", "managed_departments"}:
        names = [read.department] if key == "department" else getattr(read, key)
        cells[key] = UNCLEAR if UNCLEAR in record.cells[key] else joined(map(_kept, names))
    if read.courses:
        # The cells are kept whole: without iSpring's list of courses, a title with a comma is split wrongly.
        cells["courses"] = "\n".join(map(_kept, record.cells.get("courses", [joined(read.courses)])))
    return Given(cells, tuple(faults))


def wrong(creation: Creation, row: int, errors: Iterable[RowError]) -> NewItem[Creation]:
    """Return the item for a wrong row, with a record of what each line of its detail is about."""
    lines = [(RowProblem(each.key, each.sort), line) for each in errors for line in each.text.split("\n")]
    given = replace(creation.given or Given({}), problems=tuple(problem for problem, _ in lines))
    detail = "\n".join(line for _, line in lines)
    return NewItem(replace(creation, given=given), State.WRONG, row, detail=detail)


def item_for_verdict(creation: Creation, verdict: Verdict, row: int) -> NewItem[Creation]:
    """Return the item for a row whose values are valid, in the state that the gate's verdict gives it."""
    item = NewItem.judged(creation, verdict, row)
    if item.state is State.WRONG:
        return wrong(creation, row, [RowError("", ProblemSort.NOT_ALLOWED, item.detail)])
    return item


def _kept(text: str) -> str:
    return harmless(shorten(text, _KEPT_CHARACTERS))


def _department(record: Record, directory: Directory) -> str:
    """Return the name or code of the row's department.

    A sheet may give both. The one that fits the fewest departments is taken, so a code settles a name that
    repeats. If they disagree, that is noted on the record as a problem.
    """
    names = [tidy(name) for name in record.cells.get("department", [""])]
    if len(names) == 1 or not directory.departments:
        return names[0]
    names.sort(key=lambda name: len(directory.departments.fits(name)))
    ids = [set(directory.departments.fits(name)) for name in names]
    if ids[0] and not set.intersection(*ids):
        record.mark_unclear("department", "Two columns give a different department. Keep one.")
    return names[0]


def _names(record: Record, key: str, catalogue: Catalogue[Any]) -> tuple[str, ...]:
    """Return the names in a cell that lists several. A known name that holds a separator stays whole."""
    if not (names := record.cells.get(key)):
        return ()
    for separator in _ROLE_SEPARATORS if key == "roles" else _SEPARATORS:
        names = [
            part for name in names for part in ([name] if catalogue.fits(name) else separator.split(name))
        ]
    return tuple(filter(None, map(tidy, names)))


def repeats(creations: Mapping[int, Creation]) -> dict[int, RowError]:
    """Return an error for each row that shares its e-mail or login with another, by row number.

    All of a person's rows are wrong: they may differ, and we cannot tell which was meant.
    """
    found: dict[int, RowError] = {}
    for what, key in (("e-mail", "email"), ("login", "login")):
        rows_by_value = defaultdict(list)
        for row, creation in creations.items():
            if value := fold(getattr(creation, key)):
                rows_by_value[value].append(row)
        for rows in rows_by_value.values():
            for row in rows:
                # The message names three other rows at most.
                if others := [str(other) for other in rows[:4] if other != row][:3]:
                    text = f"The same {what} is on row {listed(others)}. Keep one of them."
                    found.setdefault(row, RowError(key, ProblemSort.REPEATED, text))
    return found
