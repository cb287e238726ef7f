"""Messages that belong to no request's thread."""

from bot.slack.api import Json, SlackApi, patiently
from bot.slack.errors import SlackForbids
from bot.slack.views import notices
from bot.slack.views.blocks import Message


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
