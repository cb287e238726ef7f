"""The moment before a call, each answer to it, and reading the account back."""

from dataclasses import replace

import pytest

from bot.domain.approval.gate import NeedsApproval
from bot.domain.changes.creation import PasswordSource
from bot.domain.requests.events import (
    AboutToSend,
    Accepted,
    Declined,
    Halt,
    Looked,
    NoLookUp,
    NotTaken,
    ReadBack,
    Trouble,
    Unanswered,
)
from bot.domain.requests.progress import Pause, Resume
from bot.domain.requests.request import AT_ONCE
from bot.domain.states import Problem, State
from tests.domain.steps import (
    ACCOUNT,
    ALLOWED,
    CREATING,
    NOW,
    QUEUED,
    UNCONFIRMED,
    effect,
    ended,
    failed,
    moved,
    with_password,
)
from tests.model.ispring import HOUR, TIMING

SEND = AboutToSend(Looked(None, NOW), ALLOWED, "replica", has_its_password=True)
SECOND_CALL = replace(CREATING, unclear_at=NOW - 100)
ACCEPTED = replace(CREATING, user_id="42")
BACKS_OFF = {"due_at": NOW + 0.5, "troubled_since": NOW, "rest": Pause(NOW + 0.5, Problem.OUTAGE, NOW)}
NOT_TAKEN, GAVE_AN_ID = "iSpring did not take the call", "iSpring gave a user id"


def test_a_call_is_claimed_with_what_the_look_up_showed():
    claimed = moved(State.CREATING, "", due_at=NOW + 4 * TIMING.timeout, sender="replica")
    assert effect(QUEUED, SEND) == claimed | {"absent_before": True}
    assert effect(QUEUED, replace(SEND, look=NoLookUp())) == claimed
    assert effect(CREATING, SEND) is None


def test_the_look_up_and_the_password_can_each_stop_a_call():
    assert effect(UNCONFIRMED, replace(SEND, look=Looked(None, NOW - 1))) == {"due_at": NOW}
    assert effect(QUEUED, replace(SEND, has_its_password=False)) == failed(Problem.PASSWORD_LOST)


def test_what_lacks_approvals_at_the_last_moment_goes_back_with_its_calls_forgotten():
    verdict = NeedsApproval("It needs one.", (), 1, is_possible=True)
    assert effect(UNCONFIRMED, replace(SEND, verdict=verdict)) == ended(
        State.AWAITING_APPROVAL, verdict.why, quorum=1, allowed_under="", unclear_at=None, absent_before=False
    )


def test_the_user_id_is_kept_at_once():
    assert effect(CREATING, Accepted("42")) == {"user_id": "42"}


def test_a_call_that_was_not_taken_waits_where_it_came_from():
    answer = NotTaken(Trouble())
    assert effect(CREATING, answer) == moved(State.QUEUED, NOT_TAKEN, problem=Problem.OUTAGE, **BACKS_OFF)
    assert effect(SECOND_CALL, answer) == moved(State.UNCONFIRMED, NOT_TAKEN, **BACKS_OFF)
    held = effect(SECOND_CALL, NotTaken(Trouble(is_hold=True)))
    assert (held["problem"], held["due_at"]) == (Problem.HELD, NOW + HOUR)


@pytest.mark.parametrize(("timed_out", "began_by"), [(False, NOW), (True, NOW - TIMING.timeout)])
def test_no_answer_leaves_it_in_doubt(timed_out, began_by):
    assert effect(CREATING, Unanswered("reset", timed_out)) == moved(
        State.UNCONFIRMED, "reset", unclear_at=began_by, **BACKS_OFF
    )


def test_no_answer_at_the_end_of_our_patience_halts_the_rest_and_is_still_looked_into():
    assert effect(replace(CREATING, troubled_since=NOW - TIMING.retry), Unanswered("reset")) == moved(
        State.UNCONFIRMED, "reset", unclear_at=NOW, due_at=AT_ONCE, fault=Problem.OUTAGE, rest=Halt("outage")
    )


def test_a_known_fault_ends_a_first_call():
    assert effect(CREATING, Declined(Problem.BAD_INPUT, "no")) == failed(Problem.BAD_INPUT, detail="no")
    assert effect(replace(CREATING, row=2), Declined(Problem.DUPLICATE, "taken")) == ended(
        State.ALREADY_THERE, "duplicate", detail="taken"
    )


@pytest.mark.parametrize(
    ("item", "fault", "doubt"),
    [(CREATING, Problem.UNKNOWN_FAULT, {"unclear_at": NOW}), (SECOND_CALL, Problem.DUPLICATE, {})],
)
def test_a_fault_that_our_own_work_may_lie_behind_is_looked_into(item, fault, doubt):
    assert effect(item, Declined(fault, "no")) == moved(
        State.UNCONFIRMED, fault, fault=fault, detail="no", due_at=AT_ONCE, **doubt
    )


def test_reading_back_ends_it_and_keeps_only_a_password_that_is_to_be_shown():
    created = ended(State.CREATED, GAVE_AN_ID)
    assert effect(with_password(ACCEPTED), ReadBack(ACCOUNT)) == created
    typed = with_password(ACCEPTED, PasswordSource.TYPED)
    assert effect(typed, ReadBack(ACCOUNT)) == created | {"sealed_password": None}
    assert effect(CREATING, ReadBack(ACCOUNT)) is None


@pytest.mark.parametrize("waited", [0, 9])
def test_a_failed_read_back_is_tried_again(waited):
    assert effect(replace(ACCEPTED, changed_at=NOW - waited), ReadBack(None)) == {
        "due_at": NOW + 0.5 + waited
    }


@pytest.mark.parametrize("waited", [10, -1])
def test_after_the_settling_time_or_a_step_of_the_clock_it_is_created_with_a_warning(waited):
    done = effect(replace(ACCEPTED, changed_at=NOW - waited, troubled_since=NOW - 60), ReadBack(None))
    assert "could not be read back" in done.pop("warnings")[0]
    assert done == ended(State.CREATED, GAVE_AN_ID, rest=Resume())


def test_without_look_ups_no_read_back_is_missed():
    assert effect(replace(ACCEPTED, absent_before=False), ReadBack(None)) == ended(State.CREATED, GAVE_AN_ID)
