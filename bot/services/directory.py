"""The bot's copy of iSpring's departments, groups, roles, fields and courses.

It is in memory so that a form opens at once, and in the database so that the bot can start without iSpring.
"""

import asyncio
from dataclasses import replace

import structlog
from pydantic import TypeAdapter, ValidationError

from bot.clock import Clock, Stopwatch
from bot.config.model import Config
from bot.domain.directory import Directory
from bot.ispring import AccountProblem, Client, ISpringError, NotAllowed, Rejected
from bot.ispring.listing import PAGE_SIZE
from bot.services import advice
from bot.services.ispring import GuardedClient
from bot.services.spot_check import SpotCheck
from bot.store import records
from bot.store.database import Database
from bot.text.normalise import counted

log = structlog.get_logger()

_JSON = TypeAdapter(Directory)
# How often the copy is refreshed: as a rule, and after a refresh has failed.
_FRESH_SECONDS = 600
_RETRY_SECONDS = 30
# How long a decision waits for iSpring: as a rule, and when a long directory has to be read whole.
_DECISION_SECONDS, _WHOLE_READ_SECONDS = 1.2, 30
# If a spot check would take more calls than this, the whole directory is read instead.
_MOST_SPOT_CALLS = 40
# If iSpring has never been reached for this long, the cause may be no outage but a wrong address, proxy or
# certificate. From then on, users are told to have the settings checked.
_BRIEF_OUTAGE_SECONDS = 300
_NOT_YET = "The bot has not reached iSpring yet, so it knows no departments. Try again in a minute."


def usable(directory: Directory) -> Directory:
    """Return the directory, or raise NotAllowed if it has no departments.

    Every iSpring account has one. Believing an empty list would end every open request.
    """
    if not directory.all_departments:
        error = NotAllowed("iSpring shows the bot no departments")
        error.call = "/departments"
        raise error
    return directory


class DirectoryCache:
    """Holds the copy, and refreshes it in the background."""

    def __init__(
        self, account_url: str, client: GuardedClient, config: Config, db: Database, clock: Clock
    ) -> None:
        self._stored_as = f"directory of {account_url}"
        self._client, self._config, self._db, self._clock = client, config, db, clock
        self.current: Directory | None = None
        self._failure: ISpringError | None = None
        self._since_start = Stopwatch(clock)
        # The time since the last successful read began, and since the last attempt did.
        self._since_read: Stopwatch | None = None
        self._since_tried: Stopwatch | None = None
        self.courses_trouble: str | None = None
        self._since_courses_tried: Stopwatch | None = None
        self._refreshing: asyncio.Task[None] | None = None
        self._reading_courses: asyncio.Task[None] | None = None
        # The courses and the rest are read separately. The lock keeps either from undoing the other.
        self._swapping = asyncio.Lock()

    @property
    def known(self) -> Directory:
        """The directory. It is empty until one has been read or restored."""
        return self.current or Directory()

    @property
    def trouble(self) -> str | None:
        """The error of the last refresh, or None if it worked."""
        return str(self._failure) if self._failure else None

    @property
    def why_missing(self) -> str:
        """What to tell someone who needs the directory while the bot has never had one."""
        failure, waited = self._failure, self._since_start.seconds
        if failure and (lasting := advice.lasting_trouble(failure)):
            return lasting
        if failure and waited > _BRIEF_OUTAGE_SECONDS:
            return advice.long_outage(failure, counted(waited // 60, "minute"))
        return _NOT_YET

    async def restore(self) -> None:
        """Start with the copy in the database, or else with the directory listed in bot.toml."""
        listed = self._config.directory.read() if self._config.directory else None
        stored = (
            await self._db.read(records.read_value, self._stored_as) if self._config.ispring.rest else None
        )
        try:
            await self._use(_JSON.validate_json(stored.value) if stored else listed)
        except ValidationError:  # An unreadable copy is no loss, since iSpring has the original.
            await self._use(listed)

    async def close(self) -> None:
        for task in filter(None, (self._refreshing, self._reading_courses)):
            task.cancel()
            await asyncio.wait([task])

    async def ensure(self) -> None:
        """If there is no directory yet, try for a second to read one."""
        if self.current is None:
            await self.refresh(within=1)

    async def keep_fresh(self) -> None:
        await self.refresh(within=0, if_older_than=_RETRY_SECONDS if self.trouble else _FRESH_SECONDS)

    async def refresh_courses(self, *, within: float, if_older_than: float = _FRESH_SECONDS) -> None:
        """Refresh the courses if they are old enough, and wait for that at most `within` seconds.

        They are read apart from the rest, so that no approval waits for them or fails without them.
        """
        if not (self.current and self._config.ispring.rest):
            return
        interval = min(if_older_than, _RETRY_SECONDS) if self.courses_trouble else if_older_than
        is_due = not self._since_courses_tried or self._since_courses_tried.seconds >= interval
        if is_due and (not self._reading_courses or self._reading_courses.done()):
            self._since_courses_tried = Stopwatch(self._clock)
            self._reading_courses = asyncio.create_task(self._fetch_courses())
        if self._reading_courses and not self._reading_courses.done():
            await asyncio.wait([self._reading_courses], timeout=within)

    def is_older_than(self, seconds: float) -> bool:
        """Return whether the copy was read longer ago than this. With REST off, it never ages."""
        return self._config.ispring.rest and (self._since_read is None or self._since_read.seconds > seconds)

    async def refresh(self, *, within: float, if_older_than: float = 0) -> None:
        """Read the directory again, unless that was tried in the last `if_older_than` seconds.

        Wait at most `within` seconds. After that the refresh goes on in the background.
        """
        if not self._config.ispring.rest or (self._since_tried and self._since_tried.seconds < if_older_than):
            return
        if self._refreshing is None or self._refreshing.done():
            self._refreshing = asyncio.create_task(self._fetch())
        await asyncio.wait([self._refreshing], timeout=within)

    async def confirm(self, check: SpotCheck) -> bool:
        """Bring up to date the part of the copy that a decision rests on.

        A short directory is read whole, and a long one is spot-checked first. Return False if the check found
        a difference and the copy could not be refreshed.
        """
        copy = check.copy
        if max(len(copy.all_departments), len(copy.all_groups)) <= PAGE_SIZE or not self._config.ispring.rest:
            await self.refresh(within=_DECISION_SECONDS)
            return True
        if check.calls > _MOST_SPOT_CALLS:
            await self._read_afresh()
            return True
        try:
            agrees = await self._client.read(lambda client: check.agrees(client, _DECISION_SECONDS))
        except (ISpringError, TimeoutError) as error:
            # Decide on the copy, as with a short directory when iSpring is slow. The refresh goes on in the
            # background, and the rights are checked again before the call to iSpring.
            await self.refresh(within=0 if isinstance(error, TimeoutError) else _DECISION_SECONDS)
            return True
        return agrees or await self._read_afresh()

    async def _read_afresh(self) -> bool:
        """Read the whole directory, and return whether a read that began after this call succeeded.

        A refresh joins a read that is under way, which may be past the page that changed. So it may take two.
        """
        since_asked = Stopwatch(self._clock)
        for _ in range(2):
            await self.refresh(within=_WHOLE_READ_SECONDS)
            began_after_we_asked = (
                self._since_read is not None and self._since_read.seconds <= since_asked.seconds
            )
            if began_after_we_asked:
                return True
        return False

    async def _fetch(self) -> None:
        started = Stopwatch(self._clock)
        try:
            directory = usable(await self._client.read(Client.directory))
            has_changed = await self._use_with_the_courses(directory)
            self._failure = None
            self._since_read = self._since_tried = started
            if has_changed:
                await self._save()
        except ISpringError as error:
            if self.trouble != str(error):
                log.warning(
                    "iSpring's directory cannot be read; the bot runs on and keeps trying", cause=str(error)
                )
            self._failure = error
            # While iSpring refuses the bot (see `hold.py`), a refresh makes no call. So it may be tried again
            # at once, and succeeds as soon as the hold ends.
            self._since_tried = None if isinstance(error, AccountProblem) else started
            if isinstance(error, Rejected) and self._config.directory:
                await self._use_with_the_courses(self._config.directory.read())
                self._since_read = started
        except Exception:
            self._since_tried = started
            log.exception("the directory could not be refreshed")

    async def _fetch_courses(self) -> None:
        try:
            courses = tuple(await self._client.read(Client.courses))
            async with self._swapping:
                has_changed = await self._use(replace(self.known, all_courses=courses))
            self.courses_trouble = None
            if has_changed:
                await self._save()
        except ISpringError as error:
            if self.courses_trouble != str(error):
                log.warning("iSpring's courses cannot be read; the bot keeps trying", cause=str(error))
            self.courses_trouble = str(error)
        except Exception:
            log.exception("the courses could not be refreshed")

    async def _save(self) -> None:
        await self._db.write(records.save_value, self._stored_as, _JSON.dump_json(self.known).decode())

    async def _use_with_the_courses(self, directory: Directory) -> bool:
        """Do as `_use` does, but keep the courses that the current directory has."""
        async with self._swapping:
            return await self._use(replace(directory, all_courses=self.known.all_courses))

    async def _use(self, directory: Directory | None) -> bool:
        """Make this the current directory, and return whether that changed anything."""
        if directory is None or directory == self.current:
            return False
        self.current = await asyncio.to_thread(directory.prepare)
        for sentence in self._config.mistakes(directory):
            log.warning("part of bot.toml does not work until it is mended", problem=sentence)
        return True
