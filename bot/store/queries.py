"""Reading requests and their people."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import fields
from typing import Any

import sqlalchemy as sa
from pydantic import TypeAdapter

from bot.domain.request import WORKING, Person, Problem, Request, State
from bot.domain.text import fold
from bot.domain.user import NewUser
from bot.store.tables import people, requests

USER_JSON = TypeAdapter(NewUser)
Row = sa.Row[*tuple[Any, ...]]

_PERSON_COLUMNS = [people.c[each.name] for each in fields(Person) if each.name != "user"]
_PEOPLE = sa.select(*_PERSON_COLUMNS, people.c.new_user)
_REQUESTS = sa.select(*(requests.c[each.name] for each in fields(Request) if each.name in requests.c))
_OF_REQUESTS = people.c.request_id.in_(sa.bindparam("ids", expanding=True))

# Statements on the path of every request are built once: that costs more than running them.
_REQUEST = _REQUESTS.where(requests.c.id == sa.bindparam("id"))
_PEOPLE_OF = _PEOPLE.where(_OF_REQUESTS).order_by(people.c.id)
_FOR_APPROVERS = _PEOPLE_OF.where((people.c.quorum > 0) | people.c.maybe_sent)
_COUNTS = (
    sa.select(people.c.request_id, people.c.state, people.c.problem, sa.func.count())
    .where(_OF_REQUESTS)
    .group_by(people.c.request_id, people.c.state, people.c.problem)
)
_NEXT_DUE = (
    _PEOPLE.where(people.c.request_id == sa.bindparam("id"), people.c.due_at.is_not(None))
    .order_by(people.c.due_at, people.c.id)
    .limit(sa.bindparam("most"))
)
_ANNOUNCER = sa.select(requests.c.announcer).where(requests.c.id == sa.bindparam("id"), requests.c.announcing)
_SUBMITTED = sa.select(requests.c.id).where(requests.c.submission == sa.bindparam("submission"))
_COUNT_SINCE = sa.select(sa.func.count()).where(
    requests.c.requester == sa.bindparam("requester"), requests.c.created_at > sa.bindparam("since")
)
_CLAIMS = sa.select(people.c.login_claim, people.c.email_claim).where(
    people.c.login_claim.in_(sa.bindparam("logins", expanding=True))
    | people.c.email_claim.in_(sa.bindparam("emails", expanding=True))
)


def request(connection: sa.Connection, request_id: str) -> Request | None:
    found = _assemble(connection, connection.execute(_REQUEST, {"id": request_id}).all())
    return found[0] if found else None


def latest_by(connection: sa.Connection, requester: str, most: int) -> list[Request]:
    query = _REQUESTS.where(requests.c.requester == requester).order_by(requests.c.created_at.desc())
    return _assemble(connection, connection.execute(query.limit(most)).all())


def waiting(connection: sa.Connection) -> list[Request]:
    """Every request that may need an approver, the oldest first."""
    query = _REQUESTS.where(_has_someone(State.AWAITING_APPROVAL, State.UNCONFIRMED))
    return _assemble(connection, connection.execute(query.order_by(requests.c.created_at)).all())


def waiting_ages(connection: sa.Connection) -> Sequence[sa.Row[str, float, int, bool]]:
    query = sa.select(requests.c.id, requests.c.created_at, requests.c.reminders, requests.c.escalated)
    return connection.execute(query.where(_has_someone(State.AWAITING_APPROVAL))).all()


def everyone(connection: sa.Connection, request_id: str, state: State | None = None) -> list[Person]:
    query = _PEOPLE_OF.where(people.c.state == state) if state else _PEOPLE_OF
    return [_person(row) for row in connection.execute(query, {"ids": [request_id]})]


def next_due(connection: sa.Connection, request_id: str, most: int) -> list[Person]:
    return [_person(row) for row in connection.execute(_NEXT_DUE, {"id": request_id, "most": most})]


def has_work_due(connection: sa.Connection, request_id: str) -> bool:
    return bool(next_due(connection, request_id, 1))


def submitted_as(connection: sa.Connection, submission: str) -> str | None:
    return connection.execute(_SUBMITTED, {"submission": submission}).scalar()


def count_since(connection: sa.Connection, requester: str, since: float) -> int:
    return connection.scalar(_COUNT_SINCE, {"requester": requester, "since": since}) or 0


def claimed(connection: sa.Connection, users: Collection[NewUser]) -> list[str | None]:
    """For each user, the field ("email" or "login") that an open request already holds."""
    keys = [(fold(user.login), fold(user.email)) for user in users]
    wanted = {"logins": [login for login, _ in keys], "emails": [email for _, email in keys]}
    rows = connection.execute(_CLAIMS, wanted).all()
    logins, emails = {row.login_claim for row in rows}, {row.email_claim for row in rows}
    return ["email" if email in emails else "login" if login in logins else None for login, email in keys]


def state_counts(connection: sa.Connection) -> dict[str, int]:
    rows = connection.execute(sa.select(people.c.state, sa.func.count()).group_by(people.c.state))
    return dict(rows.all())


def oldest_working(connection: sa.Connection) -> float | None:
    return connection.execute(
        sa.select(sa.func.min(people.c.changed_at)).where(people.c.state.in_(WORKING))
    ).scalar()


def announcer(connection: sa.Connection, request_id: str) -> int | None:
    return connection.execute(_ANNOUNCER, {"id": request_id}).scalar()


def is_announcing(connection: sa.Connection) -> bool:
    return (
        connection.scalar(sa.select(requests.c.id).where(requests.c.announcing == sa.true()).limit(1))
        is not None
    )


def _has_someone(*states: State) -> sa.ColumnElement[bool]:
    return requests.c.id.in_(sa.select(people.c.request_id).where(people.c.state.in_(states)))


def _assemble(connection: sa.Connection, rows: Sequence[Row]) -> list[Request]:
    """An import's rows are counted, not loaded: there may be 10,000."""
    forms = [row.id for row in rows if row.source is None]
    imports = [row.id for row in rows if row.source is not None]
    shown: dict[str, list[Person]] = defaultdict(list)
    for query, ids in ((_PEOPLE_OF, forms), (_FOR_APPROVERS, imports)):
        for person in map(_person, connection.execute(query, {"ids": ids}) if ids else ()):
            shown[person.request_id].append(person)
    tallies: list[Sequence[Any]] = [(id_, shown[id_][0].state, shown[id_][0].problem, 1) for id_ in forms]
    tallies += connection.execute(_COUNTS, {"ids": imports}) if imports else ()
    counts: dict[str, Counter[State]] = defaultdict(Counter)
    problems: dict[str, Counter[Problem]] = defaultdict(Counter)
    for id_, state, problem, count in tallies:
        counts[id_][State(state)] += count
        if problem:
            problems[id_][Problem(problem)] += count
    return [
        Request(
            **row._asdict(), counts=counts[row.id], problems=problems[row.id], people=tuple(shown[row.id])
        )
        for row in rows
    ]


def _person(row: Row) -> Person:
    values = row._asdict()
    values["user"] = USER_JSON.validate_json(values.pop("new_user"))
    values["state"] = State(row.state)
    values["problem"] = row.problem and Problem(row.problem)
    values["approvals"], values["warnings"] = tuple(row.approvals), tuple(row.warnings)
    return Person(**values)
