"""The full members whom Slack has deactivated. Each is dealt with once, and counts anew if they come back."""

from collections.abc import Collection, Sequence

import sqlalchemy as sa

from bot.domain.approval.member import THE_BOT, Member
from bot.domain.changes.base import Cause
from bot.domain.changes.deactivation import Deactivation
from bot.domain.policy import Power
from bot.domain.requests.events import Cancelled
from bot.domain.requests.progress import Timing
from bot.domain.states import OPEN
from bot.store import items, queries, records, requests, tables
from bot.store.database import Transaction
from bot.store.engine import insert_if_absent
from bot.store.tables import leavers
from bot.text.normalise import fold

# The name of the stored value that says when the bot last compared with Slack. It is absent until the first
# time.
COMPARED = "leavers compared"


def add(tx: Transaction, user_id: str, email: str | None) -> bool:
    """Record a leaver, and return False if they were known. With no e-mail, nothing will be done for them."""
    return insert_if_absent(tx.connection, leavers, user_id=user_id, email=email or None, noticed_at=tx.now)


def known(connection: sa.Connection) -> set[str]:
    return set(connection.scalars(sa.select(leavers.c.user_id)))


def is_known(connection: sa.Connection, user_id: str) -> bool:
    return bool(connection.scalar(sa.select(sa.exists().where(leavers.c.user_id == user_id))))


def waiting(connection: sa.Connection) -> Sequence[sa.Row[str, str, float]]:
    """Return the id, the e-mail and the time of noticing of each leaver who has not been dealt with."""
    query = sa.select(leavers.c.user_id, leavers.c.email, leavers.c.noticed_at)
    return connection.execute(query.where(leavers.c.email.is_not(None))).all()


def mark_dealt_with(tx: Transaction, user_ids: Collection[str], with_accounts: Collection[str]) -> set[str]:
    """Mark these leavers as dealt with, by erasing their e-mail.

    Return the ids that this call marked, which leaves out any that another replica marked first.
    `with_accounts` are those who have an active account.
    """
    query = leavers.update().where(leavers.c.user_id.in_(user_ids), leavers.c.email.is_not(None))
    query = query.values(email=None, had_an_account=leavers.c.user_id.in_(with_accounts))
    return set(tx.connection.scalars(query.returning(leavers.c.user_id)))


def count_since(connection: sa.Connection, moment: float) -> int:
    """Return how many leavers with an active account were noticed since then."""
    query = sa.select(sa.func.count()).where(leavers.c.had_an_account, leavers.c.noticed_at > moment)
    return connection.scalar(query) or 0


def forget(tx: Transaction, user_ids: Collection[str]) -> None:
    tx.connection.execute(leavers.delete().where(leavers.c.user_id.in_(user_ids)))


def forget_all(tx: Transaction) -> None:
    records.forget_value(tx, COMPARED)
    tx.connection.execute(leavers.delete())


def welcome_back(tx: Transaction, member: Member, timing: Timing) -> None:
    """Forget that a member left, and cancel the bot's request to deactivate them if it is not yet sent."""
    records.take_turns(tx, "leavers")
    forget(tx, [member.id])
    email = fold(member.profile.get("email", ""))
    open_deactivations = queries.ITEMS.join(tables.requests).where(
        tables.requests.c.requester == THE_BOT.id,
        tables.requests.c.kind == Power.DEACTIVATE,
        tables.items.c.state.in_(OPEN),
    )
    for item in map(queries.read_item, tx.connection.execute(open_deactivations).all()):
        change = item.change
        if isinstance(change, Deactivation) and change.cause is Cause.LEFT and fold(change.email) == email:
            requests.lock(tx, item.request_id)
            items.advance(tx, [(item, Cancelled(THE_BOT.id))], timing)
