"""Getting erased values out of the database's files too."""

import sqlite3
from contextlib import closing
from pathlib import Path

import sqlalchemy as sa


def file_of(connection: sa.Connection) -> Path | None:
    is_sqlite = connection.dialect.name == "sqlite"
    return Path(connection.engine.url.database or "").resolve() if is_sqlite else None


def rebuild(path: Path) -> bool:
    """`secure_delete` misses the copies that SQLite leaves when it moves rows. False if the file is busy."""
    return _run(path, "VACUUM") is not None


def empty_wal(path: Path) -> bool:
    """False while a reader still needs the old pages."""
    rows = _run(path, "PRAGMA wal_checkpoint(TRUNCATE)")
    return rows is not None and not rows[0][0]


def vacuum(engine: sa.Engine) -> None:
    """For PostgreSQL. Its statistics hold sample values, so they are taken again."""
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        connection.exec_driver_sql("VACUUM (ANALYZE) people, requests, audit, uploads, messages")


def _run(path: Path, statement: str) -> list[tuple[int, ...]] | None:
    # The bot cannot write while this waits, so it waits only briefly.
    with closing(sqlite3.connect(path, timeout=0.1, isolation_level=None)) as connection:
        try:
            return connection.execute(statement).fetchall()
        except sqlite3.OperationalError as error:
            if error.sqlite_errorname.startswith("SQLITE_BUSY"):
                return None
            raise
