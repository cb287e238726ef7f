"""The files that the bot hands out."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain

import sqlalchemy as sa

from bot.domain import wording
from bot.domain.changes.creation import Creation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.union import Change
from bot.domain.directory import Directory, field_key
from bot.domain.plan import Plan
from bot.domain.requests.request import Item, NewItem
from bot.domain.states import SUCCEEDED, State
from bot.roster.cells import UNCLEAR, withheld
from bot.roster.headings import plan_headings
from bot.roster.leavers import says_why_gone
from bot.roster.records import STRAY
from bot.roster.writing import csv_file, joined
from bot.store import audit
from bot.text.normalise import counted, quoted, tidy

_HEADINGS = {"login": "Login", "email": "Email", "name": "Name", "department": "Department", "roles": "Roles"}
_MORE_HEADINGS = {"managed_departments": "Managed departments", "groups": "Groups", "status": "Status"}
# Not the end: it may be a leaving date, which colleagues need not know of.
_PUBLIC = {
    *(*_HEADINGS, "first_name", "last_name", "managed_departments", "groups"),
    *("courses", "due", "start", "role_end"),
}


def import_report(items: Sequence[Item], directory: Directory, *, for_channel: bool) -> bytes:
    """A channel's has only a reference for each private value, by which a new upload gets it back."""
    items = _one_for_each_row(items)
    cells = [cells_of(item.change) for item in items]
    details = [_details(item) for item in items]
    if for_channel:
        details = list(map(_without_private_values, details, cells))
        cells = list(map(_withheld, items, cells))
    outcomes = (
        [item.state.words, text, item.user_id or ""] for item, text in zip(items, details, strict=True)
    )
    return report(("Outcome", "Details", "iSpring user id"), items, cells, outcomes, directory)


def value_of(change: Change, key: str) -> str:
    return cells_of(change).get(key, "")


def audit_report(connection: sa.Connection, since: float | None) -> bytes:
    return csv_file(
        chain([audit.COLUMNS], (entry.values() for entry in audit.entries(connection, since=since)))
    )


def report(
    headings: Sequence[str],
    items: Sequence[NewItem[Creation] | Item],
    cells: Sequence[dict[str, str]],
    outcomes: Iterable[list[str]],
    directory: Directory,
) -> bytes:
    """The columns that only some imports need come last, so that the others keep their place."""
    labels = {**{each.key: each.label for each in directory.fields.values()}, **_MORE_HEADINGS}
    labels |= plan_headings(directory)
    filled = dict.fromkeys(key for row in cells for key, text in row.items() if text and key not in _HEADINGS)
    more = [
        *(key for key in labels if key in filled),
        *(key for key in filled if key.startswith("field:") and key not in labels),
    ]
    lines = (
        [
            item.row,
            *(row[key] for key in _HEADINGS),
            *(text.replace("\n", " ") for text in outcome),
            *(row.get(key, "") for key in more),
        ]
        for item, row, outcome in zip(items, cells, outcomes, strict=True)
    )
    last = (labels.get(key, key.removeprefix("field:")) for key in more)
    return csv_file([["Row", *_HEADINGS.values(), *headings, *last], *lines])


def cells_of(change: Change) -> dict[str, str]:
    """As they were read, but a wrong row's as they were given."""
    access = change.access
    cells = {
        "login": change.login,
        "email": change.email,
        "name": change.name,
        "department": access.department.name,
        "roles": access.role_names,
        "managed_departments": joined(each.name for each in access.managed_departments),
        "groups": joined(each.name for each in access.groups),
    }
    if isinstance(change, Creation):
        cells |= {field_key(name): value for name, value in change.fields.items()}
    given = change.given if isinstance(change, Creation) else None
    return cells | _plan_cells(change.plan) | (given.cells if given else {})


def _plan_cells(plan: Plan) -> dict[str, str]:
    in_days = {"due": counted(plan.due_days, "day").replace(",", "")} if plan.due_days else {}
    return {"courses": joined(each.name for each in plan.courses), **plan.typed_days, **in_days}


def _withheld(item: Item, cells: dict[str, str]) -> dict[str, str]:
    given = item.change.given if isinstance(item.change, Creation) else None
    faults = given.faults if given else ()
    # After a stray separator any value may stand in any column.
    public = {"login", "email"}.difference(faults) if STRAY in item.detail else _PUBLIC
    shown = dict(cells)
    for key in (key for key, text in cells.items() if text and key not in public):
        shown[key] = UNCLEAR if key in faults else withheld(item.request_id, item.row)
    return shown


def _without_private_values(details: str, cells: dict[str, str]) -> str:
    """An error quotes the cell, and suggests values that are near it."""
    if STRAY in details:
        return STRAY
    private = {quoted(tidy(text)) for key, text in cells.items() if text and key not in _PUBLIC}
    lines = []
    for line in details.split("\n"):
        found = next((each for each in private if each in line), None)
        if says_why_gone(line):
            line = "The file says that this person is not to have an account. The preview said why."
        elif found:
            line = re.sub(r" (Did you mean|Write) “.*", "", line.replace(found, "“…”"))
        if cells.get("end") and (found or "The end, " in line):
            line = re.sub(r"\d{4}-\d\d-\d\d(?=,| or \d|\. Write one)", "…", line)
        lines.append(line)
    return "\n".join(dict.fromkeys(lines))


def _one_for_each_row(items: Sequence[Item]) -> list[Item]:
    """What is missing of a row's courses and end becomes a warning on that row."""
    notes: dict[int, list[str]] = defaultdict(list)
    for item in items:
        if item.is_follow_up and item.state not in SUCCEEDED:
            what = "The enrolment" if isinstance(item.change, Enrolment) else "The end in iSpring"
            cause = wording.cause(item.problem) if item.state is State.FAILED and item.problem else ""
            notes[item.row] += filter(
                None, [f"{what} is not done ({item.state.words}).", cause, *item.warnings]
            )
    return [
        replace(item, warnings=(*item.warnings, *notes[item.row])) if item.row in notes else item
        for item in items
        if not item.is_follow_up
    ]


def _details(item: Item) -> str:
    is_new = isinstance(item.change, Creation)
    advice = (
        wording.failure(item.problem, is_new=is_new) if item.state is State.FAILED and item.problem else ""
    )
    return "\n".join(filter(None, [advice, item.detail, *item.warnings]))


def troubled_first(items: Sequence[Item]) -> list[Item]:
    """For a report that may be cut short."""
    return sorted(_one_for_each_row(items), key=lambda item: item.state in SUCCEEDED and not item.warnings)
