"""The buttons on cards, in threads and in Home."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import astuple, dataclass
from datetime import date

from bot.domain.errors import Invalid, Refused
from bot.operations import decide, inspect, move, reports
from bot.operations.cancel import cancel
from bot.operations.retry import retry, retry_for_seats
from bot.operations.settle import settle
from bot.operations.target import Target, record_as_copy, unknown_message
from bot.slack.api import Json
from bot.slack.errors import SlackError
from bot.slack.listeners.interaction import Interaction, Listener
from bot.slack.listeners.lists import PrivateList
from bot.slack.metadata import MoveMetadata
from bot.slack.outbound import direct
from bot.slack.view_contexts import context_with
from bot.slack.views import notices
from bot.slack.views.kinds import plans
from bot.slack.views.messages import thread


@dataclass(frozen=True, slots=True)
class _Outcome:
    """What to tell the person who clicked."""

    # Always shown: a refusal, or something that they would not expect.
    note: str = ""
    # Shown only after a click in a private message or list. A posted message is updated to show the result.
    confirmation: str = ""


async def recording_unknown_messages(listener: Listener, click: Interaction) -> Json | None:
    """Run a button's listener, and also check that the bot has a record of the clicked message.

    If Slack posts a message but its reply is lost, the bot posts it again, and has no record of the first
    copy. A click on that copy is the only way to learn of it.
    """
    if click.body.get("message") and not click.is_in_a_private_message:
        click.afterwards(_record_if_unknown(click))
    return await listener(click)


async def _record_if_unknown(click: Interaction) -> None:
    """Record the clicked message if it is unknown, so that delivery keeps it up to date from now on."""
    message, channel = click.body["message"], click.body["channel"]["id"]
    with suppress(Refused, SlackError):
        if request := await unknown_message(click.services, click.target, channel, message["ts"]):
            buttons = [each for block in message.get("blocks", ()) for each in block.get("elements", ())]
            actions = {each.get("action_id") for each in buttons if each.get("value") == click.value}
            context = context_with(click.services, await click.services.rights(request.requester))
            if actions and (key := thread.key_of(request, actions, click.target.row, context)):
                await record_as_copy(click.services, request, key, channel, message["ts"])


def _deciding(action: Callable[..., Awaitable[_Outcome]]) -> Callable[..., Awaitable[None]]:
    """Turn an action into a listener that reports its outcome, or its refusal, to whoever clicked.

    A posted message is updated by delivery. A private list is not, so it is drawn again here.
    """

    async def act(click: Interaction, **options: bool) -> None:
        try:
            outcome = await action(click, **options)
        except Refused as refusal:
            outcome = _Outcome(str(refusal))
        if private_list := PrivateList.of(click):
            await _redraw(click, private_list, outcome.note or outcome.confirmation)
        elif outcome.note or (outcome.confirmation and click.is_in_a_private_message):
            await click.tell(outcome.note or outcome.confirmation)

    return lambda click, **options: click.run_even_past_the_ack(act(click, **options))


@_deciding
async def approve(click: Interaction, *, as_learner: bool = False) -> _Outcome:
    decided = await decide.approve(click.services, click.user, click.target, as_learner=as_learner)
    return _Outcome(decided.note, notices.decided("approved", decided.items))


async def ask_why_denied(click: Interaction) -> None:
    """Open the modal that asks for the reason. It remembers what is denied, and any list to redraw."""
    items = await decide.check_deny(click.services, click.user, click.target)
    private_list = PrivateList.of(click)
    # The list's address is encrypted against forgery, because the bot will send the redrawn list to it.
    sealed = (
        click.services.vault.seal(json.dumps(astuple(private_list)).encode()).decode() if private_list else ""
    )
    await click.open(notices.denial(f"{click.value} {sealed}".strip(), items))


async def deny(submission: Interaction) -> None:
    """Deny with the submitted reason, then redraw the private list in which Deny was clicked, if any."""
    target, _, sealed = submission.view.get("private_metadata", "").partition(" ")
    services, reason = submission.services, submission.typed("reason")
    denying = await submission.try_before_the_ack(
        decide.deny(services, submission.user, Target.parse(target), reason)
    )

    async def finish() -> None:
        decided = await denying
        if private_list := services.vault.open(sealed.encode()):
            news = notices.decided("denied", decided.items)
            await _redraw(submission, PrivateList(*json.loads(private_list)), news)

    submission.afterwards(finish())


@_deciding
async def keep(click: Interaction) -> _Outcome:
    """Answer *Keep*, which denies a request of the bot's own and needs no reason."""
    await decide.keep(click.services, click.user, click.target)
    return _Outcome(confirmation="It stays as it is.")


async def ask_for_a_new_start(click: Interaction) -> None:
    starts = await move.starts(click.services, click.user, click.target)
    await click.open(plans.move_modal(starts, click.seal(MoveMetadata(request=click.value, old=min(starts)))))


async def move_the_start(submission: Interaction) -> None:
    remembered, picked = submission.unseal(MoveMetadata), submission.typed("old_start")
    try:
        old = date.fromisoformat(picked) if picked else remembered.old
        new = date.fromisoformat(submission.typed("start"))
    except ValueError:
        raise Invalid({"start": "Choose a day."}) from None
    await move.move(submission.services, submission.user, Target.parse(remembered.request), old, new)


@_deciding
async def cancel_request(click: Interaction) -> _Outcome:
    await cancel(click.services, click.user, click.target)
    return _Outcome()


@_deciding
async def retry_request(click: Interaction) -> _Outcome:
    return _Outcome(await retry(click.services, click.user, click.target) or "")


@_deciding
async def retry_all(click: Interaction) -> _Outcome:
    """Retry what failed for want of a free seat."""
    return _Outcome(await retry_for_seats(click.services, click.user))


@_deciding
async def settle_request(click: Interaction, *, exists: bool) -> _Outcome:
    """Record what an approver found in iSpring after a call that got no clear answer."""
    await settle(click.services, click.user, click.target, exists=exists)
    return _Outcome(confirmation="Your answer is recorded.")


async def _redraw(interaction: Interaction, private_list: PrivateList, news: str) -> None:
    """Redraw a private list with `news` on top. If that fails, tell the user the news alone."""
    try:
        await private_list.redraw(interaction, news)
    except (SlackError, Refused):  # The list is too old, closed, or no longer theirs to see.
        if news:
            await interaction.tell(news)


async def show_details(click: Interaction) -> None:
    request, items, rights = await inspect.details(click.services, click.user, click.target)
    await click.open(notices.details(request, items[0], context_with(click.services, rights)))


async def show_password(click: Interaction) -> None:
    async with inspect.password_once(click.services, click.user, click.target) as (item, password):
        await click.open(notices.password(item, password))


async def send_report(click: Interaction) -> None:
    async def send() -> None:
        request, items, rights = await inspect.details(click.services, click.user, click.target)
        await click.say_here("The report is on its way to you by direct message.")
        content = await asyncio.to_thread(reports.import_report, items, rights.directory, for_channel=False)
        subject = f"The import of {request.source}" if request.creates else "Your list"
        await direct.send_file(
            click.app.api,
            click.user,
            f"{subject} (request {request.id}), as it stands now.",
            "report.csv",
            content,
        )

    click.afterwards(send())


async def turn_page(click: Interaction) -> None:
    """Show another page of the waiting requests in Home."""
    click.afterwards(click.app.homes.open(click.user, click.page))
