"""Probes, logs, migrations and backups: running it for years."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from prometheus_client.parser import text_string_to_metric_families

from bot.domain.errors import SetupError
from bot.sandbox.serving import until
from bot.store import engine, tables
from tests.postgres import run_tool
from tests.world import DAY, HOUR, PUBLISHER, shows


@pytest.mark.parametrize("socket_mode", [False, True], ids=["http", "socket"])
async def test_the_probes_and_metrics_work_in_both_transports(world, socket_mode):
    world.socket_mode = socket_mode
    await world.start()
    await shows(await world.ask("ana"), "✅ Created")
    await world.ask("ben", **PUBLISHER)
    world.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "600"})
    await shows(await world.ask("cy"), "Waiting for iSpring")
    world.clock.skip(100)
    assert await world.get("/healthz") == (200, "ok\n")
    assert (await world.get("/readyz"))[0] == 200
    families = text_string_to_metric_families((await world.get("/metrics"))[1])
    values = {
        (each.name.removeprefix("ispring_bot_"), *each.labels.values()): each.value
        for f in families
        for each in f.samples
    }
    assert [values["requests", state] for state in ("created", "awaiting_approval", "queued", "denied")] == [
        1,
        1,
        1,
        0,
    ]
    assert values[("queue_age_seconds",)] >= 100
    assert values[("ack_seconds_count",)] == len(world.slack.dispatcher.ack_seconds)
    assert (
        values["ispring_seconds_count", "addUser"],
        values["ispring_errors_total", "addUser", "NotSent"],
    ) == (2, 1)


async def test_it_is_not_ready_without_its_socket(world):
    world.socket_mode = True
    await world.start()
    await world.slack.dispatcher.disconnect()
    await world.slack.stop()

    async def unready():
        return (await world.get("/readyz"))[0] == 503

    await until(unready)
    assert (await world.get("/healthz"))[0] == 200


async def test_the_log_follows_a_request_by_its_id(bot, log):
    bot.ispring.mishaps.next("addUser", status=429)
    card = await shows(await bot.ask(), "✅ Created")
    entries = [json.loads(line) for line in log.lines]
    events = [
        entry["event"] for entry in entries if entry.get("request") == card.button("Details")[1]["value"]
    ]
    assert sorted(events) == ["addUser failed", "addUser succeeded", "submitted"]
    assert "ana@example.com" not in "".join(log.lines)


@pytest.mark.both_engines
@pytest.mark.new_database
async def test_the_migrations_build_today_s_tables_and_a_newer_database_is_refused(bot):
    with engine.connected(bot.database_url) as connection:
        ours = {"include_name": lambda name, kind, _: kind != "table" or name in tables.metadata.tables}
        assert compare_metadata(MigrationContext.configure(connection, opts=ours), tables.metadata) == []
    bot.sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(SetupError, match="A newer ispring-bot"):
        await bot.restart()


async def test_a_backup_taken_while_running_restores_and_doubles_nobody(bot):
    waiting = await bot.ask("ana", **PUBLISHER, sign_in=["Type a password"], password="in the backup")
    overtaken = await bot.ask("ben", **PUBLISHER)
    question, other = await bot.question(waiting), await bot.question(overtaken)
    approve = other.button("Approve")
    (restored := bot.folder / "restored").mkdir()
    with (
        closing(sqlite3.connect(bot.folder / "bot.db")) as live,
        closing(sqlite3.connect(restored / "bot.db")) as copy,
    ):
        live.backup(copy)
    shutil.copy(bot.folder / "bot.db.key", restored)
    await bot.admin.act(other, *approve)
    await shows(overtaken, "✅ Created")

    bot.env["DATABASE_URL"] = f"sqlite:///{restored / 'bot.db'}"
    await bot.restart()
    await bot.admin.click(question, "Approve")
    await shows(waiting, "✅ Created")
    assert bot.account.user("ana@example.com").password == "in the backup"
    await bot.admin.act(other, *approve)
    await shows(overtaken, "already has an account")
    assert len(bot.sent) == 2


async def test_finished_jobs_do_not_pile_up(bot):
    await bot.admin.click(await bot.question(await bot.ask(**PUBLISHER)), "Approve")
    assert bot.sql("SELECT count(*) FROM workflow_status") != [(0,)]
    bot.clock.skip(DAY)
    await bot.pass_time(HOUR, lambda: bot.sql("SELECT count(*) FROM workflow_status") == [(0,)])


async def test_a_move_to_postgresql_keeps_open_requests_passwords_and_the_trail(bot, new_postgres):
    waiting = await bot.ask("ana", **PUBLISHER, sign_in=["Type a password"], password="moved along")
    question = await bot.question(waiting)
    bot.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "600"})
    queued = await shows(await bot.ask("ben"), "Waiting for iSpring")
    await bot.stop()
    trail = bot.audit()
    bot.env |= {"DATABASE_URL": new_postgres(), "BOT_SECRET_KEY": (bot.folder / "bot.db.key").read_text()}
    assert (await bot.cli("move", "bot.db"))[0] == 0
    assert "already holds requests" in (await bot.cli("move", "bot.db"))[2]
    assert bot.audit() == trail

    bot.clock.skip(600)
    await bot.start()
    await bot.admin.click(question, "Approve")
    for card in (waiting, queued, await bot.ask("cy")):
        await shows(card, "✅ Created")
    assert bot.account.user("ana@example.com").password == "moved along"


@pytest.mark.parametrize("engine_name", ["postgresql"])
async def test_a_dump_of_postgresql_restores_with_its_pending_jobs(bot, new_postgres):
    bot.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "600"})
    card = await shows(await bot.ask(), "Waiting for iSpring")
    dump, restored = bot.folder / "bot.dump", new_postgres()
    await run_tool("pg_dump", "--format=custom", f"--file={dump}", bot.env["DATABASE_URL"])
    await run_tool("pg_restore", f"--dbname={restored}", dump)
    await bot.stop()
    bot.env["DATABASE_URL"] = restored
    bot.clock.skip(600)
    await bot.start(storage={"takeover_seconds": 2})
    await shows(card, "✅ Created")
