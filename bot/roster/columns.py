"""What each of a sheet's columns is taken for, given its neighbours and what it holds."""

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

# The bot's own report has these, and they say nothing about the person.
REPORT_ONLY = ("Row", "Outcome", "Details", "iSpring user id")
_CHOSEN = -2


@dataclass(frozen=True)
class Use:
    index: int
    heading: str
    key: str = IGNORED
    rank: float = 0
    is_last_resort: bool = False
    mark: str = ""
    # "Name" beside "Vorname" holds the other half, or else the whole name.
    is_bare: bool = False

    @property
    def field(self) -> str:
        """The key, with a whole name counted as one field in any order."""
        return Order.USUAL if self.key.startswith(Order.USUAL) else self.key


class Columns:
    def __init__(self, directory: Directory, corrections: Corrections, *, has_department: bool) -> None:
        """`has_department`: rows that name none have a default."""
        self.directory, self._corrections, self._has_department = directory, corrections, has_department
        self._headings = Headings(directory)

    def header_score(self, cells: Sequence[str]) -> tuple[bool, int]:
        """Whether a column identifies a person, and how many are known."""
        chosen = self._corrections.keys(cells)
        usual = (self._headings.meaning(cell) if "@" not in cell[-20:] else None for cell in cells)
        keys = {chosen.get(index) or (each.key if each else IGNORED) for index, each in enumerate(usual)}
        return not keys.isdisjoint(("email", "login")), len(keys - {IGNORED})

    def uses(
        self, headings: Sequence[str], rows: Sequence[Sequence[str]], *, corrected: bool = True
    ) -> tuple[list[Use], list[str]]:
        """With the notes that explain them."""
        uses = [self._usual(index, heading, headings) for index, heading in enumerate(headings)]
        known = labels(self.directory)
        for index, key in self._corrections.keys(headings).items() if corrected else ():
            # A hire date is in the past for most people, whatever it is chosen as.
            is_as_it_was = (uses[index].key, key) == (HIRE_DATE, "start")
            if key in known and uses[index].key != "password" and not is_as_it_was:
                uses[index] = Use(index, headings[index], key, _CHOSEN, mark=key if key in MARKS else "")
        notes = []
        for at, use in enumerate(uses):
            if use.key == "roles" and use.rank != _CHOSEN and not is_report(headings):
                if self._are_job_titles(_values(rows, at)):
                    uses[at] = replace(use, key="job_title", rank=0, is_last_resort=True)
                    notes.append(f"{quoted(use.heading)} holds job titles, so it grants no role.")
            elif use.key == "department" and use.is_last_resort and not self._may_be_ours(_values(rows, at)):
                uses[at] = replace(use, key=IGNORED)
        uses = _without_needless(uses)
        return uses, [*notes, *_rivalries(uses, known)]

    def _usual(self, index: int, heading: str, all_: Sequence[str]) -> Use:
        meaning = self._headings.meaning(heading) or Meaning(IGNORED)
        # Moodle's course1 is a course of its own, and role1 and group1 belong to that.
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
        """One unknown role among known or empty ones is a mistake, and stays an error on its row."""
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
        if isinstance(self.directory, OfflineDirectory):
            return not vocabulary.words("jobs").isdisjoint(plain(value).split())
        roles = [fold(role.name) for role in self.directory.roles]
        return not any(
            self.directory.roles.fits(name)
            or process.extractOne(name, roles, scorer=fuzz.ratio, score_cutoff=85)
            for name in (value, *map(str.strip, re.split(r"[,;|+]", value)))
        )

    def _may_be_ours(self, cells: list[str]) -> bool:
        """Another system's units need not be iSpring's departments, and then the default is the better."""
        names = {cell for cell in cells if cell.strip("/")}
        return not self._has_department or 2 * sum(
            bool(self.directory.departments.fits(n)) for n in names
        ) > len(names)


def is_report(headings: Sequence[str]) -> bool:
    return all(each in headings for each in ("Outcome", "Details", "Roles"))


def _values(rows: Sequence[Sequence[str]], index: int) -> list[str]:
    cells = (tidy(row[index]) if index < len(row) else "" for row in rows)
    return ["" if is_placeholder(cell, "") else cell for cell in cells]


def _without_needless(uses: list[Use]) -> list[Use]:
    taken = {use.field for use in uses if not use.is_last_resort}
    return [replace(use, key=IGNORED) if use.is_last_resort and use.field in taken else use for use in uses]


def _rivalries(uses: list[Use], known: dict[str, str]) -> list[str]:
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
