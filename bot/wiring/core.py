"""The listeners, jobs and chores of the main job and its kin. Each feature lists its own in `hooks.py`."""

from functools import partial

from bot.domain.policy import Power
from bot.services import Services
from bot.slack.hooks import Chore, Hooks, Word
from bot.slack.listeners import account_form, accounts, audit, buttons, events, form, lists, selection
from bot.slack.listeners.interaction import Interaction, Listener, SlackApp
from bot.slack.outbound.alerts import Alerting
from bot.slack.outbound.delivery import Delivery
from bot.slack.views.forms.account_list import MODALS_FOR_LISTS
from bot.slack.views.ids import ACCOUNT_ACTIONS, Action, Modal
from bot.store.jobs import Job
from bot.worker.carry_out import Worker
from bot.worker.deadlines import meet_deadlines, withdraw_old_buttons
from bot.worker.end_dates import meet_end_dates
from bot.worker.release import release_approved
from bot.worker.reloading import POLL_SECONDS, Reloading
from bot.worker.sweep import TICK_SECONDS

_BUTTONS: dict[str, Listener] = {
    Action.APPROVE: buttons.approve,
    Action.APPROVE_AS_LEARNER: partial(buttons.approve, as_learner=True),
    Action.REVIEW: lists.open_review,
    Action.EARLIER_ROWS: lists.turn_review,
    Action.LATER_ROWS: lists.turn_review,
    Action.RETRY_FOR_SEATS: buttons.retry_all,
    Action.PERSON: form.pick_person,
    Action.DENY: buttons.ask_why_denied,
    Action.CANCEL: buttons.cancel_request,
    Action.RETRY: buttons.retry_request,
    Action.DETAILS: buttons.show_details,
    Action.SHOW_PASSWORD: buttons.show_password,
    Action.SEND_REPORT: buttons.send_report,
    Action.IT_EXISTS: partial(buttons.settle_request, exists=True),
    Action.IT_IS_MISSING: partial(buttons.settle_request, exists=False),
    Action.PREVIOUS_PAGE: buttons.turn_page,
    Action.NEXT_PAGE: buttons.turn_page,
    Action.NEW_REQUEST: form.open_form,
    Action.EDIT: accounts.open_to_resubmit,
    **{action: partial(accounts.open_by_button, power=power) for power, action in ACCOUNT_ACTIONS.items()},
    Action.UNDO_DEACTIVATION: accounts.undo_deactivation,
    Action.EXTEND: partial(accounts.extend, key="end"),
    Action.EXTEND_ROLE: partial(accounts.extend, key="role_end"),
    Action.KEEP: buttons.keep,
    Action.MOVE: buttons.ask_for_a_new_start,
    Action.TAKE_OFFER: accounts.take_the_offer,
    Action.ACCOUNT_ROLES: account_form.redraw,
    Action.PRESET: partial(form.redraw, preset=True),
    Action.MORE_FIELDS: partial(form.redraw, all_fields=True),
}
_MODALS: dict[str, Listener] = {
    Modal.REQUEST: form.submit_form,
    Modal.DENIAL: buttons.deny,
    Modal.WHOSE_ACCOUNT: accounts.choose,
    Modal.ALTERATION: account_form.submit,
    **{modal: partial(selection.submit, power=power) for power, (modal, _) in MODALS_FOR_LISTS.items()},
    Modal.MOVE: buttons.move_the_start,
}


async def _find(command: Interaction, whom: str) -> None:
    command.afterwards(accounts.find(command, whom))


def _about_accounts(power: Power, does: str, arguments: str) -> Word:
    """Return a word that opens the modal for this kind of change, for the people typed after it."""
    return Word(lambda command, whom: accounts.open_by_words(command, power, whom), does, arguments)


# How `help` describes what may follow a word.
_ONE, _SEVERAL = "e-mail, login or @person", "one person, or several"
_WORDS = {
    "add": Word(
        form.open_form,
        "Request an account. The command alone does the same.",
        "[@person, me or e-mail] [department] [preset]",
    ),
    "status": Word(lambda command, _: lists.status(command), "Your latest requests."),
    "pending": Word(lambda command, _: lists.pending(command), "What waits for your approval."),
    "find": Word(_find, "An account as it stands, and what you can do with it.", _ONE),
    "change": _about_accounts(Power.CHANGE, "Change roles, department, groups, profile or password.", _ONE),
    "deactivate": _about_accounts(Power.DEACTIVATE, "Switch accounts off. Their results are kept.", _SEVERAL),
    "reactivate": _about_accounts(Power.REACTIVATE, "Switch an account on again.", _ONE),
    "enrol": _about_accounts(Power.ENROL, "Enrol in courses and learning tracks.", _SEVERAL),
    "audit": Word(audit.send_audit_trail, "For approvers: the audit trail, as a CSV file.", "[days]"),
}


def hooks(app: SlackApp, worker: Worker, reloading: Reloading) -> Hooks:
    services = app.services
    return Hooks(
        buttons=_BUTTONS,
        modals=_MODALS,
        events={"app_home_opened": events.open_home},
        words=_WORDS,
        jobs={
            Job.CARRY_OUT: worker.carry_out,
            Job.ANNOUNCE: lambda id_: Delivery(services, app.api, app.workspace, app.homes, id_).run(),
            Job.ALERT: Alerting(services, app.api, app.workspace).run,
        },
        chores=[
            Chore(TICK_SECONDS, partial(meet_deadlines, services)),
            Chore(TICK_SECONDS, services.directory.keep_fresh),
            Chore(TICK_SECONDS, partial(_keep_courses_fresh, services), before_start=True),
            Chore(POLL_SECONDS, reloading.read_file),
            Chore(POLL_SECONDS, reloading.record),
            Chore(60, partial(withdraw_old_buttons, services)),
            Chore(60, services.ispring.probe),
            Chore(60, partial(meet_end_dates, services)),
            Chore(600, partial(release_approved, services)),
        ],
    )


async def _keep_courses_fresh(services: Services) -> None:
    """Refresh the list of courses, if bot.toml lets anyone enrol."""
    if any(entry.gives(Power.ENROL) for entry in services.config.policy.entries):
        await services.directory.refresh_courses(within=1)
