"""Erasing what is no longer needed."""

from dataclasses import replace

import sqlalchemy as sa

from bot.domain.request import GRACE_SECONDS, OPEN, State
from bot.store import audit, changes, queries
from bot.store.database import Transaction
from bot.store.tables import people, requests, uploads

UPLOAD_SECONDS = 24 * 3600


def erase_secrets(tx: Transaction) -> None:
    """Passwords that nobody came back for, and uploads that were never confirmed."""
    tx.connection.execute(uploads.delete().where(uploads.c.created_at < tx.now - UPLOAD_SECONDS))
    tx.connection.execute(
        people.update()
        .where(people.c.sealed_password.is_not(None), people.c.state.not_in(OPEN))
        .where(people.c.changed_at < tx.now - GRACE_SECONDS)
        .values(sealed_password=None)
    )


def ended_before(connection: sa.Connection, cutoff: float) -> list[str]:
    """Requests that still hold profile values."""
    recent = people.c.state.in_(OPEN) | (people.c.changed_at >= cutoff)
    query = sa.select(requests.c.id).where(
        ~requests.c.erased,
        requests.c.created_at < cutoff,
        ~sa.exists().where(people.c.request_id == requests.c.id, recent),
    )
    return list(connection.scalars(query))


def erase_profiles(tx: Transaction, request_id: str) -> None:
    """Keep the login, what was granted and who decided. Erase the rest."""
    still_held = requests.update().where(requests.c.id == request_id, ~requests.c.erased)
    if not tx.connection.execute(still_held.values(erased=True)).rowcount:
        return
    everyone = queries.everyone(tx.connection, request_id)
    if any(person.state in OPEN for person in everyone):  # Retried a moment ago.
        changes.set_on_request(tx, request_id, erased=False)
        return
    for person in everyone:
        user = replace(person.user, email="", fields={}, email_invitation=None, sms_invitation=None)
        # A denial's reason is part of the decision. Any other detail may quote a profile value.
        detail = person.detail if person.state is State.DENIED else ""
        stored = queries.USER_JSON.dump_json(user).decode()
        changes.set_on_person(tx, person, new_user=stored, detail=detail, sealed_password=None)
    audit.record(tx, request_id, "erased", [], None, "the retention period ended")
