"""The people whom bot.toml names, and whether enough of them can approve each role."""

from collections import defaultdict

from bot.commands.doctor.names import Names, Seen
from bot.commands.doctor.report import Report
from bot.domain.account import Access
from bot.domain.approval.panel import Quorum, panel_of
from bot.domain.approval.rights import Rights
from bot.domain.policy import Policy
from bot.domain.roles import Role, RoleKind
from bot.slack.errors import SlackForbids
from bot.text.normalise import counted, listed


async def check_people(names: Names, policy: Policy, report: Report) -> bool:
    """Report on each person and user group that the policy names.

    Return False if a missing scope left some unchecked. The approvers must not be counted then.
    """
    entries = {
        f"{table}[{number}]": entry
        for table, each in (("requesters", policy.requesters), ("approvers", policy.approvers))
        for number, entry in enumerate(each, 1)
    }
    seen: dict[str, Seen] = {}
    unchecked = defaultdict(list)
    for id_ in dict.fromkeys(id_ for entry in entries.values() for id_ in entry.names):
        try:
            seen[id_] = await names.who(id_)
        except SlackForbids as error:
            if not names.lacks_known_scope(error):
                raise
            unchecked[error.detail].append(id_)
    for where, entry in entries.items():
        if sound := [seen[id_] for id_ in entry.names if id_ in seen and not seen[id_].problem]:
            people = (f"{each}" if each.id in entry.who else f"{each} as a back-up" for each in sound)
            report.ok(f"{where}: {listed(people)}.")
    for each in seen.values():
        if each.problem:
            places = listed(where for where, entry in entries.items() if each.id in entry.names)
            report.fail(f"bot.toml: {places}: {each.problem}")
    for scope, ids in unchecked.items():
        report.warn(f"{listed(ids)} could not be checked without the scope {scope}.")
    if not any(entry.who for entry in policy.requesters):
        report.warn("bot.toml names no [[requesters]], so only approvers can ask.")
    return not unchecked


def check_quorums(rights: Rights, report: Report) -> None:
    """Report whether each role has enough approvers. Roles with the same numbers share a line."""
    if not rights.approvers:
        report.fail("bot.toml: nobody can approve. Name a full member of the workspace under [[approvers]].")
        return
    alike = defaultdict(list)
    for role in rights.directory.all_roles:
        if role.kind is not RoleKind.OWNER and (role.is_administrative or rights.policy.approve_learners):
            alike[_tightest(role, rights)].append(role.name)
    for quorum, roles in alike.items():
        if quorum is None:
            report.warn(f"No [[approvers]] entry covers {listed(roles, 'or')}, so nobody can ask for that.")
        else:
            _report_quorum(roles, *quorum, report)


def _report_quorum(roles: list[str], size: int, deciders: int, report: Report) -> None:
    needs, has = ("needs", "has") if len(roles) == 1 else ("need", "have")
    counts = f"{listed(roles)} {needs} {counted(size, 'approval')}, and {has} {counted(deciders, 'approver')}"
    if deciders < size:
        report.fail(f"bot.toml: {counts}. Add people to that [[approvers]] entry, or lower its quorum.")
    elif deciders == size:
        report.warn(
            f"{counts}, so a request from an approver cannot be approved. Add one more under [[approvers]]."
        )
    else:
        report.ok(f"{counts}.")


def _tightest(role: Role, rights: Rights) -> tuple[int, int] | None:
    """Return the approvals needed and the number of approvers, where the role has fewest to spare.

    Return None if no entry covers the role.
    """
    sizes = ((quorum.size, len(quorum.deciders)) for quorum in _quorums(role, rights))
    return min(sizes, key=lambda each: (each[1] - each[0], each), default=None)


def _quorums(role: Role, rights: Rights) -> list[Quorum]:
    """Return the role's quorums in each top department, and in each that an approvers' entry names."""
    departments = rights.directory.departments
    limits = (name for entry in rights.policy.approvers for name in entry.departments or ())
    places = map(departments.find, rights.directory.roots.union(*map(departments.fits, limits)))
    accesses = (Access(place, (role,), (place,) if role.manages_departments else ()) for place in places)
    return [quorum for access in accesses for quorum in panel_of((access,), frozenset(), rights).quorums]
