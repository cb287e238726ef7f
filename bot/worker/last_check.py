"""Asking the gate one last time, just before a call to iSpring.

Nobody is there to try again if Slack or iSpring is down. So an outage raises no error: a recent "allowed"
stands, or else the verdict is `Unverified` and the item waits.
"""

import asyncio

from bot.clock import Stopwatch
from bot.domain.approval import gate
from bot.domain.approval.gate import Allowed, Unverified, Verdict
from bot.domain.approval.rights import Rights
from bot.domain.errors import Unknown
from bot.domain.requests.request import Item
from bot.services import Freshness, Services

# How long to wait for Slack, and for a refresh of the directory.
_SLACK_SECONDS = 3
_DIRECTORY_SECONDS = 5
# How long the rows of an import reuse Slack's answer about the requester and the approvers, since many are
# sent each second. A failure to get that answer is reused too.
_SHARED_SECONDS = 5


class LastCheck:
    """Judges the items of one request."""

    def __init__(self, services: Services, requester: str) -> None:
        self._services, self._requester = services, requester
        # By the users asked about: the age of Slack's last answer, and their rights, or None if it failed.
        self._known: dict[tuple[str, ...], tuple[Stopwatch, Rights | None]] = {}

    async def verdict(self, item: Item) -> Verdict | Unverified:
        directory = self._services.directory
        # An item with a problem has had to wait, perhaps in an outage that also left the directory stale.
        was_held_up = item.problem is not None
        if was_held_up:
            await directory.refresh(within=_DIRECTORY_SECONDS, if_older_than=60)
        verdict = await self._judge(item)
        if isinstance(verdict, Allowed | Unverified):
            return verdict
        # Judge again with a fresh directory: the replica that took the request may have had a newer one.
        await directory.refresh(within=_DIRECTORY_SECONDS, if_older_than=_SHARED_SECONDS)
        predates_the_item = directory.is_older_than(self._services.clock.now() - item.queued_at)
        if predates_the_item and self._lacks(item):
            return Unverified("iSpring's departments, groups and roles cannot be read.")
        return await self._judge(item)

    async def _judge(self, item: Item) -> Verdict | Unverified:
        services = self._services
        if services.directory.current and (rights := await self._rights(item)):
            return gate.judge(item.change, self._requester, item.approvals, rights)
        age = services.clock.now() - item.queued_at
        return gate.judge_without_slack(item.approvals, item.allowed_under, age, services.config.policy)

    def _lacks(self, item: Item) -> bool:
        """Whether our directory is missing a department, group or role that the item asks for."""
        directory = self._services.directory.current
        return not directory or bool(gate.gone_from(item.change.asks, directory))

    async def _rights(self, item: Item) -> Rights | None:
        """Return the rights of the requester and the approvers, or None if Slack cannot be asked."""
        services, users = self._services, (self._requester, *item.approvals)
        if item.is_imported and users in self._known:
            age, rights = self._known[users]
            is_current = rights is None or (
                rights.directory is services.directory.current and rights.policy is services.config.policy
            )
            if age.seconds < _SHARED_SECONDS and is_current:
                return rights
        has_waited = item.problem is not None or item.unclear_at is not None
        try:
            async with asyncio.timeout(_SLACK_SECONDS):
                rights = await services.rights(
                    *users, freshness=Freshness.RENEWED if has_waited else Freshness.USUAL
                )
        except (Unknown, TimeoutError):
            rights = None
        self._known[users] = (Stopwatch(services.clock), rights)
        return rights
