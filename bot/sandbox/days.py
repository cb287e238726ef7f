"""The demo's date, which the bot and the simulated iSpring share. Both count days in UTC."""

from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta

from bot.sandbox.ispring.account import Account

_DAY = timedelta(days=1)
# By then the bot has done its morning's work.
_OFFICE_OPENS = time(9, tzinfo=UTC)


class Days:
    def __init__(self, account: Account, move_the_bot: Callable[[float], object] | None = None) -> None:
        """With no way to move the bot's clock, the date only follows the machine's."""
        self._account, self._move_the_bot = account, move_the_bot
        self._ahead = timedelta()
        self._dated = set(account.users)

    @property
    def can_move(self) -> bool:
        return self._move_the_bot is not None

    @property
    def today(self) -> date:
        return self._now.date()

    def next_day(self) -> None:
        """At least 24 hours on, so that whatever the bot does daily is due."""
        if not self._move_the_bot:
            return
        self.tell_ispring()
        now = self._now
        jump = max(_DAY, datetime.combine(now.date() + _DAY, _OFFICE_OPENS) - now)
        self._ahead += jump
        # iSpring's night comes before the bot's morning.
        self.tell_ispring()
        self._move_the_bot(jump.total_seconds())

    def tell_ispring(self) -> None:
        """The simulator knows only the machine's date, and ends no day by itself."""
        for id_ in self._account.users.keys() - self._dated:
            self._account.users[id_].added = self.today
            self._dated.add(id_)
        self._account.end_day(self.today - _DAY)

    @property
    def _now(self) -> datetime:
        return datetime.now(UTC) + self._ahead
