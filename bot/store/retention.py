"""Erasing what is no longer needed."""

import sqlalchemy as sa

from bot.domain.request import GRACE_SECONDS
from bot.domain.states import OPEN, State
from bot.store import audit, queries
from bot.store.database import Transaction
from bot.store.items import set_values
from bot.store.tables import items, requests, uploads

UPLOAD_SECONDS = 24 * 3600


def erase_secrets(tx: Transaction) -> None:
    """Passwords that nobody came back for, and uploads that were never confirmed."""
    tx.connection.execute(uploads.delete().where(uploads.c.created_at < tx.now - UPLOAD_SECONDS))
    tx.connection.execute(
        items.update()
        .where(items.c.sealed_password.is_not(None), items.c.state.not_in(OPEN))
        .where(items.c.changed_at < tx.now - GRACE_SECONDS)
        .values(sealed_password=None)
    )


def ended_before(connection: sa.Connection, cutoff: float) -> list[str]:
    """Requests that still hold profile values."""
    recent = items.c.state.in_(OPEN) | (items.c.changed_at >= cutoff)
    query = sa.select(requests.c.id).where(
        ~requests.c.erased,
        requests.c.created_at < cutoff,
        ~sa.exists().where(items.c.request_id == requests.c.id, recent),
    )
    return list(connection.scalars(query))


def erase_profiles(tx: Transaction, request_id: str) -> None:
    """Keep the login, what was granted and who decided. Erase the rest."""
    still_held = requests.update().where(requests.c.id == request_id, ~requests.c.erased)
    if not tx.connection.execute(still_held.values(erased=True)).rowcount:
        return
    stored = queries.items_of(tx.connection, request_id)
    if any(item.state in OPEN for item in stored):  # Retried a moment ago.
        tx.connection.execute(requests.update().where(requests.c.id == request_id).values(erased=False))
        return
    for item in stored:
        # A denial's reason is part of the decision. Any other detail may quote a profile value.
        detail = item.detail if item.state is State.DENIED else ""
        change = queries.CHANGE_JSON.dump_json(item.change.without_profile()).decode()
        set_values(tx, item, change=change, detail=detail, sealed_password=None)
    audit.record(tx, request_id, "erased", [], None, "the retention period ended")
