"""Lists of what waits for whom. A list loads only what it shows, however much waits.

`bot.store.waiting` explains bundles and unbundled items.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Concatenate, ParamSpec, TypeVar

import sqlalchemy as sa

from bot.domain.approval import gate
from bot.domain.approval.panel import panel_for
from bot.domain.approval.rights import Rights
from bot.domain.errors import Refused
from bot.domain.requests.pages import Page, Review
from bot.domain.requests.request import Item, Request
from bot.domain.states import State
from bot.operations.target import NO_SUCH_REQUEST, Target
from bot.services import Services
from bot.services.audiences import Audience
from bot.store import queries, waiting
from bot.store.waiting import Bundle

P = ParamSpec("P")
T = TypeVar("T")
# Outdated approvers keys are rewritten only if a list finds more than this many. With fewer, it is quicker to
# work out each item's approvers again than to write to the database.
_MOST_OUTDATED = 50


async def page_for(services: Services, approver: str, rights: Rights, size: int, number: int = 0) -> Page:
    """Return a page of what waits for this approver, the oldest first.

    If `number` is past the end, the last page is returned.
    """
    if approver not in rights.approvers:
        return Page()
    return await _read(services, approver, rights, _Reader.page, size, number)


async def to_review(services: Services, actor: str, start: Target, size: int) -> tuple[Review, Rights]:
    """Return a page of an import's rows that wait for this approver, from the row that `start` names.

    It also returns rights that have the name of everyone on the page.
    """
    rights = await services.rights(actor)
    requester = await services.db.read(queries.requester, start.request_id)
    if actor == requester:
        raise Refused("Nobody decides their own request. The report on the card lists its rows.")
    if actor not in rights.approvers:
        raise Refused("Only an approver can review these rows, and you are not one.")
    review = await _read(services, actor, rights, _Reader.review, start, size)
    return review, await services.rights(actor, *review.request.people)


async def latest_by(services: Services, requester: str, rights: Rights, most: int) -> list[Request]:
    """Return this person's latest requests.

    Of an import's rows, only enough are loaded to tell which approvers it waits for.
    """
    return await _read(services, requester, rights, _Reader.own_requests, most)


async def _read(
    services: Services,
    user: str,
    rights: Rights,
    query: Callable[Concatenate["_Reader", sa.Connection, P], T],
    *args: P.args,
    **kwargs: P.kwargs,
) -> T:
    """Run a method of `_Reader` on the database, and then store the approvers keys that it found outdated.

    So after an upgrade or a change of approvers, only the first list has to load every row.
    """
    reader = _Reader(user, rights, services.audiences.under(rights))
    found = await services.db.read(lambda connection: query(reader, connection, *args, **kwargs))
    if len(reader.renewed) > _MOST_OUTDATED:
        with suppress(sa.exc.DBAPIError, sa.exc.TimeoutError):  # The next list tries again.
            await services.db.write(waiting.renew, reader.renewed)
    return found


@dataclass(frozen=True)
class _Reader:
    """The reads for one list for one user."""

    user: str
    rights: Rights
    # For whom each approvers key waits. It is a cache that all lists share.
    audiences: dict[str, Audience]
    # The items that were loaded singly only because their key is outdated, each with its current key.
    renewed: list[tuple[Item, str]] = field(default_factory=list)

    def page(self, connection: sa.Connection, size: int, number: int) -> Page:
        bundles = self._bundles_for_them(connection)
        unbundled = {item.id for item, by in self._unbundled(connection) if self._is_for_them(item, by)}
        # On PostgreSQL, an item may be decided between two reads. Leave it out, and fill the page again.
        not_theirs: set[int] = set()
        while True:
            total = sum(each.size for each in bundles) + len(unbundled) - len(not_theirs)
            number = min(number, max(0, total - 1) // size)
            most = (number + 1) * size + len(not_theirs)
            alike = waiting.oldest(connection, [each.approvers_key for each in bundles], most)
            ids = sorted(unbundled.union(alike) - not_theirs)[number * size :][:size]
            entries = queries.with_their_requests(connection, queries.items_by_id(connection, ids))
            decided = {item.id for each, item in entries if not self._is_for_them(item, each.requester)}
            if not decided:
                return Page(total, number, entries)
            not_theirs |= decided

    def review(self, connection: sa.Connection, start: Target, size: int) -> Review:
        id_ = start.request_id
        keys = [each.approvers_key for each in self._bundles_for_them(connection, id_)]
        rows = {*waiting.rows_in(connection, id_, keys)} | {
            item.row
            for item, by in self._unbundled(connection, id_)
            if item.state is State.AWAITING_APPROVAL and self._is_for_them(item, by)
        }
        while True:
            in_order = sorted(rows)
            if (at := bisect_left(in_order, start.row or 0)) == len(rows):
                at = max(0, len(rows) - size)
            # An empty list of rows would load them all. So an empty page asks for row 0, which no import has.
            page = in_order[at : at + size] or [0]
            request = queries.request(connection, id_, page)
            if not request:
                raise Refused(NO_SUCH_REQUEST)
            theirs = [item for item in request.waiting if self._is_for_them(item, request.requester)]
            if not (decided := rows.intersection(page) - {item.row for item in theirs}):
                return Review(replace(request, items=tuple(theirs)), in_order, at)
            rows -= decided

    def own_requests(self, connection: sa.Connection, most: int) -> list[Request]:
        found = queries.requests_by_id(connection, queries.latest_by(connection, self.user, most))
        return [
            replace(each, items=self._samples(connection, each.id))
            if each.is_import and each.counts[State.AWAITING_APPROVAL]
            else each
            for each in found
        ]

    def _samples(self, connection: sa.Connection, request_id: str) -> tuple[Item, ...]:
        """Return one of the import's waiting items for each audience, and all its unbundled items."""
        samples = {
            self.audiences[each.approvers_key]: each.sample for each in self._bundles(connection, request_id)
        }
        unbundled = (item for item, _ in self._unbundled(connection, request_id))
        return (*queries.items_by_id(connection, samples.values()), *unbundled)

    def _unbundled(self, connection: sa.Connection, request_id: str | None = None) -> list[tuple[Item, str]]:
        """Return the unbundled items with their requesters, and note those whose key can be renewed."""
        found = waiting.unbundled(connection, self.rights.stamp, request_id)
        self.renewed.extend(
            (item, key)
            for item, by in found
            if item.state is State.AWAITING_APPROVAL
            and (key := gate.approvers_key(item.change, by, item.approvals, self.rights))
        )
        return found

    def _bundles_for_them(self, connection: sa.Connection, request_id: str | None = None) -> list[Bundle]:
        bundles = self._bundles(connection, request_id)
        return [each for each in bundles if self.user in self.audiences[each.approvers_key].everyone]

    def _bundles(self, connection: sa.Connection, request_id: str | None) -> Sequence[Bundle]:
        """Return the bundles, having made sure that `audiences` has the audience of each."""
        while True:
            bundles = waiting.bundles(connection, self.rights.stamp, request_id)
            new = [each for each in bundles if each.approvers_key not in self.audiences]
            for item, requester in waiting.samples(connection, new):
                if item.state is State.AWAITING_APPROVAL:
                    self.audiences[item.approvers_key] = Audience.of(item, requester, self.rights)
            # On PostgreSQL, a vote between the two reads may have changed a sample. Then read again.
            if all(each.approvers_key in self.audiences for each in new):
                return bundles

    def _is_for_them(self, item: Item, requester: str) -> bool:
        """Return whether the item waits for this user to approve or settle it."""
        if item.state is State.AWAITING_APPROVAL:
            return self.user in panel_for(item.change, requester, self.rights).awaited(item.approvals)
        return item.needs_settling and self.user in self.rights.settlers(item.department_id)
