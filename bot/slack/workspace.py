"""Who is who in Slack, and which channels can be used."""

import asyncio
from collections.abc import Collection
from dataclasses import dataclass
from functools import partial

import structlog

from bot.clock import Clock
from bot.domain.approval.member import Member
from bot.domain.approval.rights import Rights
from bot.domain.directory import Directory
from bot.domain.policy import Policy
from bot.services import Freshness
from bot.slack.api import Json, SlackApi, patiently
from bot.slack.cache import CALL_SECONDS, HOUR, MINUTE, Cache
from bot.slack.errors import NO_PAID_PLAN, ORGANISATION_WIDE, REINSTALL, SlackError, SlackForbids, SlackGone
from bot.slack.manifest import SCOPES
from bot.text.normalise import harmless, listed, tidy

log = structlog.get_logger()

OUTSIDER = "is from another workspace"
# The flags of Slack's user object that mark someone as no full member, each with a phrase to follow a name.
NOT_FULL = {
    "is_bot": "is a bot",
    "is_restricted": "is a guest",
    "is_ultra_restricted": "is a guest",
    "is_stranger": OUTSIDER,
}
# Without one of these the bot cannot work at all.
_VITAL_SCOPES = frozenset({"commands", "chat:write", "users:read"})


@dataclass(frozen=True, slots=True)
class ChannelProblem:
    """Why no request may be posted in a channel."""

    # A phrase to follow the channel's name.
    text: str
    an_invitation_helps: bool = False


class Workspace:
    """What the bot knows of the Slack workspace: members, user groups and channels, all cached."""

    def __init__(self, api: SlackApi, clock: Clock, own_login: str = "") -> None:
        # `own_login` is the login of the bot's own account in iSpring, or "" if it is not known.
        self._api, self._own_login = api, own_login
        self._last_rights: Rights | None = None
        self._identity = Cache(lambda _: api.call("auth.test"), clock)
        self._members = Cache(self._member, clock)
        self._groups = Cache(self._group, clock)
        self.channel_problems = Cache(self._channel_problem, clock)
        self.channel_members = Cache(self._channel_members, clock)

    async def identity(self) -> Json:
        """Return the reply to `auth.test`, which names the workspace. It is fetched once."""
        return await self._identity.get("", max_age=1e9)

    async def obstacle(self) -> str | None:
        """Return what the operator must mend before the bot can work at all, or None.

        An outage of Slack gives None, since there is nothing to mend.
        """
        try:
            async with asyncio.timeout(CALL_SECONDS):
                # Ask Slack again, under a key of its own, so that the answer cached by `identity` stays.
                identity = await self._identity.get("checked", max_age=1, fallback_age=0)
        except SlackForbids as error:
            return error.advice
        except (SlackError, TimeoutError):
            return None
        if identity.get("is_enterprise_install"):
            return ORGANISATION_WIDE
        return self.scope_advice if not _VITAL_SCOPES.isdisjoint(self._missing_scopes) else None

    @property
    def scope_advice(self) -> str | None:
        """The sentence that names the scopes that the app lacks, or None if none is known to be missing."""
        missing = self._missing_scopes
        return f"The Slack app lacks {listed(missing)}. {REINSTALL}" if missing else None

    @property
    def _missing_scopes(self) -> list[str]:
        granted = self._api.granted_scopes
        return [] if granted is None else [scope for scope in SCOPES if scope not in granted]

    async def member(self, user_id: str) -> Member:
        return await self._members.get(user_id)

    async def read_user(self, user: Json) -> Member:
        """Return the `Member` for one of Slack's user objects."""
        # Go by the teams in the user object. The payload around it names our team even for an outsider.
        teams = (user.get("team_id"), *(user.get("enterprise_user") or {}).get("teams", ()))
        is_ours = (await self.identity())["team_id"] in teams and not any(map(user.get, NOT_FULL))
        has_left = is_ours and bool(user.get("deleted"))
        profile = {
            name: value for name, value in (user.get("profile") or {}).items() if isinstance(value, str)
        }
        name = profile.get("real_name") or user.get("real_name") or user.get("name") or user["id"]
        wanted = {key: profile.get(key, "") for key in ("first_name", "last_name", "email", "title", "phone")}
        return Member(user["id"], harmless(tidy(name)), is_ours and not has_left, wanted, has_left)

    def expire_if_outdated(self, changed: Member) -> None:
        """Expire the cached member if an event disagrees with it on whether they have left."""
        if (known := self._members.last(changed.id)) and known.has_left != changed.has_left:
            self._members.expire(changed.id)

    async def departed(self) -> list[Member]:
        """Return every full member whose Slack account is deactivated. It reads the whole user list."""
        found, cursor = [], None
        while True:
            page = await patiently(partial(self._page_of_users, cursor))
            found += [await self.read_user(user) for user in page.get("members", ()) if user.get("deleted")]
            if not (cursor := (page.get("response_metadata") or {}).get("next_cursor")):
                return [member for member in found if member.has_left]

    async def _page_of_users(self, cursor: str | None) -> Json:
        await self._api.wait_for_turn("users.list")
        return await self._api.call("users.list", limit=500, cursor=cursor)

    async def rights(
        self, policy: Policy, directory: Directory, users: Collection[str], freshness: Freshness
    ) -> Rights:
        """Return the `Rights` of these users and all approvers, from answers as new as `freshness` asks."""
        fresh = freshness is not Freshness.USUAL
        fallback = MINUTE if freshness is Freshness.DECISION else HOUR
        members_read = self._members.get_all(users, 0 if fresh else MINUTE, fallback)
        if policy.user_groups:
            groups_read = self._groups.get_all(policy.user_groups, 10 if fresh else MINUTE, fallback)
            members, asked = await asyncio.gather(members_read, groups_read)
        else:
            members, asked = await members_read, {}
        # A user group that cannot be read is None in `asked`, and is left out.
        groups = {name: users for name, users in asked.items() if users is not None}
        unreadable = asked.keys() - groups.keys()
        names = {name for entry in policy.approvers for name in entry.names} - unreadable
        # Each name is a user group, which stands for its members, or else one user.
        approvers = {user for name in names for user in groups.get(name, (name,))}
        others = await self._members.get_all(approvers - members.keys(), 5 * MINUTE, HOUR)
        rights, last = Rights(policy, directory, others | members, groups, self._own_login), self._last_rights
        # Reuse the last `Rights` if nothing differs, since it has cached what it worked out.
        self._last_rights = last if last and last.has_the_facts_of(rights) else rights
        return self._last_rights

    async def _member(self, user_id: str) -> Member:
        try:
            user = (await self._api.call("users.info", user=user_id))["user"]
        except SlackGone as error:
            # Only these two codes mean that the user is unknown. Any other must not cost them their rights.
            if error.code not in ("user_not_found", "user_not_visible"):
                raise
            log.warning(
                "Slack does not know a user, who therefore has no rights", user=user_id, cause=str(error)
            )
            return Member(user_id, user_id)
        return await self.read_user(user)

    async def _group(self, group_id: str) -> frozenset[str] | None:
        """Return the members of a user group, or None if it cannot be read."""
        try:
            return frozenset((await self._api.call("usergroups.users.list", usergroup=group_id))["users"])
        except (SlackGone, SlackForbids) as error:
            if _is_about_the_bot(error):
                raise
            log.warning("a user group cannot be read, so it grants nothing", group=group_id, cause=str(error))
            return None

    async def _channel_problem(self, channel_id: str) -> ChannelProblem | None:
        try:
            channel = (await self._api.call("conversations.info", channel=channel_id))["channel"]
        except (SlackGone, SlackForbids) as error:
            if _is_about_the_bot(error):
                raise
            return ChannelProblem(f"cannot be seen by the bot ({error.code})")
        if channel.get("is_ext_shared") or channel.get("is_pending_ext_shared"):
            return ChannelProblem("is shared with another organisation")
        if channel.get("is_archived"):
            return ChannelProblem("is archived")
        if not channel.get("is_member", True):
            return ChannelProblem("does not have the bot as a member", an_invitation_helps=True)
        return None

    async def _channel_members(self, channel_id: str) -> frozenset[str]:
        """Return the channel's members, or nobody if the bot cannot see the channel."""
        members: set[str] = set()
        cursor = None
        while True:
            try:
                page = await self._api.call(
                    "conversations.members", channel=channel_id, limit=1000, cursor=cursor
                )
            except (SlackGone, SlackForbids) as error:
                if _is_about_the_bot(error):
                    raise
                return frozenset()
            members.update(page.get("members", ()))
            if not (cursor := (page.get("response_metadata") or {}).get("next_cursor")):
                return frozenset(members)


def _is_about_the_bot(error: SlackError) -> bool:
    """Return whether Slack refuses the bot as a whole, which says nothing of the group or channel.

    A missing scope or paid plan does not count: the feature that needs it is simply off.
    """
    is_off = error.code in ("missing_scope", "no_permission", *NO_PAID_PLAN)
    return isinstance(error, SlackForbids) and not is_off
