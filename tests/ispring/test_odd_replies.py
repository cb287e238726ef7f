"""Replies that the documents allow, or do not rule out."""

import gzip
import itertools
import json
import zlib

import pytest

from bot import ispring
from bot.ispring import Dialect
from bot.sandbox.serving import Mishap
from tests.ispring.steps import add, connect

REST = {"dialect": Dialect(create_with="rest")}


def reply(server, call, content):
    server.mishaps.next(call, status=200, body=json.dumps(content).encode())


@pytest.mark.parametrize(
    "reading",
    [
        {"tells_expiry": False},
        {"null_lists": True},
        {"null_lists": True, "as_clients_see_it": True},
        {"compresses": True},
        {"wraps_one_user": True},
    ],
    ids=str,
)
async def test_every_call_works(server, reading):
    vars(server.account.readings).update(reading)
    server.account.groups.clear()
    async with connect(server, key=True) as client:
        assert not (await client.directory()).groups
        assert await client.find_users(logins=["ana"]) == []
        ana = await add(server)
        assert await client.find_users(logins=["ana"]) == [await client.get_user(ana.id)]
    with pytest.raises(ispring.Duplicate):
        await add(server)
    assert len(server.called("token")) == 1


async def test_a_token_is_kept_whatever_is_said_of_its_life(server):
    server.tokens["t0ken"] = float("inf")
    for life in ("1800", "soon", "", 0, -1, [], True, float("nan"), 10**400):
        server.calls.clear()
        reply(server, "token", {"response": {"access_token": "t0ken", "expires_in": life}})
        async with connect(server, key=True) as client:
            await client.check_soap()
            await client.check_soap()
        assert len(server.called("token")) == 1, life


async def test_what_cannot_be_a_token_is_not_sent(server):
    for token in (None, "", {"a": 1}, "two\nlines", "\ud800"):
        reply(server, "token", {"access_token": token})
        with pytest.raises(ispring.NotSent, match="no access token"):
            await add(server, options={"key": True})
    assert not server.called("addUser")


async def test_compressed_replies_are_read_up_to_the_limit(server):
    page = b'{"userProfiles": []}'
    async with connect(server) as client:
        for body, name in ((zlib.compress(page), "deflate"), (zlib.compress(page, wbits=-15), "Deflate")):
            server.mishaps.next("users", status=200, body=body, headers={"Content-Encoding": name})
            assert await client.find_users(logins=["ana"]) == []
        for body, words in (
            (gzip.compress(page + b" " * 21_000_000, 1), "too large"),
            (gzip.compress(page)[:-8], "cannot be unpacked"),
        ):
            server.mishaps.next("users", status=200, body=body, headers={"Content-Encoding": "gzip"})
            with pytest.raises(ispring.NoAnswer, match=words):
                await client.find_users(logins=["ana"])


async def test_an_unclear_look_up_is_never_taken_for_nobody(server):
    user = {"userId": "1", "departmentId": "2", "status": 1, "fields": {"login": "ana"}}
    async with connect(server) as client:
        for content in (
            None,
            {},
            "",
            {"response": None},
            {"message": None},
            {"nextPageToken": None},
            {"errors": []},
            {"userProfiles": None, "error": "the search timed out"},
            {"userProfiles": [None]},
            {"userProfiles": [{**user, "userId": None}]},
            {"userProfiles": [{**user, "status": float("inf")}]},
            {"userProfiles": [], "nextPageToken": ["a"]},
        ):
            reply(server, "users", content)
            with pytest.raises(ispring.NoAnswer, match="shape"):
                await client.find_users(logins=["ana"])
        reply(server, "users", {"userProfiles": [{**user, "groups": {"id": None}}], "links": []})
        assert [each.id for each in await client.find_users(logins=["ana"])] == ["1"]


async def test_numbers_serve_as_ids_and_names(server):
    top, below = {"departmentId": 1, "name": 2024}, {"departmentId": 2, "name": "A", "parentDepartmentId": 1}
    reply(server, "departments", [top, below])
    reply(server, "fields", None)
    async with connect(server) as client:
        assert (await client.directory()).departments.find("A").name == "2024 / A"


async def test_pages_that_bring_nothing_new_are_given_up(server):
    server.account.readings.endless_pages = True
    async with connect(server) as client:
        with pytest.raises(ispring.NoAnswer, match="never end"):
            await client.find_users(logins=["ana"])
    assert len(server.calls) <= 101


async def test_pages_that_always_bring_more_are_given_up(server, monkeypatch):
    monkeypatch.setattr("bot.ispring.listing.MOST_PAGES", 120)
    numbers = itertools.count(1)

    def page(_):
        user = {"userId": (number := next(numbers)), "departmentId": 1, "status": 1, "fields": {"login": "a"}}
        return Mishap(status=200, body=json.dumps({"userProfiles": [user], "nextPageToken": number}).encode())

    server.mishaps.by_chance = page
    async with connect(server) as client:
        with pytest.raises(ispring.NoAnswer, match="never end"):
            await client.find_users(logins=["ana"])
    assert len(server.calls) == 120


async def test_a_page_that_names_itself_as_the_next_is_given_up_at_once(server):
    body = json.dumps({"userProfiles": [], "nextPageToken": "again"}).encode()
    server.mishaps.always["users"] = Mishap(status=200, body=body)
    async with connect(server) as client:
        with pytest.raises(ispring.NoAnswer, match="never end"):
            await client.find_users(logins=["ana"])
    assert len(server.called("users")) == 2


async def test_pages_that_overlap_bring_nothing_twice(server):
    for ids, more in (("12", {"nextPageToken": "next"}), ("23", {})):
        page = {"departments": [{"departmentId": each, "name": each} for each in ids], **more}
        server.mishaps.next("departments", status=200, body=json.dumps(page).encode())
    async with connect(server) as client:
        assert [each.id for each in (await client.directory()).all_departments] == ["1", "2", "3"]


async def test_an_empty_page_is_not_the_end(server):
    ana = await add(server)
    reply(server, "users", {"userProfiles": None, "nextPageToken": "0"})
    async with connect(server) as client:
        assert [each.id for each in await client.find_users(logins=["ana"])] == [ana.id]


@pytest.mark.parametrize("reading", ["optional", "present"])
async def test_rest_creates_a_user_with_no_e_mail(server, reading):
    server.account.readings.rest_email = reading
    assert [(await add(server, options=REST, login=login)).login for login in "ab"] == ["a", "b"]


async def test_where_rest_insists_on_an_e_mail_the_error_says_so(server):
    server.account.readings.rest_email = "filled"
    with pytest.raises(ispring.BadInput, match=r"Wrong parameters.*no e-mail address"):
        await add(server, options=REST)
    with pytest.raises(ispring.BadInput, match=r"^Wrong parameters$"):
        await add(server, options=REST, email="ana@example.com", password="weak")


@pytest.mark.parametrize(
    "reading",
    [{}, {"soap_action": "addUser"}, {"create_with": "rest"}, {"unknown_user_status": 404}],
    ids=str,
)
async def test_a_user_is_deleted_and_a_second_time_is_no_error(server, reading):
    ana, ben = await add(server), await add(server, login="ben")
    vars(server.account.readings).update(reading)
    dialect = REST["dialect"] if "unknown_user_status" in reading else Dialect(**reading)
    async with connect(server, dialect=dialect) as client:
        for _ in range(2):
            await client.delete_user(ana.id)
        for how in ({"status": 404}, {"status": 200}, {"error": "Permission Denied"}):
            server.mishaps.next("deleteUser", **how)
            with pytest.raises(ispring.ISpringError):
                await client.delete_user(ben.id)
    assert list(server.account.users) == [ben.id]
