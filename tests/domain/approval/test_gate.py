"""The gate's verdicts, and their words."""

from dataclasses import replace

import pytest

from bot.domain.approval.gate import (
    Allowed,
    Forbidden,
    NeedsApproval,
    PolicyFault,
    Unverified,
    judge,
    judge_without_slack,
)
from bot.domain.directory import Department
from bot.domain.policy import Entry
from bot.domain.roles import Role, RoleKind
from tests.domain.company import ANA, BEN, CAI, DIRECTORY, GUEST, LEAD, grant, rights
from tests.model.office import ADMINISTRATOR, LEARNER, PUBLISHER

EAST = grant(PUBLISHER, manages=["east"])
ADD_ONE = "Ask whoever runs the bot to add an approver."
NO_SAILS = "bot.toml names the department “Sails”, and iSpring has none."
NO_GROUP = "bot.toml names the user group SGONE, and Slack does not show it."


def asked(change, *requesters, by=LEAD):
    return judge(change, by, (), rights(requesters=requesters))


def test_a_learner_needs_no_approval_unless_the_policy_says_so():
    lax = rights(Entry((ANA,)))
    assert judge(grant(), LEAD, [ANA], lax) == Allowed(
        "A learner needs no approval.", (ANA,), lax.policy.digest
    )
    strict = rights(Entry((ANA,)), learners=True)
    assert judge(grant(), LEAD, [], strict) == NeedsApproval("Learner needs 1 approval.", (), 1, True)


def test_each_approver_counts_once_and_nobody_else_does():
    two, why = rights(Entry(("STEAM", LEAD), quorum=2)), "Publisher needs 2 approvals."
    assert judge(EAST, LEAD, [ANA, ANA, LEAD, GUEST, CAI], two) == NeedsApproval(why, (ANA,), 2, True)
    assert judge(EAST, LEAD, [BEN, CAI, ANA], two) == Allowed(why, (BEN, ANA), two.policy.digest)


@pytest.mark.parametrize(("who", "left"), [((ANA, BEN), "only Ana"), ((BEN, LEAD), "nobody")])
def test_too_few_approvers_are_named(who, left):
    bens_own = grant(ADMINISTRATOR, login="ben")
    why = (
        f"Account Administrator needs 2 approvals, and {left} could give one: "
        f"nobody approves their own request or their own account. {ADD_ONE}"
    )
    assert judge(bens_own, LEAD, [], rights(Entry(who, quorum=2))) == NeedsApproval(why, (), 2, False)


def test_an_entry_with_departments_covers_an_account_administrator_only_by_name():
    change, why = grant(ADMINISTRATOR), f"Nobody is set up to approve Account Administrator here. {ADD_ONE}"
    assert judge(change, LEAD, [ANA], rights(Entry((ANA,), ("Sales",)))) == NeedsApproval(why, (), 1, False)
    by_name = rights(Entry((ANA,), ("Sales",), ("Account Administrator",)))
    assert isinstance(judge(change, LEAD, [ANA], by_name), Allowed)


def test_an_entry_covers_only_the_roles_that_it_names():
    assert not judge(EAST, LEAD, [ANA], rights(Entry((ANA,), roles=("Coach",)))).is_possible


@pytest.mark.parametrize(
    ("change", "departments", "role", "learners", "is_touched"),
    [
        (grant(PUBLISHER, manages=["support"]), ("Sales",), "Publisher", False, True),
        (grant(PUBLISHER, "support", manages=["sales"]), ("West",), "Publisher", False, True),
        (EAST, ("West",), "Publisher", False, False),
        (EAST, None, "Coach", False, False),
        (replace(EAST, roles=(LEARNER, PUBLISHER)), None, "Learner", False, False),
        (replace(EAST, roles=(LEARNER, PUBLISHER)), None, "Learner", True, True),
        (grant(ADMINISTRATOR), ("Support",), "Coach", False, True),
    ],
)
def test_a_stricter_entry_that_the_grant_touches_gives_its_own_quorum_too(
    change, departments, role, learners, is_touched
):
    policy = rights(Entry((CAI,)), Entry((ANA, BEN), departments, (role,), quorum=2), learners=learners)
    assert isinstance(judge(change, LEAD, [CAI], policy), NeedsApproval if is_touched else Allowed)
    assert isinstance(judge(change, LEAD, [ANA, BEN], policy), NeedsApproval)
    assert isinstance(judge(change, LEAD, [ANA, BEN, CAI], policy), Allowed)


def test_a_department_that_hangs_under_no_root_is_not_covered_by_the_root():
    loop = (
        Department("acme", "Acme"),
        Department("east", "East", "west"),
        Department("west", "West", "east"),
    )
    policy = replace(rights(Entry((ANA,), ("Acme",))), directory=replace(DIRECTORY, all_departments=loop))
    assert isinstance(judge(grant(ADMINISTRATOR), LEAD, [ANA], policy), NeedsApproval)


def test_what_ispring_no_longer_has_is_forbidden():
    change = grant(Role("boss", "Boss", RoleKind.CUSTOM), "north", groups=["mid"])
    assert asked(change, Entry((LEAD,))) == Forbidden(
        "iSpring no longer has North, Boss and Mid.", "department"
    )


@pytest.mark.parametrize(
    ("change", "outside", "field"),
    [
        (grant(department="support"), "Support is outside the departments", "department"),
        (grant(PUBLISHER, manages=["sales"]), "Sales is outside the departments", "managed_departments"),
        (grant(groups=["new", "old"]), "Old is outside the groups", "groups"),
    ],
)
def test_the_part_that_is_not_the_requester_s_to_ask_is_named(change, outside, field):
    entries = Entry((LEAD,), ("East",), groups=("New",)), Entry((LEAD,), ("West",))
    assert asked(change, *entries) == Forbidden(f"{outside} that Lead may ask for.", field)


@pytest.mark.parametrize(("user", "name"), [(GUEST, "Guest"), ("UNEW", "The requester")])
def test_an_outsider_may_not_ask_even_where_a_user_group_is_unread(user, name):
    why = f"{name} is not allowed to ask for accounts."
    assert asked(grant(), Entry(("SGONE",)), by=user) == Forbidden(why, "department")


def test_a_fault_that_might_let_them_ask_is_neither_yes_nor_no():
    misspelt, sound = Entry((LEAD,), ("Sails",)), Entry((LEAD,), ("West",))
    verdict = asked(grant(), misspelt, misspelt, sound, Entry(("SGONE",)))
    assert verdict == PolicyFault(f"{NO_SAILS} {NO_GROUP}", "department")
    assert isinstance(asked(grant(department="desk1"), Entry((LEAD,), ("Desk",))), PolicyFault)


def test_a_fault_that_cannot_matter_changes_nothing():
    assert isinstance(asked(grant(), Entry((LEAD,), ("Desk",)), Entry((ANA,), ("Sails",))), Forbidden)
    assert isinstance(judge(EAST, LEAD, [], rights(Entry((ANA,), ("Desk",)))), NeedsApproval)


def test_a_fault_holds_it_if_nobody_else_can_approve_or_a_vote_hangs_on_it():
    misspelt = Entry((ANA,), ("Sails",))
    assert judge(EAST, LEAD, [], rights(misspelt)) == PolicyFault(NO_SAILS, "roles")
    assert judge(grant(ADMINISTRATOR), LEAD, [], rights(misspelt)) == PolicyFault(NO_SAILS, "roles")
    both = rights(misspelt, Entry((BEN,)))
    assert judge(EAST, LEAD, [ANA], both) == PolicyFault(NO_SAILS, "roles")
    assert isinstance(judge(EAST, LEAD, [CAI], both), NeedsApproval)
    assert isinstance(judge(EAST, LEAD, [BEN], both), Allowed)


def test_a_vote_that_counts_does_not_hang_on_a_fault():
    both = rights(Entry((ANA,), ("Sails",)), Entry((ANA, BEN), quorum=2))
    assert isinstance(judge(EAST, LEAD, [ANA], both), NeedsApproval)


def test_an_unread_user_group_in_a_stricter_entry_holds_it():
    policy = rights(Entry((CAI,)), Entry(("SGONE",), ("East",), quorum=2))
    verdict = judge(grant(PUBLISHER, manages=["sales"]), LEAD, [ANA, BEN, CAI], policy)
    assert verdict == PolicyFault(NO_GROUP, "roles")


def test_a_stricter_entry_that_is_too_small_refuses_nothing_if_only_its_fault_draws_it_in():
    def judged(*departments):
        policy = rights(Entry((CAI,)), Entry((ANA, LEAD), departments, quorum=2))
        return judge(grant(PUBLISHER, manages=["sales"]), LEAD, [CAI], policy)

    assert isinstance(judged("Desk"), PolicyFault)
    assert not judged("Desk", "West").is_possible


def test_without_slack_only_a_verdict_of_the_last_hour_under_the_same_policy_stands():
    policy = rights().policy
    for age in (0, 3599):
        verdict = judge_without_slack((ANA,), policy.digest, age, policy)
        assert verdict == Allowed("It was allowed recently.", (ANA,), policy.digest)
    for under, age in ((policy.digest, 3600), (policy.digest, -1), ("another", 0), ("", 0)):
        verdict = judge_without_slack((ANA,), under, age, policy)
        assert verdict == Unverified("Slack cannot be asked who may ask and approve.")
