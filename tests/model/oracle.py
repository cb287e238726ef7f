"""Who may ask and who must approve, worked out from the manual's words with plain sets.

It reads the policy as the operator means it, and uses none of the gate's code.
"""

from bot.domain.roles import RoleKind
from tests.model.office import PEOPLE, ROLES, USER_GROUPS, address


def allows(office, change, requester, approvals):
    if not may_ask(office, change, requester):
        return False
    if not _guarded_roles(office, change):
        return True
    votes = set(approvals) - {requester} - owners(change)
    needed = quorums(office, change)
    return bool(needed) and all(len(votes & people) >= size for size, people in needed)


def owners(change):
    return {user for user in PEOPLE if address(user) == change.email}


def may_ask(office, change, requester):
    return all(_may(office, power, change, requester) for power in {"create", *powers_for(change.plan)})


def powers_for(plan):
    return {power for power, part in (("enrol", plan.courses), ("deactivate", plan.end)) if part}


def entries_of(office, requester, power):
    entries = (*office.meant.requesters, *office.meant.approvers)
    return [entry for entry in entries if power in entry.may and requester in people_of(office, entry)]


def _may(office, power, change, requester):
    theirs = entries_of(office, requester, power)
    reach = set().union(*(area(office, entry) for entry in theirs))
    at_home = [entry for entry in theirs if change.department.id in area(office, entry)]
    return {each.id for each in (change.department, *change.managed_departments)} <= reach and all(
        any(entry.groups is None or group.id in entry.groups for entry in at_home) for group in change.groups
    )


def quorums(office, change):
    """Each is a number of approvals, and the people who can give them."""
    covering = [entry for entry in office.meant.approvers if covers(office, entry, change)]
    if not covering:
        return []
    size = max(entry.quorum for entry in covering)
    pool = set().union(*(people_of(office, entry) for entry in covering if entry.quorum == size))
    return [(size, pool)] + [
        (entry.quorum, people_of(office, entry))
        for entry in office.meant.approvers
        if entry.quorum > size and _touches(office, entry, change)
    ]


def people_of(office, entry):
    known = {**USER_GROUPS, "everyone": PEOPLE}
    return {user for name in entry.who + entry.backups for user in known.get(name, [name])} - office.left


def subtree(office, departments):
    found = set(departments)
    for department, parent in office.parents.items():  # Parents come first.
        if parent in found:
            found.add(department)
    return found


def covers(office, entry, change):
    if entry.roles is None:
        return _ruled(office, change) <= area(office, entry)
    ruled = {change.department.id} if _rules_everything(change) else _ruled(office, change)
    return change.roles[-1].id in entry.roles and ruled <= area(office, entry)


def _touches(office, entry, change):
    shares_a_role = entry.roles is None or _guarded_roles(office, change) & set(entry.roles)
    return shares_a_role and _ruled(office, change) & area(office, entry)


def area(office, entry):
    return subtree(office, entry.departments or office.parents)


def _ruled(office, change):
    if _rules_everything(change):
        return set(office.parents)
    return {change.department.id} | subtree(office, (each.id for each in change.managed_departments))


def _guarded_roles(office, change):
    roles = ROLES if _rules_everything(change) else change.roles
    return {role.id for role in roles if role.kind is not RoleKind.LEARNER or office.meant.approve_learners}


def _rules_everything(change):
    return any(role.kind is RoleKind.ADMINISTRATOR for role in change.roles)
