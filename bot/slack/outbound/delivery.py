"""The job that makes Slack agree with a request's row: post what is missing, update what differs.

What Slack does not take stays owed, and holds up no more than has to follow it.
"""

import asyncio
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial

import structlog

from bot.clock import pauses
from bot.domain.requests.request import Request
from bot.operations import reports
from bot.services import Services
from bot.slack.api import SlackApi
from bot.slack.errors import SlackBug, SlackError, SlackForbids, SlackGone
from bot.slack.outbound.cards import CardLost, Cards, in_the_card_s_channel
from bot.slack.outbound.home import Homes
from bot.slack.outbound.posted import PostedMessages, Replaced
from bot.slack.views import notices
from bot.slack.views.blocks import Message
from bot.slack.views.messages import thread
from bot.slack.views.messages.thread import CARD
from bot.slack.workspace import Workspace
from bot.store import items, messages, queries, requests, waiting

log = structlog.get_logger()

_ANSWER_SECONDS, _PROGRESS_SECONDS = 2, 5
_MOST_FAILURES_A_PASS = 5
_FEW_ROWS = 20
_MANY_ROWS, _CLICK_SECONDS, _LONGEST_GATHERING_SECONDS = 1000, 2, 15


class Delivery:
    """One run of the announce job. A request has only one at a time, so its messages never cross."""

    def __init__(
        self, services: Services, api: SlackApi, workspace: Workspace, homes: Homes, job_id: str
    ) -> None:
        self._services, self._db, self._api = services, services.db, api
        self._workspace, self._homes = workspace, homes
        self._id, self._announcer = requests.read_announce_job(job_id)
        self._messages = PostedMessages(services.db, api, self._id, self._announcer)
        self._changed = services.db.signal_for(self._id)
        self._cards = Cards(services, api, workspace, self._messages, self._owing)
        # Of this pass: what failed, and the places (a user, or None for the thread) where a post has to wait.
        self._failures: list[SlackError] = []
        self._held_up: set[str | None] = set()

    async def run(self) -> None:
        waits = pauses(0.2, 60)
        with suppress(Replaced):
            request = await (self._next_state() if self._announcer else self._first_state())
            while True:
                request = await self._pass(request)
                self._homes.refresh(request)
                if self._failures:
                    await self._changes_within(next(waits), request)
                elif await self._is_finished(request):
                    return
                request = await self._next_state()

    async def _first_state(self) -> Request:
        """iSpring usually answers at once, and the card is then the only message."""
        until = time.monotonic() + _ANSWER_SECONDS
        while True:
            request, left = await self._load(), until - time.monotonic()
            if left <= 0 or request.is_import or not request.is_working or request.problems:
                return request
            await self._cards.prepare(request)
            # Another replica's news is not signalled.
            await self._is_signalled_within(min(left, 0.5))

    async def _next_state(self) -> Request:
        """Drawing thousands of waiting rows takes a second, which an approver's next click would feel."""
        until = time.monotonic() + _LONGEST_GATHERING_SECONDS
        self._changed.clear()
        if await self._db.read(waiting.has_more_than, self._id, _MANY_ROWS):
            while time.monotonic() < until and await self._is_signalled_within(_CLICK_SECONDS):
                self._changed.clear()
        return await self._load()

    async def _load(self) -> Request:
        self._changed.clear()
        return await self._messages.load()

    async def _pass(self, request: Request) -> Request:
        """Returns the request as it was at the start. Whatever came later gets another pass."""
        while True:
            self._failures, self._held_up = [], set()
            try:
                await self._draw(request)
            except CardLost as lost:
                if await self._cards.start_over(request, lost):
                    request = await self._load()
                    continue
            except SlackError as error:
                self._note(error)
            return request

    async def _is_finished(self, request: Request) -> bool:
        if request.is_import:
            await self._let_progress_gather()
        # iSpring's answer is usually a moment away, and waiting for it is cheaper than another job.
        elif request.is_working and not request.problems and await self._is_signalled_within(1):
            return False
        return await self._db.write(requests.finish_announcing, self._id, self._announcer, request.revision)

    async def _draw(self, request: Request) -> None:
        request, posted = await self._cards.draw(request), self._messages.posted
        where = posted.get(CARD)
        viewers = frozenset([request.requester] if where else [])
        if where and not where.channel.startswith("D"):
            viewers = await self._workspace.channel_members.get(where.channel)
        context = await self._cards.view_context(request, must_know=request.involves_approvers)
        plan = partial(thread.messages, request, context, viewers, frozenset(posted))
        planned = await asyncio.to_thread(plan) if request.is_import else plan()
        for key, message in planned.items():
            if message.to or where:
                with self._owing():
                    await self._draw_reply(key, self._as_far_as_shown(message))
            await asyncio.sleep(0)  # An earlier release's thread may hold thousands.
        if self._messages.stray_copies():
            await self._mend_copies({CARD: await self._cards.message(request), **planned})

    def _as_far_as_shown(self, message: Message) -> Message:
        is_shown = all(key in self._messages.posted for key in message.follows)
        return message if is_shown or not message.otherwise else message.otherwise

    async def _draw_reply(self, key: str, message: Message) -> None:
        if key in self._messages.posted and message.follows_state and not self._messages.says(key, message):
            await self._api.turn("chat.update")
            try:
                await self._messages.update(key, message)
            except SlackGone:
                await self._messages.forget([key])
        if key not in self._messages.posted and message.wanted and message.to not in self._held_up:
            await self._post_reply(key, message)
        if message.reveals and self._messages.says(key, message):
            await self._db.write(items.mark_shown, self._id, message.reveals)

    async def _post_reply(self, key: str, message: Message) -> None:
        parent = self._messages.posted.get(CARD)
        try:
            if message.to:
                with suppress(SlackGone):  # They have left.
                    await self._say(key, message, message.to, None)
            elif parent:
                with in_the_card_s_channel():
                    await self._say(key, message, parent.channel, parent.ts)
        except SlackError as error:
            # Later posts wait for this one, to keep their order, unless it is this message that is at fault.
            if not isinstance(error, SlackBug):
                self._held_up.add(message.to)
            raise

    async def _say(self, key: str, message: Message, place: str, thread_ts: str | None) -> None:
        await self._api.turn("chat.postMessage", place)
        if not message.is_report:
            await self._messages.post(key, message, place, thread_ts)
        elif beside := self._messages.posted.get(message.follows[0]):
            rows = await self._db.read(queries.items_of, self._id)
            write = partial(reports.import_report, directory=self._services.directory.known, for_channel=True)
            try:
                content = await asyncio.to_thread(write, rows)
                await self._messages.upload(key, "report.csv", content, beside.channel, thread_ts)
            except SlackForbids as error:
                content = await asyncio.to_thread(write, reports.troubled_first(rows))
                await self._messages.post(key, notices.file_as_text(error.advice, content), place, thread_ts)

    async def _mend_copies(self, planned: dict[str, Message]) -> None:
        for key, copy in self._messages.stray_copies().items():
            if not (message := planned.get(messages.original_of(key))):
                continue
            message = self._as_far_as_shown(message)
            if not self._messages.says(key, message) and await self._cards.is_usable(copy.channel):
                await self._api.turn("chat.update")
                with self._owing():
                    try:
                        await self._messages.update(key, message)
                    except SlackGone:
                        await self._messages.forget([key])

    @contextmanager
    def _owing(self) -> Iterator[None]:
        """A failure inside leaves the message owed. The pass goes on, unless Slack fails every call."""
        try:
            yield
        except SlackError as error:
            if len(self._failures) >= _MOST_FAILURES_A_PASS and not isinstance(error, SlackBug):
                raise
            self._note(error)

    def _note(self, error: SlackError) -> None:
        self._failures.append(error)
        advice = {"advice": error.advice} if isinstance(error, SlackForbids) else {}
        say = log.error if isinstance(error, SlackBug | SlackForbids) else log.warning
        say("Slack did not take a message, which will be tried again", cause=str(error), **advice)

    async def _is_signalled_within(self, seconds: float) -> bool:
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._changed.wait()
        return self._changed.is_set()

    async def _changes_within(self, seconds: float, request: Request) -> None:
        """News need not wait behind a message that keeps failing. Another replica's news is not signalled."""
        until = time.monotonic() + seconds
        while (left := until - time.monotonic()) > 0 and not await self._is_signalled_within(min(left, 5)):
            if await self._db.read(queries.revision, self._id) != request.revision:
                return

    async def _let_progress_gather(self) -> None:
        """Redraw a running import every few seconds, but show its end at once."""
        until, clock = time.monotonic() + _PROGRESS_SECONDS, self._services.clock
        while time.monotonic() < until:
            self._changed.clear()
            if not (
                left := await self._db.read(
                    queries.count_due, self._id, clock.now() + _PROGRESS_SECONDS, _FEW_ROWS
                )
            ):
                return
            # Another replica may be doing the work, and its news is not signalled.
            await (self._is_signalled_within(0.1) if left < _FEW_ROWS else asyncio.sleep(0.1))
