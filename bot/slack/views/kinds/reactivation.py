"""The words for reactivating an account. Whatever else changes with it is worded by `alteration`."""

from bot.domain.approval.member import Member
from bot.domain.changes.alteration import Reactivation
from bot.slack.views.blocks import escape
from bot.slack.views.kinds import alteration, shared

NOUN, DOING, DONE = "Reactivation", "Reactivating the account…", "Reactivated"
afterwards, changes, profile = shared.nothing_afterwards, alteration.changes, alteration.profile


def title(change: Reactivation) -> str:
    return f"Reactivation of {escape(change.name)}"


def wish(change: Reactivation) -> str:
    return f"the *reactivation* of {escape(change.name)}"


def summary(change: Reactivation) -> list[str]:
    return [f"Status: {_status(change)}", *alteration.summary(change)]


def grant(change: Reactivation, requester: Member) -> str:
    return f"{alteration.grant(change, requester)}\n*Status:* {_status(change)}"


def _status(change: Reactivation) -> str:
    return f"{'employment ended' if change.before.has_left else 'inactive'} → active"
