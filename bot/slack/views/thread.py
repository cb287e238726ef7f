"""Every message of a request but the card, by a key that is stored once it is posted."""

from collections.abc import Iterator
from dataclasses import replace

from bot.config import Config
from bot.domain.policy import Rights
from bot.domain.request import Person, Request, State
from bot.domain.text import counted
from bot.slack.views import approval, blocks, card
from bot.slack.views.blocks import Message, escape, mentions

_ROWS_A_MESSAGE = 10


def messages(
    request: Request, rights: Rights | None, viewers: frozenset[str], config: Config
) -> dict[str, Message]:
    """In the order of posting. Whoever must read one but is not among the card's viewers gets a copy."""
    planned: dict[str, Message] = {}
    if request.requester not in viewers:
        planned[f"card@{request.requester}"] = replace(card.card(request, config), to=request.requester)
    for key, message, readers in (
        *(_for_approvers(request, rights, config) if rights else ()),
        *_ending(request, config),
    ):
        planned[key] = message
        # Copies that were posted earlier must be kept true, whoever the readers are by now.
        for user in sorted({*readers, *(rights.approvers if rights else ())}):
            beside = message.report_beside and f"{message.report_beside}@{user}"
            wanted = message.wanted and user in readers - viewers
            planned[f"{key}@{user}"] = replace(message, to=user, wanted=wanted, report_beside=beside)
    return planned


_Planned = Iterator[tuple[str, Message, frozenset[str]]]


def _for_approvers(request: Request, rights: Rights, config: Config) -> _Planned:
    gated = [person for person in request.people if person.quorum]
    for start in range(0, len(gated) if request.is_import else 0, _ROWS_A_MESSAGE):
        page = gated[start : start + _ROWS_A_MESSAGE]
        yield f"rows:{start}", _rows(request, page, config), _to_notify(request, page, rights)
    if gated:
        notified = _to_notify(request, gated, rights)
        draw = _import_approval if request.is_import else _approval
        yield "approval", draw(request, _call(request, notified, rights), config), notified
        if request.waiting:
            yield from _nudges(request, notified, rights, config)
    for person in request.people:
        if person.maybe_sent:
            overseers = frozenset(
                each for each in rights.contacts if rights.oversees(each, person.user.department.id)
            )
            yield f"settle:{person.row}:{request.attempt}", _settling(person, overseers, config), overseers


def _to_notify(request: Request, people: list[Person], rights: Rights) -> frozenset[str]:
    """Back-ups are spared until escalation, unless the others are too few to decide."""
    users: set[str] = set()
    for person in people:
        if person.state is State.AWAITING_APPROVAL:
            ruling = rights.approval(request.requester, person.user)
            everyone = request.escalated or len(ruling.approvers) < ruling.quorum
            users |= (ruling.deciders if everyone else ruling.approvers) - set(person.approvals)
    return frozenset(users)


def _call(request: Request, notified: frozenset[str], rights: Rights) -> str:
    """The line that summons the approvers, or says that there are not enough of them."""
    rulings = (rights.approval(request.requester, person.user) for person in request.waiting)
    shortage = next(
        (f"⚠️ Too few approvers are left. {escape(each.why)}" for each in rulings if each.refused_field), ""
    )
    one_will_do = not request.is_import and all(
        each.quorum - len(each.approvals) == 1 for each in request.waiting
    )
    summons = f"{mentions(notified, 'or' if one_will_do else 'and')}, please decide." if notified else ""
    return "\n".join(filter(None, [summons, shortage]))


def _approval(request: Request, call: str, config: Config) -> Message:
    (person,) = request.people
    user = person.user
    asks = f"<@{request.requester}> asks for *{escape(user.main_role.name)}* for {escape(user.name)}."
    text = f"{asks}\n{call}".strip()
    content = [blocks.section(text), *blocks.sections(approval.grant(user))]
    if user.controls_account:
        content[:0] = [blocks.header("🚨 Account Administrator"), blocks.context(approval.CONTROLS_ACCOUNT)]
    if request.reason:
        content.append(blocks.section(blocks.quotation(request.reason)))
    if request.waiting:
        content += approval.person_buttons(person)
    content.append(blocks.context(_verdict(request, person, config)))
    return Message(text, content, wanted=bool(request.waiting or person.approvals), follows_state=True)


def _verdict(request: Request, person: Person, config: Config) -> str:
    approved = f"Approved by {mentions(person.approvals)}" if person.approvals else ""
    if person.state is State.AWAITING_APPROVAL:
        expires = blocks.when(request.created_at + config.approval.expire_after_days * 24 * 3600)
        parts = [
            f"Needs {person.quorum} approvals" if person.quorum > 1 else "",
            approved,
            f"Expires {expires}",
        ]
        return " · ".join(filter(None, parts))
    if person.state in (State.DENIED, State.CANCELLED):
        return f"{card.ICONS[person.state]} {card.headline(person)} by <@{person.decided_by}>"
    if len(person.approvals) >= person.quorum:
        return f"👍 {approved}"
    return f"{card.ICONS[person.state]} {card.headline(person)}, with no decision"


def _rows(request: Request, people: list[Person], config: Config) -> Message:
    content = []
    for person in people:
        waits = person.state is State.AWAITING_APPROVAL
        content += [
            blocks.section(approval.summary(person)),
            *(approval.person_buttons(person) if waits else ()),
        ]
        if not waits or person.quorum > 1:
            content.append(blocks.context(_verdict(request, person, config)))
        content.append(blocks.divider())
    wanted = any(person.state is State.AWAITING_APPROVAL for person in people)
    return Message(
        f"For approval: rows {people[0].row} to {people[-1].row}",
        content[:-1],
        wanted=wanted,
        follows_state=True,
    )


def _import_approval(request: Request, call: str, config: Config) -> Message:
    """Posted after the rows, so that nobody is offered "all" before all can be seen."""
    if not (waiting := request.waiting):
        text = "No row of this import waits for a decision any more."
        return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
    accounts = counted(len(waiting), "account")
    text = f"<@{request.requester}> asks for approval of {accounts}, listed above.\n{call}"
    content = [blocks.section(text)]
    if request.reason:
        content.append(blocks.section(blocks.quotation(request.reason)))
    content += blocks.actions(approval.decision_buttons(request.id, waiting, " all"))
    return Message(text, content, follows_state=True)


def _nudges(request: Request, notified: frozenset[str], rights: Rights, config: Config) -> _Planned:
    """Escalation is the reminder at which the back-ups are first called."""
    if request.reminders or request.escalated:
        waited = f"has waited over {counted(config.approval.escalate_after_hours, 'hour')}"
        text = f"⏰ {card.title(request)} {waited if request.escalated else 'is still waiting'}."
        text += f" {_call(request, notified, rights)}"
        yield (
            f"reminder:{request.reminders}:{request.escalated:d}",
            Message(text, [blocks.section(text)]),
            notified,
        )


def _settling(person: Person, overseers: frozenset[str], config: Config) -> Message:
    if not person.needs_settling:
        text = f"*{escape(person.user.login)}* needs no checking any more. {card.status(person, config)}"
        return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
    text = f"{mentions(overseers)} {approval.doubt(person)}".strip()
    return Message(text, [blocks.section(text), *approval.settling_buttons(person)], follows_state=True)


def _ending(request: Request, config: Config) -> _Planned:
    if request.is_open:
        return
    key, requester = f"outcome:{request.attempt}", frozenset([request.requester])
    if request.is_import:
        outcome = f"{card.tally(request)}. The report has every row."
    else:
        person = request.people[0]
        outcome = card.status(person, config)
        if person.has_password_to_show:
            outcome += "\nPress *Show password* on the card to see the password, once."
    text = f"<@{request.requester}> {card.title(request)}\n{outcome}"
    yield key, Message(text, [blocks.section(text)]), requester
    if request.is_import:
        yield f"report:{request.attempt}", Message("", [], report_beside=key), requester
