"""A long directory, when iSpring answers only some of the questions about a grant."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.accounts import steps
from tests.operations.test_long_directory import asked, move
from tests.world import shows, told

IN_SALES = [{"who": [ADMIN], "departments": ["Sales"], "may": steps.EVERYTHING}, {"who": [SECOND_ADMIN]}]


def with_many_groups(world):
    world.account.groups |= {
        f"g{number}": next(iter(world.account.groups.values()))
        | {"groupId": f"g{number}", "name": f"G{number}"}
        for number in range(1001)
    }


@pytest.mark.parametrize("is_slow", [False, True])
async def test_a_change_that_was_seen_counts_though_another_answer_is_missing(world, is_slow):
    _, question = await asked(world, approvers=IN_SALES)
    move(world, "Americas", "Support")
    gate = asyncio.Event()
    world.ispring.mishaps.always["group"] = Mishap(gate=gate) if is_slow else Mishap(status=503)
    world.ispring.mishaps.always["departments"] = Mishap(status=503)
    await world.admin.click(question, "Approve")
    await told(world.admin, "Nothing was decided")
    gate.set()
    assert world.sent == []


async def test_the_lists_are_read_if_single_departments_cannot_be(world):
    _, question = await asked(world, approvers=IN_SALES)
    move(world, "Americas", "Support")
    world.ispring.mishaps.always["department"] = Mishap(status=503)
    await world.admin.click(question, "Approve")
    await until(lambda: world.ispring.called("departments"), seconds=5)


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
