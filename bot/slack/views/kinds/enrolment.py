"""The words for enrolling an account."""

from bot.domain.approval.member import Member
from bot.domain.changes.enrolment import Enrolment
from bot.slack.views.blocks import escape
from bot.slack.views.kinds import plans, shared

NOUN, DOING, DONE = "Enrolment", "Enrolling…", "Enrolled"
afterwards, profile = shared.nothing_afterwards, shared.no_profile


def title(change: Enrolment) -> str:
    return f"Enrolment of {escape(change.name)}"


def wish(change: Enrolment) -> str:
    return f"the *enrolment* of {escape(change.name)}"


def summary(change: Enrolment) -> list[str]:
    return plans.brief(change.plan)


def changes(before: Enrolment, after: Enrolment) -> list[str]:
    if before.plan == after.plan:
        return []
    return [f"{label}: {text}" for label, text in plans.labelled_values(after.plan)]


def grant(change: Enrolment, _: Member) -> str:
    lines = (f"*{label}:* {escape(text)}" for label, text in plans.labelled_values(change.plan))
    return "\n".join([*shared.account_lines(change), *lines])
