"""What people's decisions, and the gate's verdicts, do to an item."""

from dataclasses import replace

import pytest

from bot.domain.approval.gate import Forbidden, NeedsApproval, PolicyFault, Unverified
from bot.domain.requests.events import (
    ApprovedWithLess,
    Cancelled,
    Denied,
    Halt,
    Retried,
    Reviewed,
    Settled,
    Undecided,
    Voted,
)
from bot.domain.requests.progress import advance
from bot.domain.requests.request import AT_ONCE
from bot.domain.roles import Role, RoleKind
from bot.domain.states import Problem, State
from tests.domain.steps import (
    ALLOWED,
    AWAITING,
    CREATING,
    NOW,
    QUEUED,
    TIMING,
    UNCONFIRMED,
    effect,
    ended,
    failed,
    moved,
    with_password,
)

NEEDS_TWO = NeedsApproval("It needs two.", ("UANA",), 2, is_possible=True)
FORBIDDEN, FAULT = Forbidden("It may not.", "department"), PolicyFault("A name fits nothing.", "roles")
FAILED = replace(QUEUED, state=State.FAILED, problem=Problem.OUTAGE, due_at=None)
UNSETTLED = replace(UNCONFIRMED, problem=Problem.UNSETTLED)
RELEASED = {"due_at": AT_ONCE, "queued_at": NOW, "allowed_under": "digest"}
BY_TWO = {"approvals": ("UANA", "UBEN"), "quorum": 2}
BY_HAND = ("settled", "looked in iSpring by hand")


def test_the_last_vote_releases_it_and_an_earlier_one_is_counted():
    assert effect(AWAITING, Voted("UBEN", ALLOWED)) == moved(
        State.QUEUED, "", audit=("approved", "It may. This is number 2."), **RELEASED, **BY_TWO
    )
    assert effect(AWAITING, Voted("UANA", NEEDS_TWO)) == {
        "approvals": ("UANA",),
        "quorum": 2,
        "audit": ("approved", "It needs two. This is number 1."),
    }


@pytest.mark.parametrize(
    ("verdict", "state"),
    [(replace(ALLOWED, approvals=("UBEN",)), State.QUEUED), (FAULT, State.AWAITING_APPROVAL)],
)
def test_granting_less_replaces_the_change_and_the_earlier_votes(verdict, state):
    asked = replace(AWAITING.change, roles=(Role("coach", "Coach", RoleKind.CUSTOM),))
    item = replace(AWAITING, change=asked, approvals=("UANA",))
    less = asked.as_learner(Role("learner", "Learner", RoleKind.LEARNER))
    step = advance(item, ApprovedWithLess("UBEN", less, verdict), NOW, TIMING)
    assert (step.before, step.after.change, step.after.approvals, step.after.state) == (
        item,
        less,
        ("UBEN",),
        state,
    )
    assert (step.action, step.why) == ("approved", f"As Learner, in place of {asked.access.words}.")


@pytest.mark.parametrize("earlier", [("UANA",), ("UANA", "UBEN")])
def test_a_vote_is_kept_once_through_a_fault_in_the_policy(earlier):
    item = replace(AWAITING, approvals=earlier)
    assert effect(item, Voted("UBEN", FAULT)).get("approvals", earlier) == ("UANA", "UBEN")


def test_an_eased_policy_releases_it_and_the_approvers_still_see_it():
    eased = replace(ALLOWED, approvals=())
    assert effect(AWAITING, Reviewed(eased)) == moved(State.QUEUED, "It may.", **RELEASED)


def test_what_the_gate_forbids_fails_for_good_and_loses_its_password():
    assert effect(with_password(AWAITING), Reviewed(FORBIDDEN)) == moved(
        State.FAILED, "It may not.", problem=Problem.OUTDATED, detail="It may not.", sealed_password=None
    )


@pytest.mark.parametrize(("row", "seconds"), [(0, 60), (2, 600)])
@pytest.mark.parametrize(
    ("verdict", "problem"), [(FAULT, Problem.POLICY_FAULT), (Unverified("No Slack."), Problem.UNVERIFIED)]
)
def test_no_verdict_holds_it_and_is_audited_once(row, seconds, verdict, problem):
    item = replace(AWAITING, row=row, troubled_since=NOW - 9, allowed_under="digest")
    held = {"due_at": NOW + seconds, "troubled_since": None, "allowed_under": "", "detail": verdict.why}
    assert effect(item, Reviewed(verdict)) == held | {"problem": problem, "audit": ("held", verdict.why)}
    assert effect(replace(item, problem=problem), Reviewed(verdict)) == held


def test_slack_being_down_does_not_hide_a_known_fault():
    item = replace(AWAITING, problem=Problem.POLICY_FAULT, detail=FAULT.why)
    assert effect(item, Reviewed(Unverified("No Slack."))) == {"due_at": NOW + 60}


def test_a_denial_and_the_approvers_silence_end_it():
    assert effect(AWAITING, Denied("UANA", "No.")) == moved(
        State.DENIED, "No.", decided_by="UANA", detail="No."
    )
    assert effect(AWAITING, Undecided()) == moved(State.EXPIRED, "nobody decided within 7 days")


def test_only_what_is_unsent_can_be_cancelled_or_halted():
    cancelled = moved(State.CANCELLED, "the requester's wish", decided_by="ULEAD")
    assert effect(AWAITING, Cancelled("ULEAD")) == cancelled
    assert effect(QUEUED, Cancelled("ULEAD")) == cancelled | {"due_at": None}
    assert effect(QUEUED, Halt(Problem.NO_SEATS)) == failed(Problem.NO_SEATS)
    for item in (CREATING, UNCONFIRMED):
        assert effect(item, Cancelled("ULEAD")) is effect(item, Halt(Problem.NO_SEATS)) is None


def test_a_retry_forgets_the_earlier_calls():
    past = {
        "unclear_at": 1,
        "fault": Problem.OUTAGE,
        "absent_before": True,
        "troubled_since": 1,
        "reminders": 2,
    }
    afresh = {
        "unclear_at": None,
        "fault": None,
        "absent_before": False,
        "troubled_since": None,
        "reminders": 0,
    }
    assert effect(replace(FAILED, **past), Retried(ALLOWED)) == moved(
        State.QUEUED,
        "",
        audit=("retried", "nothing was changed"),
        problem=None,
        **RELEASED,
        **BY_TWO,
        **afresh,
    )


def test_a_retry_goes_through_the_gate_again():
    assert effect(FAILED, Retried(NEEDS_TWO)) == moved(
        State.AWAITING_APPROVAL,
        "",
        audit=("retried", "It needs two."),
        problem=None,
        approvals=("UANA",),
        quorum=2,
        queued_at=NOW,
        allowed_under="",
    )
    held = effect(FAILED, Retried(FAULT))
    assert (held["state"], held["problem"], held["queued_at"]) == (State.QUEUED, Problem.POLICY_FAULT, NOW)
    assert effect(FAILED, Retried(FORBIDDEN)) == {
        "problem": Problem.OUTDATED,
        "detail": "It may not.",
        "audit": (State.FAILED, "It may not."),
    }
    assert effect(replace(FAILED, problem=Problem.DUPLICATE), Retried(ALLOWED)) is None


def test_an_approver_settles_only_what_they_were_asked_to():
    assert effect(UNCONFIRMED, Settled("UANA", exists=True)) is None
    assert effect(UNSETTLED, Settled("UANA", exists=True)) == ended(
        State.CREATED, "", audit=BY_HAND, decided_by="UANA", problem=None
    )
    assert effect(with_password(UNSETTLED), Settled("UANA", exists=False)) == failed(
        Problem.NOT_CREATED, audit=BY_HAND, decided_by="UANA"
    )


def test_an_account_that_an_approver_found_may_not_have_our_password():
    (warning,) = effect(with_password(UNSETTLED), Settled("UANA", exists=True))["warnings"]
    assert "the password of this request does not work" in warning
