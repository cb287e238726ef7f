"""`ispring-bot move`: from SQLite to PostgreSQL."""

import asyncio
from contextlib import closing
from pathlib import Path

from bot.clock import Clock
from bot.config.settings import StorageSettings
from bot.domain.errors import SetupError
from bot.store import engine
from bot.store.copying import copy_everything
from bot.store.database import Database


def move_database(file: Path) -> int:
    """Copy the SQLite database in `file` to DATABASE_URL, and return how many requests it held."""
    settings, key_file = StorageSettings.load(), Path(f"{file}.key")
    source_url, target_url = f"sqlite:///{file}", settings.database_url.get_secret_value()
    keys = settings.bot_secret_key.get_secret_value() if settings.bot_secret_key else ""
    if not file.is_file():
        raise SetupError(f"There is no database at {file}. Give the file that the bot has been using.")
    if engine.sqlite_path(target_url):
        raise SetupError("Set DATABASE_URL to the PostgreSQL database to move to.")
    if key_file.is_file() and key_file.read_text().strip() not in keys:
        raise SetupError(f"Set BOT_SECRET_KEY to the text in {key_file}, or stored passwords would be lost.")
    with engine.explained(), engine.sole_owner(file.resolve()):
        with closing(Database(source_url, Clock())) as source:
            source.migrate()
        with engine.connected(source_url) as connection, closing(Database(target_url, Clock())) as target:
            target.migrate()
            return asyncio.run(target.write(copy_everything, connection))
