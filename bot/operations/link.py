"""The bot's line to iSpring: look-ups are shared, and a refused sign-in stops every call."""

import asyncio
import secrets
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from typing import TypeVar

import structlog

from bot.clock import Clock
from bot.config import Config
from bot.domain.directory import Directory
from bot.domain.user import Account, NewUser, in_the_way
from bot.ispring import AccountProblem, AddUser, Client, ISpringError, NotSent, Rejected
from bot.store import changes, records
from bot.store.database import Database, Transaction
from bot.store.jobs import Job

T = TypeVar("T")
log = structlog.get_logger()

HOLD = "hold"
PROBE_SECONDS = 600
_BATCH = 400
_BATCHES_AT_ONCE = 4

Found = list[Account] | None
_Question = tuple[Sequence[str], Sequence[str], "asyncio.Future[Found]"]


class Link:
    def __init__(self, client: Client, config: Config, db: Database, clock: Clock) -> None:
        self._client, self._config, self._db, self._clock = client, config, db, clock
        self._may_be_held = True
        self._questions: list[_Question] = []
        self._askers: set[asyncio.Task[None]] = set()

    async def close(self) -> None:
        for task in self._askers:
            task.cancel()
        await asyncio.gather(*self._askers, return_exceptions=True)

    async def add_user(self, call: AddUser) -> str:
        return await self._guarded(lambda: self._client.add_user(call))

    async def directory(self) -> Directory:
        return await self._guarded(self._client.directory)

    async def read_back(self, ids: Sequence[str]) -> list[Account]:
        if len(ids) == 1:
            return [await self._guarded(lambda: self._client.get_user(ids[0]))]
        return await self._guarded(lambda: self._client.find_users(ids=ids))

    async def clashes(self, users: Sequence[NewUser]) -> list[Account | None] | None:
        """For each user, the account that has their login or e-mail. None if iSpring offers no look-up."""
        accounts: list[Account] = []
        for start in range(0, len(users), _BATCH):
            batch = users[start : start + _BATCH]
            found = await self.find([user.login for user in batch], [user.email for user in batch])
            if found is None:
                return None
            accounts += found
        return in_the_way(users, accounts)

    async def find(self, logins: Sequence[str], emails: Sequence[str]) -> Found:
        """Questions that arrive together share calls, so the answer may hold other callers' accounts too."""
        answer: asyncio.Future[Found] = asyncio.get_running_loop().create_future()
        self._questions.append((logins, emails, answer))
        self._askers = {task for task in self._askers if not task.done()}
        if len(self._askers) < _BATCHES_AT_ONCE:
            self._askers.add(asyncio.create_task(self._answer_questions()))
        return await answer

    async def probe(self, *, at_once: bool = False) -> None:
        """Now and then, try the account that is on hold. Let the queue go on if it works again."""
        hold = await self._db.read(records.fact, HOLD)
        if not hold or not (at_once or self._clock.now() >= hold.set_at + PROBE_SECONDS):
            return
        await self._db.write(records.save_fact, HOLD, hold.value)
        try:
            if self._config.ispring.create_with == "soap":
                with suppress(Rejected):
                    await self._client.check_soap()
            if self._config.ispring.rest:
                with suppress(Rejected):
                    await self._client.directory()
        except ISpringError as error:
            log.warning("iSpring is still on hold", cause=str(error))
        else:
            await self._db.write(_release)
            log.info("iSpring accepts the bot again")

    async def _answer_questions(self) -> None:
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

    def _next_batch(self) -> list[_Question]:
        batch, size = [], 0
        while self._questions and size < _BATCH:
            question = self._questions.pop(0)
            if not question[2].done():
                batch.append(question)
                size += len(question[0])
        return batch

    async def _look_up(self, batch: list[_Question]) -> Found:
        if not self._config.ispring.rest:
            await self._stop_if_held()
            return None
        logins = [login for question in batch for login in question[0]]
        emails = [email for question in batch for email in question[1]]
        try:
            return await self._guarded(lambda: self._client.find_users(logins=logins, emails=emails))
        except Rejected as error:
            log.warning("iSpring refuses look-ups, so they are skipped", cause=str(error))
            return None
        except NotSent:
            # Listing a directory in bot.toml says that REST may be out of reach.
            if self._config.directory:
                return None
            raise

    async def _guarded(self, call: Callable[[], Awaitable[T]]) -> T:
        await self._stop_if_held()
        try:
            return await call()
        except AccountProblem as error:
            if await self._db.write(_hold, str(error)):
                log.error("iSpring refuses the bot, so all work is on hold", cause=str(error))
            self._may_be_held = True
            raise

    async def _stop_if_held(self) -> None:
        if self._may_be_held:
            if hold := await self._db.read(records.fact, HOLD):
                raise AccountProblem(hold.value)
            self._may_be_held = False


def _hold(tx: Transaction, cause: str) -> bool:
    is_news = records.add_fact(tx, HOLD, cause)
    if is_news:
        tx.enqueue(Job.ALERT, secrets.token_hex(6))
    return is_news


def _release(tx: Transaction) -> None:
    records.forget_fact(tx, HOLD)
    changes.hasten(tx, held=True)
