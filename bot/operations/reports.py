"""The files that the bot hands out."""

from collections.abc import Iterable
from itertools import chain

import sqlalchemy as sa

from bot.domain import wording
from bot.domain.directory import Directory
from bot.domain.request import Applicant, Person, State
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


def preview_report(applicants: Iterable[Applicant]) -> bytes:
    return csv_file(
        [_HEADINGS, *(_row(each, preview.WORDS[each.state], [each.detail]) for each in applicants)]
    )


def import_report(people: Iterable[Person]) -> bytes:
    rows = ([*_row(person, person.state.words, _details(person)), person.user_id or ""] for person in people)
    return csv_file([(*_HEADINGS, "iSpring user id"), *rows])


def audit_report(connection: sa.Connection, since: float | None) -> bytes:
    return csv_file(
        chain([audit.COLUMNS], (entry.values() for entry in audit.entries(connection, since=since)))
    )


def _details(person: Person) -> list[str]:
    advice = wording.FAILURES[person.problem] if person.state is State.FAILED and person.problem else ""
    return [advice, person.detail, *person.warnings]


def _row(each: Applicant | Person, outcome: str, details: list[str]) -> list[object]:
    user, text = each.user, " ".join(filter(None, details)).replace("\n", " ")
    return [each.row, user.login, user.email, user.name, user.department.name, user.role_names, outcome, text]
