"""The small tables: posted messages, uploads, open Home tabs, live replicas and shared facts."""

from dataclasses import asdict, dataclass

import sqlalchemy as sa

from bot.store.database import Transaction
from bot.store.engine import upsert
from bot.store.tables import facts, homes, messages, replicas, uploads

_MESSAGES = sa.select(messages).where(messages.c.request_id == sa.bindparam("id"))
_OPEN_HOMES = sa.select(homes.c.user_id, homes.c.page).where(homes.c.seen_at > sa.bindparam("since"))


@dataclass(frozen=True, slots=True)
class Posted:
    channel: str
    ts: str
    digest: str


@dataclass(frozen=True, slots=True)
class Fact:
    value: str
    set_at: float


def posted(connection: sa.Connection, request_id: str) -> dict[str, Posted]:
    return {
        row.key: Posted(row.channel, row.ts, row.digest)
        for row in connection.execute(_MESSAGES, {"id": request_id})
    }


def save_posted(tx: Transaction, request_id: str, key: str, message: Posted) -> None:
    upsert(tx.connection, messages, request_id=request_id, key=key, **asdict(message))


def forget_posted(tx: Transaction, request_id: str, keys: list[str]) -> None:
    tx.connection.execute(
        messages.delete().where(messages.c.request_id == request_id, messages.c.key.in_(keys))
    )


def upload(connection: sa.Connection, upload_id: str) -> bytes | None:
    return connection.execute(sa.select(uploads.c.sealed).where(uploads.c.id == upload_id)).scalar()


def save_upload(tx: Transaction, upload_id: str, sealed: bytes) -> None:
    upsert(tx.connection, uploads, id=upload_id, created_at=tx.now, sealed=sealed)


def forget_upload(tx: Transaction, upload_id: str) -> None:
    tx.connection.execute(uploads.delete().where(uploads.c.id == upload_id))


def open_homes(connection: sa.Connection, since: float) -> dict[str, int]:
    """Who has looked at Home lately, and at which page."""
    return {row.user_id: row.page for row in connection.execute(_OPEN_HOMES, {"since": since})}


def save_home(tx: Transaction, user_id: str, page: int) -> None:
    upsert(tx.connection, homes, user_id=user_id, page=page, seen_at=tx.now)


def heartbeat(tx: Transaction, replica: str, patience: float) -> set[str]:
    """Say that this replica lives, and return all that do."""
    tx.connection.execute(replicas.delete().where(replicas.c.seen_at < tx.now - patience))
    upsert(tx.connection, replicas, id=replica, seen_at=tx.now)
    return set(tx.connection.scalars(sa.select(replicas.c.id)))


def forget_replicas(tx: Transaction, only: str | None = None) -> None:
    tx.connection.execute(replicas.delete().where(replicas.c.id == only) if only else replicas.delete())


def fact(connection: sa.Connection, name: str) -> Fact | None:
    row = connection.execute(sa.select(facts.c.value, facts.c.set_at).where(facts.c.name == name)).first()
    return Fact(row.value, row.set_at) if row else None


def save_fact(tx: Transaction, name: str, value: str) -> None:
    upsert(tx.connection, facts, name=name, value=value, set_at=tx.now)


def add_fact(tx: Transaction, name: str, value: str) -> bool:
    """False if it is known already. Of several callers, one gets True."""
    if fact(tx.connection, name):
        return False
    tx.connection.execute(facts.insert(), {"name": name, "value": value, "set_at": tx.now})
    return True


def forget_fact(tx: Transaction, name: str) -> None:
    tx.connection.execute(facts.delete().where(facts.c.name == name))
