"""What approvers are asked in a request's thread. Nobody is offered a button for what Slack did not show."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bot.config import Config
from bot.domain import gate
from bot.domain.panel import panel_for
from bot.domain.request import Item, Request
from bot.domain.rights import Rights
from bot.domain.states import State
from bot.domain.text import counted
from bot.slack.views import approval, blocks, card
from bot.slack.views.blocks import Json, Message, escape, mentions
from bot.slack.views.kinds import words_for

Planned = Iterator[tuple[str, Message, frozenset[str]]]

ROWS_A_MESSAGE = 10
# What a grant may take of a message. The rest is for the call, the reason and the buttons.
_GRANT_SIZE = 4500
_AGAIN = "The policy or its approvers have changed, so this needs approval now."
_NOT_SHOWN = "⚠️ Slack has not taken all that this asks for, so it cannot be approved here yet."


def question_key(returns: int) -> str:
    return f"approval:{returns}" if returns else "approval"


@dataclass(frozen=True)
class Questions:
    request: Request
    rights: Rights
    config: Config

    def messages(self) -> Planned:
        """An edit notifies nobody, so each return to the approvers asks anew. Earlier questions stay true."""
        request = self.request
        notified = self._to_notify(request.waiting)
        call = self._call(notified)
        above = list(self._pages() if request.is_import else self._long_grant("grant", request.items[0]))
        yield from above
        follows = tuple(key for key, message, _ in above if message.wanted)
        draw = self._import_question if request.is_import else self._question
        question = replace(draw(call, is_shown=True), follows=follows, otherwise=draw(call, is_shown=False))
        for returns in range(request.returns):
            yield question_key(returns), question.unwanted(), notified
        yield question_key(request.returns), question, notified
        if request.waiting and (request.reminders or request.escalated):
            yield *self._reminder(call), notified

    def page_of(self, row: int) -> str | None:
        """The key of the message that lists this row."""
        pages = self._page_rows()
        return next((key for key, page in pages if any(item.row == row for item in page)), None)

    def _reminder(self, call: str) -> tuple[str, Message]:
        """Escalation is the reminder at which the back-ups are first called."""
        request = self.request
        waited = f"has waited over {counted(self.config.approval.escalate_after_hours, 'hour')}"
        text = f"⏰ {card.title(request)} {waited if request.escalated else 'is still waiting'}. {call}"
        key = f"reminder:{request.reminders}:{request.escalated:d}"
        return f"{key}:{request.returns}" if request.returns else key, Message(text, [blocks.section(text)])

    def _to_notify(self, items: list[Item]) -> frozenset[str]:
        """Back-ups are spared until escalation."""
        request = self.request
        awaited = (
            panel_for(item.change, request.requester, self.rights).awaited(
                item.approvals, backups=request.escalated
            )
            for item in items
            if _waits(item)
        )
        return frozenset().union(*awaited)

    def _call(self, notified: frozenset[str]) -> str:
        """The line that summons the approvers, or says why they cannot decide."""
        request, waiting = self.request, self.request.waiting
        obstacle = next(filter(None, map(self._obstacle, waiting)), "")
        one_will_do = not request.is_import and all(
            each.quorum - len(each.approvals) == 1 for each in waiting
        )
        summons = f"{mentions(notified, 'or' if one_will_do else 'and')}, please decide." if notified else ""
        again = _AGAIN if request.returns and waiting else ""
        return "\n".join(filter(None, [again, summons, obstacle]))

    def _obstacle(self, item: Item) -> str:
        panel = panel_for(item.change, self.request.requester, self.rights)
        if panel.can_approve:
            return ""
        if panel.faulty:
            return f"⚠️ {escape(panel.faulty[0].fault)}"
        shortage = gate.shortage(panel, item.change.access.main_role.name, self.rights)
        return f"⚠️ Too few approvers are left. {escape(shortage)}"

    def _grant(self, item: Item) -> list[Json]:
        requester = self.rights.member(self.request.requester)
        return blocks.sections((approval.summary if item.is_imported else approval.grant)(item, requester))

    def _is_long(self, item: Item) -> bool:
        return blocks.size(self._grant(item)) > _GRANT_SIZE

    def _long_grant(self, key: str, item: Item) -> Planned:
        """One that does not fit beside its buttons goes above them, whole, in messages of its own."""
        for number, part in enumerate(self._grant(item) if self._is_long(item) else (), 1):
            text = f"For approval: {escape(item.change.name)}, part {number}"
            message = Message(text, [blocks.context(text), part], wanted=_waits(item))
            yield f"{key}+{number}", message, self._to_notify([item])

    def _shown(self, item: Item) -> list[Json]:
        if not self._is_long(item):
            return self._grant(item)
        return [blocks.section(f"{approval.heading(item)}\nWhat it grants is listed above.")]

    def _question(self, call: str, *, is_shown: bool) -> Message:
        request, (item,) = self.request, self.request.items
        text = f"<@{request.requester}> asks for {words_for(item.change).wish(item.change)}.\n{call}".strip()
        top = [blocks.section(text), *self._shown(item)]
        if item.change.access.controls_account:
            top[:0] = [blocks.header("🚨 Account Administrator"), blocks.context(approval.CONTROLS_ACCOUNT)]
        bottom = [*_buttons(item, is_shown=is_shown), blocks.context(self._verdict(item))]
        content = [*top, *self._reason(blocks.MESSAGE_SIZE - blocks.size(top + bottom)), *bottom]
        return Message(text, content, wanted=bool(request.waiting or item.approvals), follows_state=True)

    def _reason(self, room: int) -> list[Json]:
        reason = self.request.reason
        return blocks.fitted([blocks.section(blocks.quotation(reason))], room) if reason else []

    def _verdict(self, item: Item) -> str:
        approved = f"Approved by {mentions(item.approvals)}" if item.approvals else ""
        if _waits(item):
            expires = f"Expires {blocks.when(self.request.asked_at + self.config.timing.expire)}"
            needs = f"Needs {item.quorum} approvals" if item.quorum > 1 else ""
            return " · ".join(filter(None, [needs, approved, expires]))
        if item.state in (State.DENIED, State.CANCELLED):
            return f"{card.ICONS[item.state]} {card.headline(item)} by <@{item.decided_by}>"
        if len(item.approvals) >= item.quorum:
            return f"👍 {approved}"
        return f"{card.ICONS[item.state]} {card.headline(item)}, with no decision"

    def _page_rows(self) -> Iterator[tuple[str, list[Item]]]:
        """Ten rows a message, or fewer where they are long. No decision moves a row to another message."""
        gated = [item for item in self.request.items if item.quorum]
        for start in range(0, len(gated), ROWS_A_MESSAGE):
            first, used = start, 0
            for index, item in enumerate(gated[start : start + ROWS_A_MESSAGE], start):
                size = blocks.size(self._grant(item)) + approval.size_of_buttons(item)
                if index > first and used + size > blocks.MESSAGE_SIZE:
                    yield f"rows:{first}", gated[first:index]
                    first, used = index, 0
                used += size
            yield f"rows:{first}", gated[first : start + ROWS_A_MESSAGE]

    def _pages(self) -> Planned:
        for key, page in self._page_rows():
            above = [part for item in page for part in self._long_grant(f"row:{item.row}", item)]
            yield from above
            follows = tuple(key for key, message, _ in above if message.wanted)
            otherwise = self._page(page, is_shown=False) if follows else None
            reveals = tuple(item.id for item in page if not item.shown)
            message = replace(
                self._page(page, is_shown=True), follows=follows, otherwise=otherwise, reveals=reveals
            )
            yield key, message, self._to_notify(page)

    def _page(self, items: list[Item], *, is_shown: bool) -> Message:
        content = []
        for item in items:
            content += [*self._shown(item), *_buttons(item, is_shown=is_shown)]
            if not _waits(item) or item.quorum > 1:
                content.append(blocks.context(self._verdict(item)))
            content.append(blocks.divider())
        text = f"For approval: rows {items[0].row} to {items[-1].row}"
        return Message(text, content[:-1], wanted=any(map(_waits, items)), follows_state=True)

    def _import_question(self, call: str, *, is_shown: bool) -> Message:
        request = self.request
        if not (waiting := request.waiting):
            text = "No row of this import waits for a decision any more."
            return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
        asks = f"<@{request.requester}> asks for approval of {counted(len(waiting), 'account')}"
        text = f"{asks}{', listed above' * is_shown}.\n{call}"
        bottom = blocks.actions(approval.decision_buttons(request.id, waiting, " all"))
        if not is_shown:
            bottom = [blocks.context(f"{_NOT_SHOWN} The app's Home tab lists each row.")]
        return Message(text, [blocks.section(text), *self._reason(_GRANT_SIZE), *bottom], follows_state=True)


def _waits(item: Item) -> bool:
    return item.state is State.AWAITING_APPROVAL


def _buttons(item: Item, *, is_shown: bool) -> list[Json]:
    if not _waits(item):
        return []
    return approval.item_buttons(item) if is_shown else [blocks.context(_NOT_SHOWN)]
