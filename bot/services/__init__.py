"""What operations and the worker both use: the configuration, the database, iSpring and rights."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Protocol

from bot.clock import Clock
from bot.config.model import Config
from bot.domain.account import Account
from bot.domain.approval.member import THE_BOT, Member
from bot.domain.approval.rights import Rights
from bot.domain.changes.validation import Rules
from bot.domain.directory import Directory
from bot.domain.policy import Policy
from bot.domain.snapshot import Snapshot, is_listed
from bot.services.audiences import Audiences
from bot.services.directory import DirectoryCache
from bot.services.ispring import GuardedClient
from bot.services.live_config import LiveConfig
from bot.store.database import Database
from bot.store.vault import Vault


class Freshness(Enum):
    """How old the cached copy of a Slack member may be."""

    # Up to a minute old, or up to an hour while Slack fails.
    USUAL = auto()
    # Ask Slack now. If it fails, use a copy up to an hour old.
    RENEWED = auto()
    # Ask Slack now. If it fails, use a copy up to a minute old.
    DECISION = auto()


class Members(Protocol):
    """What the bot needs to know about Slack's members. `bot.slack` implements it."""

    async def rights(
        self, policy: Policy, directory: Directory, users: Collection[str], freshness: Freshness
    ) -> Rights:
        """Return the rights under this policy, with these users and all its approvers looked up.

        Raises Unknown if Slack fails.
        """

    async def departed(self) -> list[Member]:
        """Return every full member whom Slack has deactivated."""


@dataclass(frozen=True)
class Services:
    """The parts that last as long as the bot runs, bundled to be passed around together."""

    live_config: LiveConfig
    clock: Clock
    db: Database
    vault: Vault
    ispring: GuardedClient
    directory: DirectoryCache
    members: Members
    # The address of the iSpring account.
    site: str
    audiences: Audiences = field(default_factory=Audiences)

    @property
    def config(self) -> Config:
        return self.live_config.current

    @property
    def rules(self) -> Rules:
        return self.config.rules(self.clock.now())

    async def rights(self, *users: str, freshness: Freshness = Freshness.USUAL) -> Rights:
        """Return who may do what, with these users and all approvers looked up. Raises Unknown."""
        policy, people = self.config.policy, set(users) - {THE_BOT.id}
        return await self.members.rights(policy, self.directory.known, people, freshness)

    async def read_accounts(self, ids: Sequence[str]) -> dict[str, Snapshot]:
        """Read these accounts from iSpring, by id. It may take long, so use it only in background work."""
        accounts = await self.ispring.read(lambda client: client.find_users(ids=ids))
        return {each.id: each for each in await self.snapshots(accounts, within=10)}

    async def snapshots(self, accounts: Sequence[Account], *, within: float) -> list[Snapshot]:
        """Return the accounts with names for their departments, groups and roles.

        An id that the directory lacks shows that our copy is out of date. It is then refreshed first, for at
        most `within` seconds.
        """
        if not all(is_listed(each, self.directory.known) for each in accounts):
            await self.directory.refresh(within=within)
        return [Snapshot.of(each, self.directory.known) for each in accounts]
