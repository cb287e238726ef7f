"""Messages that belong to no request's thread."""

from bot.slack.api import Json, SlackApi, patiently
from bot.slack.errors import SlackForbids
from bot.slack.views import notices
from bot.slack.views.blocks import Message


async def post(api: SlackApi, place: str, message: Message) -> Json:
    """Post to a channel or a user, and keep trying while Slack is unavailable. Return Slack's reply."""

    async def attempt() -> Json:
        await api.wait_for_turn("chat.postMessage", place)
        return await api.call("chat.postMessage", channel=place, **message.for_posting())

    return await patiently(attempt)


async def send_file(api: SlackApi, user_id: str, words: str, name: str, content: bytes) -> None:
    """Send a user `words` and then a file, by direct message. If files are forbidden, send it as text."""
    # An upload needs the conversation's id. Posting returns it, so the app needs no scope to open one.
    channel = (await post(api, user_id, notices.note(words)))["channel"]
    try:
        await patiently(lambda: api.upload(name, content, channel=channel))
    except SlackForbids as error:
        await post(api, channel, notices.file_as_text(error.advice, content))
