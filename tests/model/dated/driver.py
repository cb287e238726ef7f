"""What the worker does for sequels, and for a role whose last day is over."""

from types import SimpleNamespace

from bot.domain.snapshot import grant_of
from bot.worker import end_dates
from tests.model.driver import Driver
from tests.model.existing.driver import AccountDriver


class _WithSequels:
    def _look(self, item):
        return self._world.learning.look(item.change) if item.is_sequel else super()._look(item)

    def _read_back(self, item):
        return self._world.learning.read_back(item) if item.is_sequel else super()._read_back(item)

    def _call(self, item, look):
        return self._world.learning.send(item, look) if item.is_sequel else super()._call(item, look)


class DatedDriver(_WithSequels, Driver):
    pass


class DatedAccountDriver(_WithSequels, AccountDriver):
    def removal(self, user, granted):
        """`granted` is the access that came with the role."""
        rights = self._world.office.rights
        term = SimpleNamespace(role_id=granted.main_role.id, granted=grant_of(granted))
        return end_dates._without_the_role(
            term, self._world.ispring.snapshot(user.id, rights.directory), rights
        )
