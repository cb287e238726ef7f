"""The simulators are strict: without that, the other tests would prove little."""

import time
from copy import deepcopy

import aiohttp
import pytest

from bot.sandbox.company import CHANNEL, LEAD, simulated
from bot.sandbox.ispring.account import Fault
from bot.sandbox.slack import blockkit
from bot.sandbox.slack.workspace import Ticket

QUIET = {"channel": CHANNEL, "unfurl_links": False, "unfurl_media": False}


def plain(text="x"):
    return {"type": "plain_text", "text": text}


def option(value="x", text="x"):
    return {"text": plain(text), "value": value}


def field(**element):
    return {"type": "input", "block_id": "a", "label": plain(), "element": {"action_id": "a", **element}}


def modal(*blocks, **keys):
    return {
        "type": "modal",
        "title": plain(),
        "submit": plain(),
        "blocks": list(blocks or [{"type": "divider"}]),
        **keys,
    }


@pytest.fixture
async def company():
    async with simulated() as company:
        yield company


async def call(company, method, **arguments):
    headers = {"Authorization": f"Bearer {company.slack.bot_token}"}
    async with (
        aiohttp.ClientSession(headers=headers) as session,
        session.post(f"{company.slack.url}/api/{method}", json=arguments) as reply,
    ):
        return (await reply.json()).get("error")


@pytest.mark.parametrize(
    ("limit", "make"),
    [
        (24, lambda n: modal(title=plain("x" * n))),
        (3000, lambda n: modal(private_metadata="x" * n)),
        (100, lambda n: modal(*[{"type": "divider"}] * n)),
        (1, lambda n: modal(*[{"type": "divider", "block_id": "same"}] * n)),
        (3000, lambda n: modal({"type": "section", "text": plain("x" * n)})),
        (10, lambda n: modal({"type": "section", "fields": [plain()] * n})),
        (150, lambda n: modal({"type": "header", "text": plain("x" * n)})),
        (25, lambda n: modal({"type": "actions", "elements": [{"type": "button", "text": plain()}] * n})),
        (100, lambda n: modal(field(type="static_select", options=[option(str(each)) for each in range(n)]))),
        (75, lambda n: modal(field(type="static_select", options=[option(text="x" * n)]))),
        (10, lambda n: modal(field(type="checkboxes", options=[option(str(each)) for each in range(n)]))),
        (
            1,
            lambda n: modal(
                field(type="static_select", options=[option()], initial_option=option(text="x" * n))
            ),
        ),
        (81, lambda n: modal(*[{"type": "section", "text": plain("x" * 3000)}] * n)),
    ],
)
def test_each_limit_of_block_kit_is_exact(limit, make):
    assert list(blockkit.MODAL(make(limit), "view")) == []
    assert list(blockkit.MODAL(make(limit + 1), "view"))


async def test_a_trigger_works_once_and_for_three_seconds(company):
    fresh, stale = (
        company.slack.workspace.issue(Ticket(time.monotonic() - age, LEAD, [])) for age in (0, 3.1)
    )
    errors = [
        await call(company, "views.open", trigger_id=each, view=modal()) for each in (fresh, fresh, stale)
    ]
    assert errors == [None, "invalid_trigger_id", "expired_trigger_id"]


async def test_an_update_keeps_what_was_typed_and_minds_the_hash(company):
    view = company.slack.workspace.open_modal([], modal(field(type="plain_text_input")))
    view.enter("a", "typed")
    update = {"view_id": view.id, "view": modal(field(type="plain_text_input", initial_value="new"))}
    assert await call(company, "views.update", hash="stale", **update) == "hash_conflict"
    assert await call(company, "views.update", **update) is None
    assert view.shown("a") == "typed"


async def test_posts_are_limited_and_careless_ones_recorded(company):
    await call(company, "chat.postMessage", text="Hello @here", **QUIET)
    await call(company, "chat.postMessage", text="Unfurls", channel=CHANNEL)
    assert len(company.slack.workspace.violations) == 2
    assert "ratelimited" in [await call(company, "chat.postMessage", text="x", **QUIET) for _ in range(30)]


@pytest.mark.parametrize(
    "change",
    [
        {"fields": {}},
        {"departmentId": "unknown"},
        {"sendLoginEmail": True},
        {"sendLoginSMS": True, "invitationSMSMessage": "Hi"},
        {"role": "custom"},
        {"role": "department_administrator"},
        {"role": "publisher"},
        {"password": "short"},
    ],
)
async def test_add_user_refuses_what_its_page_forbids(company, change):
    account = company.ispring.account
    sound = {"fields": {"login": "ana", "email": "ana@example.com"}, "departmentId": account.id_of("Sales")}
    with pytest.raises(Fault, match="Wrong parameters"):
        account.add_user(sound | change)
    assert account.add_user(sound)


async def test_a_department_administrator_adds_only_within_their_branch(company):
    account = company.ispring.account
    account.managed_by_caller = {account.id_of("Sales")}
    assert account.add_user({"fields": {"login": "ana"}, "departmentId": account.id_of("Americas")})
    with pytest.raises(Fault, match="Permission Denied"):
        account.add_user({"fields": {"login": "ben"}, "departmentId": account.id_of("Support")})


async def post(server, path, body):
    headers = {"X-Auth-Account-Url": server.url, "X-Auth-Email": server.email}
    headers |= {"X-Auth-Password": server.password, "Accept": "application/json"}
    async with (
        aiohttp.ClientSession(headers=headers) as session,
        session.post(f"{server.url}/api/v2{path}", json=body) as reply,
    ):
        return reply.status


def add_to_safety(account, login):
    given = {"departmentId": account.id_of("Sales"), "groups": [account.id_of("Safety")]}
    return account.add_user({"fields": {"login": login}, **given})


async def test_changes_refuse_what_the_specification_forbids(company):
    server, id_of = company.ispring, company.ispring.account.id_of
    ana = add_to_safety(server.account, "ana")
    before, user = deepcopy(ana), f"/user/{ana.id}"
    for path, body in (
        (user, []),
        (user, {"groups": [id_of("Managers")]}),
        (user, {"groupIds": id_of("Managers")}),
        (user, {"groupIds": ["unknown"]}),
        (user, {"fields": {"login": "ana"}}),
        (user, {"fields": {"email": "ana@example.com"}}),
        (user, {"fields": {"login": "", "email": ""}}),
        (user, {"fields": {"login": "ana", "email": "", "job_title": 1}}),
        (user, {"role": "department_administrator"}),
        (user, {"roles": [{"roleId": id_of("Learner"), "departments": []}]}),
        (user, {"roles": [{"roleId": id_of("Account Owner")}]}),
        (f"{user}/status", {"status": 2}),
        (f"{user}/status", {"status": "3"}),
        (f"{user}/status", {"status": True}),
        (f"{user}/password", {"password": "short"}),
        (f"{user}/groups/remove", {}),
        (f"{user}/groups/remove", {"groupIds": [id_of("Safety"), id_of("Everyone in EMEA")]}),
        (f"{user}/scheduled_deactivation", {"date": "02.01.2030"}),
        (f"/department/{id_of('Support')}/user/move", {"userIds": [ana.id, "unknown"]}),
    ):
        assert (await post(server, path, body), ana) == (400, before), body
    assert await post(server, "/department/unknown/user/move", {"userIds": [ana.id]}) == 404


async def test_a_schedule_is_kept_and_setting_a_group_s_members_displaces_the_others(company):
    server, safety = company.ispring, company.ispring.account.id_of("Safety")
    ana, bob = (add_to_safety(server.account, login) for login in ("ana", "bob"))
    assert await post(server, f"/user/{ana.id}/scheduled_termination", {"date": "2030-01-02"}) == 200
    server.account.readings.write_status = 204
    assert await post(server, f"/group/{safety}/members", {"userIds": [bob.id]}) == 204
    assert (ana.schedules, ana.groups, bob.groups) == ({"termination": "2030-01-02"}, [], [safety])
