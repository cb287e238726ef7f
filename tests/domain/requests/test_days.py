"""Progress for a change with a plan: its start, its ends, and the follow-ups that complete it."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta

import pytest

from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.base import Cause
from bot.domain.changes.enrolment import Enrolment
from bot.domain.plan import Calendar, Course, Plan
from bot.domain.requests import events, progress
from bot.domain.requests.events import Due, Halt, Looked, LookFailed, Moved, ReadBack, Trouble
from bot.domain.requests.request import AT_ONCE
from bot.domain.snapshot import Snapshot
from bot.domain.states import Problem, State
from tests.domain.existing import NEW, TITLE, account, altered
from tests.domain.steps import (
    ACCOUNT,
    ALLOWED,
    CREATING,
    KIM,
    NOW,
    QUEUED,
    UNCONFIRMED,
    effect,
    ended,
    failed,
    moved,
)
from tests.model.ispring import DAY, HOUR, TIMING

# NOW is in the afternoon of this day, in Berlin.
TODAY, THIS_MORNING = date(1970, 1, 12), 11 * DAY + 5 * HOUR
YESTERDAY, TOMORROW, LATER = (TODAY + timedelta(days) for days in (-1, 1, 9))
COURSES = (Course("fire", "Fire Safety"),)
NOBODY = Looked(None, NOW)
ACCEPTED = replace(CREATING, user_id="42")


def planned(item, **plan):
    return replace(item, change=replace(item.change, plan=Plan(**plan)))


def scheduled(start, **plan):
    return replace(planned(QUEUED, start=start, **plan), state=State.SCHEDULED, due_at=THIS_MORNING)


def follow_ups(item, event=None):
    return progress.advance(item, event or ReadBack(ACCOUNT), NOW, TIMING).follow_ups


@pytest.mark.parametrize(("day", "utc_hour"), [((3, 27), 5), ((3, 28), 4), ((10, 30), 4), ((10, 31), 5)])
def test_the_morning_is_at_six_on_either_side_of_summer_time(day, utc_hour):
    calendar, start = Calendar("Europe/Berlin"), date(2027, *day)
    morning = datetime(2027, *day, utc_hour, tzinfo=UTC).timestamp()
    item = replace(planned(QUEUED, start=start), queued_at=morning - DAY)
    assert [progress.may_send(item, NOBODY, morning - early, TIMING) for early in (1, 0)] == [False, True]
    assert [calendar.last_morning(morning - early) for early in (1, 0)] == [start - timedelta(1), start]


@pytest.mark.parametrize(
    "event",
    [NOBODY, LookFailed(Trouble()), Halt(Problem.NO_SEATS), events.AboutToSend(NOBODY, ALLOWED, "one", True)],
)
def test_whatever_happens_before_its_start_only_schedules_it(event):
    item = replace(planned(QUEUED, start=TOMORROW), queued_at=NOW - TIMING.expire, troubled_since=NOW - 9)
    assert effect(item, event) == moved(
        State.SCHEDULED, "for 1970-01-13", due_at=THIS_MORNING + DAY, troubled_since=None
    )


def test_a_call_in_doubt_is_followed_up_even_if_the_clock_steps_back_before_its_start():
    assert effect(planned(UNCONFIRMED, start=TOMORROW), Looked(ACCOUNT, NOW))["state"] is State.CREATED


def test_on_its_day_it_is_queued_afresh_and_the_old_verdict_is_forgotten():
    released = moved(State.QUEUED, "its day has come", due_at=AT_ONCE, queued_at=NOW, allowed_under="")
    assert effect(scheduled(TODAY), Due()) == released
    assert effect(scheduled(YESTERDAY, end=YESTERDAY), Due()) == released


def test_woken_too_soon_it_waits_on():
    assert effect(scheduled(TOMORROW), Due()) == {"due_at": THIS_MORNING + DAY}


def test_its_time_runs_from_its_morning_or_from_its_release_if_that_was_later():
    def expires(days_since_start, queued_at):
        item = replace(planned(QUEUED, start=TODAY - timedelta(days_since_start)), queued_at=queued_at)
        return not progress.may_send(item, NOBODY, NOW, TIMING)

    assert [expires(6, 0), expires(7, 0), expires(7, NOW)] == [False, True, False]


def test_while_it_waits_it_can_be_moved_or_cancelled_and_does_not_expire():
    item = scheduled(TOMORROW, courses=COURSES)
    assert effect(item, Moved(LATER)) == {
        "change": scheduled(LATER, courses=COURSES).change,
        "due_at": THIS_MORNING + 9 * DAY,
        "audit": ("moved", "from 1970-01-13 to 1970-01-21"),
    }
    cancelled = ended(State.CANCELLED, "the requester's wish", decided_by="ULEAD")
    assert effect(item, events.Cancelled("ULEAD")) == cancelled
    assert [effect(item, event) for event in (events.Undecided(), NOBODY, Halt(Problem.OUTAGE))] == [None] * 3
    assert [effect(planned(QUEUED, start=TODAY), event) for event in (Moved(LATER), Due())] == [None] * 2


@pytest.mark.parametrize("item", [QUEUED, UNCONFIRMED])
@pytest.mark.parametrize(("key", "noun"), [("end", "end"), ("role_end", "end of the role")])
def test_nothing_is_sent_once_a_last_day_is_over(item, key, noun):
    assert effect(planned(item, **{key: TODAY}), NOBODY) is None
    detail = f"The {noun}, 1970-01-11, has passed."
    assert effect(planned(item, **{key: YESTERDAY}), NOBODY) == failed(Problem.OUTDATED, detail=detail)


def test_a_new_account_is_followed_by_its_courses_and_its_end():
    creation = replace(KIM, groups=(NEW,), fields={"first_name": "Kim", "job_title": "Rep"})
    item = planned(replace(ACCEPTED, change=creation), courses=COURSES, due=LATER, start=TODAY, end=LATER)
    before = Snapshot("42", "kim", "kim@example.com", "sales", True, {"first_name": "Kim"}, access=KIM.access)
    assert follow_ups(item) == (
        Enrolment(before=before, cause=Cause.FOLLOW_UP, plan=Plan(COURSES, LATER)),
        Alteration(before=before, cause=Cause.FOLLOW_UP, plan=Plan(end=LATER)),
    )
    assert follow_ups(item)[0].before.access.groups == ()
    assert effect(item, ReadBack(ACCOUNT)) == effect(planned(item), ReadBack(ACCOUNT))
    assert [each.kind for each in follow_ups(planned(item, end=LATER))] == ["change"]
    assert follow_ups(planned(item, role_end=LATER)) == ()


@pytest.mark.parametrize(("plan", "due"), [({}, None), ({"due": YESTERDAY}, TODAY), ({"due_days": 9}, LATER)])
def test_a_due_date_counts_from_the_day_of_enrolling_and_is_never_past(plan, due):
    assert [each.plan for each in follow_ups(planned(ACCEPTED, courses=COURSES, **plan))] == [
        Plan(COURSES, due)
    ]


def test_only_an_arrival_that_has_succeeded_has_follow_ups():
    assert follow_ups(planned(CREATING, courses=COURSES), events.Accepted("42")) == ()
    sending = replace(ACCEPTED, state=State.SENDING, change=altered(edits=(TITLE,)))
    assert follow_ups(planned(sending, end=LATER), ReadBack(account(title="Lead"))) == ()
    rehire = replace(
        UNCONFIRMED, change=altered(account(active=False), Reactivation), problem=Problem.UNSETTLED
    )
    (follow_up,) = follow_ups(planned(rehire, courses=COURSES), events.Settled("UANA", exists=True))
    assert (follow_up.before.id, follow_up.before.active) == ("42", True)


@pytest.mark.parametrize("plan", [{"courses": COURSES}, {"end": LATER}, {"role_end": LATER}])
def test_without_the_account_s_id_the_card_says_that_the_plan_was_not_met(plan):
    item, settled = replace(UNCONFIRMED, problem=Problem.UNSETTLED), events.Settled("UANA", exists=True)
    changed = effect(planned(item, **plan), settled)
    (warning,) = changed.pop("warnings")
    assert warning.startswith("The bot never learnt this account's id")
    assert changed == effect(planned(item, start=TODAY), settled)
    assert follow_ups(planned(item, **plan), settled) == ()


def test_an_end_is_set_again_only_once_the_earlier_call_can_no_longer_land():
    item = replace(UNCONFIRMED, change=altered(plan=Plan(end=LATER)), sender="one")
    assert effect(item, Looked(account(), NOW - 1)) == {"due_at": NOW}
    assert effect(item, Looked(account(), NOW)) is None
    warning = "iSpring may now have the old end, the new one or none. Look at it in iSpring."
    refused = effect(replace(item, fault=Problem.BAD_INPUT), Looked(account(), NOW))
    assert refused == failed(Problem.BAD_INPUT, warnings=(warning,))


@pytest.mark.parametrize("key", ["end", "role_end"])
def test_a_change_of_a_day_alone_has_nothing_to_show_in_the_read_back(key):
    item = replace(ACCEPTED, state=State.SENDING, change=altered(plan=Plan(**{key: LATER})))
    assert effect(item, ReadBack(account()))["state"] is State.DONE
