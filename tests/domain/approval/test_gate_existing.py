"""The gate and the panel, for accounts that exist."""

from dataclasses import replace

import pytest

from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, PolicyFault, judge
from bot.domain.approval.panel import ApprovalPanel, Quorum, panel_for
from bot.domain.changes.alteration import Reactivation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.directory import Named
from bot.domain.policy import Entry, Power
from tests.domain.company import ANA, BEN, CAI, LEAD, rights
from tests.domain.existing import NEW, OLD, TITLE, account, altered, department
from tests.model.office import ADMINISTRATOR, COACH, LEARNER, PUBLISHER

ALL = tuple(Power)
ANYWHERE = Entry((LEAD,), may=ALL)
IN_EAST = replace(ANYWHERE, departments=("east",))
PUBLISHES = account(PUBLISHER, manages=["east"])
RETITLE, MOVE = altered(edits=(TITLE,)), altered(new_department=department("west"))
PROMOTION = altered(new_roles=(PUBLISHER,), new_managed_departments=(department("east"),))
DEMOTION = altered(PUBLISHES, new_roles=(LEARNER,), new_managed_departments=())
REHIRE = altered(account(active=False), Reactivation)


def asked(change, *requesters, approvals=(), **more):
    office = replace(rights(Entry((ANA,)), requesters=requesters or [ANYWHERE]), **more)
    return judge(change, LEAD, approvals, office)


def panel(change, *approvers):
    return panel_for(change, LEAD, rights(*approvers))


def quorum(size, *approvers, backups=()):
    return Quorum(size, frozenset(approvers), frozenset(backups))


@pytest.mark.parametrize("change", [RETITLE, MOVE, REHIRE, Deactivation(before=account())])
def test_a_learner_is_changed_at_once_unless_the_policy_says_otherwise(change):
    assert isinstance(asked(change), Allowed)
    strict = rights(Entry((ANA,)), requesters=[ANYWHERE], learners=True)
    assert isinstance(judge(change, LEAD, (), strict), NeedsApproval)


@pytest.mark.parametrize(
    "change",
    [
        PROMOTION,
        DEMOTION,
        altered(PUBLISHES, edits=(TITLE,)),
        altered(new_email=""),
        altered(new_login="kim2"),
        altered(new_password=True),
        Deactivation(before=PUBLISHES),
        Deactivation(before=account(), is_past_allowance=True),
    ],
)
def test_a_role_before_or_after_a_handover_and_a_sixth_deactivation_need_approval(change):
    assert asked(change) == NeedsApproval("This change needs 1 approval.", (), 1, True)
    assert isinstance(asked(change, approvals=[ANA]), Allowed)


def test_the_owner_and_the_bot_s_own_account_are_never_touched():
    owner = Forbidden("This is the Account Owner, whom the bot never touches.", "department")
    assert asked(Deactivation(before=account(is_owner=True)), approvals=[ANA]) == owner
    own = Forbidden("This is the bot's own iSpring account, which it never touches.", "department")
    assert [asked(RETITLE, own_login=login) for login in ("KIM", "Kim@example.com")] == [own, own]
    assert isinstance(asked(RETITLE, own_login="bot"), Allowed)
    assert isinstance(asked(altered(account(email=""), edits=(TITLE,))), Allowed)


@pytest.mark.parametrize(
    ("change", "lacking"),
    [
        (RETITLE, Power.CHANGE),
        (Deactivation(before=account()), Power.DEACTIVATE),
        (REHIRE, Power.REACTIVATE),
        (replace(REHIRE, edits=(TITLE,)), Power.CHANGE),
    ],
)
def test_each_kind_takes_its_own_power(change, lacking):
    others = Entry((LEAD,), may=tuple(each for each in ALL if each is not lacking))
    refusal = Forbidden(f"Lead is not allowed to {lacking} accounts.", "department")
    assert asked(change, others) == refusal
    assert asked(change, others, replace(others, departments=("Sails",))) == refusal
    assert isinstance(asked(change, others, Entry((LEAD,), ("Sails",), may=(lacking,))), PolicyFault)
    assert isinstance(asked(change, others, Entry((LEAD,), may=(lacking,))), Allowed)


def test_the_department_before_and_after_must_be_the_requester_s():
    outside = Forbidden("Acme / Sales / West is outside the departments that Lead may ask for.", "department")
    assert asked(MOVE, IN_EAST) == outside
    assert asked(altered(account(department="west"), new_department=department("east")), IN_EAST) == outside
    assert asked(MOVE, IN_EAST, Entry((LEAD,))) == outside


def test_only_the_groups_that_are_joined_or_left_must_be_the_requester_s():
    only_new = replace(ANYWHERE, groups=("new",))
    assert isinstance(asked(altered(joins=(NEW,)), only_new), Allowed)
    assert asked(altered(leaves=(OLD,)), only_new).field == "groups"


def test_what_is_asked_for_must_still_exist():
    gone = altered(leaves=(Named("a", "A"),), joins=(Named("b", "B"),))
    assert asked(gone) == Forbidden("iSpring no longer has A and B.", "department")


def test_what_a_member_may_reach_and_fill_depends_on_the_power():
    office = rights(
        requesters=[Entry((LEAD,), ("west",)), Entry((LEAD,), ("east",), None, ("new",), may=ALL)]
    )
    assert [office.may_reach(LEAD, "west", power) for power in (None, Power.CHANGE)] == [True, False]
    assert office.may_reach(LEAD, "east", Power.CHANGE)
    assert (office.branches(LEAD), office.branches(LEAD, Power.CHANGE)) == ({"east", "west"}, {"east"})
    assert [office.may_fill(LEAD, Power.CHANGE, group) for group in ("new", "old")] == [True, False]
    assert office.may_fill(LEAD, Power.CREATE, "old")
    assert [power for power in (None, *ALL) if rights().may_ask(LEAD, power)] == [None, Power.CREATE]


@pytest.mark.parametrize("change", [PROMOTION, DEMOTION])
def test_whoever_approves_a_role_may_give_it_and_take_it_away(change):
    entries = (Entry((ANA,), roles=("publisher",)), Entry((BEN,), roles=("learner",)))
    assert panel(change, *entries) == ApprovalPanel((quorum(1, ANA),), ())


def test_a_change_of_one_role_for_another_takes_an_approver_of_both():
    change = altered(PUBLISHES, new_roles=(COACH,))
    publishers, coaches = Entry((ANA,), roles=("publisher",)), Entry((BEN,), roles=("coach",))
    assert panel(change, publishers, coaches) == ApprovalPanel((), ())
    both = Entry((CAI,), roles=("publisher", "coach"))
    assert panel(change, publishers, coaches, both) == ApprovalPanel((quorum(1, CAI),), ())


def test_a_person_in_two_entries_covers_both_sides_with_the_quorum_of_each():
    east = Entry((ANA, CAI), ("east",), backups=(BEN,), quorum=2)
    west = Entry((ANA, BEN), ("west",))
    assert set(panel(MOVE, east, west).quorums) == {quorum(2, ANA, backups=[BEN]), quorum(1, ANA, BEN)}
    assert panel(MOVE, Entry((ANA,), ("east",), backups=(CAI,)), west).deciders == {ANA}


def test_a_stricter_entry_has_its_say_where_two_entries_cover_the_sides():
    change = altered(
        account(COACH, manages=["sales"]),
        new_department=department("support"),
        new_managed_departments=(department("support"),),
    )
    entries = (Entry((ANA,), ("sales",)), Entry((ANA,), ("support",)), Entry((BEN, CAI), ("west",), quorum=2))
    assert panel(change, *entries).quorums == (quorum(1, ANA), quorum(1, ANA), quorum(2, BEN, CAI))


def test_a_fault_on_either_side_is_kept():
    east, west, faulty = Entry((ANA,), ("east",)), Entry((ANA,), ("west",)), Entry((BEN,), ("Sails",))
    for entries, deciders in (((east, faulty), set()), ((east, west, faulty), {ANA})):
        found = panel(MOVE, *entries)
        assert (found.deciders, {each.entry for each in found.faulty}) == (deciders, {faulty})


@pytest.mark.parametrize("side", ["east", "west"])
def test_a_stricter_entry_on_either_side_has_its_say(side):
    change = altered(account(ADMINISTRATOR), new_department=department("west"))
    strict = Entry((BEN, CAI), (side,), quorum=2)
    for each in (change, replace(MOVE, new_password=True)):
        assert panel(each, Entry((ANA,)), strict).quorums == (quorum(1, ANA), quorum(2, BEN, CAI))


def test_an_account_with_two_administrative_roles_takes_an_approver_of_both():
    change = Deactivation(before=account(LEARNER, PUBLISHER, COACH, manages=["east"]))
    entries = (Entry((ANA,), roles=("publisher",)), Entry((BEN,), roles=("publisher", "coach")))
    assert panel(change, *entries).deciders == {BEN}


def test_neither_who_has_the_account_nor_who_gets_it_decides():
    assert panel(altered(account(login="ana"), new_login="ben"), Entry((ANA, BEN, CAI))).deciders == {CAI}
