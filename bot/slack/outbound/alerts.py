"""The job that tells the approvers, once, what keeps the bot from working."""

from contextlib import suppress

from bot.services import Services
from bot.slack.api import SlackApi
from bot.slack.errors import SlackError, SlackGone
from bot.slack.outbound.direct import patiently
from bot.slack.views import alerts as views
from bot.slack.views.blocks import Message
from bot.slack.workspace import Workspace
from bot.store import alerts


async def alert_approvers(services: Services, api: SlackApi, workspace: Workspace, alert_id: str) -> None:
    told: set[str] = set()

    async def tell(place: str, message: Message) -> None:
        await api.turn("chat.postMessage", place)
        if place not in told and alert_id in await services.db.read(alerts.owed):
            with suppress(SlackGone):
                await api.call("chat.postMessage", channel=place, **message.for_posting())
                told.add(place)

    async def tell_everyone() -> None:
        if not (alert := (await services.db.read(alerts.owed)).get(alert_id)):
            return
        unaware, channel = (await services.rights()).contacts, services.config.channel
        message = views.alert(alert.subject, alert.cause, unaware)
        if await workspace.channel_problems.get(channel) is None:
            viewers = await workspace.channel_members.get(channel)
            await tell(channel, message)
            unaware -= viewers if channel in told else frozenset()
        for approver in sorted(unaware):
            await tell(approver, message)

    await patiently(tell_everyone, SlackError)
    await services.db.keep(alerts.mark_told, alert_id)
