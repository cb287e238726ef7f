"""Applying a changed bot.toml to the running bot, and saying what could not be applied."""

import asyncio
import hashlib
import json
import textwrap
from pathlib import Path

import structlog

from bot.config.model import Config
from bot.domain.directory import Directory
from bot.domain.errors import SetupError
from bot.domain.states import Problem
from bot.services import Services
from bot.services.live_config import Values, differences, shared_values
from bot.store import alerts, audit, items, records, requests, waiting
from bot.store.alerts import Subject
from bot.store.database import Transaction
from bot.text.normalise import listed
from bot.worker.release import release_approved

log = structlog.get_logger()

POLL_SECONDS = 2
# A new file takes a moment to reach every replica.
_DISAGREEMENT_SECONDS = 10
_MOST_NAMES_TOLD = 5
_AUDITED = "audited config"
_ABOUT_A_CHANGE = (Subject.INVALID_CONFIG, Subject.NEEDS_RESTART, Subject.UNKNOWN_NAMES)


class Reloading:
    def __init__(self, services: Services, path: Path) -> None:
        self._services, self._live, self._path = services, services.live_config, path
        # The file as it was at the last poll.
        self._seen: bytes | None = None
        # The file as it was last applied or refused. One that is missing from the start is no change: a
        # program that runs the bot may have built its configuration in code.
        self._taken = None if path.exists() else self._content()
        self._recorded: Config | None = None
        self._names_checked_in: Directory | None = None
        self._told: dict[str, str] = {}
        # For each replica that differs, what it runs on and its heartbeat when we first saw that.
        self._differing: dict[tuple[str, str], float] = {}

    async def read_file(self) -> None:
        """Apply the file if it has changed. It uses no database, so it also works in an outage."""
        content, earlier = await asyncio.to_thread(self._content), self._seen
        self._seen = content
        # Wait until two polls find the same: a half-written file can be valid, and lack a limit.
        if content != earlier or content == self._taken:
            return
        loaded = await asyncio.to_thread(self._load)
        if await asyncio.to_thread(self._content) != content:
            return
        self._taken = content
        if isinstance(loaded, SetupError):
            self._report(Subject.INVALID_CONFIG, str(loaded))
            return
        before, kept = self._live.current, self._live.take(loaded)
        self._report(Subject.INVALID_CONFIG, "")
        self._report(Subject.NEEDS_RESTART, listed(kept))
        if self._live.current is not before:
            log.info("the changed bot.toml is in force")
            if self._unknown_names():  # They may have been made in iSpring a moment ago.
                await self._services.directory.refresh(within=POLL_SECONDS)
            self._report(Subject.UNKNOWN_NAMES, self._unknown_names())

    async def record(self) -> None:
        """Bring the database up to date with what is in force here."""
        db, config = self._services.db, self._live.current
        if self._recorded is None:  # The same trouble after a restart is news again.
            await db.write(alerts.forget_told_of, *_ABOUT_A_CHANGE)
        if config is not self._recorded:
            await db.write(_take_effect, shared_values(config))
            self._recorded = config
            await release_approved(self._services)
        await self._compare_replicas(config)
        self._notice_mended_names()
        if (troubles := dict(self._live.troubles)) != self._told:
            await db.write(_tell, self._told, troubles)
            self._told = troubles

    async def _compare_replicas(self, config: Config) -> None:
        db = self._services.db
        ours = hashlib.sha256(json.dumps(shared_values(config)).encode()).hexdigest()[:8]
        replicas = await db.read(records.replica_configs)
        if any(each.id == db.jobs.replica and each.config != ours for each in replicas):
            await db.write(records.save_replica_config, db.jobs.replica, ours)
        # Time a difference by the other's heartbeats, so that a replica that was killed does not count.
        beats = {
            (each.id, each.config): each.seen_at
            for each in replicas
            if each.id != db.jobs.replica and each.config not in ("", ours)
        }
        self._differing = {key: self._differing.get(key, beat) for key, beat in beats.items()}
        lasting = {
            key[1] for key, since in self._differing.items() if beats[key] - since >= _DISAGREEMENT_SECONDS
        }
        versions = f"The versions in use are {listed(sorted({ours, *lasting}))}."
        self._report(Subject.REPLICAS_DIFFER, versions if lasting else "")

    def _notice_mended_names(self) -> None:
        has_changed = self._services.directory.current is not self._names_checked_in
        if Subject.UNKNOWN_NAMES in self._live.troubles and has_changed and not self._unknown_names():
            self._report(Subject.UNKNOWN_NAMES, "")

    def _unknown_names(self) -> str:
        directory = self._names_checked_in = self._services.directory.current
        mistakes = list(self._live.current.mistakes(directory)) if directory else []
        more = len(mistakes) - _MOST_NAMES_TOLD
        return " ".join(mistakes[:_MOST_NAMES_TOLD]) + (f" And {more} more." if more > 0 else "")

    def _report(self, subject: Subject, cause: str) -> None:
        """Note a trouble with bot.toml, or with an empty cause, that it is over."""
        if not cause:
            self._live.troubles.pop(subject, None)
        elif self._live.troubles.get(subject) != cause:
            log.warning("bot.toml needs attention", subject=subject, cause=cause)
            self._live.troubles[subject] = cause

    def _content(self) -> bytes:
        """Return the file's bytes, or a marker for why it cannot be read."""
        try:
            return self._path.read_bytes()
        except OSError as error:
            return f"\0{error.errno}".encode()

    def _load(self) -> Config | SetupError:
        try:
            return Config.load(self._path)
        except SetupError as error:
            return error


def _take_effect(tx: Transaction, values: Values) -> None:
    """Audit a change of bot.toml, and wake what depends on it. Only the first replica to see it does so."""
    before = records.swap_fact(tx, _AUDITED, json.dumps(values))
    if before is None or not (changes := list(differences(json.loads(before), values))):
        return
    for part in textwrap.wrap("; ".join(changes), 4000, break_on_hyphens=False):
        audit.record(tx, "", "config_changed", (), None, part)
    # Draw the waiting requests again, since their messages name the approvers.
    for request_id in waiting.request_ids(tx.connection):
        requests.revise(tx, request_id)
    items.wake(tx, Problem.POLICY_FAULT, Problem.UNVERIFIED)


def _tell(tx: Transaction, told: dict[str, str], troubles: dict[str, str]) -> None:
    """Raise an alert for each new trouble, and forget those that are mended, so that a return is news."""
    for subject in told.keys() - troubles.keys():
        alerts.forget(tx, Subject(subject))
    for subject, cause in troubles.items() - told.items():
        alerts.add(tx, Subject(subject), cause)
