"""Which of a spreadsheet's courses and dates count, and what becomes of them while the preview waits."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory, OfflineDirectory
from bot.domain.policy import Power
from bot.domain.requests.request import NewItem
from bot.domain.states import OPEN, State
from bot.roster.layout import PLAN
from bot.roster.reader import Roster
from bot.roster.records import Record
from bot.text.normalise import fold, listed, quoted

_COLUMNS = {Power.ENROL: ("courses", "due"), Power.DEACTIVATE: ("end",)}
_LOSSES = {Power.ENROL: "nobody is enrolled", Power.DEACTIVATE: "no account gets an end"}
_NO_REST = "The bot has no access to iSpring's REST API."


@dataclass(frozen=True)
class ImportAbilities:
    """What an import can do besides creating."""

    # Why, for each power that cannot be used.
    lacking: Mapping[Power, str] = field(default_factory=dict)
    courses_trouble: str | None = None

    @classmethod
    def of_the_bot(cls, *, has_rest: bool) -> "ImportAbilities":
        return cls({} if has_rest else dict.fromkeys(_COLUMNS, _NO_REST))

    @classmethod
    def of(cls, user: str, rights: Rights, *, has_rest: bool) -> "ImportAbilities":
        lacking = {
            power: f"You are not set up to {power} iSpring accounts. Ask {rights.whom_to_ask}."
            for power in _COLUMNS
            if not rights.may_ask(user, power)
        }
        return cls(lacking) if has_rest else cls.of_the_bot(has_rest=False)

    def needs_courses(self, roster: Roster, defaults: Draft) -> bool:
        named = defaults.courses or any("courses" in record.cells for record in roster.records)
        return bool(named) and Power.ENROL not in self.lacking

    def explained(self, problems: dict[str, str], directory: Directory) -> dict[str, str]:
        """A course that is not on a list that could not be read may well exist."""
        if "courses" not in problems or isinstance(directory, OfflineDirectory):
            return problems
        if self.courses_trouble:
            why = f"iSpring's courses cannot be read ({self.courses_trouble})."
        elif not directory.all_courses:
            why = "iSpring has shown the bot no courses so far."
        else:
            return problems
        return problems | {"courses": f"{why} Try again in a few minutes, or import without courses."}


def leave_out(roster: Roster, defaults: Draft, means: ImportAbilities) -> tuple[Draft, list[str]]:
    """Clears the cells that cannot be acted on. Returns the defaults that are left, and notes.

    The end of a role is never among them: without it the role would be granted for good.
    """
    notes = []
    for power, why in means.lacking.items():
        what = [f"the column {quoted(each)}" for each in _clear(roster.records, _COLUMNS[power])]
        if power is Power.ENROL and defaults.courses:
            what.append("the preset's courses")
            defaults = replace(defaults, courses=(), due_days=None)
        if what:
            notes.append(f"⚠️ Left out, so {_LOSSES[power]}: {listed(what)}. {why}")
    if not defaults.courses and all(each.key != "courses" for each in roster.layout.columns):
        # In an export with no courses, a "Due date" is about something else.
        others = _clear(roster.records, ("due",), lambda heading: fold(heading) != fold(PLAN["due"]))
        notes += [f"Left out, since no course is given: the column {quoted(each)}." for each in others]
    return defaults, notes


def _clear(
    records: list[Record], keys: tuple[str, ...], only: Callable[[str], bool] = lambda _: True
) -> list[str]:
    """Returns the headings of the cells that held something."""
    headings: dict[str, None] = {}
    for record in records:
        for key in keys:
            if key in record.headings and only(record.headings[key]):
                headings[record.headings.pop(key)] = None
                for values in (record.cells, record.problems, record.withheld):
                    values.pop(key, None)
    return list(headings)


def as_of(today: date, item: NewItem[Creation]) -> NewItem[Creation]:
    """A start that has passed since the preview means now. Any other day that has makes the row wrong."""
    plan = item.change.plan
    if item.state not in OPEN or not plan.problems(today):
        return item
    if plan.start and plan.start < today:
        plan = replace(plan, start=None)
    item = replace(item, change=replace(item.change, plan=plan))
    errors = "\n".join(f"{PLAN[key]}: {problem}" for key, problem in plan.problems(today).items())
    return NewItem(item.change, State.WRONG, item.row, detail=errors) if errors else item
