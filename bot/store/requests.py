"""Storing requests, and keeping track of each one's announce job, which posts and updates its messages."""

import secrets
from collections.abc import Collection
from typing import Any

import sqlalchemy as sa

from bot.domain.policy import Power
from bot.domain.requests.request import Request
from bot.store import queries
from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.tables import requests

_INSERT = requests.insert()
_THIS_REQUEST = requests.update().where(requests.c.id == sa.bindparam("request"))
_REVISE = _THIS_REQUEST.values(revision=requests.c.revision + 1).returning(
    requests.c.announcing, requests.c.revision
)
_ANNOUNCED = _THIS_REQUEST.where(
    requests.c.revision == sa.bindparam("seen"), requests.c.announcer == sa.bindparam("owner")
).values(announcing=False)


def add(
    tx: Transaction,
    *,
    submission: str,
    requester: str,
    channel: str | None,
    reason: str,
    source: str | None,
    kind: str = Power.CREATE,
) -> str:
    """Store a request, as yet without items, enqueue its announce job, and return its id."""
    request_id = secrets.token_hex(6)
    row = {"submission": submission, "requester": requester, "channel": channel, "reason": reason}
    times = {"created_at": tx.now, "asked_at": tx.now}
    tx.connection.execute(_INSERT, {**row, **times, "id": request_id, "source": source, "kind": kind})
    tx.enqueue(Job.ANNOUNCE, announce_job(request_id, 0))
    return request_id


def lock(tx: Transaction, request_id: str, rows: Collection[int] = ()) -> Request:
    """Return the request, locked so that nobody else can decide it until this transaction ends.

    Its messages are drawn again afterwards.
    """
    lock_and_redraw(tx, request_id)
    request = queries.request(tx.connection, request_id, rows)
    assert request
    return request


def lock_and_redraw(tx: Transaction, request_id: str) -> None:
    """Lock the request until the transaction ends, and have its messages drawn again afterwards."""
    tx.to_redraw.add(request_id)
    announcing, revision = tx.connection.execute(_REVISE, {"request": request_id}).one()
    if not announcing:
        set_values(tx, request_id, announcing=True, announcer=revision)
        tx.enqueue(Job.ANNOUNCE, announce_job(request_id, revision))


def announce_job(request_id: str, announcer: int) -> str:
    """Return the id of an announce job. `announcer` is the revision at which it was enqueued."""
    return f"{request_id}:{announcer}"


def read_announce_job(job_id: str) -> tuple[str, int]:
    """Return the request's id and the announcer from an id that `announce_job` made."""
    request_id, _, announcer = job_id.partition(":")
    return request_id, int(announcer)


def replace_announcer(tx: Transaction, request_id: str, lost: int) -> None:
    """Start a new announce job in place of a lost one.

    If the lost one still runs on a frozen replica, it sees the new number before its next message, and stops.
    """
    released = _THIS_REQUEST.where(requests.c.announcing, requests.c.announcer == lost).values(
        announcing=False
    )
    if tx.connection.execute(released, {"request": request_id}).rowcount:
        lock_and_redraw(tx, request_id)


def finish_announcing(tx: Transaction, request_id: str, announcer: int, revision: int) -> bool:
    """Record that Slack shows this revision. Return False if there is a newer revision or announcer."""
    given = {"request": request_id, "owner": announcer, "seen": revision}
    return tx.connection.execute(_ANNOUNCED, given).rowcount == 1


def ask_again(tx: Transaction, request_id: str) -> None:
    """Have the approvers asked anew, with the whole time to answer."""
    again = _THIS_REQUEST.values(
        returns=requests.c.returns + 1, asked_at=tx.now, reminders=0, escalated=False
    )
    tx.connection.execute(again, {"request": request_id})


def set_values(tx: Transaction, request_id: str, **values: Any) -> None:
    tx.connection.execute(_THIS_REQUEST, {"request": request_id, **values})
