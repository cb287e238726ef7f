"""The allowance: how many deactivations one person may ask for in 24 hours without approval."""

from collections.abc import Collection
from dataclasses import replace
from typing import TypeVar

from bot.domain.approval import gate
from bot.domain.approval.rights import Rights
from bot.domain.changes.alteration import Alteration, Difference
from bot.domain.changes.deactivation import ALLOWANCE, Deactivation
from bot.domain.changes.union import Change
from bot.domain.errors import Refused
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.store import history, records
from bot.store.database import Transaction

Kind = TypeVar("Kind", Alteration, Deactivation)
RULE = f"Past {ALLOWANCE} deactivations in a day, each needs approval."


def is_used_by(change: Change) -> bool:
    """Return whether the change counts as a deactivation: it is one, or sets a new or earlier end."""
    return isinstance(change, Deactivation) or (isinstance(change, Difference) and change.ends_sooner)


def left(tx: Transaction, requester: str, excluding: Collection[int] = ()) -> int:
    """Return how many more deactivations this person may ask for. Items in `excluding` do not count."""
    # Take a lock, so that two submissions at once do not both see an unused allowance.
    records.take_turns(tx, f"deactivations by {requester}")
    recent = history.account_changes_since(tx.connection, requester, tx.now - 24 * 3600, excluding)
    return max(0, ALLOWANCE - sum(map(is_used_by, recent)))


def make_item(change: Kind, requester: str, rights: Rights, *, is_past: bool, row: int = 0) -> NewItem[Kind]:
    """Return the new item for a deactivation, or raise Refused if the gate does not let it through.

    If it `is_past` the allowance, it needs approval.
    """
    change = replace(change, is_past_allowance=is_past)
    new = NewItem.judged(change, gate.judge(change, requester, (), rights), row)
    if new.state is State.WRONG:
        why = f"{RULE} {new.detail}" if is_past else new.detail
        raise Refused(f"{change.login} cannot be deactivated. {why}")
    return new
