"""What the worker does for follow_ups, and for a role whose last day is over."""

from types import SimpleNamespace

from bot.domain.snapshot import grant_of
from bot.worker import end_dates
from tests.model.driver import Driver
from tests.model.existing.driver import AccountDriver


class _WithFollowUps:
    def _look(self, item):
        return self._world.learning.look(item.change) if item.is_follow_up else super()._look(item)

    def _read_back(self, item):
        return self._world.learning.read_back(item) if item.is_follow_up else super()._read_back(item)

    def _call(self, item, look):
        return self._world.learning.send(item, look) if item.is_follow_up else super()._call(item, look)


class DatedDriver(_WithFollowUps, Driver):
    pass


class DatedAccountDriver(_WithFollowUps, AccountDriver):
    def removal(self, user, granted):
        """`granted` is the access that came with the role."""
        rights = self._world.office.rights
        end_date = SimpleNamespace(role_id=granted.main_role.id, granted=grant_of(granted))
        return end_dates._without_the_role(
            end_date, self._world.ispring.snapshot(user.id, rights.directory), rights
        )
