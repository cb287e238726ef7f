"""Claims: the login, e-mail and account that an open item holds, so that no other request can name them."""

from collections.abc import Collection, Iterable, Sequence

import sqlalchemy as sa

from bot.domain.changes.base import AccountChange, Cause
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.union import Change
from bot.store.tables import items
from bot.text.normalise import fold

_KINDS = ("account", "email", "login")
_COLUMNS = [items.c[f"{kind}_claim"] for kind in _KINDS]
# All three claims of each item that holds one of the given accounts, e-mails or logins.
_HELD = sa.select(*_COLUMNS).where(
    sa.or_(
        *(each.in_(sa.bindparam(kind, expanding=True)) for kind, each in zip(_KINDS, _COLUMNS, strict=True))
    )
)
# Those of the given logins that an open creation holds. Only a creation has no account claim.
_BEING_CREATED = sa.select(items.c.login_claim).where(
    items.c.login_claim.in_(sa.bindparam("logins", expanding=True)), items.c.account_claim.is_(None)
)


def columns(change: Change | None) -> dict[str, str | None]:
    """Return the values of the claim columns for a change. With None, they release every claim."""
    wanted = _wanted_by(change) if change else {}
    return {f"{kind}_claim": wanted.get(kind) or None for kind in _KINDS}


def taken(connection: sa.Connection, changes: Collection[Change]) -> list[str | None]:
    """Return for each change what an open item already holds: "account", "email", "login" or None."""
    wanted = list(map(_wanted_by, changes))
    held = {pair for row in _holders(connection, wanted) for pair in zip(_KINDS, row, strict=True)}
    unfinished = _enrolments_of_the_unfinished(connection, changes)

    def first_taken(change: Change, claims: dict[str, str]) -> str | None:
        if change in unfinished:
            return "account"
        return next((kind for kind, value in claims.items() if (kind, value) in held), None)

    return [first_taken(change, claims) for change, claims in zip(changes, wanted, strict=True)]


def accounts(connection: sa.Connection) -> set[str]:
    """Return every account claim that is held. `AccountChange.claim` says what they look like."""
    return set(connection.scalars(sa.select(items.c.account_claim).where(items.c.account_claim.is_not(None))))


def _holders(connection: sa.Connection, wanted: list[dict[str, str]]) -> Iterable[Sequence[str | None]]:
    return connection.execute(
        _HELD, {kind: [each[kind] for each in wanted if each.get(kind)] for kind in _KINDS}
    )


def _wanted_by(change: Change) -> dict[str, str]:
    """Return the claims that a change needs, by kind."""
    login, email = map(fold, change.addresses)
    if not isinstance(change, AccountChange):
        return {"email": email, "login": login}
    # A change with a claim of its own, such as an enrolment, may run beside others: it claims no address.
    if change.claim != change.before.id:
        return {"account": change.claim}
    return {"account": change.claim, "email": email, "login": login}


def _enrolments_of_the_unfinished(connection: sa.Connection, changes: Collection[Change]) -> list[Change]:
    """Return the enrolments of accounts whose creation is still open, and may be about to enrol them too."""
    asked = [each for each in changes if isinstance(each, Enrolment) and each.cause is Cause.ASKED]
    if not asked:
        return []
    logins = set(connection.scalars(_BEING_CREATED, {"logins": [fold(each.login) for each in asked]}))
    return [each for each in asked if fold(each.login) in logins]
