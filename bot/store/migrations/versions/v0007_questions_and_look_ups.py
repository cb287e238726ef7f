"""The approvers key (`question`) and indexes, to count waiting items unloaded; and the unused `looked_at`."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.add_column("people", sa.Column("question", sa.Text, nullable=False, server_default=""))
    op.add_column("people", sa.Column("looked_at", sa.Double))
    op.drop_index("ix_people_request", "people")
    op.create_index(
        "ix_people_request", "people", ["request_id", "state", "problem", "is_sequel", "changed_at"]
    )
    op.create_index("ix_people_row", "people", ["request_id", "row"])
    op.create_index("ix_people_question", "people", ["state", "question", "request_id", "row"])
    approved = sa.text("quorum > 0")
    op.create_index(
        "ix_people_approved",
        "people",
        ["changed_at", "state", "request_id"],
        sqlite_where=approved,
        postgresql_where=approved,
    )
