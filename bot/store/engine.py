"""Opening, locking and migrating the database, and what differs between SQLite and PostgreSQL."""

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.dialects import postgresql, sqlite

from bot.domain.errors import SetupError

# The number of the PostgreSQL advisory lock under which one replica at a time migrates. Any number would do.
_MIGRATION_LOCK = 0x15B07
# How long a write waits for SQLite while another program has it locked.
LOCK_SECONDS = 10
# The database is away, locked, full or read-only. That is no bug, so it is logged without a traceback.
UNAVAILABLE = (sa.exc.OperationalError, sa.exc.InternalError, sa.exc.TimeoutError)


def sqlite_path(url: str) -> Path | None:
    """Return the database's file, or None for PostgreSQL."""
    return Path(sa.make_url(url).database or "").resolve() if url.startswith("sqlite") else None


def open_engine(url: str, *, writing: bool = False, patient: bool = False) -> sa.Engine:
    """Open the database. A `patient` engine has no time limits, for long work such as a migration."""
    if not sqlite_path(url):
        from bot.store import postgres  # The driver takes memory that SQLite's users need not spend.

        return postgres.open_engine(url, writing=writing, patient=patient)
    # Errors are logged, so they must not carry the values of a statement.
    engine = sa.create_engine(
        url, hide_parameters=True, connect_args={"timeout": LOCK_SECONDS, "isolation_level": None}
    )

    @sa.event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        if writing:
            for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=ON"):
                connection.execute(f"PRAGMA {pragma}")

    @sa.event.listens_for(engine, "begin")
    def begin(connection: sa.Connection) -> None:
        # A writer takes the lock at once, so that what it reads stays true until it commits.
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN")

    return engine


def cause_of(error: BaseException) -> str:
    """Return the first line of the driver's own message, without the statement that SQLAlchemy adds."""
    return str(getattr(error, "orig", error)).strip().partition("\n")[0]


@contextmanager
def explained() -> Iterator[None]:
    """Turn a failure to reach the database into one line for the operator."""
    try:
        yield
    except BrokenPipeError:  # Our output was piped to a program that has ended. The database is fine.
        raise
    except (sa.exc.DBAPIError, sa.exc.ArgumentError, sqlite3.Error, OSError) as error:
        raise SetupError(
            f"The database cannot be used: {cause_of(error)}. Check DATABASE_URL and its permissions."
        ) from None


@contextmanager
def sole_owner(path: Path) -> Iterator[None]:
    """Refuse a second bot on one SQLite file. The system lifts the lock when the process dies."""
    path.touch(mode=0o600)
    with closing(sqlite3.connect(f"{path}.lock", timeout=0, isolation_level=None)) as lock:
        try:
            lock.execute("PRAGMA journal_mode=OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError:
            raise SetupError(
                f"Another ispring-bot is already running on {path}. "
                "Stop it, or set DATABASE_URL to PostgreSQL to run several."
            ) from None
        yield


@contextmanager
def connected(url: str) -> Iterator[sa.Connection]:
    """Yield a connection for a command that only reads, and may run beside the bot."""
    with explained(), ExitStack() as stack:
        engine = open_engine(url, patient=True)
        stack.callback(engine.dispose)
        yield stack.enter_context(engine.connect())


def migrate(url: str) -> None:
    with ExitStack() as stack:
        engine = open_engine(url, writing=True, patient=True)
        stack.callback(engine.dispose)
        connection = stack.enter_context(engine.begin())
        if engine.dialect.name == "postgresql":
            connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            # Refuse a bad encoding only in a new database: one in use must go on opening. `doctor` warns.
            if MigrationContext.configure(connection).get_current_revision() is None:
                check_encoding(connection)
        check_version(connection)
        command.upgrade(_alembic(connection), "head")


def check_encoding(connection: sa.Connection) -> None:
    if (encoding := connection.scalar(sa.text("SHOW server_encoding"))) != "UTF8":
        raise SetupError(
            f"DATABASE_URL: the database's encoding is {encoding}, which does not suit every name. Use one "
            "made with `createdb --encoding=UTF8 --locale=C --template=template0`; pg_dump carries data over."
        )


def check_version(connection: sa.Connection) -> None:
    """Raise SetupError if the database has had a migration that this release does not know."""
    known = {script.revision for script in ScriptDirectory.from_config(_alembic(connection)).walk_revisions()}
    if MigrationContext.configure(connection).get_current_revision() not in {None, *known}:
        raise SetupError("A newer ispring-bot has used the database. Upgrade this one, or restore a backup.")


def _alembic(connection: sa.Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "bot.store:migrations")
    return config


def insert_if_absent(connection: sa.Connection, table: sa.Table, **values: Any) -> bool:
    """Insert a row unless its key is taken. Return whether it was inserted."""
    insert = (sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert)(table)
    return (
        connection.execute(insert.on_conflict_do_nothing().returning(*table.primary_key), values).first()
        is not None
    )


def upsert(connection: sa.Connection, table: sa.Table, **values: Any) -> None:
    """Insert a row, or update the given columns of the one that has its key."""
    connection.execute(_upsert(connection.dialect.name, table, tuple(values)), values)


@cache
def _upsert(dialect: str, table: sa.Table, columns: tuple[str, ...]) -> sa.Insert:
    insert = (sqlite.insert if dialect == "sqlite" else postgresql.insert)(table)
    return insert.on_conflict_do_update(
        index_elements=table.primary_key, set_={name: insert.excluded[name] for name in columns}
    )
