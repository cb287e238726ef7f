"""`doctor` reads a real user's record, and blames the setting that is at fault."""

import json

import pytest

from bot.commands.doctor import examine
from bot.sandbox.process import isolated
from bot.sandbox.serving import Mishap


@pytest.fixture
def doctor(world, monkeypatch, capsys):
    async def run(**config):
        """Returns the lines that start with FAIL, and the whole output."""
        monkeypatch.chdir(world.folder)
        monkeypatch.setattr("os.environ", isolated(world.configure(**config)))
        await examine()
        output = capsys.readouterr().out
        assert not {"addUser", "deleteUser"} & {call.name for call in world.ispring.calls}
        assert "zelda" not in output.lower()
        return [line for line in output.splitlines() if line.startswith("FAIL")], output

    world.add_account("zelda@example.com", first_name="Zelda")
    return run


def page(*users):
    return Mishap(status=200, body=json.dumps({"userProfiles": users}).encode())


def by_password(world):
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}


def listed(world):
    return {"departments": [{"id": world.account.id_of("Sales"), "name": "Sales"}]}


async def test_it_reads_one_record_and_says_when_there_is_none(world, doctor):
    failures, output = await doctor()
    assert (failures, "ok    A user's record" in output, "ispring-bot trial" in output) == ([], True, True)
    world.account.users.clear()
    failures, output = await doctor()
    assert (failures, "warn  iSpring lists no user" in output) == ([], True)


async def test_a_record_that_the_bot_cannot_use(world, doctor):
    mishaps = world.ispring.mishaps
    mishaps.always["users"] = page({"userId": "1", "status": 1, "fields": {"login": "zelda"}})
    (failure,), output = await doctor(directory=listed(world))
    assert "lacks 'departmentId'" in failure
    assert "Every department, role and group that bot.toml names exists" in output
    mishaps.always = {"user": Mishap(status=200, body=b'{"status": "zelda"}')}
    (failure,), _ = await doctor()
    assert "shape" in failure
    mishaps.always.clear()
    mishaps.next("users")
    mishaps.always["users"] = page()
    (failure,), _ = await doctor()
    assert "does not find a user" in failure


async def test_refused_lists_are_named_with_the_right_that_they_need(world, doctor):
    for call, noun in (("roles", "roles"), ("users", "users")):
        world.ispring.mishaps.always = {call: Mishap(status=403)}
        (failure,), _ = await doctor()
        assert (f"list of {noun}" in failure, "Account Administrator" in failure) == (True, True)


@pytest.mark.parametrize("rest", [True, False])
async def test_no_token_path_is_one_failure_that_blames_neither_soap_nor_the_key(world, doctor, rest):
    world.account.readings.has_tokens = False
    (failure,), _ = await doctor(ispring={"rest": rest}, directory=listed(world))
    assert all(words in failure for words in ("/api/v3/token", "ISPRING_API_URL", "ISPRING_PASSWORD"))
    assert not any(words in failure for words in ("create_with", "rest = false", "ISPRING_SOAP_URL"))
    by_password(world)
    assert (await doctor())[0] == []


async def test_it_finds_where_tokens_are_given(world, doctor):
    world.env["ISPRING_API_URL"] = f"{world.ispring.url}/elsewhere"
    (failure,), _ = await doctor()
    assert f"set ISPRING_API_URL={world.ispring.url}/api/v2" in failure


@pytest.mark.parametrize("how", ["fault", "status", "password"])
async def test_a_401_from_soap_alone_does_not_blame_the_credentials(world, doctor, how):
    world.account.readings.soap_takes_tokens = False
    if how != "fault":
        world.ispring.mishaps.always["getDepartments"] = Mishap(status=401)
    if how == "password":
        by_password(world)
    (failure,), _ = await doctor()
    assert 'set create_with = "rest"' in failure
    assert "credentials are right" in failure
    assert ("ISPRING_PASSWORD" in failure) == (how != "password")
    assert (await doctor(ispring={"create_with": "rest"}))[0] == []


async def test_with_no_rest_a_refused_password_is_blamed_and_tried_once(world, doctor):
    by_password(world)
    world.env["ISPRING_PASSWORD"] = "wrong"
    (failure,), _ = await doctor(ispring={"rest": False}, directory=listed(world))
    assert "Check ISPRING_EMAIL and ISPRING_PASSWORD" in failure
    assert len(world.ispring.calls) == 1


async def test_rest_is_not_advised_where_it_does_not_work(world, doctor):
    world.account.readings.soap_takes_tokens = False
    (failure,), _ = await doctor(ispring={"rest": False}, directory=listed(world))
    assert ("ISPRING_PASSWORD" in failure, "create_with" in failure) == (True, False)


async def test_it_notices_the_eu_pages_roles(world, doctor):
    world.account.readings.role_names = "plural"
    assert 'role_names = "plural"' in (await doctor())[1]
    assert 'role_names = "plural"' not in (await doctor(ispring={"role_names": "plural"}))[1]
