"""The Bolt app, which routes each payload from Slack to the listener that is named for it in `Hooks`."""

import asyncio
import logging
import re
import time
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from slack_bolt.async_app import AsyncAck, AsyncApp
from slack_bolt.authorization import AuthorizeResult

from bot.domain.errors import Refused
from bot.slack.api import Json
from bot.slack.hooks import Hooks
from bot.slack.listeners import buttons, form, suggestions
from bot.slack.listeners.answering import answer
from bot.slack.listeners.interaction import Interaction, Listener, SlackApp
from bot.slack.manifest import AUTHOR_SHORTCUT, NEW_ACCOUNT_SHORTCUT
from bot.wiring import command

_ANY = re.compile("")


def bolt_app(app: SlackApp, parts: Sequence[Hooks], observe_ack: Callable[[float], None]) -> AsyncApp:
    """Return the Bolt app for the hooks of the core and the features. `observe_ack` gets each ack's time."""

    async def authorize() -> AuthorizeResult:
        """Return the bot's one token. `answer` checks that the payload comes from the bot's workspace."""
        return AuthorizeResult(enterprise_id=None, team_id=None, bot_token=app.api.client.token)

    def adapted(listener: Listener) -> Any:
        """Return a listener of the shape that Bolt calls. It runs ours, and acks with what that returns."""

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
    for part in parts:
        for action_id, listener in part.buttons.items():
            bolt.action(str(action_id))(adapted(partial(buttons.recording_unknown_messages, listener)))
        for callback_id, listener in part.modals.items():
            bolt.view(str(callback_id))(adapted(listener))
        for name, listener in part.events.items():
            bolt.event(name)(adapted(listener))
    searches = {modal: listener for part in parts for modal, listener in part.searches.items()}
    bolt.options(_ANY)(adapted(partial(_search, searches)))
    # Slack sends only this app's own command, whatever it has been renamed to.
    words = command.in_order({name: word for part in parts for name, word in part.words.items()})
    bolt.command(_ANY)(adapted(partial(command.run_command, words)))
    bolt.global_shortcut(NEW_ACCOUNT_SHORTCUT)(adapted(form.open_form))
    bolt.message_shortcut(AUTHOR_SHORTCUT)(adapted(form.open_for_author))
    # A choice in one of the form's own fields.
    bolt.action(re.compile(r"^value\."))(adapted(form.redraw))
    # Bolt takes the first listener that matches, so this one must come last.
    bolt.action(_ANY)(adapted(_unknown_button))
    return bolt


async def _unknown_button(_: Interaction) -> None:
    raise Refused("This version of the bot does not know that button. Ask whoever runs it to upgrade.")


async def _search(by_modal: Mapping[str, Listener], search: Interaction) -> Json | None:
    """Fill a searchable menu, with the modal's own listener if it has one, or else the usual one."""
    listener = by_modal.get(search.view.get("callback_id", ""), suggestions.suggest)
    return await listener(search)
