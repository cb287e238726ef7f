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
from bot.operations.target import Target, mend, unknown_message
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
class _News:
    # What the person must be told in any case.
    note: str = ""
    confirmation: str = ""


async def mending(listener: Listener, click: Interaction) -> Json | None:
    """Whatever comes of a click, it shows the bot a message that it may have lost track of."""
    if click.body.get("message") and not click.is_in_a_private_message:
        click.afterwards(_mend_if_stray(click))
    return await listener(click)


async def _mend_if_stray(click: Interaction) -> None:
    message, channel = click.body["message"], click.body["channel"]["id"]
    with suppress(Refused, SlackError):
        if request := await unknown_message(click.services, click.target, channel, message["ts"]):
            buttons = [each for block in message.get("blocks", ()) for each in block.get("elements", ())]
            actions = {each.get("action_id") for each in buttons if each.get("value") == click.value}
            context = context_with(click.services, await click.services.rights(request.requester))
            if actions and (key := thread.key_of(request, actions, click.target.row, context)):
                await mend(click.services, request, key, channel, message["ts"])


def _deciding(action: Callable[..., Awaitable[_News]]) -> Callable[..., Awaitable[None]]:
    """A posted message shows by itself what a click did. A private one has to be drawn again."""

    async def act(click: Interaction, **options: bool) -> None:
        try:
            news = await action(click, **options)
        except Refused as refusal:
            news = _News(str(refusal))
        if private_list := PrivateList.of(click):
            await _redraw(click, private_list, news.note or news.confirmation)
        elif news.note or (news.confirmation and click.is_in_a_private_message):
            await click.tell(news.note or news.confirmation)

    return lambda click, **options: click.however_long(act(click, **options))


@_deciding
async def approve(click: Interaction, *, as_learner: bool = False) -> _News:
    decided = await decide.approve(click.services, click.user, click.target, as_learner=as_learner)
    return _News(decided.note, notices.decided("approved", decided.items))


async def ask_why_denied(click: Interaction) -> None:
    items, private_list = (
        await decide.check_deny(click.services, click.user, click.target),
        PrivateList.of(click),
    )
    # Sealed, because the bot will send a list to the address in it.
    sealed = (
        click.services.vault.seal(json.dumps(astuple(private_list)).encode()).decode() if private_list else ""
    )
    await click.open(notices.denial(f"{click.value} {sealed}".strip(), items))


async def deny(submission: Interaction) -> None:
    target, _, sealed = submission.view.get("private_metadata", "").partition(" ")
    services, reason = submission.services, submission.typed("reason")
    denying = await submission.in_time(decide.deny(services, submission.user, Target.parse(target), reason))

    async def finish() -> None:
        decided = await denying
        if private_list := services.vault.open(sealed.encode()):
            news = notices.decided("denied", decided.items)
            await _redraw(submission, PrivateList(*json.loads(private_list)), news)

    submission.afterwards(finish())


@_deciding
async def keep(click: Interaction) -> _News:
    await decide.keep(click.services, click.user, click.target)
    return _News(confirmation="It stays as it is.")


async def ask_for_a_new_start(click: Interaction) -> None:
    starts = await move.starts(click.services, click.user, click.target)
    await click.open(plans.moving(starts, click.seal(MoveMetadata(request=click.value, old=min(starts)))))


async def move_the_start(submission: Interaction) -> None:
    remembered, picked = submission.unseal(MoveMetadata), submission.typed("old_start")
    try:
        old = date.fromisoformat(picked) if picked else remembered.old
        new = date.fromisoformat(submission.typed("start"))
    except ValueError:
        raise Invalid({"start": "Choose a day."}) from None
    await move.move(submission.services, submission.user, Target.parse(remembered.request), old, new)


@_deciding
async def cancel_request(click: Interaction) -> _News:
    await cancel(click.services, click.user, click.target)
    return _News()


@_deciding
async def retry_request(click: Interaction) -> _News:
    return _News(await retry(click.services, click.user, click.target) or "")


@_deciding
async def retry_all(click: Interaction) -> _News:
    return _News(await retry_for_seats(click.services, click.user))


@_deciding
async def settle_request(click: Interaction, *, exists: bool) -> _News:
    await settle(click.services, click.user, click.target, exists=exists)
    return _News(confirmation="Your answer is recorded.")


async def _redraw(interaction: Interaction, private_list: PrivateList, news: str) -> None:
    try:
        await private_list.redraw(interaction, news)
    except (SlackError, Refused):  # It is too old or closed, or is no longer theirs to see.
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
    click.afterwards(click.app.homes.open(click.user, click.page))
