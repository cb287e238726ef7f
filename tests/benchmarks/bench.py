"""What the measures share: a fresh world, a few steps, and a line of results."""

import asyncio
import itertools
import re
import statistics
import time
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from bot.sandbox.company import CHANNEL, simulated
from tests.world import World

BARE = ("-m", "tests.benchmarks.bare")
_NUMBERS = itertools.count()


class Bench:
    def __init__(self, engine, new_database):
        self.is_sqlite, self._new_database = engine == "sqlite", new_database
        self.misses = 0

    @asynccontextmanager
    async def world(self):
        with TemporaryDirectory() as folder:
            async with simulated() as company:
                world = World(company, Path(folder), self._new_database())
                world.env["PYTHONPATH"] = str(Path(__file__).parents[2])
                world.configure(limits={"requests_per_hour": 1_000_000})
                try:
                    yield world
                finally:
                    await world.stop()
                assert not world.workspace.violations

    def ratio(self, what, ours, baseline, against, *, at_most=None, on_both=False):
        figures = f"{_duration(ours)} against {_duration(baseline)} ({against}): {ours / baseline:.2f}×"
        self.line(
            what, figures, at_most and (f"at most {at_most}×", ours / baseline <= at_most), on_both=on_both
        )

    def line(self, what, figures, target=None, *, on_both=False):
        """Most targets are set for SQLite, and PostgreSQL is only reported beside it."""
        target = target if on_both or self.is_sqlite else None
        self.misses += bool(target and not target[1])
        judged = f"  [{target[0]}: {'met' if target[1] else 'MISSED'}]" if target else ""
        print(f"  {what:<44}{figures}{judged}", flush=True)


async def forms(world, count):
    return [await world.fill(f"p{next(_NUMBERS)}") for _ in range(count)]


async def ack_of(world, action):
    await action
    return world.slack.dispatcher.ack_seconds[-1]


async def timed(action, condition):
    """Looks less often as time passes, because looking takes from the simulators' share of the machine."""
    started = time.perf_counter()
    await action
    while not condition():
        assert time.perf_counter() - started < 900, "it never finished"
        await asyncio.sleep(max(0.001, (time.perf_counter() - started) / 300))
    return time.perf_counter() - started


async def one_request(world):
    """Returns the seconds to the ack and to "created" on the card, and leaves the bot idle."""
    (lead,), messages = await forms(world, 1), world.workspace.channels[CHANNEL].messages
    messages.clear()
    total = await timed(
        lead.submit(), lambda: messages and "Created" in next(iter(messages.values())).content["text"]
    )
    ack = world.slack.dispatcher.ack_seconds[-1]
    await asyncio.sleep(0.05)
    return ack, total


async def quiet(process):
    """Waits until the bot has done what the last step left it to do."""
    meter = psutil.Process(process.process.pid)
    meter.cpu_percent()
    while True:
        await asyncio.sleep(0.3)
        if meter.cpu_percent() < 10:
            return


async def idling(bench, what, process, most_megabytes, *, on_both=False):
    await quiet(process)
    meter = psutil.Process(process.process.pid)
    meter.cpu_percent()
    await asyncio.sleep(30)
    cpu, megabytes = meter.cpu_percent(), meter.memory_info().rss / 1e6
    target = f"under {most_megabytes} MB and 2%", megabytes < most_megabytes and cpu < 2
    bench.line(what, f"{megabytes:.0f} MB, {cpu:.1f}% of a core", target, on_both=on_both)


def peak_megabytes(process):
    """From the kernel's own high-water mark, which sampling could miss."""
    status = Path(f"/proc/{process.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def p99(values):
    return statistics.quantiles(values, n=100, method="inclusive")[98]


def _duration(seconds):
    return f"{seconds:.1f} s" if seconds >= 3 else f"{seconds * 1000:.{1 if seconds < 0.1 else 0}f} ms"
