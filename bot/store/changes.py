"""Changing requests. A person's state changes only here, together with its audit row and its jobs."""

import secrets
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from bot.domain.policy import Member
from bot.domain.request import OPEN, TRANSITIONS, WORKING, Applicant, Person, Problem, State
from bot.domain.text import fold
from bot.domain.user import NewUser, PasswordSource
from bot.store import audit
from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.queries import USER_JSON
from bot.store.tables import people, requests

_THIS_REQUEST = requests.update().where(requests.c.id == sa.bindparam("request"))
_REVISE = _THIS_REQUEST.values(revision=requests.c.revision + 1).returning(
    requests.c.announcing, requests.c.revision
)
_ANNOUNCED = _THIS_REQUEST.where(requests.c.revision == sa.bindparam("seen")).values(announcing=False)
_THIS_PERSON = people.update().where(people.c.id == sa.bindparam("person"))
_IF_UNCHANGED = (
    people.update()
    .where(people.c.id.in_(sa.bindparam("ids", expanding=True)))
    .where(people.c.state == sa.bindparam("was"), people.c.version == sa.bindparam("seen"))
    .returning(people.c.id)
)


def add_request(
    tx: Transaction,
    applicants: Sequence[Applicant],
    *,
    submission: str,
    requester: Member,
    channel: str | None,
    reason: str,
    source: str | None = None,
    sealed_password: bytes | None = None,
) -> str:
    request_id = secrets.token_hex(6)
    row = {"submission": submission, "requester": requester.id, "channel": channel, "reason": reason}
    tx.connection.execute(
        requests.insert(), {**row, "id": request_id, "source": source, "created_at": tx.now}
    )
    rows = [
        {
            "request_id": request_id,
            "row": each.row,
            "new_user": USER_JSON.dump_json(each.user).decode(),
            "state": each.state,
            "changed_at": tx.now,
            "due_at": tx.now if each.state is State.QUEUED else None,
            "quorum": each.quorum,
            "detail": each.detail,
            "sealed_password": sealed_password,
            **_claims(each.user if each.state in OPEN else None),
        }
        for each in applicants
    ]
    tx.connection.execute(people.insert(), rows)
    audit.record(
        tx, request_id, "submitted", [(each.user, each.state) for each in applicants], requester, reason
    )
    if any(each.state is State.QUEUED for each in applicants):
        tx.enqueue(Job.PROVISION, request_id)
    announce(tx, request_id, 0)
    return request_id


def revise(tx: Transaction, request_id: str) -> None:
    """Lock the request until the transaction ends, and have its messages drawn again afterwards."""
    tx.revised.add(request_id)
    announcing, revision = tx.connection.execute(_REVISE, {"request": request_id}).one()
    if not announcing:
        set_on_request(tx, request_id, announcing=True, announcer=revision)
        announce(tx, request_id, revision)


def announce(tx: Transaction, request_id: str, revision: int) -> None:
    tx.enqueue(Job.ANNOUNCE, f"{request_id}:{revision}")


def finish_announcing(tx: Transaction, request_id: str, revision: int) -> bool:
    """False if the request has changed since that revision was drawn."""
    return tx.connection.execute(_ANNOUNCED, {"request": request_id, "seen": revision}).rowcount == 1


def set_on_request(tx: Transaction, request_id: str, **values: Any) -> None:
    tx.connection.execute(_THIS_REQUEST, {"request": request_id, **values})


def set_on_person(tx: Transaction, person: Person, /, **values: Any) -> None:
    tx.connection.execute(_THIS_PERSON, {"person": person.id, **values})


def move(
    tx: Transaction,
    persons: Iterable[Person],
    to: State,
    *,
    action: str = "",
    by: Member | None = None,
    why: str = "",
    **values: Any,
) -> list[Person]:
    """Move those who are still as they were read, and return them as they now are."""
    problem: Problem | None = values.setdefault("problem", None)
    values |= {"state": to, "changed_at": tx.now}
    values.setdefault("detail", "")
    values.setdefault("due_at", tx.now if to in WORKING else None)
    if to not in OPEN:
        values |= _claims(None)
    batches = defaultdict(list)
    for person in persons:
        if to is not person.state and to not in TRANSITIONS.get(person.state, ()):
            raise ValueError(f"no way from {person.state} to {to}")
        batches[person.state, person.version].append(person)
    moved = []
    for (was, version), batch in batches.items():
        changes = {**values, "version": version + 1}
        condition = {"ids": [person.id for person in batch], "was": was, "seen": version}
        ids = set(tx.connection.scalars(_IF_UNCHANGED, changes | condition))
        known = {name: value for name, value in changes.items() if name in Person.__slots__}
        done = [replace(person, **known) for person in batch if person.id in ids]
        if done and (action or to is not was):
            users = [(person.user, to) for person in done]
            audit.record(tx, done[0].request_id, action or to, users, by, why or problem or "")
        for person in done:
            if person.sealed_password and not _needs_password(person):
                set_on_person(tx, person, sealed_password=None)
            if to in OPEN and was not in OPEN:
                set_on_person(tx, person, **_claims(person.user))
        moved += done
    return moved


def _needs_password(person: Person) -> bool:
    still_to_show = person.state is State.CREATED and person.user.password_source is PasswordSource.GENERATED
    return person.state in OPEN or person.can_retry or still_to_show


def _claims(user: NewUser | None) -> dict[str, str | None]:
    login, email = (fold(user.login), fold(user.email)) if user else ("", "")
    return {"login_claim": login or None, "email_claim": email or None}


def take_password(tx: Transaction, person: Person) -> bool:
    """Erase the stored password. Of several callers, one gets True."""
    query = _THIS_PERSON.where(people.c.sealed_password.is_not(None)).values(sealed_password=None)
    return tx.connection.execute(query, {"person": person.id}).rowcount == 1


def trouble_since(tx: Transaction, request_id: str) -> float:
    """When iSpring's present trouble with this request began: now, if this is the first of it."""
    query = _THIS_REQUEST.values(trouble_since=sa.func.coalesce(requests.c.trouble_since, tx.now))
    return float(
        tx.connection.execute(query.returning(requests.c.trouble_since), {"request": request_id}).scalar_one()
    )


def postpone(tx: Transaction, request_id: str, until: float, problem: Problem) -> None:
    """Make everyone who is queued in this request wait."""
    tx.connection.execute(
        people.update()
        .where(people.c.request_id == request_id, people.c.state == State.QUEUED)
        .values(due_at=until, problem=problem, version=people.c.version + 1)
    )


def hasten(tx: Transaction, *, held: bool = False, senders: Iterable[str] = ()) -> None:
    """End the wait of those on hold, or of those whose addUser was in the hands of a dead replica."""
    orphaned = (people.c.state == State.CREATING) & people.c.sender.in_(senders)
    on_hold = people.c.state.in_(WORKING) & (people.c.problem == Problem.HELD)
    query = people.update().where(on_hold if held else orphaned).values(due_at=tx.now)
    for request_id in set(tx.connection.scalars(query.returning(people.c.request_id))):
        tx.enqueue(Job.PROVISION, request_id)


def defer(tx: Transaction, person: Person, until: float) -> None:
    """Look at this person again later, unless someone has moved them meanwhile."""
    tx.connection.execute(
        _IF_UNCHANGED, {"due_at": until, "ids": [person.id], "was": person.state, "seen": person.version}
    ).close()
