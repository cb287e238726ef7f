"""Whose approval a change needs, once the gate has found that it needs any.

An `[[approvers]]` entry *covers* a change if all of the change lies within its limits, and *touches* it if
any part does. The covering entries with the highest quorum approve it. Each entry with a still higher quorum
that touches it must approve as well.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace

from bot.domain.account import Access
from bot.domain.approval.rights import Rights
from bot.domain.changes.union import Change
from bot.domain.policy import ResolvedEntry, Scope


@dataclass(frozen=True, slots=True)
class Quorum:
    """A requirement that `size` of these people approve."""

    size: int
    approvers: frozenset[str]
    backups: frozenset[str]

    @property
    def deciders(self) -> frozenset[str]:
        """Everyone whose vote counts: the approvers and their back-ups."""
        return self.approvers | self.backups

    def lacks(self, approvals: Collection[str]) -> int:
        """Return how many more approvals it needs."""
        return max(0, self.size - len(self.deciders.intersection(approvals)))


@dataclass(frozen=True, slots=True)
class ApprovalPanel:
    """The quorums that must all be met for one change.

    With no quorums, no entry covers the change, and nobody can approve it.
    """

    quorums: tuple[Quorum, ...]
    # Entries with a faulty name that matters here: once mended, they might cover the change, no longer touch
    # it, or hold more people.
    faulty: tuple[ResolvedEntry, ...]

    @property
    def deciders(self) -> frozenset[str]:
        return frozenset().union(*(each.deciders for each in self.quorums))

    @property
    def short(self) -> Quorum | None:
        """The first quorum that has too few people ever to be met, if there is one."""
        return next((each for each in self.quorums if len(each.deciders) < each.size), None)

    @property
    def can_approve(self) -> bool:
        return bool(self.quorums) and self.short is None

    def counted(self, approvals: Iterable[str]) -> tuple[str, ...]:
        """Return the approvals that count, in their order and without repeats."""
        return tuple(dict.fromkeys(each for each in approvals if each in self.deciders))

    def is_met(self, approvals: Collection[str]) -> bool:
        return bool(self.quorums) and not any(each.lacks(approvals) for each in self.quorums)

    def awaited(self, approvals: Collection[str], *, backups: bool = True) -> frozenset[str]:
        """Return the people whose approval would help.

        With `backups=False`, back-ups are left out, unless a quorum cannot be met without them.
        """
        people = (
            each.deciders if backups or len(each.approvers) < each.size else each.approvers
            for each in self.quorums
            if each.lacks(approvals)
        )
        return frozenset().union(*people).difference(approvals)

    def total(self, approvals: Collection[str]) -> int:
        """Return how many approvals it takes in all, for showing to people.

        One person can count in several quorums, so this adds the most helpful voter until all are met.
        """
        votes = set(self.counted(approvals))
        while helpful := Counter(
            user for each in self.quorums if each.lacks(votes) for user in sorted(each.deciders - votes)
        ):
            votes.add(helpful.most_common(1)[0][0])
        return len(votes) + max((each.lacks(votes) for each in self.quorums), default=1)


def panel_for(change: Change, requester: str, rights: Rights) -> ApprovalPanel:
    """Return the panel that decides this change."""
    excluded = interested(requester, rights.holders(change.identity))
    return panel_of(change.accesses, excluded, rights, guards_learners=change.always_needs_approval)


def interested(requester: str, holders: frozenset[str]) -> frozenset[str]:
    """Return who may not vote: the requester, and the approvers whose own account it is."""
    return holders | {requester}


def panel_of(
    accesses: tuple[Access, ...], excluded: frozenset[str], rights: Rights, *, guards_learners: bool = False
) -> ApprovalPanel:
    """Return the panel for a change between these accesses, without the `excluded` people.

    Pass `guards_learners` if the change would need approval on a learner's account too.
    """
    return rights.once(_panel, accesses, excluded, guards_learners)


def _panel(
    accesses: tuple[Access, ...], excluded: frozenset[str], guards_learners: bool, rights: Rights
) -> ApprovalPanel:
    def touches(scope: Scope) -> bool:
        return any(_touches(scope, each, rights, guards_learners) for each in accesses)

    # If only one side has an administrative role, judge both sides as having it: whoever approves a role may
    # give it to a learner, and take it away again.
    with_a_role = [each for each in accesses if each.main_role.is_administrative]
    to_cover = (
        tuple(replace(each, roles=with_a_role[0].roles) for each in accesses)
        if len(with_a_role) == 1
        else accesses
    )
    panel = _from_single_entries(to_cover, touches, excluded, rights)
    if panel.quorums or len(accesses) == 1:
        return panel
    # No one entry covers the account before and after, but a person who is in two entries may.
    sides = [_from_single_entries((each,), touches, excluded, rights) for each in to_cover]
    faulty = tuple(each for side in sides for each in side.faulty)
    return ApprovalPanel(_of_both(*sides), faulty)


def _of_both(before: ApprovalPanel, after: ApprovalPanel) -> tuple[Quorum, ...]:
    """Return the quorums for a change that needs people who cover the account both before and after.

    Each side's first quorum is of the entries that cover it. The rest are of stricter entries that only touch
    it, and those are kept as they are.
    """
    if not (before.quorums and after.quorums):
        return ()
    (first, *stricter), (second, *more) = before.quorums, after.quorums
    if not (both := first.deciders & second.deciders):
        return ()
    covering = [Quorum(each.size, each.approvers & both, each.backups & both) for each in (first, second)]
    return (*covering, *(each for each in dict.fromkeys(stricter + more) if each not in (first, second)))


def _from_single_entries(
    accesses: tuple[Access, ...], touches: Callable[[Scope], bool], excluded: frozenset[str], rights: Rights
) -> ApprovalPanel:
    """Return the panel made of the entries that each cover all these accesses, and of stricter ones."""

    def covers(scope: Scope, resolved: ResolvedEntry) -> bool:
        return all(_covers(scope, resolved, access, rights) for access in accesses)

    entries = rights.approver_entries
    faulty = tuple(each for each in entries if each.fault and covers(each.possible, each))
    if not (covering := [each for each in entries if covers(each.sure, each)]):
        return ApprovalPanel((), faulty)
    # Of the covering entries, only those with the highest quorum count. Otherwise a lax entry's lower quorum,
    # or its people, would be a way round a strict one.
    highest = max(each.entry.quorum for each in covering)
    stricter = [each for each in entries if each.entry.quorum > highest and touches(each.possible)]
    pools = [[each for each in covering if each.entry.quorum == highest], *([each] for each in stricter)]
    uncertain = tuple(each for each in stricter if each.has_unread_group or not touches(each.sure))
    return ApprovalPanel(tuple(_quorum(pool, excluded, rights) for pool in pools), faulty + uncertain)


def _quorum(pool: list[ResolvedEntry], excluded: frozenset[str], rights: Rights) -> Quorum:
    """Return one quorum of all the people of these entries, which all ask for the same number."""
    approvers = rights.people(name for each in pool for name in each.entry.who) - excluded
    backups = rights.people(name for each in pool for name in each.entry.backups) - approvers - excluded
    return Quorum(pool[0].entry.quorum, approvers, backups)


def _covers(scope: Scope, resolved: ResolvedEntry, access: Access, rights: Rights) -> bool:
    """Return whether the whole access lies within the scope."""
    # Check every administrative role: an account that was set up in iSpring itself can have several.
    roles = [role for role in access.roles if role.is_administrative] or access.roles
    if scope.roles is not None and not scope.roles.issuperset(role.id for role in roles):
        return False
    departments = {each.id for each in access.departments}
    # An Account Administrator controls every department, so the entry must cover them all, unless it names
    # that role explicitly.
    if access.controls_account and resolved.entry.roles is None:
        departments |= rights.directory.roots
    return all(rights.reaches(scope, each) for each in departments)


def _touches(scope: Scope, access: Access, rights: Rights, guards_learners: bool) -> bool:
    """Return whether any part of the access lies within the scope."""
    # An Account Administrator can do all that any other role can, anywhere.
    roles = rights.directory.roles if access.controls_account else access.roles
    guards_learners = guards_learners or rights.policy.approve_learners
    guarded = (role.id for role in roles if role.is_administrative or guards_learners)
    if scope.roles is not None and scope.roles.isdisjoint(guarded):
        return False
    if scope.departments is None or access.controls_account:
        return True
    managed = frozenset(each.id for each in access.managed_departments)
    return any(rights.reaches(scope, each.id) for each in access.departments) or any(
        rights.directory.is_within(each, managed) for each in scope.departments
    )
