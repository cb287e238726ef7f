"""Approvers limited by role and department, quorums, back-ups, and time."""

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import ACCOUNT_ADMIN, DAY, HOUR, PUBLISHER, shows, told

BOTH = [ADMIN, SECOND_ADMIN]
TWO_FOR_ACCOUNT_ADMIN = [{"who": [COLLEAGUE]}, {"who": BOTH, "roles": ["Account Administrator"], "quorum": 2}]
ANYWHERE = [{"who": [LEAD]}]


@pytest.mark.both_engines
async def test_a_quorum_takes_different_people_from_the_stricter_entry(world):
    await world.start(approvers=TWO_FOR_ACCOUNT_ADMIN)
    card = await world.ask(**ACCOUNT_ADMIN)
    question = await world.question(card)
    assert question.mentions == set(BOTH)
    await world.admin.click(question, "Approve")
    await shows(card, "1 of 2")
    await world.admin.click(question, "Approve")
    await told(world.admin, "You have already approved")
    await world.kate.click(question, "Approve")
    await told(world.kate, "not yours to decide. Ask Sara Second")
    assert world.sent == []
    await world.second.click(question, "Approve")
    await shows(card, "Created · approved by Adam Admin and Sara Second")


async def test_one_denial_ends_it_whatever_the_quorum(world):
    await world.start(approvers=TWO_FOR_ACCOUNT_ADMIN)
    card = await world.ask(**ACCOUNT_ADMIN)
    question = await world.question(card)
    await world.admin.click(question, "Approve")
    await world.second.click(question, "Deny")
    await world.second.fill(reason="No")
    await world.second.submit()
    await shows(card, "Denied by Sara Second")


async def test_an_approval_lapses_when_its_giver_stops_being_an_approver(world):
    await world.start(approvers=[{"who": BOTH, "quorum": 2}])
    card = await world.ask(**PUBLISHER)
    question = await world.question(card)
    await world.admin.click(question, "Approve")
    await world.restart(approvers=[{"who": [SECOND_ADMIN, COLLEAGUE], "quorum": 2}])
    await world.second.click(question, "Approve")
    await shows(card, "1 of 2 · approved by Sara Second")
    assert world.sent == []


async def test_limits_cover_the_role_the_department_and_the_managed_departments(world):
    approvers = [
        {"who": [ADMIN], "departments": ["Sales"]},
        {"who": [SECOND_ADMIN], "roles": ["Publisher"]},
        {
            "who": [COLLEAGUE, SECOND_ADMIN],
            "departments": ["Support / EMEA"],
            "roles": ["Coach"],
            "quorum": 2,
        },
    ]
    await world.start(requesters=ANYWHERE, approvers=approvers)
    for name, role, department, managed, expected in (
        ("a", "Publisher", "Americas", "Sales", {ADMIN, SECOND_ADMIN}),
        ("b", "Coach", "Americas", "Americas", {ADMIN}),
        ("c", "Publisher", "Sales", "Engineering", {SECOND_ADMIN}),
        ("d", "Coach", "Support / EMEA", "Support / EMEA", {COLLEAGUE, SECOND_ADMIN}),
    ):
        card = await world.ask(name, roles=[role], department=department, managed_departments=[managed])
        assert (await world.question(card)).mentions == expected
    for fields in ({"roles": ["Coach"], "managed_departments": ["Sales", "Engineering"]}, ACCOUNT_ADMIN):
        assert "Nobody is set up to approve" in (await (await world.fill(**fields)).submit())["roles"]


async def test_managing_a_parent_is_no_way_round_a_stricter_branch(world):
    await world.start(approvers=[{"who": BOTH}, {"who": BOTH, "departments": ["Americas"], "quorum": 2}])
    assert "Needs 2 approvals" in (await world.question(await world.ask(**PUBLISHER))).text


async def test_a_request_that_nobody_could_approve_is_refused_with_the_reason(world):
    await world.start(approvers=TWO_FOR_ACCOUNT_ADMIN)
    errors = await (await world.fill(by=world.admin, **ACCOUNT_ADMIN)).submit()
    assert "needs 2 approvals, and only Sara Second could give one" in errors["roles"]


async def test_learners_can_be_made_to_wait_too(world):
    await world.start(approval={"learners": True})
    card = await world.ask()
    question = await world.question(card)
    assert world.sent == []
    await world.admin.click(question, "Approve")
    await shows(card, "✅ Created")


async def test_a_back_up_may_approve_before_being_called(world):
    await world.start(approvers=[{"who": [ADMIN], "backups": [SECOND_ADMIN]}])
    card = await world.ask(**PUBLISHER)
    question = await world.question(card)
    assert SECOND_ADMIN not in question.mentions
    await world.second.click(question, "Approve")
    await shows(card, "✅ Created")


@pytest.mark.both_engines
async def test_reminder_escalation_and_expiry_each_happen_once_across_restarts(world):
    await world.start(approvers=[{"who": [ADMIN], "backups": [SECOND_ADMIN]}])
    card = await world.ask(**PUBLISHER)
    question = await world.question(card)
    world.clock.skip(24 * HOUR)
    assert (await world.reply(card, "is still waiting")).mentions == {ADMIN}
    await world.stop()
    world.clock.skip(24 * HOUR)
    await world.start()
    assert (await world.reply(card, "has waited over 48 hours")).mentions == set(BOTH)
    await world.restart()
    world.clock.skip(5 * DAY)
    await world.outcome(card, "Nobody decided in time")
    await until(lambda: question.buttons == [])
    assert len(world.workspace.thread(card)) == 4
    assert [entry["action"] for entry in world.audit()] == ["submitted", "escalated", "expired"]
