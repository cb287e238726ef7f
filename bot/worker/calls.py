"""Calling iSpring for a change of any kind, and turning what comes of it into an event."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, Protocol, TypeVar

import structlog

from bot import ispring
from bot.domain.account import Account
from bot.domain.changes.base import AccountChange
from bot.domain.changes.creation import Creation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.full_update import Unfaithful
from bot.domain.changes.union import Change
from bot.domain.policy import Power
from bot.domain.requests.events import (
    Accepted,
    Answer,
    Declined,
    Look,
    Looked,
    LookFailed,
    NoLookUp,
    NotTaken,
    ReadBack,
    Trouble,
    Unanswered,
)
from bot.domain.requests.request import Item
from bot.domain.snapshot import Snapshot
from bot.domain.states import Problem
from bot.services import Services
from bot.worker import creation, enrolment, existing

log = structlog.get_logger()

_PROBLEMS: dict[type[ispring.ISpringError], Problem] = {
    ispring.Duplicate: Problem.DUPLICATE,
    ispring.NoSeats: Problem.NO_SEATS,
    ispring.NotAllowed: Problem.NOT_ALLOWED,
    ispring.BadInput: Problem.BAD_INPUT,
    ispring.NoEndpoint: Problem.NO_ENDPOINT,
}


ItsChange = TypeVar("ItsChange", bound=Change | AccountChange, contravariant=True)
# What the look-up found for a change that may be sent: nothing for a new account, else the account.
Found = TypeVar("Found", bound=Snapshot | None, contravariant=True)


class Kind(Protocol[ItsChange, Found]):
    """How one kind of change is looked up, sent and read back. Each kind is a module."""

    # The most items in a chunk: a group that is looked up in iSpring together.
    CHUNK: int

    async def look(self, services: Services, changes: Sequence[ItsChange], /) -> list[Account | None] | None:
        """Return the account that iSpring holds for each change, or None if it offers no look-ups."""

    def call_shared_by(self, change: ItsChange, found: Found, /) -> Hashable:
        """Return a key that is the same for changes that can be sent in one call."""

    async def send(
        self, services: Services, sending: Sequence[tuple[ItsChange, Found]], password: str | None, /
    ) -> list[str]:
        """Make the changes in iSpring, and return the id of each one's account."""

    async def read_back(self, services: Services, items: Sequence[Item], /) -> Mapping[str, Account]:
        """Return the accounts as they are after the call, by id."""


# Named one by one, so that mypy checks each module against the class of change that it takes.
_CREATION: Kind[Creation, None] = creation
_EXISTING: Kind[AccountChange, Snapshot] = existing
_ENROLMENT: Kind[Enrolment, Snapshot] = enrolment
_KINDS: dict[str, Kind[Any, Any]] = {
    Power.CREATE: _CREATION,
    Power.CHANGE: _EXISTING,
    Power.DEACTIVATE: _EXISTING,
    Power.REACTIVATE: _EXISTING,
    Power.ENROL: _ENROLMENT,
}


def chunk_size(item: Item) -> int:
    return _KINDS[item.change.kind].CHUNK


async def look(services: Services, items: Sequence[Item]) -> Sequence[Look]:
    """Look up the account of each item. They must all be of one kind."""
    asked_at, changes = services.clock.now(), [item.change for item in items]
    try:
        accounts = await _KINDS[changes[0].kind].look(services, changes)
    except ispring.ISpringError as error:
        log.warning("the look-up failed", cause=str(error))
        return [LookFailed(_trouble(error))] * len(changes)
    if accounts is None:
        return [NoLookUp()] * len(changes)
    return [Looked(account, asked_at) for account in accounts]


def by_call(ready: Sequence[tuple[Item, Look]]) -> list[list[tuple[Item, Look]]]:
    """Group the items that can be sent in one call."""
    groups = defaultdict(list)
    for item, look in ready:
        groups[_KINDS[item.change.kind].call_shared_by(item.change, _found(look))].append((item, look))
    return list(groups.values())


async def send(services: Services, batch: Sequence[tuple[Item, Look]], password: str | None) -> list[Answer]:
    """Make the call that a batch shares, and return what iSpring's answer means for each item."""
    first = batch[0][0]
    change, sending = first.change, [(item.change, _found(look)) for item, look in batch]
    call = "addUser" if isinstance(change, Creation) else change.kind
    try:
        user_ids = await _KINDS[change.kind].send(services, sending, password)
    except Unfaithful as reason:
        return [Declined(Problem.CANNOT_RESEND, str(reason))]
    except (ispring.ISpringError, existing.Midway) as failure:
        midway = isinstance(failure, existing.Midway)
        error = failure.error if isinstance(failure, existing.Midway) else failure
        log.warning(f"{call} failed", row=first.row, meaning=type(error).__name__)
        return [_answer(error, change, midway=midway)] * len(batch)
    if not first.is_imported:
        log.info(f"{call} succeeded", user_id=user_ids[0])
    return list(map(Accepted, user_ids))


def _found(look: Look) -> Account | None:
    return look.account if isinstance(look, Looked) else None


async def read_back(services: Services, items: Sequence[Item]) -> list[ReadBack]:
    """Read each item's account after its call. An account that cannot be read is given as None."""
    try:
        accounts = await _KINDS[items[0].change.kind].read_back(services, items)
    except ispring.ISpringError as error:
        log.warning("the read-back failed", cause=str(error))
        accounts = {}
    return [ReadBack(accounts.get(item.user_id or "")) for item in items]


def _answer(error: ispring.ISpringError, change: Change, *, midway: bool) -> Answer:
    """Return the event for a failed call. `midway` says that an earlier call of the change was accepted."""
    text = change.masked(str(error))
    match error:
        case ispring.NotSent() | ispring.AccountProblem():
            return NotTaken(_trouble(error), midway)
        case ispring.NoAnswer():
            return Unanswered(text, error.timed_out)
        case ispring.BadInput() | ispring.Duplicate() | ispring.NoSeats() if isinstance(change, Enrolment):
            return Declined(Problem.NOT_ENROLLED, text)
    return Declined(_PROBLEMS.get(type(error), Problem.UNKNOWN_FAULT), text, midway)


def _trouble(error: ispring.ISpringError) -> Trouble:
    return Trouble(isinstance(error, ispring.AccountProblem), error.retry_after)
