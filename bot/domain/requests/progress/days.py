"""What a plan's days mean for an item: waiting for its start, and what follows once it is carried out."""

from dataclasses import replace
from datetime import timedelta

from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.base import Cause
from bot.domain.changes.creation import Creation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.union import Change
from bot.domain.plan import DAYS, Plan
from bot.domain.requests.events import Moved
from bot.domain.requests.progress.step import Step, Transition
from bot.domain.snapshot import Snapshot
from bot.domain.states import SUCCEEDED, Problem, State

_NO_ID = (
    "The bot never learnt this account's id, so its courses are missing and no end is set, not for its role "
    "either. Ask for them again."
)


def before_its_turn(transition: Transition) -> Step | None:
    """For a queued item. None if its days do not stand in its way."""
    plan, calendar = transition.item.change.plan, transition.timing.calendar
    if plan.start and transition.now < (morning := calendar.morning_of(plan.start)):
        return transition.to(State.SCHEDULED, f"for {plan.start}", due_at=morning, troubled_since=None)
    return past_its_end(transition)


def past_its_end(transition: Transition) -> Step | None:
    for key in ("end", "role_end"):
        if (day := getattr(transition.item.change.plan, key)) and day < transition.timing.calendar.day(
            transition.now
        ):
            return transition.fail(Problem.OUTDATED, f"The {DAYS[key]}, {day}, has passed.")
    return None


def released(transition: Transition) -> Step:
    """What the gate said when it was scheduled counts for nothing now."""
    queued = transition.to(State.QUEUED, "its day has come", queued_at=transition.now, allowed_under="")
    # The time zone may have been changed, or the clock stepped back.
    again = before_its_turn(transition)
    return again if again and again.after.state is State.SCHEDULED else queued


def moved(transition: Transition, event: Moved) -> Step:
    item = transition.item
    change = replace(item.change, plan=replace(item.change.plan, start=event.start))
    after = replace(item, change=change, due_at=transition.timing.calendar.morning_of(event.start))
    return Step(item, after, "moved", f"from {item.change.plan.start} to {event.start}")


def with_follow_ups(step: Step, transition: Transition) -> Step:
    """An account can be given courses and an end only once it is there, and active."""
    item, change = step.after, step.after.change
    has_just_succeeded = item.state in SUCCEEDED and step.before.state not in SUCCEEDED
    if not has_just_succeeded or not isinstance(change, Creation | Reactivation):
        return step
    plan = change.plan
    if not (plan.courses or plan.end or plan.role_end):
        return step
    if not (user_id := change.before.id if isinstance(change, Reactivation) else item.user_id):
        return replace(step, after=replace(item, warnings=(*item.warnings, _NO_ID)))
    access = change.access
    account = Snapshot(user_id, *change.addresses, access.department.id, True, change.fields, access=access)
    account, today = account.for_storing(), transition.timing.calendar.day(transition.now)
    follow_ups: list[Change] = []
    if plan.courses:
        due = today + timedelta(plan.due_days) if plan.due_days else plan.due and max(plan.due, today)
        follow_ups.append(Enrolment(before=account, cause=Cause.FOLLOW_UP, plan=Plan(plan.courses, due)))
    if plan.end:
        follow_ups.append(Alteration(before=account, cause=Cause.FOLLOW_UP, plan=Plan(end=plan.end)))
    return replace(step, follow_ups=tuple(follow_ups))
