"""The command word `audit`, which sends an approver the audit trail as a file."""

from bot.domain.errors import Refused
from bot.operations import inspect
from bot.slack.api import Json
from bot.slack.listeners.interaction import Interaction
from bot.slack.outbound import direct
from bot.slack.views import notices


async def send_audit_trail(command: Interaction, days: str) -> Json:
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
