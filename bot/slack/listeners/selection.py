"""Submitting the modals that deactivate and enrol."""

from dataclasses import replace
from functools import partial

from bot.domain.changes.draft import Draft
from bot.domain.errors import NeedsConfirmation, Refused
from bot.domain.policy import Power
from bot.operations.alter import alter
from bot.operations.asking import Submission
from bot.operations.deactivate import deactivate
from bot.operations.enrol import enrol
from bot.operations.selection import Selection
from bot.services import Services
from bot.slack import prefill
from bot.slack.api import Json
from bot.slack.listeners.account_form import CLOSE_ALL
from bot.slack.listeners.form import typed_draft
from bot.slack.listeners.interaction import Interaction
from bot.slack.metadata import SelectionMetadata
from bot.slack.views.forms import account_list as views


async def _deactivate(services: Services, submission: Submission, whom: Selection, draft: Draft) -> None:
    """Ask for a deactivation now or, if the form gives a last day, for the account to end on that day."""
    if not draft.end:
        await deactivate(services, submission, whom)
    elif whom.account_ids:
        edit = partial(replace, end=draft.end)
        await alter(services, submission, Power.DEACTIVATE, whom.account_ids[0], edit)
    else:
        raise Refused("A last day is set for one account at a time.")


_OPERATIONS = {Power.DEACTIVATE: _deactivate, Power.ENROL: enrol}


async def submit(interaction: Interaction, power: Power) -> Json:
    """Ask for the deactivation or enrolment and close the modal, or keep it open with a warning."""
    services, remembered = interaction.services, interaction.unseal(SelectionMetadata)
    channel, reason = remembered.channel, interaction.typed("reason")
    submission = Submission(interaction.view["id"], interaction.user, channel, reason, remembered.resubmits)
    whom = await _selection(interaction, remembered)
    draft = typed_draft(interaction, services.directory.known)
    try:
        await _OPERATIONS[power](services, submission, whom, draft)
    except NeedsConfirmation as doubt:
        metadata = interaction.seal(SelectionMetadata(channel=channel, warned=tuple(doubt.warnings)))
        return {"response_action": "update", "view": views.of_a_list(power, "", metadata, str(doubt))}
    return CLOSE_ALL


async def _selection(interaction: Interaction, remembered: SelectionMetadata) -> Selection:
    """Return whom the modal is about: the account that it was opened for, or the people listed in it."""
    if remembered.account_id:
        return Selection([remembered.account_id])
    lines = [interaction.typed("people")]
    if person := interaction.typed("person"):
        lines.append(await prefill.account_key(f"<@{person}>", interaction.user, interaction.app.workspace))
    return Selection(pasted="\n".join(lines), warned=remembered.warned)
