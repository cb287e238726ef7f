"""Redrawing and submitting the modals that change, reactivate and deactivate."""

from collections.abc import Sequence
from functools import partial

from bot.domain.errors import Doubtful
from bot.domain.policy import Power
from bot.operations.alter import alter
from bot.operations.asking import Submission, rights_to_ask
from bot.operations.deactivate import deactivate_listed, deactivate_one
from bot.slack import edits, prefill
from bot.slack.api import Json
from bot.slack.listeners.form import typed_draft
from bot.slack.listeners.interaction import Interaction
from bot.slack.views.account_form import AccountForm, account_form
from bot.slack.views.accounts import deactivation_of_a_list

_REMEMBERED = ("power", "account_id", "about", "is_editable", "channel", "resubmits", "shown")
# The form may lie on top of the one that offered it.
_CLOSE_ALL = {"response_action": "clear"}


def draw(interaction: Interaction, state: AccountForm, notes: Sequence[str] = ()) -> Json:
    metadata = interaction.seal(**{name: getattr(state, name) for name in _REMEMBERED})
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
    return _CLOSE_ALL


async def submit_deactivation(interaction: Interaction) -> Json:
    services, remembered = interaction.services, interaction.unseal()
    channel, reason = remembered["channel"], interaction.typed("reason")
    submission = Submission(
        interaction.view["id"], interaction.user, channel, reason, remembered.get("resubmits", "")
    )
    if account_id := remembered.get("account_id"):
        await deactivate_one(services, submission, account_id)
        return _CLOSE_ALL
    lines = [interaction.typed("people")]
    if person := interaction.typed("person"):
        lines.append(await prefill.account_key(f"<@{person}>", interaction.user, interaction.app.workspace))
    try:
        await deactivate_listed(services, submission, "\n".join(lines), remembered.get("warned", ()))
    except Doubtful as doubt:
        metadata = interaction.seal(channel=channel, warned=list(doubt.warnings))
        return {"response_action": "update", "view": deactivation_of_a_list("", metadata, str(doubt))}
    return _CLOSE_ALL


def _read(interaction: Interaction) -> AccountForm:
    remembered = interaction.unseal()
    draft = typed_draft(interaction, interaction.services.directory.known)
    remembered["power"] = Power(remembered["power"])
    return AccountForm(draft=draft, reason=interaction.typed("reason"), **remembered)
