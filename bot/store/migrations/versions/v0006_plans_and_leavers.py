"""Items that follow from another, the days on which accounts and roles end, and who has left Slack."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("people", sa.Column("is_sequel", sa.Boolean, nullable=False, server_default=sa.false()))
    op.create_table(
        "terms",
        sa.Column("account_id", sa.Text, primary_key=True),
        sa.Column("ending", sa.Text, primary_key=True),
        sa.Column("day", sa.Date, nullable=False, index=True),
        sa.Column("request_id", sa.Text, nullable=False),
        sa.Column("role_id", sa.Text, nullable=False),
        sa.Column("granted", sa.Text, nullable=False),
        sa.Column("warned", sa.Boolean, nullable=False),
        sa.Column("next_try", sa.Double, nullable=False),
        sa.Column("follow_up", sa.Text),
    )
    op.create_table(
        "leavers",
        sa.Column("user_id", sa.Text, primary_key=True),
        sa.Column("email", sa.Text),
        sa.Column("noticed_at", sa.Double, nullable=False),
        sa.Column("had_an_account", sa.Boolean, nullable=False),
    )
