"""The words for switching an account off."""

from bot.domain.deactivation import Deactivation
from bot.domain.member import Member
from bot.slack.views import existing
from bot.slack.views.blocks import escape

NOUN, DOING, DONE = "Deactivation", "Deactivating the account…", "Deactivated"
profile = existing.no_profile


def title(change: Deactivation) -> str:
    return f"Deactivation of {escape(change.name)}"


def wish(change: Deactivation) -> str:
    return f"the *deactivation* of {escape(change.name)}"


def summary(change: Deactivation) -> list[str]:
    return [existing.heading(title(change), change), "Status: active → inactive"]


def afterwards(_: Deactivation) -> str:
    return "their results are kept"


def changes(before: Deactivation, after: Deactivation) -> list[str]:
    old, new = before.access.words, after.access.words
    return [f"Account: {old} → {new}"] if old != new else []


def grant(change: Deactivation, requester: Member) -> str:
    lines = [*existing.own_account(change, requester), *existing.account_lines(change)]
    return "\n".join([*lines, "*Status:* active → inactive", *existing.past_allowance(change)])
