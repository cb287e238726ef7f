"""Reading requests and their items."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import fields
from typing import Annotated, Any

import sqlalchemy as sa
from pydantic import Field, TypeAdapter

from bot.domain.change import Change
from bot.domain.enrolment import Enrolment
from bot.domain.existing import AccountChange, Cause
from bot.domain.request import Denial, Item, Request
from bot.domain.states import IN_FLIGHT, WORKING, Problem, State
from bot.domain.text import fold
from bot.store.tables import items, requests, uploads

CHANGE_JSON: TypeAdapter[Change] = TypeAdapter(Annotated[Change, Field(union_mode="left_to_right")])
CLAIMS = ("account", "email", "login")
Row = sa.Row[*tuple[Any, ...]]

_ITEM_COLUMNS = [items.c[each.name].label(each.name) for each in fields(Item)]
ITEMS = sa.select(*_ITEM_COLUMNS)
_REQUESTS = sa.select(*(requests.c[each.name] for each in fields(Request) if each.name in requests.c))
_OF_REQUESTS = items.c.request_id.in_(sa.bindparam("ids", expanding=True))

# Statements on the path of every request are built once: that costs more than running them.
_REQUEST = _REQUESTS.where(requests.c.id == sa.bindparam("id"))
_ITEMS_OF = ITEMS.where(_OF_REQUESTS).order_by(items.c.id)
_MISSED_ITS_START = (
    (items.c.state == State.FAILED) | items.c.problem.in_((Problem.HELD, Problem.POLICY_FAULT))
) & items.c.change.contains('"start":"')
_FOR_APPROVERS = _ITEMS_OF.where((items.c.quorum > 0) | items.c.unclear_at.is_not(None) | _MISSED_ITS_START)
_COUNTS = (
    sa.select(
        items.c.request_id,
        items.c.is_sequel,
        items.c.state,
        items.c.problem,
        sa.func.count(),
        sa.func.max(items.c.changed_at),
    )
    .where(_OF_REQUESTS)
    .group_by(items.c.request_id, items.c.is_sequel, items.c.state, items.c.problem)
)
_NEXT_DUE = (
    ITEMS.where(items.c.request_id == sa.bindparam("id"), items.c.due_at.is_not(None))
    .order_by(items.c.due_at, items.c.id)
    .limit(sa.bindparam("most"))
)
_ANNOUNCER = sa.select(requests.c.announcer).where(requests.c.id == sa.bindparam("id"), requests.c.announcing)
_REQUESTER = sa.select(requests.c.requester).where(requests.c.id == sa.bindparam("id"))
_SUBMITTED = sa.select(requests.c.id).where(requests.c.submission == sa.bindparam("submission"))
_REQUESTS_SINCE, _UPLOADS_SINCE = (
    sa.select(sa.func.count())
    .where(table.c.requester == sa.bindparam("requester"), table.c.created_at > sa.bindparam("since"))
    .scalar_subquery()
    for table in (requests, uploads)
)
_COUNT_SINCE = sa.select(_REQUESTS_SINCE + _UPLOADS_SINCE)
_CLAIMS = sa.select(items.c.login_claim, items.c.email_claim, items.c.account_claim).where(
    items.c.login_claim.in_(sa.bindparam("logins", expanding=True))
    | items.c.email_claim.in_(sa.bindparam("emails", expanding=True))
    | items.c.account_claim.in_(sa.bindparam("accounts", expanding=True))
)


def request(connection: sa.Connection, request_id: str) -> Request | None:
    found = _assemble(connection, connection.execute(_REQUEST, {"id": request_id}).all())
    return found[0] if found else None


def revision(connection: sa.Connection, request_id: str) -> int | None:
    return connection.execute(sa.select(requests.c.revision).where(requests.c.id == request_id)).scalar()


def requester(connection: sa.Connection, request_id: str) -> str:
    return connection.execute(_REQUESTER, {"id": request_id}).scalar() or ""


def latest_by(connection: sa.Connection, requester: str, most: int) -> list[Request]:
    query = _REQUESTS.where(requests.c.requester == requester).order_by(requests.c.created_at.desc())
    return _assemble(connection, connection.execute(query.limit(most)).all())


def waiting(connection: sa.Connection) -> list[Request]:
    """Every request that may need an approver, the oldest first."""
    query = _REQUESTS.where(_has_an_item(State.AWAITING_APPROVAL, State.UNCONFIRMED))
    return _assemble(connection, connection.execute(query.order_by(requests.c.created_at)).all())


def waiting_ages(connection: sa.Connection) -> Sequence[sa.Row[str, float, int, bool]]:
    query = sa.select(requests.c.id, requests.c.asked_at, requests.c.reminders, requests.c.escalated)
    return connection.execute(query.where(_has_an_item(State.AWAITING_APPROVAL))).all()


def items_of(connection: sa.Connection, request_id: str, state: State | None = None) -> list[Item]:
    query = _ITEMS_OF.where(items.c.state == state) if state else _ITEMS_OF
    return [read_item(row) for row in connection.execute(query, {"ids": [request_id]})]


def next_due(connection: sa.Connection, request_id: str, most: int) -> list[Item]:
    return [read_item(row) for row in connection.execute(_NEXT_DUE, {"id": request_id, "most": most})]


def has_work_due(connection: sa.Connection, request_id: str, by: float) -> bool:
    """A call in flight counts: its due time is only when it would be given up."""
    return any(
        item.state in IN_FLIGHT or (item.due_at or 0) <= by for item in next_due(connection, request_id, 1)
    )


def due_by(connection: sa.Connection, moment: float) -> set[str]:
    """The requests that have work due."""
    return set(connection.scalars(sa.select(items.c.request_id).where(items.c.due_at <= moment).distinct()))


def submitted_as(connection: sa.Connection, submission: str) -> str | None:
    return connection.execute(_SUBMITTED, {"submission": submission}).scalar()


def count_since(connection: sa.Connection, requester: str, since: float) -> int:
    """A person's requests, and their uploads that have not become one."""
    return connection.scalar(_COUNT_SINCE, {"requester": requester, "since": since}) or 0


def account_of(change: Change) -> str | None:
    return change.before.id if isinstance(change, AccountChange) else None


def claims_of(change: Change) -> dict[str, str]:
    """What it holds while it is open."""
    login, email = map(fold, change.addresses)
    if not isinstance(change, AccountChange):
        return {"email": email, "login": login}
    is_exclusive = change.claim == change.before.id
    return {"account": change.claim, **({"email": email, "login": login} if is_exclusive else {})}


def claimed(connection: sa.Connection, changes: Collection[Change]) -> list[str | None]:
    """For each change, which of CLAIMS an open request already holds."""
    wishes = [claims_of(each) for each in changes]
    for change, wish in zip(changes, wishes, strict=True):
        # The account's creation may still be open, and be about to enrol it too.
        if isinstance(change, Enrolment) and change.cause is Cause.ASKED:
            wish["new_login"] = fold(change.login)
    wanted = {f"{kind}s": [each[kind] for each in wishes if each.get(kind)] for kind in CLAIMS}
    wanted["logins"] += [each["new_login"] for each in wishes if "new_login" in each]
    rows = connection.execute(_CLAIMS, wanted).mappings().all()
    held = {kind: {row[f"{kind}_claim"] for row in rows} - {None} for kind in CLAIMS}
    being_created = {row["login_claim"] for row in rows if not row["account_claim"]} - {None}
    return [
        "account"
        if each.get("new_login") in being_created
        else next((kind for kind in CLAIMS if each.get(kind) in held[kind]), None)
        for each in wishes
    ]


def accounts_claimed(connection: sa.Connection) -> set[str]:
    return set(connection.scalars(sa.select(items.c.account_claim).where(items.c.account_claim.is_not(None))))


def state_counts(connection: sa.Connection) -> dict[str, int]:
    rows = connection.execute(sa.select(items.c.state, sa.func.count()).group_by(items.c.state))
    return dict(rows.all())


def oldest_working(connection: sa.Connection) -> float | None:
    return connection.execute(
        sa.select(sa.func.min(items.c.changed_at)).where(items.c.state.in_(WORKING))
    ).scalar()


def announcer(connection: sa.Connection, request_id: str) -> int | None:
    return connection.execute(_ANNOUNCER, {"id": request_id}).scalar()


def announcers(connection: sa.Connection) -> dict[str, int]:
    """The requests whose messages are owed, each with the job that should be at work on them."""
    query = sa.select(requests.c.id, requests.c.announcer).where(requests.c.announcing == sa.true())
    return dict(connection.execute(query).all())


def _has_an_item(*states: State) -> sa.ColumnElement[bool]:
    return requests.c.id.in_(sa.select(items.c.request_id).where(items.c.state.in_(states)))


def _assemble(connection: sa.Connection, rows: Sequence[Row]) -> list[Request]:
    """An import's rows are counted, not loaded: there may be 10,000."""
    forms = [row.id for row in rows if row.source is None]
    imports = [row.id for row in rows if row.source is not None]
    loaded: dict[str, list[Item]] = defaultdict(list)
    for query, ids in ((_ITEMS_OF, forms), (_FOR_APPROVERS, imports)):
        for item in map(read_item, connection.execute(query, {"ids": ids}) if ids else ()):
            loaded[item.request_id].append(item)
    tallies: dict[str, list[Sequence[Any]]] = defaultdict(list)
    for id_ in forms:
        tallies[id_] = [
            (each.is_sequel, each.state, each.problem, 1, each.changed_at) for each in loaded[id_]
        ]
    for id_, *tally in connection.execute(_COUNTS, {"ids": imports}) if imports else ():
        tallies[id_].append(tally)
    return [
        Request(
            **row._asdict(),
            **_counted(tallies[row.id]),
            items=tuple(item for item in loaded[row.id] if not item.is_sequel),
            sequels=tuple(item for item in loaded[row.id] if item.is_sequel),
            denials=_denials(connection, loaded[row.id]),
        )
        for row in rows
    ]


def _counted(tallies: list[Sequence[Any]]) -> dict[str, Any]:
    counts, sequel_counts, problems = Counter[State](), Counter[State](), Counter[tuple[State, Problem]]()
    failures = []
    for is_sequel, state, problem, count, changed_at in tallies:
        (sequel_counts if is_sequel else counts)[State(state)] += count
        if problem and not is_sequel:
            problems[State(state), Problem(problem)] += count
        if state == State.FAILED and Problem(problem).may_pass:
            failures.append(changed_at)
    failed_at = max(failures, default=None)
    return {"counts": counts, "sequel_counts": sequel_counts, "problems": problems, "failed_at": failed_at}


def _denials(connection: sa.Connection, following: list[Item]) -> dict[int, Denial]:
    if not (ids := {item.follows for item in following if item.follows}):
        return {}
    denied = [read_item(row) for row in connection.execute(ITEMS.where(items.c.id.in_(ids)))]
    query = sa.select(*requests.c["id", "requester", "channel", "reason", "erased"])
    rows = connection.execute(query.where(requests.c.id.in_({item.request_id for item in denied})))
    about = {id_: rest for id_, *rest in rows}
    return {item.id: Denial(item, *about[item.request_id]) for item in denied}


def read_item(row: Row) -> Item:
    values = row._asdict()
    values["change"] = CHANGE_JSON.validate_json(row.change)
    values["state"] = State(row.state)
    values["problem"] = row.problem and Problem(row.problem)
    values["fault"] = row.fault and Problem(row.fault)
    values["approvals"], values["warnings"] = tuple(row.approvals), tuple(row.warnings)
    values["baseline"] = tuple(map(tuple, row.baseline))
    return Item(**values)
