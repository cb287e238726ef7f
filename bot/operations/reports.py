"""The CSV files that the bot hands out: the outcome of each row of a request, and the audit trail."""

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
from bot.operations import channel_report
from bot.roster.headings import plan_headings
from bot.roster.writing import csv_file, joined
from bot.store import audit

# The columns that every report has, by the field's key.
_HEADINGS = {"login": "Login", "email": "Email", "name": "Name", "department": "Department", "roles": "Roles"}
# The columns that a report has only if some row fills them. The same goes for profile fields, courses and
# dates.
_MORE_HEADINGS = {"managed_departments": "Managed departments", "groups": "Groups", "status": "Status"}


def import_report(items: Sequence[Item], directory: Directory, *, for_channel: bool) -> bytes:
    """Return the report on an import or a list of accounts. One for a channel holds no private value."""
    items, labels = _one_for_each_row(items), _HEADINGS | _optional_headings(directory)
    all_cells, outcomes = [], []
    for item in items:
        cells, details = cells_of(item.change), _details(item)
        if for_channel:
            if item.state is State.WRONG:
                details = channel_report.why_wrong(item, labels)
            else:
                details = channel_report.without_private_values(details, cells)
            cells = channel_report.public_cells(item, cells)
        all_cells.append(cells)
        outcomes.append([item.state.words, details, item.user_id or ""])
    return report(("Outcome", "Details", "iSpring user id"), items, all_cells, outcomes, directory)


def value_of(change: Change, key: str) -> str:
    """Return the text that a full report has for this field, or "" if it has none."""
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
    """Return a CSV file with a line for each item, made of its cells and its outcome.

    `headings` are those of the outcome's columns. The columns that only some reports need come last, so
    that the others always have the same place.
    """
    labels = _optional_headings(directory)
    filled = dict.fromkeys(key for row in cells for key, text in row.items() if text and key not in _HEADINGS)
    more = [
        *(key for key in labels if key in filled),
        # Profile fields that iSpring no longer lists.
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


def _optional_headings(directory: Directory) -> dict[str, str]:
    profile = {each.key: each.label for each in directory.fields.values()}
    return profile | _MORE_HEADINGS | plan_headings(directory)


def cells_of(change: Change) -> dict[str, str]:
    """Return a change's values as text, by the field's key. A wrong row's are as its file had them."""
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
    cells = {"courses": joined(each.name for each in plan.courses), **plan.typed_days}
    if plan.due_days:
        # With no comma between the thousands, so that an import can read it back.
        cells["due"] = "1 day" if plan.due_days == 1 else f"{plan.due_days} days"
    return cells


def _one_for_each_row(items: Sequence[Item]) -> list[Item]:
    """Return the items without their follow-ups. One that is not done becomes a warning on its row."""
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
    """Return an item for each row, with the plain successes last, for a report that may be cut short."""
    return sorted(_one_for_each_row(items), key=lambda item: item.state in SUCCEEDED and not item.warnings)
