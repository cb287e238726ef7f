"""The words that the changes to an existing account share."""

from bot.domain.approval.member import Member
from bot.domain.changes.base import AccountChange
from bot.domain.changes.deactivation import ALLOWANCE
from bot.domain.directory import Directory
from bot.slack.views.blocks import escape


def nothing_afterwards(_: AccountChange) -> str:
    return ""


def no_profile(_: AccountChange, __: Directory) -> dict[str, str]:
    return {}


def account_lines(change: AccountChange) -> list[str]:
    """Return the line that says whose account it is, and what access it has now."""
    return [f"*Account:* {escape(change.login)} · {escape(change.before.access.words)}"]


def past_allowance(change: AccountChange) -> list[str]:
    """Return the line that says that the requester is over the daily limit of deactivations, if they are."""
    if not change.is_past_allowance:
        return []
    return [f"The requester has asked for more than {ALLOWANCE} deactivations within a day."]


def own_account(change: AccountChange, requester: Member) -> list[str]:
    """Return a warning if the account has the requester's own details, now or after the change."""
    before = {"login": change.login, "email": change.email, "name": change.before.full_name}
    if requester.fields_in(before):
        return ["⚠️ *This may be the requester's own account.*"]
    if requester.fields_in(change.identity):
        return ["⚠️ *The account would have the requester's own details.*"]
    return []
