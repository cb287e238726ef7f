"""The listeners of `seats` and `admins`. The modal opens at once, and fills when the accounts are read."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress

from bot.domain.approval.rights import Rights
from bot.domain.errors import Invalid, Refused
from bot.domain.policy import Power
from bot.features.oversight import lists, views
from bot.features.oversight.all_accounts import AccountScan, AccountSummary, AllAccounts
from bot.ispring import ISpringError
from bot.operations.asking import Submission
from bot.operations.deactivate import deactivate
from bot.operations.selection import Selection
from bot.services.advice import lasting_trouble
from bot.slack.api import Json, patiently
from bot.slack.errors import SlackGone, SlackUnavailable
from bot.slack.listeners.interaction import Interaction
from bot.slack.metadata import ChannelMetadata
from bot.slack.outbound import direct
from bot.slack.view_contexts import context_with
from bot.slack.views import notices
from bot.slack.views.ids import Modal

_PROGRESS_SECONDS = 1.5


async def open_overview(all_accounts: AllAccounts, interaction: Interaction, which: Modal) -> None:
    rights = await lists.rights_to_oversee(interaction.services, interaction.user)
    modal = await interaction.open(views.loading(which, 0))
    interaction.afterwards(
        _fill(all_accounts, interaction, which, modal["id"], rights, interaction.channel, None)
    )


async def turn_page(all_accounts: AllAccounts, click: Interaction) -> None:
    rights = await lists.rights_to_oversee(click.services, click.user)
    channel, which = click.unseal(ChannelMetadata).channel, Modal(click.view["callback_id"])
    await click.run_even_past_the_ack(
        _fill(all_accounts, click, which, click.view["id"], rights, channel, click.page)
    )


async def send_csv(all_accounts: AllAccounts, click: Interaction) -> None:
    """Send the whole of the open list to the user, as a file by direct message."""
    services, user = click.services, click.user

    async def send(rights: Rights) -> None:
        await click.say_here("The list is on its way to you by direct message.")
        accounts = await _accounts_of(all_accounts.scan(afresh=False))
        if click.view["callback_id"] == Modal.SEATS:
            idle = (await lists.seats(services, user, rights, accounts)).idle
            words, name = "The idle accounts in your departments.", "idle.csv"
            content = await asyncio.to_thread(lists.idle_report, idle, rights.directory)
        else:
            grants = await lists.grants(services, lists.administrators(accounts, user, rights))
            words, name = "The administrators in your departments.", "admins.csv"
            content = lists.administrators_report(grants, await _with_approvers(click, grants))
        await direct.send_file(click.app.api, user, words, name, content)

    click.afterwards(send(await lists.rights_to_oversee(services, user)))


async def deactivate_the_ticked(interaction: Interaction) -> Json:
    """Ask for the deactivation of the accounts that are ticked in `seats`."""
    services, fields = interaction.services, interaction.input_blocks
    ticked = [id_ for field in fields if field.startswith(views.IDLE) for id_ in interaction.chosen(field)]
    if not ticked:
        raise Invalid({"": "Tick the accounts to deactivate, or press Close."})
    reason = interaction.typed("reason") or f"No sign-in for {services.config.seats.idle_days} days."
    channel = interaction.unseal(ChannelMetadata).channel
    submission = Submission(interaction.view["id"], interaction.user, channel, reason)
    await deactivate(services, submission, Selection(ticked))
    view = views.asked_to_deactivate(len(ticked), await lists.waiting_for_a_seat(services))
    return {"response_action": "update", "view": view}


async def _fill(
    all_accounts: AllAccounts,
    interaction: Interaction,
    which: Modal,
    view_id: str,
    rights: Rights,
    channel: str | None,
    page: int | None,
) -> None:
    """Show the scan's progress in the open modal, and then a page of the list.

    `page` is None when the modal has just opened. The accounts are then read afresh, and the first page is
    shown.
    """

    async def show(view: Json) -> None:
        await interaction.app.api.call("views.update", view_id=view_id, view=view)

    scan = all_accounts.scan(afresh=page is None)
    with suppress(SlackGone):  # The modal has been closed.
        while True:
            done, _ = await asyncio.wait([scan.task], timeout=_PROGRESS_SECONDS)
            if done:
                break
            with suppress(SlackUnavailable):
                await show(views.loading(which, len(scan.accounts)))
        try:
            view = await _view(interaction, which, await _accounts_of(scan), rights, channel, page or 0)
        except Refused as refusal:
            view = notices.notice(str(refusal))
        await patiently(lambda: show(view))


async def _view(
    interaction: Interaction,
    which: Modal,
    accounts: Sequence[AccountSummary],
    rights: Rights,
    channel: str | None,
    page: int,
) -> Json:
    """Return the modal with one page of `seats` or `admins`."""
    services, user = interaction.services, interaction.user
    metadata = interaction.seal(ChannelMetadata(channel=channel))
    if which is Modal.SEATS:
        found = await lists.seats(services, user, rights, accounts)
        may = rights.may_ask(user, Power.DEACTIVATE)
        return views.seats(found, page, context_with(services, rights), metadata, may_deactivate=may)
    ranked = lists.administrators(accounts, user, rights)
    shown, page = views.paged(ranked, page)
    grants = await lists.grants(services, shown)
    context = context_with(services, await _with_approvers(interaction, grants))
    return views.administrators(grants, len(ranked), page, context, metadata)


async def _accounts_of(scan: AccountScan) -> list[AccountSummary]:
    """Wait for the scan, and return its accounts. Raises `Refused` if iSpring did not give them all."""
    try:
        await asyncio.shield(scan.task)
    except ISpringError as error:
        advice = "iSpring stopped answering, and half a list would mislead. Try again in a few minutes."
        raise Refused(lasting_trouble(error) or advice) from None
    return scan.accounts


async def _with_approvers(interaction: Interaction, grants: Sequence[lists.Grant]) -> Rights:
    """Return rights that know the names of everyone who approved these grants."""
    return await interaction.services.rights(*{user for each in grants for user in each.approvals or ()})
