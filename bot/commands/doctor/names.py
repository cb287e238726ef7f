"""What an id in bot.toml stands for in Slack, and why it will not do. Not finding out raises SlackError."""

from contextlib import suppress
from dataclasses import dataclass

from bot.clock import Clock
from bot.domain.directory import Directory
from bot.domain.policy import EVERYONE, Entry, Policy
from bot.services import Freshness
from bot.slack.api import SlackApi
from bot.slack.errors import SlackError, SlackForbids, SlackGone
from bot.slack.workspace import Workspace

INVITE = "Type /invite @ispring in the channel"
NO_PLAN = ("plan_upgrade_required", "paid_only", "paid_teams_only")
_NOT_FULL = {
    "deleted": "has left the workspace",
    "is_bot": "is a bot",
    "is_restricted": "is a guest",
    "is_ultra_restricted": "is a guest",
}


@dataclass(frozen=True)
class Seen:
    id: str
    name: str = ""
    # A sentence that names it and the fix.
    problem: str = ""

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


class Names:
    """The verdicts are the running bot's own, through its Workspace. The names and reasons are added here."""

    def __init__(self, api: SlackApi) -> None:
        self.api, self.workspace = api, Workspace(api, Clock())
        self._handles: dict[str, str] | None = None

    async def channel(self, id_: str) -> Seen:
        try:
            name = (await self.api.call("conversations.info", channel=id_))["channel"].get("name")
        except SlackGone:
            advice = f"{INVITE} if it is private, or else check the id"
            return Seen(id_, problem=f"the channel {id_} cannot be seen by the bot. {advice}.")
        seen = Seen(id_, f"#{name}" if name else "")
        if not (problem := await self.workspace.channel_problems.get(id_, max_age=0)):
            return seen
        advice = INVITE if "as a member" in problem else "Name another channel"
        return Seen(id_, seen.name, f"the channel {seen} {problem}. {advice}.")

    async def who(self, id_: str) -> Seen:
        if id_ == EVERYONE:
            return Seen(id_)
        return await (self._group(id_) if id_.startswith("S") else self._person(id_))

    async def handles(self) -> dict[str, str]:
        """Each user group's @name, by its id."""
        if self._handles is None:
            groups = (await self.api.call("usergroups.list")).get("usergroups") or ()
            self._handles = {each["id"]: f"@{each.get('handle') or each.get('name')}" for each in groups}
        return self._handles

    def lacks_known_scope(self, error: SlackForbids) -> bool:
        """Whether this only follows from a missing scope that the token's own check has shown."""
        return error.code == "missing_scope" and self.workspace.scope_advice is not None

    async def _person(self, id_: str) -> Seen:
        member = await self.workspace.member(id_)
        if member.is_full:
            return Seen(id_, member.name)
        try:
            user = (await self.api.call("users.info", user=id_))["user"]
        except SlackGone:
            return Seen(id_, problem=f"{id_} is unknown to Slack. Check the id.")
        why = next((why for flag, why in _NOT_FULL.items() if user.get(flag)), "is from another workspace")
        return Seen(id_, member.name, f"{Seen(id_, member.name)} {why}. Name a full member instead.")

    async def _group(self, id_: str) -> Seen:
        seen = Seen(id_)
        with suppress(SlackError):  # The name is only a help: the members decide.
            seen = Seen(id_, (await self.handles()).get(id_, ""))
        rights = await self.workspace.rights(Policy((Entry((id_,)),)), Directory(), (), Freshness.USUAL)
        if rights.user_groups.get(id_):
            return seen
        why = "is empty. Add people to it in Slack" if id_ in rights.user_groups else await self._unread(id_)
        return Seen(id_, seen.name, f"the user group {seen} {why}.")

    async def _unread(self, group_id: str) -> str:
        try:
            await self.api.call("usergroups.users.list", usergroup=group_id)
        except SlackForbids as error:
            if error.code not in NO_PLAN:
                raise
            return "needs a paid Slack plan. Name its people one by one"
        except SlackGone:
            pass
        return "is unknown to Slack. Check its id"
