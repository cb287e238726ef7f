"""Whatever the account, the edit and iSpring's reading of an update, only what was asked changes."""

from collections import Counter
from itertools import product
from random import Random

import pytest

from bot.domain.changes import full_update
from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.diff import difference, draft_of
from bot.domain.changes.validation import Rules
from bot.domain.snapshot import Snapshot
from bot.ispring import ApiKey, Client, Dialect
from bot.sandbox.company import simulated
from bot.sandbox.ispring.account import ACTIVE, EMPLOYMENT_ENDED, INACTIVE, ProfileField
from bot.worker.existing import _calls
from tests.model.existing.facts import facts_of, typed, unmet

CASES = 25
READINGS = list(product(("kept", "reset"), ("added", "replace"), ("singular", "plural")))
RANKS = ("Department Administrator", "Publisher", "Coach", "Account Administrator")
VALUES = {
    "first_name": ("Ana", "Zoë"),
    "last_name": ("O'Neil", "<Ng & Co>"),
    "job_title": ("Rep", "0"),
    "phone": ("+14155550199", "+442079460958"),
    "USER_DEFINED_FIELD1": ("1", "2"),
    "HIRED": ("2020-02-29", "1999-12-31"),
}


def some(random, things, fewest=0):
    return random.sample(list(things), random.randint(fewest, min(3, len(things))))


def any_roles(random, account):
    learner = {account.id_of("Learner"): []}
    if not (rank := random.choice((None, None, *RANKS))):
        return learner
    is_author = rank == "Publisher" and account.readings.role_names == "plural"
    managed = [] if is_author or rank == "Account Administrator" else some(random, account.departments, 1)
    return random.choice(({}, learner)) | {account.id_of(rank): managed}


def any_user(random, account, number):
    fields = {name: random.choice(values) for name, values in VALUES.items() if random.random() < 0.7}
    fields |= {"login": f"User{number}"} | random.choice(({}, {"email": f"User{number}@example.com"}))
    user = account.add_user({"departmentId": random.choice(list(account.departments)), "fields": fields})
    user.roles, user.groups, user.password = (
        any_roles(random, account),
        some(random, account.groups),
        "old one",
    )
    user.status = random.choice((ACTIVE, ACTIVE, INACTIVE, EMPLOYMENT_ENDED))
    return user


def any_wish(random, account, user, number):
    roles = any_roles(random, account)
    groups = [id_ for id_, group in account.groups.items() if not group["isSmart"]]
    parts = [
        {"roles": frozenset(roles), "manages": frozenset().union(*roles.values()) or None},
        {"department": random.choice(list(account.departments))},
        {"field:login": f"new{number}"},
        {"field:email": random.choice((None, f"new{number}@example.com"))},
        {"password": "a new one"},
        *({f"field:{name}": random.choice((None, *values))} for name, values in VALUES.items()),
        *({f"group:{id_}": None if id_ in user.groups else True} for id_ in groups),
        *[{"active": True}] * 3,
    ]
    wish = {}
    for part in random.sample(parts, random.choice((1, 2, 3, 8))):
        wish |= part
    return unmet(wish, facts_of(user))


async def change_many(omitted, sent_groups, role_names):
    """Returns how often each call was made."""
    async with simulated() as company:
        server, random = company.ispring, Random(f"{omitted} {sent_groups} {role_names}")
        account = server.account
        vars(account.readings).update(omitted=omitted, sent_groups=sent_groups, role_names=role_names)
        account.fields["HIRED"] = ProfileField("Hired", "date")
        key, dialect = ApiKey(server.client_id, server.client_secret), Dialect(role_names=role_names)
        async with Client(server.url, key, dialect=dialect) as client:
            directory = await client.directory()
            for number in range(CASES):
                user = any_user(random, account, number)
                await change_one(client, directory, user, any_wish(random, account, user, number))
        return Counter(call.name for call in server.calls)


async def change_one(client, directory, user, wish):
    before, status = facts_of(user), user.status
    seen = Snapshot.of(await client.get_user(user.id), directory)
    kind = Reactivation if "active" in wish else Alteration
    change, problems = difference(kind, seen, typed(wish, draft_of(seen, directory)), directory, Rules())
    assert not problems
    for call in list(_calls(change, seen, wish.get("password"), directory)):
        await call(client)
    assert facts_of(user) == {key: value for key, value in (before | wish).items() if value}, "not as asked"
    assert user.status == (ACTIVE if "active" in wish else status)
    # The bot's own reading of it must agree, or the card would warn of nothing.
    after = Snapshot.of(await client.get_user(user.id), directory)
    assert (change.is_applied(after), change.side_effects(seen.facts, after)) == (True, ())


@pytest.mark.parametrize("readings", READINGS, ids=" ".join)
async def test_nothing_but_the_asked_difference_changes(readings):
    calls = await change_many(*readings)
    assert all(calls[name] for name in ("updateUser", "removeFromGroups", "setPassword", "setStatus"))
    assert not calls["setGroupMembers"]


async def test_an_update_that_carries_only_the_edits_is_noticed(monkeypatch):
    monkeypatch.setattr(full_update, "_fields", lambda change, *_: {e.name: e.value for e in change.edits})
    with pytest.raises(AssertionError, match="not as asked"):
        await change_many("reset", "added", "singular")
