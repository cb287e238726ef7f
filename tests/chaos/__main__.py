"""`make chaos`."""

import argparse
import asyncio
import re
import sys
import time
from collections import Counter
from contextlib import nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.sandbox.company import simulated
from tests.changes.steps import writes
from tests.chaos.storm import GUARDS, Storm
from tests.chaos.story import story
from tests.chaos.verdict import BREACHES, tally, verdict
from tests.postgres import postgres
from tests.world import World


def cause_of(line):
    """The event of a line of the log, and the last error that it names."""
    return (
        ", ".join(re.findall(r'"event": "(.*?)"', line) + re.findall(r"\\n([\w.]+Error)", line)[-1:]) or line
    )


async def run(engine, server, options):
    started = time.monotonic()
    with TemporaryDirectory() as folder:
        async with simulated() as company:
            world = World(company, Path(folder), server and server())
            storm = Storm(world, server, **options)
            try:
                await storm.run()
            finally:
                await world.stop()
        found = verdict(storm)
        breached = sorted({login for kind in BREACHES for login in found[kind]})
        stories = [story(storm, login) for login in breached[:3]]
    tracebacks = [line for process in world.processes for line in process.log if "Traceback" in line]
    print(
        f"{engine}: {len(storm.wishes):,} requests, {options['kills']} kills, "
        f"{options['policy_changes']} policy changes, {options['outages']} database outages, "
        f"{len(world.sent):,} addUser calls, "
        f"{len(writes(world)):,} calls that change an account, "
        f"{len(world.account.users):,} accounts, {len(tracebacks)} tracebacks, "
        f"{time.monotonic() - started:.0f} s"
    )
    print("  " + ", ".join(f"{count:,} {what}" for what, count in tally(storm).items()))
    for kind, logins in {**found, "Slack rules broken": world.workspace.violations}.items():
        print(f"  {kind}: {len(logins)}", *logins[:3])
    for cause, count in Counter(map(cause_of, tracebacks)).most_common():
        print(f"  traceback, {count} times: {cause}")
    for each in stories:
        print(each)
    return not (world.workspace.violations or any(found[kind] for kind in BREACHES))


parser = argparse.ArgumentParser(prog="python -m tests.chaos")
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--requests", type=int, default=1000)
parser.add_argument("--kills", type=int, default=20)
parser.add_argument("--policy-changes", type=int, default=6)
parser.add_argument("--outages", type=int, default=2, help="PostgreSQL is stopped, or SQLite locked")
parser.add_argument("--outage-seconds", type=float, default=12)
parser.add_argument("--without", choices=GUARDS, action="append", default=[], help="a guard to remove")
parser.add_argument("--engine", choices=["sqlite", "postgresql"])
options = vars(parser.parse_args())
only = options.pop("engine")
with nullcontext() if only == "sqlite" else postgres() as started:
    servers = {"sqlite": None, "postgresql": started}
    kept = [asyncio.run(run(name, each, options)) for name, each in servers.items() if only in (None, name)]
sys.exit(0 if all(kept) else 1)
