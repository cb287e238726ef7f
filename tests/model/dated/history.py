"""The rules that plans add to a history. Each begins a few days before the clocks change."""

from datetime import timedelta

from bot.domain.approval.member import THE_BOT
from bot.domain.plan import NO_PLAN, Plan
from bot.domain.requests import events
from bot.domain.states import WORKING, State
from tests.model.dated import berlin
from tests.model.dated.driver import DatedAccountDriver, DatedDriver
from tests.model.dated.learning import COURSES, Learning
from tests.model.dated.promise import DatedAccountPromise, DatedPromise
from tests.model.existing.driver import Asked
from tests.model.existing.facts import facts_of, unmet
from tests.model.existing.history import AccountHistory
from tests.model.existing.staff import OWNER, any_roles
from tests.model.history import History, rule
from tests.model.ispring import DAY, HOUR
from tests.model.office import some
from tests.model.promise import require


class _Plans:
    def come_to_rest(self):
        super().come_to_rest()
        self._world.let_pass(HOUR)
        self._promise.check_follow_ups(self._store.items.values())

    @rule(3)
    def move(self):
        """The button may be an old one."""
        if item := self._any(lambda item: item.change.plan.start):
            self._store.advance(item, events.Moved(self._in_days(0, 1, 2, 9)))

    @rule(1)
    def cancel_what_is_scheduled(self):
        if item := self._any(lambda item: item.state is State.SCHEDULED):
            cancelled = events.Cancelled(self._world.requesters[item.request_id])
            require(self._store.advance(item, cancelled), "it cannot be cancelled while it waits")

    @rule(4)
    def wait_for_an_edge(self):
        """To just before or after a morning, or the end of a last day."""
        if item := self._any(lambda item: item.change.plan != NO_PLAN, follow_ups=True):
            plan = item.change.plan
            edges = [berlin.morning(plan.start or self._in_days(1))]
            edges += [berlin.end_of(day) for day in (plan.end, plan.role_end) if day]
            edge = self._random.choice(edges) + self._random.choice((-HOUR, -1, 0, 0))
            self._world.let_pass(edge - self._world.clock.now)

    @rule(20)
    def work_it_through(self):
        """Several whole turns, so that follow-ups are reached while things still go wrong."""
        for _ in range(3):
            item = self._any(lambda item: item.state in WORKING, follow_ups=True)
            if item and not self._jobs:
                self._world.let_pass(item.due_at - self._world.clock.now)
                list(self._bot.work(item))

    @rule(1)
    def enrol_by_hand(self):
        if item := self._any(lambda item: item.change.kind == "enrol", follow_ups=True):
            self._world.learning.courses[item.change.before.id].add(self._random.choice(COURSES).id)

    def step_the_clock_forward(self):
        """To the bot, calls under way would act too late. That is outside the promise."""
        if not self._world.learning.under_way:
            super().step_the_clock_forward()

    def _set_up(self):
        random, world = self._random, self._world
        world.clock.offset = berlin.morning(random.choice(berlin.changes(2027))) - random.randrange(3 * DAY)
        world.learning = Learning(random, world)

    def _any_plan(self, kind, grants_a_role):
        random, is_an_arrival = self._random, kind in ("create", "reactivate")
        start = self._in_days(0, 1, 1, 2, 9) if kind != "deactivate" and random.random() < 0.4 else None
        end, role_end = ((start or self._in_days(0)) + timedelta(random.choice((0, 1, 30))) for _ in range(2))
        return Plan(
            courses=some(random, COURSES, 3) if is_an_arrival and random.random() < 0.6 else (),
            start=start,
            end=end if is_an_arrival and random.random() < 0.4 else None,
            role_end=role_end if grants_a_role and random.random() < 0.6 else None,
        )

    def _in_days(self, *choices):
        return berlin.day_of(self._world.clock.now) + timedelta(self._random.choice(choices))


class DatedHistory(_Plans, History):
    DRIVER, PROMISE = DatedDriver, DatedPromise


class DatedAccountHistory(_Plans, AccountHistory):
    DRIVER, PROMISE = DatedAccountDriver, DatedAccountPromise

    @rule(4)
    def end_a_role(self):
        """Every role that the history began with was granted until yesterday."""
        ranked = [each for each in self._grants if facts_of(each[0])["roles"] != {"learner"}]
        if not ranked:
            return
        user, then, granted = self._random.choice(ranked)
        now = facts_of(user)
        is_doubtful = any(now.get(key) != then.get(key) for key in ("roles", "manages"))
        wish = unmet({"roles": frozenset({"learner"}), "manages": None}, now)
        change, id_ = self._bot.removal(user, granted), len(self._store.items)
        is_free = not self._store.is_claimed(change)
        self._world.asked[id_] = Asked("end a role", user, now, wish, is_doubtful=is_doubtful)
        self._submit(THE_BOT.id, [change])
        if is_free and not is_doubtful:
            item = self._store.items.get(id_)
            require(item and item.state is State.QUEUED, "the end of a role was stopped")

    @rule(4)
    def change_a_role_by_hand(self):
        if self._grants:
            self._random.choice(self._grants)[0].roles = any_roles(self._random)

    def _set_up(self):
        super()._set_up()
        ispring, directory = self._world.ispring, self._world.office.rights.directory
        self._grants = [
            (user, facts_of(user), ispring.snapshot(user.id, directory).access)
            for user in ispring.account.users.values()
            if user.id != OWNER and set(user.roles) != {"learner"}
        ]
