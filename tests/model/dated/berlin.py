"""Berlin's days, worked out from the law. Neither the bot's calendar nor a zone database is used."""

from datetime import date, timedelta
from functools import cache

from tests.model.ispring import DAY, HOUR

_EPOCH = date(1970, 1, 1)


@cache
def changes(year):
    """Summer time runs from the last Sunday of March to that of October, each at 01:00 UTC."""
    lasts = (date(year, month, 31) for month in (3, 10))
    return tuple(last - timedelta(last.isoweekday() % 7) for last in lasts)


def day_of(moment):
    first, last = (_utc(day) + HOUR for day in changes((_EPOCH + timedelta(moment // DAY)).year))
    return _EPOCH + timedelta((moment + (2 if first <= moment < last else 1) * HOUR) // DAY)


def morning(day):
    first, last = changes(day.year)
    return _utc(day) + (4 if first <= day < last else 5) * HOUR


def end_of(day):
    first, last = changes(day.year)
    return _utc(day) + (22 if first <= day < last else 23) * HOUR


def _utc(day):
    return (day - _EPOCH).days * DAY
