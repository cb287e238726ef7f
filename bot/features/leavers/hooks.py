"""How the bot hears of leavers, and when it deals with them."""

from functools import partial

from bot.features.leavers.chores import compare_with_slack, deal_with_leavers
from bot.features.leavers.events import note_user_change
from bot.slack.hooks import Chore, Hooks
from bot.slack.listeners.interaction import SlackApp


def hooks(app: SlackApp) -> Hooks:
    return Hooks(
        events={"user_change": note_user_change},
        chores=[
            Chore(2, partial(deal_with_leavers, app.services)),
            # The first comparison only lists leavers, and deactivates nobody. So run it before the bot takes
            # events, or someone who left in the first minute would be taken for an earlier leaver.
            Chore(60, partial(compare_with_slack, app.services), before_start=True),
        ],
    )
