"""`Step`, which is the result of an event, and `Transition`, with which the rules build one."""

from dataclasses import dataclass, field, replace
from typing import TypedDict, Unpack

from bot.domain.changes.union import Change
from bot.domain.plan import Calendar
from bot.domain.requests.events import Halt, Trouble
from bot.domain.requests.request import AT_ONCE, Item
from bot.domain.states import OPEN, WORKING, Problem, State

# The limits, in seconds, of the pause between two tries during an outage.
SHORTEST_PAUSE, LONGEST_PAUSE = 0.5, 60
# The pause while iSpring refuses the bot. Every item is woken when that ends, so this is only a fallback.
HELD_PAUSE = 3600
_WAITS_OTHER_THAN_OUTAGE = (Problem.HELD, Problem.POLICY_FAULT, Problem.UNVERIFIED)


@dataclass(frozen=True, slots=True)
class Timing:
    """The time limits from bot.toml, in seconds."""

    # How long to wait for iSpring's answer to a call.
    timeout: float
    # How much longer a call that timed out may still take effect.
    settle: float
    # How long to keep trying during an outage.
    retry: float
    # The time between two reminders to approvers.
    remind: float
    # How long an item may wait for approval, or to be sent.
    expire: float
    calendar: Calendar = field(default_factory=Calendar)


@dataclass(frozen=True, slots=True)
class Pause:
    """Tells a request's other queued items to wait too, since iSpring cannot be used."""

    until: float
    problem: Problem
    troubled_since: float | None


@dataclass(frozen=True, slots=True)
class Resume:
    """Tells a request's other queued items that the outage is over, so the next is timed afresh."""


@dataclass(frozen=True, slots=True)
class Step:
    """An item before and after an event, and all else that the store must write for it."""

    before: Item
    after: Item
    # For the audit trail. With no action there is no row.
    action: str = ""
    why: str = ""
    # What follows for the request's other queued items.
    rest: Pause | Halt | Resume | None = None
    # The changes to add to the request as new items.
    follow_ups: tuple[Change, ...] = ()

    def and_the_rest(self, rest: Pause | Halt | Resume | None) -> "Step":
        """Return this step, with what follows for the request's other queued items."""
        return replace(self, rest=rest)


class ItemValues(TypedDict, total=False):
    """The attributes of an `Item` that a transition may set. `Item` explains them."""

    due_at: float | None
    problem: Problem | None
    detail: str
    quorum: int
    approvals: tuple[str, ...]
    decided_by: str | None
    queued_at: float
    allowed_under: str
    sender: str | None
    absent_before: bool
    baseline: tuple[tuple[str, str], ...]
    unclear_at: float | None
    fault: Problem | None
    troubled_since: float | None
    reminders: int
    user_id: str | None
    warnings: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Transition:
    """An item at the moment when something happens to it. Its methods return the possible steps."""

    item: Item
    now: float
    timing: Timing

    def to(self, state: State, why: str = "", *, action: str = "", **values: Unpack[ItemValues]) -> Step:
        """Return a step to this state, which clears the problem and its detail unless they are given.

        A change of state gets an audit row. An item that ends drops its baseline, and its password unless
        Retry or Show password still needs it.
        """
        item, is_new = self.item, state is not self.item.state
        cleared = replace(item, problem=None, detail="", due_at=AT_ONCE if state in WORKING else None)
        after = replace(cleared, state=state, changed_at=self.now if is_new else item.changed_at, **values)
        if state not in OPEN:
            after = replace(after, baseline=())
        if state not in OPEN and not (after.can_retry or after.has_password_to_show):
            after = replace(after, sealed_password=None)
        return Step(item, after, action or (state if is_new else ""), why or after.problem or "")

    def stay(self, **values: Unpack[ItemValues]) -> Step:
        """Return a step that sets these values, with no change of state and no audit row."""
        return Step(self.item, replace(self.item, **values))

    def fail(self, problem: Problem, detail: str = "") -> Step:
        step = self.to(State.FAILED, problem=problem, detail=detail)
        # With these problems, every other item of the request would fail too.
        is_shared = problem in (Problem.NO_SEATS, Problem.NO_ENDPOINT, Problem.OUTAGE)
        return step.and_the_rest(Halt(problem) if is_shared else None)

    def duplicate(self, detail: str) -> Step:
        """Return the ending for a person who already has an account. In an import that is no failure."""
        if self.item.is_imported:
            return self.to(State.ALREADY_THERE, Problem.DUPLICATE, detail=detail)
        return self.fail(Problem.DUPLICATE, detail)

    def expire(self) -> Step:
        """Return the ending for an item that could not be sent in time, with what held it up."""
        problem = self.item.problem if self.item.problem in _WAITS_OTHER_THAN_OUTAGE else Problem.OUTAGE
        return self.to(State.EXPIRED, "it could not be sent in time", problem=problem)

    @property
    def resumed(self) -> Resume | None:
        """What a success tells the request's other items: `Resume` if it ends an outage."""
        return None if self.item.troubled_since is None else Resume()

    @property
    def is_overdue(self) -> bool:
        """Whether it has waited too long to be sent.

        Time before its start does not count, even if the bot stopped before it could schedule the item.
        """
        since = self.item.queued_at
        if start := self.item.change.plan.start:
            since = max(since, self.timing.calendar.morning_of(start))
        return self.now >= since + self.timing.expire

    @property
    def patience_left(self) -> float:
        """For how many more seconds the bot keeps trying during this outage."""
        since = self.item.troubled_since
        return self.timing.retry - (0 if since is None else self.now - since)

    def pause(self, trouble: Trouble) -> Pause | None:
        """Return how long to back off, or None if the outage has lasted too long to wait any more."""
        if trouble.is_hold:
            return Pause(self.now + HELD_PAUSE, Problem.HELD, None)
        left = self.patience_left
        if left <= trouble.retry_after:
            return None
        # Wait as long as the outage has lasted so far, so that the pauses double.
        lasted = self.timing.retry - left
        seconds = max(trouble.retry_after, min(left, LONGEST_PAUSE, max(SHORTEST_PAUSE, lasted)))
        return Pause(self.now + seconds, Problem.OUTAGE, self.now - lasted)

    def wait_in_queue(self, trouble: Trouble, why: str = "") -> Step:
        """Return a step that queues the item for a later try, or fails it if the outage is too long."""
        if not (pause := self.pause(trouble)):
            return self.fail(Problem.OUTAGE)
        since = pause.troubled_since
        step = self.to(State.QUEUED, why, problem=pause.problem, due_at=pause.until, troubled_since=since)
        return step.and_the_rest(pause)
