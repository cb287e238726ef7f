"""Posting a request's card in a place that works, and keeping it up to date."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress

import structlog

from bot.domain.approval.rights import Rights
from bot.domain.requests.request import Request
from bot.services import Services
from bot.slack.api import SlackApi
from bot.slack.errors import MESSAGE_GONE, SlackError, SlackGone
from bot.slack.outbound.posted import PostedMessages
from bot.slack.view_contexts import context_with
from bot.slack.views.blocks import Message
from bot.slack.views.context import ViewContext
from bot.slack.views.messages import card, thread
from bot.slack.views.messages.thread import CARD
from bot.slack.workspace import Workspace

log = structlog.get_logger()


class CardLost(Exception):
    """The card can no longer be updated or replied to. If `channel_works`, only the message is gone."""

    def __init__(self, *, channel_works: bool) -> None:
        self.channel_works = channel_works


@contextmanager
def detecting_a_lost_card() -> Iterator[None]:
    """Turn `SlackGone` into `CardLost`, for a call that updates the card or replies to it."""
    try:
        yield
    except SlackGone as error:
        raise CardLost(channel_works=error.code in MESSAGE_GONE) from None


class Cards:
    """Posts and updates the card of one request, for one run of `Delivery`."""

    def __init__(
        self,
        services: Services,
        api: SlackApi,
        workspace: Workspace,
        messages: PostedMessages,
        retrying_later: Callable[[], AbstractContextManager[None]],
    ) -> None:
        self._services, self._api, self._workspace = services, api, workspace
        # `retrying_later` catches a failed update, so that delivery goes on and tries the card again later.
        self._messages, self._retrying_later = messages, retrying_later
        # The places that have refused the card in this run, and how often it has been lost.
        self._ruled_out: set[str] = set()
        self._lost = 0

    async def view_context(self, request: Request, *, must_know: bool = False) -> ViewContext:
        """Return the context for drawing the request's messages.

        If Slack cannot say who is who, the context has no names, which will do for a card. An approval
        request must know its approvers, so with `must_know` the error is raised.
        """
        services = self._services
        try:
            rights = await services.rights(*request.people)
        except SlackError:
            if must_know:
                raise
            rights = Rights(services.config.policy, services.directory.known, {}, {})
        return context_with(services, rights)

    async def message(self, request: Request, *more_keys: str) -> Message:
        """Return the card. `more_keys` are message keys to count as posted, since they are about to be."""
        notifies = thread.notifies(request, {*self._messages.posted, *more_keys})
        return card.card(request, await self.view_context(request), notifies=notifies)

    async def prepare(self, request: Request) -> None:
        """Check the card's channel ahead of time, so that the answer is cached when the card is posted."""
        with suppress(SlackError):
            await self.is_usable(request.channel or self._services.config.channel)

    async def draw(self, request: Request) -> Request:
        """Post the card, or update it if it differs. Return the request as it was drawn.

        After a wait for the rate limit the request is loaded again, so the result may be newer than the
        argument. Raises `CardLost`.
        """
        # A leaver's deactivation is never posted in a channel.
        if request.is_a_departure:
            return request
        if not (known := self._messages.posted.get(CARD)):
            return await self._post(request)
        if not await self.is_usable(known.channel):
            raise CardLost(channel_works=False)
        if not self._messages.is_up_to_date(CARD, message := await self.message(request)):
            if await self._api.wait_for_turn("chat.update"):
                request = await self._messages.load()
                message = await self.message(request)
            with self._retrying_later(), detecting_a_lost_card():
                await self._messages.update(CARD, message)
        return request

    async def start_over(self, request: Request, lost: CardLost) -> bool:
        """Forget the lost card and its thread, so that they are posted again. Return whether it did so.

        The card gets one more try in a channel that still works, and then moves to the next place. Nothing is
        posted again if the request is over and its outcome has been told.
        """
        if thread.has_been_told(request, self._messages.posted):
            return False
        channel = self._messages.posted[CARD].channel
        log.warning("the card is lost, and will be posted again", channel=channel)
        self._lost += 1
        if not lost.channel_works or self._lost > 1:
            # `_post` names a direct message by its user, and not by its channel id, which starts with D.
            self._ruled_out.add(request.requester if channel.startswith("D") else channel)
            self._workspace.channel_problems.expire(channel)
        await self._messages.forget(
            [key for key, each in self._messages.posted.items() if each.channel == channel]
        )
        return True

    async def is_usable(self, place: str) -> bool:
        """Return whether the card may go there. A user (U, W) or a direct message (D) needs no check."""
        return place[0] in "DUW" or await self._workspace.channel_problems.get(place) is None

    async def _post(self, request: Request) -> Request:
        """Post the card in the first place that takes it, and return the request as it was drawn.

        The places are the request's channel, the configured channel, and the requester's direct messages.
        """
        places = (request.channel, self._services.config.channel, request.requester)
        for place in dict.fromkeys(filter(None, places)):
            if place not in self._ruled_out and await self.is_usable(place):
                if await self._api.wait_for_turn("chat.postMessage", place):
                    request = await self._messages.load()
                finished = thread.said_by_the_card(request)
                try:
                    await self._messages.post(
                        CARD, await self.message(request, *finished), place, also=finished
                    )
                    return request
                except SlackGone as error:
                    log.warning("the card cannot go there", channel=place, cause=str(error))
                    self._ruled_out.add(place)
        log.error("the card has nowhere to go; the request shows in Home only")
        return request
