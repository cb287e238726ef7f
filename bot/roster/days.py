"""What an export's hire date or leaving date means for the account's start and end."""

import datetime as dt
import re
from dataclasses import dataclass
from functools import lru_cache

from bot.roster import vocabulary
from bot.roster.vocabulary import plain
from bot.text import dates

# For "no date" systems write the first day that they know, or the last: 2079-06-06, 2099-12-31, 9999-12-31.
_FIRST_REAL, _LAST_REAL = dt.date(1970, 1, 3), dt.date(2078, 12, 31)


@dataclass(frozen=True, slots=True)
class Day:
    """With nothing set, the cell asks for nothing."""

    # As year-month-day, or with a problem as it was given.
    text: str = ""
    problem: str = ""
    is_passed_over: bool = False


def is_no_date(text: str) -> bool:
    if re.fullmatch(r"[0 :/.-]+", text) or plain(text) in vocabulary.words("never", of="statuses"):
        return True
    days = dates.exported_days(text)
    return bool(days) and not any(_FIRST_REAL <= day <= _LAST_REAL for day in days)


def has_passed(text: str, today: dt.date) -> set[bool]:
    """An answer for each way to read it. Where no day can be read, another year than this one tells."""
    if days := dates.exported_days(text):
        return {day < today for day in days}
    year = re.search(r"\b(19|20)\d\d\b", text)
    return {int(year[0]) < today.year} if year and int(year[0]) != today.year else set()


@lru_cache(maxsize=4096)
def start(hired: str, today: dt.date) -> Day:
    days = dates.exported_days(hired)
    if is_no_date(hired) or has_passed(hired, today) == {True} or (days and max(days) <= today):
        return Day()
    if days:
        return _one_of(days, hired)
    # Words such as ASAP name no day. Digits were meant to, and it may be one to come.
    return Day(hired, dates.unreadable(hired)) if re.search(r"\d", hired) else Day(is_passed_over=True)


@lru_cache(maxsize=4096)
def end(leaving: str, today: dt.date) -> Day:
    """Whether the person has gone already is for `leavers` to say."""
    if is_no_date(leaving) or has_passed(leaving, today) != {False}:
        return Day()
    days = dates.exported_days(leaving)
    return _one_of(days, leaving) if days else Day(is_passed_over=True)


def _one_of(days: set[dt.date], text: str) -> Day:
    return Day(text, dates.two_ways(text, days)) if len(days) > 1 else Day(str(min(days)))
