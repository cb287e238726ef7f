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
# How long replicas may run on different settings before that raises an alert. A new file takes a moment to
# reach them all.
_DISAGREEMENT_SECONDS = 10
_MOST_NAMES_TOLD = 5
# The name under which the database keeps the settings as the audit trail last saw them.
_LAST_AUDITED = "audited config"
_ABOUT_A_CHANGE = (Subject.INVALID_CONFIG, Subject.NEEDS_RESTART, Subject.UNKNOWN_NAMES)


class Reloading:
    """Two chores: `read_file` applies a changed bot.toml, and `record` audits that and raises alerts."""

    def __init__(self, services: Services, path: Path) -> None:
        self._services, self._live, self._path = services, services.live_config, path
        # The file as it was at the last poll.
        self._seen: bytes | None = None
        # The file as it was last applied or refused. If there is none at the start, count that as handled,
        # and so raise no alert: a program that runs the bot may have built its configuration in code.
        self._handled = None if path.exists() else self._content()
        # The configuration that `record` last stored.
        self._recorded: Config | None = None
        # The directory in which the names in bot.toml were last looked up.
        self._names_checked_in: Directory | None = None
        # The troubles for which an alert has been raised: the cause of each, by its subject.
        self._alerted: dict[str, str] = {}
        # For each replica with other settings, by its id and their digest: its heartbeat when we noticed.
        self._differing: dict[tuple[str, str], float] = {}

    async def read_file(self) -> None:
        """Apply the file if it has changed. It uses no database, so it also works in an outage."""
        content, earlier = await asyncio.to_thread(self._content), self._seen
        self._seen = content
        # Wait until two polls find the same: a half-written file can be valid, and lack a limit.
        if content != earlier or content == self._handled:
            return
        loaded = await asyncio.to_thread(self._load)
        if await asyncio.to_thread(self._content) != content:  # It changed again while it was being loaded.
            return
        self._handled = content
        if isinstance(loaded, SetupError):
            self._report(Subject.INVALID_CONFIG, str(loaded))
            return
        before = self._live.current
        needing_a_restart = self._live.take(loaded)
        self._report(Subject.INVALID_CONFIG, "")
        self._report(Subject.NEEDS_RESTART, listed(needing_a_restart))
        if self._live.current is not before:
            log.info("the changed bot.toml is in force")
            if self._unknown_names():  # They may have been made in iSpring a moment ago.
                await self._services.directory.refresh(within=POLL_SECONDS)
            self._report(Subject.UNKNOWN_NAMES, self._unknown_names())

    async def record(self) -> None:
        """Bring the database up to date with what is in force here."""
        db, config = self._services.db, self._live.current
        if self._recorded is None:  # Just started: let a trouble that outlasts a restart be reported again.
            await db.write(alerts.forget_sent, *_ABOUT_A_CHANGE)
        if config is not self._recorded:
            await db.write(_take_effect, shared_values(config))
            self._recorded = config
            await release_approved(self._services)
        await self._compare_replicas(config)
        self._notice_mended_names()
        if (troubles := dict(self._live.troubles)) != self._alerted:
            await db.write(_update_alerts, self._alerted, troubles)
            self._alerted = troubles

    async def _compare_replicas(self, config: Config) -> None:
        """Store the digest of our settings, and report any live replica that keeps running on others."""
        db = self._services.db
        ours = hashlib.sha256(json.dumps(shared_values(config)).encode()).hexdigest()[:8]
        replicas = await db.read(records.replica_configs)
        if any(each.id == db.jobs.replica and each.config != ours for each in replicas):
            await db.write(records.save_replica_config, db.jobs.replica, ours)
        # Measure how long a difference has lasted by the other replica's heartbeats, not by our clock. The
        # heartbeat of one that was killed stands still, so it is never reported.
        beats = {
            (each.id, each.config): each.seen_at
            for each in replicas
            if each.id != db.jobs.replica and each.config not in ("", ours)
        }
        self._differing = {key: self._differing.get(key, beat) for key, beat in beats.items()}
        lasting = {
            digest
            for (replica, digest), since in self._differing.items()
            if beats[replica, digest] - since >= _DISAGREEMENT_SECONDS
        }
        versions = f"The versions in use are {listed(sorted({ours, *lasting}))}."
        self._report(Subject.REPLICAS_DIFFER, versions if lasting else "")

    def _notice_mended_names(self) -> None:
        """End the trouble about unknown names once a refreshed directory has them all."""
        has_changed = self._services.directory.current is not self._names_checked_in
        if Subject.UNKNOWN_NAMES in self._live.troubles and has_changed and not self._unknown_names():
            self._report(Subject.UNKNOWN_NAMES, "")

    def _unknown_names(self) -> str:
        """Return sentences on the names in bot.toml that iSpring lacks, or "" if there are none."""
        directory = self._services.directory.current
        self._names_checked_in = directory
        mistakes = list(self._live.current.mistakes(directory)) if directory else []
        more = len(mistakes) - _MOST_NAMES_TOLD
        return " ".join(mistakes[:_MOST_NAMES_TOLD]) + (f" And {more} more." if more > 0 else "")

    def _report(self, subject: Subject, cause: str) -> None:
        """Note a trouble with bot.toml. An empty `cause` says that the trouble is over."""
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
    before = records.swap_value(tx, _LAST_AUDITED, json.dumps(values))
    if before is None or not (changes := list(differences(json.loads(before), values))):
        return
    for part in textwrap.wrap("; ".join(changes), 4000, break_on_hyphens=False):
        audit.record(tx, "", "config_changed", (), None, part)
    # Draw the waiting requests again, since their messages name the approvers.
    for request_id in waiting.request_ids(tx.connection):
        requests.lock_and_redraw(tx, request_id)
    items.wake(tx, Problem.POLICY_FAULT, Problem.UNVERIFIED)


def _update_alerts(tx: Transaction, alerted: dict[str, str], troubles: dict[str, str]) -> None:
    """Raise an alert for each new trouble. Delete those of mended ones, so that they can be raised again."""
    for subject in alerted.keys() - troubles.keys():
        alerts.forget(tx, Subject(subject))
    for subject, cause in troubles.items() - alerted.items():
        alerts.add(tx, Subject(subject), cause)
