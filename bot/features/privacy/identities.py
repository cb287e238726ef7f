"""Whom each stored item is about. An account keeps its id when its login, e-mail or name changes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bot.domain.changes.alteration import ERASED, ERASED_EMAIL, Difference
from bot.domain.changes.base import AccountChange
from bot.domain.changes.union import Change
from bot.domain.states import State
from bot.features.privacy.erasure import is_stand_in
from bot.text.normalise import fold

_KNOWN_BY = ("login", "email", "name")


@dataclass(frozen=True, slots=True)
class StoredIdentity:
    """The login, e-mail and name, all folded, by which one item knows its person. `id` is the item's."""

    id: int
    request_id: str
    state: State
    # Empty if the item neither made an account nor was about one.
    account: str
    login: str
    email: str
    name: str


def known_as(change: Change, *, took_effect: bool) -> Iterator[list[str]]:
    """Yield the person's login, e-mail and name before the change, and again after it if it took effect.

    An address that was only asked for is left out, since it may be somebody else's.
    """
    if not isinstance(change, AccountChange):
        yield [fold(change.identity[field]) for field in _KNOWN_BY]
        return
    before = [_readable(each) for each in (change.login, change.email, change.before.full_name)]
    yield before
    if took_effect and isinstance(change, Difference) and not is_stand_in(change.addresses[0]):
        login, email, name = (_readable(change.identity_afterwards[field]) for field in _KNOWN_BY)
        yield [login or before[0], email, name]


def as_held_today(identities: Sequence[StoredIdentity]) -> list[StoredIdentity]:
    """Return the identities without any address that their account has given up and another has now.

    They must be given oldest first.
    """
    accounts = {(each.login, each.name): each.account for each in identities if each.account and each.name}
    latest = {each.account: each for each in identities if each.account}
    held = {key for each in latest.values() for key in (each.login, each.email)}

    def today(identity: StoredIdentity) -> StoredIdentity:
        if not (last := latest.get(identity.account or accounts.get((identity.login, identity.name), ""))):
            return identity
        login, email = (
            "" if key in held and key not in (last.login, last.email) else key
            for key in (identity.login, identity.email)
        )
        return replace(identity, account=last.account, login=login, email=email)

    return list(map(today, identities))


def _readable(value: str) -> str:
    """Return the folded value, or "" if it has been erased."""
    return "" if value in (ERASED, ERASED_EMAIL) else fold(value)
