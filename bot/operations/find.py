"""Someone looks an account up."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import TypeVar

from bot.domain.approval.rights import Rights
from bot.domain.policy import Power
from bot.domain.requests.request import Item
from bot.domain.snapshot import Snapshot
from bot.ispring import Client, ISpringError, Result
from bot.operations import accounts
from bot.services import Services
from bot.store import history

T = TypeVar("T")

_RECENT_REQUESTS = 5


@dataclass(frozen=True, slots=True)
class FoundAccount:
    """An account that lies within the asker's departments."""

    account: Snapshot
    # What the asker may ask to have done to it.
    powers: tuple[Power, ...]
    # The latest items about this account, each with its requester.
    recent: list[tuple[Item, str]]
    # None if they are not shown, or iSpring would not say.
    courses: list[Result] | None
    # Courses are shown only to someone who may enrol this account.
    shows_courses: bool


async def find(services: Services, actor: str, rights: Rights, key: str) -> list[FoundAccount | None]:
    """Return each account with this login or e-mail, with None for one outside the asker's departments."""
    return [
        await _describe(services, actor, rights, each)
        if rights.may_reach(actor, each.department_id)
        else None
        for each in await accounts.look_up(services, [key], is_urgent=False)
    ]


async def _describe(services: Services, actor: str, rights: Rights, account: Snapshot) -> FoundAccount:
    shows_courses = rights.may_reach(actor, account.department_id, Power.ENROL)
    return FoundAccount(
        await accounts.with_its_ends(services, account),
        accounts.powers_over(account, actor, rights),
        await services.db.read(history.about_account, account.id, _RECENT_REQUESTS),
        await _courses(services, account.id) if shows_courses else None,
        shows_courses,
    )


async def _courses(services: Services, account_id: str) -> list[Result] | None:
    """Return the account's courses, from iSpring's results and its enrolments.

    If only one of the two lists can be read, its courses are returned. If a list cannot be read and no
    course was found, the answer is None and not [], since the unread list may have some.
    """
    results, enrolments = await asyncio.gather(
        _read_or_none(services, lambda client: client.results(account_id)),
        _read_or_none(services, lambda client: client.enrollments([account_id])),
    )
    # iSpring promises no result for a course that has not been begun, so the enrolments fill that gap.
    known, covered = services.directory.known.courses, {each.course_id for each in results or ()}
    found = list(results or ())
    for each in (each for each in enrolments or () if each.course_id not in covered):
        title = course.name if (course := known.get(each.course_id)) else "A course that the bot cannot see"
        found.append(Result(account_id, each.course_id, title, "", None, each.due, is_overdue=False))
    both_were_read = results is not None and enrolments is not None
    return found if found or both_were_read else None


async def _read_or_none(services: Services, call: Callable[[Client], Awaitable[T]]) -> T | None:
    try:
        return await services.ispring.read(call)
    except ISpringError:
        return None
