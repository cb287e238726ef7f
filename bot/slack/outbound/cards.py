"""Finding a place for a request's card, and keeping the card true."""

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
    def __init__(self, *, channel_works: bool) -> None:
        self.channel_works = channel_works


@contextmanager
def in_the_card_s_channel() -> Iterator[None]:
    try:
        yield
    except SlackGone as error:
        raise CardLost(channel_works=error.code in MESSAGE_GONE) from None


class Cards:
    def __init__(
        self,
        services: Services,
        api: SlackApi,
        workspace: Workspace,
        messages: PostedMessages,
        owing: Callable[[], AbstractContextManager[None]],
    ) -> None:
        """A failure inside `owing` leaves the card owed, and holds up nothing else."""
        self._services, self._api, self._workspace = services, api, workspace
        self._messages, self._owing = messages, owing
        self._ruled_out: set[str] = set()
        self._lost = 0

    async def view_context(self, request: Request, *, must_know: bool = False) -> ViewContext:
        """A card can do without names for now. A question cannot do without its approvers."""
        services = self._services
        try:
            rights = await services.rights(*request.people)
        except SlackError:
            if must_know:
                raise
            rights = Rights(services.config.policy, services.directory.known, {}, {})
        return context_with(services, rights)

    async def message(self, request: Request, *more_keys: str) -> Message:
        notifies = thread.notifies(request, {*self._messages.posted, *more_keys})
        return card.card(request, await self.view_context(request), notifies=notifies)

    async def prepare(self, request: Request) -> None:
        with suppress(SlackError):
            await self.is_usable(request.channel or self._services.config.channel)

    async def draw(self, request: Request) -> Request:
        """Returns the request as it was drawn, which is later than the one given if Slack made us wait."""
        if request.is_a_departure:
            return request
        if not (known := self._messages.posted.get(CARD)):
            return await self._post(request)
        if not await self.is_usable(known.channel):
            raise CardLost(channel_works=False)
        if not self._messages.says(CARD, message := await self.message(request)):
            if await self._api.turn("chat.update"):
                message = await self.message(request := await self._messages.load())
            with self._owing(), in_the_card_s_channel():
                await self._messages.update(CARD, message)
        return request

    async def start_over(self, request: Request, lost: CardLost) -> bool:
        """Have the card and its thread posted afresh: in the same place once, then in the next.

        False if the request is over and all has been said.
        """
        if thread.has_been_told(request, self._messages.posted):
            return False
        channel = self._messages.posted[CARD].channel
        log.warning("the card is lost, and will be posted again", channel=channel)
        self._lost += 1
        if not lost.channel_works or self._lost > 1:
            self._ruled_out.add(request.requester if channel.startswith("D") else channel)
            self._workspace.channel_problems.expire(channel)
        await self._messages.forget(
            [key for key, each in self._messages.posted.items() if each.channel == channel]
        )
        return True

    async def is_usable(self, place: str) -> bool:
        return place[0] in "DUW" or await self._workspace.channel_problems.get(place) is None

    async def _post(self, request: Request) -> Request:
        places = (request.channel, self._services.config.channel, request.requester)
        for place in dict.fromkeys(filter(None, places)):
            if place not in self._ruled_out and await self.is_usable(place):
                if await self._api.turn("chat.postMessage", place):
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
