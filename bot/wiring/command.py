"""The slash command and its words."""

from bot.domain.errors import Refused
from bot.domain.policy import Power
from bot.features.imports.listeners import open_upload
from bot.features.oversight import listeners
from bot.operations import inspect
from bot.slack import prefill
from bot.slack.api import Json
from bot.slack.listeners import accounts, lists
from bot.slack.listeners.form import open_form
from bot.slack.listeners.interaction import Interaction
from bot.slack.outbound import direct
from bot.slack.views import notices
from bot.slack.views.ids import Modal
from bot.text.normalise import nearest, quoted


async def run_command(command: Interaction) -> Json | None:
    name = command.services.config.command
    text = command.body.get("text", "").strip()
    word, rest = [*text.split(maxsplit=1), "", ""][:2]
    match word.lower():
        case "" | "add" | "new" | "create":
            await open_form(command, rest)
        case "import":
            await open_upload(command)
        case "status" | "list":
            return await lists.status(command)
        case "pending":
            return await lists.pending(command)
        case "find":
            command.afterwards(accounts.find(command, rest))
        case "change" | "deactivate" | "reactivate":
            await accounts.open_by_words(command, Power(word.lower()), rest)
        case "enrol" | "enroll":
            await accounts.open_by_words(command, Power.ENROL, rest)
        case "seats" | "admins":
            await listeners.open_overview(command, Modal(word.lower()))
        case "audit":
            return await _audit(command, rest)
        case "help":
            return notices.help_message(name).content()
        case _ if "@" in word or word.lower() == "me":
            await open_form(command, text)
        case _:
            near = nearest(word, notices.WORDS, 1)
            advice = f"Did you mean {name} {near[0]}?" if near else f"{name} help lists them."
            raise Refused(f"{quoted(prefill.plain_words(word))} is not one of the bot's words. {advice}")
    return None


async def _audit(command: Interaction, days: str) -> Json:
    services = command.services
    await inspect.check_auditor(services, command.user)
    if days and not (days.isdecimal() and len(days) < 6):
        raise Refused(
            f"Give a number of days, like {services.config.command} audit 30, or nothing for all of it."
        )

    async def send() -> None:
        content = await inspect.audit_trail(services, int(days) if days else None)
        await direct.send_file(
            command.app.api, command.user, "The audit trail. Times are in UTC.", "audit.csv", content
        )

    command.afterwards(send())
    return notices.note("The audit trail is on its way to you by direct message.").content()
