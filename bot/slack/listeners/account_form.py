"""Redrawing and submitting the form that changes or reactivates an account."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.domain.policy import Power
from bot.operations.alter import alter
from bot.operations.asking import Submission, rights_to_ask
from bot.slack import edits
from bot.slack.api import Json
from bot.slack.listeners.form import typed_draft
from bot.slack.listeners.interaction import Interaction
from bot.slack.views.account_form import AccountForm, account_form

_REMEMBERED = ("power", "account_id", "about", "is_editable", "channel", "resubmits", "shown", "plan_keys")
# The form may lie on top of the one that offered it.
CLOSE_ALL = {"response_action": "clear"}


def draw(interaction: Interaction, state: AccountForm, notes: Sequence[str] = ()) -> Json:
    remembered = {name: getattr(state, name) for name in _REMEMBERED}
    metadata = interaction.seal(**remembered, due_days=state.draft.due_days)
    return account_form(state, interaction.services.directory.known, metadata, notes)


async def redraw(interaction: Interaction) -> None:
    state = _read(interaction)
    await rights_to_ask(interaction.services, interaction.user, state.power)
    await interaction.update(draw(interaction, state))


async def submit(interaction: Interaction) -> Json:
    state = _read(interaction)
    submission = Submission(
        interaction.view["id"], interaction.user, state.channel, state.reason, state.resubmits
    )
    edit = partial(edits.applied, state.draft, interaction.input_blocks, state.shown)
    await alter(interaction.services, submission, state.power, state.account_id, edit)
    return CLOSE_ALL


def _read(interaction: Interaction) -> AccountForm:
    remembered = interaction.unseal()
    draft = typed_draft(interaction, interaction.services.directory.known)
    draft = replace(draft, due_days=remembered.pop("due_days", None))
    remembered["power"] = Power(remembered["power"])
    return AccountForm(draft=draft, reason=interaction.typed("reason"), **remembered)
