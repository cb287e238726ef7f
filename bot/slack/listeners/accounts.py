"""Finding an account, and opening a request about it from a command, a button or the form's offer."""

from dataclasses import replace

from bot.domain.changes import diff
from bot.domain.changes.alteration import Alteration, Difference
from bot.domain.changes.base import AccountChange
from bot.domain.changes.draft import Draft
from bot.domain.errors import Invalid, Refused
from bot.domain.policy import Power
from bot.domain.requests.request import Request
from bot.operations import accounts, inspect
from bot.operations.accounts import Who
from bot.operations.asking import rights_to_ask
from bot.operations.find import find as find_accounts
from bot.operations.selection import as_lines, keys_in
from bot.slack import prefill, view_contexts
from bot.slack.api import Json
from bot.slack.listeners import account_form, form
from bot.slack.listeners.account_form import Filling
from bot.slack.listeners.interaction import Interaction
from bot.slack.metadata import ChooserMetadata, SelectionMetadata
from bot.slack.views.forms import account_list
from bot.slack.views.forms import find as views
from bot.text.normalise import fold


def _as_it_is(draft: Draft) -> Draft:
    return draft


async def find(command: Interaction, text: str) -> None:
    """Answer the command word `find` with the accounts that have this e-mail or login."""
    services, workspace = command.services, command.app.workspace
    rights = await rights_to_ask(services, command.user, None)
    if not (key := await prefill.account_key(text, command.user, workspace)):
        raise Refused("Say whom to find: an e-mail, a login, or a person picked from Slack's @ list.")
    hits = await find_accounts(services, command.user, rights, key)
    recent = [each for hit in hits if hit for each in hit.recent]
    context = await view_contexts.for_a_list(
        services, workspace, command.user, (), [item for item, _ in recent], {user for _, user in recent}
    )
    await command.app.api.respond(command.body["response_url"], views.found(key, hits, context).content())


async def open_by_words(command: Interaction, power: Power, text: str) -> None:
    """Answer `change`, `deactivate`, `reactivate` or `enrol` with the modal that fits the text.

    That is the form for one account, a form for a list of people, or a modal that asks whose account is
    meant.
    """
    await rights_to_ask(command.services, command.user, power)
    workspace = command.app.workspace
    if power in account_list.MODALS_FOR_LISTS:
        keys, _ = keys_in(as_lines(await prefill.with_addresses(text, command.user, workspace)))
        if len(lines := "\n".join(keys)) > account_list.LONGEST_LIST:
            raise Refused(f"A list holds {account_list.LONGEST_LIST:,} characters. Split this one.")
        if len(keys) != 1:
            metadata = command.seal(SelectionMetadata(channel=command.channel))
            await command.open(account_list.of_a_list(power, lines, metadata))
            return
        text = keys[0]
    if key := await prefill.account_key(text, command.user, workspace):
        await command.open_when_ready(
            _modal(command, power, Who(key), command.channel), views.placeholder(power)
        )
    else:
        metadata = command.seal(ChooserMetadata(power=power, channel=command.channel))
        await command.open(views.chooser(power, metadata))


async def open_by_button(click: Interaction, power: Power) -> None:
    """Open the form for the account whose id is the button's value."""
    await click.open_when_ready(
        _modal(click, power, Who(id=click.value), click.channel), views.placeholder(power)
    )


async def choose(submission: Interaction) -> Json:
    """Replace the modal that asks whose account is meant with the form for that account."""
    remembered, person = submission.unseal(ChooserMetadata), submission.typed("person")
    typed = submission.typed("who").strip()
    if bool(person) == bool(typed):  # Both were given, or neither.
        raise Invalid({"who": "Either pick a person, or type an e-mail or a login."})
    key = await prefill.account_key(typed or f"<@{person}>", submission.user, submission.app.workspace)
    view = await _modal(submission, remembered.power, Who(key), remembered.channel)
    return {"response_action": "update", "view": view}


async def take_the_offer(click: Interaction) -> None:
    """Go from the form for a new account to the account that its person turned out to have.

    What the lead has typed is carried over.
    """
    directory = click.services.directory.known
    state = form.read(click, directory)
    typed = state.draft
    if not state.offer or fold(state.offer.key) not in (fold(typed.email.strip()), fold(typed.login.strip())):
        raise Refused("The form now names someone else. Press Request, and the bot looks again.")
    # The lead did not choose this department, so it must not move the account.
    if typed.department == state.suggested_department:
        typed = replace(typed, department="")
    power, who = state.offer.power, Who(id=state.offer.account_id)
    view = _modal(
        click,
        power,
        who,
        state.channel,
        state.reason,
        lambda now: diff.carried_over(typed, now, directory),
    )
    await click.open_when_ready(view, views.placeholder(power))


async def open_to_resubmit(click: Interaction) -> None:
    """Answer *Edit and resubmit*: open the form that fits the request, filled with what it asked for."""
    request = await inspect.to_resubmit(click.services, click.user, click.target)
    if not isinstance(change := request.items[0].change, AccountChange):
        await form.open_to_resubmit(click, request, change)
        return
    power = Power(change.kind)

    def fill(now: Draft) -> Draft:
        if isinstance(change, Difference):
            return now if request.erased else diff.asked_again(change, now)
        return Draft(courses=tuple(each.id for each in change.plan.courses), **change.plan.typed_days)

    # A request that only set or lifted the account's last day reopens in the Extend form.
    if isinstance(change, Alteration) and Power.CHANGE not in change.powers:
        view = _extension(click, change.before.id, "end", fill, request)
    else:
        view = _modal(click, power, Who(id=change.before.id), request.channel, request.reason, fill, request)
    await click.open_when_ready(view, views.placeholder(power))


async def extend(click: Interaction, key: str) -> None:
    """Answer *Extend*, for the end of the account (`key` is "end") or of its role ("role_end")."""
    await click.open_when_ready(_extension(click, click.value, key), views.placeholder(Power.CHANGE))


async def _extension(
    click: Interaction,
    account_id: str,
    key: str,
    fill: Filling = _as_it_is,
    resubmits: Request | None = None,
) -> Json:
    """Return the Extend form, which has only the date that `key` names."""
    power = Power.DEACTIVATE if key == "end" else Power.CHANGE
    account, rights = await accounts.to_act_on(
        click.services, click.user, power, Who(id=account_id), is_urgent=False
    )
    await accounts.check_free(click.services, account, power)
    if key == "role_end" and not account.access.main_role.is_administrative:
        raise Refused(f"This role has ended. Ask for it again with {click.services.config.command} change.")
    state = account_form.for_end_date(account, power, key, rights.directory, fill)
    if resubmits:
        state = replace(state, reason=resubmits.reason, channel=resubmits.channel, resubmits=resubmits.id)
    return account_form.draw(click, state, ["With no date, it does not end."])


async def undo_deactivation(click: Interaction) -> None:
    """Answer *Reactivate* on a card: open the form, or a list to pick from if there were several accounts."""
    changes = await inspect.deactivated(click.services, click.user, click.target)
    if len(changes) > 1:
        await click.open(views.whom_to_reactivate(changes, click.services.config.command))
        return
    view = _modal(click, Power.REACTIVATE, Who(id=changes[0].before.id), click.channel)
    await click.open_when_ready(view, views.placeholder(Power.REACTIVATE))


async def _modal(
    interaction: Interaction,
    power: Power,
    who: Who,
    channel: str | None,
    reason: str = "",
    fill: Filling = _as_it_is,
    resubmits: Request | None = None,
) -> Json:
    """Read the account, check that the user may use `power` on it, and return the form that asks for that."""
    services, user = interaction.services, interaction.user
    account, rights = await accounts.to_act_on(
        services, user, power, who, is_urgent=interaction.is_a_submission
    )
    await accounts.check_free(services, account, power)
    earlier = resubmits.id if resubmits else ""
    if power in account_list.MODALS_FOR_LISTS:
        metadata = interaction.seal(
            SelectionMetadata(channel=channel, account_id=account.id, resubmits=earlier)
        )
        return account_list.of_one(power, account, metadata, reason, fill(Draft()), rights.directory)
    state = account_form.for_whole_account(account, user, power, rights, fill)
    state = replace(state, reason=reason, channel=channel, resubmits=earlier)
    return account_form.draw(
        interaction, state, account_form.what_was_carried(account, state, rights.directory)
    )
