"""The days on which accounts and roles end. iSpring cannot be asked for them, so this is the only record."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

import sqlalchemy as sa

from bot.domain.changes.alteration import Difference, Reactivation
from bot.domain.changes.base import AccountChange, Cause
from bot.domain.changes.creation import Creation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.requests.request import Item
from bot.domain.snapshot import grant_of
from bot.domain.states import SUCCEEDED
from bot.store import queries
from bot.store.database import Transaction
from bot.store.engine import upsert
from bot.store.tables import terms

# Label each column with its Python name, since one has an older name in the database.
_ALL = sa.select(*(column.label(column.key) for column in terms.c))


class Ending(StrEnum):
    """What it is that ends. Each value is also the name of an attribute of `Plan`."""

    ACCOUNT = "end"
    ROLE = "role_end"


@dataclass(frozen=True, slots=True)
class EndDate:
    """The last day of one account, or of its role."""

    account_id: str
    ending: str
    day: date
    # The request that set it.
    request_id: str
    # The role that ends.
    role_id: str
    # The account's roles and managed departments when the end was set, as `grant_of` writes them. If they
    # differ on the day, someone has changed them, and the bot asks before it ends the role.
    granted: str
    # The warning that the day is near has been raised.
    warned: bool
    # Once the day is over: when to look next, and the request that the bot has made to end it.
    next_try: float
    ending_request: str | None


def note(tx: Transaction, item: Item) -> None:
    """Set or remove an account's end dates, according to an item that has just ended."""
    change, has_succeeded = item.change, item.state in SUCCEEDED
    account_id = queries.account_of(change) or item.user_id
    if not account_id:
        return
    if has_succeeded and not isinstance(change, Creation):
        over = set(change.lifts) if isinstance(change, Difference) else set()
        if isinstance(change, Deactivation | Reactivation):
            over.add(Ending.ACCOUNT)
        if _leaves_no_role_to_end(item, change):
            over.add(Ending.ROLE)
        for ending in over:
            forget(tx, account_id, ending)
    if has_succeeded and change.plan.end:
        _set(tx, account_id, Ending.ACCOUNT, change.plan.end, item)
    if (day := change.plan.role_end) and (has_succeeded or _may_need_an_end(item, day)):
        _set(tx, account_id, Ending.ROLE, day, item)


def _leaves_no_role_to_end(item: Item, change: AccountChange) -> bool:
    """Return whether, after this successful change, an earlier end of the account's role is void."""
    if "roles" not in change.asked:
        return False
    if not change.access.main_role.is_administrative:
        # The account is a learner now, unless a warning says otherwise. With one, keep the end: on its day
        # the bot reads the account, and drops the end if the role is gone.
        return not item.warnings
    # If the account was a learner before, the stored end is of a role that was taken away in iSpring itself.
    return change.cause is Cause.ROLE_END or not change.before.access.main_role.is_administrative


def _may_need_an_end(item: Item, day: date) -> bool:
    """Return whether to record the role's end although the item did not succeed.

    A change that failed midway may have granted its role all the same, and then that role needs its end.
    But if the account already has an earlier end, that one stays.
    """
    may_have_taken_effect = bool(item.warnings) or item.unclear_at is not None
    existing_end = item.change.before.role_end if isinstance(item.change, AccountChange) else None
    return may_have_taken_effect and (existing_end is None or day <= existing_end)


def _set(tx: Transaction, account_id: str, ending: Ending, day: date, item: Item) -> None:
    """Store an end date in place of any other. If the day stays the same, no second warning is given."""
    access = item.change.access
    same = (terms.c.account_id == account_id) & (terms.c.ending == ending) & (terms.c.day == day)
    was_warned = any(end_date.warned for end_date in _read(tx.connection, same))
    upsert(
        tx.connection,
        terms,
        account_id=account_id,
        ending=ending,
        day=day,
        request_id=item.request_id,
        role_id=access.main_role.id,
        granted=grant_of(access),
        warned=was_warned,
        next_try=0,
        ending_request=None,
    )


def days_of(connection: sa.Connection, account_ids: Collection[str]) -> dict[tuple[str, str], date]:
    """Return these accounts' last days, by account id and `Ending`."""
    rows = connection.execute(sa.select(terms).where(terms.c.account_id.in_(account_ids)))
    return {(row.account_id, row.ending): row.day for row in rows}


def unwarned(connection: sa.Connection, first: date, last: date) -> list[EndDate]:
    """Return the end dates from `first` to `last` of which nobody has been warned."""
    return _read(connection, terms.c.day.between(first, last) & ~terms.c.warned)


def over(connection: sa.Connection, ending: Ending, before: date, now: float) -> list[EndDate]:
    """Return the end dates before this day that are due to be acted on."""
    return _read(connection, (terms.c.day < before) & (terms.c.ending == ending) & (terms.c.next_try <= now))


def update(tx: Transaction, end_date: EndDate, **values: object) -> bool:
    """Set these columns, and return whether that was done.

    It is not if the row has changed since it was read: the end was moved, or another replica was quicker.
    """
    keys = ("account_id", "ending", "day", "warned", "next_try")
    query = terms.update().where(*(terms.c[key] == getattr(end_date, key) for key in keys)).values(**values)
    return tx.connection.execute(query).rowcount == 1


def forget(tx: Transaction, account_id: str, ending: str) -> None:
    tx.connection.execute(terms.delete().where(terms.c.account_id == account_id, terms.c.ending == ending))


def _read(connection: sa.Connection, which: sa.ColumnElement[bool]) -> list[EndDate]:
    return [EndDate(**row._asdict()) for row in connection.execute(_ALL.where(which))]
