"""What the measures share: a fresh world, a few steps, and a line of results."""

import asyncio
import itertools
import re
import statistics
import time
import traceback
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from bot.sandbox.company import CHANNEL, simulated
from bot.sandbox.serving import until
from bot.sandbox.slack.dispatch import ACK_SECONDS, NoAck
from tests.world import World

BARE = ("-m", "tests.benchmarks.bare")
_NUMBERS = itertools.count()
_EVERY_ACK = f"every ack within {ACK_SECONDS} s"


class Bench:
    """Runs measures on one engine, prints their results, and notes which missed a target."""

    def __init__(self, engine, new_database):
        self.is_sqlite, self._new_database = engine == "sqlite", new_database
        self.misses = []

    def run(self, measure):
        """Run one measure. If it cannot finish, that is a miss, and the others can still run."""
        try:
            asyncio.run(measure(self))
        except NoAck as error:  # Like Slack, the simulator gives up on an ack that is late.
            self.line(measure.__name__, f"no ack: {error}", (_EVERY_ACK, False), on_both=True)
        except Exception as error:
            traceback.print_exc()
            self.line(measure.__name__, type(error).__name__, ("runs to its end", False), on_both=True)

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

    def slowest_ack(self, what, ack_seconds):
        slowest = max(ack_seconds)
        self.line(
            f"{what}, slowest ack", _duration(slowest), (_EVERY_ACK, slowest < ACK_SECONDS), on_both=True
        )

    def line(self, what, figures, target=None, *, on_both=False):
        """Print one result. `target` is a pair: the target in words, and whether it was met.

        A target binds only SQLite, unless `on_both` is set.
        """
        if target and (on_both or self.is_sqlite):
            words, is_met = target
            figures += f"  [{words}: {'met' if is_met else 'MISSED'}]"
            if not is_met:
                self.misses.append(what)
        print(f"  {what:<46}{figures}", flush=True)


async def forms(world, count):
    """Return this many leads, each with a form that is filled in and ready to submit."""
    return [await world.fill(f"p{next(_NUMBERS)}") for _ in range(count)]


async def ack_of(world, action):
    """Do the action, and return the seconds to its ack."""
    await action
    return world.slack.dispatcher.ack_seconds[-1]


async def timed(action, condition):
    """Do the action, and return the seconds until the condition holds.

    It checks less often as time passes, because checking takes CPU time from the simulators.
    """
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


async def idling(bench, what, world, most_megabytes=250):
    """Report the memory and CPU of the bot that was started last, over 30 s in which it has nothing to do."""
    # After a click, a large import's thread is drawn again only when no other has followed for a while.
    await until(lambda: not world.sql("SELECT 1 FROM requests WHERE announcing"), seconds=120)
    await quiet(process := world.processes[-1])
    meter = psutil.Process(process.process.pid)
    meter.cpu_percent()
    await asyncio.sleep(30)
    cpu, megabytes = meter.cpu_percent(), meter.memory_info().rss / 1e6
    target = f"under {most_megabytes} MB and 2%", megabytes < most_megabytes and cpu < 2
    bench.line(what, f"{megabytes:.0f} MB, {cpu:.1f}% of a core", target)


def peak_megabytes(process):
    """Return the most memory that the process has held, as the kernel records it. Sampling could miss it."""
    status = Path(f"/proc/{process.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def p99(values):
    return statistics.quantiles(values, n=100, method="inclusive")[98]


def _duration(seconds):
    return f"{seconds:.1f} s" if seconds >= 3 else f"{seconds * 1000:.{1 if seconds < 0.1 else 0}f} ms"
