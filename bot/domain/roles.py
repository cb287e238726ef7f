"""iSpring's roles, and which of them one person may hold together."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import Literal

from bot.text.normalise import listed

# The standard roles that only iSpring's EU pages have. They manage no departments.
Variant = Literal["course_author", "supervisor"]
_VARIANTS: tuple[Variant, ...] = ("course_author", "supervisor")


def _word(spelling: str) -> str:
    """Return one spelling for a role's type: "Account Administrators" becomes "administrator"."""
    return re.sub(r"[\s_-]+", "_", spelling.strip().lower()).removesuffix("s").removeprefix("account_")


class RoleKind(StrEnum):
    LEARNER = "learner"
    ADMINISTRATOR = "administrator"
    DEPARTMENT_ADMINISTRATOR = "department_administrator"
    PUBLISHER = "publisher"
    CUSTOM = "custom"
    OWNER = "owner"

    @classmethod
    @lru_cache(maxsize=64)  # Listing 50,000 accounts calls this for each of them.
    def read(cls, spelling: str) -> "RoleKind":
        """Return the kind for any of iSpring's spellings. An unknown one counts as a custom role."""
        word = _word(spelling)
        if word == "course_author":
            return cls.PUBLISHER
        return next((kind for kind in cls if kind == word), cls.CUSTOM)


@dataclass(frozen=True, slots=True)
class Role:
    id: str
    name: str
    kind: RoleKind
    # Which of the EU's standard roles it is, if any. They cannot become a `RoleKind`: stored requests have
    # them as Publisher or custom, and the gate refuses a request whose role has changed its kind.
    variant: Variant | None = None

    @classmethod
    def read(cls, id_: str, name: str, type_: str) -> "Role":
        variant = next((each for each in _VARIANTS if each == _word(type_)), None)
        return cls(id_, name, RoleKind.read(type_), variant)

    @property
    def is_administrative(self) -> bool:
        return self.kind is not RoleKind.LEARNER

    @property
    def manages_departments(self) -> bool:
        managers = (RoleKind.DEPARTMENT_ADMINISTRATOR, RoleKind.PUBLISHER, RoleKind.CUSTOM)
        return self.kind in managers and not self.variant


def combination_problem(roles: Sequence[Role]) -> str | None:
    """Return why one person cannot be given these roles together, or None if they can.

    A person holds one role, or Learner and one administrative role.
    """
    administrative = [role for role in roles if role.is_administrative]
    if any(role.kind is RoleKind.OWNER for role in roles):
        return "Account Owner cannot be assigned. Choose another role."
    if len(administrative) > 1:
        names = listed(role.name for role in administrative)
        return f"{names} are administrative roles, and a person can have only one. Keep one of them."
    if len(roles) - len(administrative) > 1:
        return "A person can have only one learner role. Keep one of them."
    return None
