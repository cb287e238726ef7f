"""The calls that change an account, against each reading of iSpring's documents."""

import json
from copy import deepcopy
from dataclasses import replace
from datetime import date

import pytest

from bot.ispring import (
    BadInput,
    Dialect,
    Duplicate,
    NoAnswer,
    NoSeats,
    NotAllowed,
    Rejected,
    RoleGrant,
    UpdateUser,
)
from tests.ispring.steps import connect

HARSH = {"omitted": "reset", "sent_groups": "replace", "write_status": 204, "nothing_to_cancel": "fault"}
either_reading = pytest.mark.parametrize("reading", [{}, HARSH], ids=["mild", "harsh"])
# Each by its name in the simulator.
CALLS = {
    "updateUser": lambda client, ana: client.update_user(ana.id, bare(ana)),
    "moveUser": lambda client, ana: client.move_user(ana.id, ana.department),
    "removeFromGroups": lambda client, ana: client.remove_from_groups(ana.id, ana.groups[:1]),
    "setPassword": lambda client, ana: client.set_password(ana.id, "a-new-password"),
    "setStatus": lambda client, ana: client.set_active(ana.id, False),
    "cancelSchedule": lambda client, ana: client.cancel_schedules(ana.id),
}


@pytest.fixture
def account(server):
    return server.account


@pytest.fixture
async def client(server):
    async with connect(server) as client:
        yield client


@pytest.fixture
def ana(account):
    """A Learner and Coach, in an ordinary group and a smart one."""
    id_of = account.id_of
    user = account.add_user(
        {
            "fields": {"login": "ana", "email": "ana@example.com", "job_title": "Clerk", "last_name": "Lima"},
            "departmentId": id_of("Sales"),
            "roles": [grant.parameters for grant in pair(account)],
            "groups": [id_of("Safety")],
        }
    )
    user.groups.append(id_of("Everyone in EMEA"))
    return user


def pair(account):
    id_of = account.id_of
    return [RoleGrant(id_of("Learner")), RoleGrant(id_of("Coach"), [id_of("Sales")])]


def bare(user, **more):
    return replace(
        UpdateUser(login=user.login, email="ana@example.com", department_id=user.department), **more
    )


def add_bob(account):
    fields = {"login": "bob", "email": "bob@example.com"}
    return account.add_user({"fields": fields, "departmentId": account.id_of("Sales")})


def groups(account, user):
    return {account.groups[id_]["name"] for id_ in user.groups}


@either_reading
async def test_a_whole_update_comes_out_the_same(account, client, ana, reading):
    vars(account.readings).update(reading)
    id_of, before = account.id_of, await client.get_user(ana.id)
    call = UpdateUser(
        login="lima",
        email="lima@example.com",
        department_id=id_of("Support"),
        fields={"job_title": "", "last_name": "Lima", "first_name": "Aná"},
        roles=pair(account),
        role="custom",
        role_id=id_of("Coach"),
        group_ids=[id_of("Safety"), id_of("Managers")],
    )
    await client.update_user(ana.id, call)
    assert await client.get_user(ana.id) == replace(
        before,
        login="lima",
        email="lima@example.com",
        department_id=id_of("Support"),
        fields={"last_name": "Lima", "first_name": "Aná"},
        group_ids=before.group_ids | {id_of("Managers")},
    )
    assert await client.find_users(logins=["ana"], emails=["ana@example.com"]) == []
    assert [user.id for user in await client.find_users(logins=["lima"])] == [ana.id]


@pytest.mark.parametrize("omitted", ["kept", "reset"])
async def test_what_an_update_leaves_out_is_at_ispring_s_mercy(account, client, ana, omitted):
    account.readings.omitted = omitted
    await client.update_user(ana.id, bare(ana))
    assert (ana.fields.get("job_title"), account.role_titles(ana), groups(account, ana)) == {
        "kept": ("Clerk", ["Learner", "Coach"], {"Safety", "Everyone in EMEA"}),
        "reset": (None, ["Learner"], {"Everyone in EMEA"}),
    }[omitted]


@pytest.mark.parametrize(("sent_groups", "kept"), [("added", {"Safety"}), ("replace", set())])
async def test_sent_groups_add_or_replace(account, client, ana, sent_groups, kept):
    account.readings.sent_groups = sent_groups
    await client.update_user(ana.id, bare(ana, group_ids=[account.id_of("Managers")]))
    assert groups(account, ana) == {"Managers", "Everyone in EMEA", *kept}


@pytest.mark.parametrize(
    ("role_names", "title", "role", "sent"),
    [
        ("singular", "Publisher", "publisher", ("custom", True)),
        (
            "singular",
            "Department Administrator",
            "department_administrator",
            ("department_administrator", False),
        ),
        ("singular", "Supervisor", "supervisor", ("custom", True)),
        ("plural", "Supervisor", "supervisor", ("supervisor", False)),
        ("plural", "Publisher", "course_author", ("course_authors", False)),
    ],
)
async def test_a_role_goes_in_the_dialect_s_own_words(server, account, ana, role_names, title, role, sent):
    account.add_role("Supervisor", "supervisor")
    account.readings.role_names = role_names
    id_, managed = (
        account.id_of(title),
        [ana.department] * (role in ("publisher", "department_administrator")),
    )
    role_id = None if role == "department_administrator" else id_
    call = bare(ana, role=role, role_id=role_id, roles=[pair(account)[0], RoleGrant(id_, managed)])
    async with connect(server, dialect=Dialect(role_names=role_names)) as client:
        await client.update_user(ana.id, call)
        assert ana.roles == {account.id_of("Learner"): [], id_: managed}
        body = json.loads(server.called("updateUser")[0].body)
        assert (body["role"], "roleId" in body) == sent
        if sent[0] != "custom" or managed:
            account.readings.drops = frozenset({"roles"})
            await client.update_user(ana.id, call)
            assert ana.roles == {id_: managed}


@either_reading
async def test_the_other_calls_change_one_thing_each(server, account, client, ana, reading):
    vars(account.readings).update(reading)
    wanted = replace(deepcopy(ana), department=account.id_of("Support"), password="a-new-password", status=3)
    wanted.groups.remove(account.id_of("Safety"))
    await client.move_user(ana.id, wanted.department)
    await client.remove_from_groups(ana.id, [account.id_of("Safety")])
    await client.set_password(ana.id, "a-new-password")
    await client.set_active(ana.id, False)
    for schedules in ({}, {"termination": "2030-01-02"}, {"deactivation": "2030-01-02"}):
        ana.schedules = schedules
        await client.cancel_schedules(ana.id)
        assert ana == wanted
    assert {(call.login, call.acted) for call in server.calls} == {("ana", True)}


async def test_only_active_users_take_a_seat(account, client, ana):
    account.seats = 1
    await client.set_active(ana.id, True)
    await client.set_active(ana.id, False)
    bob = add_bob(account)
    with pytest.raises(NoSeats):
        await client.set_active(ana.id, True)
    account.readings.past_the_seats = "inactive"
    await client.set_active(ana.id, True)
    assert (ana.status, bob.status) == (3, 1)
    bob.status = 5
    await client.set_active(ana.id, True)
    assert ana.status == 1


async def test_a_refused_update_says_why_and_changes_nothing(account, client, ana):
    add_bob(account)
    id_of, before = account.id_of, deepcopy(ana)
    account.managed_by_caller = {id_of("Sales")}
    for error, change in (
        (Duplicate, {"login": "BOB"}),
        (Duplicate, {"email": "bob@example.com"}),
        (NotAllowed, {"department_id": id_of("Support")}),
        (BadInput, {"department_id": "gone"}),
        (BadInput, {"fields": {"unheard_of": "x"}}),
        (BadInput, {"group_ids": [id_of("Everyone in EMEA")]}),
        (BadInput, {"roles": [RoleGrant(id_of("Coach"))]}),
        (BadInput, {"roles": [pair(account)[1], RoleGrant(id_of("Account Administrator"))]}),
    ):
        with pytest.raises(error):
            await client.update_user(ana.id, bare(ana, **{"fields": {"job_title": "Chief"}, **change}))
        assert ana == before


@pytest.mark.parametrize("name", CALLS)
async def test_no_refusal_or_web_page_is_taken_for_success(server, account, client, ana, name):
    before = deepcopy(ana)
    server.mishaps.next(name, status=200, body=b"<!DOCTYPE html><title>Sign in to the Wi-Fi</title>")
    server.mishaps.next(name, drops=True)
    for _ in range(2):
        with pytest.raises(NoAnswer):
            await CALLS[name](client, ana)
    account.managed_by_caller = {account.id_of("Support")}
    with pytest.raises(NotAllowed):
        await CALLS[name](client, ana)
    assert ana == before
    account.managed_by_caller, ana.roles = None, {account.id_of("Account Owner"): []}
    with pytest.raises(NotAllowed):
        await CALLS[name](client, ana)


@pytest.mark.parametrize("status", [400, 404])
async def test_a_user_who_is_gone_is_a_refusal(account, client, ana, status):
    account.readings.unknown_user_status = status
    account.delete_user(ana.id)
    for name in CALLS.keys() - {"cancelSchedule"}:
        with pytest.raises(Rejected, match="Unknown user"):
            await CALLS[name](client, ana)


async def test_only_a_400_or_404_is_taken_for_nothing_to_cancel(server, client, ana):
    server.mishaps.next("cancelSchedule", status=405)
    with pytest.raises(Rejected):
        await client.cancel_schedules(ana.id)


@pytest.mark.parametrize("form", ["json", "xml", "text"])
async def test_a_password_is_never_in_an_error(server, account, client, ana, form):
    account.readings.errors_as, password = form, 'Tr0ub&dor "3"'
    server.mishaps.next("setPassword", error=f"Wrong parameters: {password} is too weak")
    with pytest.raises(BadInput, match=r"^Wrong parameters: \[hidden\] is too weak$"):
        await client.set_password(ana.id, password)


async def test_a_user_is_read_with_its_dates_and_standing(account, client, ana):
    ana.added = date(2024, 2, 3)
    read = await client.get_user(ana.id)
    assert (read.added, read.last_sign_in, read.has_left, read.is_owner) == (ana.added, None, False, False)
    ana.last_login, ana.status, ana.roles = date(2025, 4, 5), 5, {account.id_of("Account Owner"): []}
    (read,) = await client.find_users(logins=["ana"])
    assert (read.last_sign_in, read.active, read.has_left, read.is_owner) == (
        ana.last_login,
        False,
        True,
        True,
    )
