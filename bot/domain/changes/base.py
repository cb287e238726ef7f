"""What the changes to an existing account share."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from bot.domain.account import Access
from bot.domain.changes.creation import PasswordSource, masked
from bot.domain.plan import NO_PLAN, Plan
from bot.domain.snapshot import GUARDED, Facts, Snapshot, agree, label
from bot.text.normalise import listed


class Cause(StrEnum):
    """Why a change was requested. The values are stored."""

    # A person asked for it.
    ASKED = "asked"
    # It completes a creation or a reactivation, with which it was approved.
    FOLLOW_UP = "sequel"
    # The rest are the bot's own requests. A role's last day is over.
    ROLE_END = "role_end"
    # An account's last day is over, and it is still active.
    END_PASSED = "end_passed"
    # Its holder has been deactivated in Slack.
    LEFT = "left"


@dataclass(frozen=True, kw_only=True)
class AccountChange(ABC):
    """The base of every change to an existing account.

    It is stored as JSON with each item: a new attribute needs a default, and none may be renamed. The gate
    reads the same properties here as on `Creation`.
    """

    # The account as the requester and the approvers saw it.
    before: Snapshot
    plan: Plan = NO_PLAN
    cause: Cause = Cause.ASKED
    # It is a request of the bot's own that an approver must confirm.
    is_doubtful: bool = False
    # It switches the account off, now or on a day, after its requester's daily allowance was used up.
    is_past_allowance: bool = False

    # What messages call the thing that needs approval.
    stake = "this change"
    # Always empty here: only a `Creation` can be approved with a lesser role than was asked for.
    wished_role = ""
    # False for a change that is approved as a learner's would be, whatever the account's role.
    touches_rights = True
    needs_an_active_account = False

    @property
    @abstractmethod
    def asked(self) -> Facts:
        """The facts that it sets, with the keys of `Snapshot.facts`."""

    @property
    @abstractmethod
    def words(self) -> str:
        """A description for the audit trail. That is kept for ever, so it holds no profile value."""

    @property
    def login(self) -> str:
        return self.before.login

    @property
    def email(self) -> str:
        return self.before.email

    @property
    def name(self) -> str:
        return self.before.name

    @property
    def fields(self) -> dict[str, str]:
        return self.before.fields

    @property
    def addresses(self) -> tuple[str, str]:
        """The login and the e-mail afterwards."""
        return self.login, self.email

    @property
    def password_source(self) -> PasswordSource:
        return PasswordSource.NONE

    @property
    def access(self) -> Access:
        """What the account has afterwards."""
        return self.before.access

    @property
    def accesses(self) -> tuple[Access, ...]:
        """What approvers must cover: the access before and, if it differs, the access afterwards."""
        return tuple(dict.fromkeys((self.before.access, self.access)))

    @property
    def asks(self) -> tuple[Access, ...]:
        """What must lie within the requester's limits."""
        return (Access(self.before.access.department, ()),)

    @property
    def identity(self) -> dict[str, str]:
        """Every value that could show whose account it is, by its field."""
        return {**self.before.fields, "login": self.login, "email": self.email, "name": self.before.full_name}

    @property
    def always_needs_approval(self) -> bool:
        """Whether it needs approval even on a learner's account."""
        return self.is_doubtful or self.is_past_allowance

    @property
    def was_approved(self) -> bool:
        """Whether it needs no approval of its own, because the change that it follows from had it."""
        return self.cause in (Cause.FOLLOW_UP, Cause.ROLE_END) and not self.is_doubtful

    @property
    def claim(self) -> str:
        """A key that no other open item may hold, so that an account has one request at a time.

        Each cause has its own key, so a person's waiting request does not hold up what the bot has to do.
        """
        return self.before.id if self.cause is Cause.ASKED else f"{self.before.id} {self.cause}"

    @property
    def has_unseen_part(self) -> bool:
        """Whether it sets something that cannot be read back, such as a password. That is safe to resend."""
        return False

    @property
    def unforeseeable(self) -> frozenset[str]:
        """The keys of facts that iSpring may change as it likes when this change is made."""
        return frozenset()

    def applied(self, now: Snapshot) -> list[str]:
        """Return the keys of `asked` that the account already has as asked."""
        asked, facts = self.asked, now.facts
        return [key for key in asked if agree(key, asked, facts)]

    def is_applied(self, now: Snapshot) -> bool:
        """Return whether the account has all that was asked, as far as reading it can tell."""
        return len(self.applied(now)) == len(self.asked)

    def was_ignored(self, now: Snapshot) -> bool:
        """Return whether the account shows that an accepted call had no effect."""
        return bool(self.asked) and not self.applied(now) and not self.has_unseen_part

    def how_far(self, baseline: Facts, now: Snapshot) -> tuple[str, ...]:
        """Return warnings that say how far a change came before it failed."""
        done = [label(key, self.asked, baseline, {key: "a group"}) for key in self.applied(now)]
        return (f"This part was done: {listed(done)}.",) if done else ()

    def baseline(self, now: Snapshot) -> Facts:
        """Return the facts to remember before the first call, for `side_effects` to compare with."""
        return now.facts

    def drift(self, now: Snapshot, *, was_sent: bool) -> str:
        """Return a sentence on what others have changed in the account since this was asked for, or "".

        If it `was_sent` before, what the bot's own calls may have changed does not count.
        """
        if self.cause is Cause.FOLLOW_UP:
            return ""
        ours = {*self.applied(now), *self.unforeseeable} if was_sent else set()
        if "department" not in ours and now.department_id != self.before.department_id:
            # Give no details: it may have left the requester's departments, and then they may not see it.
            return "Someone has changed the account since: it is in another department."
        changed = [
            f"its {name} from {self.before.words_for(key)} to {now.words_for(key)}"
            for key, name in GUARDED.items()
            if key not in ours and not agree(key, self.before.facts, now.facts)
        ]
        return f"Someone has changed the account since: {listed(changed)}." if changed else ""

    def side_effects(self, baseline: Facts, now: Snapshot) -> tuple[str, ...]:
        """Return a warning about what has changed since `baseline` without being asked for, if anything."""
        facts, expected = now.facts, {*self.asked, *self.unforeseeable}
        changed = [
            label(key, baseline, facts)
            for key in dict.fromkeys((*baseline, *facts))
            if key not in expected and not agree(key, baseline, facts)
        ]
        text = f"This changed too, though it was not asked for: {listed(changed)}. Look at it in iSpring."
        return (text,) if baseline and changed else ()

    def masked(self, text: str) -> str:
        """Return the text with this account's profile values hidden."""
        return masked(text, self.fields)

    def without_profile(self) -> Self:
        """Return a copy without the e-mail and the profile values, for when the retention period ends."""
        return replace(self, before=replace(self.before, email="", fields={}))

    def under_the_name(self, stand_in: str) -> Self:
        """Return a copy with the stand-in as its login and e-mail, for a person who is forgotten.

        The account's id is replaced too, or a button on the card would still open the account.
        """
        return replace(self, before=replace(self.before, id=stand_in, login=stand_in, email=stand_in))
