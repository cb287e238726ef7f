"""The states that an item passes through, and the reasons for which it waits or fails."""

from enum import StrEnum


class State(StrEnum):
    AWAITING_APPROVAL = "awaiting_approval"
    SCHEDULED = "scheduled"
    QUEUED = "queued"
    # A new account is creating, and then created. Any other change is sending, and then done.
    CREATING = "creating"
    SENDING = "sending"
    UNCONFIRMED = "unconfirmed"
    CREATED = "created"
    DONE = "done"
    FAILED = "failed"
    DENIED = "denied"
    CANCELLED = "cancelled"
    EXPIRED = "expired"
    ALREADY_THERE = "already_there"
    WRONG = "wrong"

    @property
    def words(self) -> str:
        return self.replace("_", " ")


IN_FLIGHT = frozenset({State.CREATING, State.SENDING})
SUCCEEDED = frozenset({State.CREATED, State.DONE})
WORKING = IN_FLIGHT | {State.QUEUED, State.UNCONFIRMED}
OPEN = WORKING | {State.AWAITING_APPROVAL, State.SCHEDULED}


class Problem(StrEnum):
    DUPLICATE = "duplicate"
    NO_SEATS = "no_seats"
    NOT_ALLOWED = "not_allowed"
    BAD_INPUT = "bad_input"
    UNKNOWN_FAULT = "unknown_fault"
    NO_ENDPOINT = "no_endpoint"
    OUTAGE = "outage"
    HELD = "held"
    POLICY_FAULT = "policy_fault"
    UNVERIFIED = "unverified"
    UNSETTLED = "unsettled"
    NOT_CREATED = "not_created"
    NOT_APPLIED = "not_applied"
    INACTIVE = "inactive"
    NOT_ENROLLED = "not_enrolled"
    BUSY = "busy"
    NO_LOOK_UP = "no_look_up"
    CANNOT_RESEND = "cannot_resend"
    OUTDATED = "outdated"
    PASSWORD_LOST = "password_lost"  # noqa: S105 (not a password)

    @property
    def is_retryable(self) -> bool:
        """Whether the problem may pass, so that sending the same change again could work."""
        return self not in (Problem.DUPLICATE, Problem.BAD_INPUT, Problem.OUTDATED, Problem.PASSWORD_LOST)


def can_retry(state: str, problem: str | None) -> bool:
    """Return whether Retry applies to an item with this state and problem, given as enums or as stored."""
    return state == State.FAILED and problem is not None and Problem(problem).is_retryable
