"""Alerts: messages that belong to no request, such as that iSpring refuses the bot or an account ends soon.

An alert's `owed` column is true until it has been sent. Its row stays for a while after that, and so keeps
the same alert from being raised again.
"""

import hashlib
import json
from dataclasses import asdict, dataclass
from enum import StrEnum

import sqlalchemy as sa

from bot.domain.requests.request import GRACE_SECONDS
from bot.domain.states import State
from bot.store.database import Transaction
from bot.store.engine import insert_if_absent
from bot.store.jobs import Job
from bot.store.tables import alerts, items


class Subject(StrEnum):
    """What an alert is about. The values are stored."""

    # iSpring refuses the bot itself. See `services/hold.py`.
    HOLD = "hold"
    POLICY_FAULT = "policy_fault"
    NO_SEATS = "no_seats"
    INVALID_CONFIG = "invalid_config"
    NEEDS_RESTART = "needs_restart"
    UNKNOWN_NAMES = "unknown_names"
    REPLICAS_DIFFER = "replicas_differ"
    FEW_SEATS = "few_seats"
    # The rest list accounts, so they are sent only as direct messages.
    ENDS_SOON = "ends_soon"
    ROLE_ENDS_SOON = "role_ends_soon"
    EARLIER_LEAVERS = "earlier_leavers"
    NOBODY_DECIDES = "nobody_decides"


_WITH_ACCOUNT_LISTS = (
    Subject.ENDS_SOON,
    Subject.ROLE_ENDS_SOON,
    Subject.EARLIER_LEAVERS,
    Subject.NOBODY_DECIDES,
)


@dataclass(frozen=True, slots=True)
class AccountList:
    """The accounts that an alert lists, by id. They are looked up when it is sent, so no name is stored."""

    account_ids: list[str]
    # The Slack user to tell. If empty, each approver is told of the accounts in their departments.
    to: str = ""
    # A detail for the message, such as the day or the reason.
    words: str = ""


@dataclass(frozen=True, slots=True)
class Alert:
    subject: Subject
    # What sets it apart from others of its subject: a text, or an `AccountList` as JSON.
    cause: str
    # The channel and ts of its message, by the channel or user that was told.
    posts: dict[str, list[str]]

    @property
    def account_list(self) -> AccountList | None:
        return AccountList(**json.loads(self.cause)) if self.subject in _WITH_ACCOUNT_LISTS else None


def add_account_list(tx: Transaction, subject: Subject, accounts: AccountList) -> None:
    add(tx, subject, json.dumps(asdict(accounts)))


def add(tx: Transaction, subject: Subject, cause: str) -> None:
    """Store an alert and enqueue the job that sends it, unless the same alert is still stored."""
    id_ = hashlib.sha256(f"{subject} {cause}".encode()).hexdigest()[:12]
    row = {"id": id_, "subject": subject, "cause": cause, "raised_at": tx.now, "owed": True}
    if insert_if_absent(tx.connection, alerts, **row):
        tx.enqueue(Job.ALERT, id_)


def count_seats_again(tx: Transaction, *, is_news: bool) -> None:
    """Have the message about a lack of seats updated, or raise a new alert for a new shortage.

    One shortage has one message, and is over once a later account has been created. `is_news` says that an
    item has just failed for lack of a seat.
    """
    shortage = (
        sa.select(alerts).where(alerts.c.subject == Subject.NO_SEATS).order_by(alerts.c.raised_at.desc())
    )
    known = tx.connection.execute(shortage.with_for_update()).first()
    if known and not known.owed:
        mark_unsent(tx, known.id)
        tx.enqueue(Job.ALERT, known.id)
    if is_news and (not known or _created_since(tx.connection, known.raised_at)):
        # The cause only has to differ from the last shortage's, or `add` would take it for the same alert.
        add(tx, Subject.NO_SEATS, f"after {known.id}" if known else "")


def _created_since(connection: sa.Connection, moment: float) -> bool:
    """Return whether an account was both queued and created after this moment."""
    created = (items.c.state == State.CREATED, items.c.changed_at > moment, items.c.queued_at > moment)
    return bool(connection.scalar(sa.select(sa.exists().where(*created))))


def save_posts(tx: Transaction, id_: str, posts: dict[str, list[str]]) -> None:
    tx.connection.execute(alerts.update().where(alerts.c.id == id_).values(posts=posts))


def unsent(connection: sa.Connection) -> dict[str, Alert]:
    """Return the alerts that are still to be sent or updated, by id."""
    rows = connection.execute(sa.select(alerts).where(alerts.c.owed))
    return {row.id: Alert(Subject(row.subject), row.cause, row.posts) for row in rows}


def mark_sent(tx: Transaction, id_: str) -> None:
    tx.connection.execute(alerts.update().where(alerts.c.id == id_).values(owed=False))


def mark_unsent(tx: Transaction, id_: str) -> None:
    tx.connection.execute(alerts.update().where(alerts.c.id == id_).values(owed=True))


def forget(tx: Transaction, subject: Subject) -> None:
    tx.connection.execute(alerts.delete().where(alerts.c.subject == subject))


def forget_sent(tx: Transaction, *subjects: Subject) -> None:
    """Delete the alerts of these subjects that have been sent, so that they can be raised again."""
    tx.connection.execute(alerts.delete().where(~alerts.c.owed, alerts.c.subject.in_(subjects)))


def forget_sent_before(tx: Transaction, before: float) -> None:
    """Delete the alerts that were raised before this moment and have been sent.

    An alert about a lack of seats goes by another limit: it is kept while its requests can be retried.
    """
    limit = sa.case((alerts.c.subject == Subject.NO_SEATS, tx.now - GRACE_SECONDS), else_=before)
    tx.connection.execute(alerts.delete().where(~alerts.c.owed, alerts.c.raised_at < limit))
