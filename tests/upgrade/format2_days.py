"""The calendar of format2/. It lies far ahead, since the simulated iSpring goes by the machine's date."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

ZONE = ZoneInfo("Europe/Berlin")
_DAY_OF_THE_KILL = date(2090, 5, 10)


def day(offset):
    """Return the date this many days after the kill, as a form takes it."""
    return str(_DAY_OF_THE_KILL + timedelta(offset))


def jump_to(world, offset, time="12:00"):
    moment = datetime.fromisoformat(f"{day(offset)}T{time}").replace(tzinfo=ZONE)
    world.clock.skip(moment.timestamp() - world.clock.now())
