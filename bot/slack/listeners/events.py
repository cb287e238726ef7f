"""What Slack reports with no click: Home was opened, or a member has changed."""

from bot.features.leavers.events import note_change
from bot.slack.listeners.interaction import Interaction


async def open_home(event: Interaction) -> None:
    if event.body["event"].get("tab") == "home":
        event.afterwards(event.app.homes.open(event.user))


async def note_user_change(event: Interaction) -> None:
    member = await event.app.workspace.read_user(event.body["event"]["user"])
    event.app.workspace.note(member)
    await note_change(event.services, member)
