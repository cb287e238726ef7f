"""Steps for courses, dates, leavers and seats."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from bot.domain.policy import Power
from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until

BERLIN = ZoneInfo("Europe/Berlin")
EVERYTHING = list(Power)
SETTINGS = {
    "timezone": BERLIN.key,
    "requesters": [{"who": [LEAD], "departments": ["Sales"], "may": EVERYTHING}],
    "approvers": [{"who": [ADMIN, SECOND_ADMIN], "may": EVERYTHING}],
}
# The simulator keeps the machine's date, so the tests' days lie ahead of it.
_END_OF_MARCH = date(datetime.now(BERLIN).year + 1, 3, 31)
SUMMER_TIME = _END_OF_MARCH - timedelta(_END_OF_MARCH.isoweekday() % 7)


def day(offset):
    """Counted from the Sunday on which summer time begins."""
    return str(SUMMER_TIME + timedelta(offset))


def jump_to(world, offset, time="12:00"):
    moment = datetime.fromisoformat(f"{day(offset)}T{time}").replace(tzinfo=BERLIN)
    world.clock.skip(moment.timestamp() - world.clock.now())


def to_march(world):
    jump_to(world, -7)


async def user_of(world, name="ana"):
    return await until(lambda: world.account.user(f"{name}@example.com"))


@pytest.fixture(name="bot")
async def bot_in_berlin(world):
    """A week before summer time. The lead may do everything in Sales, the approvers anywhere."""
    to_march(world)
    await world.start(**SETTINGS)
    return world
