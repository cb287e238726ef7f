"""What a look-up means, before a call and after one with no clear answer."""

from dataclasses import replace

import pytest

from bot.domain.requests.events import Halt, Looked, LookFailed, NoLookUp, Trouble
from bot.domain.requests.progress import Pause, Resume, may_send
from bot.domain.states import Problem, State
from tests.domain.steps import ACCOUNT, KIM, NOW, QUEUED, UNCONFIRMED, effect, ended, failed, with_password
from tests.model.ispring import DAY, HOUR, TIMING

ABSENT, FOUND = Looked(None, NOW), Looked(ACCOUNT, NOW)
OUTAGE, HOLD = LookFailed(Trouble()), LookFailed(Trouble(is_hold=True))
ASKS_AN_APPROVER = {"problem": Problem.UNSETTLED, "due_at": NOW + 600}
RECOGNISED = "absent before our call, and found as we sent it"
GIVES_UP = failed(Problem.OUTAGE, rest=Halt(Problem.OUTAGE))


def test_with_nobody_in_the_way_it_may_be_sent():
    assert may_send(QUEUED, ABSENT, NOW, TIMING)
    assert may_send(QUEUED, NoLookUp(), NOW, TIMING)
    assert may_send(replace(UNCONFIRMED, troubled_since=NOW - 1799.5), ABSENT, NOW, TIMING)
    assert not may_send(UNCONFIRMED, NoLookUp(), NOW, TIMING)


def test_someone_in_the_way_fails_a_form_and_is_skipped_in_an_import():
    detail = KIM.obstacle(ACCOUNT)
    assert effect(QUEUED, FOUND) == failed(Problem.DUPLICATE, detail=detail)
    assert effect(replace(QUEUED, row=2), FOUND) == ended(State.ALREADY_THERE, "duplicate", detail=detail)


@pytest.mark.parametrize(
    ("lasted", "retry_after", "seconds"),
    [(None, 0, 0.5), (8, 0, 8), (500, 0, 60), (1790, 0, 10), (8, 120, 120), (None, 1799.5, 1799.5)],
)
def test_the_pause_grows_with_the_outage_and_the_rest_share_it(lasted, retry_after, seconds):
    item = replace(QUEUED, troubled_since=lasted and NOW - lasted)
    done = effect(item, LookFailed(Trouble(retry_after=retry_after)))
    assert done.pop("rest") == Pause(NOW + seconds, Problem.OUTAGE, NOW - (lasted or 0))
    assert done == {"problem": Problem.OUTAGE, "due_at": NOW + seconds} | (
        {} if lasted else {"troubled_since": NOW}
    )


def test_an_outage_that_outlasts_our_patience_fails_the_request():
    assert effect(QUEUED, LookFailed(Trouble(retry_after=TIMING.retry))) == GIVES_UP
    assert effect(replace(QUEUED, troubled_since=NOW - TIMING.retry), OUTAGE) == GIVES_UP
    assert effect(replace(UNCONFIRMED, troubled_since=NOW - TIMING.retry), ABSENT) == GIVES_UP


def test_a_hold_is_no_outage():
    assert effect(replace(QUEUED, troubled_since=NOW - DAY), HOLD) == {
        "problem": Problem.HELD,
        "due_at": NOW + HOUR,
        "troubled_since": None,
        "rest": Pause(NOW + HOUR, Problem.HELD, None),
    }


@pytest.mark.parametrize("item", [QUEUED, UNCONFIRMED])
@pytest.mark.parametrize("problem", [Problem.HELD, Problem.POLICY_FAULT, Problem.UNVERIFIED, None])
def test_a_wait_expires_and_keeps_its_cause(item, problem):
    item = replace(item, queued_at=NOW - TIMING.expire, problem=problem)
    cause = {} if problem else {"problem": Problem.OUTAGE}
    assert effect(item, ABSENT) == ended(State.EXPIRED, "it could not be sent in time", **cause)
    assert may_send(item, ABSENT, NOW - 1, TIMING)


def test_an_account_that_appeared_as_we_sent_it_is_ours():
    created = ended(State.CREATED, RECOGNISED, user_id="42")
    assert effect(UNCONFIRMED, Looked(ACCOUNT, NOW - 39)) == created
    assert effect(replace(UNCONFIRMED, troubled_since=NOW - 5), FOUND) == created | {"rest": Resume()}


def test_it_could_have_been_made_by_hand_so_its_password_comes_with_a_warning():
    assert effect(with_password(UNCONFIRMED), FOUND)["warnings"] == (
        "The bot never had iSpring's word that it made this account. "
        "If someone else did, the password of this request does not work.",
    )


def test_an_inactive_account_halts_the_rest():
    done = effect(UNCONFIRMED, Looked(replace(ACCOUNT, active=False), NOW))
    assert done["rest"] == Halt(Problem.NO_SEATS)
    assert "inactive" in done["warnings"][0]


def test_a_doubtful_account_is_for_an_approver():
    assert effect(replace(UNCONFIRMED, absent_before=False), FOUND) == ASKS_AN_APPROVER
    assert effect(UNCONFIRMED, Looked(replace(ACCOUNT, department_id="other"), NOW)) == ASKS_AN_APPROVER
    assert effect(replace(UNCONFIRMED, fault=Problem.DUPLICATE), ABSENT) == ASKS_AN_APPROVER


def test_someone_else_with_the_address_ends_it_only_once_the_call_has_settled():
    other = replace(ACCOUNT, login="kim2")
    assert effect(UNCONFIRMED, Looked(other, NOW)) == failed(Problem.DUPLICATE, detail=KIM.obstacle(other))
    assert effect(UNCONFIRMED, Looked(other, NOW - 1)) == {"due_at": NOW}


@pytest.mark.parametrize(("waited", "seconds"), [(0, 10), (15, 15), (30, 10)])
def test_until_the_call_has_settled_it_is_looked_for_less_and_less_often(waited, seconds):
    item = replace(UNCONFIRMED, unclear_at=NOW - waited, changed_at=NOW - waited)
    assert effect(item, ABSENT) == {"due_at": NOW + seconds}


def test_a_clock_that_stepped_back_does_not_make_the_call_take_longer_to_settle():
    item = replace(UNCONFIRMED, unclear_at=NOW + DAY, changed_at=NOW + DAY)
    assert effect(item, ABSENT) == {"unclear_at": NOW, "due_at": NOW + 10}


@pytest.mark.parametrize(
    ("fault", "halts"),
    [(Problem.UNKNOWN_FAULT, False), (Problem.NO_SEATS, True), (Problem.NO_ENDPOINT, True)],
)
def test_once_it_is_known_absent_the_fault_is_its_ending(fault, halts):
    item = replace(UNCONFIRMED, fault=fault, detail="iSpring's words")
    assert effect(item, ABSENT) == failed(fault) | ({"rest": Halt(fault)} if halts else {})


def test_failed_look_ups_are_tried_again_and_an_approver_is_asked_after_the_settling_time():
    assert effect(UNCONFIRMED, OUTAGE) == {"troubled_since": NOW, "due_at": NOW + 0.5}
    assert effect(UNCONFIRMED, HOLD) == {"due_at": NOW + 5}
    asked = {"troubled_since": NOW, "due_at": NOW + 0.5, "problem": Problem.UNSETTLED}
    assert effect(replace(UNCONFIRMED, changed_at=NOW - 10), NoLookUp()) == asked
    assert effect(replace(UNCONFIRMED, problem=Problem.UNSETTLED), HOLD) == {"due_at": NOW + HOUR}


def test_looking_is_never_given_up_and_heeds_retry_after():
    item = replace(UNCONFIRMED, changed_at=NOW - HOUR, troubled_since=NOW - HOUR)
    assert effect(item, OUTAGE) == ASKS_AN_APPROVER
    assert effect(item, LookFailed(Trouble(retry_after=900)))["due_at"] == NOW + 900
    assert effect(UNCONFIRMED, LookFailed(Trouble(retry_after=20)))["due_at"] == NOW + 20


def test_approvers_are_reminded_daily_and_a_reminder_is_not_taken_back():
    item = replace(UNCONFIRMED, absent_before=False, unclear_at=NOW - 2.5 * DAY)
    assert effect(item, FOUND)["reminders"] == 2
    assert effect(replace(item, reminders=3), FOUND) == ASKS_AN_APPROVER
