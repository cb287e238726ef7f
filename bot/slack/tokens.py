"""Slack's tokens: where each is found, and why Slack refuses one."""

from bot.slack.errors import SlackForbids

APP_PAGE = "https://api.slack.com/apps › your app"
WHERE = {
    "SLACK_BOT_TOKEN": f"{APP_PAGE} › OAuth & Permissions › Bot User OAuth Token",
    "SLACK_APP_TOKEN": (
        f"{APP_PAGE} › Basic Information › App-Level Tokens › Generate Token and Scopes, "
        "with any name and the scope connections:write"
    ),
    "SLACK_SIGNING_SECRET": f"{APP_PAGE} › Basic Information › App Credentials › Signing Secret › Show",
}


def refusal(setting: str, error: SlackForbids) -> str:
    """Return the sentence that tells someone who is setting the bot up why Slack refuses a token.

    `error.advice` is not enough here: it is only about the bot token, and assumes that it was copied
    correctly.
    """
    advice = error.advice
    if setting == "SLACK_APP_TOKEN":
        causes = {"missing_scope": "It lacks its scope. ", "token_revoked": "It has been revoked. "}
        advice = f"{causes.get(error.code, '')}Make a new one: {WHERE[setting]}."
    elif error.code in ("invalid_auth", "not_authed", "not_allowed_token_type"):
        advice = f"Copy it again, whole: {WHERE[setting]}."
    return f"Slack refuses {setting} ({error.code}). {advice}"
