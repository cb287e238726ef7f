"""The small tables: open Home tabs, live replicas, and the named values that replicas share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from bot.store.database import Transaction
from bot.store.engine import upsert
from bot.store.tables import homes, named_values, replicas

_OPEN_HOMES = sa.select(homes.c.user_id, homes.c.page).where(homes.c.seen_at > sa.bindparam("since"))


@dataclass(frozen=True, slots=True)
class StoredValue:
    value: str
    set_at: float


def open_homes(connection: sa.Connection, since: float) -> dict[str, int]:
    """Return the page that each user is on, for those who have opened Home after `since`."""
    return {row.user_id: row.page for row in connection.execute(_OPEN_HOMES, {"since": since})}


def save_home(tx: Transaction, user_id: str, page: int) -> None:
    upsert(tx.connection, homes, user_id=user_id, page=page, seen_at=tx.now)


def heartbeats(connection: sa.Connection) -> dict[str, float]:
    """Return each live replica's last heartbeat, by that replica's own clock."""
    return dict(connection.execute(sa.select(replicas.c.id, replicas.c.seen_at)).all())


def beat(tx: Transaction, replica: str) -> dict[str, float]:
    """Record a heartbeat of this replica, and return all the heartbeats as they were before."""
    before = heartbeats(tx.connection)
    upsert(tx.connection, replicas, id=replica, seen_at=tx.now)
    return before


def replica_configs(connection: sa.Connection) -> Sequence[sa.Row[str, str, float]]:
    """Return each replica's id, the digest of its bot.toml, and its last heartbeat."""
    return connection.execute(sa.select(replicas.c.id, replicas.c.config, replicas.c.seen_at)).all()


def save_replica_config(tx: Transaction, replica: str, digest: str) -> None:
    tx.connection.execute(replicas.update().where(replicas.c.id == replica).values(config=digest))


def forget_silent_replicas(tx: Transaction, last_beats: Mapping[str, float]) -> None:
    """Remove these replicas as dead, except any whose heartbeat is newer than the one given."""
    for replica, seen_at in last_beats.items():
        tx.connection.execute(
            replicas.delete().where(replicas.c.id == replica, replicas.c.seen_at == seen_at)
        )


def forget_replicas(tx: Transaction, only: str | None = None) -> None:
    """Remove every replica, or `only` the one with this id."""
    tx.connection.execute(replicas.delete().where(replicas.c.id == only) if only else replicas.delete())


def read_value(connection: sa.Connection, name: str) -> StoredValue | None:
    row = connection.execute(
        sa.select(named_values.c.value, named_values.c.set_at).where(named_values.c.name == name)
    ).first()
    return StoredValue(row.value, row.set_at) if row else None


def save_value(tx: Transaction, name: str, value: str) -> None:
    upsert(tx.connection, named_values, name=name, value=value, set_at=tx.now)


def add_value(tx: Transaction, name: str, value: str) -> bool:
    """Store the value unless the name has one, and return whether it was. Of several callers, one wins."""
    if read_value(tx.connection, name):
        return False
    tx.connection.execute(named_values.insert(), {"name": name, "value": value, "set_at": tx.now})
    return True


def swap_value(tx: Transaction, name: str, value: str) -> str | None:
    """Store the value, and return the one before. The row stays locked until the transaction ends."""
    before = tx.connection.scalar(
        sa.select(named_values.c.value).where(named_values.c.name == name).with_for_update()
    )
    save_value(tx, name, value)
    return None if before is None else str(before)


def forget_value(tx: Transaction, name: str) -> None:
    tx.connection.execute(named_values.delete().where(named_values.c.name == name))


def take_turns(tx: Transaction, name: str) -> None:
    """Take a lock of this name: any other transaction that asks for it waits until this one has ended."""
    save_value(tx, name, "")
