"""What waits for approvers. There may be 10,000 rows, so those with one question are only counted."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from typing import NamedTuple

import sqlalchemy as sa

from bot.domain.requests.progress import Timing
from bot.domain.requests.request import Item
from bot.domain.states import Problem, State
from bot.store.database import Transaction
from bot.store.queries import ITEMS, Row, read_item
from bot.store.tables import items, requests

_WAITS = items.c.state == State.AWAITING_APPROVAL
# The questions with one stamp lie between these two.
_LOW, _HIGH = sa.bindparam("low", type_=sa.Text), sa.bindparam("high", type_=sa.Text)
_IS_ALIKE = _WAITS & (items.c.question > _LOW) & (items.c.question < _HIGH)
_IS_UNSETTLED = (items.c.state == State.UNCONFIRMED) & (items.c.problem == Problem.UNSETTLED)
_HAS_A_WAITING_ITEM = requests.c.id.in_(sa.select(items.c.request_id).where(_WAITS))
_OF_THE_REQUEST = items.c.request_id == sa.bindparam("request")
# Adding nothing keeps SQLite off the request's own index, by which it would open every row.
_SIFTED_BY_REQUEST = items.c.request_id + "" == sa.bindparam("request")
# Written into the statement, since there may be more of them than a statement takes parameters.
_IDS = sa.bindparam("ids", type_=sa.Integer, expanding=True, literal_execute=True)
_QUESTIONS = sa.bindparam("questions", type_=sa.Text, expanding=True, literal_execute=True)

_WITH_REQUESTERS = ITEMS.add_columns(requests.c.requester).join(requests)
_SAMPLES = _WITH_REQUESTERS.where(items.c.id.in_(_IDS))
_SINGULAR = _WITH_REQUESTERS.where(
    (_WAITS & (items.c.question <= _LOW)) | (_WAITS & (items.c.question >= _HIGH)) | _IS_UNSETTLED
)
_BUNDLES = (
    sa.select(items.c.question, sa.func.min(items.c.id), sa.func.count())
    .where(_IS_ALIKE)
    .group_by(items.c.question)
)
_SINGULAR_IN = _SINGULAR.where(_SIFTED_BY_REQUEST)
_ROWS_IN = sa.select(items.c.row).where(_WAITS, _OF_THE_REQUEST, items.c.question.in_(_QUESTIONS))
_OLDEST = (
    sa.select(items.c.id)
    .where(_WAITS, items.c.question.in_(_QUESTIONS))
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
    question: str
    # The id of one item that has it.
    sample: int
    # Counted only across requests.
    size: int = 0


def bundles(connection: sa.Connection, stamp: str, request_id: str | None = None) -> list[Bundle]:
    rows = connection.execute(_bundles_in() if request_id else _BUNDLES, _given(stamp, request_id))
    return [Bundle(*row) for row in rows]


@cache
def _bundles_in() -> sa.Select[str, int]:
    """It jumps through the index from one question to the next, where DISTINCT would read every row."""
    # Not min(), for which PostgreSQL may read all the rest at each jump.
    least = (
        sa.select(items.c.question)
        .where(_WAITS, _SIFTED_BY_REQUEST, items.c.question < _HIGH)
        .order_by(items.c.question)
        .limit(1)
    )
    found = sa.select(least.where(items.c.question > _LOW).scalar_subquery().label("question")).cte(
        recursive=True
    )
    is_one = found.c.question.is_not(None)
    following = least.where(items.c.question > found.c.question).correlate(found).scalar_subquery()
    found = found.union_all(sa.select(following).select_from(found).where(is_one))
    # Not ==, for which PostgreSQL may take the request's index while it has no statistics.
    sample = least.with_only_columns(items.c.id).where(items.c.question >= found.c.question)
    return sa.select(found.c.question, sample.scalar_subquery()).where(found.c.question.is_not(None))


def singular(connection: sa.Connection, stamp: str, request_id: str | None = None) -> list[tuple[Item, str]]:
    """Those that are in no bundle or have to be settled, each with its requester."""
    return _read(connection.execute(_SINGULAR_IN if request_id else _SINGULAR, _given(stamp, request_id)))


def renew(tx: Transaction, questions: Iterable[tuple[Item, str]]) -> None:
    """Give each item its question, unless the item has changed since it was read."""
    alike = defaultdict(list)
    for item, question in questions:
        alike[item.request_id, item.version, question].append(item.id)
    for (request_id, version, question), ids in sorted(alike.items()):
        # A vote that is under way would be lost to the new version.
        tx.connection.execute(_LOCK, {"request": request_id})
        tx.connection.execute(
            _RENEW.values(question=question, version=version + 1), {"ids": ids, "seen": version}
        )


def samples(connection: sa.Connection, of: Collection[Bundle]) -> list[tuple[Item, str]]:
    return _read(connection.execute(_SAMPLES, {"ids": [each.sample for each in of]})) if of else []


def oldest(connection: sa.Connection, questions: Sequence[str], most: int) -> Sequence[int]:
    """The ids of the items that have one of these questions."""
    return connection.scalars(_OLDEST, {"questions": questions, "most": most}).all() if questions else []


def rows_in(connection: sa.Connection, request_id: str, questions: Sequence[str]) -> Sequence[int]:
    return connection.scalars(_ROWS_IN, {"request": request_id, "questions": questions}).all()


def has_more_than(connection: sa.Connection, request_id: str, count: int) -> bool:
    return connection.scalar(_ONE_MORE, {"request": request_id, "count": count}) is not None


def request_ids(connection: sa.Connection) -> Sequence[str]:
    return connection.scalars(
        sa.select(requests.c.id).where(_HAS_A_WAITING_ITEM).order_by(requests.c.id)
    ).all()


def partly_approved(connection: sa.Connection, asked_since: float) -> Sequence[str]:
    """The ids of the requests."""
    query = sa.select(requests.c.id).join(items).where(_WAITS, sa.cast(items.c.approvals, sa.Text) != "[]")
    return connection.scalars(query.where(requests.c.asked_at > asked_since).distinct()).all()


def overdue(connection: sa.Connection, now: float, timing: Timing, escalate_seconds: float) -> Sequence[str]:
    """The requests whose next reminder, escalation or expiry has come."""
    moments = {"now": now, "expired": now - timing.expire, "escalated": now - escalate_seconds}
    return connection.scalars(_OVERDUE, {"remind": timing.remind, **moments}).all()


def _given(stamp: str, request_id: str | None) -> dict[str, str | None]:
    return {"low": stamp, "high": f"{stamp}z", "request": request_id}


def _read(rows: Iterable[Row]) -> list[tuple[Item, str]]:
    return [(read_item(row), row.requester) for row in rows]
