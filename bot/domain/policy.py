"""The policy as bot.toml states it, and what its names mean in today's directory."""

import hashlib
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from bot.domain.account import Access
from bot.domain.directory import Catalogue, Named
from bot.domain.roles import Role
from bot.text.normalise import quoted

EVERYONE = "everyone"
Identified = TypeVar("Identified", Named, Role)


class Power(StrEnum):
    """What `may` lists. Each is also the `kind` of a change."""

    CREATE = "create"
    CHANGE = "change"
    DEACTIVATE = "deactivate"
    REACTIVATE = "reactivate"
    ENROL = "enrol"


@dataclass(frozen=True, slots=True)
class Entry:
    """A `[[requesters]]` or `[[approvers]]` entry. `None` means no limit."""

    who: tuple[str, ...]
    departments: tuple[str, ...] | None = None
    roles: tuple[str, ...] | None = None
    groups: tuple[str, ...] | None = None
    backups: tuple[str, ...] = ()
    quorum: int = 1
    may: tuple[Power, ...] = (Power.CREATE,)

    def gives(self, power: Power | None) -> bool:
        """With no power named, any entry will do: all who are in one may look."""
        return power is None or power in self.may

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.who, *self.backups)


@dataclass(frozen=True)
class Policy:
    requesters: tuple[Entry, ...] = ()
    approvers: tuple[Entry, ...] = ()
    approve_learners: bool = False

    def needs_approval(self, access: Access) -> bool:
        return access.main_role.is_administrative or self.approve_learners

    @property
    def entries(self) -> tuple[Entry, ...]:
        """All that let someone ask: approvers may too."""
        return (*self.requesters, *self.approvers)

    @cached_property
    def user_groups(self) -> frozenset[str]:
        return frozenset(name for entry in self.entries for name in entry.names if name.startswith("S"))

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(repr(self).encode()).hexdigest()[:16]


@dataclass(frozen=True, slots=True)
class Limit:
    """The ids that an entry's names stand for. A name that fits nothing, or several things, is a fault."""

    sure: frozenset[str] | None = None
    # What the names may have been meant for. A name that fits nothing may mean anything.
    possible: frozenset[str] | None = None
    fault: str = ""

    @classmethod
    def read(cls, names: tuple[str, ...] | None, catalogue: Catalogue[Identified], noun: str) -> "Limit":
        if names is None:
            return cls()
        fits = {name: catalogue.fits(name) for name in names}
        faults = [
            f"bot.toml names the {noun} {quoted(name)}, and iSpring has {'several' if ids else 'none'}."
            for name, ids in fits.items()
            if len(ids) != 1
        ]
        sure = frozenset(ids[0] for ids in fits.values() if len(ids) == 1)
        possible = frozenset(id_ for ids in fits.values() for id_ in ids) if all(fits.values()) else None
        return cls(sure, possible, " ".join(faults))


@dataclass(frozen=True, slots=True)
class Scope:
    """An entry's limits as ids, in one reading of its faults. `None` means no limit."""

    departments: frozenset[str] | None
    roles: frozenset[str] | None
    groups: frozenset[str] | None


@dataclass(frozen=True, slots=True)
class ResolvedEntry:
    """One entry, read against the directory and Slack. With no fault, its two scopes are the same."""

    entry: Entry
    sure: Scope
    possible: Scope
    fault: str
    # Slack would not say who is in one of its user groups, so it may hold anyone.
    has_unread_group: bool
