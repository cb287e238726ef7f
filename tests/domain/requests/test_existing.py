"""Progress for an account that exists: all that each look-up, answer and read-back does to the item."""

from dataclasses import replace

import pytest

from bot.domain.approval.gate import Forbidden, NeedsApproval, Unverified
from bot.domain.changes.alteration import Reactivation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.requests import events
from bot.domain.requests.events import (
    Declined,
    Halt,
    Looked,
    LookFailed,
    NoLookUp,
    NotTaken,
    ReadBack,
    Trouble,
)
from bot.domain.requests.progress import Resume
from bot.domain.states import Problem, State
from tests.domain import steps
from tests.domain.existing import NEW, OLD, TITLE, account, altered
from tests.domain.steps import ALLOWED, NOW, effect, ended, failed, moved
from tests.model.ispring import TIMING

CHANGE = altered(edits=(TITLE,), leaves=(OLD,))
AS_IT_WAS, HALF, WHOLE = account(), account(title="Lead"), account(title="Lead", groups=())
BASELINE = tuple(AS_IT_WAS.facts.items())
QUEUED = replace(steps.QUEUED, change=CHANGE)
SENDING = replace(steps.CREATING, change=CHANGE, state=State.SENDING, baseline=BASELINE, sender="one")
ACCEPTED = replace(SENDING, user_id="42")
UNCONFIRMED = replace(steps.UNCONFIRMED, change=CHANGE, baseline=BASELINE, sender="one")

READ_BACK, FOUND = "iSpring accepted it, and the account was read back", "found as asked for, after our call"
PART = "This part was done: job title."
PASSWORD = "The new password may have been set, and the old one may no longer work."
MOVED = "Someone has changed the account since: it is in another department."
MOVED_TOO = "This changed too, though it was not asked for: department. Look at it in iSpring."


def seen(now, ago=0):
    return Looked(now, NOW - ago)


def about_to_send(now, verdict=ALLOWED, has_its_password=True):
    return events.AboutToSend(seen(now), verdict, "two", has_its_password)


def with_password(item):
    return replace(item, change=replace(item.change, new_password=True))


def test_a_call_is_claimed_with_the_account_as_it_is_and_time_for_every_call():
    claim = moved(State.SENDING, "", due_at=NOW + 28 * TIMING.timeout, sender="two")
    assert effect(QUEUED, about_to_send(AS_IT_WAS)) == claim | {"baseline": BASELINE, "absent_before": True}
    assert effect(UNCONFIRMED, about_to_send(HALF)) == claim


def test_nothing_is_sent_to_an_account_that_has_not_just_been_read():
    assert effect(QUEUED, NoLookUp()) == failed(Problem.NO_LOOK_UP)
    for item in (QUEUED, UNCONFIRMED):
        assert effect(item, LookFailed(Trouble())) == effect(
            replace(item, change=steps.KIM), LookFailed(Trouble())
        )
        gone = failed(Problem.OUTDATED, detail="iSpring no longer has this account.")
        assert effect(replace(item, baseline=()), seen(None)) == gone
    assert effect(replace(QUEUED, queued_at=NOW - TIMING.expire), seen(AS_IT_WAS))["state"] is State.EXPIRED


def test_what_someone_else_changed_stops_it_even_if_it_is_what_was_asked():
    assert effect(QUEUED, seen(account(department="west"))) == failed(Problem.OUTDATED, detail=MOVED)
    deactivation = replace(QUEUED, change=Deactivation(before=AS_IT_WAS))
    assert effect(deactivation, seen(account(active=False)))["problem"] is Problem.OUTDATED
    assert effect(QUEUED, seen(WHOLE)) is None


@pytest.mark.parametrize("item", [replace(QUEUED, sender="one"), UNCONFIRMED])
def test_what_an_earlier_call_changed_does_not_stop_it(item):
    item = replace(item, change=replace(CHANGE, new_login="kim2"))
    assert effect(item, seen(account(login="kim2"))) is None


def test_a_look_that_finds_it_whole_ends_it():
    retried = replace(QUEUED, sender="one")
    why = "found as asked for, after an earlier call"
    assert effect(retried, seen(WHOLE)) == ended(State.DONE, why, user_id="42")
    assert effect(UNCONFIRMED, seen(WHOLE, ago=30)) == ended(State.DONE, FOUND, user_id="42", baseline=())
    assert effect(replace(UNCONFIRMED, troubled_since=NOW - 9), seen(WHOLE))["rest"] == Resume()


def test_the_rest_is_sent_only_once_the_earlier_call_can_no_longer_land():
    assert effect(UNCONFIRMED, seen(HALF, ago=1)) == {"due_at": NOW}
    assert effect(UNCONFIRMED, seen(HALF)) is None


def test_a_password_is_set_again_and_need_not_wait_if_it_alone_is_left():
    item = with_password(UNCONFIRMED)
    assert effect(item, seen(WHOLE, ago=1)) is None
    assert effect(with_password(replace(QUEUED, sender="one")), seen(WHOLE)) is None
    elsewhere = account(title="Lead", groups=(), department="west")
    for waits, now in ((item, HALF), (item, elsewhere), (replace(item, fault=Problem.BAD_INPUT), WHOLE)):
        assert effect(waits, seen(now, ago=1)) == {"due_at": NOW}


def test_a_change_that_ends_in_doubt_says_how_far_it_came():
    refused = replace(UNCONFIRMED, fault=Problem.BAD_INPUT)
    assert effect(refused, seen(AS_IT_WAS)) == failed(Problem.BAD_INPUT, baseline=())
    assert effect(with_password(refused), seen(HALF))["warnings"] == (PART, PASSWORD)
    assert effect(UNCONFIRMED, seen(account(title="Lead", department="west"))) == failed(
        Problem.OUTDATED, detail=MOVED, baseline=(), warnings=(PART, MOVED_TOO)
    )


@pytest.mark.parametrize(
    ("difference", "baseline", "groups", "name"),
    [
        ({"leaves": (OLD,)}, BASELINE, (), "Old"),
        ({"leaves": (OLD,)}, (), (), "a group"),
        ({"joins": (NEW,)}, (), ("new",), "New"),
    ],
)
def test_a_group_that_was_joined_or_left_is_named_if_it_can_be(difference, baseline, groups, name):
    change = altered(edits=(TITLE,), **difference)
    item = replace(UNCONFIRMED, change=change, baseline=baseline, fault=Problem.BAD_INPUT)
    warning = f"This part was done: membership of {name}."
    assert effect(item, seen(account(groups=groups)))["warnings"] == (warning,)


def test_a_change_that_is_stopped_between_its_calls_says_how_far_it_came():
    for event in (
        about_to_send(HALF, NeedsApproval("More.", (), 2, True)),
        about_to_send(HALF, Forbidden("No.", "department")),
        about_to_send(HALF, has_its_password=False),
    ):
        assert effect(UNCONFIRMED, event)["warnings"] == (PART,)
        assert "warnings" not in effect(QUEUED, event)
    assert "warnings" not in effect(UNCONFIRMED, about_to_send(HALF, Unverified("Slack is away.")))


def test_a_retry_does_not_forget_the_part_that_was_done():
    item = replace(QUEUED, state=State.FAILED, problem=Problem.NO_SEATS, warnings=(PART,))
    assert "warnings" not in effect(item, events.Retried(ALLOWED))


@pytest.mark.parametrize("answer", [NotTaken(Trouble(), True), Declined(Problem.BAD_INPUT, "no", True)])
def test_a_failure_midway_leaves_it_in_doubt_with_no_call_to_wait_for(answer):
    changed = effect(SENDING, answer)
    assert (changed["state"], changed["unclear_at"]) == (State.UNCONFIRMED, NOW - 40)
    assert "unclear_at" not in effect(replace(SENDING, unclear_at=NOW - 9), answer)
    assert effect(SENDING, replace(answer, midway=False))["state"] in (State.QUEUED, State.FAILED)


def test_a_read_back_ends_it_and_warns_of_each_difference():
    done = ended(State.DONE, READ_BACK, baseline=())
    assert effect(replace(ACCEPTED, changed_at=NOW - 1), ReadBack(WHOLE)) == done
    missing = "iSpring did not apply this: membership of Old. Look at it in iSpring."
    now = account(title="Lead", department="west")
    assert effect(ACCEPTED, ReadBack(now)) == done | {"warnings": (missing, MOVED_TOO)}
    joining = replace(ACCEPTED, change=altered(edits=(TITLE,), joins=(NEW,)))
    assert effect(joining, ReadBack(HALF))["warnings"] == (missing.replace("Old", "New"),)


@pytest.mark.parametrize(("ago", "waits"), [(-1, False), (0, True), (1.9, True), (2, False)])
def test_a_read_may_lag_for_a_moment(ago, waits):
    changed = effect(replace(ACCEPTED, changed_at=NOW - ago), ReadBack(HALF))
    assert (changed == {"due_at": NOW + 0.5}) is waits


def test_an_accepted_call_that_did_nothing_has_failed_unless_it_set_a_password():
    assert effect(ACCEPTED, ReadBack(AS_IT_WAS)) == failed(Problem.NOT_APPLIED, baseline=(), user_id=None)
    assert effect(with_password(ACCEPTED), ReadBack(AS_IT_WAS))["state"] is State.DONE


def test_a_status_that_did_not_take_is_a_failure():
    off = replace(ACCEPTED, change=Deactivation(before=AS_IT_WAS), baseline=())
    assert effect(off, ReadBack(AS_IT_WAS)) == failed(Problem.NOT_APPLIED, user_id=None)
    assert effect(off, ReadBack(account(active=False))) == ended(State.DONE, READ_BACK)
    on = replace(off, change=altered(account(active=False), Reactivation, edits=(TITLE,)))
    assert effect(on, ReadBack(account(title="Lead", active=False))) == failed(
        Problem.NO_SEATS, user_id=None, warnings=(PART,), rest=Halt(Problem.NO_SEATS)
    )


def test_with_no_read_back_it_is_done_and_said_to_be_unchecked():
    item = replace(ACCEPTED, changed_at=NOW - TIMING.settle, troubled_since=NOW - 60)
    warning = "iSpring accepted this, but the account could not be read back. Look at it in iSpring."
    assert effect(item, ReadBack(None)) == ended(
        State.DONE, "iSpring accepted it", baseline=(), warnings=(warning,), rest=Resume()
    )


def test_an_approver_can_settle_it_but_cannot_vouch_for_a_password():
    item = replace(UNCONFIRMED, problem=Problem.UNSETTLED, baseline=())
    settled = events.Settled("UANA", exists=True)
    assert effect(item, settled) == ended(
        State.DONE, "", problem=None, decided_by="UANA", audit=("settled", "looked in iSpring by hand")
    )
    warning = "Nobody can see whether the new password was set. If it does not work, ask again."
    assert effect(replace(with_password(item), sealed_password=b"x"), settled)["warnings"] == (warning,)
