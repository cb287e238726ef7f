"""Turns one row of a sheet into text for each field, and notes what is wrong with its cells."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from bot.domain.directory import Directory
from bot.roster import cells as cell_text
from bot.roster import days, leavers, vocabulary
from bot.roster.columns import Use, is_report
from bot.roster.headings import LISTS, MARKS
from bot.roster.layout import HIRE_DATE, IGNORED, PLAN
from bot.roster.table import Unknowable
from bot.roster.vocabulary import plain
from bot.text import contacts, names
from bot.text.names import Order
from bot.text.normalise import fold, quoted, tidy

STRAY = "A value stands in a column with no heading. Look for a stray separator."


@dataclass(slots=True)
class Record:
    """One person's row: the text for each field, not yet checked against iSpring."""

    row: int
    # The texts for each key. The department, or a list such as the groups, may come from several columns.
    cells: dict[str, list[str]] = field(default_factory=dict)
    problems: dict[str, str] = field(default_factory=dict)
    # A report in a channel has references in place of private values. By key: the request and row meant.
    withheld: dict[str, tuple[str, int]] = field(default_factory=dict)
    # The headings of the columns that gave its courses and dates, by key, for use in messages.
    headings: dict[str, str] = field(default_factory=dict)
    # Whether the row says that the person has left, and whether it has a value under no heading. In both
    # cases `problems` has an entry under the key "status".
    is_gone: bool = False
    has_stray_value: bool = False

    def text(self, key: str) -> str:
        return self.cells[key][0] if key in self.cells else ""

    def mark_unclear(self, key: str, problem: str) -> None:
        """Note a problem, and put "(type this again)" in the cell.

        Use it where the cell's own text looks fine, as when two columns disagree. If the report kept that
        text, uploading the report again would pass the row although nobody had mended it.
        """
        self.problems[key], self.cells[key] = problem, [cell_text.UNCLEAR]


class RecordReader:
    """Reads the rows of one sheet, and gathers what the preview's notes say about them all."""

    def __init__(self, uses: Sequence[Use], directory: Directory, today: dt.date) -> None:
        self._headings, self._directory, self._today = [use.heading for use in uses], directory, today
        read = (use for use in uses if use.key not in (IGNORED, "password", *MARKS))
        self._field_uses = sorted(read, key=lambda use: use.rank)
        self._marks = [use for use in uses if use.mark not in ("", HIRE_DATE)]
        self._hire_dates = sorted((use for use in uses if use.mark == HIRE_DATE), key=lambda use: use.rank)
        self._leaving_dates = [use for use in self._marks if use.mark != "status"]
        self._is_report = is_report(self._headings)
        self._keys = {use.key for use in uses}
        self._nameless = [use.index for use in uses if not use.heading and use.key == IGNORED]
        self._catalogues = {
            "department": directory.departments,
            "groups": directory.groups,
            **{each.key: directory.choices[each.name] for each in directory.all_fields if each.choices},
        }
        # Each distinct cell is examined once: a small workbook can repeat one long text a million times.
        # `typed` keeps an Unknowable apart from the plain string that it equals.
        self._why_unknowable = lru_cache(maxsize=4096, typed=True)(cell_text.why_unknowable)
        self._cached_text_in = lru_cache(maxsize=4096)(self._text_in)
        self.unknown_statuses: Counter[str] = Counter()
        # Examples of how whole names were split, as (whole, first, last). There is one for each shape of
        # name, which is whether it has a comma, and its number of words.
        self.splits: dict[tuple[bool, int], tuple[str, str, str]] = {}
        self.logins_as_emails = 0
        # By heading, the hire and leaving dates in which no day was found.
        self.passed_over: dict[str, dict[str, None]] = {}

    def read(self, number: int, cells: Sequence[str]) -> Record:
        record, taken = Record(number), dict[str, Use]()
        for use in self._field_uses:
            if text := self._text(cells, use):
                self._take(record, use, taken.setdefault(use.field, use), cells[use.index], text)
        self._complete_names(record, taken.get(Order.USUAL))
        self._complete_email(record)
        self._check_not_gone(record, cells)
        self._complete_day(record, "start", self._days(cells, self._hire_dates, days.start))
        leaving = self._days(cells, self._leaving_dates, days.end)
        # Of several leaving dates, one with a problem is reported. Otherwise the earliest is taken.
        leaving.sort(key=lambda each: (not each[1].problem, each[1].text))
        self._complete_day(record, "end", leaving)
        record.has_stray_value = self._has_a_stray_value(cells)
        if record.has_stray_value and "status" not in record.problems:
            record.mark_unclear("status", STRAY)
        return record

    def _text(self, cells: Sequence[str], use: Use) -> str:
        if use.index >= len(cells) or not cells[use.index]:
            return ""
        return self._cached_text_in(cells[use.index], use.key, use.is_last_resort)

    def _text_in(self, cell: str, key: str, is_last_resort: bool) -> str:
        """Return a cell's text, or "" if it only stands for "nothing" in a column of this key."""
        text = cell_text.unescaped(cell)
        if cell_text.is_placeholder(tidied := tidy(text), key):
            catalogue = self._catalogues.get(key)
            return text if catalogue and catalogue.fits(tidied) else ""
        is_salutation = key == "job_title" and plain(text) in vocabulary.words("salutations")
        is_never = key == "end" and days.is_no_date(tidied)
        is_root = is_last_resort and tidied == "/"
        return "" if not tidied or is_salutation or is_never or is_root else text

    def _take(self, record: Record, use: Use, best: Use, cell: str, text: str) -> None:
        """Put a cell's text in the record. `best` is the best-ranked column with a value for the field."""
        key = use.field
        is_one_value = key not in LISTS and key != "department"
        if is_one_value and use.rank > best.rank:
            return
        if key in PLAN:
            record.headings.setdefault(key, use.heading or PLAN[key])
        if found := cell_text.WITHHELD.fullmatch(text):
            record.withheld[key] = (found[1], int(found[2]))
        elif why := self._why_unknowable(cell, text, key):
            record.cells.setdefault(key, []).append(text)
            record.problems[key] = f"The {_noun(use)} cell {why}."
            if isinstance(cell, Unknowable):
                record.cells[key] = [cell_text.UNCLEAR]
        elif is_one_value and use is not best and tidy(record.text(key)) != tidy(text):
            record.mark_unclear(key, f"Two columns give a different {_noun(use)}. Keep one.")
        else:
            record.cells.setdefault(key, []).append(text)

    def _complete_names(self, record: Record, use: Use | None) -> None:
        """Fill the first and last name from a second surname, and from `use`, the column of whole names."""
        first, whole = tidy(record.text("first_name")), tidy(record.text(Order.USUAL))
        last = tidy(f"{record.text('last_name')} {record.text('second_last_name')}")
        if record.problems.keys() & {"last_name", "second_last_name"} and record.text("second_last_name"):
            last = cell_text.UNCLEAR
        halves = self._keys & {"first_name", "last_name"}
        # Some lists call someone with no name by their login or address.
        is_no_name = "@" in whole or (self._is_report and whole == tidy(record.text("login")))
        if not use or is_no_name or (first and last) or ((first or last) and len(halves) == 2):
            record.problems.pop(Order.USUAL, None)
        elif Order.USUAL in record.problems:
            first, last = (first, whole) if first else (whole, last)
        elif use.is_bare and len(halves) == 1:
            first, last = _with_the_other_half(first, last, whole, "first_name" in halves)
        else:
            first, last = names.completed(first, last, whole, Order(use.key))
            self.splits.setdefault(("," in whole, len(whole.split())), (whole, first, last))
        for key in ("second_last_name", Order.USUAL):
            record.cells.pop(key, None)
        record.cells |= {key: [text] for key, text in (("first_name", first), ("last_name", last)) if text}
        # Workday writes "Ben Ross (Terminated)".
        remark = re.search(r"[(\[]([^()\[\]]+)[)\]]$", whole)
        if remark and leavers.is_word_for_gone(plain(remark[1])):
            self._examine(record, "status", "", remark[1])

    def _complete_email(self, record: Record) -> None:
        """Use a login that is an address as the e-mail too, if the sheet has no e-mail column."""
        if "email" in self._keys:
            return
        login = tidy(record.text("login"))
        # A guest's login in Microsoft Entra has #EXT# in it. It looks like an address, but reaches nobody.
        if "@" not in login or "#ext#" in fold(login):
            return
        try:
            contacts.email(login)
        except contacts.Unusable:
            return
        record.cells["email"] = [login]
        self.logins_as_emails += 1

    def _mark_text(self, cells: Sequence[str], use: Use) -> str:
        """Return the text of a status or date cell, or "" if it is a reference to a private value.

        A report in a channel has such a reference where the column is a profile field too.
        """
        text = tidy(self._text(cells, use))
        return "" if use.key not in MARKS and cell_text.WITHHELD.fullmatch(text) else text

    def _days(
        self, cells: Sequence[str], uses: list[Use], read: Callable[[str, dt.date], days.Day]
    ) -> list[tuple[Use, days.Day]]:
        """Return the days that these columns ask for, each with its column, and note cells that name none."""
        found = []
        for use in uses:
            if text := self._mark_text(cells, use):
                day = read(text, self._today)
                found.append((use, day))
                if day.is_passed_over:
                    self.passed_over.setdefault(use.heading, {})[text] = None
        return [(use, day) for use, day in found if day.text]

    def _complete_day(self, record: Record, key: str, found: list[tuple[Use, days.Day]]) -> None:
        """Set the start or end from the first of an export's dates, unless a Start or End cell gave it."""
        if found and key not in record.headings:
            use, day = found[0]
            record.cells[key], record.headings[key] = [day.text], use.heading or PLAN[key]
            if day.problem:
                record.problems[key] = f"{record.headings[key]}: {day.problem}"

    def _check_not_gone(self, record: Record, cells: Sequence[str]) -> None:
        """Note a problem if a status, flag or leaving date says that the person has gone."""
        for use in self._marks:
            if not (text := self._mark_text(cells, use)):
                continue
            if why := cell_text.why_unknowable(cells[use.index], text, use.mark):
                record.mark_unclear("status", f"The {quoted(use.heading)} cell {why}.")
            else:
                self._examine(record, use.mark, use.heading, text)

    def _examine(self, record: Record, mark: str, heading: str, text: str) -> None:
        finding = leavers.examine(mark, heading, text, self._today)
        if finding.is_unknown_status:
            self.unknown_statuses[text] += 1
        if finding.why_gone:
            record.is_gone = True
            earlier = record.problems.get("status", "")
            record.problems["status"] = "\n".join(filter(None, (earlier, finding.why_gone)))
            record.cells.setdefault("status", [text if mark == "status" else f"Inactive ({heading}: {text})"])

    def _has_a_stray_value(self, cells: Sequence[str]) -> bool:
        strays = [cells[index] for index in self._nameless if index < len(cells)]
        strays = [cell for cell in (*strays, *cells[len(self._headings) :]) if tidy(cell)]
        # Exports often number their rows in a first column with no heading.
        return any(self._headings[0] or not cell.isdecimal() for cell in strays)


def _with_the_other_half(first: str, last: str, other: str, has_first: bool) -> tuple[str, str]:
    """Return the first and last name where a "Name" column stands beside a column for one of them.

    `other` is the "Name" cell. It is the whole name if it contains the given half, and else the other half.
    """
    completed = names.completed(first, last, other) if first or last else ("", "")
    if all(completed):
        return completed
    return (first, tidy(other)) if has_first else (tidy(other), last)


def _noun(use: Use) -> str:
    """Return what a message calls this column: its heading, or the name of a standard field."""
    is_by_heading = use.key.startswith("field:") or use.key in PLAN
    return quoted(use.heading) if is_by_heading else use.field.replace("_", " ")
