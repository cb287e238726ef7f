"""The shipped bot, started as an operator would start it."""

import asyncio
import json
import os
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from bot.sandbox.serving import until

_SETTINGS = ("SLACK_", "ISPRING_", "BOT_", "DATABASE_URL")


def isolated(settings: Mapping[str, str]) -> dict[str, str]:
    """Return this process's environment with the given settings in place of any real ones that it holds."""
    return {
        name: value for name, value in os.environ.items() if not name.upper().startswith(_SETTINGS)
    } | dict(settings)


class BotProcess:
    """`ispring-bot run` as a child process, with its log and, once it is ready, its URL."""

    def __init__(
        self, folder: Path, settings: Mapping[str, str], program: Sequence[str] = ("-m", "bot")
    ) -> None:
        self._folder, self._settings, self._program = folder, settings, program
        self.url = ""
        self.log: list[str] = []

    async def start(self) -> None:
        self.url = ""
        self.process = await asyncio.create_subprocess_exec(
            *(sys.executable, *self._program, "run", "--port", "0"),
            cwd=self._folder,
            env=isolated(self._settings),
            stdin=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.PIPE,
            limit=2**20,
        )
        self._reader = asyncio.create_task(self._read_log())
        try:
            await until(lambda: self.url or self._reader.done(), seconds=90)
        finally:
            if not self.url:
                await self.stop(kill=True)
        if not self.url:
            raise RuntimeError("the bot did not start:\n" + "".join(self.log))

    async def stop(self, *, kill: bool = False) -> int:
        if self.process.returncode is None and not self._reader.done():
            (self.process.kill if kill else self.process.terminate)()
        await self._reader
        assert self.process.stdin
        self.process.stdin.close()
        return await self.process.wait()

    def move_clock(self, seconds: float) -> None:
        """Put the bot's clock forward. Only the demo's bot obeys: it reads the seconds from its stdin."""
        assert self.process.stdin
        self.process.stdin.write(f"{seconds}\n".encode())

    async def _read_log(self) -> None:
        assert self.process.stderr
        async for raw in self.process.stderr:
            line = raw.decode(errors="replace")
            self.log.append(line)
            if '"event": "ready"' in line:
                self.url = json.loads(line)["url"]
