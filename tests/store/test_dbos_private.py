"""Each use of DBOS's private parts does what we need. Run these after an upgrade of DBOS."""

import asyncio
from contextlib import closing

import pytest
import sqlalchemy as sa
from dbos import DBOS

from bot.clock import Clock
from bot.store import dbos_private, engine
from bot.store.database import Database

pytestmark = pytest.mark.new_database

WHAT_IS_THERE = """
    SELECT table_name || '.' || column_name || ' ' || data_type
        FROM information_schema.columns WHERE table_schema = 'dbos'
    UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'dbos'
    UNION ALL SELECT trigger_name FROM information_schema.triggers WHERE trigger_schema = 'dbos'
    UNION ALL SELECT version::text FROM dbos.dbos_migrations
"""


def with_psycopg(url):
    return url.replace("postgresql://", "postgresql+psycopg://")


def schema_of(url):
    with engine.connected(url) as connection:
        return sorted(connection.scalars(sa.text(WHAT_IS_THERE)))


def test_our_migration_makes_what_dbos_s_own_does(new_postgres):
    ours, theirs = with_psycopg(new_postgres()), with_psycopg(new_postgres())
    dbos_private.migrate_postgresql(ours)
    DBOS.migrate(theirs)
    assert schema_of(ours) == schema_of(theirs)


async def test_dbos_gives_up_at_once_when_the_database_is_away(new_postgres, log):
    with closing(Database(with_psycopg(new_postgres()), Clock())) as db:
        db.migrate()
        await db.jobs.start({})
        try:
            async with new_postgres.stopped():
                with pytest.raises(sa.exc.OperationalError):
                    await asyncio.wait_for(DBOS.cancel_workflow_async("any"), 20)
        finally:
            await db.jobs.stop()
