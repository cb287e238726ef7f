"""Looks up the Slack ids in bot.toml: whose they are, and why the bot cannot use one.

If Slack cannot be asked, SlackError is raised.
"""

from contextlib import suppress
from dataclasses import dataclass

from bot.clock import Clock
from bot.domain.directory import Directory
from bot.domain.policy import EVERYONE, Entry, Policy, is_user_group
from bot.services import Freshness
from bot.slack.api import SlackApi
from bot.slack.errors import NO_PAID_PLAN, SlackError, SlackForbids, SlackGone
from bot.slack.workspace import NOT_FULL, OUTSIDER, Workspace

INVITE = "Type /invite @ispring in the channel"


@dataclass(frozen=True)
class Seen:
    """A Slack channel, person or user group, as a look-up found it."""

    id: str
    name: str = ""
    # Why the bot cannot use it, and the fix. Empty if it can.
    problem: str = ""

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


class Names:
    """Looks ids up. The bot's own `Workspace` judges each, and this adds its name and the reason."""

    def __init__(self, api: SlackApi) -> None:
        self.api, self.workspace = api, Workspace(api, Clock())
        self._handles: dict[str, str] | None = None

    async def channel(self, id_: str) -> Seen:
        try:
            channel = (await self.api.call("conversations.info", channel=id_))["channel"]
        except SlackGone:
            advice = f"{INVITE} if it is private, or else check the id"
            return Seen(id_, problem=f"the channel {id_} cannot be seen by the bot. {advice}.")
        seen = Seen(id_, f"#{channel['name']}" if channel.get("name") else "")
        if not (problem := await self.workspace.channel_problems.get(id_, max_age=0)):
            return seen
        advice = INVITE if problem.an_invitation_helps else "Name another channel"
        return Seen(id_, seen.name, f"the channel {seen} {problem.text}. {advice}.")

    async def who(self, id_: str) -> Seen:
        if id_ == EVERYONE:
            return Seen(id_)
        return await (self._group(id_) if is_user_group(id_) else self._person(id_))

    async def handles(self) -> dict[str, str]:
        """Return each user group's @name, by its id."""
        if self._handles is None:
            groups = (await self.api.call("usergroups.list")).get("usergroups") or ()
            self._handles = {each["id"]: f"@{each.get('handle') or each.get('name')}" for each in groups}
        return self._handles

    def lacks_known_scope(self, error: SlackForbids) -> bool:
        """Whether the error is about a missing scope, which the check of the token has reported already."""
        return error.code == "missing_scope" and self.workspace.scope_advice is not None

    async def _person(self, id_: str) -> Seen:
        member = await self.workspace.member(id_)
        if member.is_full:
            return Seen(id_, member.name)
        try:
            user = (await self.api.call("users.info", user=id_))["user"]
        except SlackGone:
            return Seen(id_, problem=f"{id_} is unknown to Slack. Check the id.")
        reasons = {"deleted": "has left the workspace", **NOT_FULL}
        why = next((why for flag, why in reasons.items() if user.get(flag)), OUTSIDER)
        return Seen(id_, member.name, f"{Seen(id_, member.name)} {why}. Name a full member instead.")

    async def _group(self, id_: str) -> Seen:
        seen = Seen(id_)
        with suppress(SlackError):  # The name is only for display, so go on without it.
            seen = Seen(id_, (await self.handles()).get(id_, ""))
        rights = await self.workspace.rights(Policy((Entry((id_,)),)), Directory(), (), Freshness.USUAL)
        if rights.user_groups.get(id_):
            return seen
        why = (
            "is empty. Add people to it in Slack"
            if id_ in rights.user_groups
            else await self._why_unreadable(id_)
        )
        return Seen(id_, seen.name, f"the user group {seen} {why}.")

    async def _why_unreadable(self, group_id: str) -> str:
        """Return why a user group's members cannot be read, and what to do."""
        try:
            await self.api.call("usergroups.users.list", usergroup=group_id)
        except SlackForbids as error:
            if error.code not in NO_PAID_PLAN:
                raise
            return "needs a paid Slack plan. Name its people one by one"
        except SlackGone:
            pass
        return "is unknown to Slack. Check its id"
