"""The first schema."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _required(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names.split()]


def _optional(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind) for name in names.split()]


def upgrade() -> None:
    _requests()
    _people()
    _audit()
    op.create_table(
        "messages",
        *_required(sa.Text, "request_id key channel ts digest"),
        sa.PrimaryKeyConstraint("request_id", "key"),
        sa.ForeignKeyConstraint(["request_id"], ["requests.id"]),
    )
    for table, key, columns in (
        ("uploads", "id", _required(sa.Double, "created_at") + _required(sa.LargeBinary, "sealed")),
        ("homes", "user_id", _required(sa.Integer, "page") + _required(sa.Double, "seen_at")),
        ("replicas", "id", _required(sa.Double, "seen_at")),
        ("facts", "name", _required(sa.Text, "value") + _required(sa.Double, "set_at")),
    ):
        op.create_table(table, sa.Column(key, sa.Text, primary_key=True), *columns)


def _requests() -> None:
    op.create_table(
        "requests",
        sa.Column("id", sa.Text, primary_key=True),
        *_required(sa.Text, "submission requester reason"),
        *_optional(sa.Text, "channel source"),
        *_required(sa.Double, "created_at"),
        *_optional(sa.Double, "trouble_since"),
        *_required(sa.Integer, "revision announcer attempt reminders"),
        *_required(sa.Boolean, "announcing escalated erased"),
        sa.UniqueConstraint("submission"),
    )
    op.create_index("ix_requests_announcing", "requests", ["announcing"])
    op.create_index("ix_requests_requester", "requests", ["requester", "created_at"])


def _people() -> None:
    op.create_table(
        "people",
        sa.Column("id", sa.Integer, primary_key=True),
        *_required(sa.Text, "request_id state detail"),
        *_optional(sa.Text, "login_claim email_claim decided_by problem sender user_id"),
        *_required(sa.Integer, "row version quorum"),
        *_required(sa.Double, "changed_at"),
        *_optional(sa.Double, "due_at"),
        *_required(sa.Boolean, "absent_before maybe_sent"),
        *_required(sa.JSON, "approvals warnings"),
        *_optional(sa.LargeBinary, "sealed_password"),
        *_required(sa.Text, "new_user"),
        sa.ForeignKeyConstraint(["request_id"], ["requests.id"]),
        sa.UniqueConstraint("login_claim"),
        sa.UniqueConstraint("email_claim"),
    )
    op.create_index("ix_people_request", "people", ["request_id", "state", "problem"])
    op.create_index("ix_people_due", "people", ["request_id", "due_at"])
    op.create_index("ix_people_state", "people", ["state"])


def _audit() -> None:
    op.create_table(
        "audit",
        sa.Column("id", sa.Integer, primary_key=True),
        *_required(sa.Double, "at"),
        *_required(sa.Text, "request_id actor actor_name action state login access why"),
    )
    op.create_index("ix_audit_at", "audit", ["at"])
    if op.get_bind().dialect.name == "sqlite":
        for verb in ("update", "delete"):
            op.execute(
                f"CREATE TRIGGER audit_no_{verb} BEFORE {verb} ON audit "
                "BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END"
            )
    else:
        op.execute(
            "CREATE FUNCTION audit_no_change() RETURNS trigger LANGUAGE plpgsql "
            "AS $$ BEGIN RAISE EXCEPTION 'the audit trail is append-only'; END $$"
        )
        op.execute(
            "CREATE TRIGGER audit_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON audit "
            "FOR EACH STATEMENT EXECUTE FUNCTION audit_no_change()"
        )
