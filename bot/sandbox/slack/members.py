"""The workspace's members, as the Web API and events show them."""

import base64
from itertools import islice

from bot.sandbox.serving import Json
from bot.sandbox.slack.workspace import TEAM, Refusal, Workspace

_FLAGS = ("deleted", "is_bot", "is_restricted", "is_ultra_restricted")


def shown(user: Json, *, with_email: bool) -> Json:
    """Return a member as Slack sends one. The e-mail is there only for an app with the scope to read it."""
    profile = {key: text for key, text in user["profile"].items() if with_email or key != "email"}
    return {**dict.fromkeys(_FLAGS, False), **user, "profile": profile}


def page(workspace: Workspace, given: Json, *, with_email: bool) -> Json:
    """Return a page of users.list. It has deactivated members and bots, but no other organisation's."""
    try:
        start = int(base64.b64decode(given.get("cursor") or "").removeprefix(b"user:") or 0)
    except ValueError:
        raise Refusal("invalid_cursor") from None
    end = start + min(int(given.get("limit") or 0) or 1000, 1000)
    users = islice(workspace.users.values(), start, end)
    cursor = base64.b64encode(f"user:{end}".encode()).decode() if end < len(workspace.users) else ""
    return {
        "members": [shown(user, with_email=with_email) for user in users if user["team_id"] == TEAM],
        "response_metadata": {"next_cursor": cursor},
    }
