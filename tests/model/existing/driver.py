"""What bot.operations and bot.worker do for an account that exists, without their I/O."""

from dataclasses import dataclass, replace

from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.diff import difference, draft_of
from bot.domain.changes.validation import Rules
from bot.domain.plan import NO_PLAN, Plan
from tests.model.driver import Driver
from tests.model.existing.facts import typed


@dataclass(frozen=True)
class Asked:
    """What the lead meant, for the oracle."""

    kind: str
    user: object
    before: dict
    wish: dict
    is_past_five: bool = False
    plan: Plan = NO_PLAN
    # The bot's own, for a role that is no longer as it was granted.
    is_doubtful: bool = False


class AccountDriver(Driver):
    def change_for(self, asked):
        directory = self._world.office.rights.directory
        account = self._world.ispring.snapshot(asked.user.id, directory)
        if asked.kind == "deactivate":
            return Deactivation(before=account.for_storing(), is_past_allowance=asked.is_past_five)
        kind = Alteration if asked.kind == "change" else Reactivation
        draft = typed(asked.wish, draft_of(account, directory))
        change, problems = difference(kind, account, draft, directory, Rules())
        return None if problems else replace(change, plan=asked.plan)

    def _look(self, item):
        return self._world.ispring.look_at(item.change, self._world.office.rights.directory)

    def _read_back(self, item):
        return self._world.ispring.read(item, self._world.office.rights.directory)

    def _call(self, item, look):
        world = self._world
        password = world.asked[item.id].wish.get("password")
        return world.ispring.carry_out(item, look, password, world.office.rights.directory)
