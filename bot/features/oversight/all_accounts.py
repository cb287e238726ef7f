"""Every account, read once for all who ask, and kept briefly so that a list can be paged."""

import asyncio
from dataclasses import dataclass, field
from datetime import date
from sys import intern

from bot.clock import Clock, Stopwatch
from bot.ispring import Client
from bot.services.ispring import GuardedClient

_KEPT_SECONDS = 600


@dataclass(frozen=True, slots=True)
class AccountSummary:
    """The little that the lists need of an account: there may be 50,000."""

    id: str
    login: str
    email: str
    is_owner: bool
    department_id: str
    active: bool
    role_ids: tuple[str, ...]
    managed_department_ids: tuple[str, ...]
    added: date | None
    last_sign_in: date | None


@dataclass
class AccountScan:
    """`accounts` grows until `reading` is done."""

    age: Stopwatch
    accounts: list[AccountSummary] = field(default_factory=list)
    reading: asyncio.Task[None] = field(init=False)


class AllAccounts:
    def __init__(self, ispring: GuardedClient, clock: Clock) -> None:
        self._ispring, self._clock = ispring, clock
        self._latest: AccountScan | None = None

    def count(self, *, afresh: bool) -> AccountScan:
        latest = self._latest
        if latest and not latest.reading.done():
            return latest
        if latest and not afresh and latest.age.seconds < _KEPT_SECONDS and not latest.reading.exception():
            return latest
        count = self._latest = AccountScan(Stopwatch(self._clock))
        count.reading = asyncio.create_task(self._ispring.read(lambda client: _read(client, count.accounts)))
        # Marks a failure as seen, for when every reader has closed their modal.
        count.reading.add_done_callback(lambda reading: reading.cancelled() or reading.exception())
        return count

    async def count_active(self) -> int:
        await asyncio.shield((count := self.count(afresh=True)).reading)
        return sum(account.active for account in count.accounts)

    async def forget_if_old(self) -> None:
        if self._latest and self._latest.reading.done() and self._latest.age.seconds > _KEPT_SECONDS:
            self._latest = None

    async def close(self) -> None:
        if self._latest:
            self._latest.reading.cancel()
            await asyncio.gather(self._latest.reading, return_exceptions=True)


async def _read(client: Client, accounts: list[AccountSummary]) -> None:
    async for page in client.all_users():
        accounts += [
            AccountSummary(
                each.id,
                each.login,
                each.email,
                each.is_owner,
                intern(each.department_id),
                each.active,
                tuple(map(intern, sorted(each.role_ids))),
                tuple(each.managed_department_ids),
                each.added,
                each.last_sign_in,
            )
            for each in page
        ]
