"""Which of the stored rows are one person's, and by which words that person is known."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bot.domain.change import Change
from bot.domain.erasure import is_stand_in
from bot.domain.errors import SetupError
from bot.domain.mentions import Mentions, words_in
from bot.domain.states import State
from bot.domain.text import fold, listed, printable


@dataclass(frozen=True, slots=True)
class Trace:
    """Whom an item is about. The last three are folded."""

    id: int
    request_id: str
    state: State
    login: str
    email: str
    name: str


@dataclass(frozen=True, slots=True)
class Person:
    traces: tuple[Trace, ...]
    # Their logins and e-mail addresses, folded.
    keys: frozenset[str]
    names: frozenset[str]
    # Other people's logins and names that share a word with theirs.
    lookalikes: frozenset[str]


def identify(key: str, traces: Sequence[Trace], *, name: str = "", actors: Iterable[str] = ()) -> Person:
    """A shared address links two logins only if the names agree: it may have been pasted by mistake."""
    logins = _logins(fold(key), traces)
    trusted = _trusted([each for each in traces if each.login in logins])
    names = {fold(name), *(each.name for each in trusted)} - {""}
    keys = logins | {each.email for each in trusted if "@" in each.email}
    theirs, others = list[Trace](), list[Trace]()
    for each in traces:
        is_linked = bool(keys & {each.login, each.email}) and (not names or each.name in {"", *names})
        # A row is often wrong for a slip in the address. It granted nothing, so a namesake's is no loss.
        is_linked |= each.state is State.WRONG and " " in each.name and each.name in names
        (theirs if is_linked or each.login in logins else others).append(each)
    logins |= {each.login for each in theirs if each.state is not State.WRONG}
    theirs += [each for each in others if each.login in logins]
    others = [each for each in others if each.login not in logins]
    keys -= {each.email for each in others if each.state is State.CREATED}
    keys -= {each.login for each in others if each.state is not State.WRONG}
    names |= {each.name for each in theirs if each.state is not State.WRONG} - {""}
    lookalikes = _lookalikes(keys | logins | names, others, actors)
    return Person(tuple(theirs), frozenset(keys | logins), frozenset(names), lookalikes)


def named_anywhere(person: Person, changes: Iterable[Change]) -> Mentions:
    """What can mean nobody else, wherever it stands."""
    return Mentions(_sure_terms(person, changes), spared=person.lookalikes)


def named_at_home(person: Person, changes: Sequence[Change]) -> Mentions:
    """In their own requests, half a name or any other value of their profile means them too."""
    mailboxes = [key.partition("@")[0] for key in person.keys if not is_stand_in(key)]
    halves = {word for each in (*person.names, *mailboxes) for word in words_in(each) if not word.isdigit()}
    values = {value for each in changes for value in (each.email, *each.fields.values()) if len(value) > 2}
    # A job title may also be the name of a role or a department, and those are part of the decision.
    granted = {words_in(name) for each in changes for name in _granted(each)}
    halves |= {half for name in person.names for half in name.split() if not half.isdigit()}
    loose = {each for each in (*halves, *values, *mailboxes) if len(each) > 1}
    terms = {each for each in loose if words_in(each) not in granted or each in _name_words(person)}
    return Mentions({*terms, *person.keys, *_sure_terms(person, changes)}, spared=person.lookalikes)


def _name_words(person: Person) -> set[str]:
    return {word for name in person.names for word in words_in(name)}


def _granted(change: Change) -> list[str]:
    accesses = (*change.accesses, *change.asks)
    places = (place for each in accesses for place in (*each.groups, *each.departments))
    return [
        *(role.name for each in accesses for role in each.roles),
        *(name for each in places for name in each.name.split(" / ")),
    ]


def _sure_terms(person: Person, changes: Iterable[Change]) -> set[str]:
    # A login such as "ana" or "2024" is also an everyday word.
    keys = {key for key in person.keys if "@" in key or (len(key) > 4 and re.search(r"[\d ._-]", key))}
    names = [name.split() for name in person.names if " " in name]
    turned = [[*name[at:], *name[:at]] for name in names for at in range(len(name))]
    phones = {value for each in changes for value in each.fields.values() if re.fullmatch(r"\+\d{8,}", value)}
    return keys | phones | set(map(" ".join, turned))


def _logins(key: str, traces: Sequence[Trace]) -> set[str]:
    if any(each.login == key for each in traces):
        return {key}
    found = _trusted([each for each in traces if each.email == key])
    logins = {each.login for each in found} - {""}
    if len(logins) > 1 and len({each.name for each in found} - {""}) > 1:
        which = printable(listed(sorted(logins), "or"))
        raise SetupError(f"Several people have that e-mail address. Give the login instead: {which}.")
    return {key, *logins}


def _trusted(traces: list[Trace]) -> list[Trace]:
    """A wrong row's cells may be anybody's."""
    return [each for each in traces if each.state is not State.WRONG] or traces


def _lookalikes(known: set[str], others: list[Trace], actors: Iterable[str]) -> frozenset[str]:
    words = {word for each in known for word in words_in(each.partition("@")[0])}
    # With a space in it, a wrong row's login may be a run of cells that holds the person.
    logins = {each.login for each in others if each.state is not State.WRONG or " " not in each.login}
    names = {*(each.name for each in others), *map(fold, actors)}
    alike = (each for each in logins | names if any(word in each for word in words))
    return frozenset(each for each in alike if len(words_in(each)) > 1)
