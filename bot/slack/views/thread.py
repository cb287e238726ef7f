"""Every message of a request but the card, by a key that is stored once it is posted."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from bot.config import Config
from bot.domain import gate
from bot.domain.member import Member
from bot.domain.panel import panel_for
from bot.domain.request import Item, Request
from bot.domain.rights import Rights
from bot.domain.states import State
from bot.domain.text import counted
from bot.slack.views import approval, blocks, card
from bot.slack.views.blocks import Message, escape, mentions
from bot.slack.views.ids import Action
from bot.slack.views.kinds import words_for

CARD = "card"
_ROWS_A_MESSAGE = 10
_AGAIN = "The policy or its approvers have changed, so this needs approval now."


def messages(
    request: Request, rights: Rights | None, viewers: frozenset[str], config: Config
) -> dict[str, Message]:
    """In the order of posting. Whoever must read one but is not among the card's viewers gets a copy."""
    planned: dict[str, Message] = {}
    if request.requester not in viewers:
        planned[f"{CARD}@{request.requester}"] = replace(card.card(request, config), to=request.requester)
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


def key_of(request: Request, actions: Collection[str], row: int | None) -> str | None:
    """Which of the request's messages has these buttons."""
    if Action.IT_EXISTS in actions:
        return _settling_key(request, row or 0)
    if Action.APPROVE not in actions:
        return CARD
    if row is None:
        return _question_key(0)
    rows = [item.row for item in _gated(request)]
    return _rows_key(rows.index(row)) if row in rows else None


_Planned = Iterator[tuple[str, Message, frozenset[str]]]


def _gated(request: Request) -> list[Item]:
    return [item for item in request.items if item.quorum]


def _question_key(returns: int) -> str:
    return f"approval:{returns}" if returns else "approval"


def _rows_key(index: int) -> str:
    return f"rows:{index - index % _ROWS_A_MESSAGE}"


def _settling_key(request: Request, row: int) -> str:
    return f"settle:{row}:{request.attempt}"


def _for_approvers(request: Request, rights: Rights, config: Config) -> _Planned:
    gated, requester = _gated(request), rights.member(request.requester)
    for start in range(0, len(gated) if request.is_import else 0, _ROWS_A_MESSAGE):
        page = gated[start : start + _ROWS_A_MESSAGE]
        yield _rows_key(start), _rows(request, page, requester, config), _to_notify(request, page, rights)
    if gated:
        yield from _questions(request, rights, config)
    yield from _doubts(request, rights, config)


def _questions(request: Request, rights: Rights, config: Config) -> _Planned:
    """An edit notifies nobody, so each return to the approvers asks anew. Earlier questions stay true."""
    notified = _to_notify(request, request.waiting, rights)
    call = _call(request, notified, rights)
    if request.is_import:
        question = _import_approval(request, call)
    else:
        question = _approval(request, call, rights.member(request.requester), config)
    for returns in range(request.returns):
        yield _question_key(returns), replace(question, wanted=False), notified
    yield _question_key(request.returns), question, notified
    if request.waiting and (request.reminders or request.escalated):
        # Escalation is the reminder at which the back-ups are first called.
        waited = f"has waited over {counted(config.approval.escalate_after_hours, 'hour')}"
        text = f"⏰ {card.title(request)} {waited if request.escalated else 'is still waiting'}. {call}"
        key = f"reminder:{request.reminders}:{request.escalated:d}" + f":{request.returns}" * bool(
            request.returns
        )
        yield key, Message(text, [blocks.section(text)]), notified


def _doubts(request: Request, rights: Rights, config: Config) -> _Planned:
    asked: set[str] = set()
    for item in request.items:
        if item.unclear_at is not None:
            settlers = rights.settlers(item.department_id)
            called = settlers if item.reminders else settlers & rights.contacts or settlers
            asked |= called if item.needs_settling else set()
            yield _settling_key(request, item.row), _settling(item, called, config), called
    if reminders := max((item.reminders for item in request.items if item.needs_settling), default=0):
        text = (
            f"⏰ {card.title(request)} is still unconfirmed. {mentions(asked, 'or')}, please look in iSpring."
        )
        yield (
            f"unsettled:{request.attempt}:{reminders}",
            Message(text, [blocks.section(text)]),
            frozenset(asked),
        )


def _to_notify(request: Request, items: list[Item], rights: Rights) -> frozenset[str]:
    """Back-ups are spared until escalation."""
    awaited = (
        panel_for(item.change, request.requester, rights).awaited(item.approvals, backups=request.escalated)
        for item in items
        if item.state is State.AWAITING_APPROVAL
    )
    return frozenset().union(*awaited)


def _call(request: Request, notified: frozenset[str], rights: Rights) -> str:
    """The line that summons the approvers, or says why they cannot decide."""
    obstacle = next(filter(None, (_obstacle(request, item, rights) for item in request.waiting)), "")
    one_will_do = not request.is_import and all(
        each.quorum - len(each.approvals) == 1 for each in request.waiting
    )
    summons = f"{mentions(notified, 'or' if one_will_do else 'and')}, please decide." if notified else ""
    again = _AGAIN if request.returns and request.waiting else ""
    return "\n".join(filter(None, [again, summons, obstacle]))


def _obstacle(request: Request, item: Item, rights: Rights) -> str:
    panel = panel_for(item.change, request.requester, rights)
    if panel.can_approve:
        return ""
    if panel.faulty:
        return f"⚠️ {escape(panel.faulty[0].fault)}"
    shortage = gate.shortage(panel, item.change.access.main_role.name, rights)
    return f"⚠️ Too few approvers are left. {escape(shortage)}"


def _approval(request: Request, call: str, requester: Member, config: Config) -> Message:
    (item,) = request.items
    asks = f"<@{request.requester}> asks for {words_for(item.change).wish(item.change)}."
    text = f"{asks}\n{call}".strip()
    content = [blocks.section(text), *blocks.sections(approval.grant(item, requester))]
    if item.change.access.controls_account:
        content[:0] = [blocks.header("🚨 Account Administrator"), blocks.context(approval.CONTROLS_ACCOUNT)]
    if request.reason:
        content.append(blocks.section(blocks.quotation(request.reason)))
    if request.waiting:
        content += approval.item_buttons(item)
    content.append(blocks.context(_verdict(request, item, config)))
    return Message(text, content, wanted=bool(request.waiting or item.approvals), follows_state=True)


def _verdict(request: Request, item: Item, config: Config) -> str:
    approved = f"Approved by {mentions(item.approvals)}" if item.approvals else ""
    if item.state is State.AWAITING_APPROVAL:
        expires = blocks.when(request.asked_at + config.timing.expire)
        parts = [
            f"Needs {item.quorum} approvals" if item.quorum > 1 else "",
            approved,
            f"Expires {expires}",
        ]
        return " · ".join(filter(None, parts))
    if item.state in (State.DENIED, State.CANCELLED):
        return f"{card.ICONS[item.state]} {card.headline(item)} by <@{item.decided_by}>"
    if len(item.approvals) >= item.quorum:
        return f"👍 {approved}"
    return f"{card.ICONS[item.state]} {card.headline(item)}, with no decision"


def _rows(request: Request, items: list[Item], requester: Member, config: Config) -> Message:
    content = []
    for item in items:
        waits = item.state is State.AWAITING_APPROVAL
        content += [
            blocks.section(approval.summary(item, requester)),
            *(approval.item_buttons(item) if waits else ()),
        ]
        if not waits or item.quorum > 1:
            content.append(blocks.context(_verdict(request, item, config)))
        content.append(blocks.divider())
    wanted = any(item.state is State.AWAITING_APPROVAL for item in items)
    return Message(
        f"For approval: rows {items[0].row} to {items[-1].row}",
        content[:-1],
        wanted=wanted,
        follows_state=True,
    )


def _import_approval(request: Request, call: str) -> Message:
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


def _settling(item: Item, settlers: frozenset[str], config: Config) -> Message:
    if not item.needs_settling:
        text = f"*{escape(item.change.login)}* needs no checking any more. {card.status(item, config)}"
        return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
    text = f"{mentions(settlers)} {approval.doubt(item)}".strip()
    return Message(text, [blocks.section(text), *approval.settling_buttons(item)], follows_state=True)


def _ending(request: Request, config: Config) -> _Planned:
    if request.is_open:
        return
    key, requester = f"outcome:{request.attempt}", frozenset([request.requester])
    if request.is_import:
        outcome = f"{card.tally(request)}. The report has every row."
    else:
        item = request.items[0]
        outcome = card.status(item, config)
        if item.has_password_to_show:
            outcome += "\nPress *Show password* on the card to see the password, once."
    text = f"<@{request.requester}> {card.title(request)}\n{outcome}"
    yield key, Message(text, [blocks.section(text)]), requester
    if request.is_import:
        yield f"report:{request.attempt}", Message("", [], report_beside=key), requester
