"""The buttons on cards, in threads and in Home."""

import asyncio

from bot.domain.directory import Directory
from bot.operations import decide, inspect, reports
from bot.operations.cancel import cancel
from bot.operations.retry import retry
from bot.operations.services import Target
from bot.operations.settle import settle
from bot.slack import direct
from bot.slack.listeners.interaction import Interaction
from bot.slack.views import notices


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
    await click.however_long(retry(click.services, click.user, click.target))


async def settle_request(click: Interaction, *, exists: bool) -> None:
    await settle(click.services, click.user, click.target, exists=exists)


async def show_details(click: Interaction) -> None:
    services = click.services
    request, people = await inspect.details(services, click.user, click.target)
    await click.open(
        notices.details(request, people[0], services.directory.current or Directory(), services.config)
    )


async def show_password(click: Interaction) -> None:
    async with inspect.password_once(click.services, click.user, click.target) as (person, password):
        await click.open(notices.password(person, password))


async def send_report(click: Interaction) -> None:
    async def send() -> None:
        request, people = await inspect.details(click.services, click.user, click.target)
        content = await asyncio.to_thread(reports.import_report, people)
        await direct.send_file(
            click.desk.api,
            click.user,
            f"The import of {request.source}, as it stands now.",
            "report.csv",
            content,
        )

    click.afterwards(send())


async def open_home(event: Interaction) -> None:
    if event.body["event"].get("tab") == "home":
        event.afterwards(event.desk.homes.open(event.user))


async def turn_page(click: Interaction) -> None:
    page = int(click.value) if click.value.isdecimal() and len(click.value) < 6 else 0
    click.afterwards(click.desk.homes.open(click.user, page))
