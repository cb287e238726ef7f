"""The request form: opening, redrawing, searching and submitting."""

import json
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.domain.directory import Directory, Named
from bot.domain.draft import Draft
from bot.domain.errors import Doubtful, Invalid, Refused
from bot.domain.rights import Rights
from bot.domain.roles import Role, RoleKind
from bot.operations import inspect
from bot.operations.asking import rights_to_ask
from bot.operations.submit import submit, who_would_approve
from bot.slack import prefill
from bot.slack.api import Json
from bot.slack.listeners.interaction import Interaction
from bot.slack.views import blocks, corrections
from bot.slack.views.form import Form, field_of, form

_REMEMBERED = ("channel", "preset", "person", "all_fields", "generation", "picks", "warned", "resubmits")


async def open_form(interaction: Interaction, words: str = "") -> None:
    services = interaction.services
    rights = await rights_to_ask(services, interaction.user)
    state, notes = await prefill.from_words(
        words, interaction.user, rights, services, interaction.app.workspace
    )
    state = replace(state, channel=interaction.channel, just_opened=True)
    await interaction.open(_draw(interaction, state, rights, notes))


async def open_for_author(interaction: Interaction) -> None:
    if not (author := interaction.body["message"].get("user")):
        raise Refused("That message was not written by a person. Choose another one.")
    await open_form(interaction, f"<@{author}>")


async def open_to_resubmit(interaction: Interaction) -> None:
    rights = await rights_to_ask(interaction.services, interaction.user)
    request = await inspect.to_resubmit(interaction.services, interaction.user, interaction.target)
    change = request.items[0].change
    gone = rights.directory.lacks(change.access.departments, change.roles, change.groups)
    notes = [f"iSpring no longer has {name}, so it was left out." for name in gone]
    state = Form(change.as_draft(), request.reason, request.channel, resubmits=request.id)
    await interaction.open(_draw(interaction, state, rights, notes))


async def redraw(interaction: Interaction, *, all_fields: bool = False, preset: bool = False) -> None:
    rights = await rights_to_ask(interaction.services, interaction.user)
    state, notes = _read(interaction, rights.directory), list[str]()
    if all_fields:
        state = replace(state, all_fields=True)
    if preset:
        state, notes = prefill.with_preset(
            state, interaction.value, interaction.services.config, rights.directory
        )
    await _update(interaction, _draw(interaction, state, rights, notes))


async def pick_person(interaction: Interaction) -> None:
    if not interaction.value:
        return
    rights = await rights_to_ask(interaction.services, interaction.user)
    state = _read(interaction, rights.directory)
    state, notes = prefill.with_person(state, await interaction.app.workspace.member(interaction.value))
    await _update(interaction, _draw(interaction, replace(state, picks=state.picks + 1), rights, notes))


async def _update(interaction: Interaction, view: Json) -> None:
    # With no hash: of two quick choices the later must win, and a submission mends a form that fell behind.
    await interaction.app.api.call("views.update", view_id=interaction.view["id"], view=view)


async def submit_form(interaction: Interaction) -> Json | None:
    services = interaction.services
    directory = services.directory.known
    state = _read(interaction, directory)
    try:
        await submit(
            services,
            interaction.user,
            state.draft,
            reason=state.reason,
            channel=state.channel,
            form_id=interaction.view["id"],
            warned=state.warned,
            resubmits=state.resubmits,
        )
    except Doubtful as doubtful:
        state, notes = replace(state, warned=[*state.warned, *doubtful.warnings][-4:]), doubtful.warnings
    except Invalid as invalid:
        # Slack shows an error only on a field that is there. If none is, the form has fallen behind.
        if visible := {
            key: text for key, text in invalid.problems.items() if key in interaction.input_blocks
        }:
            return interaction.field_errors(visible)
        state, notes = replace(state, present={*state.present, *invalid.problems}), invalid.problems
    else:
        return None
    view = _draw(interaction, state, await services.rights(interaction.user), list(notes.values()))
    return {"response_action": "update", "view": view}


async def suggest(interaction: Interaction) -> Json:
    rights = await rights_to_ask(interaction.services, interaction.user)
    directory, block, typed = (
        rights.directory,
        field_of(interaction.body["block_id"]),
        interaction.body.get("value", "")[:200],
    )
    found: Sequence[Named | Role] = ()
    if block in ("department", "managed_departments"):
        branches = rights.branches(interaction.user)
        found = directory.departments.search(typed, lambda id_: directory.is_within(id_, branches))
    elif block == "groups":
        found = directory.groups.search(typed, partial(rights.may_fill, interaction.user))
    elif block.startswith(corrections.COLUMN):
        found = corrections.fields(directory, typed)
    elif block == "roles":
        found = [role for role in directory.roles.search(typed) if role.kind is not RoleKind.OWNER]
    elif choices := directory.choices.get(block.removeprefix("field:")):
        found = choices.search(typed)
    return {"options": [blocks.option(each) for each in found]}


def seal(interaction: Interaction, **values: object) -> str:
    """A modal's private metadata, which only the bot can have written, for this user."""
    return interaction.services.vault.seal(json.dumps({"user": interaction.user, **values}).encode()).decode()


def unseal(interaction: Interaction) -> Json:
    content = interaction.services.vault.open(interaction.view.get("private_metadata", "").encode())
    values: Json = json.loads(content or "{}")
    if values.pop("user", None) != interaction.user:
        raise Refused("This form is no longer valid. Close it and open a new one.")
    return values


def _draw(interaction: Interaction, state: Form, rights: Rights, notes: Sequence[str]) -> Json:
    config = interaction.services.config
    metadata = seal(interaction, **{name: getattr(state, name) for name in _REMEMBERED})
    approval = who_would_approve(state.draft, interaction.user, rights, config.rules)
    return form(state, rights.directory, config, metadata, notes, approval)


def _read(interaction: Interaction, directory: Directory) -> Form:
    config, remembered = interaction.services.config, unseal(interaction)
    ticked = interaction.chosen("sign_in") if "sign_in" in interaction.input_blocks else ("email",)
    usual = config.draft(config.preset(remembered.get("preset", "")), "both")

    def invitation(way: str, default: str | None) -> str | None:
        block = f"{way}_invitation"
        return (
            None
            if way not in ticked
            else interaction.typed(block)
            if block in interaction.input_blocks
            else default
        )

    fields = {}
    for field in directory.fields.values():
        if field.name not in ("login", "email") and (value := interaction.typed(field.key)):
            fields[field.name] = next(
                (each.id for each in field.choices if blocks.option_value(each.id) == value), value
            )
    draft = Draft(
        email=interaction.typed("email"),
        login=interaction.typed("login"),
        fields=fields,
        department=interaction.typed("department"),
        roles=interaction.chosen("roles"),
        managed_departments=interaction.chosen("managed_departments"),
        groups=interaction.chosen("groups"),
        email_invitation=invitation("email", usual.email_invitation),
        sms_invitation=invitation("sms", usual.sms_invitation),
        password=interaction.typed("password") if "type" in ticked else None,
        generate_password="generate" in ticked,
    )
    return Form(draft, interaction.typed("reason"), present=interaction.input_blocks, **remembered)
