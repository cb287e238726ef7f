"""The Slack app's manifest. Its scopes follow from the methods that the bot calls."""

from typing import Any

NEW_ACCOUNT_SHORTCUT = "new_account"
AUTHOR_SHORTCUT = "account_for_author"

# Every Web API method that the bot calls, with the scopes that it needs.
METHOD_SCOPES = {
    "apps.connections.open": (),
    "auth.test": (),
    "blocks.validate": (),
    "chat.delete": ("chat:write",),
    "chat.postEphemeral": ("chat:write",),
    "chat.postMessage": ("chat:write",),
    "chat.update": ("chat:write",),
    "conversations.info": ("channels:read", "groups:read"),
    "conversations.list": ("channels:read", "groups:read"),
    "conversations.members": ("channels:read", "groups:read"),
    "files.completeUploadExternal": ("files:write",),
    "files.getUploadURLExternal": ("files:write",),
    "usergroups.list": ("usergroups:read",),
    "usergroups.users.list": ("usergroups:read",),
    "users.info": ("users:read", "users:read.email"),
    "users.list": ("users:read", "users:read.email"),
    "users.lookupByEmail": ("users:read.email",),
    "views.open": (),
    "views.publish": (),
    "views.push": (),
    "views.update": (),
}
# `commands` is for the command and the shortcuts, and `files:read` for the import's file input.
SCOPES = sorted({"commands", "files:read", *(scope for scopes in METHOD_SCOPES.values() for scope in scopes)})


def manifest(command: str, url: str | None = None) -> dict[str, Any]:
    """Return the manifest for Socket Mode, or for HTTP if `url`, the address of /slack/events, is given."""

    def urls(*keys: str) -> dict[str, str]:
        return dict.fromkeys(keys, url) if url else {}

    slash_command = {
        "command": command,
        "description": "Request an iSpring Learn account",
        "usage_hint": "[add | import | status | pending | find | change | enrol | help]",
        "should_escape": True,
        **urls("url"),
    }
    shortcuts = [
        ("global", NEW_ACCOUNT_SHORTCUT, "New iSpring account", "Request an iSpring Learn account"),
        ("message", AUTHOR_SHORTCUT, "Add author to iSpring", "Request an account for this message's author"),
    ]
    return {
        "display_information": {
            "name": "iSpring Accounts",
            "description": "Request, approve and create iSpring Learn accounts.",
        },
        "features": {
            "app_home": {
                "home_tab_enabled": True,
                "messages_tab_enabled": True,
                "messages_tab_read_only_enabled": True,
            },
            "bot_user": {"display_name": "ispring", "always_online": False},
            "shortcuts": [
                dict(zip(("type", "callback_id", "name", "description"), each, strict=True))
                for each in shortcuts
            ],
            "slash_commands": [slash_command],
        },
        "oauth_config": {"scopes": {"bot": list(SCOPES)}},
        "settings": {
            "event_subscriptions": {"bot_events": ["app_home_opened", "user_change"], **urls("request_url")},
            "interactivity": {"is_enabled": True, **urls("request_url", "message_menu_options_url")},
            "org_deploy_enabled": False,
            "socket_mode_enabled": url is None,
            "token_rotation_enabled": False,
        },
    }
