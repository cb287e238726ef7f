"""The simulators are strict: without that, the other tests would prove little."""

import time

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
