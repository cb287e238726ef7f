"""What the bot does by the clock. Every chore is safe for all replicas to do at once."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

import structlog

from bot.clock import Clock, Stopwatch
from bot.domain.errors import Unknown
from bot.domain.policy import Power
from bot.features.leavers.chores import compare_with_slack, deal_with_leavers
from bot.features.oversight.seat_warning import watch_seats
from bot.features.privacy.retention import erase
from bot.ispring import ISpringError
from bot.services import Services
from bot.store.engine import UNAVAILABLE, cause_of
from bot.worker.deadlines import meet_deadlines, withdraw_old_buttons
from bot.worker.end_dates import meet_end_dates
from bot.worker.memory import Memory
from bot.worker.release import release_approved
from bot.worker.reloading import POLL_SECONDS, Reloading
from bot.worker.replica import Replica
from bot.worker.sweep import TICK_SECONDS, Sweep

log = structlog.get_logger()

_OUTAGE_PAUSE = 30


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
        _every(TICK_SECONDS, partial(_keep_courses_fresh, services), clock),
        _every(2, partial(deal_with_leavers, services), clock),
        _every(60, partial(compare_with_slack, services), clock),
        _every(60, partial(meet_end_dates, services), clock),
        _every(60, partial(watch_seats, services), clock),
        _every(60, services.all_accounts.forget_if_old, clock),
        _every(TICK_SECONDS, Memory(services.db).hand_back, Clock()),
        _every(3600, partial(erase, services), clock),
    )


async def get_ready(services: Services) -> None:
    """What is best done before the first payload. Whatever takes longer is left to its chore."""
    await services.directory.refresh(within=2)
    # Whoever leaves before the first comparison is only listed.
    with suppress(TimeoutError, ISpringError, Unknown):
        async with asyncio.timeout(2):
            await _keep_courses_fresh(services)
            await compare_with_slack(services)


async def _keep_courses_fresh(services: Services) -> None:
    if any(entry.gives(Power.ENROL) for entry in services.config.policy.entries):
        await services.directory.refresh_courses(within=1)


async def _every(seconds: float, chore: Callable[[], Awaitable[None]], clock: Clock) -> None:
    while True:
        taken = Stopwatch(clock)
        try:
            await chore()
        except UNAVAILABLE as error:
            log.warning("a chore cannot use the database, and will be tried again", cause=cause_of(error))
        except (ISpringError, Unknown) as error:
            log.warning("a chore cannot reach iSpring or Slack, and will be tried again", cause=str(error))
            await clock.sleep(_OUTAGE_PAUSE)
        except Exception:
            log.exception("a chore failed, and will be tried again")
        await clock.sleep(seconds - taken.seconds)
