"""The words for enrolling an account."""

from bot.domain.enrolment import Enrolment
from bot.domain.member import Member
from bot.slack.views import existing, plans
from bot.slack.views.blocks import escape

NOUN, DOING, DONE = "Enrolment", "Enrolling…", "Enrolled"
afterwards, profile = existing.nothing_afterwards, existing.no_profile


def title(change: Enrolment) -> str:
    return f"Enrolment of {escape(change.name)}"


def wish(change: Enrolment) -> str:
    return f"the *enrolment* of {escape(change.name)}"


def summary(change: Enrolment) -> list[str]:
    return [existing.heading(title(change), change), *plans.brief(change.plan)]


def changes(before: Enrolment, after: Enrolment) -> list[str]:
    if before.plan == after.plan:
        return []
    return [f"{label}: {text}" for label, text in plans.facts(after.plan)]


def grant(change: Enrolment, _: Member) -> str:
    facts = (f"*{label}:* {escape(text)}" for label, text in plans.facts(change.plan))
    return "\n".join([*existing.account_lines(change), *facts])
