"""Everything that can happen to an item. `progress.advance` says what each event leads to."""

from dataclasses import dataclass
from datetime import date

from bot.domain.account import Account
from bot.domain.approval.gate import Unverified, Verdict
from bot.domain.changes.union import Change
from bot.domain.states import Problem


@dataclass(frozen=True, slots=True)
class Trouble:
    """Why iSpring cannot be used just now."""

    # True for a hold: iSpring refuses the bot itself, such as its credentials. False for an outage.
    is_hold: bool = False
    # For how many seconds iSpring has asked the bot to wait.
    retry_after: float = 0


@dataclass(frozen=True, slots=True)
class Looked:
    """The account was looked up in iSpring. `account` is None if there is no such account."""

    account: Account | None
    # When the look-up began. The answer may be no newer than that.
    asked_at: float


@dataclass(frozen=True, slots=True)
class NoLookUp:
    """This iSpring account offers the bot no way to look a user up."""


@dataclass(frozen=True, slots=True)
class LookFailed:
    """The look-up got no usable answer."""

    trouble: Trouble


Look = Looked | NoLookUp | LookFailed


@dataclass(frozen=True, slots=True)
class AboutToSend:
    """The worker is ready to call iSpring, and brings the results of its last checks."""

    look: Look
    verdict: Verdict | Unverified
    # The id of the replica that would make the call.
    sender: str
    # False if the change needs a stored password that can no longer be read.
    has_its_password: bool


@dataclass(frozen=True, slots=True)
class Accepted:
    """iSpring answered the call with success."""

    user_id: str


@dataclass(frozen=True, slots=True)
class NotTaken:
    """The call is known to have had no effect, because of an outage or a hold. It can be made again."""

    trouble: Trouble
    # True if the change takes several calls, and an earlier one was accepted.
    midway: bool = False


@dataclass(frozen=True, slots=True)
class Unanswered:
    """The call got no clear answer, so it may or may not have taken effect."""

    text: str
    timed_out: bool = False


@dataclass(frozen=True, slots=True)
class Declined:
    """iSpring answered the call with a fault. `midway` is as in `NotTaken`."""

    problem: Problem
    text: str
    midway: bool = False


Answer = Accepted | NotTaken | Unanswered | Declined


@dataclass(frozen=True, slots=True)
class ReadBack:
    """The account was read after an accepted call. `account` is None if it could not be read."""

    account: Account | None


@dataclass(frozen=True, slots=True)
class Voted:
    """An approver pressed Approve."""

    by: str
    # The gate's verdict, with this vote counted in.
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class ApprovedWithLess:
    """An approver grants `change` in place of what was asked for."""

    by: str
    change: Change
    # The gate's verdict on the lesser change, with this vote alone.
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class Reviewed:
    """The gate was asked again about an item that waits for approval."""

    verdict: Verdict | Unverified


@dataclass(frozen=True, slots=True)
class Retried:
    """Someone pressed Retry, and the gate was asked again."""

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
    """An approver has looked in iSpring, and says whether an unconfirmed call took effect."""

    by: str
    exists: bool


@dataclass(frozen=True, slots=True)
class Undecided:
    """The time for approvers to decide has run out."""


@dataclass(frozen=True, slots=True)
class Due:
    """The morning of a scheduled item's start has come."""


@dataclass(frozen=True, slots=True)
class Moved:
    """The requester has chosen another start for a scheduled item."""

    start: date


@dataclass(frozen=True, slots=True)
class Halt:
    """Another item of the request failed for a reason that would make this one fail too."""

    problem: Problem


Decision = Voted | ApprovedWithLess | Reviewed | Retried | Denied | Cancelled | Settled | Undecided
Event = Look | AboutToSend | Answer | ReadBack | Halt | Due | Moved | Decision
