"""What a button points at, and what every click on one shares."""

import re
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from dataclasses import dataclass, replace

from bot.domain.approval.rights import Rights
from bot.domain.errors import Refused
from bot.domain.requests.request import Item, Request
from bot.services import Freshness, Services
from bot.services.spot_check import SpotCheck
from bot.store import audit, messages, queries

NO_SUCH_REQUEST = "The bot has no such request. If you need the account, ask for it again."


@dataclass(frozen=True, slots=True)
class Target:
    """A whole request, or some rows of an import."""

    request_id: str
    rows: frozenset[int] = frozenset()

    @classmethod
    def parse(cls, value: str) -> "Target":
        """Read a button's value: a request's id, and perhaps a colon and row numbers with commas between."""
        if not (match := re.fullmatch(r"([0-9a-f]{12})(?::([0-9]{1,7}(?:,[0-9]{1,7})*))?", value)):
            raise Refused(NO_SUCH_REQUEST)
        return cls(match[1], frozenset(map(int, match[2].split(","))) if match[2] else frozenset())

    @property
    def row(self) -> int | None:
        """The row's number, if the target is exactly one row."""
        return min(self.rows) if len(self.rows) == 1 else None

    def means(self, item: Item) -> bool:
        """Whether the target includes this item of its request."""
        return not self.rows or item.row in self.rows

    def items_in(self, request: Request) -> list[Item]:
        return list(filter(self.means, request.items))


async def load(services: Services, target: Target) -> Request:
    """Return the target's request, or raise Refused. If the target names rows, only those are loaded."""
    request = await services.db.read(queries.request, target.request_id, target.rows)
    if request is None or (target.rows and not target.items_in(request)):
        raise Refused(NO_SUCH_REQUEST)
    return request


@asynccontextmanager
async def deciding(
    services: Services, verb: str, actor: str, target: Target
) -> AsyncIterator[tuple[Request, Rights]]:
    """Yield the request, and fresh rights for the actor, the requester and all who have approved.

    If the block raises Refused, the audit trail records that the action called `verb` was refused.
    """
    request = await load(services, target)
    voters = {user for item in target.items_in(request) for user in item.approvals}
    rights = await services.rights(*{actor, request.requester, *voters}, freshness=Freshness.DECISION)
    try:
        yield request, rights
    except Refused as refusal:
        items = target.items_in(await load(services, target))
        about = items if len(items) == 1 else []
        await services.db.write(
            audit.record_refusal, request.id, verb, about, rights.member(actor), str(refusal)
        )
        raise


async def with_new_directory(services: Services, rights: Rights, items: Iterable[Item]) -> Rights:
    """Return the rights with a directory that is up to date on these items' departments, groups and roles.

    Use it for a click that may send the items to iSpring or fail them. The gate must not decide that from an
    old copy of the directory.
    """
    accesses = (access for item in items for access in (*item.change.accesses, *item.change.asks))
    if not await services.directory.confirm(SpotCheck.of(accesses, rights)):
        raise Refused(
            "What this names may have changed in iSpring, and the bot cannot read its lists just now. "
            "Nothing was decided. Try again in a minute."
        )
    if services.directory.current is None:
        raise Refused(services.directory.why_missing)
    return replace(rights, directory=services.directory.current)


async def unknown_message(services: Services, target: Target, channel: str, ts: str) -> Request | None:
    """Return the request if the bot has no record of the message that was clicked on, and else None."""
    if await services.db.read(messages.is_known, target.request_id, channel, ts):
        return None
    return await services.db.read(queries.request, target.request_id)


async def record_as_copy(services: Services, request: Request, key: str, channel: str, ts: str) -> None:
    """Record an unknown message as a copy of the one with this key, so that it too is kept up to date."""
    await services.db.write(messages.adopt, request.id, key, channel, ts)
