"""The direct messages that list accounts: those about to end, and those that the bot leaves to a person."""

from collections.abc import Callable, Sequence

from bot.domain.policy import Power
from bot.domain.snapshot import Snapshot
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape
from bot.slack.views.ids import Action
from bot.text.normalise import counted, shorten

# The most accounts that one message lists. If there are more, the whole list is also sent as a file.
MOST_LISTED = 12
# By subject: the news, and what to do. Each is filled with {accounts}, {words} and {command}.
_WORDS = {
    "ends_soon": (
        "🗓️ The last day of {accounts} is {words}. When it ends, iSpring deactivates what is listed here.",
        "If that is right, there is nothing to do.",
    ),
    "role_ends_soon": (
        "🗓️ The administrative role of {accounts} ends with {words}. The bot then takes it away.",
        "If that is right, there is nothing to do. Extending needs approval.",
    ),
    "earlier_leavers": (
        "👋 Still active in iSpring: {accounts} of people who had left Slack before the bot began to watch.",
        "The bot leaves these as they are. `{command} deactivate` takes a pasted list.",
    ),
    "nobody_decides": (
        "⚠️ The bot would ask about {accounts}, but too few approvers may decide that. {words}",
        "Look at this in iSpring, or ask whoever runs the bot to add an approver.",
    ),
}
# The subjects whose accounts get an Extend button: the power that it needs, and its action id.
_EXTENDING = {
    "ends_soon": (Power.DEACTIVATE, Action.EXTEND),
    "role_ends_soon": (Power.CHANGE, Action.EXTEND_ROLE),
}


def message(
    subject: str, words: str, accounts: Sequence[Snapshot], command: str, may: Callable[[str, Power], bool]
) -> Message:
    """Return the message that lists these accounts under the news of this subject.

    `may(department_id, power)` says whether the reader has that power there, and so gets an Extend button.
    """

    def entry(account: Snapshot) -> Json:
        power, action = _EXTENDING.get(subject, (None, ""))
        can_extend = power is not None and may(account.department_id, power)
        text = f"*{escape(shorten(account.name, 60))}*"
        if account.login != account.name:
            text += f" · {escape(shorten(account.login, 80))}"
        text += f" · {escape(shorten(account.access.role_names, 60))}"
        if power and not can_extend:
            text += "\nTo extend it, ask an approver."
        return blocks.section(text, blocks.button("Extend", action, account.id) if can_extend else None)

    values = {"accounts": counted(len(accounts), "account"), "words": escape(words), "command": command}
    news, advice = (text.format(**values) for text in _WORDS[subject])
    more = f"The file has all {len(accounts):,}. " if len(accounts) > MOST_LISTED else ""
    return Message(
        news, [blocks.section(news), *map(entry, accounts[:MOST_LISTED]), blocks.context(more + advice)]
    )
