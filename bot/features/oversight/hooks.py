"""The command words `seats` and `admins` with their buttons, and the chore that watches the seats."""

from functools import partial

from bot.features.oversight import listeners
from bot.features.oversight.all_accounts import AllAccounts
from bot.features.oversight.seat_warning import watch_seats
from bot.slack.hooks import Chore, Hooks, Word
from bot.slack.listeners.interaction import SlackApp
from bot.slack.views.ids import Action, Modal


def hooks(app: SlackApp) -> Hooks:
    all_accounts = AllAccounts(app.services.ispring, app.services.clock)
    open_overview = partial(listeners.open_overview, all_accounts)
    return Hooks(
        buttons={
            Action.SEATS: partial(open_overview, which=Modal.SEATS),
            Action.EARLIER_ACCOUNTS: partial(listeners.turn_page, all_accounts),
            Action.LATER_ACCOUNTS: partial(listeners.turn_page, all_accounts),
            Action.SEND_OVERVIEW: partial(listeners.send_csv, all_accounts),
        },
        modals={Modal.SEATS: listeners.deactivate_the_ticked},
        words={
            "seats": Word(
                lambda command, _: open_overview(command, Modal.SEATS),
                "For approvers: the seats that are taken, and the idle accounts.",
                above="audit",
            ),
            "admins": Word(
                lambda command, _: open_overview(command, Modal.ADMINS),
                "For approvers: who has an administrative role, on whose word, and until when.",
                above="audit",
            ),
        },
        chores=[
            Chore(60, partial(watch_seats, app.services, all_accounts)),
            Chore(60, all_accounts.forget_if_old),
        ],
        close=all_accounts.close,
    )
