"""A request, and its items: each is one change to one account."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from bot.domain.approval.gate import Allowed, NeedsApproval, PolicyFault, Verdict
from bot.domain.approval.member import THE_BOT
from bot.domain.changes.base import AccountChange, Cause
from bot.domain.changes.creation import PasswordSource
from bot.domain.changes.union import Change
from bot.domain.policy import Power
from bot.domain.states import OPEN, SUCCEEDED, WORKING, Problem, State, can_retry

Kind_co = TypeVar("Kind_co", bound=Change, covariant=True)
Kind = TypeVar("Kind", bound=Change)

# For how long after an item has ended it can be retried, or its generated password shown.
GRACE_SECONDS = 7 * 24 * 3600
# A due time that has always passed, even if the clock has been set back.
AT_ONCE = 0.0
# The source of an import that came from no file.
PASTED = "pasted rows"


@dataclass(frozen=True, slots=True)
class NewItem(Generic[Kind_co]):
    """An item that is not stored yet. `Item` explains the attributes."""

    change: Kind_co
    state: State
    row: int = 0
    quorum: int = 0
    detail: str = ""
    allowed_under: str = ""
    follows: int | None = None
    is_follow_up: bool = False
    problem: Problem | None = None
    approvers_key: str = ""

    @staticmethod
    def judged(change: Kind, verdict: Verdict, row: int = 0) -> "NewItem[Kind]":
        """Return the item in the state that the verdict leads to: queued, awaiting approval, or wrong."""
        match verdict:
            case Allowed():
                return NewItem(change, State.QUEUED, row, allowed_under=verdict.under)
            case NeedsApproval(is_possible=True):
                return NewItem(
                    change, State.AWAITING_APPROVAL, row, verdict.total, approvers_key=verdict.approvers_key
                )
            case PolicyFault(why):
                detail = f"The bot cannot read its policy. {why} Ask whoever runs the bot to mend that."
                return NewItem(change, State.WRONG, row, detail=detail)
        return NewItem(change, State.WRONG, row, detail=verdict.why)


@dataclass(frozen=True, slots=True, kw_only=True)
class Item:
    """One change to one account, with its state and all that the bot knows of its progress."""

    id: int
    request_id: str
    # The spreadsheet's row, or 0 for a form.
    row: int
    change: Change
    state: State
    # Rises with each step, so that a write based on an outdated read changes nothing.
    version: int = 0
    # When it entered its state.
    changed_at: float
    # When the bot next has something to do for it.
    due_at: float | None = None
    problem: Problem | None = None
    detail: str = ""
    # The password to set, encrypted.
    sealed_password: bytes | None = None

    # How many approvals it needs, or 0 if it never needed any; and the Slack ids of those who gave one.
    quorum: int = 0
    approvals: tuple[str, ...] = ()
    # While it waits: items with the same key wait for the same approvers, so lists can count them together. A
    # key that does not begin with the current `Rights.stamp` is out of date, and its item is judged singly.
    approvers_key: str = ""
    # Who denied, cancelled or settled it.
    decided_by: str | None = None
    # The id of an earlier item for the same person, which was denied.
    follows: int | None = None
    # It completes the item of the same row with courses or an end, and is not counted as a row of its own.
    is_follow_up: bool = False
    # For a row of an import: it has been listed for its approvers, so "Approve all" may include it.
    shown: bool = False
    # When it last became ready to send, and the digest of the policy that allowed it then.
    queued_at: float
    allowed_under: str = ""

    # The replica that made the last call.
    sender: str | None = None
    # A look-up just before the last call found nobody, or for an existing account, found it as expected.
    absent_before: bool = False
    # The facts of an existing account just before the first call, until the item ends.
    baseline: tuple[tuple[str, str], ...] = ()
    # Set if a call got no clear answer, and so may have taken effect. That call began no later than this.
    unclear_at: float | None = None
    # An error that came while that call was unconfirmed. The item fails with it if a look-up finds nothing.
    fault: Problem | None = None
    # When it was first held up by the outage that is still going on.
    troubled_since: float | None = None
    # How often the approvers have been reminded to settle it.
    reminders: int = 0
    # The account's id in iSpring, once a call has succeeded.
    user_id: str | None = None
    warnings: tuple[str, ...] = ()

    @property
    def can_retry(self) -> bool:
        return can_retry(self.state, self.problem)

    @property
    def is_by_bot(self) -> bool:
        """Whether the bot asked for it by itself. A follow-up belongs to the person who asked."""
        return isinstance(self.change, AccountChange) and self.change.cause not in (
            Cause.ASKED,
            Cause.FOLLOW_UP,
        )

    @property
    def is_imported(self) -> bool:
        return self.row > 0

    @property
    def needs_settling(self) -> bool:
        """Whether it waits for an approver to look in iSpring and say what became of its call."""
        return self.state is State.UNCONFIRMED and self.problem is Problem.UNSETTLED

    @property
    def has_password_to_show(self) -> bool:
        generated = self.change.password_source is PasswordSource.GENERATED
        return generated and self.state in SUCCEEDED and self.sealed_password is not None

    @property
    def deciders(self) -> set[str]:
        """Everyone who has approved, denied, cancelled or settled it."""
        return set(filter(None, (*self.approvals, self.decided_by)))

    @property
    def department_id(self) -> str:
        return self.change.access.department.id


@dataclass(frozen=True, slots=True)
class Denial:
    """A denied item, with what its request said."""

    item: Item
    requester: str
    channel: str | None
    reason: str
    # Its profile values are gone, so nobody can tell what has changed since.
    erased: bool


@dataclass(frozen=True, slots=True)
class Request:
    """What one person asked for at one time: one item from a form, or many from a spreadsheet or list."""

    id: str
    requester: str
    channel: str | None
    reason: str
    # The name of the spreadsheet, or None for a request made in the form.
    source: str | None
    created_at: float
    # Rises whenever its messages have to be drawn again.
    revision: int
    # Rises with each Retry, so that each attempt gets its own closing message.
    attempt: int
    # How often it has gone back to its approvers, and when they were last asked.
    returns: int
    asked_at: float
    reminders: int
    escalated: bool
    # Its profile values have been erased, because the retention period ended.
    erased: bool
    # How many of its items, not counting follow-ups, are in each state and have each problem.
    counts: Counter[State]
    problems: Counter[tuple[State, Problem]]
    # The one item of a form. An import has too many to load, so it holds only those that concern approvers,
    # or the few that the caller asked for.
    items: tuple[Item, ...]
    # The kind of change of all its items, apart from follow-ups.
    kind: str = Power.CREATE
    # When an item last failed in a way that Retry may mend.
    failed_at: float | None = None
    follow_up_counts: Counter[State] = field(default_factory=Counter)
    # The follow-ups that were loaded. A form has all of its own here; an import, as with `items`, only some.
    follow_ups: tuple[Item, ...] = ()
    # Earlier denials for the same people, by the id in `Item.follows`.
    denials: Mapping[int, Denial] = field(default_factory=dict)

    @property
    def is_import(self) -> bool:
        return self.source is not None

    @property
    def creates(self) -> bool:
        return self.kind == Power.CREATE

    @property
    def is_by_bot(self) -> bool:
        return self.requester == THE_BOT.id

    @property
    def is_a_departure(self) -> bool:
        """Whether it is the bot's own request to deactivate. Those are never posted in a channel."""
        return self.is_by_bot and self.kind == Power.DEACTIVATE

    @property
    def succeeded(self) -> int:
        return sum(self.counts[state] for state in SUCCEEDED)

    @property
    def size(self) -> int:
        return self.counts.total()

    @property
    def is_open(self) -> bool:
        return any(self.counts[state] or self.follow_up_counts[state] for state in OPEN)

    @property
    def is_working(self) -> bool:
        return any(self.counts[state] or self.follow_up_counts[state] for state in WORKING)

    @property
    def people(self) -> set[str]:
        """The Slack ids of everyone whom its messages name."""
        items = (*self.items, *(each.item for each in self.denials.values()))
        return {self.requester}.union(*(item.deciders for item in items))

    @property
    def involves_approvers(self) -> bool:
        """Whether any of its messages may have to name approvers, or go to them."""
        return self.is_by_bot or any(
            item.quorum or item.unclear_at is not None or item.change.plan.start for item in self.items
        )

    @property
    def waiting(self) -> list[Item]:
        return [item for item in self.items if item.state is State.AWAITING_APPROVAL]

    def can_retry(self, now: float) -> bool:
        """Return whether its card offers Retry."""
        return self.failed_at is not None and not self.is_too_old_to_retry(self.failed_at, now)

    def is_too_old_to_retry(self, failed_at: float, now: float) -> bool:
        """Return whether the time to retry a failure is over, or the values to send have been erased."""
        return self.erased or now - failed_at > GRACE_SECONDS


def one_per_approvers_key(items: Iterable[Item], stamp: str) -> Collection[Item]:
    """Return one waiting item for each approvers key: enough to tell for whom they all wait.

    An item whose key is empty, or does not begin with the current `stamp`, stands only for itself.
    """
    return {
        item.approvers_key if item.approvers_key.startswith(stamp) else item.id: item
        for item in items
        if item.state is State.AWAITING_APPROVAL
    }.values()
