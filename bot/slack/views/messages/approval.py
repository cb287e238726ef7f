"""What an approver decides on, wherever it is shown: the thread, a direct message, Home or a command."""

from bot.domain.approval.member import Member
from bot.domain.changes.creation import Creation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.union import involves_full_control
from bot.domain.requests.request import Item, Request
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Action
from bot.slack.views.kinds.registry import words_for
from bot.text.normalise import counted, shorten

CONTROLS_ACCOUNT = "Full control of the iSpring account: every user, course and setting."
# In characters of JSON, as `blocks.size` counts: the room kept for a row's line of votes, and the most that
# the notes under a listed item may take.
_SIZE_OF_VOTES, _SIZE_OF_NOTES = 400, 2000


def button_value(item: Item) -> str:
    """Return the button value that names this item, which `Target.parse` reads."""
    return f"{item.request_id}:{item.row}" if item.is_imported else item.request_id


def grant(item: Item, requester: Member) -> str:
    return words_for(item.change).grant(item.change, requester)


def item_buttons(item: Item, block_id: str = "", *, offers_learner: bool = True) -> list[Json]:
    """Return the buttons that decide one item. `offers_learner` allows *Approve as Learner*."""
    value, access, confirm = button_value(item), item.change.access, None
    is_new = isinstance(item.change, Creation)
    if involves_full_control(item.change):
        title, yes = (
            ("Grant Account Administrator?", "Grant it")
            if is_new
            else ("Approve this for an Account Administrator?", "Approve it")
        )
        confirm = blocks.confirmation(title, f"For {item.change.name}. {CONTROLS_ACCOUNT}", yes)
    as_learner = [blocks.button("Approve as Learner", Action.APPROVE_AS_LEARNER, value)]
    buttons = [
        blocks.button(_approve_text(item), Action.APPROVE, value, style="primary", confirm=confirm),
        *(as_learner if offers_learner and is_new and access.main_role.is_administrative else ()),
        deny_button(value, is_by_bot=item.is_by_bot),
        blocks.button("Details", Action.DETAILS, value),
    ]
    return blocks.actions(buttons, block_id)


def deny_button(value: str, which: str = "", *, is_by_bot: bool) -> Json:
    """Return the button that says no: *Deny*, or for the bot's own request *Keep*, which asks no reason."""
    if is_by_bot:
        return blocks.button(f"Keep {which}".strip(), Action.KEEP, value)
    return blocks.button(f"Deny {which}".strip(), Action.DENY, value, style="danger")


def _approve_text(item: Item) -> str:
    """Return the text of the button that approves."""
    if not item.is_by_bot:
        return "Approve"
    return "Deactivate" if isinstance(item.change, Deactivation) else "Take the role away"


def approve_together(request: Request, which: str, value: str, count: int) -> Json:
    """Return the button that approves several rows. `which` ends its text, as in "Approve all"."""
    verb, done = "Deactivate" if request.is_a_departure else "Approve", words_for(request).DONE.lower()
    confirm = blocks.confirmation(
        f"{verb} them all?", f"{counted(count, 'account')} will be {done} as listed.", f"{verb} all"
    )
    return blocks.button(f"{verb} {which}", Action.APPROVE, value, style="primary", confirm=confirm)


def earlier_denial(request: Request, item: Item, context: ViewContext) -> str:
    """Return the note on an earlier denial for this person and what has changed since, or "" if none."""
    if not (denial := request.denials.get(item.follows or 0)):
        return ""
    denied = denial.item
    first = f"🚫 *Denied before*, by {context.name(denied.decided_by)}, {blocks.when(denied.changed_at)}"
    # The denial's reason was written for one lead in one channel. Leave it out if this request has neither
    # the same lead nor the same channel.
    if denial.requester != request.requester and denial.channel != request.channel:
        return first
    lines = [first, *([blocks.quotation(denied.detail)] if denied.detail else ())]
    if denial.erased:
        return "\n".join(lines)
    changes = words_for(item.change).changes(denied.change, item.change)
    if denial.reason != request.reason:
        changes.append("the reason")
    since = (
        f"*Changed since* · {escape(shorten('; '.join(changes), 500))}"
        if changes
        else "*Nothing has changed since.*"
    )
    return "\n".join([*lines, since])


def unconfirmed_text(item: Item) -> str:
    """Return the text that asks an approver to look in iSpring, after a call that got no clear answer."""
    if not isinstance(change := item.change, Creation):
        return (
            f"❓ The bot cannot tell whether iSpring made {words_for(change).wish(change)} "
            f"({escape(change.login)}), and will not send it again blindly. Please look in iSpring."
        )
    return (
        f"❓ The bot cannot tell whether iSpring created *{escape(item.change.login)}*, "
        "and will not send it again blindly. Please look for this login in iSpring."
    )


def settling_buttons(item: Item, block_id: str = "") -> list[Json]:
    """Return the two buttons with which an approver reports what they found in iSpring."""
    is_new = isinstance(item.change, Creation)
    yes, no = ("The account exists", "There is no account") if is_new else ("It is done", "It is not done")
    answers = {yes: Action.IT_EXISTS, no: Action.IT_IS_MISSING}
    return blocks.actions(
        [blocks.button(text, action, button_value(item)) for text, action in answers.items()], block_id
    )


def size_of_buttons(item: Item, *, offers_learner: bool) -> int:
    """Return the most room that a row's buttons, votes and divider can take, whatever its state."""
    votes = _SIZE_OF_VOTES if item.quorum > 1 else 0
    return blocks.size([*item_buttons(item, offers_learner=offers_learner), blocks.divider()]) + votes


def heading(item: Item) -> str:
    """Return the line that names the item, with a warning if an Account Administrator is involved."""
    row = f"Row {item.row}: " if item.is_imported else ""
    warning = f"\n🚨 *{CONTROLS_ACCOUNT}*" if involves_full_control(item.change) else ""
    change = item.change
    what = escape(change.name) if isinstance(change, Creation) else words_for(change).title(change)
    return f"*{row}{what}*{warning}"


def summary(item: Item, requester: Member) -> str:
    """Return the item's heading, followed by all that it would grant."""
    return f"{heading(item)}\n{grant(item, requester)}"


def waiting_item(request: Request, item: Item, context: ViewContext, block_id: str = "") -> list[Json]:
    """Return one waiting item with its buttons, as Home and `pending` list it."""
    about = f"Asked by {context.name(request.requester)} · {blocks.when(request.created_at)}"
    if request.id in context.links:
        about += f" · {context.linked(request.id, 'Thread')}"
    if item.needs_settling:
        return [
            blocks.section(unconfirmed_text(item)),
            blocks.context(about),
            *settling_buttons(item, block_id),
        ]
    if request.source and request.creates:
        about += f" · from {escape(request.source)}"
    if item.quorum > 1:
        about += f" · {len(item.approvals)} of {item.quorum} approvals"
    if request.reason:
        about += f" · “{escape(' '.join(request.reason.split()))}”"
    whole = blocks.sections(summary(item, context.rights.member(request.requester)))
    notes = filter(None, (earlier_denial(request, item, context), about))
    notes_below = blocks.fitted([blocks.context(*notes)], _SIZE_OF_NOTES)
    if len(whole) == 1:
        return [*whole, *notes_below, *item_buttons(item, block_id)]
    # The grant does not fit. Nobody may approve what they cannot read whole, so offer only Details.
    text = f"{heading(item)}\nWhat it grants is too long for this list. Decide it in its thread."
    return [
        blocks.section(text),
        *notes_below,
        *blocks.actions([blocks.button("Details", Action.DETAILS, button_value(item))]),
    ]
