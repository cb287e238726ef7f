"""Checks that the bot can use its database. Nothing is created or migrated here."""

import os
from pathlib import Path

import sqlalchemy as sa

from bot.commands.doctor.report import Report
from bot.config.settings import StorageSettings
from bot.domain.errors import SetupError
from bot.store import dbos_private, engine, tables, vault

_USER_RIGHTS = sa.text("""
    SELECT current_setting('transaction_read_only') = 'on' AS is_read_only,
        current_schema() AS schema,
        has_schema_privilege(quote_ident(current_schema())::regnamespace, 'CREATE') AS makes_tables,
        has_database_privilege(current_database(), 'CREATE') OR to_regnamespace(:jobs) IS NOT NULL AS has_jobs
""")
_TABLES = sa.text("""
    SELECT c.relname AS name, pg_has_role(c.relowner, 'USAGE') AS is_owned,
        has_schema_privilege(n.oid, 'USAGE') AND (
            SELECT bool_and(has_table_privilege(c.oid, need))
            FROM unnest(ARRAY['SELECT', 'INSERT', 'UPDATE', 'DELETE']) AS need
        ) AS is_usable
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relkind = 'r' AND (n.nspname = :jobs OR n.nspname = current_schema() AND c.relname = ANY(:ours))
    ORDER BY 1
""")
_RESTORE = "Restore the database as that user, with pg_restore --no-owner."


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
        engine.check_encoding(connection)
        _check_rights(connection)
        found = connection.execute(
            _TABLES, {"jobs": dbos_private.SCHEMA, "ours": [*tables.metadata.tables]}
        ).all()
        if closed := next((table.name for table in found if not table.is_usable), None):
            raise SetupError(f"DATABASE_URL: its user cannot read and write the table {closed}. {_RESTORE}")
        engine.check_version(connection)
    report.ok("PostgreSQL accepts the bot.")
    if not all(table.is_owned for table in found):
        report.warn(f"DATABASE_URL: its user does not own the tables, so an upgrade would fail. {_RESTORE}")


def _check_rights(connection: sa.Connection) -> None:
    user = connection.execute(_USER_RIGHTS, {"jobs": dbos_private.SCHEMA}).one()
    if user.is_read_only:
        problem = (
            "the database is read-only for its user. Name the primary server, and a user that may write."
        )
    elif not user.schema:
        problem = "its user may use no schema. Grant it USAGE and CREATE on the schema public."
    elif not user.makes_tables:
        problem = (
            f"its user cannot create tables in the schema {user.schema}. Grant it CREATE on that schema."
        )
    elif not user.has_jobs:
        problem = f"its user cannot create the schema {dbos_private.SCHEMA}. Make it the database's owner."
    else:
        return
    raise SetupError(f"DATABASE_URL: {problem}")
