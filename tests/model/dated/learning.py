"""The part of iSpring that follow-ups call: enrolments and ends. A call may land unheard or late."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import partial

from bot import ispring
from bot.domain.plan import Course
from bot.domain.requests.events import Looked, ReadBack
from tests.model.existing.ispring import UNCLEAR, Crash, answer_to
from tests.model.ispring import ACTS_WITHIN, DOWN, HELD, WRITES_HELD

COURSES = (Course("fire", "Fire"), Course("sales", "Sales"), Course("path", "Path", True, ("one", "two")))


@dataclass(slots=True)
class Call:
    item: object
    # The look-up on which it rests.
    look: Looked
    name: str
    value: object
    acts_at: float


class _Client:
    def __init__(self, take):
        self._take = take

    async def enroll(self, learners, courses, due):
        self._take("enrol", courses)

    async def cancel_schedules(self, id_, *, termination_too):
        self._take("end", None)

    async def schedule_deactivation(self, id_, day):
        self._take("end", day)


class Learning:
    def __init__(self, random, world):
        self._random, self._world, self._ispring = random, world, world.ispring
        self._lists_parts = random.random() < 0.5
        # By account.
        self.courses, self.ends = defaultdict(set), {}
        self.under_way, self.on_landing = [], None

    def look(self, change):
        if not isinstance(look := self._ispring.look(change), Looked):
            return look
        had = [each for each in COURSES if each.id in self.courses[change.before.id]]
        listed = frozenset(id_ for each in had for id_ in (self._lists_parts and each.parts) or (each.id,))
        return replace(
            look, account=replace(change.before, active=self._ispring.is_active(change), enrolled=listed)
        )

    def read_back(self, item):
        return ReadBack(getattr(self.look(item.change), "account", None))

    def send(self, item, look):
        return answer_to(item, look, None, _Client(partial(self._take, item, look)), None, self._world.note)

    def catch_up(self):
        self.under_way.sort(key=lambda call: call.acts_at)
        while self.under_way and self.under_way[0].acts_at <= self._world.clock.elapsed:
            call = self.under_way.pop(0)
            self.on_landing(call)
            if call.name == "enrol":
                self.courses[call.item.change.before.id].update(call.value)
            else:
                self.ends[call.item.change.before.id] = call.value

    def _take(self, item, look, name, value):
        random, condition, fails = self._random, self._ispring.condition, self._ispring.fails
        if condition in (HELD, WRITES_HELD):
            raise ispring.AccountProblem
        if condition == DOWN or fails(0.2):
            raise ispring.NotSent("no", random.choice((0, 0, 5, 120)))
        if fails(0.3):
            raise random.choice((ispring.NotAllowed, ispring.BadInput))
        if name == "enrol" and fails(0.3):
            self._world.note("fault", "a course is dropped")
            value = value[1:]
        is_unheard = fails(1)
        if (delay := random.choice((None, 0, 1, 25, ACTS_WITHIN)) if is_unheard else 0) is not None:
            self.under_way.append(Call(item, look, name, value, self._world.clock.elapsed + delay))
            self.catch_up()
        if is_unheard:
            self._world.note("fault", f"{name} unheard, {'acted late' if delay else 'acted or not'}")
            raise random.choice((*UNCLEAR, Crash))()
