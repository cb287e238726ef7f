"""Making throw-away users, and deleting those and no others."""

import asyncio
import secrets
import time
from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack, suppress
from dataclasses import asdict, fields, replace
from functools import partial
from typing import TypeVar

from bot.commands.trial.journal import Journal, Note
from bot.commands.trial.record import Record, Stop, say
from bot.config.model import Config
from bot.config.settings import ISpringSettings
from bot.domain.account import Account
from bot.domain.changes.creation import Creation
from bot.ispring import (
    AccountProblem,
    Client,
    Dialect,
    ISpringError,
    NoAnswer,
    NoEndpoint,
    Rejected,
    UnknownFault,
)
from bot.services.connect import ispring_client
from bot.text.normalise import fold
from bot.worker.creation import call_for

T = TypeVar("T")

# For how long an addUser that got no answer may still create its user.
_DOUBT_SECONDS = 600
# How long Ctrl-C waits for a call in flight, when a look-up can tell what became of it.
_GRACE_SECONDS = 2
_LONGEST_PAUSE = 60
# The pauses between tries, as fractions of `settle_seconds`.
_PAUSES = (0.1, 0.3, 0.6)


def unknown_password() -> str:
    """Return a random password that is never shown, and strong enough for any account's rules."""
    return f"Aa1-{secrets.token_urlsafe(18)}"


class ThrowAways:
    """Creates, reads and deletes the trial's users, and keeps the journal of them."""

    def __init__(self, settings: ISpringSettings, config: Config, journal: Journal, record: Record) -> None:
        self._settings, self._config, self._journal, self._record = settings, config, journal, record
        self._settle_seconds = config.ispring.settle_seconds
        self.configured = Dialect(
            **{each.name: getattr(config.ispring, each.name) for each in fields(Dialect)}
        )
        self._clients: dict[Dialect, Client] = {}
        self._adding: asyncio.Task[None] | None = None

    def client(self, dialect: Dialect) -> Client:
        if dialect not in self._clients:
            spelt = self._config.ispring.model_copy(update=asdict(dialect))
            config = self._config.model_copy(update={"ispring": spelt})
            self._clients[dialect] = ispring_client(self._settings, config)
        return self._clients[dialect]

    @property
    def reader(self) -> Client:
        """The client for reading, and for deleting by REST. It gives a list's choices with key and text."""
        return self.client(Dialect(create_with="rest", list_values="name"))

    async def aclose(self) -> None:
        async with AsyncExitStack() as stack:
            while self._clients:
                stack.push_async_exit(self._clients.popitem()[1])

    async def begin(self) -> None:
        """Learn whether users can be looked up, and delete those that an earlier run left."""
        if self._config.ispring.rest:
            try:
                await self.patiently(partial(self.reader.find_users, logins=["ispring-bot-trial"]))
                self._record.can_read_users = True
            except Rejected as error:
                self._record.failed("looking users up", error)
        for note in list(self._journal.notes):
            if await self._remove(note):
                say(f"Deleted the user {note.login}, left by an earlier trial.")

    async def try_out(
        self,
        dialect: Dialect,
        describe: Callable[[str], Creation],
        use: Callable[[Creation, Account], Awaitable[None]] | None = None,
    ) -> tuple[Creation, Account | None]:
        """Create a user, read it back if that can be done, and delete it. Raises what addUser raised.

        `use` is given the user only once it has been read back with the trial's own login.
        """
        note = self._journal.add(dialect)
        creation = describe(note.login)
        self._adding = asyncio.create_task(self._add(note, creation))
        try:
            await asyncio.shield(self._adding)
        except (NoAnswer, UnknownFault):
            await self._look_for(note)
            if not note.user_id:
                if not self._record.can_read_users:
                    self._leave_to_the_operator(note)
                raise
        account = await self._read_back(note) if self._record.can_read_users else None
        self._stop_unless_ours(note, [account] if account else [])
        if use and account:
            await use(creation, account)
        await self._remove(note)
        return creation, account

    async def read_until(self, user_id: str, shows: Callable[[Account], bool]) -> Account:
        """Return the user once `shows` accepts it, or as it is when the wait is over."""
        return await self.until(partial(self.reader.get_user, user_id), shows)

    async def until(self, read: Callable[[], Awaitable[T]], shows: Callable[[T], bool]) -> T:
        """Read until `shows` accepts the result or `settle_seconds` have passed. Return the last result."""
        for share in _PAUSES:
            if shows(found := await self.patiently(read)):
                return found
            await asyncio.sleep(share * self._settle_seconds)
        return await self.patiently(read)

    async def clear_up(self) -> None:
        """Delete every user in the journal. Wait a little for any that may still be being created."""
        if adding := self._adding:
            # With no look-up, only the answer can give the id to delete.
            await asyncio.wait([adding], timeout=_GRACE_SECONDS if self._record.can_read_users else None)
            adding.cancel()
            await asyncio.gather(adding, return_exceptions=True)
        patient_until = time.monotonic() + self._settle_seconds
        for note in sorted(self._journal.notes, key=lambda note: not note.user_id):
            try:
                await self._remove(note)
                while note in self._journal.notes and time.monotonic() < patient_until:
                    await asyncio.sleep(self._settle_seconds / 10)
                    await self._remove(note)
            except Stop as stop:
                self._record.stopped(stop)

    async def _add(self, note: Note, creation: Creation) -> None:
        call = call_for(creation, unknown_password())
        try:
            self._note_id(note, await self.client(note.dialect).add_user(call))
        except NoAnswer:
            raise
        except UnknownFault:  # iSpring may have created the user before it failed.
            note.is_answered = True
            self._journal.save()
            raise
        except ISpringError:
            self._journal.remove(note)
            raise

    def _note_id(self, note: Note, user_id: str) -> None:
        if not note.user_id:
            self._record.made += 1
        note.user_id, note.is_answered = user_id, True
        self._journal.save()

    async def _look_for(self, note: Note) -> list[Account]:
        """Return the users who have the note's login or id, and note the id of ours.

        The login is random, so whoever has it is ours.
        """
        if not self._record.can_read_users:
            return []
        try:
            found = await self.patiently(partial(self._find, note))
        except ISpringError as error:
            if note.user_id:  # addUser gave the id, so the user can be deleted without a look-up.
                return []
            raise Stop("The trial cannot find out whether iSpring created a user.", error) from None
        if ours := next((each for each in found if fold(each.login) == note.login), None):
            self._note_id(note, ours.id)
            return [ours]
        return found

    async def _find(self, note: Note) -> list[Account]:
        return await self.reader.find_users(logins=[note.login], ids=filter(None, [note.user_id]))

    async def _read_back(self, note: Note) -> Account:
        assert note.user_id
        try:
            return await self.patiently(partial(self.reader.get_user, note.user_id), even_if_refused=True)
        except ISpringError as error:
            raise Stop("A user was created, but cannot be read back.", error) from None

    async def _remove(self, note: Note) -> bool:
        """Delete the note's user, and return whether there was one. Raises Stop if one may be left."""
        self._stop_unless_ours(note, await self._look_for(note))
        if note.user_id:
            await self._delete(note, note.user_id)
            self._journal.remove(note)
            self._record.deleted += 1
        elif not self._record.can_read_users:
            self._leave_to_the_operator(note)
        elif note.is_answered or time.time() - note.asked_at > _DOUBT_SECONDS:
            self._journal.remove(note)
        return bool(note.user_id)

    def _stop_unless_ours(self, note: Note, accounts: list[Account]) -> None:
        if any(fold(each.login) != note.login for each in accounts):
            self._journal.remove(note)
            raise Stop(
                f"The user made as {note.login} has another login, so it was not deleted. "
                "Look at the newest users in iSpring."
            )

    def _leave_to_the_operator(self, note: Note) -> None:
        """Drop the note, and ask the operator to look for the user.

        With neither an id nor a look-up, no later run could delete it.
        """
        self._journal.remove(note)
        advice = f"Look in iSpring for the user {note.login}, and delete it if it is there."
        if not note.is_answered:
            raise Stop(f"A call got no answer, and the trial cannot look users up. {advice}")
        self._record.warn(f"A fault that the bot does not know may have come after the work. {advice}")

    async def _delete(self, note: Note, user_id: str) -> None:
        by_soap = self.client(replace(note.dialect, create_with="soap"))
        ways = [self.reader, by_soap] if self._config.ispring.rest else [by_soap]
        errors = []
        for client in ways:
            try:
                await self.patiently(partial(self._delete_with, client, note, user_id))
                return
            except ISpringError as error:
                errors.append(error)
        raise Stop("A throw-away user could not be deleted, so no more are made.", errors[0])

    async def _delete_with(self, client: Client, note: Note, user_id: str) -> None:
        try:
            await client.delete_user(user_id)
        except (UnknownFault, NoEndpoint):
            # A user who is gone already may get a bare 400 or 404.
            if await self._is_listed(note) is not False:
                raise
        if await self._is_listed(note):
            raise NoAnswer("iSpring still lists the user after deleting it")

    async def _is_listed(self, note: Note) -> bool | None:
        """Return whether iSpring still lists the user, or None if that cannot be found out."""
        with suppress(ISpringError):
            return bool(await self._find(note)) if self._record.can_read_users else None
        return None

    async def patiently(self, call: Callable[[], Awaitable[T]], *, even_if_refused: bool = False) -> T:
        """Make a call that is safe to repeat, and retry it a few times unless the error is final."""
        for share in _PAUSES:
            try:
                return await call()
            except ISpringError as error:
                is_final = isinstance(error, AccountProblem) or (
                    isinstance(error, Rejected) and not even_if_refused
                )
                if is_final or error.retry_after > _LONGEST_PAUSE:
                    raise
                await asyncio.sleep(max(error.retry_after, share * self._settle_seconds))
        return await call()
