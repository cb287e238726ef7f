"""What the bot does by the clock. Every chore is safe for all replicas to do at once."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import partial

import structlog

from bot.clock import Clock, Stopwatch
from bot.services import Services
from bot.store.engine import UNAVAILABLE, cause_of
from bot.worker.deadlines import meet_deadlines, withdraw_old_buttons
from bot.worker.release import release_approved
from bot.worker.reloading import POLL_SECONDS, Reloading
from bot.worker.replica import Replica
from bot.worker.retention import erase
from bot.worker.sweep import TICK_SECONDS, Sweep

log = structlog.get_logger()


async def do_chores(services: Services, replica: Replica, reloading: Reloading) -> None:
    """Runs until cancelled. Each chore has its own loop, so that a slow one cannot stop the heartbeat."""
    clock = services.clock
    await asyncio.gather(
        # The heartbeat keeps real time, as those who listen for it do.
        _every(replica.tick, replica.beat, Clock()),
        _every(min(TICK_SECONDS, replica.tick), Sweep(services).run, clock),
        _every(TICK_SECONDS, partial(meet_deadlines, services), clock),
        _every(TICK_SECONDS, services.directory.keep_fresh, clock),
        _every(POLL_SECONDS, reloading.read_file, clock),
        _every(POLL_SECONDS, reloading.record, clock),
        _every(60, partial(withdraw_old_buttons, services), clock),
        _every(60, services.ispring.probe, clock),
        _every(600, partial(release_approved, services), clock),
        _every(3600, partial(erase, services), clock),
    )


async def _every(seconds: float, chore: Callable[[], Awaitable[None]], clock: Clock) -> None:
    while True:
        taken = Stopwatch(clock)
        try:
            await chore()
        except UNAVAILABLE as error:
            log.warning("a chore cannot use the database, and will be tried again", cause=cause_of(error))
        except Exception:
            log.exception("a chore failed, and will be tried again")
        await clock.sleep(seconds - taken.seconds)
