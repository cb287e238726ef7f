"""The job that makes Slack agree with a request's row: post what is missing, update what differs.

It works in passes. A pass draws the card and every other message from the row, and sends those that Slack
does not have yet. A message that fails is tried again in the next pass. Meanwhile it holds up only the later
posts to the same place, which must stay in order.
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
from bot.slack.outbound.cards import CardLost, Cards, detecting_a_lost_card
from bot.slack.outbound.home import Homes
from bot.slack.outbound.posted import PostedMessages, Replaced
from bot.slack.views import notices
from bot.slack.views.blocks import Message
from bot.slack.views.messages import thread
from bot.slack.views.messages.thread import CARD
from bot.slack.workspace import Workspace
from bot.store import items, messages, queries, requests, waiting

log = structlog.get_logger()

# How long a new request's card waits for iSpring's answer.
_ANSWER_SECONDS = 2
# How often the card of a running import is redrawn.
_PROGRESS_SECONDS = 5
# With fewer rows than this left to do, an import is about to end, and is watched more closely.
_FEW_ROWS = 20
# After this many failures Slack is taken to be down, and the pass ends early.
_MOST_FAILURES_A_PASS = 5
# If more than `_MANY_ROWS` wait for approval, a redraw is put off until the request has not changed for
# `_CLICK_SECONDS`, but by no more than `_LONGEST_WAIT_SECONDS`.
_MANY_ROWS, _CLICK_SECONDS, _LONGEST_WAIT_SECONDS = 1000, 2, 15


class Delivery:
    """One run of the announce job. A request has only one at a time, so its messages stay in order."""

    def __init__(
        self, services: Services, api: SlackApi, workspace: Workspace, homes: Homes, job_id: str
    ) -> None:
        self._services, self._db, self._api = services, services.db, api
        self._workspace, self._homes = workspace, homes
        # `_announcer` identifies this job: it is the request's revision when the job was enqueued, or 0 for a
        # new request. The request's row holds the number of the one job that may post.
        self._id, self._announcer = requests.read_announce_job(job_id)
        self._messages = PostedMessages(services.db, api, self._id, self._announcer)
        # Set when this process changes the request. A change by another replica does not set it, so longer
        # waits also poll the database.
        self._changed = services.db.signal_for(self._id)
        self._cards = Cards(services, api, workspace, self._messages, self._retrying_later)
        # The errors of the current pass.
        self._failures: list[SlackError] = []
        # The places where a post has failed in this pass: a user's id, or None for the card's thread. Later
        # posts to those places wait for the next pass, so that they stay in order.
        self._held_up: set[str | None] = set()

    async def run(self) -> None:
        """Make passes until Slack shows the request's latest revision, or another job has taken over."""
        waits = pauses(0.2, 60)
        with suppress(Replaced):
            request = await (self._load_when_quiet() if self._announcer else self._load_new_request())
            while True:
                request = await self._run_pass(request)
                self._homes.refresh(request)
                if self._failures:
                    await self._wait_before_retry(next(waits), request)
                elif await self._try_to_finish(request):
                    return
                request = await self._load_when_quiet()

    async def _load_new_request(self) -> Request:
        """Return a new request once iSpring has answered for it, or after a short wait.

        iSpring usually answers at once. The card is then posted with the outcome, and is the only message.
        """
        until = time.monotonic() + _ANSWER_SECONDS
        while True:
            request, left = await self._load(), until - time.monotonic()
            if left <= 0 or request.is_import or not request.is_working or request.problems:
                return request
            await self._cards.prepare(request)
            # Look again every half second, since another replica may be the one that calls iSpring.
            await self._is_signalled_within(min(left, 0.5))

    async def _load_when_quiet(self) -> Request:
        """Return the request as it is now. If very many rows wait, first wait for a pause in the clicks.

        Drawing thousands of waiting rows takes a second, which would slow down an approver's next click.
        """
        until = time.monotonic() + _LONGEST_WAIT_SECONDS
        self._changed.clear()
        if await self._db.read(waiting.has_more_than, self._id, _MANY_ROWS):
            while time.monotonic() < until and await self._is_signalled_within(_CLICK_SECONDS):
                self._changed.clear()
        return await self._load()

    async def _load(self) -> Request:
        self._changed.clear()
        return await self._messages.load()

    async def _run_pass(self, request: Request) -> Request:
        """Send what is missing or differs, and start again if the card turns out to be lost.

        Return the request as it was when the drawing began, so that any later change gets another pass.
        """
        while True:
            self._failures, self._held_up = [], set()
            try:
                await self._draw(request)
            except CardLost as lost:
                if await self._cards.start_over(request, lost):
                    request = await self._load()
                    continue
            except SlackError as error:
                self._record_failure(error)
            return request

    async def _try_to_finish(self, request: Request) -> bool:
        """Record that this revision is delivered and return True, or return False if there is a newer one.

        While work is under way, it first waits briefly for the next change.
        """
        if request.is_import:
            await self._wait_for_progress()
        # iSpring's answer is usually a moment away, and waiting for it is cheaper than another job.
        elif request.is_working and not request.problems and await self._is_signalled_within(1):
            return False
        return await self._db.write(requests.finish_announcing, self._id, self._announcer, request.revision)

    async def _draw(self, request: Request) -> None:
        """Post or update the card, and then the thread's replies and the direct messages."""
        request, posted = await self._cards.draw(request), self._messages.posted
        card = posted.get(CARD)
        # Those who can see the card. Anyone else who must read a message gets a copy by direct message.
        viewers = frozenset([request.requester] if card else [])
        if card and not card.channel.startswith("D"):
            viewers = await self._workspace.channel_members.get(card.channel)
        context = await self._cards.view_context(request, must_know=request.involves_approvers)
        plan = partial(thread.messages, request, context, viewers, frozenset(posted))
        planned = await asyncio.to_thread(plan) if request.is_import else plan()
        for key, message in planned.items():
            if message.to or card:
                with self._retrying_later():
                    await self._draw_reply(key, self._or_fallback(message))
            # Let other tasks run: a thread that an earlier release posted may hold thousands of messages.
            await asyncio.sleep(0)
        if self._messages.stray_copies():
            await self._update_stray_copies({CARD: await self._cards.message(request), **planned})

    def _or_fallback(self, message: Message) -> Message:
        """Return the message, or its fallback while a message that it refers to has not been posted."""
        is_shown = all(key in self._messages.posted for key in message.follows)
        return message if is_shown or not message.otherwise else message.otherwise

    async def _draw_reply(self, key: str, message: Message) -> None:
        """Update a message other than the card if it differs, or post it if it is missing and wanted."""
        if (
            key in self._messages.posted
            and message.follows_state
            and not self._messages.is_up_to_date(key, message)
        ):
            await self._api.wait_for_turn("chat.update")
            try:
                await self._messages.update(key, message)
            except SlackGone:
                await self._messages.forget([key])
        if key not in self._messages.posted and message.wanted and message.to not in self._held_up:
            await self._post_reply(key, message)
        # Approvers can now see these rows, so *Approve all* may include them.
        if message.reveals and self._messages.is_up_to_date(key, message):
            await self._db.write(items.mark_shown, self._id, message.reveals)

    async def _post_reply(self, key: str, message: Message) -> None:
        """Post a message to its user, or else in the card's thread."""
        parent = self._messages.posted.get(CARD)
        try:
            if message.to:
                with suppress(SlackGone):  # The user has left Slack.
                    await self._send(key, message, message.to, None)
            elif parent:
                with detecting_a_lost_card():
                    await self._send(key, message, parent.channel, parent.ts)
        except SlackError as error:
            # Hold up later posts to the same place, to keep their order. A message that Slack rejects as
            # malformed holds up nothing, since it may never go through.
            if not isinstance(error, SlackBug):
                self._held_up.add(message.to)
            raise

    async def _send(self, key: str, message: Message, place: str, thread_ts: str | None) -> None:
        """Post a message, or upload an import's report. If files are forbidden, post the report as text."""
        await self._api.wait_for_turn("chat.postMessage", place)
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

    async def _update_stray_copies(self, planned: dict[str, Message]) -> None:
        """Make each duplicate of a message say what the original says. See `PostedMessages.stray_copies`."""
        for key, copy in self._messages.stray_copies().items():
            if not (message := planned.get(messages.original_of(key))):
                continue
            message = self._or_fallback(message)
            if not self._messages.is_up_to_date(key, message) and await self._cards.is_usable(copy.channel):
                await self._api.wait_for_turn("chat.update")
                with self._retrying_later():
                    try:
                        await self._messages.update(key, message)
                    except SlackGone:
                        await self._messages.forget([key])

    @contextmanager
    def _retrying_later(self) -> Iterator[None]:
        """Record a Slack error and go on with the pass, so that the next pass tries the message again.

        After too many failures the error is raised instead, which ends the pass.
        """
        try:
            yield
        except SlackError as error:
            if len(self._failures) >= _MOST_FAILURES_A_PASS and not isinstance(error, SlackBug):
                raise
            self._record_failure(error)

    def _record_failure(self, error: SlackError) -> None:
        self._failures.append(error)
        advice = {"advice": error.advice} if isinstance(error, SlackForbids) else {}
        write_log = log.error if isinstance(error, SlackBug | SlackForbids) else log.warning
        write_log("Slack did not take a message, which will be tried again", cause=str(error), **advice)

    async def _is_signalled_within(self, seconds: float) -> bool:
        """Wait up to `seconds` for this process to change the request, and return whether it did."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._changed.wait()
        return self._changed.is_set()

    async def _wait_before_retry(self, seconds: float, request: Request) -> None:
        """Wait `seconds` after a failed pass, but stop as soon as the request changes.

        A change should not have to wait behind a message that keeps failing.
        """
        until = time.monotonic() + seconds
        while (left := until - time.monotonic()) > 0 and not await self._is_signalled_within(min(left, 5)):
            if await self._db.read(queries.revision, self._id) != request.revision:
                return

    async def _wait_for_progress(self) -> None:
        """Wait a few seconds before a running import is redrawn, but stop as soon as no row is due."""
        until, clock = time.monotonic() + _PROGRESS_SECONDS, self._services.clock
        while time.monotonic() < until:
            self._changed.clear()
            left = await self._db.read(
                queries.count_due, self._id, clock.now() + _PROGRESS_SECONDS, _FEW_ROWS
            )
            if not left:
                return
            # Poll, since another replica may be doing the work. Near the end, wake for a change in this
            # process too, so that the result shows at once.
            if left < _FEW_ROWS:
                await self._is_signalled_within(0.1)
            else:
                await asyncio.sleep(0.1)
