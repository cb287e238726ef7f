"""With more departments than one page holds, Approve asks iSpring only about what the grant names."""

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from tests.world import shows, told

GRANT = {
    "department": "Americas",
    "roles": ["Coach"],
    "managed_departments": ["Sales / EMEA"],
    "groups": ["Safety"],
}


@pytest.fixture(autouse=True)
def patience(monkeypatch):
    """On a busy machine the answers may be late, and Approve would go on without them."""
    monkeypatch.setattr("bot.services.directory._DECISION_SECONDS", 20)


async def asked(world, **config):
    parent = world.account.id_of("Engineering")
    for number in range(1001):
        world.account.add_department(f"Team {number}", parent)
    await world.start(**config)
    card = await world.ask(**GRANT)
    question = await world.question(card)
    world.ispring.calls.clear()
    return card, question


def move(world, name, below):
    world.account.departments[world.account.id_of(name)]["parentDepartmentId"] = world.account.id_of(below)


async def test_an_unchanged_grant_is_approved_without_reading_the_lists(world):
    card, question = await asked(world)
    await world.admin.click(question, "Approve")
    await shows(card, "Created")
    counts = {
        name: len(world.ispring.called(name)) for name in ("departments", "department", "group", "roles")
    }
    assert counts == {"departments": 0, "department": 4, "group": 1, "roles": 1}


@pytest.mark.parametrize(
    ("things", "name"),
    [("departments", "Americas"), ("departments", "EMEA"), ("groups", "Safety"), ("roles", "Coach")],
)
async def test_what_has_gone_from_ispring_is_not_approved(world, things, name):
    card, question = await asked(world)
    del getattr(world.account, things)[world.account.id_of(name)]
    await world.admin.click(question, "Approve")
    assert name in (await told(world.admin, "was not approved. iSpring no longer has")).text
    await shows(card, "Failed")
    assert world.sent == []


async def test_a_branch_that_has_moved_higher_up_is_no_longer_its_old_approver_s(world):
    region = world.account.add_department("Region", world.account.id_of("Acme"))
    world.account.departments[world.account.id_of("Sales")]["parentDepartmentId"] = region
    _, question = await asked(
        world, approvers=[{"who": [ADMIN], "departments": ["Region"]}, {"who": [SECOND_ADMIN]}]
    )
    move(world, "Sales", "Acme")
    await world.admin.click(question, "Approve")
    await told(world.admin, "not yours to decide")
    assert world.sent == []


async def test_a_strict_department_that_has_come_below_a_managed_one_gets_its_say(world):
    strict = {"who": [ADMIN, SECOND_ADMIN], "departments": ["Team 7"], "quorum": 2}
    card, question = await asked(world, approvers=[{"who": [ADMIN]}, strict])
    move(world, "Team 7", "EMEA")
    await world.admin.click(question, "Approve")
    await shows(card, "1 of 2")
    assert world.sent == []


async def test_a_change_that_was_seen_but_cannot_be_read_whole_decides_nothing(world):
    card, question = await asked(world)
    move(world, "Americas", "Support")
    world.ispring.mishaps.always["departments"] = world.ispring.mishaps.next("departments", status=503)
    await world.admin.click(question, "Approve")
    await told(world.admin, "Nothing was decided")
    assert "Waiting for approval" in card.text
    assert "approved" not in [row["action"] for row in world.audit()]


async def test_a_server_that_shows_no_single_department_has_its_lists_read(world):
    card, question = await asked(world)
    world.ispring.mishaps.always["department"] = world.ispring.mishaps.next("department", status=404)
    await world.admin.click(question, "Approve")
    await shows(card, "Created")
    assert len(world.ispring.called("departments")) == 2
