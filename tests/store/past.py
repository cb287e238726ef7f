"""A long history, made quickly."""

import time

import sqlalchemy as sa

from bot.store import engine, tables


def multiply(world, count):
    """Copies of the one finished request, asked for over past days and all ended just now."""
    database = engine.open_engine(world.database_url, writing=True)
    with database.begin() as connection:
        for table in (tables.requests, tables.items, tables.messages, tables.audit):
            found = connection.execute(sa.select(table)).mappings()
            originals = [{column.key: row[column] for column in table.c} for row in found]
            rows = []
            for number in range(count):
                id_, at = f"{number:012x}", time.time() - 7200 - number * 60
                new = {"id": id_, "submission": id_, "created_at": at, "announcing": False}
                for row in originals:
                    others = {name: value for name, value in row.items() if name != "id"}
                    rows.append(others | (new if table is tables.requests else {"request_id": id_}))
            connection.execute(table.insert(), rows)
        if database.dialect.name == "postgresql":
            connection.exec_driver_sql("ANALYZE")  # As autovacuum would have, long ago.
    database.dispose()
