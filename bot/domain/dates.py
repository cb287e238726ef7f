"""Reading a typed date. Which number is the day is never guessed."""

import re
from contextlib import suppress
from datetime import date

from bot.domain.text import fold, quoted

EXAMPLE = "2024-12-31"
_ADVICE = f"Write it as year-month-day, like {EXAMPLE}."
_YEARS = range(1900, 2101)
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
# A spreadsheet adds the time of day.
_TIME = re.compile(r"[ t]\d\d?:\d\d(:\d\d(\.\d+)?)?$")


def read_date(text: str) -> date:
    """Raises ValueError with a sentence for whoever typed it."""
    days = set()
    for year, month, day in _readings(text):
        with suppress(ValueError, OverflowError):
            if len(year) == 4 and int(year) in _YEARS:
                days.add(date(int(year), _month(month), int(day)))
    if len(days) > 1:
        first, second = sorted(days)
        raise ValueError(f"{quoted(text)} may mean {first} or {second}. Write one of those.")
    if not days:
        raise ValueError(f"{quoted(text)} is not a date that the bot can read. {_ADVICE}")
    return days.pop()


def _readings(text: str) -> list[tuple[str, str, str]]:
    """Each year, month and day that the text may stand for."""
    bare = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", _TIME.sub("", fold(text)))
    match re.split(r"[-/., ]+", bare):
        case [year, month, day] if len(year) == 4 and year.isdecimal():
            return [(year, month, day)]
        case [first, second, year]:
            return [(year, first, second), (year, second, first)]
    return []


def _month(word: str) -> int:
    named = (number for number, name in enumerate(_MONTHS, 1) if len(word) > 2 and name.startswith(word))
    return next(named, None) or int(word)
