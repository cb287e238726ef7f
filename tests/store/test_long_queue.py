"""A list may count what waits in an index, but passes over it no more often than it must."""

from contextlib import contextmanager

import pytest
import sqlalchemy as sa

from bot.sandbox.serving import until
from bot.store import engine

# With half as many rows, the planner makes fewer bad choices.
ROWS, STORES = 10_000, 50


@pytest.fixture
def engine_name():
    """Its planner has choices that SQLite's has not."""
    return "postgresql"


@contextmanager
def statements():
    made = []

    def note(connection, cursor, statement, parameters, *_):
        if statement.startswith(("SELECT", "WITH")) and "FROM people" in statement:
            made.append((statement, parameters))

    sa.event.listen(sa.Engine, "before_cursor_execute", note)
    try:
        yield made
    finally:
        sa.event.remove(sa.Engine, "before_cursor_execute", note)


def rows_read(plan):
    own = plan["Actual Rows"] + plan.get("Rows Removed by Filter", 0)
    own *= plan["Actual Loops"] * (plan.get("Relation Name") == "people")
    return own + sum(map(rows_read, plan.get("Plans", ())))


async def passes(world, person, command):
    with statements() as made:
        await person.command(command)
    with engine.connected(world.database_url) as connection:
        plans = [
            connection.exec_driver_sql(f"EXPLAIN (ANALYZE, FORMAT JSON) {statement}", parameters).scalar()
            for statement, parameters in made
        ]
    return round(sum(rows_read(plan["Plan"]) for (plan,) in plans) / ROWS)


async def test_with_and_without_statistics(world):
    for number in range(STORES):
        world.account.add_department(f"Store {number}", world.account.id_of("Sales"))
    await world.start()
    world.sql("ALTER TABLE people SET (autovacuum_enabled = false)")
    stores = sorted(f"Store {number % STORES}" for number in range(ROWS))
    rows = (f"p{number}@example.com,{store},Coach,{store}" for number, store in enumerate(stores))
    lead = await world.upload("\n".join(["Email,Department,Role,Manages", *rows]))
    await lead.submit()
    await until(lambda: world.sql("SELECT 1 FROM requests WHERE NOT announcing"), seconds=120)
    for has_statistics in (False, True):
        if has_statistics:
            world.sql("ANALYZE people")
        # Once to count the rows by state, and once to group them by their approvers.
        assert await passes(world, world.lead, "status") == 2, has_statistics
        assert await passes(world, world.admin, "pending") in (1, 2), has_statistics
