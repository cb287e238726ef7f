"""The directory: in memory so that a form opens at once, and stored for a start without iSpring."""

import asyncio

import structlog
from pydantic import TypeAdapter, ValidationError

from bot.clock import Clock
from bot.config import Config
from bot.domain.directory import Directory
from bot.ispring import ISpringError, Rejected
from bot.operations.link import Link
from bot.store import records
from bot.store.database import Database

log = structlog.get_logger()

_JSON = TypeAdapter(Directory)
_FRESH_SECONDS = 600
_RETRY_SECONDS = 30


class DirectoryCache:
    def __init__(self, account_url: str, link: Link, config: Config, db: Database, clock: Clock) -> None:
        self._fact = f"directory of {account_url}"
        self._link, self._config, self._db, self._clock = link, config, db, clock
        self.current: Directory | None = None
        self.trouble: str | None = None
        self._due_at = 0.0
        self._refreshing: asyncio.Task[None] | None = None

    async def restore(self) -> None:
        listed = self._config.directory.read() if self._config.directory else None
        stored = await self._db.read(records.fact, self._fact) if self._config.ispring.rest else None
        try:
            await self._use(_JSON.validate_json(stored.value) if stored else listed)
        except ValidationError:  # Only a copy: iSpring has the original.
            await self._use(listed)

    async def close(self) -> None:
        if self._refreshing:
            self._refreshing.cancel()
            await asyncio.wait([self._refreshing])

    async def ensure(self) -> None:
        if self.current is None:
            await self.refresh(within=1)

    async def keep_fresh(self) -> None:
        if self._clock.now() >= self._due_at:
            await self.refresh(within=0)

    async def refresh(self, *, within: float) -> None:
        """Wait so many seconds for iSpring's answer. After that the refresh goes on alone."""
        if not self._config.ispring.rest:
            return
        if self._refreshing is None or self._refreshing.done():
            self._refreshing = asyncio.create_task(self._fetch())
        await asyncio.wait([self._refreshing], timeout=within)

    async def _fetch(self) -> None:
        self._due_at = self._clock.now() + _RETRY_SECONDS
        try:
            directory = await self._link.directory()
            self.trouble, self._due_at = None, self._clock.now() + _FRESH_SECONDS
            if await self._use(directory):
                await self._db.write(records.save_fact, self._fact, _JSON.dump_json(directory).decode())
        except ISpringError as error:
            if self.trouble != str(error):
                log.warning(
                    "iSpring's directory cannot be read; the bot runs on and keeps trying", cause=str(error)
                )
            self.trouble = str(error)
            if isinstance(error, Rejected) and self._config.directory:
                await self._use(self._config.directory.read())
        except Exception:
            log.exception("the directory could not be refreshed")

    async def _use(self, directory: Directory | None) -> bool:
        if directory is None or directory == self.current:
            return False
        self.current = await asyncio.to_thread(directory.prepare)
        for sentence in self._config.mistakes(directory):
            log.warning("part of bot.toml does not work until it is mended", problem=sentence)
        return True
