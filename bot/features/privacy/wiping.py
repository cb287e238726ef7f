"""Getting erased values out of the database's files too."""

import sqlite3
from contextlib import closing
from pathlib import Path

import sqlalchemy as sa


def file_of(connection: sa.Connection) -> Path | None:
    """Return the path of the SQLite file, or None on PostgreSQL."""
    is_sqlite = connection.dialect.name == "sqlite"
    return Path(connection.engine.url.database or "").resolve() if is_sqlite else None


def rebuild(path: Path) -> bool:
    """Rewrite the SQLite file, and return False if it is busy.

    This removes the copies that SQLite leaves when it moves rows, which `secure_delete` misses.
    """
    return _run(path, "VACUUM") is not None


def empty_wal(path: Path) -> bool:
    """Empty SQLite's write-ahead log, and return False if a reader still needs its old pages."""
    rows = _run(path, "PRAGMA wal_checkpoint(TRUNCATE)")
    if rows is None:
        return False
    was_blocked, *_ = rows[0]
    return not was_blocked


def vacuum(engine: sa.Engine) -> None:
    """Have PostgreSQL drop old row versions, and renew its statistics, which hold sample values."""
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        connection.exec_driver_sql("VACUUM (ANALYZE) people, requests, audit, uploads, messages")


def _run(path: Path, statement: str) -> list[tuple[int, ...]] | None:
    """Run a statement on a connection of its own, and return its rows, or None if the file is busy."""
    # The bot cannot write while this waits, so it waits only briefly.
    with closing(sqlite3.connect(path, timeout=0.1, isolation_level=None)) as connection:
        try:
            return connection.execute(statement).fetchall()
        except sqlite3.OperationalError as error:
            if error.sqlite_errorname.startswith("SQLITE_BUSY"):
                return None
            raise
