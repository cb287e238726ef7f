"""What every listener is given, and the one place where a refusal or an error reaches the user."""

import asyncio
import secrets
from collections.abc import Awaitable, Callable, Coroutine
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import structlog

from bot.domain.errors import Invalid, Refused
from bot.domain.text import shorten
from bot.operations.asking import AlreadySent
from bot.operations.target import Target
from bot.services import Services
from bot.slack.api import Json, SlackApi, SlackError, SlackUnavailable
from bot.slack.outbound import direct
from bot.slack.outbound.home import Homes
from bot.slack.views import notices
from bot.slack.workspace import Workspace

log = structlog.get_logger()

# Slack gives up after 3 s, and the answer has to travel.
_ACK_SECONDS = 2.7


@dataclass(frozen=True)
class SlackApp:
    services: Services
    api: SlackApi
    workspace: Workspace
    homes: Homes
    tasks: set[asyncio.Task[Any]] = field(default_factory=set)

    def track(self, task: asyncio.Task[Any] | None) -> None:
        """A stop waits for these."""
        if task:
            self.tasks.add(task)
            task.add_done_callback(self.tasks.discard)


@dataclass(frozen=True)
class Interaction:
    """One payload from Slack."""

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
        """None for a direct message, where a request's card could not be seen by others."""
        channel = self._conversation
        return channel if channel and channel[0] in "CG" else None

    @property
    def view(self) -> Json:
        return self.body.get("view") or {}

    @property
    def value(self) -> str:
        action = self.body["actions"][0]
        return str((action.get("selected_option") or action).get("value", ""))

    @property
    def target(self) -> Target:
        return Target.parse(self.value)

    @cached_property
    def inputs(self) -> dict[str, Json]:
        """The state of each of the modal's inputs, by block id."""
        values = self.view.get("state", {}).get("values", {})
        return {block: state for block, states in values.items() for state in states.values()}

    def typed(self, block: str) -> str:
        """What was typed, or the value of what was selected."""
        state = self.inputs.get(block, {})
        return str((state.get("selected_option") or state).get("value") or "")

    def chosen(self, block: str) -> tuple[str, ...]:
        return tuple(str(each["value"]) for each in self.inputs.get(block, {}).get("selected_options") or ())

    @property
    def input_blocks(self) -> list[str]:
        return [block["block_id"] for block in self.view.get("blocks", ()) if block["type"] == "input"]

    async def open(self, view: Json) -> None:
        await self.app.api.call("views.open", trigger_id=self.body["trigger_id"], view=view)

    async def however_long(self, work: Coroutine[Any, Any, object]) -> None:
        """Finish before the ack if there is time. A decision on thousands of rows may need longer."""
        await asyncio.wait([self.afterwards(work)], timeout=_ACK_SECONDS - 0.5)

    def afterwards(self, work: Coroutine[Any, Any, object]) -> asyncio.Task[None]:
        """Go on after the ack. A crash loses it, so this is for what the user can simply ask for again."""

        async def run() -> None:
            try:
                await work
            except Exception as error:
                await self.tell(_explain(error))

        self.app.track(task := asyncio.create_task(run()))
        return task

    async def tell(self, text: str) -> None:
        """A private note: where the user is looking if possible, and else by direct message."""
        api, note = self.app.api, notices.note(text)
        thread_ts = self.body.get("message", {}).get("thread_ts")
        try:
            if "command" in self.body:
                return await api.respond(self.body["response_url"], note.content())
            if self._conversation and self.body.get("type") == "block_actions":
                await api.call(
                    "chat.postEphemeral",
                    channel=self._conversation,
                    user=self.user,
                    thread_ts=thread_ts,
                    **note.content(),
                )
                return None
            if "trigger_id" in self.body and self.view.get("type") != "modal":
                return await self.open(notices.notice(text))
        except SlackError as error:
            log.info("a private note goes by direct message instead", cause=str(error))
        try:
            await direct.post(api, self.user, note)
        except SlackError as error:
            log.warning("a private note could not be delivered", cause=str(error))
        return None

    @property
    def _conversation(self) -> str | None:
        return self.body.get("channel_id") or (self.body.get("channel") or {}).get("id")


Listener = Callable[[Interaction], Awaitable[Json | None]]


async def answer(listener: Listener, interaction: Interaction) -> Json | None:
    """Run a listener, and return the body of its ack in time, whatever happens."""
    try:
        async with asyncio.timeout(_ACK_SECONDS):
            await _check_workspace(interaction)
            return await listener(interaction)
    except Invalid as invalid:
        return field_errors(invalid.problems)
    except Exception as error:
        return _refusal(interaction, _explain(error), final=isinstance(error, AlreadySent))


def field_errors(problems: dict[str, str]) -> Json:
    return {
        "response_action": "errors",
        "errors": {block: shorten(text, 500) for block, text in problems.items()},
    }


async def _check_workspace(interaction: Interaction) -> None:
    ours, body = await interaction.app.workspace.identity(), interaction.body
    team = body.get("team_id") or (body.get("team") or {}).get("id")
    grid = body.get("enterprise_id") or (body.get("enterprise") or {}).get("id")
    if team != ours["team_id"] and not (grid and grid == ours.get("enterprise_id")):
        raise Refused("This bot serves another workspace.")


def _explain(error: Exception) -> str:
    if isinstance(error, Refused):
        return str(error)
    reference = secrets.token_hex(4)
    log.error("a listener failed", reference=reference, exc_info=error)
    if isinstance(error, SlackUnavailable):
        return f"Slack is not answering the bot just now. Try again in a minute. (Reference {reference}.)"
    return notices.unexpected(reference)


def _refusal(interaction: Interaction, text: str, *, final: bool) -> Json | None:
    kind = interaction.body.get("type")
    if "command" in interaction.body:
        return notices.note(text).content()
    if kind == "block_suggestion":
        return {"options": []}
    if kind == "view_submission":
        # An error on a field, or a modal on top, keeps what was typed.
        if interaction.input_blocks and not final:
            return field_errors({interaction.input_blocks[0]: text})
        return {"response_action": "update" if final else "push", "view": notices.notice(text)}
    if kind != "event_callback":
        interaction.app.track(asyncio.create_task(interaction.tell(text)))
    return None
