"""Works out which field one heading names, from the account's own labels and from `vocabulary.toml`."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache

from bot.domain.directory import Directory, field_key
from bot.roster import leavers, vocabulary
from bot.roster.layout import HIRE_DATE, PLAN
from bot.roster.vocabulary import plain
from bot.text.names import Order

# The fields that give an account access.
_GRANTED = ("roles", "groups", "managed_departments")
# The fields that take several values, and so may fill several columns.
LISTS = (*_GRANTED, "courses")
# A "mark" is a column of an HR export that says when someone joins or whether they have left.
# It is not sent to iSpring as a field.
MARKS = ("status", "gone", "end_date", HIRE_DATE)
# A heading that is just "Name", which may be the whole name or one half.
BARE_NAME = "bare_name"
_FIRST, _LAST = "first_name", "last_name"
# The fields where it would do most harm to take somebody else's value, as from "Email (manager)".
_PERSONAL = ("email", "phone", "login", _FIRST, _LAST, "second_last_name", BARE_NAME, *Order)

# Added to the rank of these kinds of whole name, so that none ties with "Full name" and its synonyms.
_RANK_PENALTIES: dict[str, float] = {Order.TWO_SURNAMES: 0.1, Order.SURNAME_FIRST: 0.2, BARE_NAME: 1.3}
_BRACKETS = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
# Text in brackets that gives an example: it starts with "e.g." or the like, or has an address or a phone.
_EXAMPLE = re.compile(r"(?i)^\W*(e\.?g\b|for example|like |z\.? ?b\b)|@|\+\d")
# A name in camelCase, such as givenName.
_ATTRIBUTE = re.compile(r"[a-z]+([A-Z][a-z]+)*")


@dataclass(frozen=True, slots=True)
class Meaning:
    """The field that a heading names, and how good a name for it the heading is."""

    key: str
    # Of several columns for one field, the lowest rank is taken.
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
    """Looks up headings for one iSpring account, whose profile fields add to the usual ones."""

    def __init__(self, directory: Directory) -> None:
        self._own = _Index(
            (plain(name), Meaning(field_key(field.name), rank=-1))
            for field in directory.fields.values()
            for name in (field.name, field.label)
        )
        self._known: dict[str, Meaning | None] = {}

    def meaning(self, heading: str) -> Meaning | None:
        if heading not in self._known:
            self._known[heading] = _read(heading, self._look_up)
        return self._known[heading]

    def mark(self, heading: str) -> str:
        """Return which of `MARKS` the heading names, or "" if none.

        The account's own labels are not asked: a column that fills a profile field called "Status" still
        says who has left.
        """
        usual = _read(heading, _usual)
        if usual and usual.key == "start":
            return HIRE_DATE
        return usual.key if usual and usual.key in MARKS else ""

    def _look_up(self, name: str) -> Meaning | None:
        usual, own = _usual(name), self._own.get(name)
        # The account's own labels beat our synonyms, except those for roles, groups and departments.
        is_granted = usual and usual.key in (*_GRANTED, "department") and not usual.is_last_resort
        return usual if not own or is_granted or (usual and usual.key == own.key) else own


def plan_headings(directory: Directory) -> dict[str, str]:
    """Return, by key, the headings to write above courses and dates.

    Each is chosen so that it is not read back as a profile field of the same name.
    """
    headings = Headings(directory)

    def heading(key: str) -> str:
        names = (name.capitalize() for name in vocabulary.table("headings")[key])
        return next((name for name in names if (it := headings.meaning(name)) and it.key == key), PLAN[key])

    return {key: heading(key) for key in PLAN}


def _read(heading: str, look_up: Callable[[str], Meaning | None]) -> Meaning | None:
    """Look a heading up whole, and then without its brackets unless they may be about somebody else."""
    heading = re.sub(r"^(?:user|profile|person)\.(?=\w)", "", heading[:300])
    if (found := look_up(_spaced(heading))) or not (remarks := _BRACKETS.findall(heading)):
        return found
    if not (found := look_up(_spaced(_BRACKETS.sub(" ", heading)))) or found.key == "password":
        return found
    words = {word for remark in remarks for word in _spaced("".join(remark)).split()}
    is_contact = found.key in ("email", "phone")
    if words & vocabulary.words("others") or (is_contact and words & vocabulary.words("other_owners")):
        return None
    if all(_is_remark(*remark) for remark in remarks):
        return found
    return None if found.key in _PERSONAL else replace(found, rank=found.rank + 0.5)


def _spaced(heading: str) -> str:
    """Return the heading as plain words, with camelCase split."""
    return plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", heading))


def _is_remark(round_: str, square: str) -> bool:
    """Return whether the text in round or square brackets only says how to fill the column."""
    # Microsoft Entra adds its attribute's name to each heading, as in "First name [givenName]".
    if _EXAMPLE.search(round_ + square) or (_ATTRIBUTE.fullmatch(square) and _is_attribute(square)):
        return True
    known = (vocabulary.words(kind) for kind in ("remark", "own", "at_work", "filler"))
    unknown = set(plain(round_ + square).split()).difference(*known)
    return all(word.isdecimal() for word in unknown)


def _is_attribute(name: str) -> bool:
    return name == "passwordProfile" or _usual(_spaced(name)) is not None


def _usual(name: str) -> Meaning | None:
    """Return what a heading means in any account, whatever its profile fields."""
    return _listed(name) or _as_a_mark(name) or _as_two_halves(name) or _as_a_password(name)


def _listed(name: str) -> Meaning | None:
    """Find a heading in the vocabulary, also with a number ("Group 2") or a qualifier ("Work phone")."""
    index = _usual_index()
    if found := index.get(name):
        return found
    if (numbered := index.get(name.rstrip("0123456789 "))) and numbered.key in LISTS:
        return numbered
    words = _words(name)
    for spare in (vocabulary.words("own"), vocabulary.words("own") | vocabulary.words("at_work")):
        rest = " ".join(word for word in name.split() if word not in spare)
        # A qualifier can change the meaning: an "Employee group" is no iSpring group, and below, a "Business
        # name" is no person's name.
        if not (found := index.get(rest)) or found.key in (*LISTS, "password"):
            continue
        is_at_work = not words.isdisjoint(vocabulary.words("at_work"))
        if is_at_work and found.key not in ("email", "phone", "job_title", "country", "status"):
            return None
        # "Work email" beats "Email". Any other heading with a qualifier is a little worse than the plain one.
        return replace(found, rank=-0.5 if is_at_work and found.key == "email" else found.rank + 0.5)
    return None


def _as_a_mark(name: str) -> Meaning | None:
    """Recognise a heading about employment: "Payroll status", "Account enabled" or "Deactivated on"."""
    spare = (vocabulary.words(kind) for kind in ("own", "at_work", "about_employment"))
    words = _words(name).difference(*spare)
    if (found := _usual_index().get(" ".join(sorted(words)))) and found.key in MARKS:
        return found
    undated = words - vocabulary.words("when")
    active = words & vocabulary.words("active", of="statuses")
    rest = undated - active - {"status"}
    if not all(map(leavers.is_word_for_gone, rest)):
        return None
    # "Account enabled" is a status. With a word for a date, as in "Active since", it is no mark at all.
    if active:
        return Meaning("status") if undated == words else None
    if not rest:
        return None
    return Meaning("gone" if undated == words else "end_date")


def _as_two_halves(name: str) -> Meaning | None:
    """Recognise a whole name headed by both halves, such as "Nom Prénom", which also gives their order."""
    words = [word for word in name.split() if word not in vocabulary.words("conjunctions")]
    for cut in range(1, min(len(words), 4)):
        left, right = (_listed(" ".join(half)) for half in (words[:cut], words[cut:]))
        if not (left and right and {left.key, right.key} <= {_FIRST, _LAST, BARE_NAME}):
            continue
        if left.key == right.key:
            return left
        order = Order.SURNAME_FIRST if left.key == _LAST or right.key == _FIRST else Order.USUAL
        return Meaning(order, rank=0.3)
    return None


def _as_a_password(name: str) -> Meaning | None:
    """Recognise any heading with a word for password, so that its values are never shown as an example."""
    text = " ".join(word for word in name.split() if word not in vocabulary.words("filler"))
    is_one = any(f" {each} " in f" {text} " for each in vocabulary.words("password", of="headings"))
    return Meaning("password") if is_one else None


@cache
def _usual_index() -> _Index:
    entries = [
        (name, Meaning(key, rank + _RANK_PENALTIES.get(key, 0), is_last_resort=table == "last_resorts"))
        for table in ("headings", "last_resorts")
        for key, names in vocabulary.table(table).items()
        for rank, name in enumerate(names)
    ]
    return _Index(
        [
            *entries,
            *((name, Meaning(BARE_NAME, _RANK_PENALTIES[BARE_NAME])) for name in vocabulary.words(BARE_NAME)),
        ]
    )


def _words(name: str) -> frozenset[str]:
    return frozenset(re.sub(r"\be mail", "email", name).split()) - vocabulary.words("filler")
