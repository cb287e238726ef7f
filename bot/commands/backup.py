"""`ispring-bot backup`: the SQLite database as it was at one moment, and its key."""

import os
import sqlite3
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path

from bot.config.settings import ENV_FILE, StorageSettings
from bot.domain.errors import SetupError
from bot.store import engine

# The endings of SQLite's side files. It would treat any file named "bot.db-wal" as a part of "bot.db".
_PARTS = ("-wal", "-shm", "-journal")


def back_up(file: Path) -> str:
    """Write the backup to `file`, and return what to tell the operator."""
    settings = StorageSettings.load()
    database = _database(settings)
    _check_target(file, database)
    key = Path(f"{database}.key")
    has_key = not settings.bot_secret_key and os.path.lexists(key)
    try:
        _write(database, key if has_key else None, file)
    except (OSError, sqlite3.Error) as error:
        raise SetupError(f"No backup was made: {_explained(error, database, file)}") from None
    written = (
        f"Wrote {file}, and its key {file}.key. Keep both private"
        if has_key
        else f"Wrote {file}. Keep it private"
    )
    secret = "BOT_SECRET_KEY" if settings.bot_secret_key else ENV_FILE
    return f"{written}, with copies of {settings.bot_config} and {secret}."


def _database(settings: StorageSettings) -> Path:
    path = engine.sqlite_path(settings.database_url.get_secret_value())
    if not path:
        raise SetupError("DATABASE_URL names PostgreSQL. Back it up with pg_dump, the dbos schema included.")
    if not os.path.isfile(path):  # noqa: PTH113 (pathlib's fails on a folder that may not be entered)
        raise SetupError(
            f"There is no database at {path}. Run this in the bot's folder as its user, or set DATABASE_URL."
        )
    return path


def _check_target(file: Path, database: Path) -> None:
    if os.path.isdir(file):  # noqa: PTH112 (as above)
        raise SetupError(f"{file} is a folder. Name a new file, like {file / 'backup.db'}")
    if os.path.realpath(file) in (f"{database}{ending}" for ending in ("", ".key", ".lock", *_PARTS)):
        raise SetupError(f"{file} belongs to the database itself. Name another file.")
    for name in (f"{file}{ending}" for ending in ("", ".key", *_PARTS)):
        if os.path.lexists(name):
            raise SetupError(f"{name} is there already, and is never overwritten. Name a new file.")


def _write(database: Path, key: Path | None, file: Path) -> None:
    """Copy the database and its key, or leave nothing behind.

    The copy gets its name only when it is whole, so that nobody mistakes half a copy for a backup.
    """
    with ExitStack() as undo:
        handle, name = tempfile.mkstemp(".partial", "ispring-bot-", file.parent)  # Only we can read it.
        os.close(handle)
        partial = Path(name)
        undo.callback(partial.unlink, missing_ok=True)
        _copy(database, partial)
        if key:
            _create(Path(f"{file}.key"), key.read_bytes(), undo)
        _create(file, b"", undo)  # Claims the name: renaming would replace a file made in the meantime.
        partial.replace(file)
        undo.pop_all()


def _copy(database: Path, target: Path) -> None:
    with closing(sqlite3.connect(f"{database.as_uri()}?mode=rw", uri=True, timeout=10)) as source:
        if not source.execute("SELECT 1 FROM sqlite_master WHERE name = 'alembic_version'").fetchone():
            raise SetupError(f"No ispring-bot has used {database}. Check DATABASE_URL.")
        # This is one read, which holds up no write. Unlike a copy of the pages, it omits erased values.
        source.execute("VACUUM INTO ?", [str(target)])
    with closing(sqlite3.connect(target)) as copy:
        if copy.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
            raise SetupError(f"No backup was made: {database} is damaged. Keep your earlier backups.")
    with target.open("rb+") as written:
        os.fsync(written.fileno())


def _create(path: Path, content: bytes, undo: ExitStack) -> None:
    """Write a new file that only this user can read, and register its removal with `undo`."""
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        undo.callback(path.unlink)
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _explained(error: OSError | sqlite3.Error, database: Path, file: Path) -> str:
    if getattr(error, "sqlite_errorname", "").startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return f"{database} is damaged ({error}). Keep your earlier backups."
    return (
        f"{getattr(error, 'strerror', None) or error}. Check that the folder {file.absolute().parent} exists "
        f"and has room, and that this user may write there and read {database} and its key."
    )
