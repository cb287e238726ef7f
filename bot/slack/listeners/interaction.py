"""What every listener is given: one payload, and the ways to answer whoever sent it."""

import asyncio
import json
import secrets
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import date
from functools import cache, cached_property, partial
from typing import Any, TypeVar

import structlog
from pydantic import TypeAdapter, ValidationError

from bot.domain.errors import Refused
from bot.operations.target import Target
from bot.services import Services
from bot.slack.api import Json, SlackApi
from bot.slack.errors import SlackBug, SlackError, SlackForbids, SlackGone, SlackUnavailable
from bot.slack.metadata import Metadata
from bot.slack.outbound import direct
from bot.slack.outbound.home import Homes
from bot.slack.views import notices
from bot.slack.views.blocks import Message
from bot.slack.views.forms.new_account import field_of
from bot.slack.workspace import Workspace
from bot.text.normalise import shorten

T = TypeVar("T")
M = TypeVar("M", bound=Metadata)
log = structlog.get_logger()

# Slack waits 3 s for an ack, and the rest of that time is for the network.
ACK_SECONDS = 2.7
# How long `open_when_ready` waits before it opens a placeholder.
_DRAWING_SECONDS = 1.2
# Returns pydantic's validator for a class of metadata. It is cached, since building one takes a millisecond.
_validator: Callable[[type], TypeAdapter[Any]] = cache(TypeAdapter)


@dataclass(frozen=True)
class SlackApp:
    """The long-lived objects that all listeners share."""

    services: Services
    api: SlackApi
    workspace: Workspace
    homes: Homes
    tasks: set[asyncio.Task[Any]] = field(default_factory=set)

    def track(self, task: asyncio.Task[Any] | None) -> None:
        """Keep hold of a background task, so that the bot waits for it when it stops."""
        if task:
            self.tasks.add(task)
            task.add_done_callback(self.tasks.discard)


@dataclass(frozen=True)
class Interaction:
    """One payload from Slack (a command, click, search, submission or event), and the ways to answer it."""

    app: SlackApp
    body: Json

    @property
    def services(self) -> Services:
        return self.app.services

    @property
    def user(self) -> str:
        body = self.body
        return str(body.get("user_id") or body.get("user", {}).get("id") or body.get("event", {}).get("user"))

    @property
    def channel(self) -> str | None:
        """The channel that the payload came from, if any.

        A direct message gives None, since nobody else could see a request's card there.
        """
        channel = self._conversation
        # A channel's id starts with C or G, and a direct message's with D.
        return channel if channel and channel[0] in "CG" else None

    @property
    def view(self) -> Json:
        """The modal or Home tab that the payload came from, or {}."""
        return self.body.get("view") or {}

    @property
    def is_in_a_modal(self) -> bool:
        return self.view.get("type") == "modal"

    @property
    def is_in_a_private_message(self) -> bool:
        """Whether the click was in an ephemeral message, which only this user sees."""
        return bool(self.body.get("container", {}).get("is_ephemeral"))

    @property
    def is_a_submission(self) -> bool:
        return self.body.get("type") == "view_submission"

    @property
    def value(self) -> str:
        """The value of the button that was clicked, or of the option or user that was picked."""
        action = self.body["actions"][0]
        return str(action.get("selected_user") or (action.get("selected_option") or action).get("value", ""))

    @property
    def searched_for(self) -> str:
        """What has been typed into a searchable menu."""
        return str(self.body.get("value", ""))[:200]

    @property
    def target(self) -> Target:
        """The request, and any rows of it, that the clicked button is about."""
        return Target.parse(self.value)

    @property
    def page(self) -> int:
        """The page number in the clicked button's value, or 0 if it holds none."""
        return int(self.value) if self.value.isdecimal() and len(self.value) < 6 else 0

    @cached_property
    def inputs(self) -> dict[str, Json]:
        """The state of each of the modal's inputs, by field."""
        values = self.view.get("state", {}).get("values", {})
        return {field_of(block): state for block, states in values.items() for state in states.values()}

    def typed(self, block: str) -> str:
        """Return what was typed into a field, or the value of what was picked in it, or ""."""
        state = self.inputs.get(block, {})
        picked = state.get("selected_user") or state.get("selected_date")
        return str(picked or (state.get("selected_option") or state).get("value") or "")

    def chosen(self, block: str) -> tuple[str, ...]:
        """Return the values that are selected in a multi-select or a set of checkboxes."""
        return tuple(str(each["value"]) for each in self.inputs.get(block, {}).get("selected_options") or ())

    @property
    def input_blocks(self) -> dict[str, str]:
        """The block id of each field that the modal has."""
        ids = (block["block_id"] for block in self.view.get("blocks", ()) if block["type"] == "input")
        return {field_of(id_): id_ for id_ in ids}

    def field_errors(self, problems: dict[str, str]) -> Json:
        """Return the ack that keeps the modal open, and shows each problem under its field.

        Slack shows an error only on a field that the modal has. Any other goes under the e-mail, or else the
        first field.
        """
        ids = self.input_blocks
        elsewhere = ids.get("email") or next(iter(ids.values()), "")
        errors = {ids.get(field, elsewhere): shorten(text, 500) for field, text in problems.items()}
        return {"response_action": "errors", "errors": errors}

    def seal(self, metadata: Metadata) -> str:
        """Return a modal's `private_metadata`: the record and this user's id, encrypted against forgery."""
        values = {"user": self.user, **asdict(metadata)}
        content = json.dumps(values, default=date.isoformat, ensure_ascii=False)
        return self.services.vault.seal(content.encode(errors="replace")).decode()

    def unseal(self, record: type[M]) -> M:
        """Return the record that `seal` put into this modal.

        Raises `Refused` if it cannot be decrypted, was sealed for another user, or does not fit `record`.
        """
        content = self.services.vault.open(self.view.get("private_metadata", "").encode())
        values = json.loads(content or "{}")
        if isinstance(values, dict) and values.pop("user", None) == self.user:
            with suppress(ValidationError):
                checked: M = _validator(record).validate_python(values)
                return checked
        raise Refused("This form is no longer valid. Close it and open a new one.")

    async def open(self, view: Json) -> Json:
        """Open a modal, on top of the current one if there is one. Return it with Slack's id and hash."""
        method = "views.push" if self.is_in_a_modal else "views.open"
        reply = await self.app.api.call(method, trigger_id=self.body["trigger_id"], view=view)
        return reply.get("view") or {}

    async def update(self, view: Json) -> Json:
        """Replace the current modal, and return it with Slack's id and hash.

        The modal's hash is not sent. If it were, and the user made two choices in quick succession, Slack
        would refuse the second update. If the form ends up out of date, submitting it redraws it.
        """
        reply = await self.app.api.call("views.update", view_id=self.view["id"], view=view)
        return reply.get("view") or {}

    async def open_when_ready(self, drawing: Coroutine[Any, Any, Json], meanwhile: Json) -> None:
        """Open the modal that `drawing` returns. If that takes long, show `meanwhile` until it is ready.

        Slack lets the bot open a modal for only 3 s after a click, and iSpring may take longer to answer.
        """
        self.app.track(task := asyncio.create_task(drawing))
        await asyncio.wait([task], timeout=_DRAWING_SECONDS)
        if task.done():
            await self.open(task.result())
            return

        async def finish(view_id: str) -> None:
            try:
                view = await task
            except Exception as error:
                view = notices.notice(explain(error))
            with suppress(SlackGone):  # The user has closed the modal.
                await self.app.api.call("views.update", view_id=view_id, view=view)

        self.afterwards(finish((await self.open(meanwhile))["id"]))

    async def say_here(self, text: str) -> None:
        """Show the user a note: in a modal under the pressed button, and elsewhere as `tell` does."""
        if not self.is_in_a_modal:
            await self.tell(text)
            return
        view = notices.with_a_note(self.view, self.body["actions"][0]["action_id"], text)
        with suppress(SlackError):
            await self.app.api.call("views.update", view_id=self.view["id"], view=view)

    async def run_even_past_the_ack(self, work: Coroutine[Any, Any, object]) -> None:
        """Run `work`, and wait for it only as long as the ack allows. It then goes on in the background.

        A decision on thousands of rows can take longer than Slack waits.
        """
        await asyncio.wait([self.afterwards(work)], timeout=ACK_SECONDS - 0.5)

    async def try_before_the_ack(self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        """Run a submission's `work`, wait for it as long as the ack allows, and return its task.

        If it fails in that time, its error is raised, so that the modal shows it. If it is still running, the
        caller should pass the task to `afterwards`.
        """
        self.app.track(task := asyncio.create_task(work))
        await asyncio.wait([task], timeout=ACK_SECONDS - 0.7)
        if task.done():
            task.result()
        return task

    def afterwards(self, work: Awaitable[object]) -> asyncio.Task[None]:
        """Run `work` in the background, without holding up the ack, and tell the user if it fails.

        A crash loses the work, so use this only for what the user can simply ask for again.
        """

        async def run() -> None:
            try:
                await work
            except Exception as error:
                await self.tell(explain(error))

        self.app.track(task := asyncio.create_task(run()))
        return task

    async def tell(self, text: str) -> None:
        """Send the user a private note: where they are looking if possible, and else by direct message."""
        api, note = self.app.api, notices.note(text)
        # The ways to reach the user, the best first. Each is tried until one works.
        ways: list[Callable[[], Awaitable[object]]] = [partial(direct.post, api, self.user, note)]
        # A response URL needs no token, so it can even report that Slack refuses the token.
        by_url = [partial(api.respond, url, note.content())] if (url := self.body.get("response_url")) else []
        if "command" in self.body:
            ways = [*by_url, *ways]
        elif self._conversation and self.body.get("type") == "block_actions":
            ways = [partial(self._post_privately, note), *ways, *by_url]
        elif "trigger_id" in self.body and not self.is_a_submission:
            ways = [partial(self.open, notices.notice(text)), *ways, *by_url]
        for way in ways:
            try:
                await way()
                return
            except SlackError as error:
                log.warning("a private note could not go this way", cause=str(error))

    async def _post_privately(self, note: Message) -> None:
        message = self.body.get("message", {})
        # Answer in the thread only for a click on a reply. A thread's first message has a `thread_ts` too,
        # but whoever clicks on it is looking at the channel.
        thread_ts = message.get("thread_ts") if message.get("thread_ts") != message.get("ts") else None
        await self.app.api.call(
            "chat.postEphemeral",
            channel=self._conversation,
            user=self.user,
            thread_ts=thread_ts,
            **note.content(),
        )

    @property
    def _conversation(self) -> str | None:
        return self.body.get("channel_id") or (self.body.get("channel") or {}).get("id")


# A listener returns the body of its ack, or None for an empty one.
Listener = Callable[[Interaction], Awaitable[Json | None]]


def explain(error: Exception) -> str:
    """Return what to tell the user about an error, and log it unless it is an ordinary refusal."""
    if isinstance(error, Refused):
        return str(error)
    if isinstance(error, SlackForbids):
        log.error("Slack forbids a call", cause=str(error), advice=error.advice)
        return notices.for_the_operator(error.advice)
    reference = secrets.token_hex(4)
    log.error("a listener failed", reference=reference, exc_info=error)
    if isinstance(error, SlackUnavailable):
        return f"Slack is not answering the bot just now. Try again in a minute. (Reference {reference}.)"
    if isinstance(error, SlackBug):
        return f"Slack refuses what the bot built. Tell whoever runs the bot. (Reference {reference}.)"
    return notices.unexpected(reference)
