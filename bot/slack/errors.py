"""Slack's errors, sorted by what the caller should do. An unknown error code is taken as temporary."""

from bot.config.settings import ROTATING as ROTATING
from bot.domain.errors import Unknown

REINSTALL = "Paste the output of `ispring-bot manifest` into the Slack app, and reinstall it."
ORGANISATION_WIDE = (
    "The Slack app is installed for a whole organisation, and the bot serves one workspace. "
    "Install it in that workspace alone, and put the new token in SLACK_BOT_TOKEN."
)
_INSTALL_AGAIN = (
    "Install the app again, put its Bot User OAuth Token in SLACK_BOT_TOKEN, and restart the bot."
)
_NO_UPLOADS = "This Slack workspace does not let the bot upload files."


class SlackError(Unknown):
    """A call to Slack that failed. `code` is Slack's error code, or our own name for the failure."""

    def __init__(self, method: str, code: str, detail: str = "") -> None:
        super().__init__(f"{method}: {code}")
        self.code, self.detail = code, detail


class SlackUnavailable(SlackError):
    """A temporary failure. Try again later."""


class SlackGone(SlackError):
    """The channel, message, user or view is not there for the bot. Do without it."""


class SlackForbids(SlackError):
    """A refusal that lasts until the operator, or an admin of the workspace, changes something."""

    @property
    def advice(self) -> str:
        """What the operator should do about it."""
        if self.code == "missing_scope":
            return (
                f"The Slack app lacks {f'the scope {self.detail}' if self.detail else 'a scope'}. {REINSTALL}"
            )
        return _ADVICE.get(
            self.code, f"Slack does not allow this ({self.code}). Ask an admin of the workspace."
        )


class SlackBug(SlackError):
    """A refusal of the message or view that the bot built. Sending the same again will not help."""


_ADVICE = {
    **dict.fromkeys(
        ("invalid_auth", "not_authed", "not_allowed_token_type"),
        f"Slack refuses the bot's token. {_INSTALL_AGAIN}",
    ),
    **dict.fromkeys(
        ("token_revoked", "account_inactive"), f"Slack has revoked the bot's token. {_INSTALL_AGAIN}"
    ),
    "token_expired": ROTATING,
    **dict.fromkeys(("team_access_not_granted", "enterprise_is_restricted"), ORGANISATION_WIDE),
    **dict.fromkeys(
        ("file_uploads_disabled", "file_uploads_except_images_disabled", "file_type_not_allowed"), _NO_UPLOADS
    ),
    "file_upload_size_restricted": "This Slack workspace does not allow a file of this size.",
    "messages_tab_disabled": f"The app's Messages tab is off, so it cannot write to people. {REINSTALL}",
    "storage_limit_reached": "This Slack workspace has no room for more files.",
}
# The codes which say that a message can no longer be edited or replied to, though its channel may work.
MESSAGE_GONE = frozenset(
    {
        "message_not_found",
        "thread_not_found",
        "cannot_reply_to_message",
        "cant_update_message",
        "edit_window_closed",
    }
)
# The codes which say that a method needs a paid Slack plan.
NO_PAID_PLAN = ("plan_upgrade_required", "paid_only", "paid_teams_only")
_KINDS: dict[str, type[SlackError]] = {
    **dict.fromkeys(MESSAGE_GONE, SlackGone),
    **dict.fromkeys(("channel_not_found", "not_in_channel", "is_archived", "is_inactive"), SlackGone),
    **dict.fromkeys(
        ("user_not_found", "user_not_visible", "user_not_in_channel", "no_such_subteam"), SlackGone
    ),
    **dict.fromkeys(("user_disabled", "cannot_dm_bot", "not_enabled"), SlackGone),
    **dict.fromkeys(("not_found", "users_not_found", "file_not_found", "file_deleted"), SlackGone),
    **dict.fromkeys(_ADVICE, SlackForbids),
    **dict.fromkeys(("missing_scope", "no_permission", "accesslimited", "ekm_access_denied"), SlackForbids),
    **dict.fromkeys(
        ("access_denied", "posting_to_channel_denied", "two_factor_setup_required"), SlackForbids
    ),
    **dict.fromkeys(NO_PAID_PLAN, SlackForbids),
    **dict.fromkeys(("invalid_blocks", "invalid_blocks_format", "invalid_view", "invalid_message"), SlackBug),
    **dict.fromkeys(("msg_too_long", "msg_blocks_too_long", "view_too_large", "no_text"), SlackBug),
    **dict.fromkeys(
        ("invalid_arguments", "unknown_method", "method_deprecated", "deprecated_endpoint"), SlackBug
    ),
}


def from_code(method: str, code: str, detail: str = "") -> SlackError:
    """Return the error of the right class for one of Slack's error codes."""
    kind = _KINDS.get(code, SlackUnavailable)
    if code.startswith("restricted_action"):
        # The channel restricts who may post. If it refuses a message, the bot cannot use the channel at all.
        # If it refuses a file, it may still take messages.
        kind = SlackForbids if method.startswith("files.") else SlackGone
    return kind(method, code, detail)
