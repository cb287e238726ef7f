"""For whom each question waits. It is worked out once, and kept until a right changes."""

from dataclasses import dataclass, field
from typing import NamedTuple

from bot.domain.approval.panel import panel_of
from bot.domain.approval.rights import Rights
from bot.domain.requests.request import Item

_MOST_KEPT = 50_000


class Audience(NamedTuple):
    everyone: frozenset[str]
    # Cards name these alone until escalation, so two questions read alike only if this is equal too.
    before_escalation: frozenset[str]

    @staticmethod
    def of(item: Item, requester: str, rights: Rights) -> "Audience":
        """Of all with this item's question, so it leaves out what is true of this account alone."""
        change, excluded = item.change, frozenset([requester])
        panel = panel_of(change.accesses, excluded, rights, guards_learners=change.always_needs_approval)
        return Audience(panel.awaited(item.approvals), panel.awaited(item.approvals, backups=False))


@dataclass
class Audiences:
    _rights: Rights | None = None
    _by_question: dict[str, Audience] = field(default_factory=dict)

    def under(self, rights: Rights) -> dict[str, Audience]:
        """The caller adds what is missing."""
        if not self._hold_for(rights) or len(self._by_question) > _MOST_KEPT:
            self._rights, self._by_question = rights, {}
        return self._by_question

    def _hold_for(self, new: Rights) -> bool:
        return bool(
            (old := self._rights)
            and old.policy is new.policy
            and old.directory is new.directory
            and (old.user_groups, old.approvers) == (new.user_groups, new.approvers)
        )
