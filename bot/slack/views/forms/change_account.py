"""The form that changes or reactivates an account. It opens filled with the account as it is."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from bot.domain.changes import validation
from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory, Named, ProfileField
from bot.domain.policy import Power
from bot.domain.roles import RoleKind
from bot.slack.views import blocks
from bot.slack.views.blocks import MAX_OPTIONS, Json, escape
from bot.slack.views.forms.find import TITLES
from bot.slack.views.forms.new_account import Form, profile_field, reason_field
from bot.slack.views.ids import Action, Modal
from bot.slack.views.kinds import plans
from bot.text.normalise import tidy

# A modal holds 100 blocks, and the other fields need the rest.
_MOST_PROFILE_FIELDS = 78
_WHAT_NEEDS_APPROVAL = (
    "Only what you alter is changed. An administrative role, before or after, needs approval, "
    "and so does a new e-mail, login or password."
)


@dataclass(frozen=True)
class AccountForm:
    """The state of the form for an existing account."""

    power: Power
    account_id: str
    # Whose account it is, as plain text.
    about: str
    # Whether the account's own values are shown. False in the Extend form, and for someone who may reactivate
    # the account but not change it.
    is_editable: bool
    draft: Draft
    reason: str = ""
    channel: str | None = None
    # The id of the request that this one edits.
    resubmits: str = ""
    # Fingerprints of the values that the form opened with. See `bot.slack.edits`.
    shown: str = ""
    # The fields for courses and dates that this lead may use.
    plan_keys: Sequence[str] = ()


def account_form(state: AccountForm, directory: Directory, metadata: str, notes: Sequence[str] = ()) -> Json:
    """Return the modal for this state, with `notes` under the account's name."""
    content = [blocks.words(state.about), *(blocks.context(f"ℹ️ {escape(note)}") for note in notes)]
    if state.is_editable:
        draft = as_shown(state.draft, directory)
        content += [*_access(draft, directory), *_profile(draft, directory), _password(draft)]
    is_administrative = any(role.is_administrative for role in directory.roles.known(state.draft.roles))
    # Where the roles can be edited, their end date is offered only while an administrative one is chosen.
    hides_role_end = state.is_editable and not is_administrative
    keys = [key for key in state.plan_keys if not (key == "role_end" and hides_role_end)]
    content += plans.fields(state.draft, directory, keys)
    content.append(reason_field(state.reason))
    if state.is_editable:
        content.append(blocks.context(_WHAT_NEEDS_APPROVAL))
    ids = {"callback_id": Modal.ALTERATION.value, "private_metadata": metadata}
    submit = "Reactivate" if state.power is Power.REACTIVATE else "Request"
    is_extend_form = state.power is not Power.REACTIVATE and not state.is_editable
    title = "Extend" if is_extend_form else TITLES[state.power]
    return blocks.modal(title, content, submit=submit, close="Cancel", **ids)


def as_shown(draft: Draft, directory: Directory) -> Draft:
    """Return the draft as the form can show it: long values cut, and those that no menu offers left out."""

    def value(field: ProfileField) -> str:
        text = draft.fields.get(field.name, "")
        text = text if field.choices else tidy(text)
        is_offered = not field.choices or any(choice.id == text for choice in field.choices)
        return text[: validation.MAX_VALUE] if is_offered else ""

    return replace(
        draft,
        email=draft.email[: validation.MAX_VALUE],
        login=draft.login[: validation.MAX_VALUE],
        fields={field.name: value(field) for field in _profile_fields(directory)},
        department=draft.department if directory.departments.get(draft.department) else "",
        roles=tuple(filter(directory.roles.get, draft.roles)),
        managed_departments=tuple(filter(directory.departments.get, draft.managed_departments))[:MAX_OPTIONS],
        groups=tuple(filter(directory.groups.get, draft.groups))[-MAX_OPTIONS:],
    )


def _profile_fields(directory: Directory) -> list[ProfileField]:
    """Return as many profile fields as fit in the form, with names and required fields first."""
    fields = (field for field in directory.fields.values() if field.name not in ("login", "email"))
    needed_first = sorted(fields, key=lambda field: not (field.name.endswith("_name") or field.must_be_sent))
    return needed_first[:_MOST_PROFILE_FIELDS]


def _access(draft: Draft, directory: Directory) -> Iterator[Json]:
    search = partial(blocks.select, placeholder="Type to search")
    roles = directory.roles.known(draft.roles)
    offered = [role for role in directory.roles if role.kind is not RoleKind.OWNER]
    chooser = blocks.select(roles, offered=offered, placeholder="Learner", multi=True)
    yield blocks.field("roles", "Roles", chooser, redraws=True, action_id=Action.ACCOUNT_ROLES)
    if any(role.manages_departments for role in roles):
        managed = search(directory.departments.known(draft.managed_departments), multi=True, is_path=True)
        hint = "Their sub-departments are included."
        yield blocks.field("managed_departments", "Departments they manage", managed, hint=hint)
    department = search(directory.departments.known([draft.department]), is_path=True)
    yield blocks.field("department", "Department", department, required=bool(draft.department))
    if directory.groups:
        yield blocks.field("groups", "Groups", search(directory.groups.known(draft.groups), multi=True))


def _profile(draft: Draft, directory: Directory) -> Iterator[Json]:
    text = partial(blocks.text_input, limit=validation.MAX_VALUE)
    hint = "The login stays as it is, unless you change it too." if draft.email == draft.login else ""
    yield blocks.field("email", "E-mail", text(draft.email), hint=hint)
    yield blocks.field("login", "Login", text(draft.login), required=True)
    for field in _profile_fields(directory):
        # Even a field that iSpring requires is optional here: a move to another department does not send the
        # profile, so it works for an account that lacks the value.
        yield profile_field(field, Form(draft)) | {"optional": True}


def _password(draft: Draft) -> Json:
    option = blocks.option(Named("generate", "Generate a password"))
    boxes = blocks.checkboxes([option], ["generate"] if draft.generate_password else [])
    hint = "The old one stops working. You will see the new one once."
    return blocks.field("sign_in", "New password", boxes, hint=hint)
