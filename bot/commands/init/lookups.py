"""Finds a #channel, an e-mail or an @group in Slack. If Slack cannot be asked, SlackError is raised."""

from bot.commands.doctor.names import INVITE, Names, Seen
from bot.commands.init import typed
from bot.slack.errors import SlackGone, SlackUnavailable
from bot.text.normalise import fold, listed, nearest

_MOST_PAGES = 100


async def find_channel(names: Names, name: str) -> Seen:
    """Find a channel by id or #name. If no channel has the name, the result has a problem and no id."""
    if typed.is_id(name):
        return await names.channel(name)
    known: dict[str, str] = {}
    cursor = None
    for _ in range(_MOST_PAGES):
        page = await names.api.call(
            "conversations.list", types="public_channel,private_channel", limit=1000, cursor=cursor
        )
        known |= {fold(f"#{each.get('name')}"): each["id"] for each in page.get("channels") or ()}
        if fold(name) in known:
            return await names.channel(known[fold(name)])
        if not (cursor := (page.get("response_metadata") or {}).get("next_cursor")):
            advice = f"{INVITE} if it is private, and then give its name again."
            return Seen("", problem=f"the bot sees no channel of that name. {_near(name, known)}{advice}")
    raise SlackUnavailable("conversations.list", "too_many_pages")


async def find_person(names: Names, name: str) -> Seen:
    """Find a person by id or e-mail, or a user group by id or @name."""
    if typed.is_id(name):
        return await names.who(name)
    if name.startswith("@"):
        known = {fold(handle): id_ for id_, handle in (await names.handles()).items()}
        if fold(name) in known:
            return await names.who(known[fold(name)])
        advice = "For a person, give their e-mail."
        return Seen("", problem=f"Slack has no user group {name}. {_near(name, known)}{advice}")
    try:
        user = (await names.api.call("users.lookupByEmail", email=name))["user"]
    except SlackGone:
        advice = "Give the one in their Slack profile, or their id (Profile › ⋮ › Copy member ID)."
        return Seen("", problem=f"nobody in the workspace has the e-mail {name}. {advice}")
    return await names.who(user["id"])


def _near(name: str, known: dict[str, str]) -> str:
    near = nearest(name, known)
    return f"Did you mean {listed(near, 'or')}? " if near else ""
