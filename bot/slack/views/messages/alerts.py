"""What the approvers are told about the bot itself."""

from bot.slack.views import blocks
from bot.slack.views.blocks import Message
from bot.slack.views.ids import Action
from bot.text.normalise import counted

_DOCTOR = "`ispring-bot doctor` says what to write."
_SEATS = blocks.button("Show idle accounts", Action.SEATS, "all")
# By subject: what happened, and what to do. The {} is filled with mentions of the approvers.
_WORDS = {
    "hold": (
        "⏸️ {}: iSpring refuses the bot, so all requests are on hold. None is lost.",
        "Whoever runs the bot should check its iSpring credentials and subscription, and restart it. "
        "It also tries again by itself every 10 minutes.",
    ),
    "policy_fault": (
        "⏸️ {}: the bot cannot read part of its policy, so the requests that hang on it are on hold.",
        f"Mend the name in iSpring, or ask whoever runs the bot to mend bot.toml: {_DOCTOR}",
    ),
    "invalid_config": (
        "⚠️ {}: bot.toml was changed, and cannot be used. The old policy stays in force.",
        "Whoever runs the bot should mend the file. Until then the bot would not start again.",
    ),
    "needs_restart": (
        "ℹ️ {}: bot.toml was changed. It is in force, but for these keys, which need a restart:",
        "Whoever runs the bot should restart it.",
    ),
    "unknown_names": (
        "⚠️ {}: bot.toml was changed. It is in force, but part of it does not fit iSpring.",
        f"Whoever runs the bot should mend the file: {_DOCTOR}",
    ),
    "replicas_differ": (
        "⚠️ {}: the bot's replicas have different bot.toml files, so they may disagree on who may do what.",
        "Whoever runs the bot should give them all the same file.",
    ),
}


def no_seats(count: int, approvers: frozenset[str], *, has_rest: bool) -> Message:
    """Return the alert that `count` people wait for a seat, or, for 0, the text that replaces it."""
    if not count:
        text = "iSpring had run out of seats. Nobody waits for one any more."
        return Message(text, [blocks.section(text)], wanted=False)
    text = (
        f"💺 {blocks.mentions(approvers) or 'Approvers'}: iSpring has no free seats, and "
        f"{counted(count, 'person waits', 'people wait')} for one. Free or buy some, then press *Retry all*."
    )
    button = blocks.button("Retry all", Action.RETRY_FOR_SEATS, "all", style="primary")
    return Message(text, [blocks.section(text), *blocks.actions([button, _SEATS] if has_rest else [button])])


def few_seats(taken: str, approvers: frozenset[str]) -> Message:
    """Return the warning that the seats are nearly all taken. `taken` is a phrase like "96 of 100"."""
    text = f"💺 {blocks.mentions(approvers) or 'Approvers'}: {taken} iSpring seats are taken."
    return Message(text, [blocks.section(text), *blocks.actions([_SEATS])])


def alert(subject: str, cause: str, approvers: frozenset[str]) -> Message:
    """Return the alert about one of the subjects in `_WORDS`, with its cause as a quotation."""
    news, advice = _WORDS[subject]
    text = f"{news.format(blocks.mentions(approvers) or 'Approvers')}\n{blocks.quotation(cause)}\n{advice}"
    return Message(text, [blocks.section(text)])
