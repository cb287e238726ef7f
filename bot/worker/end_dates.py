"""Meeting the ends of accounts and roles. All follows from the day, so none is missed."""

from collections import defaultdict
from dataclasses import replace
from datetime import timedelta

import sqlalchemy as sa

from bot.domain.approval.rights import Rights
from bot.domain.changes.alteration import Alteration
from bot.domain.changes.base import Cause
from bot.domain.changes.deactivation import Deactivation
from bot.domain.snapshot import Snapshot, grant_of
from bot.domain.states import Problem, State
from bot.services import Services
from bot.store import alerts, end_dates, queries
from bot.store.alerts import Listing, Subject
from bot.store.database import Transaction
from bot.store.end_dates import Ending, Term
from bot.worker import bot_requests

_WARNING = timedelta(days=3)
_HOUR, _DAY = 3600, 24 * 3600
_MOST_AT_ONCE = 200


async def meet_terms(services: Services) -> None:
    db, now, calendar = services.db, services.clock.now(), services.config.timing.calendar
    today, morning = calendar.day(now), calendar.last_morning(now)
    if soon := await db.read(end_dates.unwarned, today, morning + _WARNING):
        await db.write(_warn, soon)
    # iSpring's day may end some hours after ours, so an account is looked at only the next morning.
    over = [
        *await db.read(end_dates.over, Ending.ROLE, today, now),
        *await db.read(end_dates.over, Ending.ACCOUNT, morning, now),
    ]
    if not over or not services.directory.current:
        return
    accounts = await services.read_accounts([term.account_id for term in over[:_MOST_AT_ONCE]])
    rights = await services.rights()
    for term in over[:_MOST_AT_ONCE]:
        end = _end_the_role if term.ending == Ending.ROLE else _check_the_account
        await db.write(end, term, accounts.get(term.account_id), rights)


def _warn(tx: Transaction, soon: list[Term]) -> None:
    alike = defaultdict(list)
    for term in soon:
        if end_dates.update(tx, term, warned=True):
            alike[queries.requester(tx.connection, term.request_id), term.ending, term.day].append(
                term.account_id
            )
    for (requester, ending, day), ids in alike.items():
        subject = Subject.ROLE_ENDS_SOON if ending == Ending.ROLE else Subject.ENDS_SOON
        alerts.add_listing(tx, subject, Listing(ids, to=requester, words=str(day)))


def _check_the_account(tx: Transaction, term: Term, account: Snapshot | None, rights: Rights) -> None:
    if not end_dates.update(tx, term, next_try=tx.now + _HOUR):
        return
    end_dates.forget(tx, term.account_id, term.ending)
    if account and account.active:
        change = Deactivation(before=account.for_storing(), cause=Cause.END_PASSED, is_doubtful=True)
        bot_requests.ask(tx, [change], rights, f"This account was to end on {term.day}, and is still active.")


def _end_the_role(tx: Transaction, term: Term, account: Snapshot | None, rights: Rights) -> None:
    if not end_dates.update(tx, term, next_try=tx.now + _HOUR):
        return
    earlier = queries.items_of(tx.connection, term.follow_up)[0] if term.follow_up else None
    was_kept = earlier is not None and earlier.state is State.DENIED
    if not account or not account.access.main_role.is_administrative or was_kept:
        end_dates.forget(tx, term.account_id, term.ending)
        return
    # What iSpring refused an hour ago it will refuse again, and the approvers know of it.
    is_refused = earlier and earlier.problem not in (None, Problem.OUTAGE, Problem.OUTDATED)
    if earlier and is_refused and tx.now - earlier.changed_at < _DAY:
        return
    change = _without_the_role(term, account, rights)
    origin = f", in request {term.request_id}" if term.request_id else ""
    reason = f"The role was granted until {term.day}{origin}."
    reason += " Someone has changed the roles since, so the bot does not end it unasked." * change.is_doubtful
    if request_id := bot_requests.ask(tx, [change], rights, reason, channel=_channel_of(tx.connection, term)):
        end_dates.update(tx, replace(term, next_try=tx.now + _HOUR), follow_up=request_id)


def _without_the_role(term: Term, account: Snapshot, rights: Rights) -> Alteration:
    access = account.access
    ending = term.role_id if term.role_id in account.role_ids else access.main_role.id
    rest = tuple(role for role in access.roles if role.id != ending) or (rights.directory.learner,)
    return Alteration(
        before=account.for_storing(),
        new_roles=rest,
        new_managed_departments=None if any(role.manages_departments for role in rest) else (),
        cause=Cause.ROLE_END,
        is_doubtful=grant_of(access) != term.granted,
    )


def _channel_of(connection: sa.Connection, term: Term) -> str | None:
    granting = queries.request(connection, term.request_id)
    return granting.channel if granting else None
