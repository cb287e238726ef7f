"""DBOS's tables in PostgreSQL.

`DBOS.migrate` opens connections of its own, on which it prepares statements, changes a setting and takes a
session's lock. Behind PgBouncer those stay in the pool, and the lock stops the next upgrade. So its steps are
run here instead.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from dbos._migration import ensure_dbos_schema, run_dbos_migrations, should_migrate

from bot.store.engine import open_engine

SCHEMA = "dbos"
_TRY_LOCK = f"SELECT pg_try_advisory_xact_lock({0x15B08})"


def migrate(url: str) -> None:
    engine = open_engine(url, writing=True, patient=True)
    try:
        # With notifications, as `DBOS.migrate` has made every database so far.
        if should_migrate(engine, SCHEMA, use_listen_notify=True):
            with _alone(engine):
                ensure_dbos_schema(engine, SCHEMA)
                run_dbos_migrations(engine, SCHEMA, use_listen_notify=True)
    finally:
        engine.dispose()


@contextmanager
def _alone(engine: sa.Engine) -> Iterator[None]:
    """CREATE INDEX CONCURRENTLY waits for every snapshot, so neither the holder nor a waiter may keep one."""
    with engine.connect().execution_options(isolation_level="READ COMMITTED") as connection:
        while not connection.exec_driver_sql(_TRY_LOCK).scalar():
            connection.rollback()
            time.sleep(0.2)
        yield
