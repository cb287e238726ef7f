"""Publishing App Home: when it is opened, and again when what it shows changes."""

import asyncio
from contextlib import suppress

import structlog

from bot.clock import pauses
from bot.domain.requests.request import Request
from bot.domain.states import State
from bot.operations import inspect, waiting
from bot.services import Services
from bot.slack import view_contexts
from bot.slack.api import SlackApi
from bot.slack.errors import SlackForbids, SlackGone, SlackUnavailable
from bot.slack.views.home import PAGE, RECENT, home
from bot.slack.workspace import Workspace
from bot.store import records
from bot.store.engine import UNAVAILABLE

log = structlog.get_logger()

# How long a Home tab is kept up to date after it was opened. Slack does not say when one is closed.
_OPEN_SECONDS = 24 * 3600


class Homes:
    """Publishes users' Home tabs, and publishes the recently opened ones again when a request changes."""

    def __init__(self, services: Services, api: SlackApi, workspace: Workspace) -> None:
        self._services, self._api, self._workspace = services, api, workspace
        # Whose Home is out of date: that of these requesters, and perhaps of every approver.
        self._requesters: set[str] = set()
        self._approvers_too = False
        self._changed = asyncio.Event()

    async def open(self, user_id: str, page: int = 0) -> None:
        """Publish a page of the user's Home, and record that they have it open."""
        await self._services.db.write(records.save_home, user_id, page)
        await self._publish(user_id, page)

    def refresh(self, request: Request) -> None:
        """Mark the Homes that show this request as out of date, for `keep_fresh` to publish."""
        self._requesters.add(request.requester)
        self._approvers_too |= (
            request.involves_approvers or request.counts[State.FAILED] > 0 or request.attempt > 0
        )
        self._changed.set()

    async def keep_fresh(self) -> None:
        """Publish the Homes that are out of date, until cancelled.

        The changes that come during one round are all published together in the next.
        """
        waits = pauses(1, 60)
        while await self._changed.wait():
            self._changed.clear()
            users, self._requesters = self._requesters, set()
            approvers_too, self._approvers_too = self._approvers_too, False
            try:
                await self._publish_open(users, approvers_too)
                waits = pauses(1, 60)
            except (SlackUnavailable, SlackForbids, *UNAVAILABLE):
                self._requesters |= users
                self._approvers_too |= approvers_too
                self._changed.set()
                await asyncio.sleep(next(waits))
            except Exception:
                log.exception("Home could not be refreshed")
            await asyncio.sleep(0.25)

    async def _publish_open(self, users: set[str], approvers_too: bool) -> None:
        """Publish the Home of each of these users who has opened it within the last day."""
        services = self._services
        pages = await services.db.read(records.open_homes, services.clock.now() - _OPEN_SECONDS)
        if pages and approvers_too:
            users = users | (await services.rights()).approvers
        for user_id in users & pages.keys():
            await self._api.wait_for_turn("views.publish")
            with suppress(SlackGone):  # The user has left Slack.
                await self._publish(user_id, pages[user_id])

    async def _publish(self, user_id: str, page: int) -> None:
        services = self._services
        rights = await services.rights(user_id)
        theirs = await waiting.page_for(services, user_id, rights, PAGE, page)
        ended = await inspect.lately_ended(services, user_id, rights)
        own = (
            await waiting.latest_by(services, user_id, rights, RECENT)
            if rights.member(user_id).is_full
            else []
        )
        shown = [*own, *theirs.requests]
        context = await view_contexts.for_a_list(
            services, self._workspace, user_id, shown, [item for item, _ in ended]
        )
        await self._api.call(
            "views.publish", user_id=user_id, view=home(user_id, context, theirs, ended, own)
        )
