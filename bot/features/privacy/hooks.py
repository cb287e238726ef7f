"""The hourly chore that erases old personal data. `forget` runs from the command line, and needs no hook."""

from functools import partial

from bot.features.privacy.retention import erase
from bot.slack.hooks import Chore, Hooks
from bot.slack.listeners.interaction import SlackApp


def hooks(app: SlackApp) -> Hooks:
    return Hooks(chores=[Chore(3600, partial(erase, app.services))])
