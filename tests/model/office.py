"""Random companies: a department tree, a policy that may have faults, and the people whom it names."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from bot.domain.approval.member import Member
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.directory import Department, Directory, Named
from bot.domain.policy import Entry, Policy, Power
from bot.domain.roles import Role, RoleKind

LEARNER = Role("learner", "Learner", RoleKind.LEARNER)
ADMINISTRATOR = Role("admin", "Account Administrator", RoleKind.ADMINISTRATOR)
PUBLISHER = Role("publisher", "Publisher", RoleKind.PUBLISHER)
COACH = Role("coach", "Coach", RoleKind.CUSTOM)
ROLES = (LEARNER, ADMINISTRATOR, PUBLISHER, COACH)
DEPARTMENTS = tuple(f"d{number}" for number in range(6))
GROUPS = ("g0", "g1")
LEAD, APPROVERS = "ULEAD", ("UANA", "UBEN", "UCAI", "UDEV", "UEVA")
PEOPLE = (LEAD, *APPROVERS)
USER_GROUPS = {"SONE": frozenset(APPROVERS[:2]), "STWO": frozenset(APPROVERS[1:4])}


@dataclass(frozen=True)
class Office:
    parents: dict[str, str | None]
    # What the operator means, in ids, and what bot.toml says.
    meant: Policy
    written: Policy
    unread_groups: frozenset[str] = frozenset()
    left: frozenset[str] = frozenset()
    profiles: dict[str, dict[str, str]] = field(default_factory=dict)

    @property
    def has_faults(self):
        return self.written != self.meant or bool(self.unread_groups)

    @cached_property
    def rights(self):
        departments = (Department(id_, id_.upper(), up, _code(id_)) for id_, up in self.parents.items())
        directory = Directory(tuple(departments), named(GROUPS), ROLES)
        members = {
            user: Member(user, user, user not in self.left, self.profiles.get(user, {"email": address(user)}))
            for user in PEOPLE
        }
        shown = {name: users for name, users in USER_GROUPS.items() if name not in self.unread_groups}
        return Rights(self.written, directory, members, shown)


def address(login):
    return f"{login.lower()}@example.com"


def named(ids):
    return tuple(Named(id_, id_.upper()) for id_ in ids)


def some(random, things, most):
    return tuple(random.sample(things, random.randint(1, most)))


def any_office(random):
    """One with no faults. Most have an entry that covers everything, as most real ones do."""

    def limit(things, chance):
        return some(random, things, 2) if random.random() < chance else None

    def approvers(narrow):
        return Entry(
            who=some(random, [*APPROVERS, *USER_GROUPS], 4),
            backups=limit(APPROVERS, 0.3) or (),
            departments=limit(DEPARTMENTS, narrow),
            roles=limit([role.id for role in ROLES], narrow / 2),
            quorum=random.choice((1, 1, 2, 2, 3) if narrow > 0.5 else (1, 1, 2)),
        )

    parents = {
        id_: random.choice(DEPARTMENTS[:index]) if index and random.random() < 0.9 else None
        for index, id_ in enumerate(DEPARTMENTS)
    }
    requesters = (
        Entry((random.choice((LEAD, "everyone", "SONE")),), limit(DEPARTMENTS, 0.4), None, limit(GROUPS, 0.3))
        for _ in range(random.randint(1, 3))
    )
    entries = (approvers(0.1), *(approvers(0.8) for _ in range(random.randint(0, 3))))
    policy = Policy(tuple(requesters), entries, approve_learners=random.random() < 0.2)
    return Office(parents, policy, policy)


def with_powers(random, office):
    """Every entry may create, and most may do more."""

    def empowered(entries):
        return tuple(
            replace(entry, may=tuple(each for each in Power if each is Power.CREATE or random.random() < 0.8))
            for entry in entries
        )

    meant = office.meant
    policy = replace(meant, requesters=empowered(meant.requesters), approvers=empowered(meant.approvers))
    return replace(office, meant=policy, written=policy)


def with_faults(random, office):
    """Some names are misspelt or fit two things, and Slack may not show a user group."""

    def spoil(names):
        return names and tuple(random.choice((name, name, f"{name} typo", _code(name))) for name in names)

    def miswrite(entry):
        limits = {key: spoil(getattr(entry, key)) for key in ("departments", "roles", "groups")}
        return replace(entry, **limits)

    meant = office.meant
    written = replace(
        meant,
        requesters=tuple(map(miswrite, meant.requesters)),
        approvers=tuple(map(miswrite, meant.approvers)),
    )
    unread = frozenset(name for name in USER_GROUPS if random.random() < 0.4)
    return replace(office, written=written, unread_groups=unread)


def any_creation(random, login):
    role = random.choice((LEARNER, *ROLES))
    return Creation(
        login=login,
        email=address(login),
        department=named([random.choice(DEPARTMENTS)])[0],
        roles=(LEARNER, role) if role.is_administrative and random.random() < 0.3 else (role,),
        managed_departments=named(some(random, DEPARTMENTS, 2)) if role.manages_departments else (),
        groups=named(some(random, GROUPS, 2)) if random.random() < 0.2 else (),
        password_source=random.choice(tuple(PasswordSource)),
    )


def _code(name):
    """Departments share their codes in pairs."""
    return f"wing {DEPARTMENTS.index(name) // 2}" if name in DEPARTMENTS else name
