"""The words for deactivating an account."""

from bot.domain.approval.member import Member
from bot.domain.changes.deactivation import Deactivation
from bot.slack.views.blocks import escape
from bot.slack.views.kinds import shared

NOUN, DOING, DONE = "Deactivation", "Deactivating the account…", "Deactivated"
profile = shared.no_profile


def title(change: Deactivation) -> str:
    return f"Deactivation of {escape(change.name)}"


def wish(change: Deactivation) -> str:
    return f"the *deactivation* of {escape(change.name)}"


def summary(_: Deactivation) -> list[str]:
    return ["Status: active → inactive"]


def afterwards(_: Deactivation) -> str:
    return "their results are kept"


def changes(before: Deactivation, after: Deactivation) -> list[str]:
    old, new = before.access.words, after.access.words
    return [f"Account: {old} → {new}"] if old != new else []


def grant(change: Deactivation, requester: Member) -> str:
    lines = [*shared.own_account(change, requester), *shared.account_lines(change)]
    return "\n".join([*lines, "*Status:* active → inactive", *shared.past_allowance(change)])
