"""A request, the people in it, and the states that each of them passes through."""

from collections import Counter
from dataclasses import dataclass
from enum import StrEnum

from bot.domain.policy import Ruling
from bot.domain.user import NewUser, PasswordSource

# How long after the end a request can be retried, or its generated password shown.
GRACE_SECONDS = 7 * 24 * 3600


class State(StrEnum):
    AWAITING_APPROVAL = "awaiting_approval"
    QUEUED = "queued"
    CREATING = "creating"
    UNCONFIRMED = "unconfirmed"
    CREATED = "created"
    FAILED = "failed"
    DENIED = "denied"
    CANCELLED = "cancelled"
    EXPIRED = "expired"
    ALREADY_THERE = "already_there"
    WRONG = "wrong"

    @property
    def words(self) -> str:
        return self.replace("_", " ")


TRANSITIONS = {
    State.AWAITING_APPROVAL: {State.QUEUED, State.DENIED, State.CANCELLED, State.EXPIRED, State.FAILED},
    State.QUEUED: {State.CREATING, State.CREATED, State.FAILED, State.ALREADY_THERE, State.CANCELLED},
    State.CREATING: {State.CREATED, State.FAILED, State.ALREADY_THERE, State.UNCONFIRMED, State.QUEUED},
    State.UNCONFIRMED: {State.CREATED, State.FAILED, State.ALREADY_THERE, State.QUEUED},
    State.FAILED: {State.QUEUED},
}
WORKING = frozenset({State.QUEUED, State.CREATING, State.UNCONFIRMED})
OPEN = WORKING | {State.AWAITING_APPROVAL}


class Problem(StrEnum):
    """Why a person waits, or has no account."""

    DUPLICATE = "duplicate"
    NO_SEATS = "no_seats"
    NOT_ALLOWED = "not_allowed"
    BAD_INPUT = "bad_input"
    UNKNOWN_FAULT = "unknown_fault"
    NO_ENDPOINT = "no_endpoint"
    OUTAGE = "outage"
    HELD = "held"
    UNSETTLED = "unsettled"
    NOT_CREATED = "not_created"
    OUTDATED = "outdated"
    PASSWORD_LOST = "password_lost"  # noqa: S105 (not a password)

    @property
    def may_pass(self) -> bool:
        return self not in (Problem.DUPLICATE, Problem.BAD_INPUT, Problem.OUTDATED, Problem.PASSWORD_LOST)


@dataclass(frozen=True, slots=True)
class Applicant:
    """A person on the way into a request."""

    user: NewUser
    state: State
    row: int = 0
    quorum: int = 0
    detail: str = ""

    @classmethod
    def ruled(cls, user: NewUser, ruling: Ruling, row: int = 0) -> "Applicant":
        if ruling.refused_field:
            return cls(user, State.WRONG, row, detail=ruling.why)
        return cls(user, State.AWAITING_APPROVAL if ruling.quorum else State.QUEUED, row, ruling.quorum)


@dataclass(frozen=True, slots=True)
class Person:
    id: int
    request_id: str
    row: int
    user: NewUser
    state: State
    version: int
    changed_at: float
    due_at: float | None
    quorum: int
    approvals: tuple[str, ...]
    decided_by: str | None
    problem: Problem | None
    detail: str
    sealed_password: bytes | None
    # A look-up just before the last addUser found nobody.
    absent_before: bool
    # Some addUser got no clear answer, so an account that turns up may be ours.
    maybe_sent: bool
    user_id: str | None
    warnings: tuple[str, ...]

    @property
    def can_retry(self) -> bool:
        return self.state is State.FAILED and self.problem is not None and self.problem.may_pass

    @property
    def is_imported(self) -> bool:
        return self.row > 0

    @property
    def needs_settling(self) -> bool:
        return self.state is State.UNCONFIRMED and self.problem is Problem.UNSETTLED

    @property
    def has_password_to_show(self) -> bool:
        generated = self.user.password_source is PasswordSource.GENERATED
        return generated and self.state is State.CREATED and self.sealed_password is not None


@dataclass(frozen=True, slots=True)
class Request:
    id: str
    requester: str
    channel: str | None
    reason: str
    # The name of the spreadsheet, or None for a request made in the form.
    source: str | None
    created_at: float
    revision: int
    # Rises with each Retry, so that each attempt gets its own closing message.
    attempt: int
    reminders: int
    escalated: bool
    erased: bool
    counts: Counter[State]
    problems: Counter[Problem]
    # The one person of a form. Of a spreadsheet, those whom an approver has to look at.
    people: tuple[Person, ...]

    @property
    def is_import(self) -> bool:
        return self.source is not None

    @property
    def size(self) -> int:
        return self.counts.total()

    @property
    def is_open(self) -> bool:
        return any(self.counts[state] for state in OPEN)

    @property
    def is_working(self) -> bool:
        return any(self.counts[state] for state in WORKING)

    @property
    def involves_approvers(self) -> bool:
        return any(person.quorum or person.maybe_sent for person in self.people)

    @property
    def waiting(self) -> list[Person]:
        return [person for person in self.people if person.state is State.AWAITING_APPROVAL]

    @property
    def can_retry(self) -> bool:
        return bool(self.counts[State.FAILED]) and any(problem.may_pass for problem in self.problems)
