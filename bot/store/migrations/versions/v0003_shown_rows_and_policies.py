"""Which of an import's rows its approvers were shown, and which bot.toml each replica runs on."""

from collections import Counter

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_ROWS_A_MESSAGE = 10


def upgrade() -> None:
    op.add_column("replicas", sa.Column("config", sa.Text, nullable=False, server_default=""))
    op.add_column("people", sa.Column("shown", sa.Boolean, nullable=False, server_default=sa.false()))
    # Mark the rows that were listed already. A message keyed `rows:N` listed ten rows that needed approval,
    # starting at the Nth.
    run = op.get_bind().execute
    pages = {
        (request_id, key.partition("@")[0])
        for request_id, key in run(sa.text("SELECT request_id, key FROM messages WHERE key LIKE 'rows:%'"))
    }
    gated = run(sa.text('SELECT id, request_id FROM people WHERE quorum > 0 AND "row" > 0 ORDER BY id')).all()
    seen: Counter[str] = Counter()
    shown = []
    for id_, request_id in gated:
        if (request_id, f"rows:{seen[request_id] // _ROWS_A_MESSAGE * _ROWS_A_MESSAGE}") in pages:
            shown.append({"id": id_})
        seen[request_id] += 1
    if shown:
        run(sa.text("UPDATE people SET shown = true WHERE id = :id"), shown)
