"""A long directory, when iSpring answers only some of the questions about a grant."""

import asyncio

import pytest

from bot.ispring import Client
from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.changes import steps
from tests.operations.test_long_directory import asked, move, patience  # noqa: F401 (a fixture)
from tests.world import PUBLISHER, shows, told

IN_SALES = [{"who": [ADMIN], "departments": ["Sales"], "may": steps.EVERYTHING}, {"who": [SECOND_ADMIN]}]


def with_many_groups(world):
    world.account.groups |= {
        f"g{number}": next(iter(world.account.groups.values()))
        | {"groupId": f"g{number}", "name": f"G{number}"}
        for number in range(1001)
    }


@pytest.mark.parametrize("is_slow", [False, True])
async def test_a_change_that_was_seen_counts_though_another_answer_is_missing(world, monkeypatch, is_slow):
    async def late(*_):
        raise TimeoutError

    _, question = await asked(world, approvers=IN_SALES)
    move(world, "Americas", "Support")
    world.ispring.mishaps.always["group"] = Mishap(status=503)
    if is_slow:
        monkeypatch.setattr(Client, "get_group", late)
    world.ispring.mishaps.always["departments"] = Mishap(status=503)
    await world.admin.click(question, "Approve")
    await told(world.admin, "Nothing was decided")
    assert world.sent == []


async def test_the_lists_are_read_if_single_departments_cannot_be(world):
    _, question = await asked(world, approvers=IN_SALES)
    move(world, "Americas", "Support")
    world.ispring.mishaps.always["department"] = Mishap(status=503)
    await world.admin.click(question, "Approve")
    await told(world.admin, "outside the departments")
    assert world.sent == []


async def test_an_account_s_old_department_is_checked_too(world):
    with_many_groups(world)
    steps.account(world, role="Publisher", department="Americas")
    await world.start(requesters=[{"who": [LEAD], "may": steps.EVERYTHING}], approvers=IN_SALES)
    card = await steps.asked(world, "change ana@example.com", department="Sales / EMEA")
    question = await world.question(card)
    move(world, "Americas", "Support")
    await world.admin.click(question, "Approve")
    await told(world.admin, "not yours to decide")
    assert steps.writes(world) == []


async def test_retry_sees_that_the_department_has_left_the_requester_s(world):
    with_many_groups(world)
    await world.start()
    world.ispring.mishaps.next("addUser", error="Number of user accounts is exceeded")
    card = await shows(await world.ask(department="Americas"), "Failed")
    move(world, "Americas", "Support")
    await world.lead.click(card, "Retry")
    await told(world.lead, "outside the departments")
    assert len(world.sent) == 1


async def test_a_password_that_ispring_refuses_is_tried_once(world):
    world.env |= {"ISPRING_CLIENT_ID": None, "ISPRING_CLIENT_SECRET": None}
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    _, question = await asked(world)
    world.ispring.mishaps.always |= dict.fromkeys(("roles", "department", "group"), Mishap(status=401))
    await world.admin.click(question, "Approve")
    await until(lambda: "approved" in [row["action"] for row in world.audit()])
    assert [each.name for each in world.ispring.calls] == ["roles"]


async def test_an_answer_that_never_comes_does_not_hold_up_the_decision(world, monkeypatch):
    card, question = await asked(world)
    monkeypatch.setattr("bot.services.directory._DECISION_SECONDS", 0.1)
    world.ispring.mishaps.always["group"] = silence = Mishap(gate=asyncio.Event())
    await world.admin.click(question, "Approve")
    await shows(card, "Created")
    silence.gate.set()


async def test_a_grant_that_names_too_much_to_ask_singly_has_the_lists_read(world):
    strict = {"who": [ADMIN, SECOND_ADMIN], "departments": [f"Team {n}" for n in range(50)], "quorum": 2}
    card, question = await asked(world, approvers=[{"who": [ADMIN]}, strict])
    move(world, "Team 7", "EMEA")
    await world.admin.click(question, "Approve")
    await shows(card, "1 of 2")
    assert not world.ispring.called("department")


async def test_a_read_that_began_before_the_change_is_not_taken_for_news(world):
    _, question = await asked(world, approvers=IN_SALES)
    held = world.ispring.mishaps.next("departments", acts=True, gate=asyncio.Event())
    world.clock.skip(601)
    await until(lambda: held.reached)
    move(world, "Americas", "Support")
    # The click is acknowledged while it waits for that read.
    await world.admin.click(question, "Approve")
    await until(lambda: world.ispring.called("group"))
    held.gate.set()
    await told(world.admin, "outside the departments")
    assert world.sent == []


async def test_a_group_that_has_turned_smart_is_not_approved(world):
    _, question = await asked(world)
    world.account.groups[world.account.id_of("Safety")]["isSmart"] = True
    await world.admin.click(question, "Approve")
    await told(world.admin, "iSpring no longer has")
    assert world.sent == []


async def test_a_refusal_of_the_bot_begins_a_hold_though_a_change_was_seen(world, log):
    _, question = await asked(world)
    move(world, "Americas", "Support")
    world.ispring.mishaps.always["group"] = Mishap(status=401)
    await world.admin.click(question, "Approve")
    await until(lambda: "all work is on hold" in "".join(log.lines))
    assert world.sent == []


async def test_a_short_directory_is_read_whole(bot):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    bot.ispring.calls.clear()
    await bot.admin.click(question, "Approve")
    await shows(card, "Created")
    assert [len(bot.ispring.called(name)) for name in ("departments", "department")] == [1, 0]


async def test_without_rest_nothing_is_asked_however_many_are_listed(world):
    departments = [{"id": world.account.id_of("Sales"), "name": "Sales"}]
    departments += [{"id": f"d{number}", "name": f"Team {number}"} for number in range(1001)]
    roles = [
        {"id": world.account.id_of(each), "name": each, "type": each.lower()}
        for each in ("Learner", "Publisher")
    ]
    await world.start(ispring={"rest": False}, directory={"departments": departments, "roles": roles})
    card = await world.ask(**PUBLISHER)
    await world.admin.click(await world.question(card), "Approve")
    await shows(card, "Created")
    assert not world.ispring.called("roles")
