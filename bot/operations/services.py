"""What every operation works with."""

import re
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Protocol

from bot.clock import Clock
from bot.config import Config
from bot.domain.directory import Directory
from bot.domain.errors import Refused
from bot.domain.policy import Policy, Rights
from bot.domain.request import Person, Request
from bot.operations.directory import DirectoryCache
from bot.operations.link import Link
from bot.store import audit, changes, queries
from bot.store.database import Database, Transaction
from bot.store.vault import Vault

_NO_SUCH_REQUEST = "The bot has no such request. If you need the account, ask for it again."


class Members(Protocol):
    async def rights(
        self, policy: Policy, directory: Directory, users: Collection[str], *, fresh: bool
    ) -> Rights:
        """The policy, with these users and all its approvers looked up."""


@dataclass(frozen=True, slots=True)
class Target:
    """What a button points at: a whole request, or one row of an import."""

    request_id: str
    row: int | None = None

    @classmethod
    def parse(cls, value: str) -> "Target":
        if not (match := re.fullmatch(r"([0-9a-f]{12})(?::([0-9]{1,7}))?", value)):
            raise Refused(_NO_SUCH_REQUEST)
        return cls(match[1], int(match[2]) if match[2] else None)

    def people_in(self, request: Request) -> list[Person]:
        return [person for person in request.people if self.row in (None, person.row)]


@dataclass(frozen=True)
class Services:
    config: Config
    clock: Clock
    db: Database
    vault: Vault
    ispring: Link
    directory: DirectoryCache
    members: Members

    async def rights(self, *users: str, fresh: bool = False) -> Rights:
        directory = self.directory.current or Directory()
        return await self.members.rights(self.config.policy, directory, users, fresh=fresh)

    async def rights_to_ask(self, user_id: str) -> Rights:
        """Refuses anyone who may not ask for accounts, and tells them who can help."""
        await self.directory.ensure()
        rights = await self.rights(user_id)
        if not rights.may_ask(user_id):
            names = sorted(rights.member(each).name for each in rights.contacts)[:5]
            whom = " or ".join(names) or "whoever runs this bot"
            raise Refused(f"You are not set up to request iSpring accounts. Ask {whom}.")
        if self.directory.current is None:
            raise Refused(
                "The bot has not reached iSpring yet, so it knows no departments. Try again in a minute."
            )
        return rights

    async def request(self, target: Target) -> Request:
        request = await self.db.read(queries.request, target.request_id)
        if request is None or (target.row is not None and not target.people_in(request)):
            raise Refused(_NO_SUCH_REQUEST)
        return request

    @asynccontextmanager
    async def deciding(self, verb: str, actor: str, target: Target) -> AsyncIterator[tuple[Request, Rights]]:
        """The request and the rights as they are at this moment. A refusal inside is audited."""
        request = await self.request(target)
        rights = await self.rights(actor, request.requester, fresh=True)
        try:
            yield request, rights
        except Refused as refusal:
            people = target.people_in(await self.request(target))
            users = [(person.user, person.state) for person in people] if len(people) == 1 else []
            await self.db.write(
                audit.record, request.id, f"refused_{verb}", users, rights.member(actor), str(refusal)
            )
            raise


def lock(tx: Transaction, request_id: str) -> Request:
    """The request, which nobody else can decide until this transaction ends."""
    changes.revise(tx, request_id)
    request = queries.request(tx.connection, request_id)
    assert request
    return request
