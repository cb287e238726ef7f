"""The simulators are as strict about courses, dates and departures as about the rest."""

import asyncio

import aiohttp
import pytest

from bot.sandbox.company import COLLEAGUE, LEAD, OUTSIDER, simulated
from bot.sandbox.slack import blockkit
from bot.sandbox.slack.workspace import BOT_USER
from tests.sandbox.test_sandbox import add_to_safety, field, modal, option, post


@pytest.fixture
async def company():
    async with simulated() as company:
        yield company


async def get(server, path):
    headers = {"X-Auth-Account-Url": server.url, "X-Auth-Email": server.email}
    headers |= {"X-Auth-Password": server.password, "Accept": "application/json"}
    async with (
        aiohttp.ClientSession(headers=headers) as session,
        session.get(f"{server.url}/api/v2{path}") as reply,
    ):
        return await reply.json()


async def slack_call(slack, method, token=None, **form):
    headers = {"Authorization": f"Bearer {token or slack.bot_token}"}
    async with (
        aiohttp.ClientSession(headers=headers) as session,
        session.post(f"{slack.url}/api/{method}", data=form) as reply,
    ):
        return await reply.json()


async def test_enrolling_refuses_what_the_specification_forbids(company):
    server, account = company.ispring, company.ispring.account
    ana = add_to_safety(account, "ana")
    who = {"courseIds": [account.id_of("Pricing")], "learnerIds": [ana.id]}
    for change in (
        {},
        {"dueDateType": "never"},
        {"dueDateType": "due_date"},
        {"dueDateType": "due_date", "dueDate": "04.03.2099"},
        {"dueDateType": "due_period"},
        {"dueDateType": "due_period", "duePeriod": "48"},
        {"dueDateType": "default", "learnerIds": []},
        {"dueDateType": "default", "userIds": [ana.id]},
    ):
        assert (await post(server, "/enrollment", who | change), account.enrolments) == (400, []), change
    period = {"dueDateType": "due_period", "duePeriod": 48, "accessDate": "2099-03-02"}
    assert await post(server, "/enrollment", who | period) == 201
    (made,) = account.enrolments
    assert await post(server, "/enrollment/delete", {"enrollmentIds": [made.id, "unknown"]}) == 400
    assert (str(made.due), account.courses_of(ana)) == ("2099-03-04", ["Pricing"])
    assert await post(server, "/enrollment/delete", {"enrollmentIds": [made.id]}) == 204


async def test_enrolling_again_erases_progress_and_results_leave_out_the_inactive(company):
    server, account = company.ispring, company.ispring.account
    made = account.enrol(ana := add_to_safety(account, "ana"), account.id_of("Pricing"))
    made.progress, made.status = 100, "passed"
    path = f"/enrollment/{made.id}/reenroll"
    assert (await post(server, path, {"dueDateType": "default"}), made.progress) == (400, 100)
    assert await post(server, path, {"dueDateType": "default", "accessDate": "2099-03-02"}) == 200
    assert (made.progress, made.status) == (0, "not_started")
    ana.status = 3
    assert await get(server, "/learners/results") == {"results": []}
    assert len((await get(server, "/learners/results?userStatuses=3"))["results"]) == 1


@pytest.mark.parametrize("day", ["", "04.03.2027", "2027-02-30", "20270304", None])
def test_a_date_picker_starts_on_a_real_day(day):
    assert list(blockkit.MODAL(modal(field(type="datepicker", initial_date=day)), "view"))


@pytest.mark.parametrize(
    ("element", "key", "given", "sent", "empty"),
    [
        (
            {"type": "datepicker", "initial_date": "2027-01-01"},
            "selected_date",
            "2027-03-04",
            "2027-03-04",
            None,
        ),
        (
            {"type": "checkboxes", "options": [option("1", "One")]},
            "selected_options",
            ["One"],
            [option("1", "One")],
            [],
        ),
    ],
)
async def test_a_person_fills_and_clears_dates_and_checkboxes(company, element, key, given, sent, empty):
    lead = company.person(LEAD)
    view = company.slack.workspace.open_modal(lead.modals, modal(field(**element)))
    for value, state in ((given, sent), ("", empty)):
        await lead.fill(a=value)
        assert view.payload()["state"]["values"] == {"a": {"a": {"type": element["type"], key: state}}}


async def test_members_are_listed_in_pages_with_bots_and_the_deactivated(company):
    slack, members, cursor = company.slack, {}, ""
    await slack.change_user(COLLEAGUE, send=False, deleted=True)
    for goes_on in (True, True, False):
        page = await slack_call(slack, "users.list", limit=2, cursor=cursor)
        members |= {each["id"]: each for each in page["members"]}
        cursor = page["response_metadata"]["next_cursor"]
        assert bool(cursor) == goes_on
    assert members.keys() == slack.workspace.users.keys() - {OUTSIDER}
    assert (members[COLLEAGUE]["deleted"], members[LEAD]["deleted"], members[BOT_USER]["is_bot"]) == (
        True,
        False,
        True,
    )
    assert (await slack_call(slack, "users.list", cursor="nonsense"))["error"] == "invalid_cursor"
    slack.api.scopes.remove("users:read.email")
    assert "@" not in str(await slack_call(slack, "users.list"))
    slack.api.scopes.remove("users:read")
    assert (await slack_call(slack, "users.list"))["error"] == "missing_scope"


async def test_a_change_to_a_member_reaches_the_app_as_an_event(company):
    slack = company.slack
    url = (await slack_call(slack, "apps.connections.open", slack.app_token))["url"]
    async with aiohttp.ClientSession() as session, session.ws_connect(url) as socket:
        await socket.receive_json()
        quiet = await slack.change_user(COLLEAGUE, send=False, profile={"title": "Director"})
        sending = asyncio.create_task(slack.change_user(COLLEAGUE, deleted=True))
        envelope = await socket.receive_json()
        await socket.send_json({"envelope_id": envelope["envelope_id"]})
        assert envelope["payload"] == await sending
    user = envelope["payload"]["event"]["user"]
    assert (user["deleted"], user["profile"]["title"], user["profile"]["email"]) == (
        True,
        "Director",
        "kate@example.com",
    )
    assert (envelope["type"], envelope["payload"]["event_id"] != quiet["event_id"]) == ("events_api", True)
