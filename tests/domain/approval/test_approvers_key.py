"""Which waiting items count as alike, and what `Rights` may remember."""

from dataclasses import replace

from bot.domain.approval.gate import NeedsApproval, PolicyFault, approvers_key, judge
from bot.domain.approval.member import Member
from bot.domain.approval.panel import panel_for, panel_of
from bot.domain.changes.deactivation import Deactivation
from bot.domain.policy import Entry, Power
from bot.domain.requests.events import Reviewed, Voted
from tests.domain.company import ANA, BEN, CAI, DIRECTORY, LEAD, MEMBERS, grant, rights
from tests.domain.existing import account
from tests.domain.steps import AWAITING, effect
from tests.model.office import LEARNER, PUBLISHER

ASKERS = [Entry((LEAD, CAI), may=tuple(Power))]


def office():
    named = {ANA: Member(ANA, "Ana", True, {"email": "ana@example.com"})}
    return replace(rights(Entry((ANA, BEN), quorum=2), requesters=ASKERS), members=MEMBERS | named)


def asked(change, requester=LEAD, approvals=()):
    found = judge(change, requester, approvals, office()).approvers_key
    assert found == approvers_key(change, requester, approvals, office())
    return found


def publisher(login="kim", place="east"):
    return grant(PUBLISHER, manages=[place], login=login)


def test_only_what_the_approvers_hang_on_makes_another_key():
    before = account(PUBLISHER, manages=["east"])
    different = [
        asked(publisher()),
        asked(publisher(place="west")),
        asked(publisher(), CAI),
        asked(publisher(), approvals=(BEN,)),
        asked(Deactivation(before=before, is_past_allowance=True)),
        asked(Deactivation(before=before)),
    ]
    assert len(set(different)) == len(different)
    assert asked(publisher("lee")) == asked(publisher())
    assert all(each.startswith(office().stamp) for each in different)


def test_an_approver_s_own_account_is_like_no_other():
    assert asked(publisher("ana@example.com")) == ""


def test_a_vote_under_a_policy_fault_leaves_the_row_like_no_other():
    vote = Voted(ANA, PolicyFault("A name fits nothing.", "roles"))
    assert effect(replace(AWAITING, approvers_key="shared"), vote)["approvers_key"] == ""


def test_an_item_that_is_judged_again_takes_the_new_key_and_loses_its_old_detail():
    verdict = NeedsApproval("It takes three.", (), 3, is_possible=True, approvers_key="new")
    changed = effect(replace(AWAITING, approvers_key="old", detail="It was on hold."), Reviewed(verdict))
    assert (changed["approvers_key"], changed["detail"]) == ("new", "")


def test_the_stamp_changes_with_the_approvers_own_details():
    assert office().stamp == office().stamp != replace(office(), members=MEMBERS).stamp


def test_a_learner_s_stricter_entry_counts_only_where_learners_are_guarded():
    strict = Entry((BEN, CAI), departments=("desk1",), roles=(LEARNER.name,), quorum=2)
    both = rights(Entry((ANA, BEN, CAI)), strict, requesters=ASKERS)
    before = account(LEARNER, PUBLISHER, manages=["sales"])
    for is_past_allowance, total in ((False, 1), (True, 2)):
        change = Deactivation(before=before, is_past_allowance=is_past_allowance)
        assert judge(change, LEAD, (), both).total == panel_for(change, LEAD, both).total(()) == total
    assert panel_of(change.accesses, frozenset(), both).total(()) == 1


def test_rights_stand_in_for_others_only_with_the_same_facts():
    ours = office()
    assert ours.has_the_facts_of(replace(ours))
    others = {"policy": rights().policy, "directory": replace(DIRECTORY), "members": {}, "user_groups": {}}
    for fact, other in others.items():
        assert not ours.has_the_facts_of(replace(ours, **{fact: other}))


def test_an_answer_is_worked_out_once():
    ours, asked_for = office(), []

    def double(number, _):
        asked_for.append(number)
        return 2 * number

    assert [ours.once(double, number) for number in (1, 2, 1)] == [2, 4, 2]
    assert asked_for == [1, 2]
