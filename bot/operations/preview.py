"""What would become of each row of a spreadsheet. Nothing is created here."""

import re
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bot.domain.account import Account
from bot.domain.creation import Creation
from bot.domain.directory import Catalogue, Directory
from bot.domain.draft import Draft
from bot.domain.gate import Verdict
from bot.domain.request import NewItem
from bot.domain.states import OPEN, State
from bot.domain.text import fold, listed, quoted, shorten, tidy
from bot.domain.validation import Rules, validate
from bot.ispring import ISpringError
from bot.roster.reader import Record, read_roster

WORDS = {
    State.QUEUED: "ready",
    State.AWAITING_APPROVAL: "needing approval",
    State.ALREADY_THERE: "already there",
    State.WRONG: "wrong",
}
_SAMPLES = 3
_ACTIVE = {"", "active", "enabled", "1", "yes", "true", "y"}

Clashes = Callable[[Sequence[Creation]], Awaitable[list[Account | None] | None]]


@dataclass(frozen=True)
class Preview:
    items: list[NewItem]
    notes: list[str]

    @property
    def counts(self) -> Counter[State]:
        return Counter(each.state for each in self.items)

    @property
    def good(self) -> list[NewItem]:
        return [each for each in self.items if each.state in OPEN]

    def rows(self, state: State) -> list[NewItem]:
        return [each for each in self.items if each.state is state]

    def samples(self) -> list[str]:
        good = self.good
        # A name with accents is the one that shows whether a guessed encoding was right.
        accented = [each for each in good if not each.change.name.isascii()][:1]
        creations = {each.row: each.change for each in (*good[:_SAMPLES], *accented)}
        return [
            f"Row {row}: {creation.name} ({creation.login}), {shorten(creation.access.words, 300)}"
            for row, creation in creations.items()
        ]

    def without(self, already_there: Sequence[str | None]) -> "Preview":
        """Set aside each good row for which a reason is given."""
        reasons = {each.row: why for each, why in zip(self.good, already_there, strict=True) if why}
        items = [
            NewItem(each.change, State.ALREADY_THERE, each.row, detail=reasons[each.row])
            if each.row in reasons
            else each
            for each in self.items
        ]
        return Preview(items, self.notes)


def read(
    data: bytes, defaults: Draft, directory: Directory, rules: Rules, judge: Callable[[Creation], Verdict]
) -> tuple[Preview, list[Draft]]:
    """Every row, as checked by the form's validator and policy, and as written. Keep it off the loop."""
    roster = read_roster(data, directory)
    notes = roster.notes
    if defaults.email_invitation and not roster.has_emails:
        defaults = replace(defaults, email_invitation=None)
        notes = [*notes, "There is no Email column, so nobody is invited by e-mail."]
    drafts = [_draft(record, defaults, directory) for record in roster.records]
    checked = [validate(draft, directory, rules) for draft in drafts]
    repeats = _repeats(
        {record.row: creation for record, (creation, _) in zip(roster.records, checked, strict=True)}
    )
    items = []
    for record, (creation, problems) in zip(roster.records, checked, strict=True):
        errors = [
            *(_labelled(key, text, directory) for key, text in problems.items() if key not in record.problems)
        ]
        errors += [*record.problems.values(), *repeats[record.row]]
        if fold(status := record.text("status")) not in _ACTIVE:
            errors.append(
                f"The status {quoted(status)} cannot be set: new accounts are active. Remove it, or the row."
            )
        wrong = NewItem(creation, State.WRONG, record.row, detail="\n".join(errors))
        items.append(wrong if errors else NewItem.judged(creation, judge(creation), record.row))
    return Preview(items, notes), drafts


async def without_existing(preview: Preview, clashes: Clashes) -> Preview:
    creations = [each.change for each in preview.good]
    try:
        accounts = await clashes(creations)
    except ISpringError:
        accounts = None
    if accounts is None:
        note = "iSpring could not be asked who is already there. Nobody will be created twice even so."
        return replace(preview, notes=[*preview.notes, note])
    return preview.without(
        [
            each.obstacle(account) if account else None
            for each, account in zip(creations, accounts, strict=True)
        ]
    )


def row_numbers(items: Sequence[NewItem]) -> str:
    runs: list[list[int]] = []
    for each in items:
        if runs and runs[-1][1] == each.row - 1:
            runs[-1][1] = each.row
        else:
            runs.append([each.row, each.row])
    shown = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs[:30])
    return f"{'row' if len(items) == 1 else 'rows'} {shown}{', …' * (len(runs) > 30)}"


def _draft(record: Record, defaults: Draft, directory: Directory) -> Draft:
    roles = _names(record, "roles", directory.roles)
    managed = _names(record, "managed_departments", directory.departments)
    profile = (field for field in directory.fields.values() if field.name not in ("login", "email"))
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
    )


def _department(record: Record, directory: Directory) -> str:
    """A sheet may give both a name and a code. They must agree, and the code settles a name that repeats."""
    names = [tidy(name) for name in record.cells.get("department", [""])]
    if len(names) == 1 or not directory.departments:
        return names[0]
    names.sort(key=lambda name: len(directory.departments.fits(name)))
    ids = [set(directory.departments.fits(name)) for name in names]
    if ids[0] and not set.intersection(*ids):
        record.problems["department"] = "Two columns give a different department. Keep one."
    return names[0]


def _names(record: Record, key: str, catalogue: Catalogue[Any]) -> tuple[str, ...]:
    """Split a cell into names, but never a name that itself holds a separator."""
    names = record.cells.get(key, [])
    for separator in (r"[;|\n]", r",|\s\+\s" if key == "roles" else ","):
        names = [
            part for name in names for part in ([name] if catalogue.fits(name) else re.split(separator, name))
        ]
    return tuple(filter(None, map(tidy, names)))


def _repeats(creations: dict[int, Creation]) -> dict[int, list[str]]:
    """All of a person's rows are wrong: they may differ, and we cannot tell which was meant."""
    errors: dict[int, list[str]] = defaultdict(list)
    for what, attribute in (("e-mail", "email"), ("login", "login")):
        rows_by_value = defaultdict(list)
        for row, creation in creations.items():
            if value := fold(getattr(creation, attribute)):
                rows_by_value[value].append(row)
        for rows in rows_by_value.values():
            for row in rows if len(rows) > 1 else ():
                if not errors[row]:
                    others = listed([str(other) for other in rows[:4] if other != row][:3])
                    errors[row].append(f"The same {what} is on row {others}. Keep one of them.")
    return errors


def _labelled(key: str, problem: str, directory: Directory) -> str:
    """In the form an error stands under its field. Here it has to name it."""
    if not problem.startswith(("This", "Choose at")):
        return problem
    label = next(
        (field.label for field in directory.fields.values() if field.key == key), key.replace("_", " ")
    )
    return f"{label[0].upper()}{label[1:]}: {problem}"
