"""Progress and the gate for enrolments, for follow_ups, and for what the bot asks for itself."""

from dataclasses import replace

import pytest

from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, judge
from bot.domain.approval.member import THE_BOT
from bot.domain.changes.base import Cause
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.plan import Course, Plan
from bot.domain.policy import Entry, Power
from bot.domain.requests import events
from bot.domain.requests.events import Halt, Looked, LookFailed, NoLookUp, ReadBack, Trouble
from bot.domain.states import Problem, State
from tests.domain import steps
from tests.domain.company import ANA, LEAD, rights
from tests.domain.existing import account, altered
from tests.domain.steps import ALLOWED, NOW, effect, ended, failed
from tests.model.ispring import HOUR, TIMING
from tests.model.office import LEARNER, PUBLISHER

PLAN = Plan((Course("fire", "Fire Safety"), Course("path", "Onboarding", True, ("one", "two"))))
ENROLMENT = Enrolment(before=account(), plan=PLAN)
QUEUED = replace(steps.QUEUED, change=ENROLMENT)
ACCEPTED = replace(steps.CREATING, change=ENROLMENT, state=State.SENDING, user_id="42")
UNCONFIRMED = replace(steps.UNCONFIRMED, change=ENROLMENT, sender="one")
FOLLOW_UP = replace(UNCONFIRMED, change=replace(ENROLMENT, cause=Cause.FOLLOW_UP), is_follow_up=True)
PUBLISHES = account(PUBLISHER, manages=["east"])
REMOVAL = altered(PUBLISHES, new_roles=(LEARNER,), new_managed_departments=(), cause=Cause.ROLE_END)
MAY_ENROL = [Entry((LEAD,), may=(Power.ENROL,))]


def having(*ids, **more):
    return replace(account(**more), enrolled=frozenset(ids))


def test_what_it_had_already_is_remembered_and_named():
    baseline = (("course:fire", "Fire Safety"),)
    assert (
        effect(QUEUED, events.AboutToSend(Looked(having("fire"), NOW), ALLOWED, "one", True))["baseline"]
        == baseline
    )
    done = effect(replace(ACCEPTED, baseline=baseline), ReadBack(having("fire", "path")))
    warning = "Was enrolled in Fire Safety already. That stays as it is, with its due date."
    assert (done["state"], done["warnings"]) == (State.DONE, (warning,))


def test_an_inactive_account_is_not_enrolled_nor_one_that_has_moved():
    assert effect(QUEUED, Looked(having(active=False), NOW)) == failed(Problem.INACTIVE)
    elsewhere = Looked(having(department="west"), NOW)
    assert effect(QUEUED, elsewhere)["problem"] is Problem.OUTDATED
    assert effect(replace(QUEUED, change=FOLLOW_UP.change), elsewhere) is None


@pytest.mark.parametrize("track", [("path",), ("one", "two")])
def test_after_a_lost_answer_a_track_is_found_under_its_own_id_or_its_parts(track):
    done = ended(State.DONE, "found as asked for, after our call", user_id="42")
    assert effect(UNCONFIRMED, Looked(having("fire", *track), NOW - 1)) == done
    assert effect(UNCONFIRMED, Looked(having("fire", "one"), NOW - 1)) == {"due_at": NOW}


def test_a_course_that_did_not_take_is_a_failure_and_is_named():
    assert effect(ACCEPTED, ReadBack(having("fire"))) == failed(
        Problem.NOT_APPLIED, user_id=None, warnings=("Missing: Onboarding.",)
    )
    item = replace(ACCEPTED, baseline=(("course:fire", "Fire Safety"),))
    first, second = effect(item, ReadBack(having("fire")))["warnings"]
    assert (first, second[:12]) == ("Missing: Onboarding.", "Was enrolled")


def test_a_follow_up_needs_no_seat_but_shares_an_outage():
    item = replace(QUEUED, is_follow_up=True)
    assert effect(item, Halt(Problem.NO_SEATS)) is None
    assert effect(item, Halt(Problem.OUTAGE)) == failed(Problem.OUTAGE)


def test_a_follow_up_that_cannot_be_looked_for_waits_and_then_fails_without_asking_anyone():
    assert effect(FOLLOW_UP, LookFailed(Trouble())) == {"due_at": NOW + 0.5, "troubled_since": NOW}
    assert effect(FOLLOW_UP, LookFailed(Trouble(is_hold=True))) == {"due_at": NOW + HOUR}
    tired = replace(FOLLOW_UP, troubled_since=NOW - TIMING.retry)
    assert effect(replace(tired, unclear_at=NOW - 39), NoLookUp()) == {"due_at": NOW + 1}
    assert effect(tired, NoLookUp()) == failed(Problem.OUTAGE, rest=Halt(Problem.OUTAGE))


def test_enrolling_takes_its_own_power_and_approval_only_where_learners_do():
    change = replace(ENROLMENT, before=PUBLISHES)
    assert judge(change, LEAD, (), rights()) == Forbidden(
        "Lead is not allowed to enrol accounts.", "department"
    )
    assert isinstance(judge(change, LEAD, (), rights(requesters=MAY_ENROL)), Allowed)
    strict = rights(Entry((ANA,)), requesters=MAY_ENROL, learners=True)
    assert isinstance(judge(change, LEAD, (), strict), NeedsApproval)


def test_a_follow_up_needs_no_second_approval_but_still_its_requester_s_rights():
    strict = rights(Entry((ANA,)), requesters=MAY_ENROL, learners=True)
    allowed = Allowed("It was approved with what it follows from.", (ANA,), strict.policy.digest)
    assert judge(FOLLOW_UP.change, LEAD, [ANA], strict) == allowed
    assert isinstance(judge(FOLLOW_UP.change, LEAD, (), rights()), Forbidden)


def test_the_bot_ends_a_role_unasked_only_if_it_is_as_it_was_granted():
    office = rights(Entry((ANA,)))
    assert office.names([THE_BOT.id]) == "ispring-bot"
    assert isinstance(judge(REMOVAL, THE_BOT.id, (), office), Allowed)
    doubtful = replace(REMOVAL, is_doubtful=True)
    assert isinstance(judge(doubtful, THE_BOT.id, (), office), NeedsApproval)
    assert isinstance(judge(doubtful, THE_BOT.id, [ANA], office), Allowed)


def test_the_bot_deactivates_a_leaver_unasked_only_if_they_are_a_learner():
    verdicts = [
        type(judge(Deactivation(before=each, cause=Cause.LEFT), THE_BOT.id, (), rights(Entry((ANA,)))))
        for each in (account(), PUBLISHES, account(is_owner=True))
    ]
    assert verdicts == [Allowed, NeedsApproval, Forbidden]
