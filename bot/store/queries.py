"""Reading requests and their items."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, fields
from typing import Annotated, Any, NamedTuple, TypedDict

import sqlalchemy as sa
from pydantic import Field, TypeAdapter

from bot.domain.changes.base import AccountChange
from bot.domain.changes.union import Change
from bot.domain.plan import NO_PLAN, Plan
from bot.domain.requests.request import Denial, Item, Request
from bot.domain.states import IN_FLIGHT, WORKING, Problem, State, can_retry
from bot.store.tables import items, requests, uploads

# Reads and writes the `change` column.
CHANGE_JSON: TypeAdapter[Change] = TypeAdapter(
    # Pydantic's cache of strings is off. Cached strings would outlive a large import, and keep Python from
    # giving the memory that they are scattered over back to the system.
    Annotated[Change, Field(union_mode="left_to_right")],
    config={"cache_strings": False},
)
Row = sa.Row[*tuple[Any, ...]]

_ITEM_FIELDS = [each.name for each in fields(Item)]
ITEMS = sa.select(*(items.c[name].label(name) for name in _ITEM_FIELDS))
_REQUESTS = sa.select(*(requests.c[each.name] for each in fields(Request) if each.name in requests.c))
_OF_REQUESTS = items.c.request_id.in_(sa.bindparam("ids", expanding=True))

# The statements that every request runs are built once, since building one costs more than running it.
_REQUEST = _REQUESTS.where(requests.c.id == sa.bindparam("id"))
_ITEMS_OF = ITEMS.where(_OF_REQUESTS).order_by(items.c.id)
_INVOLVES_APPROVERS = (items.c.quorum > 0) | items.c.unclear_at.is_not(None)
_IS_STOPPED = (items.c.state == State.FAILED) | items.c.problem.in_((Problem.HELD, Problem.POLICY_FAULT))
_FOR_APPROVERS = ITEMS.where(_OF_REQUESTS, _INVOLVES_APPROVERS)
_OTHERS_STOPPED = sa.select(items.c.id, items.c.change).where(_OF_REQUESTS, _IS_STOPPED, ~_INVOLVES_APPROVERS)
_IN_ROWS = items.c.row.in_(sa.bindparam("rows", expanding=True))
_BY_ID = ITEMS.where(items.c.id.in_(sa.bindparam("items", expanding=True))).order_by(items.c.id)
_SOME_REQUESTS = _REQUESTS.where(requests.c.id.in_(sa.bindparam("ids", expanding=True)))
_LATEST = (
    sa.select(requests.c.id)
    .where(requests.c.requester == sa.bindparam("requester"))
    .order_by(requests.c.created_at.desc())
    .limit(sa.bindparam("most"))
)
_COUNTS = (
    sa.select(
        items.c.request_id,
        items.c.is_follow_up,
        items.c.state,
        items.c.problem,
        sa.func.count(),
        sa.func.max(items.c.changed_at),
    )
    .where(_OF_REQUESTS)
    .group_by(items.c.request_id, items.c.state, items.c.problem, items.c.is_follow_up)
)
_NEXT_DUE = (
    ITEMS.where(items.c.request_id == sa.bindparam("id"), items.c.due_at.is_not(None))
    .order_by(items.c.due_at, items.c.id)
    .limit(sa.bindparam("most"))
)
# Two statements: for a request's items that are due, and for those that are being sent.
_DUE = [
    sa.select(items.c.id).where(items.c.request_id == sa.bindparam("id"), which).limit(sa.bindparam("most"))
    for which in (items.c.due_at <= sa.bindparam("by"), items.c.state.in_(IN_FLIGHT))
]
_ANNOUNCER = sa.select(requests.c.announcer).where(requests.c.id == sa.bindparam("id"), requests.c.announcing)
_REQUESTER = sa.select(requests.c.requester).where(requests.c.id == sa.bindparam("id"))
_SUBMITTED = sa.select(requests.c.id).where(requests.c.submission == sa.bindparam("submission"))
_REQUESTS_SINCE, _UPLOADS_SINCE = (
    sa.select(sa.func.count())
    .where(table.c.requester == sa.bindparam("requester"), table.c.created_at > sa.bindparam("since"))
    .scalar_subquery()
    for table in (requests, uploads)
)
_ASKED_BEFORE = sa.select(_SUBMITTED.exists(), _REQUESTS_SINCE + _UPLOADS_SINCE)


@dataclass(frozen=True, slots=True)
class _OnlyThePlan:
    """A stored change of any kind, without the attributes that take most of the time to decode."""

    plan: Plan = NO_PLAN


_PLAN_JSON = TypeAdapter(_OnlyThePlan)


class _Tally(NamedTuple):
    """How many of a request's items have one state and problem, and when the last of them got there."""

    is_follow_up: bool
    state: str
    problem: str | None
    size: int
    changed_at: float


class _Counts(TypedDict):
    """The attributes of a `Request` that sum up its items."""

    counts: Counter[State]
    follow_up_counts: Counter[State]
    problems: Counter[tuple[State, Problem]]
    failed_at: float | None


def request(connection: sa.Connection, request_id: str, rows: Collection[int] = ()) -> Request | None:
    """Return the request, or None if there is none with this id.

    An import comes with only the items that concern approvers, and if `rows` are given, only in those rows.
    """
    if not (found := connection.execute(_REQUEST, {"id": request_id}).first()):
        return None
    imported = [] if found.source is None else _items_for_approvers(connection, request_id, rows)
    return _assemble(connection, [found], imported)[0]


def _items_for_approvers(connection: sa.Connection, request_id: str, rows: Collection[int]) -> list[Item]:
    """Return an import's items that need or needed approval, got no clear answer, or may miss their start."""
    involved, stopped = _FOR_APPROVERS, _OTHERS_STOPPED
    if rows:
        involved, stopped = involved.where(_IN_ROWS), stopped.where(_IN_ROWS)
    given = {"ids": [request_id], "rows": list(rows)}
    with_a_start = [
        id_
        for id_, stored in connection.execute(stopped, given)
        if _PLAN_JSON.validate_json(stored).plan.start
    ]
    found = [*map(read_item, connection.execute(involved, given)), *items_by_id(connection, with_a_start)]
    # On PostgreSQL, an item that changes between the reads can be in both.
    by_id = {item.id: item for item in found}
    return [by_id[id_] for id_ in sorted(by_id)]


def requests_by_id(connection: sa.Connection, ids: Sequence[str]) -> list[Request]:
    """Return the requests in the order of `ids`. An import comes with its counts, but no items."""
    found = {row.id: row for row in connection.execute(_SOME_REQUESTS, {"ids": ids})}
    return _assemble(connection, [found[id_] for id_ in ids], ())


def with_their_requests(connection: sa.Connection, some: Sequence[Item]) -> list[tuple[Request, Item]]:
    """Return each item with its request. An import's `items` and counts cover only the items given here."""
    ids = list({item.request_id for item in some})
    rows = connection.execute(_SOME_REQUESTS, {"ids": ids}).all() if ids else []
    by_id = {each.id: each for each in _assemble(connection, rows, some, counting=False)}
    return [(by_id[item.request_id], item) for item in some]


def revision(connection: sa.Connection, request_id: str) -> int | None:
    return connection.execute(sa.select(requests.c.revision).where(requests.c.id == request_id)).scalar()


def requester(connection: sa.Connection, request_id: str) -> str:
    return connection.execute(_REQUESTER, {"id": request_id}).scalar() or ""


def latest_by(connection: sa.Connection, requester: str, most: int) -> Sequence[str]:
    """Return the ids of this person's latest requests, the newest first."""
    return connection.scalars(_LATEST, {"requester": requester, "most": most}).all()


def items_of(
    connection: sa.Connection, request_id: str, state: State | None = None, rows: Collection[int] = ()
) -> list[Item]:
    query = _ITEMS_OF.where(items.c.state == state) if state else _ITEMS_OF
    query = query.where(items.c.row.in_(rows)) if rows else query
    return [read_item(row) for row in connection.execute(query, {"ids": [request_id]})]


def items_by_id(connection: sa.Connection, ids: Collection[int]) -> list[Item]:
    return [read_item(row) for row in connection.execute(_BY_ID, {"items": list(ids)})] if ids else []


def next_due(connection: sa.Connection, request_id: str, most: int, but: Collection[int]) -> list[Item]:
    """Return the request's items with the earliest due times, past or not, leaving out the ids in `but`."""
    rows = connection.execute(_NEXT_DUE, {"id": request_id, "most": most + len(but)})
    return [read_item(row) for row in rows if row.id not in but][:most]


def count_due(connection: sa.Connection, request_id: str, by: float, most: int) -> int:
    """Return how many of the request's items are due by then or being sent, up to `most`.

    Those being sent are counted separately, since their due time is only when the call would be given up.
    """
    given = {"id": request_id, "by": by, "most": most}
    return min(most, sum(len(connection.scalars(query, given).all()) for query in _DUE))


def due_by(connection: sa.Connection, moment: float) -> set[str]:
    """Return the ids of the requests that have work due."""
    # The `+ ""` stops SQLite from choosing the index by request, with which it would scan every item.
    query = sa.select(items.c.request_id + "").where(items.c.due_at <= moment)
    return set(connection.scalars(query.distinct()))


def submitted_as(connection: sa.Connection, submission: str) -> str | None:
    """Return the id of the request that this submission of a modal has made, if any."""
    return connection.execute(_SUBMITTED, {"submission": submission}).scalar()


def asked_before(
    connection: sa.Connection, submission: str, requester: str, since: float
) -> tuple[bool, int]:
    """Return whether this submission was made before, and how often this person has asked `since`.

    Both requests and uploads that are not confirmed yet count.
    """
    given = {"submission": submission, "requester": requester, "since": since}
    is_repeated, count = connection.execute(_ASKED_BEFORE, given).one()
    return bool(is_repeated), count


def account_of(change: Change) -> str | None:
    """Return the id of the account that it changes, or None for a creation."""
    return change.before.id if isinstance(change, AccountChange) else None


def state_counts(connection: sa.Connection) -> dict[str, int]:
    rows = connection.execute(sa.select(items.c.state, sa.func.count()).group_by(items.c.state))
    return dict(rows.all())


def oldest_working(connection: sa.Connection) -> float | None:
    """Return since when the longest-waiting queued, in-flight or unconfirmed item has been in its state."""
    return connection.execute(
        sa.select(sa.func.min(items.c.changed_at)).where(items.c.state.in_(WORKING))
    ).scalar()


def announcer(connection: sa.Connection, request_id: str) -> int | None:
    """Return the number of the job that may post the request's messages, or None if all are up to date."""
    return connection.execute(_ANNOUNCER, {"id": request_id}).scalar()


def announcers(connection: sa.Connection) -> dict[str, int]:
    """Return `announcer` for every request with messages to post or update, by the request's id."""
    query = sa.select(requests.c.id, requests.c.announcer).where(requests.c.announcing == sa.true())
    return dict(connection.execute(query).all())


def _assemble(
    connection: sa.Connection, rows: Sequence[Row], imported: Iterable[Item], *, counting: bool = True
) -> list[Request]:
    """Return a `Request` for each row of the requests table.

    A form's items are loaded here. An import may have 10,000, so it gets only those in `imported`, and the
    database counts the rest. With `counting=False`, its counts cover only those in `imported`.
    """
    forms = [row.id for row in rows if row.source is None]
    imports = [row.id for row in rows if row.source is not None]
    loaded: dict[str, list[Item]] = defaultdict(list)
    for item in imported:
        if item.request_id in imports:
            loaded[item.request_id].append(item)
    if forms:
        for item in map(read_item, connection.execute(_ITEMS_OF, {"ids": forms})):
            loaded[item.request_id].append(item)
    tallies: dict[str, list[_Tally]] = defaultdict(list)
    counted_here, counted_by_database = (forms, imports) if counting else (forms + imports, [])
    for id_ in counted_here:
        tallies[id_] = [
            _Tally(each.is_follow_up, each.state, each.problem, 1, each.changed_at) for each in loaded[id_]
        ]
    if counted_by_database:
        for id_, *tally in connection.execute(_COUNTS, {"ids": counted_by_database}):
            tallies[id_].append(_Tally._make(tally))
    return [
        Request(
            **row._asdict(),
            **_counted(tallies[row.id]),
            items=tuple(item for item in loaded[row.id] if not item.is_follow_up),
            follow_ups=tuple(item for item in loaded[row.id] if item.is_follow_up),
            denials=_denials(connection, loaded[row.id]),
        )
        for row in rows
    ]


def _counted(tallies: list[_Tally]) -> _Counts:
    counts, follow_up_counts, problems = Counter[State](), Counter[State](), Counter[tuple[State, Problem]]()
    failures = []
    for is_follow_up, state, problem, count, changed_at in tallies:
        counter = follow_up_counts if is_follow_up else counts
        counter[State(state)] += count
        if problem and not is_follow_up:
            problems[State(state), Problem(problem)] += count
        if can_retry(state, problem):
            failures.append(changed_at)
    failed_at = max(failures, default=None)
    return {
        "counts": counts,
        "follow_up_counts": follow_up_counts,
        "problems": problems,
        "failed_at": failed_at,
    }


def _denials(connection: sa.Connection, following: list[Item]) -> dict[int, Denial]:
    """Return the earlier denials that these items follow, by the denied item's id."""
    if not (ids := {item.follows for item in following if item.follows}):
        return {}
    denied = items_by_id(connection, ids)
    query = sa.select(*requests.c["id", "requester", "channel", "reason", "erased"])
    rows = connection.execute(query.where(requests.c.id.in_({item.request_id for item in denied})))
    about = {id_: rest for id_, *rest in rows}
    return {item.id: Denial(item, *about[item.request_id]) for item in denied}


def read_item(row: Row) -> Item:
    """Return the item in a row that begins with the columns of ITEMS."""
    values = dict(zip(_ITEM_FIELDS, row, strict=False))
    values["change"] = CHANGE_JSON.validate_json(values["change"])
    values["state"] = State(values["state"])
    for name in ("problem", "fault"):
        if values[name]:
            values[name] = Problem(values[name])
    for name in ("approvals", "warnings"):
        values[name] = tuple(values[name])
    values["baseline"] = tuple(map(tuple, values["baseline"]))
    return Item(**values)
