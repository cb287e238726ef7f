"""What is remembered must be what would be worked out anew, whatever was asked before."""

from dataclasses import replace
from itertools import product

import pytest

from bot.domain.approval.gate import NeedsApproval, approvers_key, judge
from bot.domain.approval.member import Member
from bot.domain.approval.panel import panel_for
from bot.domain.changes.alteration import Reactivation
from bot.domain.changes.base import Cause
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.directory import Named
from bot.domain.policy import Entry, Power
from bot.domain.requests.request import Item
from bot.domain.states import State
from bot.services.audiences import Audience, Audiences
from tests.domain.company import ANA, BEN, CAI, DIRECTORY, LEAD, MEMBERS, grant, rights
from tests.domain.existing import TITLE, account, altered
from tests.model.office import COACH, LEARNER, PUBLISHER

OFFICE = rights(
    Entry((ANA, BEN), may=tuple(Power)),
    Entry((ANA, BEN, CAI), departments=("west",), quorum=2),
    Entry((BEN, CAI), departments=("desk1",), quorum=3),
    requesters=[Entry((LEAD,), may=(Power.CREATE, Power.CHANGE, Power.ENROL))],
)
ACCOUNTS = [
    account(role, department=place, manages=manages, login=login)
    for role, place, manages, login in product(
        (LEARNER, PUBLISHER, COACH), ("east", "west"), (["east"], ["west"], ["desk1"]), ("kim", "ana")
    )
]
CHANGES = [
    *(
        grant(PUBLISHER, manages=[place], login=login)
        for place in ("east", "west")
        for login in ("kim", "ana")
    ),
    *(
        change
        for each in ACCOUNTS
        for change in (
            altered(each, edits=(TITLE,)),
            altered(each, new_password=True),
            altered(each, joins=(Named("gone", "Gone"),)),
            altered(each, cause=Cause.ROLE_END),
            altered(each, Reactivation),
            Deactivation(before=each),
            Deactivation(before=each, is_past_allowance=True),
            Enrolment(before=each),
        )
    ),
]
CASES = list(product(CHANGES, (LEAD, ANA), ((), (BEN,))))
OTHER_FACTS = {
    "policy": rights(Entry((ANA, BEN), quorum=2)).policy,
    "directory": replace(DIRECTORY, all_groups=()),
    "members": MEMBERS | {ANA: Member(ANA, "Ana")},
    "user_groups": {},
}


@pytest.mark.parametrize("learners", [False, True])
def test_a_verdict_does_not_hang_on_earlier_ones(learners):
    office = replace(OFFICE, policy=replace(OFFICE.policy, approve_learners=learners))
    for case in CASES:
        assert judge(*case, office) == judge(*case, replace(office))


def test_those_with_one_question_wait_for_the_same_people():
    awaited = {}
    for change, requester, approvals in CASES:
        verdict = judge(change, requester, approvals, OFFICE)
        if isinstance(verdict, NeedsApproval) and verdict.approvers_key:
            times = {"changed_at": 0, "queued_at": 0, "state": State.AWAITING_APPROVAL}
            item = Item(id=1, request_id="", row=1, change=change, approvals=verdict.approvals, **times)
            audience = awaited.setdefault(verdict.approvers_key, Audience.of(item, requester, OFFICE))
            assert audience.everyone == panel_for(change, requester, OFFICE).awaited(verdict.approvals)


@pytest.mark.parametrize("fact", OTHER_FACTS)
def test_no_audience_is_kept_once_a_fact_has_changed(fact):
    office, audiences = rights(Entry((ANA, BEN))), Audiences()
    other = replace(office, **{fact: OTHER_FACTS[fact]})
    assert audiences.under(office) is audiences.under(replace(office))
    assert audiences.under(office) is not audiences.under(other)


def test_a_question_is_the_same_without_a_verdict():
    for change, requester, approvals in CASES:
        if isinstance(verdict := judge(change, requester, approvals, OFFICE), NeedsApproval):
            assert approvers_key(change, requester, verdict.approvals, OFFICE) == verdict.approvers_key


def test_what_is_remembered_does_not_grow_for_ever():
    office, audiences, worked_out = replace(OFFICE), Audiences(), []

    def work(number, _):
        worked_out.append(number)
        return number

    for number in (0, 0, *range(1, 60_000), 0):
        office.once(work, number)
        audiences.under(office)[str(number)] = Audience(frozenset(), frozenset())
    assert worked_out.count(0) == 2
    assert "1" not in audiences.under(office)
