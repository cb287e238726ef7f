"""Messages that belong to no request's thread."""

from contextlib import suppress

from bot.operations.link import HOLD
from bot.operations.services import Services
from bot.slack.api import Json, SlackApi, SlackRefused
from bot.slack.delivery import patiently
from bot.slack.views import notices
from bot.slack.views.blocks import Message
from bot.slack.workspace import Workspace
from bot.store import records


async def post(api: SlackApi, place: str, message: Message) -> Json:
    async def attempt() -> Json:
        await api.turn("chat.postMessage", place)
        return await api.call("chat.postMessage", channel=place, **message.for_posting())

    return await patiently(attempt)


async def send_file(api: SlackApi, user_id: str, words: str, name: str, content: bytes) -> None:
    # A file needs the id of the conversation. Posting gives it, and saves the scope for opening one.
    channel = (await post(api, user_id, notices.note(words)))["channel"]
    await patiently(lambda: api.upload(name, content, channel=channel))


async def alert_approvers(services: Services, api: SlackApi, workspace: Workspace, _: str) -> None:
    """The job that says, once, that iSpring refuses the bot."""
    if not (hold := await services.db.read(records.fact, HOLD)):
        return
    unaware, channel = (await services.rights()).contacts, services.config.channel
    message = notices.on_hold(unaware, hold.value)
    if await workspace.channel_problems.get(channel) is None:
        viewers = await workspace.channel_members.get(channel)
        with suppress(SlackRefused):
            await post(api, channel, message)
            unaware -= viewers
    for approver in sorted(unaware):
        with suppress(SlackRefused):
            await post(api, approver, message)
