"""The two things that we need from DBOS and that it offers no public way to do.

This is the only file that may use a library's private names. pyproject.toml holds DBOS to one minor version
for its sake, and tests/store/test_dbos_private.py fails if either use stops working.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from dbos import DBOS
from dbos._migration import ensure_dbos_schema, run_dbos_migrations, should_migrate

from bot.store.engine import open_engine

SCHEMA = "dbos"
_TRY_LOCK = f"SELECT pg_try_advisory_xact_lock({0x15B08})"


def stop_retrying_in_outages(launched: DBOS) -> None:
    """Make DBOS raise when it cannot reach the database. Only `DBOSClient` has a public option for that.

    DBOS's own retries sleep for up to 90 s. After an outage no job would start for that long, and during one
    the bot could not be stopped.
    """
    launched._sys_db._retry_connection_errors = False


def migrate_postgresql(url: str) -> None:
    """Create or upgrade DBOS's tables, in a way that is safe behind PgBouncer.

    `DBOS.migrate` prepares statements, changes a setting and takes a lock for its whole connection. PgBouncer
    keeps that connection in its pool, where the lock stops the next upgrade. So we run its steps ourselves.
    """
    engine = open_engine(url, writing=True, patient=True)
    try:
        # With notifications, to match the databases that `DBOS.migrate` has made.
        if should_migrate(engine, SCHEMA, use_listen_notify=True):
            with _one_replica_at_a_time(engine):
                ensure_dbos_schema(engine, SCHEMA)
                run_dbos_migrations(engine, SCHEMA, use_listen_notify=True)
    finally:
        engine.dispose()


@contextmanager
def _one_replica_at_a_time(engine: sa.Engine) -> Iterator[None]:
    # DBOS creates indexes concurrently, which waits until no other transaction holds a snapshot. So the lock
    # is polled for and not waited for, at an isolation level that keeps no snapshot between statements.
    with engine.connect().execution_options(isolation_level="READ COMMITTED") as connection:
        while not connection.exec_driver_sql(_TRY_LOCK).scalar():
            connection.rollback()
            time.sleep(0.2)
        yield
