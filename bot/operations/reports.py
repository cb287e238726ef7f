"""The files that the bot hands out."""

from collections.abc import Iterable
from itertools import chain

import sqlalchemy as sa

from bot.domain import wording
from bot.domain.directory import Directory
from bot.domain.request import Item, NewItem
from bot.domain.states import State
from bot.operations import preview
from bot.roster.writing import csv_file
from bot.store import audit

_HEADINGS = ("Row", "Login", "Email", "Name", "Department", "Roles", "Outcome", "Details")


def template(directory: Directory) -> bytes:
    """Headings only: an example row would end up as an account."""
    labels = [
        field.label + "*" * (field.must_be_sent and field.name != "login")
        for field in directory.fields.values()
    ]
    return csv_file([[*labels, "Department", "Roles", "Managed departments", "Groups"]])


def preview_report(items: Iterable[NewItem]) -> bytes:
    return csv_file([_HEADINGS, *(_row(each, preview.WORDS[each.state], [each.detail]) for each in items)])


def import_report(items: Iterable[Item]) -> bytes:
    rows = ([*_row(item, item.state.words, _details(item)), item.user_id or ""] for item in items)
    return csv_file([(*_HEADINGS, "iSpring user id"), *rows])


def audit_report(connection: sa.Connection, since: float | None) -> bytes:
    return csv_file(
        chain([audit.COLUMNS], (entry.values() for entry in audit.entries(connection, since=since)))
    )


def _details(item: Item) -> list[str]:
    advice = wording.FAILURES[item.problem] if item.state is State.FAILED and item.problem else ""
    return [advice, item.detail, *item.warnings]


def _row(each: NewItem | Item, outcome: str, details: list[str]) -> list[object]:
    change, text = each.change, " ".join(filter(None, details)).replace("\n", " ")
    return [
        each.row,
        change.login,
        change.email,
        change.name,
        change.access.department.name,
        change.access.role_names,
        outcome,
        text,
    ]


def troubled_first(items: Iterable[Item]) -> list[Item]:
    """For a report that may be cut short."""
    return sorted(items, key=lambda item: item.state is State.CREATED and not item.warnings)
