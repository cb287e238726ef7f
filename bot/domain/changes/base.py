"""What the changes to an existing account share."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from bot.domain.account import Access
from bot.domain.changes.creation import PasswordSource, masked
from bot.domain.plan import NO_PLAN, Plan
from bot.domain.snapshot import GUARDED, Facts, Snapshot, agree, label
from bot.text.normalise import listed


class Cause(StrEnum):
    ASKED = "asked"
    # It completes a creation or a reactivation, with which it was approved.
    FOLLOW_UP = "sequel"
    # The bot's own.
    ROLE_END = "role_end"
    END_PASSED = "end_passed"
    LEFT = "left"


@dataclass(frozen=True, kw_only=True)
class AccountChange:
    """Stored as JSON with each item: a new attribute needs a default, and none may be renamed."""

    # As the requester and the approvers saw it.
    before: Snapshot
    plan: Plan = NO_PLAN
    cause: Cause = Cause.ASKED
    # The bot's own, which it may not make unasked.
    is_doubtful: bool = False
    # It switches the account off, now or on a day, after its requester's daily allowance was used up.
    is_past_allowance: bool = False

    stake = "this change"
    wished_role = ""
    # If not, it is approved as a learner's change is, whatever the account's role.
    touches_rights = True
    needs_an_active_account = False

    @property
    def asked(self) -> Facts:
        """The facts that it sets."""
        raise NotImplementedError

    @property
    def words(self) -> str:
        """For the audit trail, which is kept for ever: no profile value stands in them."""
        raise NotImplementedError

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
        return tuple(dict.fromkeys((self.before.access, self.access)))

    @property
    def asks(self) -> tuple[Access, ...]:
        return (Access(self.before.access.department, ()),)

    @property
    def identity(self) -> dict[str, str]:
        return {**self.before.fields, "login": self.login, "email": self.email, "name": self.before.full_name}

    @property
    def always_needs_approval(self) -> bool:
        return self.is_doubtful or self.is_past_allowance

    @property
    def was_approved(self) -> bool:
        """With the change that it follows from."""
        return self.cause in (Cause.FOLLOW_UP, Cause.ROLE_END) and not self.is_doubtful

    @property
    def claim(self) -> str:
        """What no other open item may have. A request that waits must not put off what the bot has to do."""
        return self.before.id if self.cause is Cause.ASKED else f"{self.before.id} {self.cause}"

    @property
    def has_unseen_part(self) -> bool:
        """One that no look can show, and that can be sent any number of times."""
        return False

    @property
    def unforeseeable(self) -> frozenset[str]:
        """The facts that iSpring may set as it likes."""
        return frozenset()

    def applied(self, now: Snapshot) -> list[str]:
        asked, facts = self.asked, now.facts
        return [key for key in asked if agree(key, asked, facts)]

    def is_applied(self, now: Snapshot) -> bool:
        """As far as a look can tell: a password cannot be read."""
        return len(self.applied(now)) == len(self.asked)

    def was_ignored(self, now: Snapshot) -> bool:
        """Whether a call that iSpring accepted has failed all the same."""
        return bool(self.asked) and not self.applied(now) and not self.has_unseen_part

    def how_far(self, baseline: Facts, now: Snapshot) -> tuple[str, ...]:
        """What to say of one that failed midway."""
        done = [label(key, self.asked, baseline, {key: "a group"}) for key in self.applied(now)]
        return (f"This part was done: {listed(done)}.",) if done else ()

    def baseline(self, now: Snapshot) -> Facts:
        """What to remember before the first call, for `side_effects`."""
        return now.facts

    def drift(self, now: Snapshot, *, was_sent: bool) -> str:
        """What has changed since it was asked for, if anything has. Our own calls' work does not count."""
        if self.cause is Cause.FOLLOW_UP:
            return ""
        ours = {*self.applied(now), *self.unforeseeable} if was_sent else set()
        if "department" not in ours and now.department_id != self.before.department_id:
            # It may have left the requester's departments, and then they may learn nothing more of it.
            return "Someone has changed the account since: it is in another department."
        changed = [
            f"its {name} from {self.before.words_for(key)} to {now.words_for(key)}"
            for key, name in GUARDED.items()
            if key not in ours and not agree(key, self.before.facts, now.facts)
        ]
        return f"Someone has changed the account since: {listed(changed)}." if changed else ""

    def side_effects(self, baseline: Facts, now: Snapshot) -> tuple[str, ...]:
        """`baseline` is the whole account just before the first call."""
        facts, expected = now.facts, {*self.asked, *self.unforeseeable}
        changed = [
            label(key, baseline, facts)
            for key in dict.fromkeys((*baseline, *facts))
            if key not in expected and not agree(key, baseline, facts)
        ]
        text = f"This changed too, though it was not asked for: {listed(changed)}. Look at it in iSpring."
        return (text,) if baseline and changed else ()

    def masked(self, text: str) -> str:
        return masked(text, self.fields)

    def without_profile(self) -> Self:
        return replace(self, before=replace(self.before, email="", fields={}))

    def under_the_name(self, stand_in: str) -> Self:
        """The id goes too, or a button on the card would open the account."""
        return replace(self, before=replace(self.before, id=stand_in, login=stand_in, email=stand_in))
