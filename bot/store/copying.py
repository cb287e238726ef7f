"""Copying one database into another."""

import sqlalchemy as sa

from bot.domain.errors import SetupError
from bot.store.database import Transaction
from bot.store.tables import audit, homes, items, leavers, messages, requests, terms


def copy_everything(tx: Transaction, source: sa.Connection) -> int:
    """Copy the tables worth keeping from `source` into an empty database, and return the number of requests.

    Jobs are not copied: the sweep makes them again from the rows.
    """
    target = tx.connection
    if target.scalar(sa.select(requests.c.id).limit(1)):
        raise SetupError("The database at DATABASE_URL already holds requests. Give an empty one.")
    for table in (requests, items, messages, audit, homes, terms, leavers):
        # Leave out automatic ids. The target numbers the rows itself, in the same order, so that its counters
        # stay right.
        columns = [column for column in table.c if column is not table.autoincrement_column]
        rows = source.execute(
            sa.select(*columns).order_by(*table.primary_key).execution_options(yield_per=1000)
        )
        for part in rows.mappings().partitions():
            target.execute(table.insert(), [{column.key: row[column] for column in columns} for row in part])
    return target.execute(sa.select(sa.func.count()).select_from(requests)).scalar_one()
