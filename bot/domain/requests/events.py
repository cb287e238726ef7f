"""All that can happen to an item. `progress.advance` says what each means."""

from dataclasses import dataclass
from datetime import date

from bot.domain.account import Account
from bot.domain.approval.gate import Unverified, Verdict
from bot.domain.changes.union import Change
from bot.domain.states import Problem


@dataclass(frozen=True, slots=True)
class Trouble:
    """Why iSpring cannot be used just now."""

    # It refuses the bot itself. Otherwise it is an outage.
    is_hold: bool = False
    retry_after: float = 0


@dataclass(frozen=True, slots=True)
class Looked:
    account: Account | None
    # When the question was put. The answer may be no newer than that.
    asked_at: float


@dataclass(frozen=True, slots=True)
class NoLookUp:
    """iSpring offers the bot none."""


@dataclass(frozen=True, slots=True)
class LookFailed:
    trouble: Trouble


Look = Looked | NoLookUp | LookFailed


@dataclass(frozen=True, slots=True)
class AboutToSend:
    look: Look
    verdict: Verdict | Unverified
    sender: str
    has_its_password: bool


@dataclass(frozen=True, slots=True)
class Accepted:
    user_id: str


@dataclass(frozen=True, slots=True)
class NotTaken:
    """The call is known to have had no effect."""

    trouble: Trouble
    # A change may take several calls. This says that an earlier one was accepted.
    midway: bool = False


@dataclass(frozen=True, slots=True)
class Unanswered:
    text: str
    timed_out: bool = False


@dataclass(frozen=True, slots=True)
class Declined:
    problem: Problem
    text: str
    midway: bool = False


Answer = Accepted | NotTaken | Unanswered | Declined


@dataclass(frozen=True, slots=True)
class ReadBack:
    account: Account | None


@dataclass(frozen=True, slots=True)
class Voted:
    by: str
    # With this vote counted in.
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class ApprovedWithLess:
    """An approver grants this in place of what was asked for."""

    by: str
    change: Change
    # On the lesser change, with this vote alone.
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class Reviewed:
    """The gate was asked again about an item that waits for approval."""

    verdict: Verdict | Unverified


@dataclass(frozen=True, slots=True)
class Retried:
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class Denied:
    by: str
    reason: str


@dataclass(frozen=True, slots=True)
class Cancelled:
    by: str


@dataclass(frozen=True, slots=True)
class Settled:
    by: str
    exists: bool


@dataclass(frozen=True, slots=True)
class Undecided:
    """The approvers' time has run out."""


@dataclass(frozen=True, slots=True)
class Due:
    """The morning of its start has come."""


@dataclass(frozen=True, slots=True)
class Moved:
    start: date


@dataclass(frozen=True, slots=True)
class Halt:
    """Another item of the request failed for a reason that would meet this one too."""

    problem: Problem


Decision = Voted | ApprovedWithLess | Reviewed | Retried | Denied | Cancelled | Settled | Undecided
Event = Look | AboutToSend | Answer | ReadBack | Halt | Due | Moved | Decision
