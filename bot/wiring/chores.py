"""Running the chores: the background work that every replica repeats at an interval."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress

import structlog

from bot.clock import Clock, Stopwatch
from bot.domain.errors import Unknown
from bot.ispring import ISpringError
from bot.slack.hooks import Chore
from bot.store.engine import UNAVAILABLE, cause_of

log = structlog.get_logger()

# How many seconds a chore waits, at least, after it could not reach iSpring or Slack.
_OUTAGE_PAUSE = 30


async def try_before_start(chores: Sequence[Chore]) -> None:
    """Run the chores marked `before_start`, for two seconds in all.

    A time-out or an outage does not stop the bot from starting, since `repeat` runs them again anyway.
    """
    with suppress(TimeoutError, ISpringError, Unknown):
        async with asyncio.timeout(2):
            for chore in chores:
                if chore.before_start:
                    await chore.run()


async def repeat(chore: Chore, clock: Clock) -> None:
    """Run a chore until cancelled, whatever it raises."""
    while True:
        stopwatch = Stopwatch(clock)
        try:
            await chore.run()
        except UNAVAILABLE as error:
            log.warning("a chore cannot use the database, and will be tried again", cause=cause_of(error))
        except (ISpringError, Unknown) as error:
            log.warning("a chore cannot reach iSpring or Slack, and will be tried again", cause=str(error))
            await clock.sleep(_OUTAGE_PAUSE)
        except Exception:
            log.exception("a chore failed, and will be tried again")
        await clock.sleep(chore.every_seconds - stopwatch.seconds)
