"""How enrolments are looked for and made. Those that are alike share one call."""

import asyncio
from collections.abc import Hashable, Sequence
from dataclasses import replace

from bot.domain.account import Account
from bot.domain.enrolment import Enrolment
from bot.domain.request import Item
from bot.domain.snapshot import Snapshot
from bot.ispring import Rejected
from bot.services import Services


async def look(services: Services, changes: Sequence[Enrolment]) -> list[Account | None] | None:
    if not services.config.ispring.rest:
        return None
    try:
        found = await _read(services, [change.before.id for change in changes])
    except Rejected:
        return None
    return [found.get(change.before.id) for change in changes]


async def read_back(services: Services, items: Sequence[Item]) -> dict[str, Snapshot]:
    return await _read(services, [item.user_id for item in items if item.user_id])


def call_shared_by(change: Enrolment, now: Snapshot) -> Hashable:
    return tuple(change.missing(now)), change.plan.due


async def send(services: Services, sending: Sequence[tuple[Enrolment, Snapshot]], _: str | None) -> list[str]:
    (change, now), learners = sending[0], [account.id for _, account in sending]
    if courses := [course.id for course in change.missing(now)]:
        await services.ispring.write(lambda client: client.enroll(learners, courses, change.plan.due))
    return learners


async def _read(services: Services, ids: list[str]) -> dict[str, Snapshot]:
    listing = asyncio.create_task(services.ispring.read(lambda client: client.enrollments(ids)))
    try:
        accounts, enrolments = await services.read_accounts(ids), await listing
    finally:
        listing.cancel()
        await asyncio.gather(listing, return_exceptions=True)
    enrolled: dict[str, set[str]] = {id_: set() for id_ in ids}
    for each in enrolments:
        track = services.directory.known.courses.get(each.course_id)
        enrolled[each.learner_id] |= {each.course_id, *(track.parts if track else ())}
    return {id_: replace(account, enrolled=frozenset(enrolled[id_])) for id_, account in accounts.items()}
