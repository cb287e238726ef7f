"""Who may ask for what, and who must approve it."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from bot.domain.directory import Catalogue, Directory, Named, NoMatch
from bot.domain.roles import Role
from bot.domain.text import counted, listed
from bot.domain.user import NewUser

EVERYONE = "everyone"
Identified = TypeVar("Identified", Named, Role)


@dataclass(frozen=True, slots=True)
class Member:
    """A Slack user. Guests, outsiders, bots and those who left are not full members, and have no rights."""

    id: str
    name: str = ""
    is_full: bool = False
    profile: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Entry:
    """A `[[requesters]]` or `[[approvers]]` entry. `None` means no limit."""

    who: tuple[str, ...]
    departments: tuple[str, ...] | None = None
    roles: tuple[str, ...] | None = None
    backups: tuple[str, ...] = ()
    quorum: int = 1


@dataclass(frozen=True, slots=True)
class Policy:
    requesters: tuple[Entry, ...] = ()
    approvers: tuple[Entry, ...] = ()
    approve_learners: bool = False

    def needs_approval(self, user: NewUser) -> bool:
        return user.main_role.is_administrative or self.approve_learners

    @property
    def user_groups(self) -> set[str]:
        entries = (*self.requesters, *self.approvers)
        return {name for entry in entries for name in (*entry.who, *entry.backups) if name.startswith("S")}


@dataclass(frozen=True, slots=True)
class Ruling:
    """What the policy says of one person in a request, and why."""

    why: str
    quorum: int = 0
    approvers: frozenset[str] = frozenset()
    backups: frozenset[str] = frozenset()
    refused_field: str | None = None

    @property
    def deciders(self) -> frozenset[str]:
        return self.approvers | self.backups


@dataclass(frozen=True, slots=True)
class _Limit:
    ids: frozenset[str]
    has_unknown_name: bool


@dataclass(frozen=True)
class Rights:
    """The policy, read against today's directory and today's Slack members."""

    policy: Policy
    directory: Directory
    members: Mapping[str, Member]
    user_groups: Mapping[str, frozenset[str]]

    def member(self, user_id: str) -> Member:
        return self.members.get(user_id) or Member(user_id)

    @cached_property
    def approvers(self) -> frozenset[str]:
        return self._people(name for entry in self.policy.approvers for name in (*entry.who, *entry.backups))

    @cached_property
    def contacts(self) -> frozenset[str]:
        """The approvers to turn to about the bot itself."""
        return self._people(name for entry in self.policy.approvers for name in entry.who) or self.approvers

    def may_ask(self, user_id: str) -> bool:
        return bool(self._entries_of(user_id, (*self.policy.requesters, *self.policy.approvers)))

    def branches(self, user_id: str) -> frozenset[str]:
        """The departments in and below which this user may ask."""
        return self._branches(self._entries_of(user_id, (*self.policy.requesters, *self.policy.approvers)))

    def oversees(self, user_id: str, department_id: str) -> bool:
        """Whether this user is an approver, of any role, for the department."""
        entries = self._entries_of(user_id, self.policy.approvers)
        unlimited = any(entry.departments is None for entry in entries)
        return unlimited or self.directory.is_within(department_id, self._branches(entries))

    def rule(self, requester: str, user: NewUser) -> Ruling:
        """May the requester ask for this account, and whose approval does it take?"""
        name = self.member(requester).name or "The requester"
        if not self.may_ask(requester):
            return Ruling(f"{name} is not allowed to ask for accounts.", refused_field="department")
        branches = self.branches(requester)
        asked = {"department": (user.department,), "managed_departments": user.managed_departments}
        for key, departments in asked.items():
            for department in departments:
                if not self.directory.is_within(department.id, branches):
                    why = f"{department.name} is outside the departments that {name} may ask for."
                    return Ruling(why, refused_field=key)
        if not self.policy.needs_approval(user):
            return Ruling("A learner needs no approval.")
        return self.approval(requester, user)

    def approval(self, requester: str, user: NewUser) -> Ruling:
        """Whose approval it takes, given that it takes one."""
        # An import asks the same question thousands of times.
        question = (requester, user.main_role, user.department, user.managed_departments)
        if question not in self._answers:
            self._answers[question] = self._approval(requester, user)
        return self._answers[question]

    @cached_property
    def _answers(self) -> dict[object, Ruling]:
        return {}

    def _approval(self, requester: str, user: NewUser) -> Ruling:
        role = user.main_role.name
        covering = [entry for entry in self.policy.approvers if self._covers(entry, user)]
        if not covering:
            why = f"Nobody is set up to approve {role} here. Ask whoever runs the bot to add an approver."
            return Ruling(why, refused_field="roles")
        # A lax entry must be no way round a strict one: it lends neither its quorum nor its people.
        quorum = max(entry.quorum for entry in self.policy.approvers if self._touches(entry, user))
        highest = max(entry.quorum for entry in covering)
        strictest = [entry for entry in covering if entry.quorum == highest]
        approvers = self._people(name for entry in strictest for name in entry.who) - {requester}
        backups = (
            self._people(name for entry in strictest for name in entry.backups) - approvers - {requester}
        )
        why = f"{role} needs {counted(quorum, 'approval')}"
        if len(approvers | backups) >= quorum:
            return Ruling(f"{why}.", quorum, approvers, backups)
        left = listed(sorted(self.member(each).name for each in approvers | backups))
        why += (
            f", and {f'only {left}' if left else 'nobody'} could give one: nobody approves their own request."
        )
        return Ruling(
            f"{why} Ask whoever runs the bot to add an approver.", quorum, approvers, backups, "roles"
        )

    def _covers(self, entry: Entry, user: NewUser) -> bool:
        """The whole grant lies within the entry's limits."""
        if entry.roles is not None and user.main_role.id not in _limit(self.directory.roles, entry.roles).ids:
            return False
        if entry.departments is None:
            return True
        branches = self._branches([entry])
        return all(self.directory.is_within(each, branches) for each in self._reach(entry, user))

    def _touches(self, entry: Entry, user: NewUser) -> bool:
        """Some of the grant does. A misspelt name might mean anything, so it counts."""
        if entry.roles is not None:
            roles = _limit(self.directory.roles, entry.roles)
            if user.main_role.id not in roles.ids and not roles.has_unknown_name:
                return False
        if entry.departments is None:
            return True
        limit, reach = _limit(self.directory.departments, entry.departments), self._reach(entry, user)
        managed = frozenset(each.id for each in user.managed_departments)
        if user.controls_account:
            managed = self.directory.roots
        return (
            limit.has_unknown_name
            or any(self.directory.is_within(each, limit.ids) for each in reach)
            or any(self.directory.is_within(each, managed) for each in limit.ids)
        )

    def _reach(self, entry: Entry, user: NewUser) -> frozenset[str]:
        reach = frozenset(each.id for each in (user.department, *user.managed_departments))
        # An Account Administrator rules every department. An entry that names roles has thought of that.
        return reach | self.directory.roots if user.controls_account and entry.roles is None else reach

    def _branches(self, entries: Iterable[Entry]) -> frozenset[str]:
        return frozenset().union(
            *(
                self.directory.roots
                if entry.departments is None
                else _limit(self.directory.departments, entry.departments).ids
                for entry in entries
            )
        )

    def _entries_of(self, user_id: str, entries: Iterable[Entry]) -> list[Entry]:
        if not self.member(user_id).is_full:
            return []
        names = {user_id, EVERYONE, *(group for group, users in self.user_groups.items() if user_id in users)}
        return [entry for entry in entries if not names.isdisjoint((*entry.who, *entry.backups))]

    def _people(self, names: Iterable[str]) -> frozenset[str]:
        users = (user for name in names for user in self.user_groups.get(name, (name,)))
        return frozenset(user for user in users if self.member(user).is_full)


def _limit(catalogue: Catalogue[Identified], names: tuple[str, ...]) -> _Limit:
    ids = []
    for name in names:
        with suppress(NoMatch):
            ids.append(catalogue.find(name).id)
    return _Limit(frozenset(ids), has_unknown_name=len(ids) < len(names))
