"""The request form: opening, redrawing, searching and submitting."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from bot.domain import gate
from bot.domain.creation import Creation
from bot.domain.directory import Directory, Named
from bot.domain.draft import Draft
from bot.domain.errors import Doubtful, Invalid, Refused
from bot.domain.policy import Power
from bot.domain.request import Request
from bot.domain.rights import Rights
from bot.domain.roles import Role, RoleKind
from bot.domain.validation import NO_COURSES
from bot.operations.asking import Submission, rights_to_ask
from bot.operations.row_plans import usable_keys
from bot.operations.submit import AlreadyThere, Offer, offer_for, submit, who_would_approve
from bot.slack import prefill
from bot.slack.api import Json
from bot.slack.errors import SlackError
from bot.slack.listeners.interaction import Interaction
from bot.slack.views import blocks, corrections, plans
from bot.slack.views.form import Form, field_of, form
from bot.slack.views.ids import Modal

_TRACK = re.compile(r"(?i)\(?\b(learning )?tracks?\b\)?")
_REMEMBERED = (
    "channel",
    "preset",
    "person",
    "all_fields",
    "generation",
    "picks",
    "warned",
    "resubmits",
    "suggested_department",
    "offer",
)


async def open_form(interaction: Interaction, words: str = "") -> None:
    services = interaction.services
    rights = await rights_to_ask(services, interaction.user)
    state, notes = await prefill.from_words(
        words, interaction.user, rights, services, interaction.app.workspace
    )
    state = replace(state, channel=interaction.channel, just_opened=True)
    modal = await interaction.open(_draw(interaction, state, rights, notes))
    interaction.afterwards(_offer_if_there(interaction, modal, state, rights, notes))


async def open_for_author(interaction: Interaction) -> None:
    if not (author := interaction.body["message"].get("user")):
        raise Refused("That message was not written by a person. Choose another one.")
    await open_form(interaction, f"<@{author}>")


async def open_to_resubmit(interaction: Interaction, request: Request, change: Creation) -> None:
    rights = await rights_to_ask(interaction.services, interaction.user)
    gone = gate.gone_from(change.asks, rights.directory)
    notes = [f"iSpring no longer has {name}, so it was left out." for name in gone]
    state = Form(change.as_draft(), request.reason, request.channel, resubmits=request.id)
    await interaction.open(_draw(interaction, state, rights, notes))


async def redraw(interaction: Interaction, *, all_fields: bool = False, preset: bool = False) -> None:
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
    if not interaction.value:
        return
    rights = await rights_to_ask(interaction.services, interaction.user)
    state = read(interaction, rights.directory)
    state, notes = prefill.with_person(state, await interaction.app.workspace.member(interaction.value))
    state = replace(state, picks=state.picks + 1)
    modal = await interaction.update(_draw(interaction, state, rights, notes))
    interaction.afterwards(_offer_if_there(interaction, modal, state, rights, notes))


async def _offer_if_there(
    interaction: Interaction, modal: Json, state: Form, rights: Rights, notes: list[str]
) -> None:
    """The form does not wait for iSpring. If it has been redrawn since, its submission makes the offer."""
    if offer := await offer_for(interaction.services, interaction.user, rights, state.draft):
        view = _draw(interaction, replace(state, offer=offer, just_opened=False), rights, notes)
        with suppress(SlackError):
            await interaction.app.api.call("views.update", view_id=modal["id"], hash=modal["hash"], view=view)


async def submit_form(interaction: Interaction) -> Json | None:
    services = interaction.services
    directory = services.directory.known
    state = read(interaction, directory)
    submission = Submission(
        interaction.view["id"], interaction.user, state.channel, state.reason, state.resubmits
    )
    try:
        await submit(services, submission, state.draft, state.warned)
    except Doubtful as doubtful:
        state, notes = replace(state, warned=[*state.warned, *doubtful.warnings][-4:]), doubtful.warnings
    except Invalid as invalid:
        if isinstance(invalid, AlreadyThere) and invalid.offer:
            state = replace(state, offer=invalid.offer, suggested_department="")
            return await _redrawn(interaction, state, [])
        # Slack shows an error only on a field that is there. If none is, the form has fallen behind.
        if visible := {
            key: text for key, text in invalid.problems.items() if key in interaction.input_blocks
        }:
            return interaction.field_errors(visible)
        state, notes = replace(state, present={*state.present, *invalid.problems}), invalid.problems
    else:
        return None
    return await _redrawn(interaction, state, list(notes.values()))


async def _redrawn(interaction: Interaction, state: Form, notes: list[str]) -> Json:
    view = _draw(interaction, state, await interaction.services.rights(interaction.user), notes)
    return {"response_action": "update", "view": view}


async def suggest(interaction: Interaction) -> Json:
    if field_of(interaction.body["block_id"]) == "courses":
        return await _suggest_courses(interaction)
    power = Power.CHANGE if interaction.view.get("callback_id") == Modal.ALTERATION else Power.CREATE
    rights = await rights_to_ask(interaction.services, interaction.user, power)
    directory, block, typed = (
        rights.directory,
        field_of(interaction.body["block_id"]),
        interaction.body.get("value", "")[:200],
    )
    found: Sequence[Named | Role] = ()
    if block in ("department", "managed_departments"):
        branches = rights.branches(interaction.user, power)
        found = directory.departments.search(typed, lambda id_: directory.is_within(id_, branches))
    elif block == "groups":
        found = directory.groups.search(typed, partial(rights.may_fill, interaction.user, power))
    elif block.startswith(corrections.COLUMN):
        found = corrections.fields(directory, typed)
    elif block == "roles":
        found = [role for role in directory.roles.search(typed) if role.kind is not RoleKind.OWNER]
    elif choices := directory.choices.get(block.removeprefix("field:")):
        found = choices.search(typed)
    return {"options": [blocks.option(each) for each in found]}


async def _suggest_courses(interaction: Interaction) -> Json:
    services = interaction.services
    await rights_to_ask(services, interaction.user, Power.ENROL)
    await services.directory.refresh_courses(within=1, if_older_than=60)
    if not (courses := services.directory.known.courses):
        # A search has no other way to say why it finds nothing.
        return {"options": [blocks.option(Named("none", f"⚠️ {NO_COURSES}"))]}
    # The words that mark a track in the list are no part of its name.
    typed = interaction.body.get("value", "")[:200]
    name, wants_a_track = _TRACK.subn(" ", typed)
    tracks = (
        [each for each in courses.search(name, limit=len(courses)) if each.is_track] if wants_a_track else []
    )
    found = list(dict.fromkeys([*courses.search(typed), *tracks]))[: blocks.MAX_OPTIONS]
    return {"options": [blocks.option(plans.named(each)) for each in found]}


def _draw(interaction: Interaction, state: Form, rights: Rights, notes: Sequence[str]) -> Json:
    config = interaction.services.config
    remembered = {name: getattr(state, name) for name in _REMEMBERED}
    metadata = interaction.seal(**remembered, due_days=state.draft.due_days)
    state = replace(state, plan_keys=usable_keys(interaction.user, rights, has_rest=config.ispring.rest))
    if state.draft.courses:
        notes = [
            *notes,
            *prefill.about_courses(state, rights.directory, interaction.services.directory.courses_trouble),
        ]
    approval = who_would_approve(state.draft, interaction.user, rights, interaction.services.rules)
    return form(state, rights.directory, config, metadata, notes, approval)


def read(interaction: Interaction, directory: Directory) -> Form:
    config, remembered = interaction.services.config, interaction.unseal()
    ticked = interaction.chosen("sign_in") if "sign_in" in interaction.input_blocks else ("email",)
    usual = config.draft(config.preset(remembered.get("preset", "")), "both")

    def invitation(way: str, default: str | None) -> str | None:
        if way not in ticked:
            return None
        block = f"{way}_invitation"
        return interaction.typed(block) if block in interaction.input_blocks else default

    draft = replace(
        typed_draft(interaction, directory),
        email_invitation=invitation("email", usual.email_invitation),
        sms_invitation=invitation("sms", usual.sms_invitation),
        password=interaction.typed("password") if "type" in ticked else None,
        due_days=remembered.pop("due_days", None),
    )
    if offer := remembered.get("offer"):
        remembered["offer"] = Offer(**offer)
    return Form(draft, interaction.typed("reason"), present=interaction.input_blocks, **remembered)


def typed_draft(interaction: Interaction, directory: Directory) -> Draft:
    """The fields that this form shares with the one for an existing account."""
    fields = {}
    for field in directory.fields.values():
        if field.name not in ("login", "email") and (value := interaction.typed(field.key)):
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
