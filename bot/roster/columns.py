"""Decides which field each column of a sheet fills, from its heading, the other headings and its values."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rapidfuzz import fuzz, process

from bot.domain.directory import Directory, OfflineDirectory
from bot.domain.roles import RoleKind
from bot.roster import vocabulary
from bot.roster.cells import is_placeholder
from bot.roster.headings import BARE_NAME, LISTS, MARKS, Headings, Meaning
from bot.roster.layout import HIRE_DATE, IGNORED, Corrections, labels
from bot.roster.vocabulary import plain
from bot.text.names import Order
from bot.text.normalise import fold, listed, quoted, tidy

# Columns that the bot's own report adds. They are ignored when a report is uploaded again.
REPORT_ONLY = ("Row", "Outcome", "Details", "iSpring user id")
# The rank of a column that the lead chose for a field. It beats the rank of any heading.
_CHOSEN = -2


@dataclass(frozen=True)
class Use:
    """How one column is read."""

    index: int
    heading: str
    # The field that the column fills.
    key: str = IGNORED
    # Of several columns for one field, the lowest rank is taken and the others fill its gaps.
    rank: float = 0
    # The column is read only if no ordinary column fills its field.
    is_last_resort: bool = False
    # One of `MARKS` if the column says when someone joins or whether they have left, and otherwise "".
    mark: str = ""
    # The heading is just "Name". Beside a column for the first or the last name it may hold the other half,
    # and otherwise it holds the whole name.
    is_bare: bool = False

    @property
    def field(self) -> str:
        """The key, except that a whole name has one key whatever the order of its parts."""
        return Order.USUAL if self.key.startswith(Order.USUAL) else self.key


class Columns:
    """Matches a sheet's columns to the account's fields, and applies the lead's corrections."""

    def __init__(self, directory: Directory, corrections: Corrections, *, has_department: bool) -> None:
        """`has_department` says whether there is a default department for rows that name none."""
        self.directory, self._corrections, self._has_department = directory, corrections, has_department
        self._headings = Headings(directory)

    def header_score(self, cells: Sequence[str]) -> tuple[bool, int]:
        """Score a row as the headings: whether one is Email or Login, and how many fields they name."""
        chosen = self._corrections.keys(cells)
        # A cell with an @ near its end is an address, and so no heading.
        usual = (self._headings.meaning(cell) if "@" not in cell[-20:] else None for cell in cells)
        keys = {chosen.get(index) or (each.key if each else IGNORED) for index, each in enumerate(usual)}
        return not keys.isdisjoint(("email", "login")), len(keys - {IGNORED})

    def uses(
        self, headings: Sequence[str], rows: Sequence[Sequence[str]], *, corrected: bool = True
    ) -> tuple[list[Use], list[str]]:
        """Return how each column is read, and notes that explain the less obvious choices to the lead.

        With `corrected=False`, the lead's corrections are left out.
        """
        uses = [self._usual(index, heading, headings) for index, heading in enumerate(headings)]
        known = labels(self.directory)
        chosen = self._corrections.keys(headings) if corrected else {}
        for index, key in chosen.items():
            # If the lead chooses Start for a column of hire dates, it is still read as hire dates. Most of
            # those are in the past, which is an error for a start, but means "now" for a hire date.
            is_as_it_was = (uses[index].key, key) == (HIRE_DATE, "start")
            if key in known and uses[index].key != "password" and not is_as_it_was:
                uses[index] = Use(index, headings[index], key, _CHOSEN, mark=key if key in MARKS else "")
        notes = []
        for at, use in enumerate(uses):
            if use.key == "roles" and use.rank != _CHOSEN and not is_report(headings):
                if self._are_job_titles(_values(rows, at)):
                    uses[at] = replace(use, key="job_title", rank=0, is_last_resort=True)
                    notes.append(f"{quoted(use.heading)} holds job titles, so it grants no role.")
            elif (
                use.key == "department"
                and use.is_last_resort
                and not self._are_departments(_values(rows, at))
            ):
                uses[at] = replace(use, key=IGNORED)
        uses = _without_needless_last_resorts(uses)
        return uses, [*notes, *_notes_on_duplicates(uses, known)]

    def _usual(self, index: int, heading: str, all_: Sequence[str]) -> Use:
        """Return how a column is read going by the headings alone, with no correction."""
        meaning = self._headings.meaning(heading) or Meaning(IGNORED)
        # In a Moodle export, course1 names a Moodle course, and role1 and group1 apply only within it.
        found = re.fullmatch(r"(?:course|role|group)(\d+)", heading)
        if (found and f"course{found[1]}" in all_) or (heading in REPORT_ONLY and is_report(all_)):
            return Use(index, heading)
        if meaning.key == "start":
            if plain(heading) in vocabulary.words("start", of="headings"):
                return Use(index, heading, "start", meaning.rank)
            meaning = replace(meaning, key=HIRE_DATE)
        use = Use(
            index, heading, meaning.key, meaning.rank, meaning.is_last_resort, self._headings.mark(heading)
        )
        return replace(use, key=Order.USUAL, is_bare=True) if use.key == BARE_NAME else use

    def _are_job_titles(self, cells: list[str]) -> bool:
        """Return whether a column headed "Role" mostly holds job titles, and not iSpring roles.

        One unknown role among known or empty ones is a mistake, and stays an error on its row.
        """
        values = {fold(cell) for cell in cells if cell}
        names = {name.strip() for value in values for name in re.split(r"[,;|+]", value)}
        if any(self._kind(name) is RoleKind.LEARNER for name in names):
            return False
        titles = {value for value in values if self._is_no_role(value)}
        rows = sum(fold(cell) in titles for cell in cells)
        return len(titles) > len(values) / 2 and rows > len(cells) / 2 and (len(titles) > 1 or rows > 2)

    def _kind(self, name: str) -> RoleKind:
        roles = self.directory.roles
        return roles.find(ids[0]).kind if (ids := roles.fits(name)) else RoleKind.read(name)

    def _is_no_role(self, value: str) -> bool:
        """Return whether a value resembles none of iSpring's roles or, offline, looks like a job title."""
        if isinstance(self.directory, OfflineDirectory):
            return not vocabulary.words("jobs").isdisjoint(plain(value).split())
        roles = [fold(role.name) for role in self.directory.roles]
        return not any(
            self.directory.roles.fits(name)
            or process.extractOne(name, roles, scorer=fuzz.ratio, score_cutoff=85)
            for name in (value, *map(str.strip, re.split(r"[,;|+]", value)))
        )

    def _are_departments(self, cells: list[str]) -> bool:
        """Return whether to take another system's organisational units as iSpring's departments.

        They are taken if most match a department, or if there is no default department to use instead.
        """
        names = {cell for cell in cells if cell.strip("/")}
        if not self._has_department:
            return True
        matching = [name for name in names if self.directory.departments.fits(name)]
        return len(matching) > len(names) / 2


def is_report(headings: Sequence[str]) -> bool:
    """Return whether these are the headings of the bot's own report of an import."""
    return all(each in headings for each in ("Outcome", "Details", "Roles"))


def _values(rows: Sequence[Sequence[str]], index: int) -> list[str]:
    cells = (tidy(row[index]) if index < len(row) else "" for row in rows)
    return ["" if is_placeholder(cell, "") else cell for cell in cells]


def _without_needless_last_resorts(uses: list[Use]) -> list[Use]:
    """Ignore each last-resort column whose field an ordinary column fills."""
    taken = {use.field for use in uses if not use.is_last_resort}
    return [replace(use, key=IGNORED) if use.is_last_resort and use.field in taken else use for use in uses]


def _notes_on_duplicates(uses: list[Use], known: dict[str, str]) -> list[str]:
    """Return a note for each field that several columns could fill, saying which one is taken."""
    rivals = defaultdict(list)
    for use in sorted(uses, key=lambda use: use.rank):
        if use.key in known and use.field not in (*LISTS, *MARKS, "department", Order.USUAL, IGNORED):
            rivals[use.key].append(use)
    return [
        f"{known[key]}: {quoted(best.heading)} is taken, and "
        f"{listed((quoted(use.heading) for use in worse), 'or')} only where that is empty."
        for key, (best, *others) in rivals.items()
        if (worse := [use for use in others if use.rank > best.rank])
    ]
