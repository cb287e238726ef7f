"""The change that makes a new account."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import ClassVar, Literal, Self

from bot.domain.account import Access, Account, Likeness
from bot.domain.changes.draft import Draft
from bot.domain.directory import Named
from bot.domain.plan import NO_PLAN, Plan
from bot.domain.policy import Power
from bot.domain.roles import Role
from bot.domain.wording import already_registered
from bot.text.normalise import fold, listed


class PasswordSource(StrEnum):
    NONE = "none"
    TYPED = "typed"
    GENERATED = "generated"


class ProblemSort(StrEnum):
    """What sort of thing is wrong with a spreadsheet's row. The values are stored."""

    # A value is needed, and the row has none.
    MISSING = "missing"
    # The cell does not show what was meant: a spreadsheet error, lost digits, a date with two readings.
    UNREADABLE = "unreadable"
    # The value breaks a rule.
    BAD_VALUE = "bad_value"
    # Another row has the same login or e-mail.
    REPEATED = "repeated"
    # A status or a leaving date says that the person has left, or may have.
    GONE = "gone"
    # A value stands under no heading, so the others may be in the wrong columns too.
    STRAY_VALUE = "stray_value"
    # The gate refuses the row.
    NOT_ALLOWED = "not_allowed"


@dataclass(frozen=True, slots=True)
class RowProblem:
    """What one of a wrong row's messages is about. It holds no value, so there is nothing in it to erase."""

    # The field's key, or "" for the row as a whole.
    key: str
    sort: ProblemSort


@dataclass(frozen=True, slots=True)
class Given:
    """The cells of a wrong row as its file had them, so that the report can hand them back.

    `cells` is by the field's key, and `faults` lists the keys of the fields that are wrong.
    """

    cells: dict[str, str]
    faults: tuple[str, ...] = ()
    # One for each line of the item's detail, in the same order. Earlier releases stored none.
    problems: tuple[RowProblem, ...] = ()


@dataclass(frozen=True, slots=True)
class Creation:
    """A checked request for a new account.

    It is stored as JSON with each item: a new attribute needs a default, and none may be renamed.
    """

    login: str
    department: Named
    roles: tuple[Role, ...]
    email: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    managed_departments: tuple[Named, ...] = ()
    groups: tuple[Named, ...] = ()
    # The text of each invitation, or None to send none.
    email_invitation: str | None = None
    sms_invitation: str | None = None
    password_source: PasswordSource = PasswordSource.NONE
    given: Given | None = None
    # The name of the role that was asked for, if an approver granted only Learner.
    wished_role: str = ""
    plan: Plan = NO_PLAN
    kind: Literal["create"] = "create"

    always_needs_approval: ClassVar = False
    touches_rights: ClassVar = True

    @property
    def name(self) -> str:
        return self._full_name or self.login

    @property
    def access(self) -> Access:
        """What the account has afterwards."""
        return Access(self.department, self.roles, self.managed_departments, self.groups)

    @property
    def accesses(self) -> tuple[Access, ...]:
        """What approvers must cover. A new account has no access before, so there is only one."""
        return (self.access,)

    @property
    def asks(self) -> tuple[Access, ...]:
        """What has to lie within the requester's limits."""
        return (self.access,)

    @property
    def powers(self) -> tuple[Power, ...]:
        """What the requester must be allowed to do."""
        return (Power.CREATE, *powers_for(self.plan))

    @property
    def stake(self) -> str:
        """What messages call the thing that needs approval: the name of the role."""
        return self.access.main_role.name

    @property
    def words(self) -> str:
        """A description for the audit trail."""
        return self.access.words + self.plan.words

    @property
    def addresses(self) -> tuple[str, str]:
        return self.login, self.email

    @property
    def identity(self) -> dict[str, str]:
        """Every value that could show whose account it is, by its field."""
        return {**self.fields, "login": self.login, "email": self.email, "name": self._full_name}

    def likeness(self, account: Account) -> Likeness:
        """Return how closely an account that a look-up found matches this creation."""
        if fold(account.login) != fold(self.login):
            return Likeness.OTHER
        names = ("first_name", "last_name")
        ours = (self.email, *(self.fields.get(name, "") for name in names))
        theirs = (account.email, *(account.fields.get(name, "") for name in names))
        alike = list(map(fold, ours)) == list(map(fold, theirs))
        return Likeness.AS_SENT if alike and account.department_id == self.department.id else Likeness.SIMILAR

    def clashing_field(self, account: Account) -> str:
        return "email" if self.email and fold(account.email) == fold(self.email) else "login"

    def obstacle(self, account: Account, *, may_see: bool = False) -> str:
        """Return the message that an existing account already has this login or e-mail.

        It says whether that account is active only if the reader `may_see` it, or it is in the same
        department.
        """
        may_see = may_see or account.department_id == self.department.id
        return already_registered(self.clashing_field(account), active=account.active if may_see else None)

    def differences(self, account: Account) -> tuple[str, ...]:
        """Return a warning for each way in which the created account is not as asked.

        iSpring may drop part of a call without reporting a fault.
        """
        found = []
        if not account.active:
            found.append("The account is inactive, most likely for lack of seats.")
        if account.department_id != self.department.id:
            found.append("It is in another department than the one asked for.")
        if missing := [role.name for role in self.roles if role.id not in account.role_ids]:
            found.append(f"It lacks the role {listed(missing)}.")
        if account.role_ids - {role.id for role in self.roles}:
            found.append("It has a role that was not asked for.")
        managed = {each.id for each in self.managed_departments}
        if self.access.main_role.manages_departments and managed != account.managed_department_ids:
            found.append("It manages other departments than those asked for.")
        # Extra groups are no surprise: smart groups take people in by rule.
        if missing := [group.name for group in self.groups if group.id not in account.group_ids]:
            found.append(f"It is not in the group {listed(missing)}.")
        return tuple(found)

    def masked(self, text: str) -> str:
        return masked(text, self.fields)

    def as_learner(self, learner: Role) -> Self:
        """Return the same request without its administrative role, for "Approve as Learner"."""
        plan, wished = replace(self.plan, role_end=None), self.access.main_role.name
        return replace(self, roles=(learner,), managed_departments=(), wished_role=wished, plan=plan)

    def without_profile(self) -> Self:
        """Return a copy without the e-mail and the profile values, for when the retention period ends."""
        return replace(self, email="", fields={}, email_invitation=None, sms_invitation=None, given=None)

    def under_the_name(self, stand_in: str) -> Self:
        """Return a copy with the stand-in as its login and e-mail, for a person who is forgotten."""
        return replace(self, login=stand_in, email=stand_in)

    def as_draft(self) -> Draft:
        """Return the values with which to fill the form again. A typed password is not among them."""
        return Draft(
            email=self.email,
            login="" if self.login == self.email else self.login,
            fields=self.fields,
            department=self.department.id,
            roles=tuple(role.id for role in self.roles),
            managed_departments=tuple(each.id for each in self.managed_departments),
            groups=tuple(each.id for each in self.groups),
            email_invitation=self.email_invitation,
            sms_invitation=self.sms_invitation,
            password="" if self.password_source is PasswordSource.TYPED else None,
            generate_password=self.password_source is PasswordSource.GENERATED,
            courses=tuple(each.id for each in self.plan.courses),
            due_days=self.plan.due_days,
            **self.plan.typed_days,
        )

    @property
    def _full_name(self) -> str:
        return " ".join(filter(None, (self.fields.get("first_name"), self.fields.get("last_name"))))


def powers_for(plan: Plan) -> tuple[Power, ...]:
    """Return the further powers that a plan takes: to enrol for courses, and to deactivate for an end."""
    needed = {Power.ENROL: bool(plan.courses), Power.DEACTIVATE: bool(plan.end)}
    return tuple(power for power, is_needed in needed.items() if is_needed)


def masked(text: str, fields: Mapping[str, str]) -> str:
    """Return the text with each profile value but the name replaced by "…".

    iSpring's faults quote what the bot sent, and profile values must stay out of channels.
    """
    for name, value in fields.items():
        if value and name not in ("first_name", "last_name"):
            text = re.sub(rf"(?<!\w)\+?{re.escape(value.lstrip('+') or value)}(?!\w)", "…", text)
    return text


def in_the_way(creations: Sequence[Creation], accounts: Sequence[Account]) -> list[Account | None]:
    """Return for each creation the account that already has its login or e-mail, or None."""
    by_login = {fold(account.login): account for account in accounts}
    by_email = {fold(account.email): account for account in accounts if account.email}
    return [by_login.get(fold(each.login)) or by_email.get(fold(each.email)) for each in creations]
