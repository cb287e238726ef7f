"""The request form. It shows only the fields that apply to what has been chosen so far."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from bot.config import Config
from bot.domain import dates, validation
from bot.domain.directory import Catalogue, Directory, Named, NoMatch, ProfileField
from bot.domain.draft import Draft
from bot.domain.roles import RoleKind
from bot.slack.views import blocks
from bot.slack.views.blocks import Json
from bot.slack.views.ids import Action, Modal

T = TypeVar("T")

_WAYS_TO_SIGN_IN = (
    blocks.option(Named("email", "Invite by e-mail")),
    blocks.option(Named("sms", "Invite by SMS")),
    blocks.option(Named("generate", "Generate a password")),
    blocks.option(Named("type", "Type a password")),
)
_ALWAYS_SHOWN = ("login", "email", "first_name", "last_name")
_REFILLED = (
    "department",
    "roles",
    "managed_departments",
    "groups",
    "sign_in",
    "email_invitation",
    "sms_invitation",
)
_MOST_PROFILE_FIELDS = 80


@dataclass(frozen=True)
class Form:
    draft: Draft
    reason: str = ""
    channel: str | None = None
    preset: str = ""
    all_fields: bool = False
    # A redraw must not take the cursor back to the top.
    just_opened: bool = False
    # Slack keeps what a field holds while its ids stay the same, so each preset gives its fields new ones.
    generation: int = 0
    # What the lead has been warned of, and may now overrule.
    warned: Sequence[str] = ()


def form(state: Form, directory: Directory, config: Config, metadata: str, notes: Sequence[str] = ()) -> Json:
    draft = state.draft
    content = [blocks.section("\n".join(f"⚠️ {blocks.escape(note)}" for note in notes))] if notes else []
    if config.presets:
        chooser = {**preset_select(config, state.preset), "action_id": Action.PRESET}
        content.append({**blocks.section("*Start from a preset*", chooser), "block_id": "preset"})
    profile = [field for field in directory.fields.values() if field.name not in _ALWAYS_SHOWN]
    shown = sorted(
        (field for field in profile if _applies(field, state)), key=lambda field: not field.must_be_sent
    )
    content += [
        *_identity(state, directory),
        *_access(state, directory),
        *(_profile_field(field, draft) for field in shown[:_MOST_PROFILE_FIELDS] if field.name != "phone"),
        *_sign_in(state, directory.fields["phone"] if directory.fields["phone"] in shown else None),
        reason_field(state.reason),
    ]
    if len(shown) < len(profile):
        content += blocks.actions([blocks.button("More profile fields", Action.MORE_FIELDS)])
    if state.generation:
        content = [_renamed(block, state.generation + 1) for block in content]
    ids = {"callback_id": Modal.REQUEST.value, "private_metadata": metadata}
    return blocks.modal("New iSpring account", content, submit="Request", close="Cancel", **ids)


def field_of(block_id: str) -> str:
    field = block_id.partition(".")[0]
    return field if field in _REFILLED else block_id


def _renamed(block: Json, drawing: int) -> Json:
    """Under an old block id, a new first value is reported to show, yet to come back empty."""
    return (
        {**block, "block_id": f"{block['block_id']}.{drawing}"}
        if block.get("block_id") in _REFILLED
        else block
    )


def preset_select(config: Config, chosen: str = "") -> Json:
    presets = [Named(preset.name, preset.name) for preset in config.presets]
    return blocks.select(
        [each for each in presets if each.id == chosen], offered=presets, placeholder="Choose a preset"
    )


def reason_field(reason: str = "") -> Json:
    typed = blocks.text_input(
        reason, limit=validation.MAX_REASON, placeholder="For the approvers and the audit trail"
    )
    return blocks.field("reason", "Reason", typed)


def _applies(field: ProfileField, state: Form) -> bool:
    for_sms = field.name == "phone" and state.draft.sms_invitation is not None
    return state.all_fields or field.must_be_sent or for_sms or bool(state.draft.fields.get(field.name))


def _identity(state: Form, directory: Directory) -> Iterator[Json]:
    draft = state.draft
    email = blocks.text_input(draft.email, limit=validation.MAX_VALUE, placeholder="kate@example.com")
    email["focus_on_load"] = state.just_opened
    needed = draft.email_invitation is not None or directory.fields["email"].required
    yield blocks.field("email", "E-mail", email, required=needed)
    login = blocks.text_input(draft.login, limit=validation.MAX_VALUE, placeholder="Same as the e-mail")
    yield blocks.field("login", "Login", login)
    yield _profile_field(directory.fields["first_name"], draft)
    yield _profile_field(directory.fields["last_name"], draft)


def _access(state: Form, directory: Directory) -> Iterator[Json]:
    draft, action_id = state.draft, f"value.{state.generation}"
    department = blocks.select(
        _known(directory.departments, [draft.department]), placeholder="Type to search"
    )
    yield blocks.field("department", "Department", department, required=True, action_id=action_id)
    roles = _known(directory.roles, draft.roles)
    offered = [role for role in directory.roles if role.kind is not RoleKind.OWNER]
    chooser = blocks.select(roles, offered=offered, placeholder="Learner", multi=True)
    hint = "One role, or Learner and one administrative role. An administrative role needs approval."
    yield blocks.field("roles", "Roles", chooser, hint=hint, redraws=True, action_id=action_id)
    if any(role.manages_departments for role in roles):
        managed = blocks.select(
            _known(directory.departments, draft.managed_departments), placeholder="Type to search", multi=True
        )
        hint = "Their sub-departments are included."
        yield blocks.field(
            "managed_departments",
            "Departments they manage",
            managed,
            required=True,
            hint=hint,
            action_id=action_id,
        )
    if directory.groups:
        groups = blocks.select(
            _known(directory.groups, draft.groups), placeholder="Type to search", multi=True
        )
        yield blocks.field("groups", "Groups", groups, action_id=action_id)


def _sign_in(state: Form, phone: ProfileField | None) -> Iterator[Json]:
    draft, action_id = state.draft, f"value.{state.generation}"
    chosen = {"email": draft.email_invitation, "sms": draft.sms_invitation, "type": draft.password}
    ticked = [name for name, value in chosen.items() if value is not None] + [
        "generate"
    ] * draft.generate_password
    boxes = blocks.checkboxes(_WAYS_TO_SIGN_IN, ticked)
    hint = "You will see it once, when the account exists." if draft.generate_password else ""
    yield blocks.field("sign_in", "How they sign in", boxes, hint=hint, redraws=True, action_id=action_id)
    if draft.password is not None:
        # Never given a first value: Slack keeps what was typed, and the bot does not send it back.
        typed = blocks.text_input(limit=validation.MAX_PASSWORD)
        yield blocks.field(
            "password",
            "Password",
            typed,
            required=True,
            hint="Slack shows it as you type. It is never posted.",
        )
    if phone:
        yield _profile_field(phone, draft)
    for key, label, text, limit in (
        ("email_invitation", "Text of the e-mail", draft.email_invitation, validation.MAX_EMAIL_INVITATION),
        ("sms_invitation", "Text of the SMS", draft.sms_invitation, validation.MAX_SMS_INVITATION),
    ):
        if text is not None:
            typed = blocks.text_input(text, limit=limit, multiline=True)
            yield blocks.field(key, label, typed, required=True, action_id=action_id)


def _profile_field(field: ProfileField, draft: Draft) -> Json:
    value, is_phone = draft.fields.get(field.name, ""), field.name == "phone"
    if field.choices:
        chosen = [choice for choice in field.choices if choice.id == value]
        element = blocks.select(chosen, offered=field.choices, placeholder="Choose")
    else:
        example = "+14155550123" if is_phone else dates.EXAMPLE * field.is_date
        element = blocks.text_input(value, limit=validation.MAX_VALUE, placeholder=example)
    required = field.must_be_sent or (is_phone and draft.sms_invitation is not None)
    return blocks.field(field.key, field.label, element, required=required)


def _known(catalogue: Catalogue[T], names: Iterable[str]) -> list[T]:
    found = []
    for name in filter(None, names):
        with suppress(NoMatch):
            found.append(catalogue.find(name))
    return found
