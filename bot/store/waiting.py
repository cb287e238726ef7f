"""Reading the items that wait for approvers.

There may be 10,000, so those with the same `approvers_key` form a *bundle*, which is counted and not loaded.
An item is *unbundled*, and loaded singly, if its key is empty or out of date. A key is up to date if it
begins with the current *stamp*, which is `Rights.stamp`.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

import sqlalchemy as sa

from bot.domain.requests.progress import Timing
from bot.domain.requests.request import Item
from bot.domain.states import Problem, State
from bot.store.database import Transaction
from bot.store.queries import ITEMS, Row, read_item
from bot.store.tables import items, requests

_WAITS = items.c.state == State.AWAITING_APPROVAL
# Every key that begins with the current stamp sorts between these two. See `_parameters`.
_LOW, _HIGH = sa.bindparam("low", type_=sa.Text), sa.bindparam("high", type_=sa.Text)
_IS_BUNDLED = _WAITS & (items.c.approvers_key > _LOW) & (items.c.approvers_key < _HIGH)
_IS_UNSETTLED = (items.c.state == State.UNCONFIRMED) & (items.c.problem == Problem.UNSETTLED)
_HAS_A_WAITING_ITEM = requests.c.id.in_(sa.select(items.c.request_id).where(_WAITS))
_OF_THE_REQUEST = items.c.request_id == sa.bindparam("request")
# The same condition. The `+ ""` stops SQLite from choosing the index by request, and reading all its items.
_FILTERED_BY_REQUEST = items.c.request_id + "" == sa.bindparam("request")
# These lists are written into the SQL, since they may be longer than its limit on parameters.
_IDS = sa.bindparam("ids", type_=sa.Integer, expanding=True, literal_execute=True)
_KEYS = sa.bindparam("keys", type_=sa.Text, expanding=True, literal_execute=True)

_WITH_REQUESTERS = ITEMS.add_columns(requests.c.requester).join(requests)
_SAMPLES = _WITH_REQUESTERS.where(items.c.id.in_(_IDS))
_UNBUNDLED = _WITH_REQUESTERS.where(
    (_WAITS & (items.c.approvers_key <= _LOW)) | (_WAITS & (items.c.approvers_key >= _HIGH)) | _IS_UNSETTLED
)
_BUNDLES = (
    sa.select(items.c.approvers_key, sa.func.min(items.c.id), sa.func.count())
    .where(_IS_BUNDLED)
    .group_by(items.c.approvers_key)
)
_BUNDLES_IN = _BUNDLES.where(_OF_THE_REQUEST)
_UNBUNDLED_IN = _UNBUNDLED.where(_FILTERED_BY_REQUEST)
_ROWS_IN = sa.select(items.c.row).where(_WAITS, _OF_THE_REQUEST, items.c.approvers_key.in_(_KEYS))
_OLDEST = (
    sa.select(items.c.id)
    .where(_WAITS, items.c.approvers_key.in_(_KEYS))
    .order_by(items.c.id)
    .limit(sa.bindparam("most"))
)
_ONE_MORE = sa.select(items.c.id).where(_WAITS, _OF_THE_REQUEST).offset(sa.bindparam("count")).limit(1)
_LOCK = sa.select(requests.c.id).where(requests.c.id == sa.bindparam("request")).with_for_update()
_RENEW = items.update().where(items.c.id.in_(_IDS), items.c.version == sa.bindparam("seen"))
_OVERDUE = sa.select(requests.c.id).where(
    _HAS_A_WAITING_ITEM,
    (requests.c.asked_at <= sa.bindparam("expired"))
    | (~requests.c.escalated & (requests.c.asked_at <= sa.bindparam("escalated")))
    | (
        requests.c.asked_at + sa.bindparam("remind", type_=sa.Double) * (requests.c.reminders + 1)
        <= sa.bindparam("now")
    ),
)


class Bundle(NamedTuple):
    """The waiting items that share an approvers key."""

    approvers_key: str
    # The id of one of them.
    sample: int
    size: int


def bundles(connection: sa.Connection, stamp: str, request_id: str | None = None) -> list[Bundle]:
    """Return the bundles of one request, or of all requests together."""
    rows = connection.execute(_BUNDLES_IN if request_id else _BUNDLES, _parameters(stamp, request_id))
    return [Bundle(*row) for row in rows]


def unbundled(connection: sa.Connection, stamp: str, request_id: str | None = None) -> list[tuple[Item, str]]:
    """Return the waiting items in no bundle, and those to be settled, each with its requester."""
    return _read(
        connection.execute(_UNBUNDLED_IN if request_id else _UNBUNDLED, _parameters(stamp, request_id))
    )


def renew(tx: Transaction, keys: Iterable[tuple[Item, str]]) -> None:
    """Give each item its new approvers key, unless the item has changed since it was read."""
    alike = defaultdict(list)
    for item, approvers_key in keys:
        alike[item.request_id, item.version, approvers_key].append(item.id)
    for (request_id, version, approvers_key), ids in sorted(alike.items()):
        # Wait for any vote that is under way. If we raised the version first, its write would change nothing.
        tx.connection.execute(_LOCK, {"request": request_id})
        tx.connection.execute(
            _RENEW.values(approvers_key=approvers_key, version=version + 1), {"ids": ids, "seen": version}
        )


def samples(connection: sa.Connection, of: Collection[Bundle]) -> list[tuple[Item, str]]:
    """Return one item of each bundle, with its requester."""
    return _read(connection.execute(_SAMPLES, {"ids": [each.sample for each in of]})) if of else []


def oldest(connection: sa.Connection, keys: Sequence[str], most: int) -> Sequence[int]:
    """Return the ids of the oldest waiting items that have one of these approvers keys."""
    return connection.scalars(_OLDEST, {"keys": keys, "most": most}).all() if keys else []


def rows_in(connection: sa.Connection, request_id: str, keys: Sequence[str]) -> Sequence[int]:
    """Return the row numbers of the request's waiting items that have one of these approvers keys."""
    return connection.scalars(_ROWS_IN, {"request": request_id, "keys": keys}).all()


def has_more_than(connection: sa.Connection, request_id: str, count: int) -> bool:
    """Return whether more than `count` of the request's items wait for approval."""
    return connection.scalar(_ONE_MORE, {"request": request_id, "count": count}) is not None


def request_ids(connection: sa.Connection) -> Sequence[str]:
    """Return the ids of the requests with an item that waits for approval."""
    return connection.scalars(
        sa.select(requests.c.id).where(_HAS_A_WAITING_ITEM).order_by(requests.c.id)
    ).all()


def partly_approved(connection: sa.Connection, asked_since: float) -> Sequence[str]:
    """Return the ids of the requests with a waiting item that someone has already approved."""
    query = sa.select(requests.c.id).join(items).where(_WAITS, sa.cast(items.c.approvals, sa.Text) != "[]")
    return connection.scalars(query.where(requests.c.asked_at > asked_since).distinct()).all()


def overdue(connection: sa.Connection, now: float, timing: Timing, escalate_seconds: float) -> Sequence[str]:
    """Return the ids of the requests whose next reminder, escalation or expiry has come."""
    moments = {"now": now, "expired": now - timing.expire, "escalated": now - escalate_seconds}
    return connection.scalars(_OVERDUE, {"remind": timing.remind, **moments}).all()


def _parameters(stamp: str, request_id: str | None) -> dict[str, str | None]:
    """Return the statements' parameters. After the stamp a key has only hex digits, which sort before "z"."""
    return {"low": stamp, "high": f"{stamp}z", "request": request_id}


def _read(rows: Iterable[Row]) -> list[tuple[Item, str]]:
    return [(read_item(row), row.requester) for row in rows]
