"""The one way past the triggers that keep the audit trail from being changed."""

from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa


@contextmanager
def lifted(connection: sa.Connection) -> Iterator[None]:
    """Let this transaction update audit rows within the block.

    No other transaction sees the trigger missing. After an error, the rollback puts it back.
    """
    if connection.dialect.name == "sqlite":
        query = "SELECT sql FROM sqlite_master WHERE name = 'audit_no_update'"
        restore = connection.exec_driver_sql(query).scalar_one()
        connection.exec_driver_sql("DROP TRIGGER audit_no_update")
    else:
        restore = "ALTER TABLE audit ENABLE TRIGGER audit_no_change"
        connection.exec_driver_sql("ALTER TABLE audit DISABLE TRIGGER audit_no_change")
    yield
    connection.exec_driver_sql(restore)
