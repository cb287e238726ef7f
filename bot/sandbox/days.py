"""The demo's date, which the bot and the simulated iSpring share. Both count days in UTC."""

from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta

from bot.sandbox.ispring.account import Account

_DAY = timedelta(days=1)
# A jump to the next day lands at this time or later, so that the bot's morning work is due at once.
_OFFICE_OPENS = time(9, tzinfo=UTC)


class Days:
    """Moves the date forward for the bot and the simulated iSpring together."""

    def __init__(self, account: Account, move_the_bot: Callable[[float], object] | None = None) -> None:
        """`move_the_bot` puts the bot's clock forward by some seconds. Without it the date cannot move."""
        self._account, self._move_the_bot = account, move_the_bot
        self._ahead = timedelta()
        # The ids of the users whose day of adding needs no correcting: see `tell_ispring`.
        self._dated = set(account.users)

    @property
    def can_move(self) -> bool:
        return self._move_the_bot is not None

    @property
    def today(self) -> date:
        return self._now.date()

    def next_day(self) -> None:
        """Jump to the next day, and by at least 24 hours, so that whatever the bot does daily is due."""
        if not self._move_the_bot:
            return
        self.tell_ispring()
        now = self._now
        jump = max(_DAY, datetime.combine(now.date() + _DAY, _OFFICE_OPENS) - now)
        self._ahead += jump
        # End yesterday in iSpring first, so that the bot finds its scheduled deactivations done.
        self.tell_ispring()
        self._move_the_bot(jump.total_seconds())

    def tell_ispring(self) -> None:
        """Bring the simulated iSpring to the demo's date: date its new accounts today, and end yesterday.

        By itself it knows only the machine's date, and never ends a day.
        """
        for id_ in self._account.users.keys() - self._dated:
            self._account.users[id_].added = self.today
            self._dated.add(id_)
        self._account.end_day(self.today - _DAY)

    @property
    def _now(self) -> datetime:
        return datetime.now(UTC) + self._ahead
