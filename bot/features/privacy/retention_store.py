"""The queries and writes with which the retention chore erases old data."""

import sqlalchemy as sa

from bot.domain.requests.request import GRACE_SECONDS, Item
from bot.domain.states import OPEN, State
from bot.features.privacy import audit_guard, erasure
from bot.features.privacy.mentions import Mentions
from bot.store import audit, queries, records, tables
from bot.store.database import Transaction
from bot.store.items import set_values
from bot.store.tables import items, requests, uploads

UPLOAD_SECONDS = 24 * 3600
# The name of a stored value which says that the SQLite file must be rebuilt. It is written in the same
# transaction as each erasure, so that a crash cannot make the bot forget the rebuild.
REBUILD_OWED = "rebuild_owed"

# The audit rows that hold a wrong row's cells: release 0.1.0 wrote its login and "Role in Department" there.
AUDITED_CELLS = (tables.audit.c.state == State.WRONG) & tables.audit.c.access.contains(" in ")


def erase_secrets(tx: Transaction) -> None:
    """Erase passwords that nobody came back for, and uploads that were never confirmed."""
    old_uploads = uploads.delete().where(uploads.c.created_at < tx.now - UPLOAD_SECONDS)
    old_passwords = (
        items.update()
        .where(items.c.sealed_password.is_not(None), items.c.state.not_in(OPEN))
        .where(items.c.changed_at < tx.now - GRACE_SECONDS)
        .values(sealed_password=None)
    )
    if tx.connection.execute(old_uploads).rowcount + tx.connection.execute(old_passwords).rowcount:
        _owe_a_rebuild(tx)


def ended_before(connection: sa.Connection, cutoff: float) -> list[str]:
    """Return the ids of the requests that ended before the cutoff, and still hold profile values."""
    recent = items.c.state.in_(OPEN) | (items.c.changed_at >= cutoff)
    query = sa.select(requests.c.id).where(
        ~requests.c.erased,
        requests.c.created_at < cutoff,
        ~sa.exists().where(items.c.request_id == requests.c.id, recent),
    )
    return list(connection.scalars(query))


def half_erased(connection: sa.Connection) -> list[str]:
    """Return the ids of requests that release 0.1.0 marked as erased, but whose wrong rows kept cells."""
    query = sa.select(items.c.request_id).join(requests).where(requests.c.erased)
    unmarked = (items.c.state == State.WRONG) & (items.c.detail != erasure.CELLS_ERASED)
    return list(connection.scalars(query.where(unmarked).distinct()))


def erase_profiles(tx: Transaction, request_id: str) -> None:
    """Erase a request's profile values. The logins, what was granted and who decided are kept."""
    this = requests.update().where(requests.c.id == request_id)
    marking = this.where(~requests.c.erased).values(erased=True).returning(requests.c.source)
    if not (request := tx.connection.execute(marking).first()):
        return
    stored = queries.items_of(tx.connection, request_id)
    if any(item.state in OPEN for item in stored):  # Retried a moment ago.
        tx.connection.execute(this.values(erased=False))
        return
    if request.source:
        tx.connection.execute(
            this.values(source=_names_in(stored).replaced_in_file_name(request.source, "…"))
        )
    _erase(tx, request_id, stored)
    audit.record(tx, request_id, "erased", [], None, "the retention period ended")


def erase_wrong_rows(tx: Transaction, request_id: str) -> None:
    _erase(tx, request_id, queries.items_of(tx.connection, request_id, State.WRONG))


def _erase(tx: Transaction, request_id: str, stored: list[Item]) -> None:
    for item in stored:
        change = queries.CHANGE_JSON.dump_json(erasure.after_retention(item.change, item.state)).decode()
        detail = erasure.detail_left(item.detail, item.state)
        set_values(tx, item, change=change, detail=detail, baseline=[], sealed_password=None)
    cells = AUDITED_CELLS & (tables.audit.c.request_id == request_id)
    has_wrong_rows = any(item.state is State.WRONG for item in stored)
    if has_wrong_rows and tx.connection.scalar(sa.select(sa.exists().where(cells))):
        with audit_guard.lifted(tx.connection):
            tx.connection.execute(tables.audit.update().where(cells).values(login="", access=""))
    _owe_a_rebuild(tx)


def _names_in(stored: list[Item]) -> Mentions:
    fields = ("name", "first_name", "last_name", "email")
    return Mentions(item.change.identity.get(field, "") for item in stored for field in fields)


def _owe_a_rebuild(tx: Transaction) -> None:
    if tx.connection.dialect.name == "sqlite":
        records.save_value(tx, REBUILD_OWED, "")
