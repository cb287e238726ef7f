"""`ispring-bot forget`: erase a person from the database. It can run beside the bot, whose writes wait."""

import json
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import sqlalchemy as sa
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from bot.clock import Clock, pauses
from bot.config.settings import StorageSettings
from bot.domain.errors import SetupError
from bot.features.privacy import erasure, forget, wiping
from bot.features.privacy.mentions import Mentions
from bot.store import engine, migrations, tables, uploads
from bot.store.vault import Vault
from bot.text.normalise import counted, fold, listed, quoted

PATIENCE_SECONDS = 30
_OUT_OF_REACH = (
    "Out of reach: the messages and files that are already in Slack, the account in iSpring, "
    "and your backups, logs and exports. Remove the person there yourself."
)


def forget_person(login: str, name: str) -> None:
    if not fold(login):
        raise SetupError("Give the login or the e-mail address of the person to forget.")
    settings = StorageSettings.load()
    url = settings.database_url.get_secret_value()
    path = engine.sqlite_path(url)
    _check_database(url, path)
    stand_in = fold(login) if erasure.is_stand_in(fold(login)) else erasure.new_stand_in()
    with engine.explained():
        database, vault = engine.open_engine(url, writing=True, patient=True), _vault(settings, path)
        try:
            with database.begin() as connection:
                lines = _forget(connection, login, name, stand_in, vault)
            print(*lines, _OUT_OF_REACH, sep="\n", flush=True)
            _wipe(database, path, stand_in)
        finally:
            database.dispose()


def _check_database(url: str, path: Path | None) -> None:
    advice = "Run this in the bot's folder, or set DATABASE_URL."
    if path and not path.is_file():
        raise SetupError(f"There is no database at {path}. {advice}")
    with engine.connected(url) as connection:
        engine.check_version(connection)
        revision = MigrationContext.configure(connection).get_current_revision()
    if revision is None:
        raise SetupError(f"No ispring-bot has used this database. {advice}")
    if revision != ScriptDirectory(Path(migrations.__file__).parent).get_current_head():
        raise SetupError("An older ispring-bot wrote this database. Start this one once, which upgrades it.")


def _vault(settings: StorageSettings, path: Path | None) -> Vault | None:
    if settings.bot_secret_key:
        return Vault(settings.bot_secret_key.get_secret_value())
    file = Path(f"{path}.key")
    return Vault(file.read_text().strip()) if path and file.is_file() else None


def _forget(
    connection: sa.Connection, login: str, name: str, stand_in: str, vault: Vault | None
) -> list[str]:
    """Erase the person, and return the lines to show the operator. An error undoes all of it."""
    forget.lock_out_writers(connection)
    person = forget.find(connection, login, name)
    work = forget.Forgetting(connection, person, stand_in)
    changed = work.run()
    holding, unreadable = _delete_uploads(connection, vault, work.anywhere, Mentions(person.keys))
    # After a person's profile has been erased, their address may be left only in the text of a reason.
    is_mentioned = "@" in login and changed != forget.Changed(0, 0, 0)
    if not (work.is_known or holding or is_mentioned):
        unread = f" {counted(unreadable, 'stored upload')} could not be searched without the bot's key."
        raise SetupError(
            f"No request or audit row has the login or e-mail {quoted(login)}. Nothing was changed. "
            f"`ispring-bot audit` shows the logins.{unread if unreadable else ''}"
        )
    if fold(login) != stand_in or changed.audit_rows:
        work.record(Clock().now())
    counts = {"account row": changed.items, "request": changed.requests, "audit row": changed.audit_rows}
    lines = [
        f"Forgotten. The decisions stay under the stand-in {stand_in}.",
        f"Changed {listed(counted(count, what) for what, count in counts.items())}. "
        f"Deleted {counted(holding, 'stored upload')}.",
    ]
    if unreadable:
        lines.append(
            f"Also deleted {counted(unreadable, 'stored upload')} that could not be searched without "
            "the bot's key. Whoever has such a preview open must upload the file again."
        )
    if work.ends_to_come:
        lines.append(
            "An end of their account or role is still to come, so its day and the account's id are kept. "
            "If the bot then has to act, it stores their login again: run this once more afterwards."
        )
    if not any(" " in each for each in person.names):
        lines.append(
            "No full name was stored, so a reason may still hold it. "
            f'To remove it: ispring-bot forget {stand_in} --name "First Last"'
        )
    return lines


def _delete_uploads(connection: sa.Connection, vault: Vault | None, *person: Mentions) -> tuple[int, int]:
    """Delete the stored uploads that mention the person or cannot be decrypted. Return both counts."""
    holding, unreadable = [], []
    for id_ in connection.scalars(sa.select(tables.uploads.c.id)).all():
        if not (content := uploads.content(connection, vault, id_) if vault else None):
            unreadable.append(id_)
        elif any(each.are_in(text) for text in set(_texts(json.loads(content))) for each in person):
            holding.append(id_)
    connection.execute(tables.uploads.delete().where(tables.uploads.c.id.in_(holding + unreadable)))
    return len(holding), len(unreadable)


def _texts(value: object) -> Iterator[str]:
    """Yield every string in a JSON value."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts(each)


def _wipe(database: sa.Engine, path: Path | None, stand_in: str) -> None:
    """Remove the erased values from the database's files, where they outlast their rows."""
    if not path:
        wiping.vacuum(database)
        print("The tables were vacuumed. PostgreSQL keeps old bytes until it reuses their space and its WAL.")
    elif _keep_trying(wiping.rebuild, path) and _keep_trying(wiping.empty_wal, path):
        print("The database file was rebuilt, and its -wal file emptied.")
    else:
        raise SetupError(
            "The old values are still in the database's files, because another program has it in use. "
            f"Close that, then run: ispring-bot forget {stand_in}"
        )


def _keep_trying(step: Callable[[Path], bool], path: Path) -> bool:
    """Repeat a step until it succeeds. Return False if it has not after `PATIENCE_SECONDS`."""
    until, waits = time.monotonic() + PATIENCE_SECONDS, pauses(0.1, 1)
    while not step(path):
        if time.monotonic() >= until:
            return False
        time.sleep(next(waits))
    return True
