"""What an approver decides on, wherever it is shown: the thread, a direct message, Home or a command."""

from bot.domain.request import Person, Request
from bot.domain.text import listed
from bot.domain.user import NewUser, PasswordSource
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.ids import Action

CONTROLS_ACCOUNT = "Full control of the iSpring account: every user, course and setting."
_PASSWORDS = {
    PasswordSource.NONE: "the requester will not know it",
    PasswordSource.TYPED: "typed by the requester, who will know it",
    PasswordSource.GENERATED: "generated and shown to the requester, who will know it",
}


def target(person: Person) -> str:
    return f"{person.request_id}:{person.row}" if person.is_imported else person.request_id


def grant(user: NewUser) -> str:
    """What would be granted, and who could then use it."""
    lines = [
        ("Login", user.login),
        ("Role", user.role_names),
        ("Department", user.department.name),
        ("Manages", ", ".join(each.name for each in user.managed_departments)),
        ("Groups", ", ".join(each.name for each in user.groups)),
        ("Invitation", invitation(user)),
        ("Password", _PASSWORDS[user.password_source]),
    ]
    return "\n".join(f"*{label}:* {escape(text)}" for label, text in lines if text)


def invitation(user: NewUser) -> str:
    ways = [f"by e-mail to {user.email}"] if user.email_invitation else []
    if user.sms_invitation:
        ways.append(f"by SMS to a number ending in {user.fields.get('phone', '')[-2:]}")
    return listed(ways) or "none"


def decision_buttons(value: str, people: list[Person], suffix: str = "") -> list[Json]:
    confirm = None
    if names := [person.user.name for person in people if person.user.controls_account]:
        who = names[0] if len(names) == 1 else f"{len(names)} people"
        confirm = blocks.confirmation(
            "Grant Account Administrator?", f"For {who}. {CONTROLS_ACCOUNT}", "Grant it"
        )
    elif len(people) > 1:
        confirm = blocks.confirmation(
            "Approve them all?", f"{len(people)} accounts will be created as listed.", "Approve all"
        )
    return [
        blocks.button(f"Approve{suffix}", Action.APPROVE, value, style="primary", confirm=confirm),
        blocks.button(f"Deny{suffix}", Action.DENY, value, style="danger"),
    ]


def person_buttons(person: Person) -> list[Json]:
    value = target(person)
    return blocks.actions(
        [*decision_buttons(value, [person]), blocks.button("Details", Action.DETAILS, value)]
    )


def doubt(person: Person) -> str:
    return (
        f"❓ The bot cannot tell whether iSpring created *{escape(person.user.login)}*, "
        "and will not send it again blindly. Please look for this login in iSpring."
    )


def settling_buttons(person: Person) -> list[Json]:
    answers = {"The account exists": Action.IT_EXISTS, "There is no account": Action.IT_IS_MISSING}
    return blocks.actions([blocks.button(text, action, target(person)) for text, action in answers.items()])


def summary(person: Person) -> str:
    """One section's worth, for lists."""
    user, row = person.user, f"Row {person.row}: " if person.is_imported else ""
    warning = f"\n🚨 *{CONTROLS_ACCOUNT}*" if user.controls_account else ""
    text = f"*{row}{escape(user.name)}*{warning}\n{grant(user)}"
    return text if len(text) < 2000 else f"_Too long to show whole. Read Details before you decide._\n{text}"


def waiting_item(request: Request, person: Person) -> list[Json]:
    about = f"Asked by <@{request.requester}> · {blocks.when(request.created_at)}"
    if person.needs_settling:
        return [blocks.section(doubt(person)), blocks.context(about), *settling_buttons(person)]
    if request.source:
        about += f" · from {escape(request.source)}"
    if person.quorum > 1:
        about += f" · {len(person.approvals)} of {person.quorum} approvals"
    if request.reason:
        about += f" · “{escape(' '.join(request.reason.split()))}”"
    return [blocks.section(summary(person)), blocks.context(about), *person_buttons(person)]
