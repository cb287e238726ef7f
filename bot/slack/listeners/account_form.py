"""Filling in, redrawing and submitting the form that changes or reactivates an account."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from bot.domain.approval.rights import Rights
from bot.domain.changes import diff
from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory
from bot.domain.policy import Power
from bot.domain.snapshot import Snapshot
from bot.operations import accounts
from bot.operations.alter import alter
from bot.operations.asking import Submission, rights_to_ask
from bot.roster.layout import PLAN
from bot.slack import edits
from bot.slack.api import Json
from bot.slack.listeners.form import typed_draft
from bot.slack.listeners.interaction import Interaction
from bot.slack.metadata import AccountMetadata
from bot.slack.views.forms.change_account import AccountForm, account_form, as_shown
from bot.text.normalise import listed, shorten

# A function that takes the account as it is, and returns the values that the form opens with.
Filling = Callable[[Draft], Draft]
# The ack that closes every open modal: this form may lie on top of the one that offered it.
CLOSE_ALL = {"response_action": "clear"}


def for_whole_account(
    account: Snapshot, user: str, power: Power, rights: Rights, fill: Filling
) -> AccountForm:
    """Return the state of the form that shows all of an account's values."""
    now = diff.draft_of(account, rights.directory)
    draft = fill(now)
    in_the_form = as_shown(draft, rights.directory).groups
    # Groups that do not fit in the form must not count as shown, or submitting would take them away.
    groups = tuple(each for each in now.groups if each in in_the_form or each not in draft.groups)
    return AccountForm(
        power,
        account.id,
        _about(account),
        is_editable=rights.may_reach(user, account.department_id, Power.CHANGE),
        draft=draft,
        shown=edits.fingerprints(replace(as_shown(now, rights.directory), groups=groups)),
        plan_keys=accounts.plan_keys(account, user, power, rights),
    )


def for_end_date(
    account: Snapshot, power: Power, key: str, directory: Directory, fill: Filling
) -> AccountForm:
    """Return the state of the Extend form, whose only date is `key`: "end" or "role_end"."""
    now = diff.draft_of(account, directory)
    return AccountForm(
        power,
        account.id,
        _about(account),
        is_editable=False,
        draft=fill(now),
        shown=edits.fingerprints(Draft(end=now.end, role_end=now.role_end)),
        plan_keys=(key,),
    )


def _about(account: Snapshot) -> str:
    return shorten(
        f"{account.name} ({account.login}): {account.facts['status']}, {account.access.role_names}", 120
    )


def what_was_carried(account: Snapshot, state: AccountForm, directory: Directory) -> list[str]:
    """Return notes on which values from the lead's earlier form were filled in, and which left out."""
    labels = diff.labels_of_differences(diff.draft_of(account, directory), state.draft, directory)

    def has_field(key: str) -> bool:
        return key in state.plan_keys if key in PLAN else state.is_editable

    kept = list(filter(has_field, labels))
    notes = {
        "Filled in from your request": [labels[key] for key in kept],
        "Left out, as you may not ask for it here": [labels[key] for key in labels if key not in kept],
    }
    return [f"{words}: {listed(which)}." for words, which in notes.items() if which]


def draw(interaction: Interaction, state: AccountForm, notes: Sequence[str] = ()) -> Json:
    """Return the modal for this state, with what it must remember sealed into it."""
    remembered = AccountMetadata(
        power=state.power,
        account_id=state.account_id,
        about=state.about,
        is_editable=state.is_editable,
        channel=state.channel,
        resubmits=state.resubmits,
        shown=state.shown,
        plan_keys=tuple(state.plan_keys),
        due_days=state.draft.due_days,
    )
    return account_form(state, interaction.services.directory.known, interaction.seal(remembered), notes)


async def redraw(interaction: Interaction) -> None:
    """Draw the form again after a change of roles, since they decide which other fields apply."""
    state = _read(interaction)
    await rights_to_ask(interaction.services, interaction.user, state.power)
    await interaction.update(draw(interaction, state))


async def submit(interaction: Interaction) -> Json:
    """Ask for what the lead has edited, and close the form."""
    state = _read(interaction)
    submission = Submission(
        interaction.view["id"], interaction.user, state.channel, state.reason, state.resubmits
    )
    edit = partial(edits.applied, state.draft, interaction.input_blocks, state.shown)
    await alter(interaction.services, submission, state.power, state.account_id, edit)
    return CLOSE_ALL


def _read(interaction: Interaction) -> AccountForm:
    """Return the form's state, from its inputs and its metadata."""
    remembered = interaction.unseal(AccountMetadata)
    draft = typed_draft(interaction, interaction.services.directory.known)
    return AccountForm(
        draft=replace(draft, due_days=remembered.due_days),
        reason=interaction.typed("reason"),
        power=remembered.power,
        account_id=remembered.account_id,
        about=remembered.about,
        is_editable=remembered.is_editable,
        channel=remembered.channel,
        resubmits=remembered.resubmits,
        shown=remembered.shown,
        plan_keys=remembered.plan_keys,
    )
