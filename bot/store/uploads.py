"""Spreadsheets between their upload and their confirmation."""

import sqlalchemy as sa

from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.tables import uploads


def add(tx: Transaction, upload_id: str, requester: str, sealed: bytes) -> None:
    row = {"id": upload_id, "requester": requester, "created_at": tx.now, "sealed": sealed, "owed": True}
    tx.connection.execute(uploads.insert(), row)
    tx.enqueue(Job.PREVIEW, upload_id)


def content(connection: sa.Connection, upload_id: str) -> bytes | None:
    return connection.execute(sa.select(uploads.c.sealed).where(uploads.c.id == upload_id)).scalar()


def awaiting_preview(connection: sa.Connection) -> list[str]:
    """Return the ids of the uploads whose preview has not been shown."""
    return list(connection.scalars(sa.select(uploads.c.id).where(uploads.c.owed)))


def set_values(tx: Transaction, upload_id: str, /, **values: object) -> None:
    tx.connection.execute(uploads.update().where(uploads.c.id == upload_id), values)


def forget(tx: Transaction, upload_id: str) -> None:
    tx.connection.execute(uploads.delete().where(uploads.c.id == upload_id))
