"""The rules of a history that differ when the accounts exist."""

from bot.domain.requests import events
from bot.domain.states import OPEN, State
from tests.model.existing import staff
from tests.model.existing.driver import AccountDriver, Asked
from tests.model.existing.facts import facts_of, unmet
from tests.model.existing.ispring import Accounts
from tests.model.existing.promise import AccountPromise
from tests.model.history import History
from tests.model.office import APPROVERS, LEAD

# By whether the account is active.
_KINDS = {True: ("change", "change", "deactivate"), False: ("change", *["reactivate"] * 3)}


class AccountHistory(History):
    ISPRING, DRIVER, PROMISE = Accounts, AccountDriver, AccountPromise

    def ask(self):
        self._ask_about(self._random.choice(list(self._world.ispring.account.users.values())))

    def ask_again(self):
        if item := self._any():
            self._ask_about(self._world.asked[item.id].user)

    def settle(self):
        if item := self._any(lambda item: item.state is State.UNCONFIRMED):
            asked = self._world.asked[item.id]
            self._store.advance(
                item, events.Settled(APPROVERS[0], not unmet(asked.wish, facts_of(asked.user)))
            )

    def approve_as_learner(self):
        """Only a new account can be."""

    def make_by_hand(self):
        if item := self._any(lambda item: item.state in OPEN or item.can_retry):
            account, user = self._world.ispring.account, self._world.asked[item.id].user
            self._note("fault", f"edited by hand, {staff.edit_by_hand(self._random, account, user)}")

    def step_the_clock_forward(self):
        """To the bot, calls under way would act too late. That is outside the promise."""
        if all(call.acts_at is None for call in self._world.ispring.calls):
            super().step_the_clock_forward()

    def _ask_about(self, user):
        random, facts = self._random, facts_of(user)
        kind = random.choice(_KINDS["active" in facts])
        is_past_five = kind == "deactivate" and random.random() < 0.4
        wish = staff.any_wish(random, user, kind)
        plan = self._any_plan(kind, grants_a_role=bool(wish.get("roles", set()) - {"learner"}))
        asked = Asked(kind, user, facts, wish, is_past_five, plan)
        if asked.wish and (change := self._bot.change_for(asked)):
            self._world.asked[len(self._store.items)] = asked
            self._submit(random.choice((LEAD, LEAD, *APPROVERS[:3])), [change])

    def _watch(self, before, event, after):
        if after.state is State.DONE:
            self.reached.append(("done", after.change.kind))
        if after.state is State.FAILED and after.problem == "no_seats":
            self.reached.append(("no seats", self._world.ispring.account.readings.past_the_seats))
        super()._watch(before, event, after)
