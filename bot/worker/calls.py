"""Calling iSpring for a change of any kind, and turning what comes of it into an event."""

from collections.abc import Sequence

import structlog

from bot import ispring
from bot.domain.change import Change
from bot.domain.creation import Creation
from bot.domain.events import (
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
from bot.domain.request import Item
from bot.domain.states import Problem
from bot.services import Services
from bot.worker import creation

log = structlog.get_logger()

_KINDS = {Creation: creation}
_PROBLEMS: dict[type[ispring.ISpringError], Problem] = {
    ispring.Duplicate: Problem.DUPLICATE,
    ispring.NoSeats: Problem.NO_SEATS,
    ispring.NotAllowed: Problem.NOT_ALLOWED,
    ispring.BadInput: Problem.BAD_INPUT,
    ispring.NoEndpoint: Problem.NO_ENDPOINT,
}


async def look(services: Services, changes: Sequence[Change]) -> Sequence[Look]:
    """The changes are of one request, and so of one kind."""
    asked_at = services.clock.now()
    try:
        accounts = await _KINDS[type(changes[0])].look(services.ispring, changes)
    except ispring.ISpringError as error:
        log.warning("the look-up failed", cause=str(error))
        return [LookFailed(_trouble(error))] * len(changes)
    if accounts is None:
        return [NoLookUp()] * len(changes)
    return [Looked(account, asked_at) for account in accounts]


async def send(services: Services, item: Item, password: str | None) -> Answer:
    try:
        user_id = await _KINDS[type(item.change)].send(services.ispring, item.change, password)
    except ispring.ISpringError as error:
        log.warning("addUser failed", row=item.row, meaning=type(error).__name__)
        return _answer(error, item.change.masked(str(error)))
    if not item.is_imported:
        log.info("addUser succeeded", user_id=user_id)
    return Accepted(user_id)


async def read_back(services: Services, items: Sequence[Item]) -> list[ReadBack]:
    # Where the look-up before was not possible, this one would not be either.
    ids = [item.user_id for item in items if item.user_id and item.absent_before]
    try:
        accounts = {each.id: each for each in await services.ispring.read_back(ids)} if ids else {}
    except ispring.ISpringError as error:
        log.warning("the read-back failed", cause=str(error))
        accounts = {}
    return [ReadBack(accounts.get(item.user_id or "")) for item in items]


def _answer(error: ispring.ISpringError, text: str) -> Answer:
    match error:
        case ispring.NotSent() | ispring.AccountProblem():
            return NotTaken(_trouble(error))
        case ispring.NoAnswer():
            return Unanswered(text, error.timed_out)
    return Declined(_PROBLEMS.get(type(error), Problem.UNKNOWN_FAULT), text)


def _trouble(error: ispring.ISpringError) -> Trouble:
    return Trouble(isinstance(error, ispring.AccountProblem), error.retry_after)
