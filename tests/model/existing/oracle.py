"""What a request about an existing account takes, worked out from the simulator's facts with plain sets."""

from types import SimpleNamespace

from tests.model import oracle
from tests.model.office import PEOPLE, ROLES, address, named

_HANDOVERS = {"field:login", "field:email", "password"}


def allows(office, asked, requester, approvals):
    if not may_ask(office, asked, requester):
        return False
    if asked.kind == "end a role" and not asked.is_doubtful:
        return True
    sides = (asked.before, asked.before | asked.wish)
    is_administrative = any(side["roles"] != {"learner"} for side in sides)
    is_guarded = (
        is_administrative or _HANDOVERS & asked.wish.keys() or asked.is_past_five or asked.is_doubtful
    )
    if not (is_guarded or office.meant.approve_learners):
        return True
    holders = {user for user in PEOPLE for side in sides if address(user) == side["field:email"]}
    votes = set(approvals) - {requester} - holders
    covering = [_covering(office, side, other) for side, other in (sides, sides[::-1])]
    for entries in covering:
        votes &= set().union(*(oracle.people_of(office, entry) for entry in entries))
    return len(votes) >= max((each.quorum for each in covering[0] if each in covering[1]), default=1) and all(
        len(votes) >= min(each.quorum for each in entries) for entries in covering
    )


def may_ask(office, asked, requester):
    if "owner" in asked.before["roles"]:
        return False
    if asked.kind == "end a role":
        return True
    wish = asked.wish
    kinds = {asked.kind, *["change"] * bool(wish.keys() - {"active"}), *oracle.powers_for(asked.plan)}
    keeps_its_rank = asked.before["roles"] ^ wish.get("roles", asked.before["roles"]) <= {"learner"}
    kept = asked.before.get("manages", ()) if keeps_its_rank else ()
    departments = {asked.before["department"], wish.get("department", asked.before["department"])}
    departments |= (wish.get("manages") or set()) - set(kept)
    return all(
        departments
        <= set().union(*(oracle.area(office, entry) for entry in oracle.entries_of(office, requester, kind)))
        for kind in kinds
    )


def _covering(office, side, other):
    """Whoever approves a role may give it to a learner, and take it away again."""
    ranks = side["roles"] - {"learner"} or other["roles"] - {"learner"} or {"learner"}
    access = SimpleNamespace(
        department=named([side["department"]])[0],
        roles=[role for role in ROLES if role.id in ranks],
        managed_departments=named(side.get("manages") or ()),
    )
    return [entry for entry in office.meant.approvers if oracle.covers(office, entry, access)]
