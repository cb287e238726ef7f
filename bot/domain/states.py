"""The states that an item passes through, and the reasons for which it waits or fails."""

from enum import StrEnum


class State(StrEnum):
    """Where an item stands. The values are stored, and may never change."""

    AWAITING_APPROVAL = "awaiting_approval"
    # Waiting for the morning of its start.
    SCHEDULED = "scheduled"
    QUEUED = "queued"
    # A new account is creating, and then created. Any other change is sending, and then done.
    CREATING = "creating"
    SENDING = "sending"
    # A call got no clear answer, so it may or may not have taken effect.
    UNCONFIRMED = "unconfirmed"
    CREATED = "created"
    DONE = "done"
    FAILED = "failed"
    DENIED = "denied"
    CANCELLED = "cancelled"
    EXPIRED = "expired"
    # These two are for rows of an import: the person has an account, or the row cannot be used.
    ALREADY_THERE = "already_there"
    WRONG = "wrong"

    @property
    def words(self) -> str:
        return self.replace("_", " ")


# A call to iSpring is under way.
IN_FLIGHT = frozenset({State.CREATING, State.SENDING})
SUCCEEDED = frozenset({State.CREATED, State.DONE})
# The next move is the bot's.
WORKING = IN_FLIGHT | {State.QUEUED, State.UNCONFIRMED}
# It has not ended.
OPEN = WORKING | {State.AWAITING_APPROVAL, State.SCHEDULED}


class Problem(StrEnum):
    """Why an item waits or has failed. The values are stored; `wording` has the words for users."""

    DUPLICATE = "duplicate"
    NO_SEATS = "no_seats"
    NOT_ALLOWED = "not_allowed"
    BAD_INPUT = "bad_input"
    UNKNOWN_FAULT = "unknown_fault"
    NO_ENDPOINT = "no_endpoint"
    OUTAGE = "outage"
    # iSpring refuses the bot itself, so nothing can be sent until someone mends that.
    HELD = "held"
    POLICY_FAULT = "policy_fault"
    # The gate could not be asked, because Slack or iSpring did not give what it needs.
    UNVERIFIED = "unverified"
    # Only an approver can say what became of an unconfirmed call.
    UNSETTLED = "unsettled"
    NOT_CREATED = "not_created"
    NOT_APPLIED = "not_applied"
    INACTIVE = "inactive"
    NOT_ENROLLED = "not_enrolled"
    # Another open request holds the account.
    BUSY = "busy"
    NO_LOOK_UP = "no_look_up"
    # An update must carry the whole account, and part of it cannot be sent back as it is.
    CANNOT_RESEND = "cannot_resend"
    # The account, the policy or the date is no longer as it was when this was asked for.
    OUTDATED = "outdated"
    PASSWORD_LOST = "password_lost"  # noqa: S105 (not a password)

    @property
    def is_retryable(self) -> bool:
        """Whether the problem may pass, so that sending the same change again could work."""
        return self not in (Problem.DUPLICATE, Problem.BAD_INPUT, Problem.OUTDATED, Problem.PASSWORD_LOST)


def can_retry(state: str, problem: str | None) -> bool:
    """Return whether Retry applies to an item with this state and problem, given as enums or as stored."""
    return state == State.FAILED and problem is not None and Problem(problem).is_retryable
