"""What a plan's days mean for an item: waiting for its start, and what follows once it is carried out."""

from dataclasses import replace
from datetime import date, timedelta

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


def stopped_by_its_days(transition: Transition) -> Step | None:
    """Return a step that schedules a queued item for its start, or fails it past its end; else None."""
    plan, calendar = transition.item.change.plan, transition.timing.calendar
    if plan.start and transition.now < (morning := calendar.morning_of(plan.start)):
        return transition.to(State.SCHEDULED, f"for {plan.start}", due_at=morning, troubled_since=None)
    return past_its_end(transition)


def past_its_end(transition: Transition) -> Step | None:
    """Return a failure if the planned last day of the account or the role is over, or else None."""
    today = transition.timing.calendar.day(transition.now)
    for key in ("end", "role_end"):
        if (day := getattr(transition.item.change.plan, key)) and day < today:
            return transition.fail(Problem.OUTDATED, f"The {DAYS[key]}, {day}, has passed.")
    return None


def released(transition: Transition) -> Step:
    """Return the step that queues a scheduled item on its day.

    It clears `allowed_under`, so that the verdict from when it was scheduled cannot stand in for a new one.
    """
    queued = transition.to(State.QUEUED, "its day has come", queued_at=transition.now, allowed_under="")
    # It may still be too early, if the time zone was changed or the clock set back.
    again = stopped_by_its_days(transition)
    return again if again and again.after.state is State.SCHEDULED else queued


def moved(transition: Transition, event: Moved) -> Step:
    """Return the step that gives a scheduled item its new start."""
    item = transition.item
    change = replace(item.change, plan=replace(item.change.plan, start=event.start))
    after = replace(item, change=change, due_at=transition.timing.calendar.morning_of(event.start))
    return Step(item, after, "moved", f"from {item.change.plan.start} to {event.start}")


def with_follow_ups(step: Step, transition: Transition) -> Step:
    """Return the step, with follow-ups for the plan's courses and end if it has just succeeded.

    They are separate items, because an account can be given those only once it exists and is active.
    """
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
        due = _due_date(plan, today)
        follow_ups.append(Enrolment(before=account, cause=Cause.FOLLOW_UP, plan=Plan(plan.courses, due)))
    if plan.end:
        follow_ups.append(Alteration(before=account, cause=Cause.FOLLOW_UP, plan=Plan(end=plan.end)))
    return replace(step, follow_ups=tuple(follow_ups))


def _due_date(plan: Plan, today: date) -> date | None:
    """Return when the courses are due for someone enrolled today. A date that has passed becomes today."""
    if plan.due_days:
        return today + timedelta(plan.due_days)
    return max(plan.due, today) if plan.due else None
