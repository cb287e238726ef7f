"""PostgreSQL as companies hand it out: behind a pooler, in an old encoding, or with too few rights."""

import asyncio
import os
import shutil
import subprocess
import tempfile
from contextlib import ExitStack, asynccontextmanager, closing
from pathlib import Path

import pytest
import sqlalchemy as sa

from bot.clock import Clock
from bot.config.settings import StorageSettings
from bot.domain.errors import SetupError
from bot.sandbox.serving import until
from bot.store import engine
from bot.store.database import Database
from tests.world import shows

pytestmark = pytest.mark.parametrize("engine_name", ["postgresql"])

PASSWORD = "planted@/?#: 100%"
POOL = 3
SETTINGS = """
[databases]
bot = host={server} dbname={database}
[pgbouncer]
unix_socket_dir = {folder}
auth_type = scram-sha-256
auth_file = {folder}/users
pool_mode = transaction
default_pool_size = {pool}
; Each transaction gets another connection, as happens under load.
server_round_robin = 1
"""


@asynccontextmanager
async def pgbouncer(database_url):
    """Yields its address."""
    program = shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")
    if not program:
        (pytest.fail if os.environ.get("REQUIRE_PGBOUNCER") else pytest.skip)("pgbouncer is not installed")
    url = sa.make_url(database_url)
    with tempfile.TemporaryDirectory() as folder:
        # It refuses to run as root, and the server's own user can reach the server's socket.
        shutil.chown(folder, user := Path(url.query["host"], ".s.PGSQL.5432").stat().st_uid)
        Path(folder, "users").write_text(f'"{url.username}" "{PASSWORD}"\n')
        (settings := Path(folder, "pgbouncer.ini")).write_text(
            SETTINGS.format(server=url.query["host"], database=url.database, folder=folder, pool=POOL)
        )
        with subprocess.Popen([program, "--quiet", settings], user=user) as process:  # noqa: ASYNC220 (starts at once)
            try:
                await until(Path(folder, ".s.PGSQL.6432").exists)
                yield f"postgresql://{url.username}:{PASSWORD}@:6432/bot?host={folder}"
            finally:
                process.kill()


def escaped(url):
    return StorageSettings(database_url=url).database_url.get_secret_value()


def ask_each_pooled_connection(url, query):
    with ExitStack() as stack:
        connections = [stack.enter_context(engine.connected(escaped(url))) for _ in range(POOL)]
        return {each.exec_driver_sql(query).one() for each in connections}


@pytest.mark.new_database
async def test_behind_pgbouncer_every_form_works_and_nothing_stays_in_the_pool(world, doctor, log):
    left = """SELECT (SELECT count(*) FROM pg_prepared_statements),
        current_setting('idle_in_transaction_session_timeout'),
        (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid())"""
    async with pgbouncer(world.database_url) as url:
        world.env["DATABASE_URL"] = url
        assert ask_each_pooled_connection(url, left) == {(0, "0", 0)}
        assert (await doctor())[0] == []
        await world.start()
        for card in [await world.ask(f"person{number}") for number in range(12)]:
            await shows(card, "✅ Created")
        await world.stop()
        assert ask_each_pooled_connection(url, left) == {(0, "0", 0)}
    assert len(world.sent) == 12
    assert [line for line in log.lines if '"level": "info"' not in line] == []


@pytest.mark.new_database
async def test_replicas_that_first_start_together_behind_pgbouncer_take_turns(database_url):
    name = sa.make_url(database_url).database
    run(database_url, f"ALTER DATABASE {name} SET default_transaction_isolation = 'repeatable read'")
    async with pgbouncer(database_url) as url:
        with ExitStack() as stack:
            replicas = [stack.enter_context(closing(Database(escaped(url), Clock()))) for _ in range(2)]
            await asyncio.gather(*(asyncio.to_thread(each.jobs.migrate) for each in replicas))
            assert await replicas[0].jobs.unfinished() == []


def run(url, *statements):
    with engine.connected(url) as connection:
        for statement in statements:
            connection.execution_options(isolation_level="AUTOCOMMIT").exec_driver_sql(statement)
            connection.commit()


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
async def test_a_database_that_cannot_hold_every_name(world, doctor, encoding):
    url = sa.make_url(world.database_url)
    name = f"{url.database}_old"
    run(world.database_url, f"CREATE DATABASE {name} ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0")
    world.env["DATABASE_URL"] = url.set(database=name).render_as_string(False)
    (failure,), _ = await doctor()
    assert f"DATABASE_URL: the database's encoding is {encoding}" in failure
    with pytest.raises(SetupError, match=f"encoding is {encoding}"):
        await world.start()


async def test_a_latin1_database_that_is_in_use_goes_on_opening(world, monkeypatch):
    url = sa.make_url(world.database_url)
    name = f"{url.database}_used"
    run(world.database_url, f"CREATE DATABASE {name} ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
    world.env["DATABASE_URL"] = url.set(database=name).render_as_string(False)
    with monkeypatch.context() as first_release:
        first_release.setattr(engine, "check_encoding", lambda _: None)
        await world.start()
    await world.restart()
    await shows(await world.ask(), "✅ Created")


def as_a_new_user(world, *statements):
    """The user is named like the database, which is {0} in a statement."""
    url = sa.make_url(world.database_url)
    run(world.database_url, *(each.format(url.database) for each in ("CREATE USER {0}", *statements)))
    world.env["DATABASE_URL"] = url.set(username=url.database).render_as_string(False)


OWNS = "ALTER DATABASE {0} OWNER TO {0}"
MAY_CREATE = "GRANT CREATE ON DATABASE {0} TO {0}"


@pytest.mark.new_database
@pytest.mark.parametrize(
    ("statements", "words"),
    [
        ([MAY_CREATE], "cannot create tables in the schema public"),
        ([MAY_CREATE, "REVOKE ALL ON SCHEMA public FROM PUBLIC"], "may use no schema"),
        (["GRANT ALL ON SCHEMA public TO {0}"], "cannot create the schema dbos"),
        ([OWNS, "ALTER USER {0} SET default_transaction_read_only = on"], "is read-only"),
    ],
)
async def test_doctor_fails_a_user_with_whom_the_bot_cannot_start(world, doctor, statements, words):
    as_a_new_user(world, *statements)
    (failure,), _ = await doctor()
    assert words in failure
    with pytest.raises(SetupError, match="DATABASE_URL"):
        await world.start()


@pytest.mark.new_database
async def test_the_database_s_owner_needs_no_more(world, doctor):
    as_a_new_user(world, OWNS)
    await world.start()
    failures, output = await doctor()
    assert (failures, "DATABASE_URL" in output) == ([], False)


@pytest.mark.parametrize(
    ("grant", "line"),
    [
        ("pg_read_all_data", "FAIL  DATABASE_URL: its user cannot read and write"),
        ("pg_read_all_data, pg_write_all_data", "warn  DATABASE_URL: its user does not own"),
    ],
)
async def test_tables_that_another_user_restored(world, doctor, grant, line):
    as_a_new_user(world, OWNS, f"GRANT {grant} TO {{0}}")
    assert line in (await doctor())[1]
