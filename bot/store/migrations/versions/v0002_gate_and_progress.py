"""Columns for verdicts, unclear calls and outages, and the table of alerts.

"Format 1" below is a database of the first schema.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_OF_ITS_REQUEST = "FROM requests WHERE requests.id = people.request_id"
_WORKING = "state IN ('queued', 'creating', 'unconfirmed')"


def _add(table: str, name: str, kind: Any, default: Any = None) -> None:
    op.add_column(table, sa.Column(name, kind, nullable=default is None, server_default=default))


def upgrade() -> None:
    _add("requests", "returns", sa.Integer, "0")
    _add("requests", "asked_at", sa.Double, "0")
    op.execute("UPDATE requests SET asked_at = created_at")
    _items()
    op.drop_column("requests", "trouble_since")
    _add("uploads", "requester", sa.Text, "")
    _add("uploads", "owed", sa.Boolean, sa.true())
    _alerts()


def _items() -> None:
    _add("people", "queued_at", sa.Double, "0")
    _add("people", "allowed_under", sa.Text, "")
    _add("people", "unclear_at", sa.Double)
    _add("people", "fault", sa.Text)
    _add("people", "troubled_since", sa.Double)
    _add("people", "reminders", sa.Integer, "0")
    op.create_index("ix_people_due_at", "people", ["due_at"])
    for statement in (
        "queued_at = changed_at",
        "unclear_at = changed_at WHERE maybe_sent",
        f"troubled_since = (SELECT trouble_since {_OF_ITS_REQUEST}) WHERE {_WORKING}",
        "fault = problem, problem = NULL"
        " WHERE state = 'unconfirmed' AND problem IN ('duplicate', 'unknown_fault')",
        # Format 1 queued an item again after an unclear call, so it could end without a look-up.
        "state = 'unconfirmed', problem = NULL WHERE state = 'queued' AND maybe_sent",
        # Format 1's Retry kept `absent_before` from the earlier attempt. That proves nothing, as someone else
        # may have taken the login between the attempts.
        "absent_before = false WHERE state = 'unconfirmed' AND user_id IS NULL"
        f" AND (SELECT attempt {_OF_ITS_REQUEST}) > 0",
        "due_at = 0 WHERE state = 'unconfirmed' AND due_at IS NULL",
    ):
        op.execute(f"UPDATE people SET {statement}")  # noqa: S608 (constants)
    op.drop_column("people", "maybe_sent")


def _alerts() -> None:
    op.create_table(
        "alerts",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("subject", sa.Text, nullable=False),
        sa.Column("cause", sa.Text, nullable=False),
        sa.Column("raised_at", sa.Double, nullable=False),
        sa.Column("owed", sa.Boolean, nullable=False),
    )
    # Format 1 does not say whether approvers were alerted to a hold, so alert them now.
    op.execute("INSERT INTO alerts SELECT name, name, value, set_at, true FROM facts WHERE name = 'hold'")
