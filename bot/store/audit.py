"""The audit trail: who, when, what and why. Triggers refuse to change or delete a row."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from typing import TYPE_CHECKING

import sqlalchemy as sa

from bot.domain.approval.member import THE_BOT, Member
from bot.domain.changes.union import Change
from bot.domain.requests.request import Item, NewItem
from bot.domain.states import State
from bot.store.tables import audit
from bot.text.normalise import fold

if TYPE_CHECKING:  # Reading the trail should not have to load the job queue.
    from bot.store.database import Transaction

COLUMNS = ("time", "request", "actor", "actor_name", "action", "state", "login", "access", "why")
MOST_REFUSALS_AN_HOUR = 10
_INSERT = audit.insert()


def record(
    tx: "Transaction",
    request_id: str,
    action: str,
    items: Iterable[Item | NewItem[Change]],
    by: Member | None,
    why: str,
) -> None:
    """Add one audit row for each item, with the state that the action left it in.

    With no items, it adds one row about the request. With no `by`, the actor is the bot.
    """
    by = by or THE_BOT
    common = {"at": tx.now, "request_id": request_id, "actor": by.id, "actor_name": by.name}
    subjects = list(map(_subject, items)) or [{"login": "", "access": "", "state": ""}]
    tx.connection.execute(_INSERT, [{**common, "action": action, "why": why, **each} for each in subjects])


def record_refusal(
    tx: "Transaction", request_id: str, verb: str, items: Iterable[Item], by: Member, why: str
) -> None:
    """Record that someone was refused an action.

    Anyone who sees a button can press it all day. So within an hour, the same refusal is recorded once, and
    no more than MOST_REFUSALS_AN_HOUR are recorded for one person.
    """
    recent = sa.select(audit.c.request_id, audit.c.action, audit.c.why).where(
        audit.c.at > tx.now - 3600, audit.c.actor == by.id, audit.c.action.startswith("refused")
    )
    earlier, action = [tuple(row) for row in tx.connection.execute(recent)], f"refused_{verb}"
    if len(earlier) < MOST_REFUSALS_AN_HOUR and (request_id, action, why) not in earlier:
        if len(earlier) == MOST_REFUSALS_AN_HOUR - 1:
            why += " Further refusals of this person within the hour are not recorded."
        record(tx, request_id, action, items, by, why)


def _subject(item: Item | NewItem[Change]) -> dict[str, str]:
    """Return the columns that say which account a row is about."""
    # For a wrong row, give only its number: its cells may hold anything, and the trail is kept for ever.
    if item.state is State.WRONG:
        return {"login": "", "access": f"row {item.row}", "state": item.state}
    return {"login": item.change.login, "access": item.change.words, "state": item.state}


def entries(
    connection: sa.Connection,
    *,
    since: float | None = None,
    until: float | None = None,
    person: str | None = None,
    state: State | None = None,
) -> Iterator[dict[str, str]]:
    """Yield the matching audit rows, the oldest first, with the keys in COLUMNS.

    `person` is a login, or the Slack id or name of whoever acted.
    """
    query = sa.select(audit).order_by(audit.c.id).execution_options(yield_per=1000)
    if since is not None:
        query = query.where(audit.c.at >= since)
    if until is not None:
        query = query.where(audit.c.at < until)
    if state is not None:
        query = query.where(audit.c.state == state)
    for row in connection.execute(query):
        # Compare in Python, because SQLite ignores case in ASCII only.
        if person is None or fold(person) in map(fold, (row.login, row.actor, row.actor_name)):
            time = datetime.fromtimestamp(row.at, UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
            values = (
                time,
                row.request_id,
                row.actor,
                row.actor_name,
                row.action,
                row.state,
                row.login,
                row.access,
                row.why,
            )
            yield dict(zip(COLUMNS, values, strict=True))
