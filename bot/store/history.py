"""Reading what has happened lately, across requests."""

from collections.abc import Collection

import sqlalchemy as sa

from bot.domain.changes.alteration import Difference
from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.union import Change
from bot.domain.policy import Power
from bot.domain.requests.request import Item
from bot.domain.states import OPEN, SUCCEEDED, Problem, State, can_retry
from bot.store.queries import CHANGE_JSON, ITEMS, account_of, read_item, requester
from bot.store.tables import NEEDED_APPROVAL, items, requests
from bot.text.normalise import fold

# How many of the latest denials `denied_since` reads.
_MOST_DENIALS = 10_000
_LATELY = sa.select(items.c.id, items.c.request_id, items.c.state, items.c.changed_at).where(
    items.c.changed_at > sa.bindparam("moment")
)
# Denials, failures, and successes that needed approval. Each half of the union has an index. The `+ ""` stops
# SQLite from choosing the index by state, with which it would scan every success, approved or not.
_ENDED = sa.union_all(
    _LATELY.where(items.c.state.in_((State.DENIED, State.FAILED))),
    _LATELY.where(NEEDED_APPROVAL, (items.c.state + "").in_(SUCCEEDED)),
).subquery()
# For each request and state among those: the id of one item, and how many there are.
_OUTCOMES = (
    sa.select(sa.func.max(_ENDED.c.id), sa.func.count())
    .group_by(_ENDED.c.request_id, _ENDED.c.state)
    .order_by(sa.func.max(_ENDED.c.changed_at).desc())
    .limit(sa.bindparam("most"))
)


def last_change_by(connection: sa.Connection, requester: str) -> Change | None:
    """Return the first change, wrong rows aside, of this person's latest request for new accounts, if any."""
    latest = (
        sa.select(requests.c.id)
        .where(requests.c.requester == requester, requests.c.kind == Power.CREATE)
        .order_by(requests.c.created_at.desc())
    )
    first = sa.select(items.c.change).where(
        items.c.request_id == latest.limit(1).scalar_subquery(), items.c.state != State.WRONG
    )
    stored = connection.scalar(first.order_by(items.c.id).limit(1))
    return CHANGE_JSON.validate_json(stored) if stored else None


def lately_created(connection: sa.Connection, most: int) -> list[Change]:
    """Return the changes that created the latest accounts, the newest first."""
    query = (
        sa.select(items.c.change).where(items.c.state == State.CREATED).order_by(items.c.changed_at.desc())
    )
    return _changes(connection, query.limit(most))


def about_account(connection: sa.Connection, account_id: str, most: int) -> list[tuple[Item, str]]:
    """Return the latest items about an account, the newest first, each with its requester."""
    query = ITEMS.where(items.c.account_id == account_id).order_by(items.c.id.desc()).limit(most)
    found = map(read_item, connection.execute(query).all())
    return [(item, requester(connection, item.request_id)) for item in found]


def seats_taken_since(connection: sa.Connection, moment: float) -> int:
    """Return how many accounts the bot has created or reactivated since this moment."""
    query = sa.select(sa.func.count()).select_from(items.join(requests))
    takes_a_seat = requests.c.kind.in_((Power.CREATE, Power.REACTIVATE)) & ~items.c.is_follow_up
    return (
        connection.scalar(
            query.where(takes_a_seat, items.c.state.in_(SUCCEEDED), items.c.changed_at > moment)
        )
        or 0
    )


def reactivated_since(connection: sa.Connection, moment: float) -> set[str]:
    """Return the ids of the accounts that the bot has reactivated since this moment."""
    query = sa.select(items.c.account_id).join(requests).where(requests.c.kind == Power.REACTIVATE)
    return set(connection.scalars(query.where(items.c.state == State.DONE, items.c.changed_at > moment)))


def grants_to(connection: sa.Connection, account_ids: Collection[str]) -> dict[str, Item]:
    """Return by account id the last item that set its roles or what it manages, or moved the role's end."""
    query = ITEMS.where(items.c.account_id.in_(account_ids), items.c.state.in_(SUCCEEDED))
    grants: dict[str, Item] = {}
    for item in map(read_item, connection.execute(query.order_by(items.c.changed_at))):
        change, account = item.change, account_of(item.change) or item.user_id or ""
        moves_end = isinstance(change, Difference) and (change.plan.role_end or "role_end" in change.lifts)
        sets_role = isinstance(change, Creation) or change.asked.keys() & {"roles", "managed_departments"}
        # Moving the end counts only for a role that the bot itself has granted.
        if sets_role or (moves_end and account in grants):
            grants[account] = item
    return grants


def is_overtaken(connection: sa.Connection, item: Item) -> bool:
    """Return whether a later request about the same account, not an enrolment, was done or denied."""
    account = sa.select(items.c.account_id).where(items.c.id == item.id).correlate(None).scalar_subquery()
    later = sa.select(items.c.change).where(
        items.c.account_id == account,
        items.c.id > item.id,
        items.c.request_id != item.request_id,
        items.c.state.in_((State.DONE, State.DENIED)),
    )
    return any(not isinstance(change, Enrolment) for change in _changes(connection, later))


def account_changes_since(
    connection: sa.Connection, requester: str, moment: float, but: Collection[int] = ()
) -> list[Change]:
    """Return this person's changes to existing accounts since this moment that took effect, or still may.

    A failed one still may, as it can be retried. The items whose ids are in `but` are left out.
    """
    query = (
        sa.select(items.c.change)
        .join(requests)
        .where(
            requests.c.requester == requester,
            items.c.queued_at > moment,
            requests.c.kind != Power.CREATE,
            items.c.state.in_((*OPEN, State.DONE, State.FAILED)),
            items.c.id.not_in(but),
        )
    )
    return _changes(connection, query)


def denied_since(connection: sa.Connection, kind: str, moment: float) -> dict[str, int]:
    """Return, by folded login and e-mail, the id of the latest item of this kind denied since this moment."""
    query = (
        sa.select(items.c.id, items.c.change)
        .join(requests)
        .where(requests.c.kind == kind, items.c.state == State.DENIED, items.c.changed_at > moment)
    )
    found: dict[str, int] = {}
    for id_, stored in connection.execute(query.order_by(items.c.changed_at.desc()).limit(_MOST_DENIALS)):
        change = CHANGE_JSON.validate_json(stored)
        for key in filter(None, (change.login, change.email)):
            found.setdefault(fold(key), id_)
    return found


def lacking_seats(connection: sa.Connection, since: float) -> list[Item]:
    """Return the items that failed for lack of a seat after `since`: one for each person, oldest first.

    A person is left out if another request was made for them after their failure.
    """
    query = ITEMS.join(requests).where(
        items.c.state == State.FAILED,
        items.c.changed_at >= since,
        items.c.problem == Problem.NO_SEATS,
        ~requests.c.erased,
    )
    if not (found := list(map(read_item, connection.execute(query.order_by(items.c.id))))):
        return []
    later = (
        sa.select(items.c.change, items.c.changed_at)
        .join(requests)
        .where(
            requests.c.kind.in_((Power.CREATE, Power.REACTIVATE)),
            items.c.state.in_((*OPEN, *SUCCEEDED, State.DENIED, State.CANCELLED)),
            items.c.changed_at >= min(item.changed_at for item in found),
        )
    )
    asked_again_at = {
        fold(CHANGE_JSON.validate_json(change).login): changed_at
        for change, changed_at in connection.execute(later.order_by(items.c.changed_at))
    }
    by_login = {fold(item.change.login): item for item in found}
    return [item for login, item in by_login.items() if asked_again_at.get(login, 0) < item.changed_at]


def outcomes_since(connection: sa.Connection, moment: float, most: int) -> list[tuple[Item, int]]:
    """Return recent denials, failures and approved successes, the latest first.

    Of a request's items that ended in the same state, only one is returned, with the number of them all.
    """
    counts = dict(connection.execute(_OUTCOMES, {"moment": moment, "most": most}).all())
    found = {row.id: read_item(row) for row in connection.execute(ITEMS.where(items.c.id.in_(counts)))}
    return [(found[id_], count) for id_, count in counts.items()]


def given_buttons_between(connection: sa.Connection, start: float, end: float) -> set[str]:
    """Return the ids of the requests that got a Retry or a Show password button between these moments."""
    in_time = items.c.changed_at.between(start, end)
    failed = sa.select(items.c.request_id, items.c.state, items.c.problem).where(
        items.c.state == State.FAILED, in_time
    )
    found = {
        id_ for id_, state, problem in connection.execute(failed.distinct()) if can_retry(state, problem)
    }
    # Only a form, whose item is row 0, can ask for a password. The password itself may be erased by now.
    succeeded = sa.select(items.c.request_id, items.c.change).where(
        items.c.state.in_(SUCCEEDED), in_time, items.c.row == 0
    )
    return found | {
        id_
        for id_, stored in connection.execute(succeeded)
        if CHANGE_JSON.validate_json(stored).password_source is PasswordSource.GENERATED
    }


def _changes(connection: sa.Connection, query: sa.Select[str]) -> list[Change]:
    return list(map(CHANGE_JSON.validate_json, connection.scalars(query)))
