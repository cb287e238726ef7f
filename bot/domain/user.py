"""An iSpring account: as typed (Draft), as checked (NewUser), and as iSpring holds it (Account)."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from bot.domain.directory import Named
from bot.domain.roles import Role, RoleKind
from bot.domain.text import fold, listed


@dataclass(frozen=True, slots=True)
class Draft:
    """Unchecked text. Departments, roles and groups are given by id or by name."""

    email: str = ""
    login: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    department: str = ""
    roles: tuple[str, ...] = ()
    managed_departments: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    email_invitation: str | None = None
    sms_invitation: str | None = None
    password: str | None = field(default=None, repr=False)
    generate_password: bool = False


class PasswordSource(StrEnum):
    NONE = "none"
    TYPED = "typed"
    GENERATED = "generated"


@dataclass(frozen=True, slots=True)
class NewUser:
    """Stored as JSON with each request: a new attribute needs a default, and none may be renamed."""

    login: str
    department: Named
    roles: tuple[Role, ...]
    email: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    managed_departments: tuple[Named, ...] = ()
    groups: tuple[Named, ...] = ()
    email_invitation: str | None = None
    sms_invitation: str | None = None
    password_source: PasswordSource = PasswordSource.NONE

    @property
    def name(self) -> str:
        names = (self.fields.get("first_name"), self.fields.get("last_name"))
        return " ".join(filter(None, names)) or self.login

    @property
    def main_role(self) -> Role:
        """The administrative role if there is one, else Learner."""
        return max(self.roles, key=lambda role: role.is_administrative)

    @property
    def controls_account(self) -> bool:
        return self.main_role.kind is RoleKind.ADMINISTRATOR

    @property
    def role_names(self) -> str:
        return " + ".join(role.name for role in self.roles)

    @property
    def grant(self) -> str:
        """Everything that this account may do and see, in one line."""
        parts = [f"{self.role_names} in {self.department.name}"]
        if self.managed_departments:
            parts.append(f"manages {listed(each.name for each in self.managed_departments)}")
        if self.groups:
            parts.append(f"joins {listed(each.name for each in self.groups)}")
        return "; ".join(parts)

    def masked(self, text: str) -> str:
        """iSpring's faults quote what we sent, and profile values stay out of channels."""
        for name, value in self.fields.items():
            if name not in ("first_name", "last_name"):
                text = re.sub(rf"(?<!\w)\+?{re.escape(value.lstrip('+') or value)}(?!\w)", "…", text)
        return text

    def as_draft(self) -> Draft:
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
        )


@dataclass(frozen=True, slots=True)
class Account:
    id: str
    login: str
    email: str
    department_id: str
    active: bool
    fields: dict[str, str] = field(default_factory=dict)
    role_ids: frozenset[str] = frozenset()
    managed_department_ids: frozenset[str] = frozenset()
    group_ids: frozenset[str] = frozenset()

    def clash_with(self, user: NewUser) -> str | None:
        """The field in which this account stands in the new user's way."""
        if user.email and fold(self.email) == fold(user.email):
            return "email"
        return "login" if fold(self.login) == fold(user.login) else None

    def is_as_sent(self, user: NewUser) -> bool:
        ours = (user.login, user.email, user.fields.get("first_name", ""), user.fields.get("last_name", ""))
        theirs = (self.login, self.email, self.fields.get("first_name", ""), self.fields.get("last_name", ""))
        return self.department_id == user.department.id and list(map(fold, ours)) == list(map(fold, theirs))

    def differences_from(self, user: NewUser) -> tuple[str, ...]:
        """iSpring may drop part of a request without a fault."""
        found = []
        if not self.active:
            found.append("The account is inactive, most likely for lack of seats.")
        if self.department_id != user.department.id:
            found.append("It is in another department than the one asked for.")
        if missing := [role.name for role in user.roles if role.id not in self.role_ids]:
            found.append(f"It lacks the role {listed(missing)}.")
        if self.role_ids - {role.id for role in user.roles}:
            found.append("It has a role that was not asked for.")
        managed = {each.id for each in user.managed_departments}
        if user.main_role.manages_departments and managed != self.managed_department_ids:
            found.append("It manages other departments than those asked for.")
        # Extra groups are no surprise: smart groups take people in by rule.
        if missing := [group.name for group in user.groups if group.id not in self.group_ids]:
            found.append(f"It is not in the group {listed(missing)}.")
        return tuple(found)


def in_the_way(users: Sequence[NewUser], accounts: Sequence[Account]) -> list[Account | None]:
    """For each user, the account that has their login or e-mail."""
    by_login = {fold(account.login): account for account in accounts}
    by_email = {fold(account.email): account for account in accounts if account.email}
    return [by_login.get(fold(user.login)) or by_email.get(fold(user.email)) for user in users]
