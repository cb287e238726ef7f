"""Small modals and private answers."""

from collections.abc import Mapping, Sequence

from bot.domain.changes.creation import Creation
from bot.domain.changes.validation import MAX_REASON
from bot.domain.requests.request import Item, Request
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Modal
from bot.slack.views.kinds.registry import words_for
from bot.slack.views.messages import approval, card
from bot.text.normalise import counted


def note(text: str) -> Message:
    """Return a message that shows `text` literally."""
    return Message(escape(text), [blocks.words(text)])


def notice(text: str) -> Json:
    """Return a modal that shows `text` literally."""
    return blocks.modal("iSpring accounts", [blocks.words(text)])


def with_a_note(view: Json, action_id: str, text: str) -> Json:
    """Return an open modal as Slack sent it, with a note under the button that was pressed."""
    content = []
    for block in (each for each in view["blocks"] if each.get("block_id") != "note"):
        content.append(block)
        if block.get("accessory", {}).get("action_id") == action_id:
            content.append({**blocks.context(escape(text)), "block_id": "note"})
    kept = ("type", "title", "submit", "close", "callback_id", "private_metadata", "external_id")
    return {**{key: view[key] for key in kept if view.get(key)}, "blocks": content}


def decided(verb: str, items: Sequence[Item]) -> str:
    """Return the confirmation of a decision. `verb` is "approved" or "denied"."""
    if len(items) != 1:
        return f"You {verb} {counted(len(items), 'account')}."
    change = items[0].change
    return f"You {verb} {change.stake} for {change.name}."


def for_the_operator(advice: str) -> str:
    return f"The bot cannot do this until whoever runs it has mended something. {advice}"


def unexpected(reference: str) -> str:
    return (
        f"Something went wrong. Try again; if it repeats, tell whoever runs the bot. (Reference {reference}.)"
    )


def help_message(usages: Mapping[str, str]) -> Message:
    """Return the message that lists each way to type the command, with what it does."""
    lines = (f"`{usage}` · {does}" for usage, does in usages.items())
    return Message("What the bot can do", [blocks.section("\n".join(lines))])


def file_as_text(why: str, content: bytes) -> Message:
    """Return a message to stand in for a file that Slack refuses: `why`, and as many lines as fit."""
    lines, shown = content.decode("utf-8-sig").splitlines(), ""
    parts: list[Json] = []
    for count, line in enumerate(lines):
        # A section holds 3,000 characters, and the message has room for two.
        if blocks.size(shown + line) > 2900:
            parts, shown = [*parts, blocks.words(shown)], ""
        if len(parts) == 2:
            parts.append(blocks.context(f"… and {counted(len(lines) - count, 'more line')}."))
            break
        shown += f"{line}\n"
    else:
        parts.append(blocks.words(shown))
    text = f"{why} Here is the file as text."
    return Message(escape(text), [blocks.words(text), *parts])


def denial(metadata: str, items: Sequence[Item]) -> Json:
    """Return the modal that asks an approver why they deny these items."""
    change = items[0].change
    what = words_for(change).wish(change) if len(items) == 1 else counted(len(items), "account")
    reason = blocks.text_input(limit=MAX_REASON, multiline=True)
    content = [
        blocks.section(f"You are denying {what}."),
        blocks.field(
            "reason", "Reason", reason, required=True, hint="Everyone in the request's channel can read it."
        ),
    ]
    return blocks.modal(
        "Deny the request",
        content,
        submit="Deny",
        close="Back",
        callback_id=Modal.DENIAL,
        private_metadata=metadata,
    )


def details(request: Request, item: Item, context: ViewContext) -> Json:
    """Return the Details modal, the one place that shows an item's private profile values."""
    change, rights = item.change, context.rights
    private = words_for(change).profile(change, rights.directory)
    profile = [f"*{escape(label)}:* {escape(value)}" for label, value in private.items() if value]
    content = [
        blocks.section(
            f"*{words_for(change).title(change)}*\n{card.status(request, item, context, brief=True)}"
        ),
        blocks.divider(),
        *blocks.sections(approval.grant(item, rights.member(request.requester))),
    ]
    if profile:
        content += blocks.sections("\n".join(profile))
    texts: dict[str, str | None] = {"Reason": request.reason}
    if isinstance(change, Creation):
        texts |= {"Text of the e-mail": change.email_invitation, "Text of the SMS": change.sms_invitation}
    content += [
        blocks.section(f"*{label}*\n{blocks.quotation(text)}") for label, text in texts.items() if text
    ]
    if request.erased:
        content.append(blocks.context("The profile values were erased when the retention period ended."))
    user_id = f" · User id: {escape(item.user_id)}" if item.user_id else ""
    content.append(blocks.context(f"Request {request.id}{user_id}"))
    return blocks.modal("Request details", content)


def password(item: Item, secret: str) -> Json:
    """Return the modal that shows a generated password, once."""
    content = [
        blocks.section(f"The password for *{escape(item.change.addresses[0])}*:"),
        blocks.words(secret),
        blocks.context(
            "Copy it now and hand it over privately. The bot has erased it, and cannot show it again."
        ),
        *(blocks.context(f"⚠️ {escape(warning)}") for warning in item.warnings),
    ]
    return blocks.modal("Password", content)
