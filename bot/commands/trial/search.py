"""Finding the spellings that this account understands.

iSpring's documents disagree on how parts of a call are written. Each such part is a setting under [ispring]
in bot.toml, and its possible values are its "spellings". A `Dialect` is one spelling for each setting.
"""

import asyncio
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from bot.commands.trial.plan import Plan, Probe, lost
from bot.commands.trial.record import Findings, Record, Stop
from bot.commands.trial.users import ThrowAways
from bot.ispring import (
    AccountProblem,
    BadInput,
    Dialect,
    ISpringError,
    NoAnswer,
    NoSeats,
    NotSent,
    SubscriptionExpired,
    UnknownFault,
)
from bot.ispring.tokens import TOKEN_PATH
from bot.text.normalise import listed

SPELLINGS = {
    "create_with": ("soap", "rest"),
    "namespace": ("http", "https"),
    "soap_action": ("AddUser", "addUser", "", "http://ispringlearn.com/go/services/api/soap/AddUser"),
    "roles_item": ("userRole", "role", "item"),
    "role_names": ("singular", "plural"),
    "list_values": ("name", "value"),
}
_SOAP_ONLY = ("namespace", "soap_action", "roles_item")
_LONGEST_PAUSE = 60


def settings_of(dialect: Dialect) -> list[str]:
    return [key for key in SPELLINGS if dialect.create_with == "soap" or key not in _SOAP_ONLY]


def spelt(dialect: Dialect) -> str:
    """Return the dialect as the report shows it.

    A value that the operator made up is shown as "own", since it may hold the company's name.
    """
    values = {key: getattr(dialect, key) for key in settings_of(dialect)}
    return ", ".join(
        (value or "no action") if value in SPELLINGS[key] else "own" for key, value in values.items()
    )


class Search:
    """Creates users in one dialect after another, until they read back as they were sent."""

    def __init__(self, plan: Plan, users: ThrowAways, record: Record) -> None:
        self._plan, self._users, self._record = plan, users, record
        self._known_to_work: set[str] = set()
        self._has_warned_of_seats = False

    async def run(self) -> None:
        """Search, and put the best dialect in the record.

        The other protocol is tried only if the configured one falls short.
        """
        record, start = self._record, self._users.configured
        # This account names its roles as the EU documentation does, so try that spelling first. If it
        # ignores a role name that it does not know, the wrong spelling would seem to work.
        if any(role.variant == "course_author" for role in self._plan.directory.roles):
            start = replace(start, role_names="plural")
        for dialect in self._variants(start, ("create_with",) if record.rest_answers else ()):
            found, best = await self._explore(dialect), record.findings
            if found and (not best or len(found.failures) < len(best.failures)):
                record.findings = found
            if record.is_success:
                return

    async def _explore(self, start: Dialect) -> Findings | None:
        """Try every probe in one protocol. Return None if not even a learner can be created."""
        plan, failures = self._plan, []
        self._known_to_work.clear()
        if not (dialect := await self._find_dialect(plan.learner, await self._with_namespace(start))):
            return None
        if lone := plan.lone_role:
            found = await self._find_dialect(lone, dialect)
            # If the role needed another dialect, check that a plain learner still works in that one.
            if found == dialect or (
                found and await self._find_dialect(replace(plan.learner, settings=()), found)
            ):
                dialect = found
            else:
                failures.append(lone.what)
        if not plan.parts or await self._find_dialect(plan.everything, dialect):
            return Findings(dialect, tuple(failures))
        for part in plan.parts:
            if found := await self._find_dialect(part, dialect):
                dialect = found
            else:
                failures.append(part.what)
        if not failures and not await self._find_dialect(plan.everything, dialect):
            return Findings(dialect, (f"{plan.everything.what} together",), parts_clash=True)
        return Findings(dialect, tuple(failures))

    async def _with_namespace(self, start: Dialect) -> Dialect:
        """Return the dialect with the namespace that a read-only SOAP call accepts, or else unchanged."""
        for dialect in self._variants(start, ("namespace",)) if start.create_with == "soap" else ():
            try:
                await self._users.client(dialect).check_soap()
            except ISpringError as error:
                self._stop_if_hopeless(error)
                self._record.failed(f"a harmless SOAP call [{dialect.namespace}]", error)
            else:
                self._known_to_work.add("namespace")
                return dialect
        return start

    async def _find_dialect(self, probe: Probe, start: Dialect) -> Dialect | None:
        """Return the first dialect in which the user reads back as sent, or None."""
        for dialect in self._variants(start, probe.settings):
            try:
                if await self._attempt_twice(probe, dialect):
                    return dialect
            except (BadInput, UnknownFault):
                continue
            except ISpringError as error:
                self._stop_if_hopeless(error)
                break  # No spelling mends this one.
        return None

    def _variants(self, start: Dialect, settings: tuple[str, ...]) -> list[Dialect]:
        """Return every combination of spellings for these settings, beginning with `start`."""
        keys = [key for key in settings if key in settings_of(start) and key not in self._known_to_work]
        values: list[dict[Any, None]] = [
            dict.fromkeys((getattr(start, key), *SPELLINGS[key])) for key in keys
        ]
        return [replace(start, **dict(zip(keys, each, strict=True))) for each in product(*values)]

    async def _attempt_twice(self, probe: Probe, dialect: Dialect) -> bool:
        """Try the probe, and once more if the call was lost, which says nothing about its spelling."""
        try:
            return await self._attempt(probe, dialect)
        except (NotSent, NoAnswer) as error:
            await asyncio.sleep(min(error.retry_after, _LONGEST_PAUSE))
        return await self._attempt(probe, dialect)

    async def _attempt(self, probe: Probe, dialect: Dialect) -> bool:
        record, what = self._record, f"{probe.what} [{spelt(dialect)}]"
        try:
            sent, account = await self._users.try_out(
                dialect, partial(self._plan.creation, probe, dialect=dialect)
            )
        except ISpringError as error:
            record.failed(what, error)
            raise
        if account and (missing := lost(probe, sent, account, self._plan.directory)):
            record.failed(f"{what}: accepted, but iSpring changed or dropped {listed(missing)}")
            return False
        record.passed(f"{what}: {'read back as sent' if account else 'accepted, but not read back'}")
        if account and not account.active and not self._has_warned_of_seats:
            self._has_warned_of_seats = True
            record.warn("The user came out inactive, most likely for lack of seats.")
        return True

    def _stop_if_hopeless(self, error: ISpringError) -> None:
        if isinstance(error, NoSeats):
            raise Stop("iSpring has no free seat. Free one, and run the trial again.")
        # SOAP alone may refuse credentials that REST has taken. Otherwise, more tries may lock the account.
        is_refused = isinstance(error, AccountProblem) and not self._record.rest_answers
        if is_refused or isinstance(error, SubscriptionExpired) or error.call == TOKEN_PATH:
            raise Stop("The bot cannot sign in to iSpring. Run `ispring-bot doctor`.", error)
