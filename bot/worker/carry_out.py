"""The job that carries out a request's items: look, ask the gate, commit the call, make it, read back.

It only observes. What each observation means is decided in `domain.requests.progress`.
"""

import asyncio
from collections.abc import Sequence
from itertools import chain

from bot.domain.changes.creation import PasswordSource
from bot.domain.requests import progress
from bot.domain.requests.events import (
    AboutToSend,
    Accepted,
    Answer,
    Due,
    Event,
    Look,
    NotTaken,
    Reviewed,
    Trouble,
    Unanswered,
)
from bot.domain.requests.request import Item
from bot.domain.states import IN_FLIGHT, State
from bot.services import Services
from bot.store import items, queries
from bot.worker import calls
from bot.worker.last_check import LastCheck
from bot.worker.replica import Replica
from bot.worker.sweep import AHEAD_SECONDS

# A chunk is a group of items that share one look-up. Two overlap, so that no call waits for a look-up.
_CHUNKS_AT_ONCE = 2
# How often a waiting job looks for new work. It has to look by itself: a request has only one such job at a
# time, so a click that makes more items due starts no other.
_LOOK_AGAIN_SECONDS = 1
_ANSWER_LOST = Unanswered("the bot stopped before it had the answer")


class Worker:
    """Runs this replica's carry-out jobs, and limits how many calls to iSpring they make at once."""

    def __init__(self, services: Services, replica: Replica) -> None:
        self._services, self._db, self._replica = services, services.db, replica
        self._concurrency = services.config.ispring.concurrency
        # Imports have slots of their own, so that they never hold up a single request.
        self._slots = {imported: asyncio.Semaphore(self._concurrency) for imported in (False, True)}
        # The items that a chunk is at work on: the id of each, with the id of its request.
        self._in_progress: dict[int, str] = {}
        # The tasks that `drain` waits for: each chunk's, and each that is making a call.
        self._chunks: set[asyncio.Task[None]] = set()
        self._calls: set[asyncio.Task[object]] = set()
        self._stopping = False

    async def carry_out(self, request_id: str) -> None:
        """Work on the request's items until none is due soon."""
        check = LastCheck(self._services, await self._db.read(queries.requester, request_id))
        clock = self._services.clock
        chunks: set[asyncio.Task[None]] = set()
        # How many items to load. Once their kind is known, this becomes that kind's chunk size.
        most = 50
        while not self._stopping:
            epoch = await self._replica.epoch()
            upcoming = await self._db.read(
                queries.next_due, request_id, most, self._in_progress_for(request_id)
            )
            upcoming = [item for item in upcoming if item.id not in self._in_progress]
            now = clock.now()
            if due := [item for item in upcoming if (item.due_at or 0) <= now]:
                most = calls.chunk_size(due[0])
                due = [item for item in due if item.change.kind == due[0].change.kind][:most]
                chunks.add(self._start(due, check, epoch))
                if due[0].is_imported and len(chunks) < _CHUNKS_AT_ONCE:
                    continue
            if chunks:
                # If nothing was due, there is room for another chunk, so do not wait out a slow call.
                seconds = None if due else _LOOK_AGAIN_SECONDS
                done, chunks = await asyncio.wait(
                    chunks, timeout=seconds, return_when=asyncio.FIRST_COMPLETED
                )
                await asyncio.gather(*done)
            elif upcoming and (pause := (upcoming[0].due_at or 0) - now) <= AHEAD_SECONDS:
                await clock.sleep(min(pause, _LOOK_AGAIN_SECONDS))
            else:
                return

    async def drain(self) -> None:
        """Start no more calls, and let those in flight be answered and recorded."""
        self._stopping = True
        for tasks, seconds in ((self._calls, self._services.config.timing.timeout + 1), (self._chunks, 2)):
            if tasks:
                await asyncio.wait(tasks, timeout=seconds)
        for task in self._chunks:
            task.cancel()
        await asyncio.gather(*self._chunks, return_exceptions=True)

    def _in_progress_for(self, request_id: str) -> set[int]:
        return {id_ for id_, its_request in self._in_progress.items() if its_request == request_id}

    def _start(self, due: list[Item], check: LastCheck, epoch: int) -> asyncio.Task[None]:
        self._in_progress.update({item.id: item.request_id for item in due})
        task = asyncio.create_task(self._work(due, check, epoch))
        self._chunks.add(task)
        task.add_done_callback(self._chunks.discard)
        return task

    async def _work(self, due: list[Item], check: LastCheck, epoch: int) -> None:
        """Take one chunk through its look-up, its calls and its read-backs.

        An item that has a `user_id` already was accepted by iSpring, and only needs reading back.
        """
        sends: set[asyncio.Task[list[Item]]] = set()
        reads: list[asyncio.Task[None]] = []
        try:
            accepted = [item for item in due if item.user_id]
            ready = await self._ready_to_send([item for item in due if not item.user_id], check)
            sends = {asyncio.create_task(self._send(batch, check, epoch)) for batch in calls.by_call(ready)}
            while sends or accepted:
                # Read back every few calls, not at the end: when the seats run out, iSpring may create
                # inactive accounts without a word, and only a read-back shows it.
                if sends and len(accepted) < self._concurrency:
                    done, sends = await asyncio.wait(sends, return_when=asyncio.FIRST_COMPLETED)
                    accepted += chain.from_iterable(await asyncio.gather(*done))
                else:
                    reads.append(asyncio.create_task(self._read_back(accepted)))
                    accepted = []
            await asyncio.gather(*reads)
        except asyncio.CancelledError:
            for task in (*sends, *reads):
                task.cancel()
            raise
        finally:
            # One item's error must not cut off another's call.
            await asyncio.gather(*sends, *reads, return_exceptions=True)
            for item in due:
                del self._in_progress[item.id]

    async def _read_back(self, accepted: list[Item]) -> None:
        results = list(zip(accepted, await calls.read_back(self._services, accepted), strict=True))
        # If this write were dropped, the items would wait until their call counts as unanswered.
        await self._db.write_until_stored(items.advance, results, self._services.config.timing)

    async def _ready_to_send(self, due: list[Item], check: LastCheck) -> list[tuple[Item, Look]]:
        """Return the items that may be sent, each with its look-up. Record what became of the rest."""
        events: list[tuple[Item, Event]] = []
        unsent = []
        for item in due:
            if item.state in IN_FLIGHT:  # It is due only because no answer to its call was ever recorded.
                events.append((item, _ANSWER_LOST))
            elif item.state is State.SCHEDULED:
                events.append((item, Due()))
            elif item.state is State.AWAITING_APPROVAL:
                events.append((item, Reviewed(await check.verdict(item))))
            else:
                unsent.append(item)
        looks = await calls.look(self._services, unsent) if unsent else []
        now, ready = self._services.clock.now(), []
        for item, look in zip(unsent, looks, strict=True):
            if progress.may_send(item, look, now, self._services.config.timing):
                ready.append((item, look))
            else:
                events.append((item, look))
        await self._record(events)
        return ready

    async def _send(self, batch: list[tuple[Item, Look]], check: LastCheck, epoch: int) -> list[Item]:
        """Ask the gate, record the call that the items share, and make it. Return those accepted."""
        first, looks = batch[0][0], {item.id: look for item, look in batch}
        password = self._services.vault.open(first.sealed_password)
        has_its_password = password is not None or first.change.password_source is PasswordSource.NONE
        async with self._slots[first.is_imported]:
            events = [
                (item, AboutToSend(look, await check.verdict(item), self._replica.id, has_its_password))
                for item, look in batch
            ]
            if self._stopping or not self._replica.is_still_in(epoch):
                return []
            self._make_drain_wait()
            if not (moved := [item for item in await self._record(events) if item.state in IN_FLIGHT]):
                return []
            # If the commit was slow, another replica may have taken the items over. Then make no call, and
            # record that none was made.
            answers: list[Answer] = [NotTaken(Trouble())] * len(moved)
            if self._replica.is_still_in(epoch):
                sending = [(item, looks[item.id]) for item in moved]
                answers = await calls.send(self._services, sending, password.decode() if password else None)
            results, timing = list(zip(moved, answers, strict=True)), self._services.config.timing
            # Record a refusal while we still have the slot, since it may have to stop the items that come
            # next. A success is recorded below, so that the next call need not wait for the write.
            if not isinstance(answers[0], Accepted):
                await self._db.write_until_stored(items.advance, results, timing)
                return []
        return await self._db.write_until_stored(items.advance, results, timing)

    def _make_drain_wait(self) -> None:
        """Make `drain` wait for the current task, which is about to call iSpring."""
        task = asyncio.current_task()
        assert task
        self._calls.add(task)
        task.add_done_callback(self._calls.discard)

    async def _record(self, events: Sequence[tuple[Item, Event]]) -> list[Item]:
        return await self._db.write(items.advance, events, self._services.config.timing) if events else []
