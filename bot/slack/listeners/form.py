"""Opening, redrawing and submitting the form for a new account.

The bot stores nothing about an open form. Each payload brings the inputs and the sealed metadata, `read`
turns them into a `Form`, and `_draw` turns a `Form` back into a modal.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from bot.domain.approval import gate
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory
from bot.domain.errors import Invalid, NeedsConfirmation, Refused
from bot.domain.requests.request import Request
from bot.operations.asking import Submission, rights_to_ask, usable_plan_keys
from bot.operations.offers import AlreadyThere, offer_for
from bot.operations.submit import submit, who_would_approve
from bot.slack import prefill
from bot.slack.api import Json
from bot.slack.errors import SlackError
from bot.slack.listeners.interaction import Interaction
from bot.slack.metadata import NewAccountMetadata
from bot.slack.views import blocks
from bot.slack.views.forms.new_account import Form, form

# How many overruled warnings the form remembers. Slack limits the size of its metadata.
_MOST_WARNINGS = 4


async def open_form(interaction: Interaction, words: str = "") -> None:
    """Open the form, filled from `words`: the text that follows `add` in the command."""
    services = interaction.services
    rights = await rights_to_ask(services, interaction.user)
    state, notes = await prefill.from_words(
        words, interaction.user, rights, services, interaction.app.workspace
    )
    state = replace(state, channel=interaction.channel, just_opened=True)
    modal = await interaction.open(_draw(interaction, state, rights, notes))
    interaction.afterwards(_offer_existing_account(interaction, modal, state, rights, notes))


async def open_for_author(interaction: Interaction) -> None:
    """Answer the message shortcut: open the form for whoever wrote the message."""
    if not (author := interaction.body["message"].get("user")):
        raise Refused("That message was not written by a person. Choose another one.")
    await open_form(interaction, f"<@{author}>")


async def open_to_resubmit(interaction: Interaction, request: Request, change: Creation) -> None:
    """Open the form filled with an earlier request, less whatever iSpring no longer has."""
    rights = await rights_to_ask(interaction.services, interaction.user)
    gone = gate.gone_from(change.asks, rights.directory)
    notes = [f"iSpring no longer has {name}, so it was left out." for name in gone]
    state = Form(change.as_draft(), request.reason, request.channel, resubmits=request.id)
    await interaction.open(_draw(interaction, state, rights, notes))


async def redraw(interaction: Interaction, *, all_fields: bool = False, preset: bool = False) -> None:
    """Draw the form again after a choice that changes which fields apply.

    `all_fields` is for the *More options* button, and `preset` for the menu of presets.
    """
    rights = await rights_to_ask(interaction.services, interaction.user)
    state, notes = read(interaction, rights.directory), list[str]()
    if all_fields:
        state = replace(state, all_fields=True)
    if preset:
        state, notes = prefill.with_preset(
            state, interaction.value, interaction.services.config, rights.directory
        )
    await interaction.update(_draw(interaction, state, rights, notes))


async def pick_person(interaction: Interaction) -> None:
    """Fill the form from the Slack profile of the person who was just picked."""
    if not interaction.value:
        return
    rights = await rights_to_ask(interaction.services, interaction.user)
    state = read(interaction, rights.directory)
    state, notes = prefill.with_person(state, await interaction.app.workspace.member(interaction.value))
    state = replace(state, picks=state.picks + 1)
    modal = await interaction.update(_draw(interaction, state, rights, notes))
    interaction.afterwards(_offer_existing_account(interaction, modal, state, rights, notes))


async def _offer_existing_account(
    interaction: Interaction, modal: Json, state: Form, rights: Rights, notes: list[str]
) -> None:
    """Look the person up in iSpring and, if they have an account, add an offer to change that instead.

    This runs once the form is shown, so that the form does not wait for iSpring. If it has been redrawn
    meanwhile, Slack refuses the update for its old `hash`, and the offer is made on submission instead.
    """
    if offer := await offer_for(interaction.services, interaction.user, rights, state.draft):
        view = _draw(interaction, replace(state, offer=offer, just_opened=False), rights, notes)
        with suppress(SlackError):
            await interaction.app.api.call("views.update", view_id=modal["id"], hash=modal["hash"], view=view)


async def submit_form(interaction: Interaction) -> Json | None:
    """Store the request and return None, which closes the form, or return an ack that keeps it open.

    The form stays open to show errors, or warnings that the lead can overrule by submitting again.
    """
    services = interaction.services
    state = read(interaction, services.directory.known)
    submission = Submission(
        interaction.view["id"], interaction.user, state.channel, state.reason, state.resubmits
    )
    try:
        await submit(services, submission, state.draft, state.warned)
    except NeedsConfirmation as doubt:
        state = replace(state, warned=[*state.warned, *doubt.warnings][-_MOST_WARNINGS:])
        return await _redraw_in_ack(interaction, state, list(doubt.warnings.values()))
    except Invalid as invalid:
        return await _show_problems(interaction, state, invalid)
    return None


async def _show_problems(interaction: Interaction, state: Form, invalid: Invalid) -> Json:
    """Return the ack for an invalid form: an offer of the existing account, or what is wrong."""
    if isinstance(invalid, AlreadyThere) and invalid.offer:
        return await _redraw_in_ack(
            interaction, replace(state, offer=invalid.offer, suggested_department=""), []
        )
    problems = invalid.problems
    # Slack shows an error only on a field that the form has. If it has none of the fields at fault, it is out
    # of date, so redraw it with those fields and list the problems at the top.
    if visible := {key: text for key, text in problems.items() if key in interaction.input_blocks}:
        return interaction.field_errors(visible)
    state = replace(state, present={*state.present, *problems})
    return await _redraw_in_ack(interaction, state, list(problems.values()))


async def _redraw_in_ack(interaction: Interaction, state: Form, notes: list[str]) -> Json:
    """Return the ack that replaces a submitted form with a new drawing of it."""
    view = _draw(interaction, state, await interaction.services.rights(interaction.user), notes)
    return {"response_action": "update", "view": view}


def _draw(interaction: Interaction, state: Form, rights: Rights, notes: Sequence[str]) -> Json:
    """Return the modal for this state, with `notes` as warnings at the top."""
    config = interaction.services.config
    metadata = interaction.seal(_to_remember(state))
    state = replace(state, plan_keys=usable_plan_keys(interaction.user, rights, has_rest=config.ispring.rest))
    if state.draft.courses:
        notes = [
            *notes,
            *prefill.about_courses(state, rights.directory, interaction.services.directory.courses_trouble),
        ]
    approval = who_would_approve(state.draft, interaction.user, rights, interaction.services.rules)
    return form(state, rights.directory, config, metadata, notes, approval)


def _to_remember(state: Form) -> NewAccountMetadata:
    return NewAccountMetadata(
        channel=state.channel,
        preset=state.preset,
        all_fields=state.all_fields,
        generation=state.generation,
        person=state.person,
        picks=state.picks,
        warned=tuple(state.warned),
        resubmits=state.resubmits,
        suggested_department=state.suggested_department,
        offer=state.offer,
        due_days=state.draft.due_days,
    )


def read(interaction: Interaction, directory: Directory) -> Form:
    """Return the form's state, from its inputs and its metadata."""
    config, remembered = interaction.services.config, interaction.unseal(NewAccountMetadata)
    # The sign-in checkboxes are hidden until *More options*. Without them, the person is invited by e-mail.
    ticked = interaction.chosen("sign_in") if "sign_in" in interaction.input_blocks else ("email",)
    usual = config.draft(config.preset(remembered.preset), "both")

    def invitation(way: str, default: str | None) -> str | None:
        """Return the invitation's text, or None if this way of inviting is not ticked."""
        if way not in ticked:
            return None
        block = f"{way}_invitation"
        return interaction.typed(block) if block in interaction.input_blocks else default

    draft = replace(
        typed_draft(interaction, directory),
        email_invitation=invitation("email", usual.email_invitation),
        sms_invitation=invitation("sms", usual.sms_invitation),
        password=interaction.typed("password") if "type" in ticked else None,
        due_days=remembered.due_days,
    )
    return Form(
        draft,
        reason=interaction.typed("reason"),
        present=interaction.input_blocks,
        channel=remembered.channel,
        preset=remembered.preset,
        all_fields=remembered.all_fields,
        generation=remembered.generation,
        person=remembered.person,
        picks=remembered.picks,
        warned=remembered.warned,
        resubmits=remembered.resubmits,
        suggested_department=remembered.suggested_department,
        offer=remembered.offer,
    )


def typed_draft(interaction: Interaction, directory: Directory) -> Draft:
    """Return a draft of the inputs that this form shares with the forms for an existing account."""
    fields = {}
    for field in directory.fields.values():
        if field.name not in ("login", "email") and (value := interaction.typed(field.key)):
            # A long id reaches Slack as a hash, so find the choice that the value stands for.
            chosen = (each.id for each in field.choices if blocks.option_value(each.id) == value)
            fields[field.name] = next(chosen, value)
    return Draft(
        email=interaction.typed("email"),
        login=interaction.typed("login"),
        fields=fields,
        department=interaction.typed("department"),
        roles=interaction.chosen("roles"),
        managed_departments=interaction.chosen("managed_departments"),
        groups=interaction.chosen("groups"),
        generate_password="generate" in interaction.chosen("sign_in"),
        courses=interaction.chosen("courses"),
        due=interaction.typed("due"),
        start=interaction.typed("start"),
        end=interaction.typed("end"),
        role_end=interaction.typed("role_end"),
    )
