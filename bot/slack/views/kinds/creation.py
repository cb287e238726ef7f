"""The words for a new account."""

from bot.domain.approval.member import Member
from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.directory import Directory, ProfileField
from bot.slack.views.blocks import escape
from bot.slack.views.kinds import plans
from bot.text.normalise import listed, shorten

NOUN, DOING, DONE = "Creation", "Creating the account…", "Created"
_PASSWORDS = {
    PasswordSource.NONE: "the requester will not know it",
    PasswordSource.TYPED: "typed by the requester, who will know it",
    PasswordSource.GENERATED: "generated and shown to the requester, who will know it",
}
# What to call each field in the warning that an account may be the requester's own.
_FIELD_WORDS = {"email": "e-mail", "phone": "phone", "login": "login", "name": "name"}


def title(creation: Creation) -> str:
    return f"iSpring account for {escape(creation.name)}"


def wish(creation: Creation) -> str:
    return f"*{escape(creation.access.main_role.name)}* for {escape(creation.name)}"


def summary(creation: Creation) -> list[str]:
    return [escape(shorten(creation.access.words, 300)), *plans.brief(creation.plan)]


def afterwards(creation: Creation) -> str:
    is_invited = creation.email_invitation or creation.sms_invitation
    return f"invited {escape(_invitation(creation))}" if is_invited else ""


def changes(before: Creation, after: Creation) -> list[str]:
    old, new = _values_to_compare(before), _values_to_compare(after)
    found = [
        f"{label}: {old.get(label) or 'none'} → {new.get(label) or 'none'}"
        for label in new | old
        if old.get(label) != new.get(label)
    ]
    ways = [(bool(each.email_invitation), bool(each.sms_invitation)) for each in (before, after)]
    if ways[0] != ways[1]:
        found.append(f"Invitation: {_invitation(before)} → {_invitation(after)}")
    private = [
        {name: value for name, value in each.fields.items() if not name.endswith("_name")}
        for each in (before, after)
    ]
    if private[0] != private[1]:
        found.append("profile values (see Details)")
    return found


def grant(creation: Creation, requester: Member) -> str:
    own = requester.fields_in(creation.identity)
    values = [
        *_account_values(creation, own),
        ("Invitation", _invitation(creation)),
        ("Password", _password(creation, own)),
        *plans.labelled_values(creation.plan),
    ]
    text = "\n".join(f"*{label}:* {escape(value)}" for label, value in values if value)
    if not own:
        return text
    signs = listed(
        dict.fromkeys(_FIELD_WORDS.get(field, "details in another field") for field in sorted(own))
    )
    return f"⚠️ *This may be the requester's own account: it has their {signs}.*\n{text}"


def profile(creation: Creation, directory: Directory) -> dict[str, str]:
    fields = {name: directory.fields.get(name) or ProfileField(name, name) for name in creation.fields}
    return {field.label: field.shown(creation.fields[name]) for name, field in fields.items()}


def _values_to_compare(creation: Creation) -> dict[str, str]:
    """Return the values by label. The invitation is left out: it would repeat a changed e-mail or phone."""
    return {
        "Name": creation.name,
        **dict(_account_values(creation, frozenset())),
        "Password": _password(creation, frozenset()),
        **dict(plans.labelled_values(creation.plan)),
    }


def _account_values(creation: Creation, own: frozenset[str]) -> list[tuple[str, str]]:
    """Return (label, value) pairs. `own` names the fields that hold the requester's own details."""

    def marked(field: str, text: str) -> str:
        return f"{text} (the requester's own)" if field in own else text

    phone = creation.fields.get("phone", "")
    return [
        ("Login", marked("login", creation.login)),
        ("E-mail", marked("email", creation.email or "none")),
        ("Phone", marked("phone", f"ends in {phone[-2:]}") if phone else ""),
        ("Role", creation.access.role_names),
        ("Department", creation.department.name),
        ("Manages", ", ".join(each.name for each in creation.managed_departments)),
        ("Groups", ", ".join(each.name for each in creation.groups)),
    ]


def _invitation(creation: Creation) -> str:
    """Return how the person is invited, or "none". Only the last digits of a phone number are shown."""
    ways = [f"by e-mail to {creation.email}"] if creation.email_invitation else []
    if creation.sms_invitation:
        ways.append(f"by SMS to a number ending in {creation.fields.get('phone', '')[-2:]}")
    return listed(ways) or "none"


def _password(creation: Creation, own: frozenset[str]) -> str:
    """Return the phrase that tells an approver whether the requester could know the password."""
    if creation.password_source is PasswordSource.NONE and own & {"email", "phone"}:
        return "the requester can receive or reset it"
    return _PASSWORDS[creation.password_source]
