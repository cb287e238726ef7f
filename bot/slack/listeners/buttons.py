"""The buttons on cards, in threads and in Home."""

import asyncio
from contextlib import suppress

from bot.domain.errors import Refused
from bot.operations import decide, inspect, reports
from bot.operations.cancel import cancel
from bot.operations.retry import retry
from bot.operations.settle import settle
from bot.operations.target import Target, mend, unknown_message
from bot.slack.api import Json
from bot.slack.errors import SlackError
from bot.slack.listeners.interaction import Interaction, Listener
from bot.slack.outbound import direct
from bot.slack.views import notices, thread


async def mending(listener: Listener, click: Interaction) -> Json | None:
    """Whatever comes of a click, it shows the bot a message that it may have lost track of."""
    if click.body.get("message") and not click.body.get("container", {}).get("is_ephemeral"):
        click.afterwards(_mend_if_stray(click))
    return await listener(click)


async def _mend_if_stray(click: Interaction) -> None:
    message, channel = click.body["message"], click.body["channel"]["id"]
    with suppress(Refused, SlackError):
        if request := await unknown_message(click.services, click.target, channel, message["ts"]):
            buttons = [each for block in message.get("blocks", ()) for each in block.get("elements", ())]
            actions = {each.get("action_id") for each in buttons if each.get("value") == click.value}
            rights, config = await click.services.rights(request.requester), click.services.config
            if actions and (key := thread.key_of(request, actions, click.target.row, rights, config)):
                await mend(click.services, request, key, channel, message["ts"])


async def approve(click: Interaction) -> None:
    async def record() -> None:
        note = await decide.approve(click.services, click.user, click.target)
        # The answer to a command cannot be redrawn, so it would look as if nothing had happened.
        if note or click.body.get("container", {}).get("is_ephemeral"):
            await click.tell(note or "Your approval is recorded.")

    await click.however_long(record())


async def ask_why_denied(click: Interaction) -> None:
    await click.open(
        notices.denial(click.value, await decide.check_deny(click.services, click.user, click.target))
    )


async def deny(submission: Interaction) -> None:
    target = Target.parse(submission.view.get("private_metadata", ""))
    await decide.deny(submission.services, submission.user, target, submission.typed("reason"))


async def cancel_request(click: Interaction) -> None:
    await click.however_long(cancel(click.services, click.user, click.target))


async def retry_request(click: Interaction) -> None:
    async def record() -> None:
        if note := await retry(click.services, click.user, click.target):
            await click.tell(note)

    await click.however_long(record())


async def settle_request(click: Interaction, *, exists: bool) -> None:
    await settle(click.services, click.user, click.target, exists=exists)


async def show_details(click: Interaction) -> None:
    services = click.services
    request, items, rights = await inspect.details(services, click.user, click.target)
    await click.open(notices.details(request, items[0], rights, services.config))


async def show_password(click: Interaction) -> None:
    async with inspect.password_once(click.services, click.user, click.target) as (item, password):
        await click.open(notices.password(item, password))


async def send_report(click: Interaction) -> None:
    async def send() -> None:
        request, items, rights = await inspect.details(click.services, click.user, click.target)
        content = await asyncio.to_thread(reports.import_report, items, rights.directory, for_channel=False)
        await direct.send_file(
            click.app.api,
            click.user,
            f"The import of {request.source}, as it stands now.",
            "report.csv",
            content,
        )

    click.afterwards(send())


async def open_home(event: Interaction) -> None:
    if event.body["event"].get("tab") == "home":
        event.afterwards(event.app.homes.open(event.user))


async def turn_page(click: Interaction) -> None:
    page = int(click.value) if click.value.isdecimal() and len(click.value) < 6 else 0
    click.afterwards(click.app.homes.open(click.user, page))
