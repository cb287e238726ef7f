"""Time, and an iSpring that can fail in every way that the bot knows of."""

from dataclasses import dataclass

from bot.domain.account import Account
from bot.domain.changes.union import Change
from bot.domain.plan import Calendar
from bot.domain.requests.events import (
    Accepted,
    Declined,
    Looked,
    LookFailed,
    NoLookUp,
    NotTaken,
    ReadBack,
    Trouble,
    Unanswered,
)
from bot.domain.requests.progress import Timing
from bot.domain.states import Problem

HOUR, DAY = 3600, 24 * 3600
TIMING = Timing(
    timeout=30, settle=10, retry=1800, remind=DAY, expire=7 * DAY, calendar=Calendar("Europe/Berlin")
)
# The promise assumes that iSpring acts on a call within this time, or never.
ACTS_WITHIN = TIMING.timeout + TIMING.settle
WORKING, DOWN, HELD, WRITES_HELD, NO_LOOK_UP, OUT_OF_SEATS = CONDITIONS = (
    "working",
    "down",
    "refusing the bot",
    "refusing writes",
    "without look-ups",
    "out of seats",
)
_REFUSALS = (Problem.NO_SEATS, Problem.NOT_ALLOWED, Problem.BAD_INPUT, Problem.NO_ENDPOINT)
_UNCLEAR = {
    "time-out": Unanswered("no answer in time", timed_out=True),
    "lost answer": Unanswered("the connection was reset"),
    "unknown fault": Declined(Problem.UNKNOWN_FAULT, "something went wrong"),
}
_EFFECTS = (
    "acted",
    "acted late",
    "acted late",
    "acted too late",
    "did not act",
    "did not act",
    "did not act",
)


@dataclass(slots=True)
class Clock:
    # `elapsed` never goes back. The bot sees only `now`.
    elapsed: float = 0
    offset: float = 1_000_000_000

    @property
    def now(self):
        return self.elapsed + self.offset


@dataclass(frozen=True, slots=True)
class Seen(Looked):
    """A look-up, with the true time at which it began."""

    elapsed: float


@dataclass(slots=True)
class Call:
    item: int
    change: Change
    began: float
    acts_at: float | None = None
    made_an_account: bool = False
    # It is outside the promise: it acts too late, or an approver has spoken for it.
    is_excused: bool = False


class ISpring:
    def __init__(self, random, clock, note):
        self._random, self._clock, self._note = random, clock, note
        self.condition, self.flakiness = WORKING, random.choice((0.1, 0.4, 0.8))
        self.accounts, self.makers, self.calls = {}, {}, []
        # Logins that are taken, though no look-up shows them.
        self.hidden = set()
        self.refusals = set()

    def add(self, change, maker, department=None):
        if self.is_taken(change):
            return None
        active = self.condition != OUT_OF_SEATS
        account = Account(
            f"id of {change.login}", change.login, change.email, department or change.department.id, active
        )
        self.accounts[change.login], self.makers[change.login] = account, maker
        if not active:
            self.refusals.add(Problem.NO_SEATS)
        return account

    def in_the_way(self, change):
        same_address = (each for each in self.accounts.values() if each.email == change.email)
        return self.accounts.get(change.login) or next(same_address, None)

    def is_active(self, change):
        return self.accounts[change.login].active

    def is_taken(self, change):
        return change.login in self.hidden or self.in_the_way(change) is not None

    def catch_up(self):
        for call in self.calls:
            if call.acts_at is not None and call.acts_at <= self._clock.elapsed:
                call.acts_at, call.made_an_account = None, self.add(call.change, call.item) is not None

    def look(self, change):
        if self.condition == NO_LOOK_UP:
            self._note("fault", "no look-up")
            return NoLookUp()
        if self.condition in (DOWN, HELD) or self.fails(0.3):
            self._note("fault", "failed look-up")
            return LookFailed(self._trouble(self.condition == HELD))
        return Seen(self.in_the_way(change), self._clock.now, self._clock.elapsed)

    def read_back(self, item):
        if not item.absent_before or self.condition in (DOWN, HELD, NO_LOOK_UP) or self.fails(0.3):
            self._note("fault", "no read-back")
            return ReadBack(None)
        return ReadBack(self.accounts[item.change.login])

    def send(self, item):
        self.calls.append(call := Call(item.id, item.change, self._clock.elapsed))
        if self.condition in (DOWN, HELD, WRITES_HELD) or self.fails(0.2):
            is_hold = self.condition in (HELD, WRITES_HELD)
            self._note("fault", "call held" if is_hold else "call not taken")
            return NotTaken(self._trouble(is_hold))
        if self.fails(1):
            return self._answer_unclearly(call)
        if self.fails(0.4):
            self.refusals.add(problem := self._random.choice(_REFUSALS))
            self._note("fault", "call refused")
            return Declined(problem, "no")
        if account := self.add(item.change, item.id):
            call.made_an_account = True
            return Accepted(account.id)
        self._note("fault", "login taken")
        return Declined(Problem.DUPLICATE, "already registered")

    def _answer_unclearly(self, call):
        kind, effect = self._random.choice(tuple(_UNCLEAR)), self._random.choice(_EFFECTS)
        self._note("fault", f"{kind}, {effect}")
        if effect != "did not act":
            delays = {"acted": (0,), "acted late": (1, 25, ACTS_WITHIN), "acted too late": (45, 100, HOUR)}
            call.acts_at = call.began + self._random.choice(delays[effect])
            call.is_excused = effect == "acted too late"
            self.catch_up()
        if kind == "unknown fault":
            self.refusals.add(Problem.UNKNOWN_FAULT)
        return _UNCLEAR[kind]

    def fails(self, share):
        return self.flakiness > 0 and self._random.random() < self.flakiness * share

    def _trouble(self, is_hold):
        return Trouble(is_hold, 0 if is_hold else self._random.choice((0, 0, 0, 5, 120, HOUR)))
