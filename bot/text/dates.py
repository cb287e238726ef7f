"""Reading a date, as typed or as exported. Which number is the day is never guessed."""

import re
from contextlib import suppress
from datetime import date, timedelta
from functools import lru_cache

from bot.text.normalise import fold, quoted, searchable

EXAMPLE = "2024-12-31"
_ADVICE = f"Write it as year-month-day, like {EXAMPLE}."
_YEARS = range(1900, 2101)
# The names of each month. Any may be cut short, down to three letters.
_MONTHS = (
    "january januar jänner janvier enero janeiro gennaio январь января",
    "february februar février febrero fevereiro febbraio февраль февраля",
    "march märz maerz mrz mars marzo março марта",
    "april avril abril aprile апрель апреля",
    "may mai mayo maio maggio май мая",
    "june juni juin junio junho giugno июнь июня",
    "july juli juillet julio julho luglio июль июля",
    "august août agosto августа",
    "september septembre septiembre setiembre setembro settembre сентябрь сентября",
    "october oktober octobre octubre outubro ottobre октябрь октября",
    "november novembre noviembre novembro ноябрь ноября",
    "december dezember décembre diciembre dezembro dicembre декабрь декабря",
)
# The time of day that a spreadsheet adds to a date, such as " 09:30" or "t09:30:00.000".
_TIME = re.compile(r"[ t]\d\d?:\d\d(:\d\d(\.\d+)?)?$")
# Dates exported as a count: Excel counts days, Unix seconds or milliseconds, and Active Directory tenths
# of a microsecond. Each entry has the range of such counts, the units in a day, and the day of count 0.
_COUNTS = (
    # Six digits are left out: 310320 is more likely 31 March 2020 than a day some centuries away.
    (2e4, 1e5, 1, date(1899, 12, 30)),
    (1e6, 3e6, 1, date(1899, 12, 30)),
    (1e8, 1e11, 86400, date(1970, 1, 1)),
    (1e11, 1e14, 864e5, date(1970, 1, 1)),
    (1e16, 1e19, 864e9, date(1601, 1, 1)),
)


def read_date(text: str) -> date:
    """Return the date in a text that holds one date with a four-digit year, and at most a time besides.

    Raises ValueError with a sentence for the user.
    """
    bare = re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", _TIME.sub("", fold(text)))
    days = {day for day in _days(re.split(r"[-/., ]+", bare)) if day.year in _YEARS}
    if len(days) > 1:
        raise ValueError(two_ways(text, days))
    if not days:
        raise ValueError(unreadable(text))
    return days.pop()


def two_ways(text: str, days: set[date]) -> str:
    """Return the message for a date that can be read as two different days."""
    return f"{quoted(text)} may mean {min(days)} or {max(days)}. Write one of those."


def unreadable(text: str) -> str:
    """Return the message for a text that is no date."""
    return f"{quoted(text)} is not a date that the bot can read. {_ADVICE}"


def exported_days(text: str) -> set[date]:
    """Return each day that a program's export may mean by this text: none, one or several.

    Unlike `read_date`, this takes counts such as Unix time, two-digit years, weekdays and time zones.
    """
    text = fold(text)
    # A plain number is a count, unless it reads as a date without separators, like 20241231 or 99991231.
    if re.fullmatch(r"\d+(\.\d+)?", text) and not re.fullmatch(r"(19|20)\d{6}|9999\d{4}", text):
        return _counted_day(float(text))
    # The year first: 2024-12-31 or 20241231.
    if found := re.match(r"(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?!\d)", text):
        return _days(list(found.groups()))
    # The year last: 31.12.2024 or 12/31/24.
    if found := re.match(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)", text):
        first, separator, second, year = found.groups()
        # No country's programs write dots with the month first.
        return _days(
            [_with_century(year), second, first] if separator == "." else [first, second, _with_century(year)]
        )
    # The month by name: "Tue, 31 Dec 2024 09:30". Numbers beside a colon belong to the time.
    months = [word for word in re.findall(r"[^\W\d]+", text) if _months(word)]
    numbers = re.findall(r"(?<![\d:])\d+(?![\d:])", text)[:2]
    if not months or len(numbers) < 2:
        return set()
    day, year = sorted(numbers, key=len)
    # Take the last word that fits a month, because a weekday such as the French "mar." comes first.
    return _days([_with_century(year), months[-1], day])


def _days(parts: list[str]) -> set[date]:
    """Return the real days that three parts can mean: year first, or year last and the rest either way."""
    match parts:
        case [year, month, day] if len(year) == 4 and year.isdecimal():
            readings = [(month, day)]
        case [first, second, year] if len(year) == 4:
            readings = [(first, second), (second, first)]
        case _:
            return set()
    days = set()
    for month, day in readings:
        for number in _months(month):
            with suppress(ValueError, OverflowError):
                days.add(date(int(year), number, int(day)))
    return days


@lru_cache(maxsize=256)
def _months(word: str) -> tuple[int, ...]:
    """Return the numbers of the months that a number, a name or the start of a name can mean.

    It is cached because it searches every name, which would add seconds to a long export.
    """
    if word.isdecimal() and len(word) < 3:
        return (int(word),)
    start = f" {searchable(word)}"
    return tuple(
        at for at, names in enumerate(_MONTHS, 1) if len(word) > 2 and start in f" {searchable(names)}"
    )


def _with_century(year: str) -> str:
    if len(year) > 2:
        return year
    century = 2000 if int(year) < 80 else 1900
    return str(century + int(year))


def _counted_day(number: float) -> set[date]:
    """Return the day that a count in `_COUNTS` means, if any. It is capped, since dates end in 9999."""
    return {
        first + timedelta(min(number // per_day, 2_900_000))
        for least, most, per_day, first in _COUNTS
        if least <= number < most
    }
