"""Splits a person's whole name into a first and a last name."""

import re
from enum import StrEnum
from functools import cache
from typing import TYPE_CHECKING

from bot.text.normalise import fold, tidy

if TYPE_CHECKING:
    from nameparser import Parser

# A longer name is not split: the parser would be slow, and no first and last name may be that long anyway.
_LONGEST = 600
# What is surely a title, or several: "Dr", "Prof. Dr.", or any word with a full stop but "St.".
_TITLES = re.compile(r"(?i)(((?!st\.)\w+\.|dr|mrs?|ms|mx|miss|prof|herr|frau) ?)+")


class Order(StrEnum):
    """The order of the parts of a whole name. Each value is also the key of a spreadsheet column.

    A comma, a Russian patronymic, or a Chinese, Japanese or Korean script shows the order by itself.
    """

    USUAL = "name"
    SURNAME_FIRST = "name_surname_first"
    TWO_SURNAMES = "name_two_surnames"


def split(name: str, order: Order = Order.USUAL) -> tuple[str, str]:
    """Return the first and the last name. Only a title, and what is in brackets or quotes, is left out."""
    if not (name := tidy(name)):
        return "", ""
    if len(name) > _LONGEST:
        return name, ""
    parsed = _parser(order).parse(re.sub(r"\[[^\[\]]*\]", " ", name))
    first = " ".join(filter(None, (parsed.given, parsed.middle)))
    last = " ".join(filter(None, (parsed.family, parsed.suffix)))
    # The parser takes some first names for titles, and "Nee" or "Geb" for the start of a maiden name.
    if parsed.title and not _TITLES.fullmatch(parsed.title):
        first = f"{parsed.title} {first}".strip()
    if parsed.maiden and not (first and last) and "(" not in name:
        first, _, last = name.rpartition(" ")
    return (first, last) if first or last else (name, "")


def completed(first: str, last: str, whole: str, order: Order = Order.USUAL) -> tuple[str, str]:
    """Return the first and last name, with whichever is empty taken from the whole name.

    If one of them is given, the other is what remains of the whole name without it.
    """
    if not (first or last):
        return split(whole, order)
    if (first and last) or (rest := _without(whole, first or last)) is None:
        return first, last
    return first or rest, last or rest


def _without(whole: str, half: str) -> str | None:
    """Return the whole name without this half, or None if the half is not in it."""
    words, given = tidy(whole.replace(",", " ")).split(), fold(half).split()
    for start in range(len(words)):
        if list(map(fold, words[start : start + len(given)])) == given:
            return " ".join(words[:start] + words[start + len(given) :])
    return None


@cache
def _parser(order: Order) -> "Parser":
    import nameparser  # Imported here, so that a bot that never splits a name does not load it.

    policy = nameparser.Policy(
        name_order=nameparser.FAMILY_FIRST if order is Order.SURNAME_FIRST else nameparser.GIVEN_FIRST,
        two_family_names=order is Order.TWO_SURNAMES,
        capitals_as_family=order is Order.USUAL,
        patronymic_rules=frozenset({nameparser.PatronymicRule.EAST_SLAVIC} if order is Order.USUAL else ()),
    )
    return nameparser.Parser(policy=policy)
