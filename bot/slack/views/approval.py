"""What an approver decides on, wherever it is shown: the thread, a direct message, Home or a command."""

from bot.domain.member import Member
from bot.domain.request import Item, Request
from bot.domain.rights import Rights
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.ids import Action
from bot.slack.views.kinds import words_for

CONTROLS_ACCOUNT = "Full control of the iSpring account: every user, course and setting."
_SIZE_OF_VOTES, _SIZE_OF_CONTEXT = 400, 2000


def target(item: Item) -> str:
    return f"{item.request_id}:{item.row}" if item.is_imported else item.request_id


def grant(item: Item, requester: Member) -> str:
    return words_for(item.change).grant(item.change, requester)


def decision_buttons(value: str, items: list[Item], suffix: str = "") -> list[Json]:
    confirm = None
    if names := [item.change.name for item in items if item.change.access.controls_account]:
        who = names[0] if len(names) == 1 else f"{len(names)} people"
        confirm = blocks.confirmation(
            "Grant Account Administrator?", f"For {who}. {CONTROLS_ACCOUNT}", "Grant it"
        )
    elif len(items) > 1:
        confirm = blocks.confirmation(
            "Approve them all?", f"{len(items)} accounts will be created as listed.", "Approve all"
        )
    return [
        blocks.button(f"Approve{suffix}", Action.APPROVE, value, style="primary", confirm=confirm),
        blocks.button(f"Deny{suffix}", Action.DENY, value, style="danger"),
    ]


def item_buttons(item: Item) -> list[Json]:
    value = target(item)
    return blocks.actions([*decision_buttons(value, [item]), blocks.button("Details", Action.DETAILS, value)])


def doubt(item: Item) -> str:
    return (
        f"❓ The bot cannot tell whether iSpring created *{escape(item.change.login)}*, "
        "and will not send it again blindly. Please look for this login in iSpring."
    )


def settling_buttons(item: Item) -> list[Json]:
    answers = {"The account exists": Action.IT_EXISTS, "There is no account": Action.IT_IS_MISSING}
    return blocks.actions([blocks.button(text, action, target(item)) for text, action in answers.items()])


def size_of_buttons(item: Item) -> int:
    """The most that stands under a row, in any state: its buttons, the votes so far, and a line."""
    votes = _SIZE_OF_VOTES if item.quorum > 1 else 0
    return blocks.size([*item_buttons(item), blocks.divider()]) + votes


def heading(item: Item) -> str:
    row = f"Row {item.row}: " if item.is_imported else ""
    warning = f"\n🚨 *{CONTROLS_ACCOUNT}*" if item.change.access.controls_account else ""
    return f"*{row}{escape(item.change.name)}*{warning}"


def summary(item: Item, requester: Member) -> str:
    return f"{heading(item)}\n{grant(item, requester)}"


def waiting_item(request: Request, item: Item, rights: Rights) -> list[Json]:
    about = f"Asked by <@{request.requester}> · {blocks.when(request.created_at)}"
    if item.needs_settling:
        return [blocks.section(doubt(item)), blocks.context(about), *settling_buttons(item)]
    if request.source:
        about += f" · from {escape(request.source)}"
    if item.quorum > 1:
        about += f" · {len(item.approvals)} of {item.quorum} approvals"
    if request.reason:
        about += f" · “{escape(' '.join(request.reason.split()))}”"
    whole = blocks.sections(summary(item, rights.member(request.requester)))
    context = blocks.fitted([blocks.context(about)], _SIZE_OF_CONTEXT)
    if len(whole) == 1:
        return [*whole, *context, *item_buttons(item)]
    # Nobody may approve what was cut short.
    text = f"{heading(item)}\nWhat it grants is too long for this list. Decide it in its thread."
    return [
        blocks.section(text),
        *context,
        *blocks.actions([blocks.button("Details", Action.DETAILS, target(item))]),
    ]
