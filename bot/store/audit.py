"""The audit trail: who, when, what and why. Triggers refuse to change or delete a row."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from typing import TYPE_CHECKING

import sqlalchemy as sa

from bot.domain.policy import Member
from bot.domain.request import State
from bot.domain.text import fold
from bot.domain.user import NewUser
from bot.store.tables import audit

if TYPE_CHECKING:  # Reading the trail should not have to load the job queue.
    from bot.store.database import Transaction

COLUMNS = ("time", "request", "actor", "actor_name", "action", "state", "login", "access", "why")
_THE_BOT = Member("", "ispring-bot")


def record(
    tx: "Transaction",
    request_id: str,
    action: str,
    users: Iterable[tuple[NewUser, State]],
    by: Member | None,
    why: str,
) -> None:
    """One row for each user, with the state that the action left them in."""
    by = by or _THE_BOT
    common = {"at": tx.now, "request_id": request_id, "actor": by.id, "actor_name": by.name}
    subjects = [{"login": user.login, "access": user.grant, "state": state} for user, state in users]
    rows = [
        {**common, "action": action, "why": why, **subject}
        for subject in subjects or [{"login": "", "access": "", "state": ""}]
    ]
    tx.connection.execute(audit.insert(), rows)


def entries(
    connection: sa.Connection,
    *,
    since: float | None = None,
    until: float | None = None,
    person: str | None = None,
    state: State | None = None,
) -> Iterator[dict[str, str]]:
    """`person` is a login, or the Slack id or name of whoever acted."""
    query = sa.select(audit).order_by(audit.c.id).execution_options(yield_per=1000)
    if since is not None:
        query = query.where(audit.c.at >= since)
    if until is not None:
        query = query.where(audit.c.at < until)
    if state is not None:
        query = query.where(audit.c.state == state)
    for row in connection.execute(query):
        # Compared here, because SQLite ignores case in ASCII only.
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
