"""What approvers are asked in a request's thread. Nobody is offered a button for what Slack did not show."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from bot.domain.approval import gate
from bot.domain.approval.panel import panel_for
from bot.domain.changes.union import involves_full_control
from bot.domain.requests.request import Item, Request, one_per_approvers_key
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape, mentions
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Action
from bot.slack.views.kinds.registry import words_for
from bot.slack.views.messages import approval, card, review
from bot.slack.views.messages.grants import GRANT_SIZE, NOT_SHOWN, ROWS_A_MESSAGE, Grants, Planned
from bot.text.normalise import counted

_SIZE_OF_THE_CALL = 2000
_LESS = "An approver granted less than was asked for, and that needs approval too."
_AGAIN = "The policy or its approvers have changed, so this needs approval now."


def question_key(returns: int) -> str:
    return f"approval:{returns}" if returns else "approval"


@dataclass(frozen=True)
class ApprovalRequest:
    request: Request
    context: ViewContext

    def messages(self, posted: Collection[str]) -> Planned:
        """An edit notifies nobody, so each return to the approvers asks anew. Earlier questions stay true."""
        request, grants = self.request, Grants(self.request, self.context)
        notified = card.awaited_in(request, request.items, self.context.rights)
        call = self._call(notified)
        if sum(item.quorum > 0 for item in request.items) > ROWS_A_MESSAGE:
            # An earlier release listed every row, and what it posted is kept true.
            if any(key.startswith("rows:") for key in posted):
                yield from ((key, message.unwanted(), readers) for key, message, readers in grants.pages())
            question = self._summary(call)
        else:
            above = list(grants.pages() if request.is_import else grants.in_parts("grant", request.items[0]))
            yield from above
            follows = tuple(key for key, message, _ in above if message.wanted)
            draw = self._about_rows if request.is_import else self._about_one
            question = replace(
                draw(call, is_shown=True), follows=follows, otherwise=draw(call, is_shown=False)
            )
        for returns in range(request.returns):
            yield question_key(returns), question.unwanted(), notified
        yield question_key(request.returns), question, notified
        if request.waiting and (request.reminders or request.escalated):
            yield *self._reminder(call), notified

    def _reminder(self, call: str) -> tuple[str, Message]:
        """Escalation is the reminder at which the back-ups are first called."""
        request = self.request
        waited = f"has waited over {counted(self.context.config.approval.escalate_after_hours, 'hour')}"
        text = f"⏰ {card.title(request)} {waited if request.escalated else 'is still waiting'}. {call}"
        key = f"reminder:{request.reminders}:{request.escalated:d}"
        return f"{key}:{request.returns}" if request.returns else key, Message(text, [blocks.section(text)])

    def _call(self, notified: frozenset[str]) -> str:
        """The line that summons the approvers, or says why they cannot decide."""
        request, waiting = self.request, self.request.waiting
        samples = one_per_approvers_key(waiting, self.context.rights.stamp)
        obstacle = next(filter(None, map(self._obstacle, samples)), "")
        one_will_do = not request.is_import and all(
            each.quorum - len(each.approvals) == 1 for each in waiting
        )
        whom = mentions(notified, "or" if one_will_do else "and")
        summons = f"{whom}, please decide." if notified else ""
        is_lessened = any(each.change.wished_role for each in waiting)
        why_again = _LESS if is_lessened else _AGAIN
        again = why_again if request.returns and waiting else ""
        return "\n".join(filter(None, [again, summons, obstacle]))

    def _obstacle(self, item: Item) -> str:
        rights = self.context.rights
        panel = panel_for(item.change, self.request.requester, rights)
        if panel.can_approve:
            return ""
        if panel.faulty:
            return f"⚠️ {escape(panel.faulty[0].fault)}"
        shortage = gate.shortage(panel, item.change.stake, rights)
        return f"⚠️ Too few approvers are left. {escape(shortage)}"

    def _about_one(self, call: str, *, is_shown: bool) -> Message:
        request, (item,), grants = self.request, self.request.items, Grants(self.request, self.context)
        wish = words_for(item.change).wish(item.change)
        text = f"{self.context.name(request.requester)} asks for {wish}.\n{call}".strip()
        top = [blocks.section(text), *grants.beside_its_buttons(item)]
        if involves_full_control(item.change):
            top[:0] = [blocks.header("🚨 Account Administrator"), blocks.context(approval.CONTROLS_ACCOUNT)]
        bottom = [*grants.buttons(item, is_shown=is_shown), blocks.context(grants.verdict(item))]
        denial = approval.earlier_denial(request, item, self.context)
        middle = [*self._reason(), *([blocks.section(denial)] if denial else ())]
        content = [*top, *blocks.fitted(middle, blocks.MESSAGE_SIZE - blocks.size(top + bottom)), *bottom]
        return Message(text, content, wanted=bool(request.waiting or item.approvals), follows_state=True)

    def _reason(self) -> list[Json]:
        reason = self.request.reason
        return [blocks.section(blocks.quotation(reason))] if reason else []

    def _about_rows(self, call: str, *, is_shown: bool) -> Message:
        if not (waiting := self.request.waiting):
            return _nothing_waits(self.request)
        text = f"{self._asks(waiting)}{', listed above' * is_shown}.\n{call}"
        together = [item for item in waiting if not involves_full_control(item.change)]
        bottom = (
            self._for_all(waiting, together)
            if is_shown
            else [blocks.context(f"{NOT_SHOWN} The app's Home tab lists each row.")]
        )
        return Message(
            text,
            [blocks.section(text), *blocks.fitted(self._reason(), GRANT_SIZE), *bottom],
            follows_state=True,
        )

    def _summary(self, call: str) -> Message:
        if not (waiting := self.request.waiting):
            return _nothing_waits(self.request)
        text = f"{self._asks(waiting)}.\n{call}"
        lines, together = review.summary(self.request, self.context)
        top = [
            *blocks.fitted([blocks.section(text), *self._reason()], _SIZE_OF_THE_CALL),
            *blocks.sections(lines),
        ]
        bottom = self._for_all(waiting, together, blocks.button("Review", Action.REVIEW, self.request.id))
        reveals = tuple(item.id for item in together if not item.shown)
        return Message(text, [*top, *bottom], follows_state=True, reveals=reveals)

    def _asks(self, waiting: list[Item]) -> str:
        asker = self.context.name(self.request.requester)
        what = "" if self.request.creates else f"the {words_for(self.request).NOUN.lower()} of "
        return f"{asker} asks for approval of {what}{counted(len(waiting), 'account')}"

    def _for_all(self, waiting: list[Item], together: list[Item], *first: Json) -> list[Json]:
        """One row has its own buttons, so it gets none here."""
        buttons, value, alone = list(first), self.request.id, len(waiting) - len(together)
        if len(together) > 1:
            buttons.append(approval.approve_together(self.request, "all", value, len(together)))
        if len(waiting) > 1:
            buttons.append(approval.refusal(value, "all", is_by_bot=self.request.is_by_bot))
        verb = "Deactivate" if self.request.is_a_departure else "Approve"
        note = f"*{verb} all* leaves out {counted(alone, 'row')}, to be decided one by one."
        return [*blocks.actions(buttons), *([blocks.context(note)] if alone and len(together) > 1 else ())]


def _nothing_waits(request: Request) -> Message:
    text = f"No row of this {'import' if request.creates else 'list'} waits for a decision any more."
    # A departure has no card to show what came of it.
    if request.is_a_departure:
        text += f" {card.tally(request, icons=True)}"
    return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
