"""The words for switching an account off."""

from bot.domain.deactivation import Deactivation
from bot.domain.directory import Directory
from bot.domain.member import Member
from bot.slack.views import alteration
from bot.slack.views.blocks import escape

NOUN, DOING, DONE = "Deactivation", "Deactivating the account…", "Deactivated"


def title(change: Deactivation) -> str:
    return f"Deactivation of {escape(change.name)}"


def wish(change: Deactivation) -> str:
    return f"the *deactivation* of {escape(change.name)}"


def summary(change: Deactivation) -> list[str]:
    return [alteration.heading(title(change), change), "Status: active → inactive"]


def afterwards(_: Deactivation) -> str:
    return "their results are kept"


def changes(before: Deactivation, after: Deactivation) -> list[str]:
    old, new = before.access.words, after.access.words
    return [f"Account: {old} → {new}"] * (old != new)


def grant(change: Deactivation, requester: Member) -> str:
    lines = [*alteration.own_account(change, requester), *alteration.account_lines(change)]
    return "\n".join([*lines, "*Status:* active → inactive", *alteration.past_allowance(change)])


def profile(_: Deactivation, __: Directory) -> dict[str, str]:
    return {}
