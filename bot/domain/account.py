"""An account as iSpring holds it, and what an account may do."""

from dataclasses import dataclass, field
from datetime import date
from enum import Enum, auto

from bot.domain.directory import Named
from bot.domain.roles import Role, RoleKind
from bot.text.normalise import listed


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
    # Inactive, with the status "employment ended".
    has_left: bool = field(default=False, compare=False)
    is_owner: bool = field(default=False, compare=False)
    added: date | None = field(default=None, compare=False)
    last_sign_in: date | None = field(default=None, compare=False)


class Likeness(Enum):
    """How an account that a look-up found compares with what a change would make of it."""

    AS_SENT = auto()
    SIMILAR = auto()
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
        """The administrative role if there is one, else Learner."""
        return max(self.roles, key=lambda role: (role.is_administrative, role.kind is RoleKind.ADMINISTRATOR))

    @property
    def controls_account(self) -> bool:
        return self.main_role.kind is RoleKind.ADMINISTRATOR

    @property
    def departments(self) -> tuple[Named, ...]:
        return (self.department, *self.managed_departments)

    @property
    def role_names(self) -> str:
        return " + ".join(role.name for role in self.roles)

    @property
    def words(self) -> str:
        parts = [f"{self.role_names} in {self.department.name}"]
        if self.managed_departments:
            parts.append(f"manages {listed(each.name for each in self.managed_departments)}")
        if self.groups:
            parts.append(f"joins {listed(each.name for each in self.groups)}")
        return "; ".join(parts)
