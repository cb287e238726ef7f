"""Edits .env and bot.toml. Their comments are kept, and neither is ever left half written."""

import io
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from dotenv.parser import Binding, parse_stream

from bot.config.settings import ENV_FILE, encoding_of, saved_variables
from bot.domain.errors import SetupError


class TextFile:
    """A text file that keeps its line endings, and is not saved over someone else's changes."""

    def __init__(self, path: Path, mode: int) -> None:
        self.path, self._mode = path, mode
        self.exists, self._bytes, text = path.exists(), self._on_disk(), None
        with suppress(UnicodeError):  # `doctor` says what to do about a wrong encoding.
            text = None if self._bytes is None else self._bytes.decode(encoding_of(path))
        self.is_readable = text is not None
        self.text = (text or "").replace("\r\n", "\n")
        self._newline = "\r\n" if "\r\n" in (text or "") else "\n"

    def check_writable(self) -> None:
        """Raise SetupError if the file cannot be written. Call it first, so that nobody answers in vain."""
        path = self.path.resolve()
        if not os.access(path.parent, os.W_OK) or (self.exists and not os.access(path, os.W_OK)):
            raise SetupError(f"{self.path} cannot be written. Run this in a folder of your own.")

    def restrict(self) -> None:
        """Set the file's permissions. One that was made by hand may be open to all, and will hold secrets."""
        with suppress(OSError):
            self.path.chmod(self._mode)

    def save(self, text: str) -> None:
        if self._on_disk() != self._bytes:
            raise SetupError(
                f"{self.path} was changed meanwhile, and is left so. Run `ispring-bot init` again."
            )
        content = text.replace("\n", self._newline).encode()
        try:
            (self._replace if self.exists else self._create)(content)
        except OSError as error:
            raise SetupError(
                f"{self.path} cannot be written: {error.strerror}. Run this in a folder of your own."
            ) from None
        self.exists, self.text, self._bytes = True, text, content

    def _on_disk(self) -> bytes | None:
        try:
            return self.path.read_bytes()
        except OSError:
            return None

    def _create(self, content: bytes) -> None:
        with open(self.path, "xb", opener=lambda name, flags: os.open(name, flags, self._mode)) as file:
            file.write(content)

    def _replace(self, content: bytes) -> None:
        """Replace the file in one step, since a running bot may read it at any moment."""
        path = self.path.resolve()
        handle, name = tempfile.mkstemp(dir=path.parent, prefix=f"{path.name}.")
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(content)
            shutil.copymode(path, name)
            if os.name == "posix":  # Under sudo, the bot's own user must still be able to read it.
                with suppress(PermissionError):
                    os.chown(name, path.stat().st_uid, path.stat().st_gid)
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)


class EnvFile:
    """The variables in .env, with the changes that have been made to them in this run."""

    def __init__(self) -> None:
        self.file = TextFile(ENV_FILE, 0o600)
        self.saved = {name.upper(): value for name, value in saved_variables().items()}
        # An empty value removes the setting.
        self._changes: dict[str, str] = {}

    @property
    def values(self) -> dict[str, str]:
        """The variables that the bot would take from the file: those that the environment does not set."""
        values = self.saved | self._changes
        return {name: value for name, value in values.items() if value and not os.environ.get(name)}

    def get(self, name: str) -> str:
        return os.environ.get(name) or self.values.get(name, "")

    def set(self, changes: Mapping[str, str]) -> None:
        self._changes |= changes

    def save(self) -> None:
        if (text := _with_changes(self.file.text, self._changes)) != self.file.text or not self.file.exists:
            self.file.save(text)


def _with_changes(text: str, changes: Mapping[str, str]) -> str:
    parts, present = [], set()
    for line in _lines(text):
        name, part = (line.key or "").upper(), line.original.string
        present.add(name)
        if name in changes and changes[name] != (line.value or ""):
            part = _with_value(line, changes[name])
        parts.append(part)
    added = [
        f"{name}={_in_quotes(value)}\n" for name, value in changes.items() if value and name not in present
    ]
    text = "".join(parts)
    if added and text and not text.endswith("\n"):
        text += "\n"
    return text + "".join(added)


def _with_value(line: Binding, value: str) -> str:
    """Return the line with a new value, and its comment kept.

    A # may also be part of the old value. The comment starts at the first # where cutting the line off leaves
    that value unchanged.
    """
    text = line.original.string.rstrip("\n")
    starts = (found.start() for found in re.finditer(r"[ \t]+#", text))
    end = next((at for at in starts if next(_lines(text[:at])).value == line.value), len(text))
    return f"{text[:end].partition('=')[0]}={_in_quotes(value) if value else ''}{text[end:]}\n"


def _lines(text: str) -> Iterator[Binding]:
    return parse_stream(io.StringIO(text))


def _in_quotes(value: str) -> str:
    return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'"
