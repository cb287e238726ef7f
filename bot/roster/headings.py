"""What one heading means."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

from bot.domain.directory import Directory, field_key
from bot.domain.names import Order
from bot.roster import vocabulary
from bot.roster.vocabulary import plain

LISTS = ("roles", "groups", "managed_departments")
# These say whether the person is still there, and are not sent.
MARKS = ("status", "gone", "end_date")
BARE_NAME = "bare_name"

# These compete with "Full name" and the like, and must tie with none of them.
_HANDICAPS: dict[str, float] = {Order.TWO_SURNAMES: 0.1, Order.SURNAME_FIRST: 0.2, BARE_NAME: 1.3}
_BRACKETS = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
_EXAMPLE = re.compile(r"(?i)^\W*(e\.?g\b|for example|like |z\.? ?b\b)|@|\+\d")
_ATTRIBUTE = re.compile(r"[a-z]+([A-Z][a-z]+)*")


@dataclass(frozen=True, slots=True)
class Meaning:
    key: str
    # The lower, the better it is among the columns of its key.
    rank: float = 0
    is_last_resort: bool = False


class _Index:
    """Finds a heading by its letters, or else by its words in any order."""

    def __init__(self, entries: Iterable[tuple[str, Meaning]]) -> None:
        self._by_letters: dict[str, Meaning] = {}
        self._by_words: dict[frozenset[str], Meaning] = {}
        for name, meaning in entries:
            self._by_letters.setdefault(name.replace(" ", ""), meaning)
            self._by_words.setdefault(_words(name), meaning)

    def get(self, name: str) -> Meaning | None:
        if not (words := _words(name)):
            return None
        return self._by_letters.get(name.replace(" ", "")) or self._by_words.get(words)


class Headings:
    def __init__(self, directory: Directory) -> None:
        self._own = _Index(
            (plain(name), Meaning(field_key(field.name), rank=-1))
            for field in directory.fields.values()
            for name in (field.name, field.label)
        )
        self._known: dict[str, Meaning | None] = {}

    def meaning(self, heading: str) -> Meaning | None:
        if heading not in self._known:
            self._known[heading] = next(filter(None, map(self._look_up, _readings(heading[:300]))), None)
        return self._known[heading]

    def mark(self, heading: str) -> str:
        """A profile field may have the same label, and the column still says who has gone."""
        usual = next(filter(None, map(_usual, _readings(heading[:300]))), None)
        return usual.key if usual and usual.key in MARKS else ""

    def _look_up(self, name: str) -> Meaning | None:
        usual, own = _usual(name), self._own.get(name)
        # The account's own labels beat our synonyms, but not the names of what is granted.
        is_granted = usual and usual.key in (*LISTS, "department") and not usual.is_last_resort
        return usual if not own or is_granted or (usual and usual.key == own.key) else own


def _readings(heading: str) -> list[str]:
    """With the words in its brackets, and without them if they are only a remark."""
    heading = re.sub(r"^(?:user|profile|person)\.(?=\w)", "", heading)
    if all(_is_remark(*found) for found in _BRACKETS.findall(heading)):
        return [_spaced(heading), _spaced(_BRACKETS.sub(" ", heading))]
    return [_spaced(heading)]


def _spaced(heading: str) -> str:
    return plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", heading))


def _is_remark(round_: str, square: str) -> bool:
    # Entra repeats each heading as the name of its attribute.
    if _EXAMPLE.search(round_ + square) or (_ATTRIBUTE.fullmatch(square) and _is_attribute(square)):
        return True
    known = (vocabulary.words(kind) for kind in ("remark", "own", "at_work", "filler"))
    unknown = set(plain(round_ + square).split()).difference(*known)
    return all(word.isdecimal() for word in unknown)


def _is_attribute(name: str) -> bool:
    return name == "passwordProfile" or _usual(_spaced(name)) is not None


def _usual(name: str) -> Meaning | None:
    index = _usual_index()
    if found := index.get(name):
        return found
    if (numbered := index.get(name.rstrip("0123456789 "))) and numbered.key in LISTS:
        return numbered
    words = _words(name)
    for spare in (vocabulary.words("own"), vocabulary.words("own") | vocabulary.words("at_work")):
        rest = " ".join(word for word in name.split() if word not in spare)
        # An "Employee group" or a "Business name" is something else.
        if not (found := index.get(rest)) or found.key in (*LISTS, "password"):
            continue
        is_at_work = not words.isdisjoint(vocabulary.words("at_work"))
        if is_at_work and found.key not in ("email", "phone", "job_title", "country", "status"):
            return None
        # Of addresses the one at work is the better. Any other qualified heading is a little worse.
        return replace(found, rank=-0.5 if is_at_work and found.key == "email" else found.rank + 0.5)
    return None


@cache
def _usual_index() -> _Index:
    entries = [
        (name, Meaning(key, rank + _HANDICAPS.get(key, 0), is_last_resort=table == "last_resorts"))
        for table in ("headings", "last_resorts")
        for key, names in vocabulary.table(table).items()
        for rank, name in enumerate(names)
    ]
    return _Index(
        [
            *entries,
            *((name, Meaning(BARE_NAME, _HANDICAPS[BARE_NAME])) for name in vocabulary.words(BARE_NAME)),
        ]
    )


def _words(name: str) -> frozenset[str]:
    return frozenset(re.sub(r"\be mail", "email", name).split()) - vocabulary.words("filler")
