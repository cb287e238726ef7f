"""The users that a trial has to delete. Each is written down first, so that no crash loses one."""

import os
import secrets
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field, TypeAdapter, ValidationError

from bot.domain.errors import SetupError
from bot.ispring import Dialect

PREFIX = "ispring-bot-trial-"
_FILE = "ispring-bot-trial.json"


@dataclass
class Note:
    """A throw-away user that has been asked for, and is not yet known to be deleted."""

    account: str
    login: Annotated[str, Field(pattern=f"^{PREFIX}[0-9a-f]{{10}}$")]
    dialect: Dialect
    asked_at: float
    # Whether addUser has answered. Until it has, iSpring may still create the user.
    is_answered: bool = False
    user_id: str | None = None


_JSON = TypeAdapter(list[Note])


class Journal:
    """The notes, kept in a file so that the next run can delete what this one leaves."""

    def __init__(self, path: Path, account: str) -> None:
        self._path, self._account = path, account
        try:
            notes = _JSON.validate_json(path.read_bytes()) if path.exists() else []
        except (OSError, ValidationError):
            raise SetupError(
                f"{path} cannot be read. In iSpring, delete any user whose login starts with {PREFIX}, "
                "then delete that file."
            ) from None
        self.notes = [note for note in notes if note.account == account]
        self.of_other_accounts = [note for note in notes if note.account != account]

    def add(self, dialect: Dialect) -> Note:
        note = Note(self._account, PREFIX + secrets.token_hex(5), dialect, time.time())
        try:
            self._write([*self.notes, note])
        except OSError as error:
            raise SetupError(
                f"{self._path} cannot be written: {error.strerror}. The trial notes there whom to delete. "
                "Run it in the bot's folder, as the bot's user."
            ) from None
        self.notes.append(note)
        return note

    def remove(self, note: Note) -> None:
        self.notes.remove(note)
        self.save()

    def save(self) -> None:
        # Ignore a failed write: a full disk must not keep a user from being deleted. `add` has stored the
        # login already, which is enough for a later run to look the user up.
        with suppress(OSError):
            self._write(self.notes)

    def _write(self, ours: list[Note]) -> None:
        if not (notes := [*self.of_other_accounts, *ours]):
            self._path.unlink(missing_ok=True)
            return
        draft = self._path.with_suffix(".new")
        with draft.open("wb") as file:
            file.write(_JSON.dump_json(notes, indent=2))
            file.flush()
            os.fsync(file.fileno())
        draft.replace(self._path)


@contextmanager
def opened(folder: Path, account: str) -> Iterator[Journal]:
    """Open the journal, and lock it. A second trial would delete the users of the first as leftovers."""
    with ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            # Go on without the lock if the drive has none. A missing folder is reported at the first write.
            with suppress(OSError):
                handle = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, handle)
                try:
                    fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
                except BlockingIOError:
                    raise SetupError("Another `ispring-bot trial` is running. Wait for it to end.") from None
        yield Journal(folder / _FILE, account)
