"""One history: the things that can happen, each a rule, and the quiet time at the end."""

from dataclasses import replace
from itertools import count, takewhile

from bot.domain.changes.creation import PasswordSource
from bot.domain.plan import NO_PLAN
from bot.domain.requests import events
from bot.domain.states import IN_FLIGHT, OPEN, Problem, State
from tests.model.driver import Driver
from tests.model.ispring import CONDITIONS, DAY, HOUR, TIMING, WORKING, ISpring
from tests.model.office import APPROVERS, LEAD, PEOPLE, any_creation
from tests.model.promise import Promise
from tests.model.store import Store
from tests.model.world import OFFICES, SPOILINGS, World

# Few, so that they meet again. One is an approver's own.
LOGINS = ("kim", "lee", "max", "noa", "uana")
WEIGHTS = {}
_STEPS = 30
_TURNS_TO_END = 10


def rule(weight):
    def register(method):
        WEIGHTS[method.__name__] = weight
        return method

    return register


class History:
    ISPRING, DRIVER, PROMISE = ISpring, Driver, Promise

    def __init__(self, random, offices):
        self._random, self._jobs = random, []
        # Pairs of a heading and a fact, and all that happened in order.
        self.reached, self.log = [], []
        self._world = world = World(random, offices, self._note, self.ISPRING)
        self._set_up()
        self._promise = self.PROMISE(world)
        self._store = Store(world.clock, self._note, self._watch)
        self._bot = self.DRIVER(world, self._store)

    def run(self):
        self.take("ask")
        names = [name for name in WEIGHTS if hasattr(self, name)]
        for name in self._random.choices(names, [WEIGHTS[name] for name in names], k=_STEPS):
            self.take(name)
        self.come_to_rest()

    def take(self, name):
        self.log.append(name)
        getattr(self, name)()

    def come_to_rest(self):
        """Everything works again, and nobody clicks."""
        world = self._world
        self.log.append("come_to_rest")
        world.ispring.condition, world.ispring.flakiness = WORKING, 0
        world.slack_is_up, world.spoiling = True, 0
        for job in self._jobs:
            list(job)
        # Follow-ups are added on the way.
        for id_ in takewhile(self._store.items.__contains__, count()):
            for _ in range(_TURNS_TO_END):
                if (item := self._store.items[id_]).due_at is not None:
                    world.let_pass(item.due_at - world.clock.now)
                    list(self._bot.work(item))
            self._promise.check_at_rest(item := self._store.items[id_])
            if item.state in OPEN:
                self._note("ending", f"waits for a person, {item.state}")

    # People

    @rule(5)
    def ask(self):
        random = self._random
        logins = random.sample(LOGINS, random.choice((1, 1, 3)))
        changes = [any_creation(random, login) for login in logins]
        changes = [
            replace(each, plan=self._any_plan("create", grants_a_role=each.roles[-1].is_administrative))
            for each in changes
        ]
        self._submit(random.choice((LEAD, LEAD, *APPROVERS[:3])), changes)

    @rule(2)
    def ask_again(self):
        if item := self._any(lambda item: item.state not in OPEN):
            self._note("fault", "same login again")
            self._submit(self._world.requesters[item.request_id], [item.change])

    @rule(14)
    def approve(self):
        if item := self._any(lambda item: item.state is State.AWAITING_APPROVAL):
            awaited = sorted(self._bot.panel(item).awaited(item.approvals))
            actor = self._random.choice(awaited if awaited and self._random.random() < 0.8 else PEOPLE)
            self._promise.clicks[item.id].add(actor)
            self._bot.approve(item, actor)

    @rule(2)
    def approve_as_learner(self):
        if item := self._any(
            lambda item: item.state is State.AWAITING_APPROVAL and item.change.roles[-1].is_administrative
        ):
            actor = self._random.choice(APPROVERS)
            self._promise.clicks[item.id].add(actor)
            self._bot.approve_as_learner(item, actor)

    @rule(1)
    def deny(self):
        if item := self._any():
            self._bot.deny(item, self._random.choice(APPROVERS))

    @rule(1)
    def cancel(self):
        if item := self._any(lambda item: self._world.requesters[item.request_id] in PEOPLE, follow_ups=True):
            self._store.advance(item, events.Cancelled(self._world.requesters[item.request_id]))

    @rule(4)
    def retry(self):
        if item := self._any(lambda item: item.state not in OPEN, follow_ups=True):
            self._bot.retry(item)

    @rule(3)
    def settle(self):
        if item := self._any(lambda item: item.state is State.UNCONFIRMED):
            exists = item.change.login in self._world.ispring.accounts
            self._store.advance(item, events.Settled(APPROVERS[0], exists))

    @rule(2)
    def make_by_hand(self):
        if not (item := self._any(lambda item: item.state in OPEN)):
            return
        ispring, change = self._world.ispring, item.change
        how = self._random.choice(("alike", "alike", "elsewhere", "same address", "hidden"))
        self._note("fault", f"made by hand, {how}")
        if how == "hidden":
            ispring.hidden.add(change.login)
        elif how == "same address":
            ispring.add(replace(change, login=f"{change.login}2"), maker=None)
        else:
            ispring.add(change, maker=None, department="elsewhere" if how == "elsewhere" else None)

    # The bot

    @rule(36)
    def work(self):
        """Go on with a turn, or start one. Two replicas may be at the same item."""
        random, clock = self._random, self._world.clock
        if not self._jobs or random.random() < 0.2:
            if not (item := self._any(lambda item: item.due_at is not None, follow_ups=True)):
                return
            if not self._jobs:
                self._world.let_pass(item.due_at - clock.now)
            if item.due_at <= clock.now:
                self._jobs.append(self._bot.work(item))
        job = random.choice(self._jobs)
        for _ in job:
            if random.random() < 0.25:
                return
        self._jobs.remove(job)

    @rule(2)
    def crash(self):
        if self._jobs:
            self._note("fault", "crash")
        self._jobs.clear()
        self._store.wake(lambda item: item.state in IN_FLIGHT)

    @rule(0.3)
    def lose_a_password(self):
        if item := self._any(lambda item: item.change.password_source is not PasswordSource.NONE):
            self._world.lost_passwords.add(item.id)

    # The policy, Slack and iSpring

    @rule(2)
    def rewrite_the_policy(self):
        self._world.policy_number = self._random.randrange(OFFICES)

    @rule(3)
    def spoil_or_mend_the_policy(self):
        self._world.spoiling = self._random.randint(0, SPOILINGS)

    @rule(1)
    def leave_or_return(self):
        self._world.left = () if self._world.left else (self._random.choice(PEOPLE),)

    @rule(2)
    def slack_fails_or_recovers(self):
        self._world.slack_is_up = not self._world.slack_is_up

    @rule(4)
    def ispring_fails_or_recovers(self):
        ispring = self._world.ispring
        ispring.condition = self._random.choice(CONDITIONS) if ispring.condition == WORKING else WORKING
        self._note("iSpring", ispring.condition)
        if ispring.condition == WORKING:
            self._store.wake(lambda item: item.problem in (Problem.HELD, Problem.UNSETTLED))

    # Time

    @rule(5)
    def wait(self):
        self._world.let_pass(self._random.choice((1, 9, 29, 39, 600, TIMING.retry, HOUR, TIMING.expire)))
        for item in list(self._store.items.values()):
            if self._world.clock.now - item.changed_at >= TIMING.expire:
                self._store.advance(item, events.Undecided())

    @rule(1)
    def step_the_clock_back(self):
        self._note("fault", "clock steps back")
        self._world.clock.offset -= self._random.choice((5, 60, HOUR, DAY))

    @rule(1)
    def step_the_clock_forward(self):
        """The bot cannot tell this from time that passed, so to it the calls under way act too late."""
        self._note("fault", "clock steps forward")
        seconds = self._random.choice((5, 60, HOUR, DAY))
        for call in self._world.ispring.calls:
            if call.acts_at is not None:
                call.acts_at, call.is_excused = call.acts_at + seconds, True
        self._world.let_pass(seconds)

    def _submit(self, requester, changes):
        for item in self._bot.submit(requester, changes, is_import=len(changes) > 1):
            self.log.append((self._world.clock.now, item.change, item))
            self._promise.submitted(item)

    def _set_up(self):
        """Whatever else the world begins with."""

    def _any_plan(self, kind, grants_a_role):
        return NO_PLAN

    def _any(self, fits=lambda item: True, *, follow_ups=False):
        items = [
            item
            for item in self._store.items.values()
            if (follow_ups or not item.is_follow_up) and fits(item)
        ]
        return self._random.choice(items) if items else None

    def _note(self, heading, fact):
        self.reached.append((heading, fact))
        self.log.append(f"  ({fact})")

    def _watch(self, before, event, after):
        self.log.append((self._world.clock.now, event, after))
        if after.state not in OPEN:
            self.reached.append(
                ("ending", f"{after.state}, {after.problem}" if after.problem else after.state)
            )
        elif after.problem and after.problem is not before.problem:
            self.reached.append(("wait", f"{after.state}, {after.problem}"))
        elif after.state is State.AWAITING_APPROVAL and before.state is not after.state:
            self.reached.append(("wait", f"back to the approvers from {before.state}"))
        self._promise.check(before, event, after)
