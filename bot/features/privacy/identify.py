"""Which of the stored rows are one person's, and by which words that person is known."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bot.domain.changes.alteration import Difference
from bot.domain.changes.union import Change
from bot.domain.errors import SetupError
from bot.domain.states import SUCCEEDED, State
from bot.features.privacy.erasure import is_stand_in
from bot.features.privacy.identities import StoredIdentity, as_held_today
from bot.features.privacy.mentions import Mentions, words_in
from bot.text.normalise import fold, listed, printable


@dataclass(frozen=True, slots=True)
class Subject:
    """The person to be forgotten, as far as the database knows them."""

    identities: tuple[StoredIdentity, ...]
    # Their logins and e-mail addresses, folded.
    keys: frozenset[str]
    names: frozenset[str]
    # Other people's logins and names that share a word with theirs.
    lookalikes: frozenset[str]
    # Pairs of a request's id and a login that is theirs now, but was somebody else's in that request.
    inherited: frozenset[tuple[str, str]]


def identify(
    key: str, stored: Sequence[StoredIdentity], *, name: str = "", actors: Iterable[str] = ()
) -> Subject:
    """Return the person who has the login or e-mail `key`, under every login and name they have had.

    `name` is a further name of theirs, and `actors` are the Slack names in the audit trail. A shared address
    links two logins only if the names agree, since it may have been pasted by mistake.
    """
    identities = as_held_today(stored)
    # Begin with the items that have their login, or are about the same accounts.
    logins = _logins(fold(key), identities)
    trusted = _trusted(_with_their_accounts(logins, identities))
    logins |= {each.login for each in trusted} - {""}
    names = {fold(name), *(each.name for each in trusted)} - {""}
    keys = logins | {each.email for each in trusted if "@" in each.email}
    # Add the items that are linked to those by an address or a name.
    linked = [each for each in identities if _is_linked(each, keys, names)]
    logins |= {each.login for each in linked if each.state is not State.WRONG} - {""}
    ids = {each.id for each in (*linked, *_with_their_accounts(logins, identities))}
    theirs = [each for each in identities if each.id in ids]
    others = [each for each in identities if each.id not in ids]
    logins |= {each.login for each in theirs if each.account} - {""}
    keys |= {each.email for each in theirs if each.account and "@" in each.email}
    # An address or a login that somebody else really has does not stand for this person.
    keys -= {each.email for each in others if each.state in SUCCEEDED}
    keys -= {each.login for each in others if each.state is not State.WRONG}
    names |= {each.name for each in theirs if each.state is not State.WRONG} - {""}
    return Subject(
        tuple(each for each in stored if each.id in ids),
        frozenset(keys | logins),
        frozenset(names),
        _lookalikes(keys | logins | names, others, actors),
        frozenset((e.request_id, e.login) for e in stored if e.id not in ids and e.login in logins),
    )


def _is_linked(identity: StoredIdentity, keys: set[str], names: set[str]) -> bool:
    """Return whether an item is about the person who has these logins, addresses and names."""
    if keys & {identity.login, identity.email} and (not names or identity.name in {"", *names}):
        return True
    # A wrong row counts by its full name alone, since it is often the address that was mistyped. It granted
    # nothing, so erasing a namesake's is no loss.
    return identity.state is State.WRONG and " " in identity.name and identity.name in names


def _with_their_accounts(logins: set[str], identities: Sequence[StoredIdentity]) -> list[StoredIdentity]:
    """Return the identities with one of the logins, and those of the same accounts under any other."""
    accounts = {each.account for each in identities if each.login in logins} - {""}
    logins = logins | {each.login for each in identities if each.account in accounts} - {""}
    return [each for each in identities if each.login in logins or each.account in accounts]


def named_anywhere(person: Subject, changes: Iterable[Change]) -> Mentions:
    """Return a search for the words that can mean nobody else, wherever they stand."""
    return Mentions(_sure_terms(person, changes), spared=person.lookalikes)


def named_in_own_requests(person: Subject, changes: Sequence[Change]) -> Mentions:
    """Return a wider search for their own requests, where half a name or a profile value means them too."""
    mailboxes = [key.partition("@")[0] for key in person.keys if not is_stand_in(key)]
    halves = {word for each in (*person.names, *mailboxes) for word in words_in(each) if not word.isdigit()}
    values = {value for each in changes for value in _profile(each) if len(value) > 2}
    # Spare the names of roles, groups and departments, which are part of the decision, even if a job title is
    # the same.
    granted = {words_in(name) for each in changes for name in _granted(each)}
    halves |= {half for name in person.names for half in name.split() if not half.isdigit()}
    loose = {each for each in (*halves, *values, *mailboxes) if len(each) > 1}
    terms = {each for each in loose if words_in(each) not in granted or each in _name_words(person)}
    return Mentions({*terms, *person.keys, *_sure_terms(person, changes)}, spared=person.lookalikes)


def _profile(change: Change) -> list[str]:
    """Return every profile value in the change, old and new."""
    values = [change.email, *change.fields.values()]
    if isinstance(change, Difference):
        values += [*change.addresses, *change.before.fields.values()]
        values += [text for edit in change.edits for text in (edit.old, edit.new)]
    return values


def _name_words(person: Subject) -> set[str]:
    return {word for name in person.names for word in words_in(name)}


def _granted(change: Change) -> list[str]:
    """Return the names of the roles, groups and departments in the change."""
    accesses = (*change.accesses, *change.asks)
    places = (place for each in accesses for place in (*each.groups, *each.departments))
    return [
        *(role.name for each in accesses for role in each.roles),
        *(name for each in places for name in each.name.split(" / ")),
    ]


def _sure_terms(person: Subject, changes: Iterable[Change]) -> set[str]:
    """Return their distinctive logins, their addresses and phones, and each rotation of their full names."""
    # A login such as "ana" or "2024" is also an everyday word. So take only an address, or a login of five or
    # more characters that has a digit, a space or punctuation.
    keys = {key for key in person.keys if "@" in key or (len(key) > 4 and re.search(r'[\d ._\\"-]', key))}
    names = [name.split() for name in person.names if " " in name]
    # "ana maria ng" also gives "maria ng ana" and "ng ana maria".
    rotated = [[*name[at:], *name[:at]] for name in names for at in range(len(name))]
    phones = {value for each in changes for value in _profile(each) if re.fullmatch(r"\+\d{8,}", value)}
    return keys | phones | set(map(" ".join, rotated))


def _logins(key: str, identities: Sequence[StoredIdentity]) -> set[str]:
    """Return the logins that a login or e-mail stands for. Raise SetupError if several people share it."""
    if any(each.login == key for each in identities):
        return {key}
    found = _trusted([each for each in identities if each.email == key])
    logins = {each.login for each in found} - {""}
    holders = {each.account or each.login for each in found if each.login}
    if len(holders) > 1 and len({each.name for each in found} - {""}) > 1:
        which = printable(listed(sorted(logins), "or"))
        raise SetupError(f"Several people have that e-mail address. Give the login instead: {which}.")
    return {key, *logins}


def _trusted(identities: list[StoredIdentity]) -> list[StoredIdentity]:
    """Return the identities without those of wrong rows, whose cells may be anybody's.

    If they are all of wrong rows, all are returned.
    """
    return [each for each in identities if each.state is not State.WRONG] or identities


def _lookalikes(known: set[str], others: list[StoredIdentity], actors: Iterable[str]) -> frozenset[str]:
    """Return other people's logins and names of several words that hold a word of this person's."""
    words = {word for each in known for word in words_in(each.partition("@")[0])}
    # Skip a wrong row's login if it has a space. It may be several cells run together, with the person's own
    # name among them, and a lookalike is never erased.
    logins = {each.login for each in others if each.state is not State.WRONG or " " not in each.login}
    names = {*(each.name for each in others), *map(fold, actors)}
    alike = (each for each in logins | names if any(word in each for word in words))
    return frozenset(each for each in alike if len(words_in(each)) > 1)
