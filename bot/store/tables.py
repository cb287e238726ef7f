"""The current schema. Each change needs a migration, and a test compares the two. Times are Unix seconds."""

import sqlalchemy as sa

metadata = sa.MetaData()

# `Request` explains most of the columns.
requests = sa.Table(
    "requests",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    # Identifies the modal that made it, so that submitting that twice makes no second request.
    sa.Column("submission", sa.Text, nullable=False, unique=True),
    sa.Column("requester", sa.Text, nullable=False),
    sa.Column("channel", sa.Text),
    sa.Column("reason", sa.Text, nullable=False),
    sa.Column("source", sa.Text),
    sa.Column("kind", sa.Text, nullable=False, default="create"),
    sa.Column("created_at", sa.Double, nullable=False),
    sa.Column("revision", sa.Integer, nullable=False, default=0),
    # `announcing` is true while it has Slack messages to post or update. `announcer` identifies the one job
    # that may do so, by the revision at which that job was enqueued.
    sa.Column("announcing", sa.Boolean, nullable=False, default=True, index=True),
    sa.Column("announcer", sa.Integer, nullable=False, default=0),
    sa.Column("attempt", sa.Integer, nullable=False, default=0),
    sa.Column("returns", sa.Integer, nullable=False, default=0),
    sa.Column("asked_at", sa.Double, nullable=False),
    sa.Column("reminders", sa.Integer, nullable=False, default=0),
    sa.Column("escalated", sa.Boolean, nullable=False, default=False),
    sa.Column("erased", sa.Boolean, nullable=False, default=False),
    sa.Index("ix_requests_requester", "requester", "created_at"),
)

# The condition of a partial index. It is literal SQL, since a query with a parameter here could not use it.
NEEDED_APPROVAL = sa.text("quorum > 0")

# `Item` explains the columns. The table, and each column with a `key`, has an older name in the database.
items = sa.Table(
    "people",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("request_id", sa.Text, sa.ForeignKey("requests.id"), nullable=False),
    sa.Column("row", sa.Integer, nullable=False),
    sa.Column("new_user", sa.Text, nullable=False, key="change"),
    # Unique, and set only while the item is open, so that two open requests cannot name one account.
    sa.Column("login_claim", sa.Text, unique=True),
    sa.Column("email_claim", sa.Text, unique=True),
    sa.Column("account_claim", sa.Text),
    # The account that it changes, or has made.
    sa.Column("account_id", sa.Text),
    sa.Column("state", sa.Text, nullable=False),
    sa.Column("version", sa.Integer, nullable=False, default=0),
    sa.Column("changed_at", sa.Double, nullable=False),
    sa.Column("due_at", sa.Double),
    sa.Column("quorum", sa.Integer, nullable=False),
    sa.Column("approvals", sa.JSON, nullable=False, default=()),
    sa.Column("question", sa.Text, key="approvers_key", nullable=False, default=""),
    sa.Column("shown", sa.Boolean, nullable=False, default=False),
    sa.Column("is_sequel", sa.Boolean, key="is_follow_up", nullable=False, default=False),
    sa.Column("follows", sa.Integer),
    sa.Column("decided_by", sa.Text),
    sa.Column("problem", sa.Text),
    sa.Column("detail", sa.Text, nullable=False),
    sa.Column("sealed_password", sa.LargeBinary),
    sa.Column("absent_before", sa.Boolean, nullable=False, default=False),
    sa.Column("baseline", sa.JSON, nullable=False, default=()),
    sa.Column("queued_at", sa.Double, nullable=False),
    sa.Column("allowed_under", sa.Text, nullable=False),
    sa.Column("looked_at", sa.Double),  # Unused.
    sa.Column("unclear_at", sa.Double),
    sa.Column("fault", sa.Text),
    sa.Column("troubled_since", sa.Double),
    sa.Column("reminders", sa.Integer, nullable=False, default=0),
    sa.Column("sender", sa.Text),
    sa.Column("user_id", sa.Text),
    sa.Column("warnings", sa.JSON, nullable=False, default=()),
    # These two hold every column that is read to count items, so a count needs only the index.
    sa.Index("ix_people_request", "request_id", "state", "problem", "is_follow_up", "changed_at"),
    sa.Index("ix_people_question", "state", "approvers_key", "request_id", "row"),
    sa.Index("ix_people_row", "request_id", "row"),
    sa.Index("ix_people_account", "account_id"),
    sa.Index("ix_people_account_claim", "account_claim", unique=True),
    sa.Index("ix_people_due", "request_id", "due_at"),
    sa.Index("ix_people_due_at", "due_at"),
    sa.Index("ix_people_state", "state", "changed_at"),
    # For the recent outcomes on an approver's Home. Without it, that query would also scan all of the week's
    # items that needed no approval.
    sa.Index(
        "ix_people_approved",
        *("changed_at", "state", "request_id"),
        sqlite_where=NEEDED_APPROVAL,
        postgresql_where=NEEDED_APPROVAL,
    ),
)

# Where each Slack message of a request is, and a hash of what it last said.
messages = sa.Table(
    "messages",
    metadata,
    sa.Column("request_id", sa.Text, sa.ForeignKey("requests.id"), primary_key=True),
    sa.Column("key", sa.Text, primary_key=True),
    sa.Column("channel", sa.Text, nullable=False),
    sa.Column("ts", sa.Text, nullable=False),
    sa.Column("digest", sa.Text, nullable=False),
)

audit = sa.Table(
    "audit",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("at", sa.Double, nullable=False, index=True),
    sa.Column("request_id", sa.Text, nullable=False),
    sa.Column("actor", sa.Text, nullable=False),
    sa.Column("actor_name", sa.Text, nullable=False),
    sa.Column("action", sa.Text, nullable=False),
    sa.Column("state", sa.Text, nullable=False),
    sa.Column("login", sa.Text, nullable=False),
    sa.Column("access", sa.Text, nullable=False),
    sa.Column("why", sa.Text, nullable=False),
)

# Spreadsheets, encrypted, between their upload and their confirmation.
uploads = sa.Table(
    "uploads",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("created_at", sa.Double, nullable=False),
    sa.Column("sealed", sa.LargeBinary, nullable=False),
    sa.Column("requester", sa.Text, nullable=False),
    # True until its preview has been shown.
    sa.Column("owed", sa.Boolean, nullable=False),
)

# Messages that belong to no request: see `alerts.py`. `owed` is true until one has been sent.
alerts = sa.Table(
    "alerts",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("subject", sa.Text, nullable=False),
    sa.Column("cause", sa.Text, nullable=False),
    sa.Column("raised_at", sa.Double, nullable=False),
    # The channel and ts of its message, by the channel or user that was told.
    sa.Column("posts", sa.JSON, nullable=False, default={}),
    sa.Column("owed", sa.Boolean, nullable=False),
)

# The end dates of accounts and roles. `EndDate` explains the columns.
terms = sa.Table(
    "terms",
    metadata,
    sa.Column("account_id", sa.Text, primary_key=True),
    sa.Column("ending", sa.Text, primary_key=True),
    sa.Column("day", sa.Date, nullable=False, index=True),
    sa.Column("request_id", sa.Text, nullable=False),
    sa.Column("role_id", sa.Text, nullable=False),
    sa.Column("granted", sa.Text, nullable=False),
    sa.Column("warned", sa.Boolean, nullable=False),
    sa.Column("next_try", sa.Double, nullable=False),
    sa.Column("follow_up", sa.Text, key="ending_request"),
)

# The members whom Slack has deactivated.
leavers = sa.Table(
    "leavers",
    metadata,
    sa.Column("user_id", sa.Text, primary_key=True),
    # Kept only until the bot has looked for their account.
    sa.Column("email", sa.Text),
    sa.Column("noticed_at", sa.Double, nullable=False),
    sa.Column("had_an_account", sa.Boolean, nullable=False, default=False),
)

# Who has opened the app's Home tab, and at which page.
homes = sa.Table(
    "homes",
    metadata,
    sa.Column("user_id", sa.Text, primary_key=True),
    sa.Column("page", sa.Integer, nullable=False),
    sa.Column("seen_at", sa.Double, nullable=False),
)

# The running copies of the bot, each with its last heartbeat.
replicas = sa.Table(
    "replicas",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("seen_at", sa.Double, nullable=False),
    # The digest of the bot.toml that it runs on.
    sa.Column("config", sa.Text, nullable=False, default=""),
)

# Small named values that all replicas share, such as when a chore last ran.
named_values = sa.Table(
    "facts",
    metadata,
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("value", sa.Text, nullable=False),
    sa.Column("set_at", sa.Double, nullable=False),
)
