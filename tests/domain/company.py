"""A small company for examples. Sales holds East and West, and both Sales and Support have a Desk."""

from bot.domain.approval.member import Member
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.directory import Department, Directory, Named
from bot.domain.policy import Entry, Policy
from tests.model.office import LEARNER, ROLES

DIRECTORY = Directory(
    (
        Department("acme", "Acme"),
        Department("sales", "Sales", "acme"),
        Department("east", "East", "sales"),
        Department("west", "West", "sales"),
        Department("support", "Support", "acme"),
        Department("desk1", "Desk", "sales"),
        Department("desk2", "Desk", "support"),
    ),
    (Named("new", "New"), Named("old", "Old")),
    ROLES,
)
LEAD, ANA, BEN, CAI, GUEST = "ULEAD", "UANA", "UBEN", "UCAI", "UGUEST"
MEMBERS = {user: Member(user, user[1:].title(), user != GUEST) for user in (LEAD, ANA, BEN, CAI, GUEST)}
ASKS_FOR_ALL = (Entry((LEAD,)),)


def rights(*approvers, requesters=ASKS_FOR_ALL, learners=False):
    """Slack shows the user group STEAM, and no other."""
    policy = Policy(tuple(requesters), approvers, learners)
    return Rights(policy, DIRECTORY, MEMBERS, {"STEAM": frozenset({ANA, BEN, GUEST})})


def grant(role=LEARNER, department="east", *, manages=(), groups=(), login="kim"):
    def named(*ids):
        return tuple(Named(id_, id_.title()) for id_ in ids)

    return Creation(login, *named(department), (role,), "", {}, named(*manages), named(*groups))
