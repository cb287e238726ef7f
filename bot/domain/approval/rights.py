"""Who may do what right now: the policy, applied to the current directory and Slack members."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, cast

from bot.domain.approval.member import THE_BOT, Member, signs_in
from bot.domain.directory import Directory
from bot.domain.policy import EVERYONE, Entry, Limit, Policy, Power, ResolvedEntry, Scope
from bot.text.normalise import listed

T = TypeVar("T")
# The size of the cache in `Rights.once`.
_MOST_ANSWERS = 5000


@dataclass(frozen=True)
class Rights:
    """The policy, together with all that is needed to apply it. People are given by their Slack ids."""

    policy: Policy
    directory: Directory
    members: Mapping[str, Member]
    # The members of each Slack user group. A group that Slack would not show is left out.
    user_groups: Mapping[str, frozenset[str]]
    # The login or e-mail with which the bot itself signs in to iSpring.
    own_login: str = ""

    def has_the_facts_of(self, other: "Rights") -> bool:
        """Return whether both were built from the same data, and so give the same answers."""
        is_read_alike = self.policy is other.policy and self.directory is other.directory
        return is_read_alike and (self.members, self.user_groups) == (other.members, other.user_groups)

    def member(self, user_id: str) -> Member:
        """Return the member with this id. An unknown one has no name and no rights."""
        return self.members.get(user_id) or (THE_BOT if user_id == THE_BOT.id else Member(user_id))

    def names(self, users: Iterable[str], last: str = "and") -> str:
        """Return these users' names as a list in words, with `last` before the final one."""
        return listed(sorted(self.member(each).name or "someone" for each in users), last)

    @cached_property
    def approvers(self) -> frozenset[str]:
        """Everyone in an `[[approvers]]` entry, back-ups included."""
        return self.people(name for entry in self.policy.approvers for name in entry.names)

    @cached_property
    def contacts(self) -> frozenset[str]:
        """The approvers to turn to about the bot itself. Back-ups count only if there are no others."""
        return self.people(name for entry in self.policy.approvers for name in entry.who) or self.approvers

    @cached_property
    def approver_entries(self) -> list[ResolvedEntry]:
        return [self._resolve(entry) for entry in self.policy.approvers]

    @cached_property
    def entries(self) -> list[ResolvedEntry]:
        return [*map(self._resolve, self.policy.requesters), *self.approver_entries]

    @property
    def whom_to_ask(self) -> str:
        return self.names(sorted(self.contacts)[:5], "or") or "whoever runs this bot"

    def may_ask(self, user_id: str, power: Power | None = None) -> bool:
        """Return whether any entry gives this user the power. With no power, whether any entry names them."""
        return any(entry.gives(power) and self.is_in(user_id, entry) for entry in self.policy.entries)

    def scopes(self, user_id: str, power: Power | None = None) -> list[Scope]:
        """Return the limits of each entry that gives this user the power."""
        theirs = (
            each for each in self.entries if each.entry.gives(power) and self.is_in(user_id, each.entry)
        )
        return [each.sure for each in theirs]

    def may_reach(self, user_id: str, department_id: str, power: Power | None = None) -> bool:
        """Return whether this user has the power over accounts in the department."""
        return any(self.reaches(scope, department_id) for scope in self.scopes(user_id, power))

    def branches(self, user_id: str, power: Power | None = None) -> frozenset[str]:
        """Return the ids of the departments in and below which this user may ask."""
        limits = (scope.departments for scope in self.scopes(user_id, power))
        return frozenset().union(*(self.directory.roots if ids is None else ids for ids in limits))

    def may_fill(self, user_id: str, power: Power, group_id: str) -> bool:
        """Return whether this user may put people into the group, from at least one department."""
        return any(scope.groups is None or group_id in scope.groups for scope in self.scopes(user_id, power))

    def oversees(self, user_id: str, department_id: str) -> bool:
        """Return whether this user is an approver, of any role, for the department."""
        return any(
            self.is_in(user_id, each.entry) and self.reaches(each.sure, department_id)
            for each in self.approver_entries
        )

    def settlers(self, department_id: str) -> frozenset[str]:
        """Return who may say what became of an unconfirmed call about an account in this department.

        They are its approvers. Someone has to say it, so if it has none, any approver may.
        """
        return (
            frozenset(each for each in self.approvers if self.oversees(each, department_id)) or self.approvers
        )

    def contacts_for(self, department_id: str) -> frozenset[str]:
        """Return the department's approvers to tell first: its `settlers`, without back-ups if possible."""
        settlers = self.settlers(department_id)
        return (settlers & self.contacts) or settlers

    def holders(self, identity: Mapping[str, str]) -> frozenset[str]:
        """Return the approvers whose own account this is, judging by a change's `identity`."""
        signs = signs_in(identity).values()
        return frozenset(user for sign in signs for user in self._approvers_by_sign.get(sign, ()))

    @cached_property
    def stamp(self) -> str:
        """A hash of the approvers' names, addresses and phone numbers.

        Those decide which accounts are approvers' own, so every approvers key is out of date when it changes.
        """
        return hashlib.sha256(repr(sorted(self._approvers_by_sign)).encode()).hexdigest()[:8]

    def reaches(self, scope: Scope, department_id: str) -> bool:
        """Return whether the department is one of the scope's, or lies below one."""
        return scope.departments is None or self.directory.is_within(department_id, scope.departments)

    def is_in(self, user_id: str, entry: Entry) -> bool:
        return self.member(user_id).is_full and any(
            name in (user_id, EVERYONE) or user_id in self.user_groups.get(name, ()) for name in entry.names
        )

    def may_be_in(self, user_id: str, resolved: ResolvedEntry) -> bool:
        """Return whether the user is in the entry, or could be in a user group of it that Slack hides."""
        return self.is_in(user_id, resolved.entry) or (
            resolved.has_unread_group and self.member(user_id).is_full
        )

    def people(self, names: Iterable[str]) -> frozenset[str]:
        """Return the full members that these user ids and user group ids stand for."""
        users = (user for name in names for user in self.user_groups.get(name, (name,)))
        return frozenset(user for user in users if self.member(user).is_full)

    def once(self, work: Callable[..., T], *args: Hashable) -> T:
        """Return `work(*args, self)`, cached, since an import asks the same thing thousands of times."""
        if (answer := self._answers.get((work, args))) is None:
            if len(self._answers) > _MOST_ANSWERS:
                self._answers.clear()
            answer = self._answers[work, args] = work(*args, self)
        return cast(T, answer)

    @cached_property
    def _answers(self) -> dict[Hashable, object]:
        return {}

    @cached_property
    def _approvers_by_sign(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for user in self.approvers:
            for sign in self.member(user).signs:
                found[sign].append(user)
        return found

    def _resolve(self, entry: Entry) -> ResolvedEntry:
        limits = (
            Limit.read(entry.departments, self.directory.departments, "department"),
            Limit.read(entry.roles, self.directory.roles, "role"),
            Limit.read(entry.groups, self.directory.groups, "group"),
        )
        unread = sorted(self.policy.user_groups.intersection(entry.names) - self.user_groups.keys())
        faults = [
            *(limit.fault for limit in limits if limit.fault),
            *(f"bot.toml names the user group {name}, and Slack does not show it." for name in unread),
        ]
        sure, possible = Scope(*(each.sure for each in limits)), Scope(*(each.possible for each in limits))
        return ResolvedEntry(entry, sure, possible, " ".join(faults), has_unread_group=bool(unread))
