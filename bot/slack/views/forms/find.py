"""An existing account as `find` shows it, and the small modals that lead to a request about one."""

from collections.abc import Sequence

from bot.domain.changes.base import AccountChange
from bot.domain.policy import Power
from bot.domain.requests.request import Item
from bot.domain.snapshot import Snapshot
from bot.ispring import Result
from bot.operations.accounts import outside
from bot.operations.find import FoundAccount
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import ACCOUNT_ACTIONS, Action, Modal
from bot.slack.views.kinds.registry import words_for
from bot.slack.views.messages import card
from bot.slack.views.notices import note
from bot.text.normalise import listed, quoted, shorten

TITLES = {
    Power.CHANGE: "Change an account",
    Power.DEACTIVATE: "Deactivate",
    Power.REACTIVATE: "Reactivate an account",
    Power.ENROL: "Enrol",
}
BUTTON_TEXTS = {
    Power.CHANGE: "Change",
    Power.DEACTIVATE: "Deactivate",
    Power.REACTIVATE: "Reactivate",
    Power.ENROL: "Enrol",
}
# How many accounts `whom_to_reactivate` lists. Each takes a block, and a modal holds 100.
_MOST_LISTED = 95
_MOST_COURSES = 20


def found(key: str, hits: Sequence[FoundAccount | None], context: ViewContext) -> Message:
    """Return the answer to `find`. None in `hits` is an account outside the user's departments."""
    if not hits:
        return note(f"No iSpring account has the e-mail or login {quoted(key)}.")
    content = []
    for hit in hits:
        content += _account(hit, context) if hit else [blocks.words(f"{key}: {outside(context.rights)}")]
    return Message(standing(hits[0].account) if hits[0] else escape(outside(context.rights)), content)


def standing(account: Snapshot) -> str:
    """Return the sentence that says whether the account is active, and in which department."""
    icon, state = ("✅", "active") if account.active else ("💤", "inactive")
    left = " Their employment has ended." if account.has_left else ""
    where = escape(account.access.department.name)
    return f"{icon} {escape(account.login)} has an *{state}* account in {where}.{left}"


def _account(hit: FoundAccount, context: ViewContext) -> list[Json]:
    """Return the blocks for one account: its values, courses, recent requests and buttons."""
    account, access = hit.account, hit.account.access
    values = {
        "Name": account.full_name,
        "E-mail": account.email if account.email != account.login else "",
        "Roles": access.role_names,
        "Manages": listed(each.name for each in access.managed_departments),
        "Groups": listed(each.name for each in access.groups) or "none",
        "Role until": str(account.role_end or ""),
        "Last day": str(account.end or ""),
        "Last sign-in": str(account.last_sign_in or "never"),
    }
    lines = [f"*{label}:* {escape(shorten(text, 500))}" for label, text in values.items() if text]
    content = [blocks.section("\n".join([standing(account), *lines]))]
    if hit.shows_courses:
        content.append(blocks.section(_courses(hit.courses)))
    if hit.recent:
        content.append(
            blocks.context("*Recent requests*", *(_request(*each, context) for each in hit.recent))
        )
    buttons = [blocks.button(BUTTON_TEXTS[power], ACCOUNT_ACTIONS[power], account.id) for power in hit.powers]
    return [*content, *blocks.actions(buttons)]


def _courses(results: Sequence[Result] | None) -> str:
    """Return the list of courses, overdue ones first. `results` is None if iSpring did not answer."""
    if not results:
        return f"*Courses:* {'iSpring would not say just now' if results is None else 'none'}"
    urgent_first = sorted(results, key=lambda each: (not each.is_overdue, each.progress == 100, each.title))
    lines = ["*Courses*", *map(_course, urgent_first[:_MOST_COURSES])]
    if len(results) > _MOST_COURSES:
        lines.append(f"… and {len(results) - _MOST_COURSES:,} more")
    return "\n".join(lines)


def _course(result: Result) -> str:
    progress = "" if result.progress is None else f"{result.progress}%"
    overdue = ", *overdue*" if result.is_overdue else ""
    due = f"due {result.due}{overdue}" if result.due else ""
    status = escape(shorten(result.status.replace("_", " "), 20)) or "enrolled"
    return " · ".join(filter(None, [f"• {escape(shorten(result.title, 80))}", status, progress, due]))


def _request(item: Item, requester: str, context: ViewContext) -> str:
    """Return the line for one recent request about the account."""
    what = context.linked(item.request_id, card.headline(item))
    words = next(iter(words_for(item.change).summary(item.change)), "")
    asked = f"{context.name(requester)}, {blocks.when(item.changed_at)}"
    return f"{card.ICONS[item.state]} {what} · {words} · {asked}"


def placeholder(power: Power) -> Json:
    """Return the placeholder modal that is shown while the account is read from iSpring."""
    return blocks.modal(TITLES[power], [blocks.section("⏳ Asking iSpring…")], close="Cancel")


def chooser(power: Power, metadata: str) -> Json:
    """Return the modal that asks whose account is meant."""
    content = [
        blocks.field("person", "Person in Slack", blocks.person_picker("", "Pick someone")),
        blocks.field("who", "Or their e-mail or login", blocks.text_input(limit=255)),
    ]
    ids = {"callback_id": Modal.WHOSE_ACCOUNT.value, "private_metadata": metadata}
    return blocks.modal(TITLES[power], content, submit="Next", close="Cancel", **ids)


def whom_to_reactivate(changes: Sequence[AccountChange], command: str) -> Json:
    """Return the modal that lists deactivated accounts, each with a Reactivate button."""
    content = [
        blocks.section(
            f"*{escape(each.name)}* · {escape(each.login)}",
            blocks.button("Reactivate", Action.REACTIVATE, each.before.id),
        )
        for each in changes[:_MOST_LISTED]
    ]
    if len(changes) > _MOST_LISTED:
        content.append(blocks.context(f"For the others, type `{command} reactivate` and their login."))
    return blocks.modal(TITLES[Power.REACTIVATE], content)
