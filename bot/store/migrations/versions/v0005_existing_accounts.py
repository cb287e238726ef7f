"""The kind of a request, and the existing account that an item changes."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("requests", sa.Column("kind", sa.Text, nullable=False, server_default="create"))
    op.add_column("people", sa.Column("account_id", sa.Text))
    op.add_column("people", sa.Column("account_claim", sa.Text))
    op.add_column("people", sa.Column("baseline", sa.JSON, nullable=False, server_default="[]"))
    op.execute("UPDATE people SET account_id = user_id")
    op.create_index("ix_people_account", "people", ["account_id"])
    op.create_index("ix_people_account_claim", "people", ["account_claim"], unique=True)
