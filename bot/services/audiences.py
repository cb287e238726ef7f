"""A cache of which approvers each waiting item waits for.

Items that need the same approvers share an `approvers_key`, so the answer is worked out once per key.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from bot.domain.approval.panel import panel_of
from bot.domain.approval.rights import Rights
from bot.domain.requests.request import Item

_MOST_KEPT = 50_000


class Audience(NamedTuple):
    """The approvers whose approval would help an item."""

    everyone: frozenset[str]
    # Without the back-ups. Cards name only these until escalation, so two items whose cards are to read
    # alike must agree on this too.
    before_escalation: frozenset[str]

    @staticmethod
    def of(item: Item, requester: str, rights: Rights) -> "Audience":
        """Return the audience of all items that share this item's `approvers_key`.

        It therefore ignores whoever is barred from deciding on this one account alone.
        """
        change, excluded = item.change, frozenset([requester])
        panel = panel_of(change.accesses, excluded, rights, guards_learners=change.always_needs_approval)
        return Audience(panel.awaited(item.approvals), panel.awaited(item.approvals, backups=False))


@dataclass
class Audiences:
    """Audiences by `Item.approvers_key`, kept until the rights change."""

    _rights: Rights | None = None
    _by_key: dict[str, Audience] = field(default_factory=dict)

    def under(self, rights: Rights) -> dict[str, Audience]:
        """Return the cache for these rights, emptied if they have changed. The caller adds what it lacks."""
        if not self._are_valid_for(rights) or len(self._by_key) > _MOST_KEPT:
            self._rights, self._by_key = rights, {}
        return self._by_key

    def _are_valid_for(self, new: Rights) -> bool:
        old = self._rights
        return (
            old is not None
            and old.policy is new.policy
            and old.directory is new.directory
            and (old.user_groups, old.approvers) == (new.user_groups, new.approvers)
        )
