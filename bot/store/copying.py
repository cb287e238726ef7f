"""Copying one database into another."""

import sqlalchemy as sa

from bot.domain.errors import SetupError
from bot.store.changes import announce
from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.tables import audit, homes, messages, people, requests


def copy_everything(tx: Transaction, source: sa.Connection) -> int:
    """Returns the number of requests. Jobs are not copied but made again, from what the rows say is left."""
    target = tx.connection
    if target.scalar(sa.select(requests.c.id).limit(1)):
        raise SetupError("The database at DATABASE_URL already holds requests. Give an empty one.")
    for table in (requests, people, messages, audit, homes):
        # The target numbers these rows itself, in the same order, so that its counters stay right.
        columns = [column for column in table.c if column is not table.autoincrement_column]
        rows = source.execute(
            sa.select(*columns).order_by(*table.primary_key).execution_options(yield_per=1000)
        )
        for part in rows.mappings().partitions():
            target.execute(table.insert(), [dict(row) for row in part])
    for id_ in target.scalars(sa.select(people.c.request_id).where(people.c.due_at.is_not(None))):
        tx.enqueue(Job.PROVISION, id_)
    for id_, revision in target.execute(
        sa.select(requests.c.id, requests.c.announcer).where(requests.c.announcing)
    ):
        announce(tx, id_, revision)
    return target.execute(sa.select(sa.func.count()).select_from(requests)).scalar_one()
