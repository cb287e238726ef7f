"""The messages in a request's thread that ask approvers to decide.

*Approve* is offered only once Slack has accepted every message that shows what would be granted.
"""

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

# The most room, as `blocks.size` counts it, for the question and the reason above a long import's summary.
_SIZE_OF_THE_OPENING = 2000
_LESS = "An approver granted less than was asked for, and that needs approval too."
_AGAIN = "The policy or its approvers have changed, so this needs approval now."


def question_key(returns: int) -> str:
    """Return the message key of the question. `returns` counts how often it went back to the approvers."""
    return f"approval:{returns}" if returns else "approval"


@dataclass(frozen=True)
class ApprovalRequest:
    """Builds the question to a request's approvers, what it would grant, and the reminders."""

    request: Request
    context: ViewContext

    def messages(self, posted: Collection[str]) -> Planned:
        """Yield the messages in the order of posting. `posted` holds the keys of those that Slack has.

        Editing a message notifies nobody, so each return to the approvers posts a new question. The earlier
        ones are still updated.
        """
        request, grants = self.request, Grants(self.request, self.context)
        notified = card.awaited_in(request, request.items, self.context.rights)
        prompt = self._prompt(notified)
        # An item has a quorum if it needs, or needed, approval.
        if sum(item.quorum > 0 for item in request.items) > ROWS_A_MESSAGE:
            # A long import gets only a summary. An earlier release listed every row, so keep updating any
            # such pages, but post no more.
            if any(key.startswith("rows:") for key in posted):
                yield from ((key, message.unwanted(), readers) for key, message, readers in grants.pages())
            question = self._summary(prompt)
        else:
            above = list(grants.pages() if request.is_import else grants.in_parts("grant", request.items[0]))
            yield from above
            follows = tuple(key for key, message, _ in above if message.wanted)
            draw = self._about_rows if request.is_import else self._about_one
            question = replace(
                draw(prompt, is_shown=True),
                follows=follows,
                otherwise=draw(prompt, is_shown=False),
            )
        for returns in range(request.returns):
            yield question_key(returns), question.unwanted(), notified
        yield question_key(request.returns), question, notified
        if request.waiting and (request.reminders or request.escalated):
            yield *self._reminder(prompt), notified

    def _reminder(self, prompt: str) -> tuple[str, Message]:
        """Return the key and message of the latest reminder. On escalation it mentions the back-ups too."""
        request = self.request
        waited = f"has waited over {counted(self.context.config.approval.escalate_after_hours, 'hour')}"
        text = f"⏰ {card.title(request)} {waited if request.escalated else 'is still waiting'}. {prompt}"
        key = f"reminder:{request.reminders}:{request.escalated:d}"
        if request.returns:
            key += f":{request.returns}"
        return key, Message(text, [blocks.section(text)])

    def _prompt(self, notified: frozenset[str]) -> str:
        """Return the lines that call on the approvers, and say why they are asked again or cannot decide."""
        request, waiting = self.request, self.request.waiting
        samples = one_per_approvers_key(waiting, self.context.rights.stamp)
        obstacle = next(filter(None, map(self._obstacle, samples)), "")
        one_will_do = not request.is_import and all(
            each.quorum - len(each.approvals) == 1 for each in waiting
        )
        whom = mentions(notified, "or" if one_will_do else "and")
        please = f"{whom}, please decide." if notified else ""
        was_granted_less = any(each.change.wished_role for each in waiting)
        why_again = _LESS if was_granted_less else _AGAIN
        again = why_again if request.returns and waiting else ""
        return "\n".join(filter(None, [again, please, obstacle]))

    def _obstacle(self, item: Item) -> str:
        """Return why nobody can approve this item, or "" if someone can."""
        rights = self.context.rights
        panel = panel_for(item.change, self.request.requester, rights)
        if panel.can_approve:
            return ""
        if panel.faulty:
            return f"⚠️ {escape(panel.faulty[0].fault)}"
        shortage = gate.shortage(panel, item.change.stake, rights)
        return f"⚠️ Too few approvers are left. {escape(shortage)}"

    def _about_one(self, prompt: str, *, is_shown: bool) -> Message:
        """Return the question for a request of one item.

        `is_shown` is False while part of the grant has not been posted, and the question then has no buttons.
        """
        request, (item,), grants = self.request, self.request.items, Grants(self.request, self.context)
        wish = words_for(item.change).wish(item.change)
        text = f"{self.context.name(request.requester)} asks for {wish}.\n{prompt}".strip()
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

    def _about_rows(self, prompt: str, *, is_shown: bool) -> Message:
        """Return the question that follows the rows of a short import. `is_shown` is as in `_about_one`."""
        if not (waiting := self.request.waiting):
            return _nothing_waits(self.request)
        where = ", listed above" if is_shown else ""
        text = f"{self._asks(waiting)}{where}.\n{prompt}"
        together = [item for item in waiting if not involves_full_control(item.change)]
        bottom = (
            self._buttons_for_all(waiting, together)
            if is_shown
            else [blocks.context(f"{NOT_SHOWN} The app's Home tab lists each row.")]
        )
        return Message(
            text,
            [blocks.section(text), *blocks.fitted(self._reason(), GRANT_SIZE), *bottom],
            follows_state=True,
        )

    def _summary(self, prompt: str) -> Message:
        """Return the question for a long import: its rows summed up, and a *Review* button."""
        if not (waiting := self.request.waiting):
            return _nothing_waits(self.request)
        text = f"{self._asks(waiting)}.\n{prompt}"
        lines, together = review.summary(self.request, self.context)
        top = [
            *blocks.fitted([blocks.section(text), *self._reason()], _SIZE_OF_THE_OPENING),
            *blocks.sections(lines),
        ]
        bottom = self._buttons_for_all(
            waiting, together, blocks.button("Review", Action.REVIEW, self.request.id)
        )
        reveals = tuple(item.id for item in together if not item.shown)
        return Message(text, [*top, *bottom], follows_state=True, reveals=reveals)

    def _asks(self, waiting: list[Item]) -> str:
        asker = self.context.name(self.request.requester)
        what = "" if self.request.creates else f"the {words_for(self.request).NOUN.lower()} of "
        return f"{asker} asks for approval of {what}{counted(len(waiting), 'account')}"

    def _buttons_for_all(self, waiting: list[Item], together: list[Item], *first: Json) -> list[Json]:
        """Return *Approve all* for the rows in `together`, and *Deny all*, after the buttons in `first`.

        Either is left out if it would cover only one row, which has buttons of its own.
        """
        buttons, value, alone = list(first), self.request.id, len(waiting) - len(together)
        if len(together) > 1:
            buttons.append(approval.approve_together(self.request, "all", value, len(together)))
        if len(waiting) > 1:
            buttons.append(approval.deny_button(value, "all", is_by_bot=self.request.is_by_bot))
        verb = "Deactivate" if self.request.is_a_departure else "Approve"
        note = f"*{verb} all* leaves out {counted(alone, 'row')}, to be decided one by one."
        return [*blocks.actions(buttons), *([blocks.context(note)] if alone and len(together) > 1 else ())]


def _nothing_waits(request: Request) -> Message:
    """Return the text that replaces an import's question once every row is decided."""
    text = f"No row of this {'import' if request.creates else 'list'} waits for a decision any more."
    # A leaver's deactivation has no card, so its outcome is shown here.
    if request.is_a_departure:
        text += f" {card.tally(request, icons=True)}"
    return Message(text, [blocks.section(text)], wanted=False, follows_state=True)
