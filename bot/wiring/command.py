"""The slash command: which of its words was typed."""

from collections.abc import Mapping

from bot.domain.errors import Refused
from bot.slack import prefill
from bot.slack.api import Json
from bot.slack.hooks import Word
from bot.slack.listeners.interaction import Interaction
from bot.slack.views import notices
from bot.text.normalise import nearest, quoted

_SYNONYMS = {"": "add", "new": "add", "create": "add", "list": "status", "enroll": "enrol"}


def in_order(words: Mapping[str, Word]) -> dict[str, Word]:
    """Return the words in the order in which `help` lists them: each before its `above`, or else last."""
    names: list[str] = []
    for name, word in words.items():
        names.insert(names.index(word.above) if word.above else len(names), name)
    return {name: words[name] for name in names}


async def run_command(words: Mapping[str, Word], command: Interaction) -> Json | None:
    """Answer the slash command, by handing the rest of its text to the listener of its first word."""
    name = command.services.config.command
    text = command.body.get("text", "").strip()
    typed = text.split()[0] if text else ""
    rest = text.removeprefix(typed).lstrip()
    word = _SYNONYMS.get(typed.lower(), typed.lower())
    if word in words:
        return await words[word].listener(command, rest)
    if word == "help":
        usages = {f"{name} {key} {each.arguments}".strip(): each.does for key, each in words.items()}
        return notices.help_message({**usages, f"{name} help": "This list."}).content()
    if "@" in word or word == "me":  # `add` may be left out before a person.
        return await words["add"].listener(command, text)
    near = nearest(typed, [*words, "help"], 1)
    advice = f"Did you mean {name} {near[0]}?" if near else f"{name} help lists them."
    raise Refused(f"{quoted(prefill.plain_words(typed))} is not one of the bot's words. {advice}")
