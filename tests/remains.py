"""Searching all that the bot has stored."""

import subprocess
import sys

import sqlalchemy as sa

from bot.store import engine

_CAT = "import sys, pathlib; [sys.stdout.buffer.write(pathlib.Path(p).read_bytes()) for p in sys.argv[1:]]"


def tables(world):
    """Every column of every table, the job queue's too, as text."""
    with engine.connected(world.database_url) as connection:
        inspector = sa.inspect(connection)
        schemas = set(inspector.get_schema_names()) - {"information_schema"}
        names = [f'"{each}"."{table}"' for each in schemas for table in inspector.get_table_names(each)]
        return "\n".join(
            str(tuple(row))
            for name in sorted(names)
            for row in connection.exec_driver_sql(f"SELECT * FROM {name}")  # noqa: S608
        )


def files(world):
    """Read by another process: closing the file in this one would drop the locks of the bot in it."""
    paths = [path for name in ("bot.db", "bot.db-wal") if (path := world.folder / name).exists()]
    return subprocess.run([sys.executable, "-c", _CAT, *paths], capture_output=True, check=True).stdout


def remains(world, *values):
    """Those of the values that a table or a file still holds, in any case."""
    stored = (tables(world) + files(world).decode(errors="replace")).casefold()
    return [value for value in values if value.casefold() in stored]


def assert_append_only(world):
    for statement in ("UPDATE audit SET actor = 'x'", "DELETE FROM audit"):
        try:
            world.sql(statement)
        except Exception as error:
            refusal = str(error)
        else:
            refusal = ""
        assert "append-only" in refusal, statement
