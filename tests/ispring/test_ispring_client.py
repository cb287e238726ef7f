"""`bot.ispring` alone, against the simulated account."""

import asyncio
import traceback

import pytest
from lxml import etree

from bot import ispring
from bot.domain.roles import RoleKind
from bot.ispring import AddUser, ApiKey, Client, Dialect, Password, RoleGrant
from bot.ispring.options import default_api_url
from bot.sandbox.company import simulated
from tests.ispring.steps import add, connect


async def test_the_request_has_the_shape_of_the_documented_sample(server):
    id_of = server.account.id_of
    await add(
        server,
        email="ana@example.com",
        fields={"phone": "+14155550123"},
        password="s3cret!",
        invitation_message="Hello",
        invitation_sms_message="Hi",
        role="custom",
        role_id=id_of("Coach"),
        group_ids=[id_of("Safety")],
        manageable_department_ids=[id_of("Sales")],
    )
    request = etree.fromstring(server.calls[0].body.encode())[0][0]
    assert request.tag == "{http://ispringlearn.com/go/services/api/soap}AddUserRequest"
    assert " ".join(etree.QName(each).localname for each in request) == (
        "credentials password sendLoginEmail invitationMessage sendLoginSMS invitationSMSMessage "
        "departmentId role roleId fields groups manageableDepartmentIds"
    )


async def test_roles_beat_role_and_neither_means_learner(server):
    titles, id_of = server.account.role_titles, server.account.id_of
    assert titles(await add(server, login="a")) == ["Learner"]
    assert titles(await add(server, login="b", role="administrator")) == ["Account Administrator"]
    grants = [RoleGrant(id_of("Learner")), RoleGrant(id_of("Coach"), [id_of("Sales")])]
    assert titles(await add(server, login="c", role="administrator", roles=grants)) == ["Learner", "Coach"]


@pytest.mark.parametrize(
    "given",
    [
        {"role": "custom", "manageable_department_ids": ["x"]},
        {"role": "department_administrator"},
        {"roles": [RoleGrant("a"), RoleGrant("b"), RoleGrant("c")]},
        {"login": "a\x00b"},
    ],
)
async def test_an_impossible_call_is_not_sent(server, given):
    with pytest.raises(ispring.BadInput):
        await add(server, **given)
    assert server.calls == []


@pytest.mark.parametrize(
    "reading",
    [{"namespace": "https"}, {"soap_action": "addUser"}, {"roles_item": "role"}, {"role_names": "plural"}],
)
async def test_each_inferred_point_is_a_setting(server, reading):
    vars(server.account.readings).update(reading)
    id_of = server.account.id_of
    given = {"role": "administrator"}
    if "roles_item" in reading:
        given = {"roles": [RoleGrant(id_of("Account Administrator"))]}
        assert server.account.role_titles(await add(server, login="dropped", **given)) == ["Learner"]
    else:
        with pytest.raises(ispring.Rejected):
            await add(server, **given)
    user = await add(server, options={"dialect": Dialect(**reading)}, **given)
    assert server.account.role_titles(user) == ["Account Administrator"]


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("User with the same email is already registered.", ispring.Duplicate),
        ("user with the same  login is already registered", ispring.Duplicate),
        ("Duplicated email", ispring.Duplicate),
        ("Invalid value 7. Field Badge must be unique.", ispring.Duplicate),
        ("Number of user accounts is exceeded", ispring.NoSeats),
        ("Permission denied", ispring.NotAllowed),
        ("PermissionDenied", ispring.NotAllowed),
        ("Wrong parameters", ispring.BadInput),
        ("Phone is not valid", ispring.BadInput),
        ("Authorization failed", ispring.AuthorizationFailed),
        ("Account subscription expired", ispring.SubscriptionExpired),
        ("Something new", ispring.UnknownFault),
    ],
)
async def test_a_fault_has_one_meaning_under_any_status_and_protocol(server, text, meaning):
    for status, protocol in ((500, "soap"), (200, "soap"), (400, "rest")):
        server.account.readings.fault_status = status
        server.mishaps.next("addUser", error=text)
        with pytest.raises(meaning) as caught:
            await add(server, options={"dialect": Dialect(create_with=protocol)})
    assert meaning is not ispring.UnknownFault or str(caught.value) == text


ENTITIES = b"""<!DOCTYPE x [<!ENTITY a "forged"><!ENTITY b SYSTEM "%s">]>
<Envelope><Body><AddUserResult><userId>&a;&b;</userId></AddUserResult></Body></Envelope>"""


async def test_a_reply_that_is_not_ispring_s_is_no_answer(server, tmp_path):
    (secret := tmp_path / "secret").write_text("planted")
    for mishap in (
        {"drops": True},
        {"status": 502},
        {"status": 200},
        {"status": 200, "body": b""},
        {"status": 200, "body": b"<Envelope><Body><AddUserResult/></Body></Envelope>"},
        {"status": 200, "body": ENTITIES % secret.as_uri().encode()},
        {"status": 200, "body": b"<a>" * 100_000},
        {"status": 200, "body": b" " * 21_000_000},
    ):
        server.mishaps.next("addUser", **mishap)
        with pytest.raises(ispring.NoAnswer) as caught:
            await add(server)
        assert "planted" not in str(caught.value)
    server.mishaps.next("addUser", gate=asyncio.Event())
    with pytest.raises(ispring.NoAnswer, match="no answer within"):
        await add(server, options={"timeout": 0.5})


async def test_what_never_reached_ispring_is_not_sent(server):
    server.mishaps.next("addUser", status=429, headers={"Retry-After": "7"})
    with pytest.raises(ispring.NotSent) as caught:
        await add(server)
    assert caught.value.retry_after == 7
    server.mishaps.next("token", status=502)
    with pytest.raises(ispring.NotSent):
        await add(server, options={"key": True})
    await server.stop()
    with pytest.raises(ispring.NotSent, match="could not connect"):
        await add(server)


async def test_no_redirect_is_followed(server):
    async with simulated() as elsewhere:
        for call, key, path in (("addUser", False, "/api/v2/soap/2.0"), ("token", True, "/api/v3/token")):
            server.mishaps.next(call, status=307, headers={"Location": elsewhere.ispring.url + path})
            with pytest.raises(ispring.NoEndpoint):
                await add(server, options={"key": key})
        assert elsewhere.ispring.calls == []


async def test_a_token_is_shared_and_renewed(server):
    async with connect(server, key=True) as client:
        await asyncio.gather(*(client.find_users(logins=["ana"]) for _ in range(5)), client.check_soap())
        assert len(server.called("token")) == 1
        server.tokens.clear()
        await client.add_user(AddUser(login="ana", department_id=server.account.id_of("Sales")))
        assert len(server.called("token")) == 2
    assert len(server.account.users) == 1


async def test_wrong_credentials_are_tried_once(server):
    for credentials in (Password(server.email, "wrong"), ApiKey(server.client_id, "wrong")):
        server.calls.clear()
        async with Client(server.url, credentials) as client:
            with pytest.raises(ispring.AuthorizationFailed):
                await client.directory()
        assert len(server.calls) == 1


async def test_errors_and_reprs_hold_no_secret(server):
    password = "the new user's s3cret"
    server.mishaps.next("addUser", error=f"Bad call with {server.password} and {password}")
    with pytest.raises(ispring.UnknownFault) as caught:
        await add(server, password=password)
    shown = "".join(traceback.format_exception(caught.value))
    shown += repr(
        (
            Password("a", password),
            ApiKey("a", password),
            AddUser(login="a", department_id="b", password=password),
        )
    )
    assert "Bad call with [hidden] and [hidden]" in shown
    assert password not in shown


@pytest.mark.parametrize("other_shapes", [False, True])
async def test_the_directory_is_read_whole_in_either_shape(server, other_shapes):
    readings = server.account.readings
    readings.page_size, readings.as_clients_see_it = 2, other_shapes
    readings.role_names = "plural" if other_shapes else "singular"
    server.account.fields["job_title"].required = True
    async with connect(server) as client:
        directory = await client.directory()
    assert len(directory.departments) == len(server.account.departments)
    assert [group.name for group in directory.groups] == ["Onboarding", "Safety", "Managers"]
    assert {role.kind for role in directory.roles} == set(RoleKind)
    assert [field.name for field in directory.fields.values() if field.required] == ["login", "job_title"]
    assert [choice.name for choice in directory.fields["USER_DEFINED_FIELD1"].choices] == ["Berlin", "Austin"]


@pytest.mark.parametrize("other_shapes", [False, True])
@pytest.mark.parametrize("filters", ["any case", "exact", "ignored"])
async def test_a_look_up_finds_the_right_users_whatever_the_filter_does(server, filters, other_shapes):
    vars(server.account.readings).update(filters=filters, as_clients_see_it=other_shapes, page_size=1)
    ana, ben = await add(server), await add(server, login="ben", email="ben+x@example.com")
    await add(server, login="other")
    ben.status = 5
    async with connect(server) as client:
        found = await client.find_users(logins=["ANA", "nobody"], emails=["Ben+x@example.com"])
        assert {each.id: each.active for each in found} == {ana.id: True, ben.id: False}
        assert (await client.get_user(ana.id)).role_ids == {server.account.id_of("Learner")}


@pytest.mark.parametrize(
    ("account", "api"),
    [
        ("https://acme.ispringlearn.com", "https://api-learn.ispringlearn.com"),
        ("https://acme.ispringlearn.eu", "https://api-learn.ispringlearn.eu"),
        ("https://acme.ispring.com", "https://api-learn.ispring.com"),
        ("https://learn.notispring.com", "https://learn.notispring.com/api/v2"),
    ],
)
def test_the_rest_address_follows_from_the_account_s(account, api):
    assert default_api_url(account) == api


def test_credentials_never_travel_over_plain_http():
    with pytest.raises(ValueError, match="https"):
        Client("http://acme.example.com", Password("a", "b"))
