"""What Slack reports with no click: Home was opened."""

from bot.slack.listeners.interaction import Interaction


async def open_home(event: Interaction) -> None:
    if event.body["event"].get("tab") == "home":
        event.afterwards(event.app.homes.open(event.user))
