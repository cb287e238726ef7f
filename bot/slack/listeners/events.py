"""The listener for Slack's event that a user has opened the app's Home."""

from bot.slack.listeners.interaction import Interaction


async def open_home(event: Interaction) -> None:
    if event.body["event"].get("tab") == "home":
        event.afterwards(event.app.homes.open(event.user))
