"""Spreadsheets between their upload and their confirmation."""

import zlib

import sqlalchemy as sa

from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.tables import uploads
from bot.store.vault import Vault


def add(tx: Transaction, upload_id: str, requester: str, sealed: bytes) -> None:
    row = {"id": upload_id, "requester": requester, "created_at": tx.now, "sealed": sealed, "owed": True}
    tx.connection.execute(uploads.insert(), row)
    tx.enqueue(Job.PREVIEW, upload_id)


def seal(vault: Vault, json: bytes) -> bytes:
    """Compress and encrypt an upload. Encrypting 10,000 rows as they are would take 60 MB more memory."""
    return vault.seal(zlib.compress(json))


def content(connection: sa.Connection, vault: Vault, upload_id: str) -> bytes | None:
    """Return an upload's JSON, or None if it is gone or was sealed with a key that the bot no longer has."""
    opened = vault.open(connection.scalar(sa.select(uploads.c.sealed).where(uploads.c.id == upload_id)))
    if opened is None or opened.startswith(b"{"):  # Releases before 0.3.0 did not compress.
        return opened
    return zlib.decompress(opened)


def awaiting_preview(connection: sa.Connection) -> list[str]:
    """Return the ids of the uploads whose preview has not been shown."""
    return list(connection.scalars(sa.select(uploads.c.id).where(uploads.c.owed)))


def set_values(tx: Transaction, upload_id: str, /, **values: object) -> None:
    tx.connection.execute(uploads.update().where(uploads.c.id == upload_id), values)


def forget(tx: Transaction, upload_id: str) -> None:
    tx.connection.execute(uploads.delete().where(uploads.c.id == upload_id))
