"""The job that tells the approvers, once, what keeps the bot from working."""

from contextlib import suppress

from bot.services import Services
from bot.slack.api import SlackApi, SlackRefused
from bot.slack.outbound.direct import patiently, post
from bot.slack.views import notices
from bot.slack.workspace import Workspace
from bot.store import alerts
from bot.store.alerts import Subject

_MESSAGES = {Subject.HOLD: notices.on_hold, Subject.POLICY_FAULT: notices.policy_fault}


async def alert_approvers(services: Services, api: SlackApi, workspace: Workspace, alert_id: str) -> None:
    async def tell(place: str) -> bool:
        with suppress(SlackRefused):
            await post(api, place, message, unless=is_told)
            return True
        return False

    async def is_told() -> bool:
        return alert_id not in await services.db.read(alerts.owed)

    if not (alert := (await services.db.read(alerts.owed)).get(alert_id)):
        return
    unaware, channel = (await patiently(services.rights)).contacts, services.config.channel
    message = _MESSAGES[alert.subject](unaware, alert.cause)
    if await patiently(lambda: workspace.channel_problems.get(channel)) is None:
        viewers = await patiently(lambda: workspace.channel_members.get(channel))
        if await tell(channel):
            unaware -= viewers
    for approver in sorted(unaware):
        await tell(approver)
    await services.db.keep(alerts.mark_told, alert_id)
