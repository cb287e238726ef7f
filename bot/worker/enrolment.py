"""How enrolments are looked for and made. Those that are alike share one call."""

import asyncio
from collections.abc import Hashable, Sequence
from dataclasses import replace

from bot.domain.account import Account
from bot.domain.changes.base import AccountChange
from bot.domain.changes.enrolment import Enrolment
from bot.domain.plan import Course
from bot.domain.requests.request import Item
from bot.domain.snapshot import Snapshot
from bot.ispring import Rejected
from bot.services import Services
from bot.worker import existing

# Other kinds keep their chunks small, since a look-up grows stale while the rows are sent one by one.
# Enrolments that are alike go out in one call, so their chunks can be larger.
CHUNK = 250


async def look(services: Services, changes: Sequence[AccountChange]) -> list[Account | None] | None:
    return await existing.look_with(_read, services, changes)


async def read_back(services: Services, items: Sequence[Item]) -> dict[str, Snapshot]:
    return await _read(services, [item.change for item in items if isinstance(item.change, AccountChange)])


def call_shared_by(change: Enrolment, now: Snapshot) -> Hashable:
    return change.to_send(now), change.plan.due


async def send(services: Services, sending: Sequence[tuple[Enrolment, Snapshot]], _: str | None) -> list[str]:
    (change, now), learners = sending[0], [account.id for _, account in sending]
    if courses := change.to_send(now):
        await services.ispring.write(lambda client: client.enroll(learners, courses, change.plan.due))
    return learners


async def _read(services: Services, changes: Sequence[AccountChange]) -> dict[str, Snapshot]:
    """Return the accounts by id, each with the courses and tracks that it is enrolled in."""
    ids = [change.before.id for change in changes]
    listing = asyncio.create_task(services.ispring.read(lambda client: client.enrollments(ids)))
    try:
        accounts, enrolments = await services.read_accounts(ids), await listing
    finally:
        listing.cancel()
        await asyncio.gather(listing, return_exceptions=True)
    listed: dict[str, set[str]] = {id_: set() for id_ in ids}
    for each in enrolments:
        listed[each.learner_id].add(each.course_id)
    enrolled_ids = {each.course_id for each in enrolments}
    held = filter(None, map(services.directory.known.courses.get, enrolled_ids))
    asked = (course for change in changes for course in change.plan.courses)
    # If nobody is enrolled in anything, no track can count as begun, so spare that call.
    parts = await _parts_now(services, [*asked, *held]) if enrolments else {}
    return {
        id_: replace(account, enrolled=_with_tracks(listed[id_], parts)) for id_, account in accounts.items()
    }


async def _parts_now(services: Services, courses: Sequence[Course]) -> dict[str, tuple[str, ...]]:
    """Return the courses of each track as they are today.

    A track's courses can change while a request waits. Going by the old list, the bot could take a track
    that the account has for one that it lacks, and enrol it again.
    """
    if not (known := {each.id: each.parts for each in courses if each.is_track}):
        return {}
    try:
        return await services.ispring.read(lambda client: client.track_parts(sorted(known)))
    except Rejected:
        return known


def _with_tracks(listed: set[str], parts: dict[str, tuple[str, ...]]) -> frozenset[str]:
    """Add the courses of each listed track, and each track whose courses are all listed."""
    courses = listed.union(*(parts.get(id_, ()) for id_ in listed))
    whole_tracks = {
        track for track, its_courses in parts.items() if its_courses and courses >= set(its_courses)
    }
    return frozenset(courses | whole_tracks)
