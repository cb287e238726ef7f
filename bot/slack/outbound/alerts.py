"""The job that tells the approvers, once, what keeps the bot from working."""

from contextlib import suppress
from functools import partial

from bot.domain.request import GRACE_SECONDS
from bot.services import Services
from bot.slack.api import SlackApi, patiently
from bot.slack.errors import SlackError, SlackGone
from bot.slack.views import alerts as views
from bot.slack.views.blocks import Message
from bot.slack.workspace import Workspace
from bot.store import alerts, history
from bot.store.alerts import Alert, Subject
from bot.store.database import Transaction


class Alerting:
    def __init__(self, services: Services, api: SlackApi, workspace: Workspace) -> None:
        self._services, self._db, self._api, self._workspace = services, services.db, api, workspace

    async def run(self, alert_id: str) -> None:
        while not await self._db.keep(
            _finish, alert_id, await patiently(partial(self._tell, alert_id), SlackError)
        ):
            pass

    async def _tell(self, alert_id: str) -> int | None:
        """Returns how many were said to wait for a seat, if that is the subject."""
        services = self._services
        if not (alert := (await self._db.read(alerts.owed)).get(alert_id)):
            return None
        unaware, channel, count = (await services.rights()).contacts, services.config.channel, None
        if alert.subject is Subject.NO_SEATS:
            count = len(await self._db.read(history.lacking_seats, services.clock.now() - GRACE_SECONDS))
        message = (
            views.alert(alert.subject, alert.cause, unaware)
            if count is None
            else views.no_seats(count, unaware)
        )
        if await self._workspace.channel_problems.get(channel) is None:
            viewers = await self._workspace.channel_members.get(channel)
            await self._say(alert_id, alert, channel, message)
            unaware -= viewers if channel in alert.posts else frozenset()
        for approver in sorted(unaware):
            await self._say(alert_id, alert, approver, message)
        return count

    async def _say(self, alert_id: str, alert: Alert, place: str, message: Message) -> None:
        with suppress(SlackGone):
            if place in alert.posts and alert.subject is Subject.NO_SEATS:
                channel, ts = alert.posts[place]
                await self._api.turn("chat.update")
                await self._api.call("chat.update", channel=channel, ts=ts, parse="none", **message.content())
            elif place not in alert.posts and message.wanted:
                await self._api.turn("chat.postMessage", place)
                if alert_id in await self._db.read(alerts.owed):
                    reply = await self._api.call("chat.postMessage", channel=place, **message.for_posting())
                    alert.posts[place] = [reply["channel"], reply["ts"]]
                    await self._db.keep(alerts.save_posts, alert_id, alert.posts)


def _finish(tx: Transaction, alert_id: str, count: int | None) -> bool:
    """False if the count has changed meanwhile. Marking comes first, because it locks the alert."""
    alerts.mark(tx, alert_id, owed=False)
    if count is None or count == len(history.lacking_seats(tx.connection, tx.now - GRACE_SECONDS)):
        return True
    alerts.mark(tx, alert_id, owed=True)
    return False
