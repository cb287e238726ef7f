"""The client as the bot uses it. Look-ups share calls, and a hold (see `hold.py`) stops every call."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from typing import NamedTuple, TypeVar

import structlog

from bot.clock import Clock
from bot.config.model import Config
from bot.domain.account import Account
from bot.domain.changes.creation import Creation, in_the_way
from bot.ispring import AccountProblem, Client, ISpringError, NotSent, Rejected
from bot.services import hold
from bot.store.database import Database

T = TypeVar("T")
log = structlog.get_logger()

# How many people to look up together.
_BATCH = 400
_BATCHES_AT_ONCE = 4

# The accounts that a look-up found, or None if iSpring offers no look-up.
Found = list[Account] | None


class _PendingLookUp(NamedTuple):
    logins: Sequence[str]
    emails: Sequence[str]
    answer: asyncio.Future[Found]


class GuardedClient:
    """Wraps `Client`. Calls raise AccountProblem during a hold, and begin one if iSpring refuses the bot."""

    def __init__(self, client: Client, config: Config, db: Database, clock: Clock) -> None:
        self._client, self._config, self._db, self._clock = client, config, db, clock
        # False once we have seen that there is no hold, which saves a database read before each call.
        self._may_be_held = True
        self._pending: list[_PendingLookUp] = []
        # The tasks that are working through `_pending`.
        self._askers: set[asyncio.Task[None]] = set()

    async def close(self) -> None:
        for task in self._askers:
            task.cancel()
        await asyncio.gather(*self._askers, return_exceptions=True)

    async def read(self, call: Callable[[Client], Awaitable[T]]) -> T:
        return await self._guarded(lambda: call(self._client))

    async def write(self, call: Callable[[Client], Awaitable[T]]) -> T:
        """Make a call that changes something.

        If this is the call that tests whether a hold can end, a rejection ends it just as a success does:
        iSpring objected to the change, and so has accepted the bot's credentials.
        """
        try:
            result = await self._guarded(lambda: call(self._client), is_write=True)
        except Rejected:
            await self._end_trial()
            raise
        await self._end_trial()
        return result

    async def clashes(self, creations: Sequence[Creation]) -> list[Account | None] | None:
        """Return, for each creation, the account that has its login or e-mail, if there is one.

        Return None if iSpring offers no look-up.
        """
        accounts: list[Account] = []
        for start in range(0, len(creations), _BATCH):
            batch = creations[start : start + _BATCH]
            found = await self.find([each.login for each in batch], [each.email for each in batch])
            if found is None:
                return None
            accounts += found
        return in_the_way(creations, accounts)

    async def find(self, logins: Sequence[str], emails: Sequence[str]) -> Found:
        """Return the accounts with these logins or e-mails, or None if iSpring offers no look-up.

        Look-ups that arrive together share calls, so the answer may hold other callers' accounts too.
        """
        answer: asyncio.Future[Found] = asyncio.get_running_loop().create_future()
        self._pending.append(_PendingLookUp(logins, emails, answer))
        self._askers = {task for task in self._askers if not task.done()}
        if len(self._askers) < _BATCHES_AT_ONCE:
            self._askers.add(asyncio.create_task(self._answer_pending()))
        return await answer

    async def probe(self, *, at_once: bool = False) -> None:
        """During a hold, try iSpring if a probe is due. Let the queue go on if it works again."""
        held = await self._db.read(hold.current)
        if not held:
            return
        self._may_be_held = True  # Another replica may have begun the hold.
        was_tried_lately = 0 <= self._clock.now() - held.set_at < hold.PROBE_SECONDS
        if was_tried_lately and not at_once:
            return
        await self._db.write(hold.note_probe)
        try:
            if self._config.ispring.create_with == "soap":
                with suppress(Rejected):
                    await self._client.check_soap()
            if self._config.ispring.rest:
                with suppress(Rejected):
                    await self._client.directory()
                with suppress(Rejected):  # iSpring may show its departments, and refuse the bot its users.
                    await self._client.find_users(logins=["ispring-bot"])
        except ISpringError as error:
            log.warning("iSpring is still on hold", cause=str(error))
        else:
            if await self._db.write(hold.probe_passed):
                log.info("iSpring accepts the bot again")

    async def _answer_pending(self) -> None:
        while batch := self._next_batch():
            try:
                found = await self._look_up(batch)
            except Exception as error:
                for *_, answer in batch:
                    if not answer.done():
                        answer.set_exception(error)
            else:
                for *_, answer in batch:
                    if not answer.done():
                        answer.set_result(found)

    def _next_batch(self) -> list[_PendingLookUp]:
        """Take pending look-ups until they fill a batch. Skip those whose callers have given up."""
        batch, size = [], 0
        while self._pending and size < _BATCH:
            look_up = self._pending.pop(0)
            if not look_up.answer.done():
                batch.append(look_up)
                size += len(look_up.logins)
        return batch

    async def _look_up(self, batch: list[_PendingLookUp]) -> Found:
        if not self._config.ispring.rest:
            await self._stop_if_held()
            return None
        logins = [login for each in batch for login in each.logins]
        emails = [email for each in batch for email in each.emails]
        try:
            return await self._guarded(lambda: self._client.find_users(logins=logins, emails=emails))
        except Rejected as error:
            log.warning("iSpring refuses look-ups, so they are skipped", cause=str(error))
            return None
        except NotSent:
            # An operator who lists a directory in bot.toml expects that REST may be out of reach.
            if self._config.directory:
                return None
            raise

    async def _end_trial(self) -> None:
        if self._may_be_held and await self._db.write_until_stored(hold.end_trial):
            log.info("iSpring accepts the bot again")

    async def _guarded(self, call: Callable[[], Awaitable[T]], *, is_write: bool = False) -> T:
        await self._stop_if_held()
        try:
            return await call()
        except AccountProblem as error:
            self._may_be_held = True
            if await self._db.write_until_stored(hold.begin, str(error), by_write=is_write):
                log.error("iSpring refuses the bot, so all work is on hold", cause=str(error))
            raise

    async def _stop_if_held(self) -> None:
        if not self._may_be_held:
            return
        if not (held := await self._db.read(hold.current)):
            self._may_be_held = False
        elif not await self._db.read(hold.is_on_trial):
            raise AccountProblem(held.value)
