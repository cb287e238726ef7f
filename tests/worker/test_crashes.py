"""Real processes, killed and stopped at the worst moments."""

import asyncio
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import bot as package
from bot.sandbox.serving import Mishap, until
from tests.world import DAY, PUBLISHER, holding, shows


async def at_every_stage(world):
    """Leaves one request standing at each stage, and returns the question that waits for an approver."""
    question = await world.question(await world.ask("waiting", **PUBLISHER))
    for name, call, acts in (
        ("unsent", "addUser", False),
        ("unheard", "addUser", True),
        ("unread", "user", False),
    ):
        stuck = world.ispring.mishaps.next(call, acts=acts, drops=True, gate=asyncio.Event())
        await world.ask(name)
        await until(lambda stuck=stuck: stuck.reached)
    world.slack.mishaps.always["chat.postMessage"] = Mishap(status=503)
    world.ispring.mishaps.always["users"] = Mishap(status=429)
    assert await (await world.fill("unposted")).submit() == {}
    return question


async def everything_finishes(world, question):
    world.slack.mishaps.always.clear()
    world.ispring.mishaps.always.clear()
    await world.admin.click(question, "Approve")
    await until(lambda: ["✅ Created" in card.text for card in world.cards()] == [True] * 5, seconds=60)
    assert sorted(call.login for call in world.ispring.called("addUser") if call.acted) == [
        f"{name}@example.com" for name in ("unheard", "unposted", "unread", "unsent", "waiting")
    ]


async def test_after_kill_9_and_an_upgrade_everything_acked_finishes(world):
    process = await world.spawn()
    question = await at_every_stage(world)
    await process.stop(kill=True)

    # The next start runs this copy, whose job code differs.
    upgraded = shutil.copytree(Path(package.__file__).parent, world.folder / "bot")
    jobs = upgraded / "store" / "jobs.py"
    changed = "            task = asyncio.current_task()\n"
    assert changed in jobs.read_text()
    jobs.write_text(jobs.read_text().replace(changed, f'{changed}            log.info("upgraded")\n'))
    process = await world.spawn(ispring={"timeout_seconds": 2})
    await everything_finishes(world, question)
    assert any("upgraded" in line for line in process.log)


@pytest.mark.parametrize("engine_name", ["postgresql"])
@pytest.mark.new_database
async def test_replicas_share_modals_and_one_finishes_what_a_dead_one_began(world):
    quick = {"storage": {"takeover_seconds": 3}, "ispring": {"timeout_seconds": 8}}
    first, second = await asyncio.gather(*(world.spawn(**quick) for _ in range(2)))
    world.route_to(first)
    question = await at_every_stage(world)
    lead = await world.fill("ana", **PUBLISHER)
    await first.stop(kill=True)
    world.route_to(second)
    await everything_finishes(world, question)
    await world.question(await world.send(lead))


async def test_sigterm_lets_a_call_in_flight_finish_and_keeps_the_rest(world):
    process = await world.spawn(ispring={"concurrency": 1})
    call = world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    ana, ben = await world.ask("ana"), await world.ask("ben")
    await until(lambda: call.reached)
    stopping = asyncio.create_task(process.stop())
    await until(lambda: any("stopping" in line for line in process.log))
    call.gate.set()
    assert await stopping == 0
    assert "✅ Created" in ana.text
    assert "Traceback" not in "".join(process.log)

    await world.start()
    await shows(ben, "✅ Created")
    assert world.sent == ["ana@example.com", "ben@example.com"]


async def test_a_finished_job_that_is_run_again_posts_nothing_beside_its_successor(bot):
    card = await bot.ask(**PUBLISHER)
    await bot.question(card)
    await bot.stop()
    # As after a kill between the job's last write and the record that it had finished.
    bot.sql("UPDATE workflow_status SET status = 'PENDING'")
    bot.clock.skip(DAY)
    post = bot.slack.mishaps.next("chat.postMessage", gate=asyncio.Event())
    await bot.start()
    await until(lambda: post.reached)
    post.gate.set()
    await until(lambda: not bot.sql("SELECT 1 FROM workflow_status WHERE status IN ('PENDING', 'ENQUEUED')"))
    assert len(bot.workspace.thread(card)) == 2


async def test_a_second_process_on_one_sqlite_file_is_refused(bot):
    code, _, error = await bot.cli("run", "--port", "0")
    assert code == 2
    assert "Another ispring-bot is already running" in error
    await shows(await bot.ask(), "✅ Created")


@pytest.mark.parametrize(
    "fault", ["BEGIN IMMEDIATE", "ALTER TABLE audit RENAME TO gone"], ids=["locked", "failing"]
)
async def test_if_the_database_cannot_be_written_the_modal_stays_open(bot, log, fault):
    lead = await bot.fill(first_name="Ana")
    with closing(sqlite3.connect(bot.folder / "bot.db", isolation_level=None)) as other:
        other.execute(fault)
        assert "Try again" in (await lead.submit())["email"]
        other.execute("ROLLBACK" if other.in_transaction else "ALTER TABLE gone RENAME TO audit")
    assert "ana@example.com" not in log.crashes.pop()
    assert await lead.submit() == {}
    await holding(bot.cards, "✅ Created")
    assert bot.sql("SELECT count(*) FROM requests") == [(1,)]
