"""An existing account as `find` shows it, and the small modals that lead to a request about one."""

from collections.abc import Sequence

from bot.domain.deactivation import ALLOWANCE
from bot.domain.existing import AccountChange
from bot.domain.policy import Power
from bot.domain.request import Item
from bot.domain.snapshot import Snapshot
from bot.domain.text import listed, quoted, shorten
from bot.operations.accounts import Sight, outside
from bot.slack.views import blocks, card
from bot.slack.views.blocks import Json, Message, escape
from bot.slack.views.form import reason_field
from bot.slack.views.ids import ACCOUNT_ACTIONS, Action, Modal
from bot.slack.views.kinds import words_for
from bot.slack.views.notices import note
from bot.slack.views.scene import Scene

TITLES = {
    Power.CHANGE: "Change an account",
    Power.DEACTIVATE: "Deactivate",
    Power.REACTIVATE: "Reactivate an account",
}
_WHAT_DEACTIVATION_DOES = (
    "They can no longer sign in, and take no seat. Their results are kept, and they can be reactivated. "
    f"An administrator needs approval, and so does anyone past your first {ALLOWANCE} in a day."
)
_MOST_LISTED = 95
LONGEST_LIST = 3000


def found(key: str, sights: Sequence[Sight | None], scene: Scene) -> Message:
    if not sights:
        return note(f"No iSpring account has the e-mail or login {quoted(key)}.")
    content = []
    for sight in sights:
        content += _sight(sight, scene) if sight else [blocks.words(f"{key}: {outside(scene.rights)}")]
    return Message(standing(sights[0].account) if sights[0] else escape(outside(scene.rights)), content)


def standing(account: Snapshot) -> str:
    icon, state = ("✅", "active") if account.active else ("💤", "inactive")
    left = " Their employment has ended." * account.has_left
    where = escape(account.access.department.name)
    return f"{icon} {escape(account.login)} has an *{state}* account in {where}.{left}"


def _sight(sight: Sight, scene: Scene) -> list[Json]:
    account, access = sight.account, sight.account.access
    facts = {
        "Name": account.full_name,
        "E-mail": account.email if account.email != account.login else "",
        "Roles": access.role_names,
        "Manages": listed(each.name for each in access.managed_departments),
        "Groups": listed(each.name for each in access.groups) or "none",
        "Last sign-in": str(account.last_sign_in or "never"),
    }
    lines = [f"*{label}:* {escape(shorten(text, 500))}" for label, text in facts.items() if text]
    content = [blocks.section("\n".join([standing(account), *lines]))]
    if sight.recent:
        content.append(
            blocks.context("*Recent requests*", *(_request(*each, scene) for each in sight.recent))
        )
    buttons = [
        blocks.button(power.capitalize(), ACCOUNT_ACTIONS[power], account.id) for power in sight.powers
    ]
    return [*content, *blocks.actions(buttons)]


def _request(item: Item, requester: str, scene: Scene) -> str:
    what = scene.linked(item.request_id, card.headline(item))
    words = " ".join(words_for(item.change).summary(item.change)[1:2])
    return (
        f"{card.ICONS[item.state]} {what} · {words} · {scene.name(requester)}, {blocks.when(item.changed_at)}"
    )


def looking(power: Power) -> Json:
    return blocks.modal(TITLES[power], [blocks.section("⏳ Asking iSpring…")], close="Cancel")


def chooser(power: Power, metadata: str) -> Json:
    content = [
        blocks.field("person", "Person in Slack", blocks.person_picker("", "Pick someone")),
        blocks.field("who", "Or their e-mail or login", blocks.text_input(limit=255)),
    ]
    ids = {"callback_id": Modal.WHOSE_ACCOUNT.value, "private_metadata": metadata}
    return blocks.modal(TITLES[power], content, submit="Next", close="Cancel", **ids)


def deactivation_of(account: Snapshot, metadata: str, reason: str = "") -> Json:
    access = shorten(account.for_storing().access.words, 500)
    text = f"*{escape(account.name)}* · {escape(account.login)}\n{escape(access)}"
    return _deactivation([blocks.section(text)], metadata, reason)


def deactivation_of_a_list(text: str, metadata: str, warning: str = "") -> Json:
    listing = blocks.text_input(text, limit=LONGEST_LIST, multiline=True, placeholder="One on each line")
    content = [
        *([blocks.words(f"⚠️ {warning}")] if warning else ()),
        blocks.field("person", "Person in Slack", blocks.person_picker("", "Pick someone")),
        blocks.field("people", "Or e-mails and logins", listing),
    ]
    return _deactivation(content, metadata)


def _deactivation(content: list[Json], metadata: str, reason: str = "") -> Json:
    content = [*content, reason_field(reason), blocks.context(_WHAT_DEACTIVATION_DOES)]
    ids = {"callback_id": Modal.DEACTIVATION.value, "private_metadata": metadata}
    return blocks.modal(TITLES[Power.DEACTIVATE], content, submit="Deactivate", close="Cancel", **ids)


def whom_to_reactivate(changes: Sequence[AccountChange], command: str) -> Json:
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
