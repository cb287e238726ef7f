"""The files that an import hands out before it is confirmed: the template, and the preview."""

from collections.abc import Iterable, Sequence

from bot.domain.changes.creation import Creation
from bot.domain.directory import Directory
from bot.domain.requests.request import NewItem
from bot.features.imports import preview
from bot.operations.reports import cells_of, report
from bot.roster.headings import plan_headings
from bot.roster.writing import csv_file


def template(directory: Directory, plan_keys: Iterable[str]) -> bytes:
    """Return a CSV file to fill in. It has only headings, since an example row would end up as an account."""
    labels = [
        # The login is not marked as required, since the e-mail can stand in for it.
        f"{field.label}*" if field.must_be_sent and field.name != "login" else field.label
        for field in directory.fields.values()
    ]
    plan = map(plan_headings(directory).get, plan_keys)
    return csv_file([[*labels, "Department", "Roles", "Managed departments", "Groups", *plan]])


def preview_report(items: Sequence[NewItem[Creation]], directory: Directory) -> bytes:
    """Return every row of a preview as CSV. It holds private values, so it is for the lead alone."""
    outcomes = ([preview.WORDS[each.state], each.detail] for each in items)
    return report(
        ("Outcome", "Details"), items, [cells_of(each.change) for each in items], outcomes, directory
    )
