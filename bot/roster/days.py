"""What an export's hire date or leaving date means for the account's start and end."""

import datetime as dt
import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from bot.roster import vocabulary
from bot.roster.vocabulary import plain
from bot.text import dates

# To say "no date", systems write the first or last day that they can store: 1970-01-01, 2079-06-06, ...
_FIRST_REAL, _LAST_REAL = dt.date(1970, 1, 3), dt.date(2078, 12, 31)


@dataclass(frozen=True, slots=True)
class Day:
    """The start or end that a cell asks for. `Day()` means that it asks for none."""

    # The day as year-month-day or, if there is a problem, the cell's own text.
    text: str = ""
    problem: str = ""
    # No day could be found in the cell, as in "ASAP". That gets a note in the preview, and is no error.
    is_passed_over: bool = False


class When(Enum):
    """Where a cell's date lies, seen from today."""

    PAST = auto()
    TODAY_OR_LATER = auto()
    # It depends on which number is the month, as with 03/04/2027.
    EITHER = auto()
    UNKNOWN = auto()


def is_no_date(text: str) -> bool:
    """Return whether the text is a way of saying "no date", such as 00/00/0000, "never" or 9999-12-31."""
    if re.fullmatch(r"[0 :/.-]+", text) or plain(text) in vocabulary.words("never", of="statuses"):
        return True
    days = dates.exported_days(text)
    return bool(days) and not any(_FIRST_REAL <= day <= _LAST_REAL for day in days)


def when(text: str, today: dt.date) -> When:
    """Return where the date lies. If no day can be read, a year other than this one decides."""
    if days := dates.exported_days(text):
        if max(days) < today:
            return When.PAST
        return When.EITHER if min(days) < today else When.TODAY_OR_LATER
    year = re.search(r"\b(19|20)\d\d\b", text)
    if not year or int(year[0]) == today.year:
        return When.UNKNOWN
    return When.PAST if int(year[0]) < today.year else When.TODAY_OR_LATER


# This and `end` are cached: a long export repeats its dates, and reading each again adds about a second.
@lru_cache(maxsize=4096)
def start(hired: str, today: dt.date) -> Day:
    """Return the start that a hire date asks for. A day up to today asks for none: the account starts now."""
    days = dates.exported_days(hired)
    if is_no_date(hired) or when(hired, today) is When.PAST or (days and max(days) <= today):
        return Day()
    if days:
        return _one_of(days, hired)
    # Words such as ASAP are passed over. Digits were meant as a date, perhaps one to come: that is an error.
    return Day(hired, dates.unreadable(hired)) if re.search(r"\d", hired) else Day(is_passed_over=True)


@lru_cache(maxsize=4096)
def end(leaving: str, today: dt.date) -> Day:
    """Return the end that a leaving date asks for.

    A date that may have passed asks for none. `bot.roster.leavers.examine` makes such a row wrong instead.
    """
    if is_no_date(leaving) or when(leaving, today) is not When.TODAY_OR_LATER:
        return Day()
    days = dates.exported_days(leaving)
    return _one_of(days, leaving) if days else Day(is_passed_over=True)


def _one_of(days: set[dt.date], text: str) -> Day:
    return Day(text, dates.two_ways(text, days)) if len(days) > 1 else Day(str(min(days)))
