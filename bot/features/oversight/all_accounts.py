"""Reading all of iSpring's accounts. One scan serves all who ask, and is kept briefly for paging."""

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
    """The few values that the lists need of an account. It is kept small, since there may be 50,000."""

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
    """One pass over all accounts. `accounts` grows until `task` is done, and is partial if that failed."""

    since_start: Stopwatch
    accounts: list[AccountSummary] = field(default_factory=list)
    task: asyncio.Task[None] = field(init=False)


class AllAccounts:
    """Starts scans of the accounts, one at a time, and keeps the latest."""

    def __init__(self, ispring: GuardedClient, clock: Clock) -> None:
        self._ispring, self._clock = ispring, clock
        self._latest: AccountScan | None = None

    def scan(self, *, afresh: bool) -> AccountScan:
        """Return the scan that is running, or else a recent one that succeeded, or else start one.

        With `afresh`, a finished scan is never reused.
        """
        latest = self._latest
        if latest and not latest.task.done():
            return latest
        if (
            latest
            and not afresh
            and latest.since_start.seconds < _KEPT_SECONDS
            and not latest.task.exception()
        ):
            return latest
        scan = self._latest = AccountScan(Stopwatch(self._clock))
        scan.task = asyncio.create_task(self._ispring.read(lambda client: _read(client, scan.accounts)))
        # Retrieve any error, or asyncio logs it when nobody waits for the scan any more.
        scan.task.add_done_callback(lambda task: task.cancelled() or task.exception())
        return scan

    async def count_active(self) -> int:
        """Return the number of active accounts, which is the number of seats taken, from a fresh scan."""
        scan = self.scan(afresh=True)
        await asyncio.shield(scan.task)
        return sum(account.active for account in scan.accounts)

    async def forget_if_old(self) -> None:
        """Drop a scan that is too old to reuse, to free its memory."""
        if self._latest and self._latest.task.done() and self._latest.since_start.seconds > _KEPT_SECONDS:
            self._latest = None

    async def close(self) -> None:
        if self._latest:
            self._latest.task.cancel()
            await asyncio.gather(self._latest.task, return_exceptions=True)


async def _read(client: Client, accounts: list[AccountSummary]) -> None:
    """Append every account to `accounts`, page by page. Ids that repeat are interned to save memory."""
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
