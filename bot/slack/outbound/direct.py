"""Messages that belong to no request's thread."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

import structlog

from bot.clock import pauses
from bot.slack.api import Json, SlackApi
from bot.slack.errors import SlackError, SlackForbids, SlackUnavailable
from bot.slack.views import notices
from bot.slack.views.blocks import Message

T = TypeVar("T")
log = structlog.get_logger()


async def patiently(action: Callable[[], Awaitable[T]], passing: type[SlackError] = SlackUnavailable) -> T:
    """Try until Slack is back. Each call waits out a Retry-After itself."""
    for pause in pauses(0.2, 60):
        try:
            return await action()
        except passing as error:
            log.warning("Slack is unavailable, and will be tried again", cause=str(error))
            await asyncio.sleep(pause)
    raise AssertionError


async def post(api: SlackApi, place: str, message: Message) -> Json:
    async def attempt() -> Json:
        await api.turn("chat.postMessage", place)
        return await api.call("chat.postMessage", channel=place, **message.for_posting())

    return await patiently(attempt)


async def send_file(api: SlackApi, user_id: str, words: str, name: str, content: bytes) -> None:
    # A file needs the id of the conversation. Posting gives it, and saves the scope for opening one.
    channel = (await post(api, user_id, notices.note(words)))["channel"]
    try:
        await patiently(lambda: api.upload(name, content, channel=channel))
    except SlackForbids as error:
        await post(api, channel, notices.file_as_text(error.advice, content))
