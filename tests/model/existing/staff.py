"""Random accounts, and what leads and others want of them."""

from bot.sandbox.ispring.account import ACTIVE, EMPLOYMENT_ENDED, INACTIVE, Account, User
from tests.model.existing.facts import facts_of, unmet
from tests.model.office import DEPARTMENTS, GROUPS, ROLES, address, some

# Few, so that requests meet. One is an approver's own.
LOGINS = ("kim", "lee", "uana", "boss")
OWNER = "boss"
_RANKS = ("learner", "learner", "learner", "admin", "publisher", "coach")


def any_account(random):
    account = Account()
    account.departments = {id_: {"parentDepartmentId": None} for id_ in DEPARTMENTS}
    account.groups = {id_: {"isSmart": False} for id_ in GROUPS}
    account.roles = {role.id: {"type": role.kind.value} for role in ROLES} | {"owner": {"type": "owner"}}
    account.readings.omitted = random.choice(("kept", "reset"))
    account.readings.sent_groups = random.choice(("added", "replace"))
    account.readings.past_the_seats = random.choice(("fault", "inactive"))
    for login in LOGINS:
        roles = {"owner": []} if login == OWNER else any_roles(random)
        user = User(login, {}, random.choice(DEPARTMENTS), roles, list(some(random, GROUPS, 2)))
        user.status = random.choice((ACTIVE, ACTIVE, INACTIVE, EMPLOYMENT_ENDED))
        account.users[login] = user
        account.set_fields(user, {"login": login, "email": address(login), "job_title": "Rep"})
    return account


def any_wish(random, user, kind):
    """Only what differs from the account."""
    if kind == "deactivate":
        return {"active": None}
    roles, number = any_roles(random), random.randrange(10**6)
    parts = [
        {"roles": frozenset(roles), "manages": frozenset().union(*roles.values()) or None},
        {"department": random.choice(DEPARTMENTS)},
        {"field:job_title": random.choice((None, "Lead", "Clerk"))},
        *({f"group:{id_}": None if id_ in user.groups else True} for id_ in GROUPS),
        {"password": f"password {number}"},
        random.choice(({"field:login": f"new{number}"}, {"field:email": address(f"new{number}")})),
    ]
    wish = {"active": True} if kind == "reactivate" else {}
    for part in random.sample(parts, random.choice((0, 2, 4) if wish else (1, 1, 2, 4))):
        wish |= part
    return unmet(wish, facts_of(user))


def edit_by_hand(random, account, user):
    """Returns what was edited."""
    number = random.randrange(10**6)
    match what := random.choice(("roles", "department", "status", "login", "email", "job_title", "groups")):
        case "roles" if user.id != OWNER:
            user.roles = any_roles(random)
        case "department":
            user.department = random.choice(DEPARTMENTS)
        case "status":
            user.status = INACTIVE if user.status == ACTIVE else ACTIVE
        case "groups":
            user.groups = sorted(set(user.groups) ^ {random.choice(GROUPS)})
        case "login" | "email" | "job_title":
            account.set_fields(user, user.fields | {what: address(f"other{number}")})
    return what


def any_roles(random):
    rank = random.choice(_RANKS)
    managed = list(some(random, DEPARTMENTS, 2)) if rank in ("publisher", "coach") else []
    return ({"learner": []} if random.random() < 0.3 else {}) | {rank: managed}
