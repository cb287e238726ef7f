"""A spreadsheet's courses and dates: which are left out, and what happens if one passes before the import."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation, ProblemSort
from bot.domain.changes.draft import Draft
from bot.domain.changes.plan_keys import KEYS_NEEDING
from bot.domain.changes.validation import FieldProblem
from bot.domain.directory import Directory, OfflineDirectory
from bot.domain.policy import Power
from bot.domain.requests.request import NewItem
from bot.domain.states import OPEN
from bot.features.imports import rows
from bot.features.imports.rows import RowError
from bot.roster.layout import PLAN
from bot.roster.reader import Roster
from bot.roster.records import Record
from bot.text.normalise import fold, listed, quoted

# What an import does not do when a power is lacking.
_LOSSES = {Power.ENROL: "nobody is enrolled", Power.DEACTIVATE: "no account gets an end"}
_NO_REST = "The bot has no access to iSpring's REST API."


@dataclass(frozen=True)
class ImportAbilities:
    """What an import can do besides creating accounts: enrol them, and give them an end."""

    # The powers that cannot be used, each with a sentence that says why.
    lacking: Mapping[Power, str] = field(default_factory=dict)
    # Why iSpring's list of courses could not be read, if it could not.
    courses_trouble: str | None = None

    @classmethod
    def of_the_bot(cls, *, has_rest: bool) -> "ImportAbilities":
        """Return what the bot itself can do, whoever asks."""
        return cls({} if has_rest else dict.fromkeys(KEYS_NEEDING, _NO_REST))

    @classmethod
    def of(cls, user: str, rights: Rights, *, has_rest: bool) -> "ImportAbilities":
        """Return what an import by this user can do."""
        lacking = {
            power: f"You are not set up to {power} iSpring accounts. Ask {rights.whom_to_ask}."
            for power in KEYS_NEEDING
            if not rights.may_ask(user, power)
        }
        return cls(lacking) if has_rest else cls.of_the_bot(has_rest=False)

    def needs_courses(self, roster: Roster, defaults: Draft) -> bool:
        """Whether checking this file takes iSpring's list of courses."""
        named = defaults.courses or any("courses" in record.cells for record in roster.records)
        return bool(named) and Power.ENROL not in self.lacking

    def explained(self, problems: dict[str, FieldProblem], directory: Directory) -> dict[str, FieldProblem]:
        """Return the problems. If iSpring's courses are unknown, that is said instead of "no such course"."""
        if "courses" not in problems or isinstance(directory, OfflineDirectory):
            return problems
        if self.courses_trouble:
            why = f"iSpring's courses cannot be read ({self.courses_trouble})."
        elif not directory.all_courses:
            why = "iSpring has shown the bot no courses so far."
        else:
            return problems
        return problems | {
            "courses": FieldProblem(f"{why} Try again in a few minutes, or import without courses.")
        }


def leave_out(roster: Roster, defaults: Draft, abilities: ImportAbilities) -> tuple[Draft, list[str]]:
    """Clear the cells that the import cannot act on. Return the defaults that remain, and notes that say so.

    The end of a role is never cleared: without it the role would be granted for good.
    """
    notes = []
    for power, why in abilities.lacking.items():
        what = [f"the column {quoted(each)}" for each in _clear(roster.records, KEYS_NEEDING[power])]
        if power is Power.ENROL and defaults.courses:
            what.append("the preset's courses")
            defaults = replace(defaults, courses=(), due_days=None)
        if what:
            notes.append(f"⚠️ Left out, so {_LOSSES[power]}: {listed(what)}. {why}")
    if not defaults.courses and all(each.key != "courses" for each in roster.layout.columns):
        # In an export with no courses, a column such as "Due date" is about something else, so it is left
        # out. A column with the bot's own heading, "Due", stays.
        others = _clear(roster.records, ("due",), lambda heading: fold(heading) != fold(PLAN["due"]))
        notes += [f"Left out, since no course is given: the column {quoted(each)}." for each in others]
    return defaults, notes


def _clear(
    records: list[Record], keys: tuple[str, ...], only: Callable[[str], bool] = lambda _: True
) -> list[str]:
    """Clear these keys in every record, and return the headings of the cells that held something.

    A column is cleared only if `only(heading)` is true.
    """
    headings: dict[str, None] = {}
    for record in records:
        for key in keys:
            if key in record.headings and only(record.headings[key]):
                headings[record.headings.pop(key)] = None
                for values in (record.cells, record.problems, record.withheld):
                    values.pop(key, None)
    return list(headings)


def as_of(today: date, item: NewItem[Creation]) -> NewItem[Creation]:
    """Return a previewed row as it stands on the day of its confirmation.

    If its start has passed since the preview, it starts at once. If another date has, the row is wrong.
    """
    if item.state not in OPEN:
        return item
    plan = item.change.plan
    if plan.start and plan.start < today:
        plan = replace(plan, start=None)
    creation = replace(item.change, plan=plan)
    errors = [
        RowError(key, ProblemSort.BAD_VALUE, f"{PLAN[key]}: {text}")
        for key, text in plan.problems(today).items()
    ]
    return rows.wrong(creation, item.row, errors) if errors else replace(item, change=creation)
