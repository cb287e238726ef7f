"""Can the bot use its database? Nothing is created or migrated here."""

import os
from pathlib import Path

import sqlalchemy as sa

from bot.commands.doctor.report import Report
from bot.domain.errors import SetupError
from bot.settings import StorageSettings
from bot.store import engine, vault

_MAY_CREATE = "SELECT has_database_privilege(current_database(), 'CREATE') AND NOT pg_is_in_recovery()"


def check_database(settings: StorageSettings, report: Report) -> None:
    url = settings.database_url.get_secret_value()
    try:
        if path := engine.sqlite_path(url):
            _check_file(url, path, report)
        else:
            _check_server(url, report)
            if not settings.bot_secret_key:
                report.fail(vault.KEY_NEEDED)
    except SetupError as error:
        report.fail(str(error))


def _check_file(url: str, path: Path, report: Report) -> None:
    if not os.access(path.parent, os.W_OK) or (path.exists() and not os.access(path, os.W_OK)):
        raise SetupError(f"DATABASE_URL: {path} cannot be written. Make its folder, for the bot's user.")
    if not path.exists():
        report.ok(f"The database will be made at {path}.")
        return
    with engine.connected(url) as connection:
        if connection.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
            raise SetupError(f"DATABASE_URL: {path} is damaged. Restore a backup.")
        engine.check_version(connection)
    report.ok(f"The database at {path} is sound.")
    for each in (path, Path(f"{path}.key")):
        if os.name == "posix" and each.exists() and each.stat().st_mode & 0o077:
            report.warn(f"Other users of this machine can read {each}. Run: chmod 600 {each}")


def _check_server(url: str, report: Report) -> None:
    with engine.connected(url) as connection:
        engine.check_version(connection)
        if not connection.scalar(sa.text(_MAY_CREATE)):
            raise SetupError(
                "DATABASE_URL: its user cannot create tables there. Make it the database's owner."
            )
    report.ok("PostgreSQL accepts the bot.")
