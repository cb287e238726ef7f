"""Which listener answers which payload."""

import asyncio
import logging
import re
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from slack_bolt.async_app import AsyncAck, AsyncApp
from slack_bolt.authorization import AuthorizeResult

from bot.domain.errors import Refused
from bot.features.imports import listeners
from bot.features.oversight import listeners as overviews
from bot.slack.api import Json
from bot.slack.listeners import account_form, accounts, buttons, events, form, lists, selection, suggestions
from bot.slack.listeners.answering import answer
from bot.slack.listeners.interaction import Interaction, Listener, SlackApp
from bot.slack.manifest import AUTHOR_SHORTCUT, NEW_ACCOUNT_SHORTCUT
from bot.slack.views.forms.account_list import MODALS_FOR_LISTS
from bot.slack.views.ids import ACCOUNT_ACTIONS, Action, Modal
from bot.wiring import command

_ANY = re.compile("")
_ACTIONS: dict[str | re.Pattern[str], Listener] = {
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
    Action.SEATS: partial(overviews.open_overview, which=Modal.SEATS),
    Action.EARLIER_ACCOUNTS: overviews.turn_page,
    Action.LATER_ACCOUNTS: overviews.turn_page,
    Action.SEND_OVERVIEW: overviews.send_csv,
    Action.TAKE_OFFER: accounts.take_the_offer,
    Action.ACCOUNT_ROLES: account_form.redraw,
    Action.PRESET: partial(form.redraw, preset=True),
    Action.MORE_FIELDS: partial(form.redraw, all_fields=True),
    re.compile(r"^value\."): form.redraw,
    Action.NEW_IMPORT: listeners.open_upload,
    Action.SEND_TEMPLATE: listeners.send_template,
    Action.SEND_PREVIEW: listeners.send_preview,
    Action.CORRECT: listeners.open_corrections,
}
_MODALS: dict[str, Listener] = {
    Modal.REQUEST: form.submit_form,
    Modal.DENIAL: buttons.deny,
    Modal.UPLOAD: listeners.submit_upload,
    Modal.PREVIEW: listeners.confirm,
    Modal.CORRECTIONS: listeners.correct,
    Modal.WHOSE_ACCOUNT: accounts.choose,
    Modal.ALTERATION: account_form.submit,
    **{modal: partial(selection.submit, power=power) for power, (modal, _) in MODALS_FOR_LISTS.items()},
    Modal.MOVE: buttons.move_the_start,
    Modal.SEATS: overviews.deactivate_the_ticked,
}


def bolt_app(app: SlackApp, observe_ack: Callable[[float], None]) -> AsyncApp:
    async def authorize() -> AuthorizeResult:
        """One workspace, one token. Whose payload it is, `answer` checks."""
        return AuthorizeResult(enterprise_id=None, team_id=None, bot_token=app.api.client.token)

    def adapted(listener: Listener) -> Any:
        async def listen(ack: AsyncAck, body: Json) -> None:
            started = time.monotonic()
            app.track(asyncio.current_task())
            with app.services.db.jobs.someone_waits():
                await ack(await answer(listener, Interaction(app, body)) or "")
            observe_ack(time.monotonic() - started)

        return listen

    # Bolt's warnings are about features that the bot does not use.
    logger = logging.getLogger("slack_bolt")
    logger.setLevel(logging.ERROR)
    # Listeners finish before the ack: what is acked is committed, and Bolt need not poll for it.
    bolt = AsyncApp(
        name="ispring-bot",
        logger=logger,
        client=app.api.client,
        authorize=authorize,
        process_before_response=True,
        request_verification_enabled=False,
    )
    for callback_id, listener in _MODALS.items():
        bolt.view(str(callback_id))(adapted(listener))
    bolt.options(_ANY)(adapted(suggestions.suggest))
    # Slack sends only this app's own command, whatever it has been renamed to.
    bolt.command(_ANY)(adapted(command.run_command))
    bolt.global_shortcut(NEW_ACCOUNT_SHORTCUT)(adapted(form.open_form))
    bolt.message_shortcut(AUTHOR_SHORTCUT)(adapted(form.open_for_author))
    bolt.event("app_home_opened")(adapted(events.open_home))
    bolt.event("user_change")(adapted(events.note_user_change))
    for action_id, listener in _ACTIONS.items():
        bolt.action(action_id)(adapted(partial(buttons.mending, listener)))
    bolt.action(_ANY)(adapted(_unknown_button))
    return bolt


async def _unknown_button(_: Interaction) -> None:
    raise Refused("This version of the bot does not know that button. Ask whoever runs it to upgrade.")
