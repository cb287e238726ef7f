"""The form for a new account. It shows only the fields that apply to what has been chosen so far."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from bot.config.model import Config
from bot.domain.changes import validation
from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory, Named, ProfileField
from bot.domain.policy import Power
from bot.domain.roles import RoleKind
from bot.operations.offers import Offer
from bot.slack.views import blocks
from bot.slack.views.blocks import Json
from bot.slack.views.ids import Action, Modal
from bot.slack.views.kinds import plans
from bot.text import dates
from bot.text.normalise import listed

_WAYS_TO_SIGN_IN = (
    blocks.option(Named("email", "Invite by e-mail")),
    blocks.option(Named("sms", "Invite by SMS")),
    blocks.option(Named("generate", "Generate a password")),
    blocks.option(Named("type", "Type a password")),
)
# The profile fields that have a place of their own in the form.
_IDENTITY_FIELDS = ("login", "email", "first_name", "last_name")
# The fields that choosing a preset fills.
_FROM_A_PRESET = (
    "department",
    "roles",
    "managed_departments",
    "groups",
    "courses",
    "sign_in",
    "email_invitation",
    "sms_invitation",
)
# The fields that picking a person in Slack fills.
_FROM_A_PERSON = ("email", "first_name", "last_name", "job_title", "phone")
# A modal holds 100 blocks, and the other fields need the rest.
_MOST_PROFILE_FIELDS = 75


@dataclass(frozen=True)
class Form:
    """The state of the form: what has been entered, and what decides how it is drawn."""

    draft: Draft
    reason: str = ""
    # Where the form was opened, which is where the request's card goes.
    channel: str | None = None
    # The name of the chosen preset, and the Slack id of the picked person.
    preset: str = ""
    person: str = ""
    # True once the lead has pressed *More options*.
    all_fields: bool = False
    # True for the first drawing only. It puts the cursor in the e-mail field, which a redraw must not do.
    just_opened: bool = False
    # How often a preset has been chosen (`generation`), and how often a person has been picked (`picks`).
    # Slack ignores a new value for a field whose ids stay the same. So these counts go into the ids of the
    # fields that a preset or a person fills.
    generation: int = 0
    picks: int = 0
    # The fields that the form shows now. A redraw keeps each of them for as long as it applies.
    present: Collection[str] = ()
    # The keys of the warnings that the lead has seen, and overrules by submitting again.
    warned: Sequence[str] = ()
    # The id of the request that this one edits.
    resubmits: str = ""
    # The department that the bot filled in as a guess. If the person turns out to have an account, it is not
    # taken as a wish to move them.
    suggested_department: str = ""
    # Set if the person has an account already: what the lead may ask for instead.
    offer: Offer | None = None
    # The fields for courses and dates that this lead may use.
    plan_keys: Collection[str] = ()

    def shows(self, field: str, *, if_: object) -> bool:
        """Return whether to draw an optional field: after *More options*, if it is shown now, or if `if_`."""
        return self.all_fields or field in self.present or bool(if_)


def form(
    state: Form,
    directory: Directory,
    config: Config,
    metadata: str,
    notes: Sequence[str] = (),
    approval: str = "",
) -> Json:
    """Return the modal for this state.

    `notes` are shown as warnings at the top. `approval` is the sentence that says who would have to approve,
    or "" if nobody would.
    """
    warnings = [blocks.section("\n".join(f"⚠️ {blocks.escape(note)}" for note in notes))] if notes else []
    warnings += [_offer(state.offer)] if state.offer else []
    content = list(warnings)
    if config.presets:
        chooser = {**preset_select(config, state.preset), "action_id": Action.PRESET}
        content.append({**blocks.section("*Start from a preset*", chooser), "block_id": "preset"})
    profile = [
        field
        for field in directory.fields.values()
        if field.name not in _IDENTITY_FIELDS and _applies(field, state)
    ]
    profile = sorted(profile, key=lambda field: not field.must_be_sent)[:_MOST_PROFILE_FIELDS]
    content += [
        *_identity(state, directory),
        *_access(state, directory, approval),
        *(profile_field(field, state) for field in profile if field.must_be_sent),
        *_options(state, directory, config, approval),
        *_plan(state, directory),
        *(profile_field(field, state) for field in profile if not field.must_be_sent),
    ]
    if state.all_fields:
        # Repeat the warnings at the foot: the top of a long form is out of sight when Request is pressed.
        content += [blocks.context(_sign_in_summary(state.draft)), *warnings]
    else:
        content.append(
            blocks.section(_sign_in_summary(state.draft), blocks.button("More options", Action.MORE_FIELDS))
        )
    ids = {"callback_id": Modal.REQUEST.value, "private_metadata": metadata}
    return blocks.modal(
        "New iSpring account",
        [_with_fresh_id(each, state) for each in content],
        submit="Request",
        close="Cancel",
        **ids,
    )


def _offer(offer: Offer) -> Json:
    """Return the notice that the person has an account, with the button that leads to it."""
    is_inactive = offer.power == Power.REACTIVATE
    news = f"{blocks.escape(offer.key)} already has {'an inactive account' if is_inactive else 'an account'}."
    text = f"👤 *{news}* What you have typed here is carried over."
    return blocks.section(
        text,
        blocks.button("Reactivate" if is_inactive else "Change their account", Action.TAKE_OFFER),
    )


def field_of(block_id: str) -> str:
    """Return the field that a block id stands for, without the number that `_with_fresh_id` adds."""
    field = block_id.partition(".")[0]
    return field if field in (*_FROM_A_PRESET, *_FROM_A_PERSON) else block_id


def _with_fresh_id(block: Json, state: Form) -> Json:
    """Return the block, with a new block id if a preset or a picked person has filled it, as in "email.2".

    A new action id alone is not enough. Slack's users report that the new value then shows, but that the
    field is submitted as empty.
    """
    field, refills = block.get("block_id"), 0
    if field in _FROM_A_PRESET:
        refills = state.generation
    elif field in _FROM_A_PERSON:
        refills = state.picks
    return {**block, "block_id": f"{field}.{refills + 1}"} if refills else block


def _sign_in_summary(draft: Draft) -> str:
    """Return the sentence at the form's foot that says how the person will be invited and sign in."""
    invitations = {"e-mail": draft.email_invitation, "SMS": draft.sms_invitation}
    ways = [way for way, text in invitations.items() if text is not None]
    parts = [f"Invited by {listed(ways)}" if ways else "Not invited"]
    if draft.generate_password or draft.password is not None:
        parts.append("you hand over the password")
    if not draft.login:
        parts.append("the login is the e-mail")
    return "; ".join(parts) + "."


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
    """Return whether to show a profile field: it is needed, has a value, or all fields were asked for."""
    for_sms = field.name == "phone" and state.draft.sms_invitation is not None
    return state.all_fields or field.must_be_sent or for_sms or bool(state.draft.fields.get(field.name))


def _identity(state: Form, directory: Directory) -> Iterator[Json]:
    """Yield the fields that say who the person is."""
    draft = state.draft
    picker = blocks.person_picker(state.person, "Pick someone to fill in the rest")
    yield blocks.field("person", "Person in Slack", picker, redraws=True, action_id=Action.PERSON)
    email = blocks.text_input(draft.email, limit=validation.MAX_VALUE, placeholder="kate@example.com")
    email["focus_on_load"] = state.just_opened
    needed = draft.email_invitation is not None or directory.fields["email"].required
    yield blocks.field("email", "E-mail", email, required=needed, action_id=_person_action_id(state))
    yield profile_field(directory.fields["first_name"], state)
    yield profile_field(directory.fields["last_name"], state)


def _access(state: Form, directory: Directory, approval: str) -> Iterator[Json]:
    """Yield the fields for department and roles and, if approval is needed, who gives it and the reason."""
    draft = state.draft
    # The approvers depend on the departments, so while approval is needed a new choice redraws the form.
    field = partial(blocks.field, action_id=_preset_action_id(state), redraws=bool(approval))
    search = partial(blocks.select, placeholder="Type to search", is_path=True)
    department = search(directory.departments.known([draft.department]))
    yield field("department", "Department", department, required=True)
    roles = directory.roles.known(draft.roles)
    offered = [role for role in directory.roles if role.kind is not RoleKind.OWNER]
    chooser = blocks.select(roles, offered=offered, placeholder="Learner", multi=True)
    yield field("roles", "Roles", chooser, redraws=True)
    if any(role.manages_departments for role in roles):
        managed = search(directory.departments.known(draft.managed_departments), multi=True)
        hint = "Their sub-departments are included."
        yield field("managed_departments", "Departments they manage", managed, required=True, hint=hint)
    if approval:
        yield blocks.context(f"🔒 {blocks.escape(approval)}")
    if approval or state.reason:
        yield reason_field(state.reason)


def _options(state: Form, directory: Directory, config: Config, approval: str) -> Iterator[Json]:
    """Yield those of the optional fields that are shown: groups, login, sign-in, invitations and reason."""
    draft, action_id = state.draft, _preset_action_id(state)
    if directory.groups and state.shows("groups", if_=draft.groups):
        groups = blocks.select(directory.groups.known(draft.groups), placeholder="Type to search", multi=True)
        yield blocks.field("groups", "Groups", groups, action_id=action_id)
    if state.shows("login", if_=draft.login):
        login = blocks.text_input(draft.login, limit=validation.MAX_VALUE, placeholder="Same as the e-mail")
        yield blocks.field("login", "Login", login)
    yield from _sign_in(state)
    usual = config.draft(config.preset(state.preset), "both")
    for key, label, limit in (
        ("email_invitation", "Text of the e-mail", validation.MAX_EMAIL_INVITATION),
        ("sms_invitation", "Text of the SMS", validation.MAX_SMS_INVITATION),
    ):
        if (text := getattr(draft, key)) is not None and state.shows(key, if_=text != getattr(usual, key)):
            typed = blocks.text_input(text, limit=limit, multiline=True)
            yield blocks.field(key, label, typed, required=True, action_id=action_id)
    if state.all_fields and not (approval or state.reason):
        yield reason_field()


def _plan(state: Form, directory: Directory) -> Iterator[Json]:
    """Yield those of the fields for courses and dates that the lead may use, and that are shown."""
    draft = state.draft
    filled = {key: getattr(draft, key) for key in state.plan_keys}
    keys = {key for key in filled if state.shows(key, if_=filled[key] or (key == "due" and draft.courses))}
    if not any(role.is_administrative for role in directory.roles.known(draft.roles)):
        keys.discard("role_end")
    return plans.fields(draft, directory, keys, _preset_action_id(state))


def _sign_in(state: Form) -> Iterator[Json]:
    """Yield the checkboxes for the ways to sign in, and the password field if it is ticked."""
    draft = state.draft
    chosen = {"email": draft.email_invitation, "sms": draft.sms_invitation, "type": draft.password}
    ticked = [name for name, value in chosen.items() if value is not None]
    if draft.generate_password:
        ticked.append("generate")
    if state.shows("sign_in", if_=ticked != ["email"]):
        boxes = blocks.checkboxes(_WAYS_TO_SIGN_IN, ticked)
        hint = "You will see it once, when the account exists." if draft.generate_password else ""
        action_id = _preset_action_id(state)
        yield blocks.field("sign_in", "How they sign in", boxes, hint=hint, redraws=True, action_id=action_id)
    if draft.password is not None:
        # No initial value: Slack keeps what was typed across redraws, so the bot never sends a password back.
        typed = blocks.text_input(limit=validation.MAX_PASSWORD)
        hint = "Slack shows it as you type. It is never posted."
        yield blocks.field("password", "Password", typed, required=True, hint=hint)


def profile_field(field: ProfileField, state: Form) -> Json:
    """Return the input for a profile field: a menu if it has fixed choices, and else a text box."""
    draft = state.draft
    value, is_phone = draft.fields.get(field.name, ""), field.name == "phone"
    if field.choices:
        chosen = [choice for choice in field.choices if choice.id == value]
        element = blocks.select(chosen, offered=field.choices, placeholder="Choose")
    else:
        example = ""
        if is_phone:
            example = "+14155550123"
        elif field.is_date:
            example = dates.EXAMPLE
        element = blocks.text_input(value, limit=validation.MAX_VALUE, placeholder=example)
    required = field.must_be_sent or (is_phone and draft.sms_invitation is not None)
    action_id = _person_action_id(state) if field.key in _FROM_A_PERSON else "value"
    return blocks.field(field.key, field.label, element, required=required, action_id=action_id)


def _preset_action_id(state: Form) -> str:
    """Return the action id for a field that a preset fills. It changes with each preset that is chosen."""
    return f"value.{state.generation}"


def _person_action_id(state: Form) -> str:
    """Return the action id for a field that a picked person fills. It changes with each pick."""
    return f"typed.{state.picks}" if state.picks else "value"
