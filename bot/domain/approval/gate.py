"""The gate: may this change go to iSpring now?

Submitting, importing, Approve and Retry all ask it, and it is asked once more just before each call.
"""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple, Protocol

from bot.domain.account import Access
from bot.domain.approval.member import THE_BOT
from bot.domain.approval.panel import ApprovalPanel, interested, panel_of
from bot.domain.approval.rights import Rights
from bot.domain.changes.base import AccountChange
from bot.domain.changes.union import Change
from bot.domain.directory import Directory
from bot.domain.policy import Policy, Power, Scope
from bot.text.normalise import capitalised, counted, fold, listed

# For how long an earlier "allowed" still holds while Slack cannot say who may ask and approve.
RECENT_SECONDS = 3600
_ADD_AN_APPROVER = "Ask whoever runs the bot to add an approver."


@dataclass(frozen=True, slots=True)
class Allowed:
    """The change may be sent."""

    why: str
    approvals: tuple[str, ...]
    # The digest of the policy that allowed it.
    under: str


@dataclass(frozen=True, slots=True)
class NeedsApproval:
    """The change may be sent once more approvers have agreed."""

    why: str
    # The Slack ids of those whose approval has been given and still counts.
    approvals: tuple[str, ...]
    # How many approvals it takes in all.
    total: int
    # False while there are too few approvers to give them.
    is_possible: bool
    # See the function `approvers_key`.
    approvers_key: str = field(default="", compare=False)


@dataclass(frozen=True, slots=True)
class Forbidden:
    """No approval can allow the change. `field` is the form's field at which to say why."""

    why: str
    field: str


@dataclass(frozen=True, slots=True)
class PolicyFault:
    """Neither yes nor no: the answer depends on a name in bot.toml that cannot be resolved."""

    why: str
    field: str


@dataclass(frozen=True, slots=True)
class Unverified:
    """No verdict yet: Slack or iSpring could not be asked for something that it depends on."""

    why: str


Verdict = Allowed | NeedsApproval | Forbidden | PolicyFault


class KnownAccount(Protocol):
    """What `why_untouchable` reads of an account. Lists of all accounts keep little more than this."""

    @property
    def login(self) -> str: ...
    @property
    def email(self) -> str: ...
    @property
    def role_ids(self) -> Collection[str]: ...
    @property
    def is_owner(self) -> bool: ...


class _Case(NamedTuple):
    """Everything that a verdict depends on, apart from the rights.

    It names no account, so the rows of an import that ask for the same access share one cached verdict.
    """

    requester: str
    powers: tuple[Power, ...]
    asks: tuple[Access, ...]
    accesses: tuple[Access, ...]
    # What messages call the thing that needs approval, such as "Publisher" or "this change".
    stake: str
    was_approved: bool
    needs_approval: bool
    always_needs_approval: bool
    approvals: tuple[str, ...]
    # The approvers whose own account it is.
    holders: frozenset[str]


def judge(change: Change, requester: str, approvals: Sequence[str], rights: Rights) -> Verdict:
    """Return the verdict on a change, given who asked for it and who has approved it so far."""
    if isinstance(change, AccountChange) and (why := why_untouchable(change.before, rights)):
        return Forbidden(why, "department")
    is_guarded = needs_approval(change, rights.policy)
    case = _Case(
        requester,
        change.powers,
        change.asks,
        change.accesses,
        change.stake,
        was_approved=isinstance(change, AccountChange) and change.was_approved,
        needs_approval=is_guarded,
        always_needs_approval=change.always_needs_approval,
        approvals=tuple(approvals),
        holders=rights.holders(change.identity) if is_guarded else frozenset(),
    )
    return rights.once(_judge, case)


def _judge(case: _Case, rights: Rights) -> Verdict:
    if gone := gone_from(case.asks, rights.directory):
        return Forbidden(f"iSpring no longer has {listed(gone)}.", "department")
    # Check the requester's limits. The bot has none: it asks only for what its settings, or an earlier
    # approval, tell it to.
    for power, access in product(() if case.requester == THE_BOT.id else case.powers, case.asks):
        if objection := _objection_to_asking(power, access, case.requester, rights):
            return objection
    if case.was_approved:
        return Allowed("It was approved with what it follows from.", case.approvals, rights.policy.digest)
    if not case.needs_approval:
        return Allowed("A learner needs no approval.", case.approvals, rights.policy.digest)
    return _weigh_approvals(case, rights)


def needs_approval(change: Change, policy: Policy) -> bool:
    if not change.touches_rights:
        return policy.approve_learners
    return change.always_needs_approval or any(map(policy.needs_approval, change.accesses))


def why_untouchable(account: KnownAccount, rights: Rights) -> str:
    """Return why the bot never changes this account, whoever asks, or "" if it may."""
    if account.is_owner or rights.directory.owner_role_ids.intersection(account.role_ids):
        return "This is the Account Owner, whom the bot never touches."
    if rights.own_login and fold(rights.own_login) in (fold(account.login), fold(account.email)):
        return "This is the bot's own iSpring account, which it never touches."
    return ""


def gone_from(asks: Sequence[Access], directory: Directory) -> list[str]:
    """Return the names of the departments, roles and groups asked for that iSpring no longer has."""
    return [name for each in asks for name in directory.lacks(each.departments, each.roles, each.groups)]


def judge_without_slack(
    approvals: tuple[str, ...], allowed_under: str, age: float, policy: Policy
) -> Allowed | Unverified:
    """Return a verdict for when Slack cannot say who may ask and approve.

    A change stays allowed if the gate allowed it recently (`age` seconds ago) under this same policy.
    """
    if allowed_under == policy.digest and 0 <= age < RECENT_SECONDS:
        return Allowed("It was allowed recently.", approvals, allowed_under)
    return Unverified("Slack cannot be asked who may ask and approve.")


def shortage(panel: ApprovalPanel, stake: str, rights: Rights) -> str:
    """Return why there are too few approvers to approve `stake`, or "" if there are enough."""
    if not panel.quorums:
        return f"Nobody is set up to approve {stake} here. {_ADD_AN_APPROVER}"
    if not (short := panel.short):
        return ""
    left = f"only {rights.names(short.deciders)}" if short.deciders else "nobody"
    return (
        f"{capitalised(stake)} needs {counted(short.size, 'approval')}, and {left} could give one: "
        f"nobody approves their own request or their own account. {_ADD_AN_APPROVER}"
    )


def _weigh_approvals(case: _Case, rights: Rights) -> Verdict:
    """Return the verdict on a change that the requester may ask for, and that needs approval."""
    given, excluded = case.approvals, interested(case.requester, case.holders)
    panel = panel_of(case.accesses, excluded, rights, guards_learners=case.always_needs_approval)
    approvals, total = panel.counted(given), panel.total(given)
    why = f"{capitalised(case.stake)} needs {counted(total, 'approval')}."
    if panel.is_met(approvals):
        return Allowed(why, approvals, rights.policy.digest)
    # A faulty entry may be why nobody can approve, or why an approval has stopped counting.
    lapsed = set(given) - set(approvals)
    for resolved in panel.faulty:
        if not panel.can_approve or any(rights.may_be_in(user, resolved) for user in lapsed):
            return PolicyFault(resolved.fault, "roles")
    why = shortage(panel, case.stake, rights) or why
    key = _approvers_key(
        case.accesses, case.always_needs_approval, case.requester, approvals, case.holders, rights
    )
    return NeedsApproval(why, approvals, total, panel.can_approve, key)


def approvers_key(change: Change, requester: str, approvals: tuple[str, ...], rights: Rights) -> str:
    """Return a key shared by items that wait for the same approvers, or "" for an approver's own account.

    Such an account is judged singly, since its holder may not vote. Which accounts those are can change, so
    the key begins with `rights.stamp`, and is valid only while that stays the same.
    """
    holders = rights.holders(change.identity)
    return rights.once(
        _approvers_key, change.accesses, change.always_needs_approval, requester, approvals, holders
    )


def _approvers_key(
    accesses: tuple[Access, ...],
    guards_learners: bool,
    requester: str,
    approvals: tuple[str, ...],
    holders: frozenset[str],
    rights: Rights,
) -> str:
    inputs = repr((accesses, guards_learners, requester, approvals))
    return "" if holders else rights.stamp + hashlib.sha256(inputs.encode()).hexdigest()[:16]


def _objection_to_asking(
    power: Power, access: Access, requester: str, rights: Rights
) -> Forbidden | PolicyFault | None:
    """Return why the requester may not ask for this access, or None if they may."""
    name = rights.member(requester).name or "The requester"
    if not (beyond := _beyond(rights.scopes(requester, power), power, access, name, rights)):
        return None
    # Refuse only if mending the policy's faulty names could not allow it either.
    resolved = [
        each for each in rights.entries if each.entry.gives(power) and rights.may_be_in(requester, each)
    ]
    if _beyond([each.possible for each in resolved], power, access, name, rights):
        return beyond
    return PolicyFault(" ".join(dict.fromkeys(each.fault for each in resolved if each.fault)), beyond.field)


def _beyond(scopes: list[Scope], power: Power, access: Access, name: str, rights: Rights) -> Forbidden | None:
    """Return a refusal for the first part of the access that lies outside all the scopes, if any does."""
    if not scopes:
        verb = "ask for" if power is Power.CREATE else power
        return Forbidden(f"{name} is not allowed to {verb} accounts.", "department")
    asked = {"department": (access.department,), "managed_departments": access.managed_departments}
    for key, departments in asked.items():
        for each in departments:
            if not any(rights.reaches(scope, each.id) for scope in scopes):
                return Forbidden(f"{each.name} is outside the departments that {name} may ask for.", key)
    # An entry's list of groups applies only to accounts in that entry's departments.
    limits = [scope.groups for scope in scopes if rights.reaches(scope, access.department.id)]
    for group in access.groups:
        if not any(ids is None or group.id in ids for ids in limits):
            return Forbidden(f"{group.name} is outside the groups that {name} may ask for.", "groups")
    return None
