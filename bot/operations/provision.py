"""The job that creates accounts: look up, commit `creating`, call addUser, read back.

What each answer means for a person is decided in `outcomes`.
"""

import asyncio
from dataclasses import replace

import structlog

from bot.domain.request import Person, State
from bot.domain.user import PasswordSource
from bot.ispring import ISpringError
from bot.ispring.add_user import call_for
from bot.operations import outcomes
from bot.operations.services import Services
from bot.store import changes, queries

log = structlog.get_logger()

# People share look-ups by the chunk. Two chunks overlap, so that addUser never waits for a look-up.
_CHUNK = 50
_CHUNKS_AT_ONCE = 2


class Provisioner:
    def __init__(self, services: Services) -> None:
        self._services, self._db, self._tuning = services, services.db, services.config.ispring
        # Imports have slots of their own, so that they never hold up a single request.
        self._slots = {imported: asyncio.Semaphore(self._tuning.concurrency) for imported in (False, True)}
        self._in_hand: set[int] = set()
        self._chunks: set[asyncio.Task[None]] = set()
        self._calls: set[asyncio.Task[object]] = set()
        self._stopping = False

    async def run(self, request_id: str) -> None:
        """Work until nobody in the request is due. Any number of these may run at once, on any replica."""
        mine: set[asyncio.Task[None]] = set()
        while not self._stopping:
            people = await self._db.read(queries.next_due, request_id, _CHUNK * (len(mine) + 1))
            people = [person for person in people if person.id not in self._in_hand]
            pause = (people[0].due_at or 0) - self._services.clock.now() if people else None
            if pause is not None and pause <= 0:
                mine.add(self._start(people))
                if people[0].is_imported and len(mine) < _CHUNKS_AT_ONCE:
                    continue
            if mine:
                done, mine = await asyncio.wait(mine, return_when=asyncio.FIRST_COMPLETED)
                await asyncio.gather(*done)
            elif pause is None:
                return
            else:
                await self._services.clock.sleep(pause)
        # Returning would mark the job as done. It stays pending, for the next process.
        await asyncio.Event().wait()

    async def drain(self) -> None:
        """Start no more calls, and let those in flight be answered and recorded."""
        self._stopping = True
        for tasks, patience in ((self._calls, self._tuning.timeout_seconds + 1), (self._chunks, 2)):
            if tasks:
                await asyncio.wait(tasks, timeout=patience)
        for task in self._chunks:
            task.cancel()
        await asyncio.gather(*self._chunks, return_exceptions=True)

    def _start(self, people: list[Person]) -> asyncio.Task[None]:
        now = self._services.clock.now()
        due = [person for person in people[:_CHUNK] if (person.due_at or 0) <= now]
        self._in_hand.update(person.id for person in due)
        task = asyncio.create_task(self._work(due))
        self._chunks.add(task)
        task.add_done_callback(self._chunks.discard)
        return task

    async def _work(self, people: list[Person]) -> None:
        sends: set[asyncio.Task[Person | None]] = set()
        try:
            made = [person for person in people if person.user_id]
            cleared = await self._look_up([person for person in people if not person.user_id])
            sends = {asyncio.create_task(self._send(*each)) for each in cleared}
            while sends or made:
                # A few at a time: only a read-back shows that accounts have begun to come out inactive.
                if sends and len(made) < self._tuning.concurrency:
                    done, sends = await asyncio.wait(sends, return_when=asyncio.FIRST_COMPLETED)
                    made += filter(None, await asyncio.gather(*done))
                else:
                    await self._read_back(made)
                    made = []
        except asyncio.CancelledError:
            for send in sends:
                send.cancel()
            raise
        finally:
            # One person's error must not cut off another's call.
            await asyncio.gather(*sends, return_exceptions=True)
            self._in_hand.difference_update(person.id for person in people)

    async def _look_up(self, people: list[Person]) -> list[tuple[Person, bool]]:
        """Those to send, each with whether they are known to be absent. The rest are dealt with here."""
        if orphans := [person for person in people if person.state is State.CREATING]:
            await self._db.write(outcomes.answer_lost, orphans)
        if not (people := [person for person in people if person.state is not State.CREATING]):
            return []
        try:
            clashes = await self._services.ispring.clashes([person.user for person in people])
        except ISpringError as error:
            log.warning("the look-up failed", cause=str(error))
            await self._db.write(outcomes.look_up_failed, people, error, self._tuning)
            return []
        looked, sends, others = clashes is not None, [], []
        for person, account in zip(people, clashes or [None] * len(people), strict=True):
            if person.state is State.QUEUED and account is None:
                sends.append((person, looked))
            else:
                others.append((person, account))
        if others:
            await self._db.write(outcomes.looked_up, others, self._tuning, looked=looked)
        return sends

    async def _send(self, person: Person, absent: bool) -> Person | None:
        password = self._services.vault.open(person.sealed_password)
        if password is None and person.user.password_source is not PasswordSource.NONE:
            await self._db.write(outcomes.password_lost, person)
            return None
        async with self._slots[person.is_imported]:
            if self._stopping:
                return None
            task = asyncio.current_task()
            assert task
            self._calls.add(task)
            task.add_done_callback(self._calls.discard)
            sending = await self._db.write(
                outcomes.begin, person, self._db.jobs.replica, self._tuning, absent=absent
            )
            if sending is None:
                return None
            try:
                user_id = await self._services.ispring.add_user(
                    call_for(person.user, password.decode() if password else None)
                )
            except ISpringError as error:
                log.warning("addUser failed", row=person.row, meaning=type(error).__name__)
                await self._db.write(outcomes.add_user_failed, sending, error, self._tuning)
                return None
        if not person.is_imported:
            log.info("addUser succeeded", user_id=user_id)
        # Kept at once: after a crash, this is what spares a look-up or an approver's time.
        await self._db.write(changes.set_on_person, sending, user_id=user_id)
        return replace(sending, user_id=user_id)

    async def _read_back(self, people: list[Person]) -> None:
        # Where the look-up before was not possible, this one would not be either.
        ids = [person.user_id for person in people if person.user_id and person.absent_before]
        try:
            accounts = await self._services.ispring.read_back(ids) if ids else []
        except ISpringError as error:
            log.warning("the read-back failed", cause=str(error))
            accounts = []
        await self._db.write(outcomes.read_back, people, {each.id: each for each in accounts}, self._tuning)
