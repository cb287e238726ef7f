"""The words for a new account."""

from bot.domain.creation import Creation, PasswordSource
from bot.domain.member import Member
from bot.domain.text import listed, shorten
from bot.slack.views.blocks import escape

DOING, DONE = "Creating the account…", "Created"
_PASSWORDS = {
    PasswordSource.NONE: "the requester will not know it",
    PasswordSource.TYPED: "typed by the requester, who will know it",
    PasswordSource.GENERATED: "generated and shown to the requester, who will know it",
}
_OWN = " (the requester's own)"
_SIGNS = {"email": "e-mail", "phone": "phone", "login": "login", "name": "name"}


def title(creation: Creation) -> str:
    return f"iSpring account for {escape(creation.name)}"


def wish(creation: Creation) -> str:
    """Follows "asks for" and "You are denying"."""
    return f"*{escape(creation.access.main_role.name)}* for {escape(creation.name)}"


def facts(creation: Creation) -> list[tuple[str, str]]:
    """For the card."""
    return [
        ("Login", creation.login),
        ("Department", creation.department.name),
        ("Role", creation.access.role_names),
        ("Groups", shorten(listed(group.name for group in creation.groups), 300)),
    ]


def grant(creation: Creation, requester: Member) -> str:
    """For an approver: what would be granted, and all that decides who could then use it."""
    own = requester.fields_in(creation.identity)
    phone = creation.fields.get("phone", "")
    lines = [
        ("Login", creation.login + _OWN * ("login" in own)),
        ("E-mail", (creation.email or "none") + _OWN * ("email" in own)),
        ("Phone", phone and f"ends in {phone[-2:]}" + _OWN * ("phone" in own)),
        ("Role", creation.access.role_names),
        ("Department", creation.department.name),
        ("Manages", ", ".join(each.name for each in creation.managed_departments)),
        ("Groups", ", ".join(each.name for each in creation.groups)),
        ("Invitation", _invitation(creation)),
        ("Password", _password(creation, own)),
    ]
    text = "\n".join(f"*{label}:* {escape(text)}" for label, text in lines if text)
    if not own:
        return text
    signs = listed(dict.fromkeys(_SIGNS.get(field, "details in another field") for field in sorted(own)))
    return f"⚠️ *This may be the requester's own account: it has their {signs}.*\n{text}"


def _invitation(creation: Creation) -> str:
    ways = [f"by e-mail to {creation.email}"] if creation.email_invitation else []
    if creation.sms_invitation:
        ways.append(f"by SMS to a number ending in {creation.fields.get('phone', '')[-2:]}")
    return listed(ways) or "none"


def _password(creation: Creation, own: frozenset[str]) -> str:
    if creation.password_source is PasswordSource.NONE and own & {"email", "phone"}:
        return "the requester can receive or reset it"
    return _PASSWORDS[creation.password_source]
