"""The list of features. No other part of the running bot imports them, and the main job runs without them."""

from collections.abc import Callable

from bot.features.imports import hooks as imports
from bot.features.leavers import hooks as leavers
from bot.features.oversight import hooks as oversight
from bot.features.privacy import hooks as privacy
from bot.slack.hooks import Hooks
from bot.slack.listeners.interaction import SlackApp

FEATURES: tuple[Callable[[SlackApp], Hooks], ...] = (
    imports.hooks,
    leavers.hooks,
    oversight.hooks,
    privacy.hooks,
)
