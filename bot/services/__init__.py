"""What both operations and the worker work with."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

from bot.clock import Clock
from bot.config import Config
from bot.domain.directory import Directory
from bot.domain.policy import Policy
from bot.domain.rights import Rights
from bot.services.directory import DirectoryCache
from bot.services.ispring import GuardedClient
from bot.services.live_config import LiveConfig
from bot.store.database import Database
from bot.store.vault import Vault


class Freshness(Enum):
    """How old Slack's word on a member may be."""

    # A minute, or an hour while Slack fails.
    USUAL = auto()
    # Asked for now, with the same hour to fall back on.
    RENEWED = auto()
    # Asked for now, with only a minute to fall back on.
    DECISION = auto()


class Members(Protocol):
    async def rights(
        self, policy: Policy, directory: Directory, users: Collection[str], freshness: Freshness
    ) -> Rights:
        """The policy, with these users and all its approvers looked up. Raises Unknown if Slack fails."""


@dataclass(frozen=True)
class Services:
    live_config: LiveConfig
    clock: Clock
    db: Database
    vault: Vault
    ispring: GuardedClient
    directory: DirectoryCache
    members: Members
    # The address of the iSpring account.
    site: str

    @property
    def config(self) -> Config:
        return self.live_config.current

    async def rights(self, *users: str, freshness: Freshness = Freshness.USUAL) -> Rights:
        directory = self.directory.known
        return await self.members.rights(self.config.policy, directory, users, freshness)
