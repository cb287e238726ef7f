"""Storing items. A state changes only here, together with its audit row and its jobs."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from typing import TypedDict, Unpack

import sqlalchemy as sa

from bot.domain.approval.member import Member
from bot.domain.changes.union import Change
from bot.domain.requests import progress
from bot.domain.requests.events import Event, Halt
from bot.domain.requests.progress import Pause, Resume, Step, Timing
from bot.domain.requests.request import AT_ONCE, Item, NewItem
from bot.domain.states import IN_FLIGHT, OPEN, Problem, State
from bot.store import alerts, audit, claims, end_dates, queries, requests
from bot.store.alerts import Subject
from bot.store.database import Transaction
from bot.store.jobs import Job
from bot.store.tables import items, replicas

# The attributes that `_write` compares before and after a step. `change` is written separately.
_CHANGING = [each.name for each in fields(Item) if each.name not in ("id", "request_id", "row", "change")]
# The attributes that Slack messages show.
_SHOWN = ("state", "problem", "detail", "approvals", "quorum", "reminders")
_INSERT = items.insert()
_THIS_ITEM = items.update().where(items.c.id == sa.bindparam("item"))
_IF_UNCHANGED = (
    items.update()
    .where(items.c.id.in_(sa.bindparam("ids", expanding=True)), items.c.version == sa.bindparam("seen"))
    .returning(items.c.id)
)
_SHOW = (
    items.update()
    .where(items.c.request_id == sa.bindparam("request"), items.c.id.in_(sa.bindparam("ids", expanding=True)))
    .values(shown=True)
)
# Items whose call was made by a replica that has died, and that have not been woken yet.
_ORPHANED = (
    items.c.state.in_(IN_FLIGHT)
    & (items.c.due_at > AT_ONCE)
    & items.c.sender.not_in(sa.select(replicas.c.id))
)


class _Columns(TypedDict, total=False):
    """The columns that `set_values` may write."""

    change: str
    detail: str
    baseline: list[tuple[str, str]]
    sealed_password: bytes | None


def add(
    tx: Transaction,
    request_id: str,
    new: Sequence[NewItem[Change]],
    by: Member,
    why: str,
    sealed_password: bytes | None,
) -> None:
    """Store a request's new items with their audit rows, and enqueue a job if any can be sent."""
    _insert(tx, request_id, new, sealed_password)
    audit.record(tx, request_id, "submitted", new, by, why)
    if any(each.state is State.QUEUED for each in new):
        tx.enqueue(Job.CARRY_OUT, request_id)


def _insert(
    tx: Transaction, request_id: str, new: Sequence[NewItem[Change]], sealed_password: bytes | None
) -> None:
    rows = [
        {
            "request_id": request_id,
            "row": each.row,
            "change": queries.CHANGE_JSON.dump_json(each.change).decode(),
            "state": each.state,
            "changed_at": tx.now,
            "due_at": AT_ONCE if each.state is State.QUEUED else None,
            "queued_at": tx.now,
            "allowed_under": each.allowed_under,
            "quorum": each.quorum,
            "approvers_key": each.approvers_key,
            "detail": each.detail,
            "follows": each.follows,
            "is_follow_up": each.is_follow_up,
            "problem": each.problem,
            "sealed_password": sealed_password,
            "account_id": queries.account_of(each.change),
            **claims.columns(each.change if each.state in OPEN else None),
        }
        for each in new
    ]
    tx.connection.execute(_INSERT, rows)


def advance(
    tx: Transaction, events: Iterable[tuple[Item, Event]], timing: Timing, by: Member | None = None
) -> list[Item]:
    """Apply each event to its item, and return the items that took a step, as they now are.

    All the items must be of one request. One that has changed since it was read takes no step.
    """
    steps = [step for item, event in events if (step := progress.advance(item, event, tx.now, timing))]
    return [step.after for step in _store_steps(tx, steps, timing, by)]


def set_values(tx: Transaction, item: Item, /, **values: Unpack[_Columns]) -> None:
    """Write columns directly, with no step, audit row or new version."""
    tx.connection.execute(_THIS_ITEM, {"item": item.id, **values})


def mark_shown(tx: Transaction, request_id: str, ids: Sequence[int]) -> None:
    """Record that these rows of an import have been listed for its approvers."""
    tx.connection.execute(_SHOW, {"request": request_id, "ids": ids})


def take_password(tx: Transaction, item: Item) -> bool:
    """Erase the stored password, and return whether there was one. Of several callers, one gets True."""
    query = _THIS_ITEM.where(items.c.sealed_password.is_not(None)).values(sealed_password=None)
    return tx.connection.execute(query, {"item": item.id}).rowcount == 1


def wake(tx: Transaction, *problems: Problem, most: int | None = None) -> bool:
    """Make the items that wait with one of these problems due at once. Return whether there were any."""
    waiting = sa.select(items.c.id).where(items.c.due_at.is_not(None), items.c.problem.in_(problems))
    return _wake(tx, items.c.id.in_(waiting.order_by(items.c.id).limit(most)))


def has_orphans(connection: sa.Connection) -> bool:
    """Return whether any item waits for the answer to a call that a dead replica made."""
    return connection.scalar(sa.select(items.c.id).where(_ORPHANED).limit(1)) is not None


def wake_orphans(tx: Transaction) -> None:
    """Make the items whose call a dead replica made due at once: their answers will never be recorded."""
    _wake(tx, _ORPHANED)


def _wake(tx: Transaction, which: sa.ColumnElement[bool]) -> bool:
    woken = set(
        tx.connection.scalars(
            items.update().where(which).values(due_at=AT_ONCE).returning(items.c.request_id)
        )
    )
    for request_id in woken:
        tx.enqueue(Job.CARRY_OUT, request_id)
    return bool(woken)


def _store_steps(tx: Transaction, steps: list[Step], timing: Timing, by: Member | None) -> list[Step]:
    """Store the steps and all that follows from them. Return those that were stored."""
    if not steps:
        return []
    request_id = steps[0].before.request_id
    # Lock the request before its items. A click takes its locks in that order, so the two cannot deadlock.
    if request_id not in tx.to_redraw and any(map(_changes_a_message, steps)):
        requests.lock_and_redraw(tx, request_id)
    taken = _write(tx, steps)
    alike = defaultdict(list)
    for step in taken:
        if step.action:
            alike[step.action, step.why].append(step.after)
    for (action, why), moved in alike.items():
        audit.record(tx, request_id, action, moved, by, why)
    for cause in {step.after.detail for step in taken if step.after.problem is Problem.POLICY_FAULT}:
        alerts.add(tx, Subject.POLICY_FAULT, cause)
    if any(_lacks_a_seat(step.before) != _lacks_a_seat(step.after) for step in taken):
        alerts.count_seats_again(tx, is_news=any(_lacks_a_seat(step.after) for step in taken))
    if any(map(_must_ask_approvers_again, taken)):
        requests.ask_again(tx, request_id)
    if any(map(_needs_a_job, taken)):
        tx.enqueue(Job.CARRY_OUT, request_id)
    for step in taken:
        if step.before.state in OPEN and step.after.state not in OPEN:
            end_dates.note(tx, step.after)
    _add_follow_ups(tx, request_id, taken)
    for rest in dict.fromkeys(step.rest for step in taken if step.rest):
        _apply_to_other_items(tx, request_id, rest, timing)
    return taken


def _add_follow_ups(tx: Transaction, request_id: str, taken: list[Step]) -> None:
    """Store the steps' follow-ups as new items. One fails at once, as busy, if an open item has its claim."""
    if not (follow_ups := [(each, step.after.row) for step in taken for each in step.follow_ups]):
        return
    held = claims.taken(tx.connection, [change for change, _ in follow_ups])
    new = [
        NewItem(change, State.FAILED, row, is_follow_up=True, problem=Problem.BUSY)
        if claim
        else NewItem(change, State.QUEUED, row, is_follow_up=True)
        for (change, row), claim in zip(follow_ups, held, strict=True)
    ]
    _insert(tx, request_id, new, None)


def _write(tx: Transaction, steps: list[Step]) -> list[Step]:
    """Update the items, and return the steps whose item had not changed since it was read.

    Steps that set the same values share one statement.
    """
    alike = defaultdict(list)
    for step in steps:
        changed = tuple(
            (name, value)
            for name in _CHANGING
            if (value := getattr(step.after, name)) != getattr(step.before, name)
        )
        alike[step.before.version, step.after.state in OPEN, changed].append(step)
    taken = []
    for (version, is_open, changed), batch in alike.items():
        values = {**dict(changed), "version": version + 1}
        if not is_open:  # An item that has ended gives up its claims.
            values |= claims.columns(None)
        if values.get("user_id"):
            values["account_id"] = values["user_id"]
        condition = {"ids": [step.before.id for step in batch], "seen": version}
        ids = set(tx.connection.scalars(_IF_UNCHANGED, values | condition))
        for step in (step for step in batch if step.before.id in ids):
            if step.after.change is not step.before.change:
                set_values(tx, step.after, change=queries.CHANGE_JSON.dump_json(step.after.change).decode())
            if is_open and step.before.state not in OPEN:  # A retried item takes its claims again.
                tx.connection.execute(
                    _THIS_ITEM, {"item": step.after.id, **claims.columns(step.after.change)}
                )
            taken.append(replace(step, after=replace(step.after, version=version + 1)))
    return taken


def _apply_to_other_items(
    tx: Transaction, request_id: str, rest: Pause | Halt | Resume, timing: Timing
) -> None:
    """Pause, resume or fail the request's queued items.

    An import may have 10,000 of them, so pausing and resuming are one statement each. Only failing loads
    them, since each needs its audit row.
    """
    queued = items.update().where(items.c.request_id == request_id, items.c.state == State.QUEUED)
    match rest:
        case Pause(until, problem, troubled_since):
            values = {"due_at": until, "problem": problem, "detail": "", "troubled_since": troubled_since}
            tx.connection.execute(queued.values(version=items.c.version + 1, **values))
        case Resume():
            tx.connection.execute(
                queued.where(items.c.troubled_since.is_not(None)).values(troubled_since=None)
            )
        case Halt():
            others = queries.items_of(tx.connection, request_id, State.QUEUED)
            advance(tx, [(item, rest) for item in others], timing)


def _changes_a_message(step: Step) -> bool:
    """Return whether a Slack message may read differently after the step.

    The start of a call does not count, since its answer follows at once.
    """
    changed = any(getattr(step.before, name) != getattr(step.after, name) for name in _SHOWN)
    changed = changed or step.after.change is not step.before.change
    return (changed and step.after.state not in IN_FLIGHT) or isinstance(step.rest, Pause)


def _lacks_a_seat(item: Item) -> bool:
    return item.state is State.FAILED and item.problem is Problem.NO_SEATS


def _needs_a_job(step: Step) -> bool:
    """Return whether the step makes work due that no running job is sure to find."""
    # A step with follow-ups is usually taken by a job, which goes on to them. When an approver settles an
    # item, the step is taken by a click instead.
    if step.follow_ups:
        return step.action == "settled"
    return step.after.due_at is not None and (step.before.due_at is None or step.action == "moved")


def _must_ask_approvers_again(step: Step) -> bool:
    """Return whether the item has gone back to its approvers, or now waits with another change."""
    is_new = step.before.state is not State.AWAITING_APPROVAL or step.after.change is not step.before.change
    return step.after.state is State.AWAITING_APPROVAL and is_new
