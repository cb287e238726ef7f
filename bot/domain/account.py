"""An account as iSpring holds it, and what an account may do."""

from dataclasses import dataclass, field
from datetime import date
from enum import Enum, auto

from bot.domain.directory import Named
from bot.domain.roles import Role, RoleKind
from bot.text.normalise import listed


@dataclass(frozen=True, slots=True)
class Account:
    """A user as iSpring holds it. Its department, roles and groups are given by id."""

    id: str
    login: str
    email: str
    department_id: str
    active: bool
    # The profile fields by name, without the login and the e-mail.
    fields: dict[str, str] = field(default_factory=dict)
    role_ids: frozenset[str] = frozenset()
    managed_department_ids: frozenset[str] = frozenset()
    group_ids: frozenset[str] = frozenset()
    # Inactive, with the status "employment ended".
    has_left: bool = field(default=False, compare=False)
    is_owner: bool = field(default=False, compare=False)
    added: date | None = field(default=None, compare=False)
    last_sign_in: date | None = field(default=None, compare=False)


class Likeness(Enum):
    """How an account that a look-up found compares with the one that the bot tried to create."""

    # The same login, e-mail, name and department.
    AS_SENT = auto()
    # The same login, but something else differs.
    SIMILAR = auto()
    # Another login.
    OTHER = auto()


@dataclass(frozen=True, slots=True)
class Access:
    """Everything that an account may do and see."""

    department: Named
    roles: tuple[Role, ...]
    managed_departments: tuple[Named, ...] = ()
    groups: tuple[Named, ...] = ()

    @property
    def main_role(self) -> Role:
        """The administrative role if there is one, else Learner. Account Administrator comes first."""
        return max(self.roles, key=lambda role: (role.is_administrative, role.kind is RoleKind.ADMINISTRATOR))

    @property
    def controls_account(self) -> bool:
        """Whether this is an Account Administrator, who controls all of the company's iSpring."""
        return self.main_role.kind is RoleKind.ADMINISTRATOR

    @property
    def departments(self) -> tuple[Named, ...]:
        """The account's own department, and those that it manages."""
        return (self.department, *self.managed_departments)

    @property
    def role_names(self) -> str:
        return " + ".join(role.name for role in self.roles)

    @property
    def words(self) -> str:
        """A one-line description, such as "Publisher in Sales; manages Sales; joins Safety"."""
        parts = [f"{self.role_names} in {self.department.name}"]
        if self.managed_departments:
            parts.append(f"manages {listed(each.name for each in self.managed_departments)}")
        if self.groups:
            parts.append(f"joins {listed(each.name for each in self.groups)}")
        return "; ".join(parts)
