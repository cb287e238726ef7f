"""Who may ask and who approves, as bot.toml states it, and with its names resolved to iSpring's ids."""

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


def is_user_group(id_: str) -> bool:
    """Whether a Slack id is that of a user group, and not of a person."""
    return id_.startswith("S")


class Power(StrEnum):
    """Something that an entry's `may` can allow. Each value is also the `kind` of a change."""

    CREATE = "create"
    CHANGE = "change"
    DEACTIVATE = "deactivate"
    REACTIVATE = "reactivate"
    ENROL = "enrol"


@dataclass(frozen=True, slots=True)
class Entry:
    """A `[[requesters]]` or `[[approvers]]` entry of bot.toml. `None` means no limit."""

    who: tuple[str, ...]
    departments: tuple[str, ...] | None = None
    roles: tuple[str, ...] | None = None
    groups: tuple[str, ...] | None = None
    backups: tuple[str, ...] = ()
    quorum: int = 1
    may: tuple[Power, ...] = (Power.CREATE,)

    def gives(self, power: Power | None) -> bool:
        """Return whether the entry allows this power. `None` asks only to look, which every entry allows."""
        return power is None or power in self.may

    @property
    def names(self) -> tuple[str, ...]:
        """Everyone whom it names: Slack user ids, user group ids, or "everyone"."""
        return (*self.who, *self.backups)


@dataclass(frozen=True)
class Policy:
    """The part of bot.toml that says who may ask for what, and who approves."""

    requesters: tuple[Entry, ...] = ()
    approvers: tuple[Entry, ...] = ()
    approve_learners: bool = False

    def needs_approval(self, access: Access) -> bool:
        return access.main_role.is_administrative or self.approve_learners

    @property
    def entries(self) -> tuple[Entry, ...]:
        """All the entries that let someone ask. An approver may ask too."""
        return (*self.requesters, *self.approvers)

    @cached_property
    def user_groups(self) -> frozenset[str]:
        """The ids of the Slack user groups that it names."""
        return frozenset(name for entry in self.entries for name in entry.names if is_user_group(name))

    @cached_property
    def digest(self) -> str:
        """A hash that changes whenever the policy does.

        Items store it, so renaming a field here or in `Entry` would look like a change of policy.
        """
        return hashlib.sha256(repr(self).encode()).hexdigest()[:16]


@dataclass(frozen=True, slots=True)
class Limit:
    """The ids that an entry's list of departments, roles or groups stands for. `None` means no limit.

    A name that fits nothing, or several things, is a fault in the policy.
    """

    # The ids of the names that fit exactly one thing.
    sure: frozenset[str] | None = None
    # Every id that the names may have been meant for. A name that fits nothing may mean anything.
    possible: frozenset[str] | None = None
    # What is wrong with the names, in words, or "".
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
    """The ids of the departments, roles and groups to which an entry is limited. `None` means no limit."""

    departments: frozenset[str] | None
    roles: frozenset[str] | None
    groups: frozenset[str] | None


@dataclass(frozen=True, slots=True)
class ResolvedEntry:
    """An entry whose names have been looked up in the directory and in Slack.

    `sure` is what it certainly covers, and `possible` what it might cover if its faulty names were mended.
    With no fault, the two are the same.
    """

    entry: Entry
    sure: Scope
    possible: Scope
    fault: str
    # Slack would not say who is in one of its user groups, so it may hold anyone.
    has_unread_group: bool
