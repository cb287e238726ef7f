"""The job that makes Slack agree with a request's row: post what is missing, update what differs."""

import asyncio
import hashlib
import json
import time
from contextlib import suppress
from dataclasses import replace
from functools import partial

import structlog

from bot.domain.request import Request
from bot.operations import reports
from bot.services import Services
from bot.slack.api import SlackApi, SlackRefused
from bot.slack.outbound.direct import patiently
from bot.slack.outbound.home import Homes
from bot.slack.views import card, thread
from bot.slack.views.blocks import Message
from bot.slack.views.thread import CARD
from bot.slack.workspace import Workspace
from bot.store import messages, queries, requests
from bot.store.messages import Posted

log = structlog.get_logger()

_DELETED = {
    "message_not_found",
    "thread_not_found",
    "cannot_reply_to_message",
    "cant_update_message",
    "edit_window_closed",
}
_CLOSED = {"channel_not_found", "not_in_channel", "is_archived", "is_inactive"}
_PROGRESS_SECONDS = 5


class _CardLost(Exception):
    def __init__(self, *, channel_works: bool) -> None:
        self.channel_works = channel_works


class _Replaced(Exception):
    """The sweep took this job for lost, and another has the request."""


async def _is_set_soon(changed: asyncio.Event) -> bool:
    """iSpring's answer is usually a moment away, and waiting for it is cheaper than another job."""
    with suppress(TimeoutError):
        async with asyncio.timeout(1):
            await changed.wait()
    return changed.is_set()


class Delivery:
    """One run of the announce job. A request has only one at a time, so its messages never cross."""

    def __init__(
        self, services: Services, api: SlackApi, workspace: Workspace, homes: Homes, job_id: str
    ) -> None:
        self._services, self._db, self._api = services, services.db, api
        self._workspace, self._homes = workspace, homes
        self._id, self._announcer = requests.read_announce_job(job_id)
        self._posted: dict[str, Posted] = {}
        self._ruled_out: set[str] = set()
        self._lost_cards = self._reminders = 0

    async def run(self) -> None:
        with suppress(_Replaced):
            await self._draw_until_true()

    async def _draw_until_true(self) -> None:
        changed = self._db.signal_for(self._id)
        while True:
            changed.clear()
            await self._check_still_ours()
            try:
                request = await patiently(self._draw)
            except _CardLost as lost:
                await self._forget_card(lost)
                continue
            self._homes.refresh(request)
            if request.is_import:
                await self._let_progress_gather()
            elif request.is_working and not request.problems and await _is_set_soon(changed):
                continue
            if await self._db.write(requests.finish_announcing, self._id, self._announcer, request.revision):
                return

    async def _draw(self) -> Request:
        request = await self._load()
        revision, self._posted = request.revision, await self._db.read(messages.posted, self._id)
        request = await self._draw_card(request)
        where = self._posted.get(CARD)
        viewers = frozenset([request.requester] if where else [])
        if where and not where.channel.startswith("D"):
            viewers = await self._workspace.channel_members.get(where.channel)
        rights = await self._services.rights(request.requester) if request.involves_approvers else None
        plan = partial(thread.messages, request, rights, viewers, self._services.config)
        card_drawn_at = time.monotonic()
        planned = await asyncio.to_thread(plan) if request.is_import else plan()
        for key, message in planned.items():
            if message.to or where:
                await self._draw_reply(key, message)
            # An import's thread can take minutes at Slack's pace. Neither acks nor its card wait for that.
            await asyncio.sleep(0)
            if request.is_import and time.monotonic() > card_drawn_at + _PROGRESS_SECONDS:
                await self._draw_card(await self._load())
                card_drawn_at = time.monotonic()
        await self._mend_copies({CARD: card.card(request, self._services.config), **planned})
        # A copy that came to light while the card waited its turn needs another pass.
        return replace(request, revision=revision)

    async def _mend_copies(self, planned: dict[str, Message]) -> None:
        """Stray copies of a message, which a click has brought to light."""
        # A click can come between a post and its record, and so make the original look like a copy.
        originals = {(each.channel, each.ts) for key, each in self._posted.items() if key in planned}
        for key, copy in list(self._posted.items()):
            if (copy.channel, copy.ts) in originals:
                continue
            message = planned.get(messages.original_of(key))
            if message and copy.digest != self._digest(message) and await self._is_usable(copy.channel):
                await self._api.turn("chat.update")
                try:
                    await self._update(key, message)
                except SlackRefused:
                    await self._forget([key])

    async def _draw_card(self, request: Request) -> Request:
        """Returns the request as it was drawn, which is later than the one given if Slack made us wait."""
        config = self._services.config
        if known := self._posted.get(CARD):
            if not await self._is_usable(known.channel):
                raise _CardLost(channel_works=False)
            if known.digest != self._digest(card.card(request, config)):
                if await self._api.turn("chat.update"):
                    request = await self._load()
                try:
                    await self._update(CARD, card.card(request, config))
                except SlackRefused as error:
                    raise _CardLost(channel_works=error.code in _DELETED) from None
            return request
        for place in dict.fromkeys(filter(None, (request.channel, config.channel, request.requester))):
            if place not in self._ruled_out and await self._is_usable(place):
                if await self._api.turn("chat.postMessage", place):
                    request = await self._load()
                try:
                    await self._post(CARD, card.card(request, config), place)
                    return request
                except SlackRefused as error:
                    log.warning("the card cannot go there", channel=place, cause=str(error))
                    self._ruled_out.add(place)
        log.error("the card has nowhere to go; the request shows in Home only")
        return request

    async def _draw_reply(self, key: str, message: Message) -> None:
        known = self._posted.get(key)
        try:
            if known is None and message.wanted:
                await self._post_reply(key, message)
            elif known and known.ts and message.follows_state and known.digest != self._digest(message):
                await self._api.turn("chat.update")
                await self._update(key, message)
        except SlackRefused as error:
            if known and error.code in _DELETED:
                await self._forget([key])
                await self._draw_reply(key, message)
            elif not message.to and (
                error.code in _DELETED | _CLOSED or error.code.startswith("restricted_")
            ):
                raise _CardLost(channel_works=error.code in _DELETED) from None
            else:
                log.error("Slack refused a message", message=key, cause=str(error))

    async def _post_reply(self, key: str, message: Message) -> None:
        parent = None if message.to else self._posted[CARD]
        place = parent.channel if parent else message.to
        assert place
        await self._api.turn("chat.postMessage", place)
        if not message.report_beside:
            await self._post(key, message, place, parent.ts if parent else None)
        elif beside := self._posted.get(message.report_beside):
            content = await self._db.read(lambda db: reports.import_report(queries.items_of(db, self._id)))
            await self._check_still_ours()
            await self._api.upload(
                "report.csv", content, channel=beside.channel, thread_ts=parent.ts if parent else None
            )
            await self._remember(key, Posted(beside.channel, "", ""))

    async def _post(self, key: str, message: Message, place: str, thread_ts: str | None = None) -> None:
        await self._check_still_ours()
        reply = await self._api.call(
            "chat.postMessage", channel=place, thread_ts=thread_ts, **message.for_posting()
        )
        await self._remember(key, Posted(reply["channel"], reply["ts"], self._digest(message)))

    async def _update(self, key: str, message: Message) -> None:
        known = self._posted[key]
        await self._check_still_ours()
        await self._api.call(
            "chat.update", channel=known.channel, ts=known.ts, parse="none", **message.content()
        )
        await self._remember(key, Posted(known.channel, known.ts, self._digest(message)))

    async def _remember(self, key: str, posted: Posted) -> None:
        self._posted[key] = posted
        await self._db.keep(messages.save, self._id, self._announcer, key, posted)

    async def _check_still_ours(self) -> None:
        if await self._db.read(queries.announcer, self._id) != self._announcer:
            raise _Replaced

    async def _forget_card(self, lost: _CardLost) -> None:
        """The next pass posts the card and its thread afresh: in the same place once, then in the next."""
        channel = self._posted[CARD].channel
        log.warning("the card is lost, and will be posted again", channel=channel)
        self._lost_cards += 1
        if not lost.channel_works or self._lost_cards > 1:
            self._ruled_out.add((await self._load()).requester if channel.startswith("D") else channel)
            self._workspace.channel_problems.expire(channel)
        await self._forget([key for key, posted in self._posted.items() if posted.channel == channel])

    async def _forget(self, keys: list[str]) -> None:
        self._posted = {key: posted for key, posted in self._posted.items() if key not in keys}
        await self._db.write(messages.forget, self._id, keys)

    async def _is_usable(self, place: str) -> bool:
        return place[0] in "DUW" or await self._workspace.channel_problems.get(place) is None

    async def _let_progress_gather(self) -> None:
        """Redraw a running import every few seconds, but show its end at once."""
        until = time.monotonic() + _PROGRESS_SECONDS
        while time.monotonic() < until and await self._db.read(queries.has_work_due, self._id):  # noqa: ASYNC110 (another replica may be doing the work)
            await asyncio.sleep(0.1)

    async def _load(self) -> Request:
        request = await self._db.read(queries.request, self._id)
        assert request
        self._reminders = request.reminders
        return request

    def _digest(self, message: Message) -> str:
        """Each reminder changes it. That causes an update, which is how a deleted message is noticed."""
        return hashlib.sha256(json.dumps([message.content(), self._reminders]).encode()).hexdigest()[:16]
