"""The denial that an item follows, where an alert was posted, and finding what changed lately."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("people", sa.Column("follows", sa.Integer))
    op.add_column("alerts", sa.Column("posts", sa.JSON, nullable=False, server_default="{}"))
    op.drop_index("ix_people_state", "people")
    op.create_index("ix_people_state", "people", ["state", "changed_at"])
