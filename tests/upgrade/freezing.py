"""What the scripts that freeze a format share. It has to run in a checkout of each of their releases."""

import asyncio
import os
import subprocess
import tempfile
from contextlib import asynccontextmanager, contextmanager
from pathlib import Path

from bot.sandbox.company import LEAD, simulated
from bot.sandbox.serving import Mishap, until
from tests.postgres import postgres
from tests.world import World

ROOT = Path(__file__).parents[2]
GENERATED = {"sign_in": ["Generate a password"]}
HEADER = "Email,Department,Role,Managed departments\n"


def typed(name):
    return {"sign_in": ["Type a password"], "password": f"Pass <&> of {name}"}


@contextmanager
def look_ups(world, **how):
    world.ispring.mishaps.always["users"] = mishap = Mishap(**how)
    yield mishap
    del world.ispring.mishaps.always["users"]


async def in_flight(world, name, fields=None, call="addUser", **how):
    """Ask for an account, and return the mishap at which one of its calls stands still."""
    stuck = world.ispring.mishaps.next(call, gate=asyncio.Event(), **how)
    await world.ask(name, **fields or {})
    await until(lambda: stuck.reached)
    return stuck


async def pasting(world, rows):
    """Return a lead who has pasted these rows. A file's address would name a port of this run."""
    lead = world.person(LEAD)
    await lead.command("import")
    await lead.fill(rows=HEADER + rows)
    return lead


@asynccontextmanager
async def crowd(world):
    """Keep nine people waiting for an ack. The bot then starts no job, so new ones stay enqueued."""
    opens = [world.slack.mishaps.next("views.open", gate=asyncio.Event()) for _ in range(9)]
    commands = asyncio.gather(*(world.person(LEAD).command() for _ in opens), return_exceptions=True)
    await until(lambda: all(each.reached for each in opens))
    yield
    await commands


def check_the_run(world, process, expected_jobs):
    assert not world.workspace.violations
    assert "Traceback" not in "".join(process.log)
    jobs = set(world.sql(f"SELECT name, status FROM {jobs_table(world)}"))  # noqa: S608
    assert jobs >= expected_jobs, (
        f"the queue's poll came before the kill, so run again: {expected_jobs - jobs}"
    )


def jobs_table(world):
    return "dbos.workflow_status" if world.database_url.startswith("postgresql") else "workflow_status"


def on_both_engines(freeze, release, usage):
    """Call `freeze` with a new world on each engine. Exit with `usage` unless bot/ is that of the release."""

    async def run(database_url):
        with tempfile.TemporaryDirectory() as folder:
            async with simulated() as company:
                world = World(company, Path(folder), database_url)
                try:
                    await freeze(world)
                finally:
                    await world.stop()

    if subprocess.run(["git", "diff", "--quiet", release, "--", "bot"], cwd=ROOT).returncode:
        raise SystemExit(usage)
    # Or the bot's process would run whichever version is installed.
    os.environ["PYTHONPATH"] = str(ROOT)
    asyncio.run(run(None))
    with postgres() as new_database:
        asyncio.run(run(new_database()))
