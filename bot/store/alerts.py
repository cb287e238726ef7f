"""What the approvers must be told about the bot itself. An alert is owed until it is told, and told once."""

import hashlib
from dataclasses import dataclass
from enum import StrEnum

import sqlalchemy as sa

from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.tables import alerts


class Subject(StrEnum):
    HOLD = "hold"
    POLICY_FAULT = "policy_fault"
    INVALID_CONFIG = "invalid_config"
    NEEDS_RESTART = "needs_restart"
    UNKNOWN_NAMES = "unknown_names"
    REPLICAS_DIFFER = "replicas_differ"


@dataclass(frozen=True, slots=True)
class Alert:
    subject: Subject
    cause: str


def add(tx: Transaction, subject: Subject, cause: str) -> None:
    """Does nothing while the same alert is remembered."""
    id_ = hashlib.sha256(f"{subject} {cause}".encode()).hexdigest()[:12]
    if not tx.connection.scalar(sa.select(alerts.c.id).where(alerts.c.id == id_)):
        row = {"id": id_, "subject": subject, "cause": cause, "raised_at": tx.now, "owed": True}
        tx.connection.execute(alerts.insert(), row)
        tx.enqueue(Job.ALERT, id_)


def owed(connection: sa.Connection) -> dict[str, Alert]:
    rows = connection.execute(sa.select(alerts).where(alerts.c.owed))
    return {row.id: Alert(Subject(row.subject), row.cause) for row in rows}


def mark_told(tx: Transaction, id_: str) -> None:
    tx.connection.execute(alerts.update().where(alerts.c.id == id_).values(owed=False))


def forget(tx: Transaction, subject: Subject) -> None:
    tx.connection.execute(alerts.delete().where(alerts.c.subject == subject))


def forget_told_of(tx: Transaction, *subjects: Subject) -> None:
    tx.connection.execute(alerts.delete().where(~alerts.c.owed, alerts.c.subject.in_(subjects)))


def forget_told(tx: Transaction, before: float) -> None:
    tx.connection.execute(alerts.delete().where(~alerts.c.owed, alerts.c.raised_at < before))
