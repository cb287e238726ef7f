"""Warning of the end dates of accounts and roles, and acting on those that have passed."""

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
from bot.store.alerts import AccountList, Subject
from bot.store.database import Transaction
from bot.store.end_dates import EndDate, Ending
from bot.worker import bot_requests

# How long before an end date its requester is warned.
_WARNING = timedelta(days=3)
_HOUR, _DAY = 3600, 24 * 3600
_MOST_AT_ONCE = 200


async def meet_end_dates(services: Services) -> None:
    """Warn of the end dates that are near, and act on those that have passed."""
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
    accounts = await services.read_accounts([end_date.account_id for end_date in over[:_MOST_AT_ONCE]])
    rights = await services.rights()
    for end_date in over[:_MOST_AT_ONCE]:
        end = _end_the_role if end_date.ending == Ending.ROLE else _check_the_account
        await db.write(end, end_date, accounts.get(end_date.account_id), rights)


def _warn(tx: Transaction, soon: list[EndDate]) -> None:
    """Raise one alert for each requester, kind of end and day, listing the accounts."""
    alike = defaultdict(list)
    for end_date in soon:
        if end_dates.update(tx, end_date, warned=True):
            requester = queries.requester(tx.connection, end_date.request_id)
            alike[requester, end_date.ending, end_date.day].append(end_date.account_id)
    for (requester, ending, day), ids in alike.items():
        subject = Subject.ROLE_ENDS_SOON if ending == Ending.ROLE else Subject.ENDS_SOON
        alerts.add_account_list(tx, subject, AccountList(ids, to=requester, words=str(day)))


def _take_on(tx: Transaction, end_date: EndDate) -> bool:
    """Put the next try off by an hour, and return whether the end date is ours to act on.

    It is not if another replica was quicker, or if the end has been moved since it was read.
    """
    return end_dates.update(tx, end_date, next_try=tx.now + _HOUR)


def _check_the_account(tx: Transaction, end_date: EndDate, account: Snapshot | None, rights: Rights) -> None:
    """Ask the approvers to deactivate the account, if iSpring has not done so on its last day."""
    if not _take_on(tx, end_date):
        return
    end_dates.forget(tx, end_date.account_id, end_date.ending)
    if account and account.active:
        change = Deactivation(before=account.for_storing(), cause=Cause.END_PASSED, is_doubtful=True)
        bot_requests.ask(
            tx, [change], rights, f"This account was to end on {end_date.day}, and is still active."
        )


def _end_the_role(tx: Transaction, end_date: EndDate, account: Snapshot | None, rights: Rights) -> None:
    """Ask for the role to be taken away, unless it is gone or an approver has chosen to keep it."""
    if not _take_on(tx, end_date):
        return
    earlier = queries.items_of(tx.connection, end_date.ending_request)[0] if end_date.ending_request else None
    was_kept = earlier is not None and earlier.state is State.DENIED
    if not account or not account.access.main_role.is_administrative or was_kept:
        end_dates.forget(tx, end_date.account_id, end_date.ending)
        return
    # After a refusal by iSpring, try daily and not hourly: it will refuse again, and the approvers know.
    is_refused = earlier is not None and earlier.problem not in (None, Problem.OUTAGE, Problem.OUTDATED)
    if earlier and is_refused and tx.now - earlier.changed_at < _DAY:
        return
    change = _without_the_role(end_date, account, rights)
    origin = f", in request {end_date.request_id}" if end_date.request_id else ""
    reason = f"The role was granted until {end_date.day}{origin}."
    if change.is_doubtful:
        reason += " Someone has changed the roles since, so the bot does not end it unasked."
    if request_id := bot_requests.ask(
        tx, [change], rights, reason, channel=_channel_of(tx.connection, end_date)
    ):
        as_stored = replace(end_date, next_try=tx.now + _HOUR)  # `_take_on` has changed the row.
        end_dates.update(tx, as_stored, ending_request=request_id)


def _without_the_role(end_date: EndDate, account: Snapshot, rights: Rights) -> Alteration:
    """Return the change that takes the role away. It needs approval if the roles were changed meanwhile."""
    access = account.access
    ending = end_date.role_id if end_date.role_id in account.role_ids else access.main_role.id
    rest = tuple(role for role in access.roles if role.id != ending) or (rights.directory.learner,)
    return Alteration(
        before=account.for_storing(),
        new_roles=rest,
        new_managed_departments=None if any(role.manages_departments for role in rest) else (),
        cause=Cause.ROLE_END,
        is_doubtful=grant_of(access) != end_date.granted,
    )


def _channel_of(connection: sa.Connection, end_date: EndDate) -> str | None:
    """Return the channel of the request that set the end date."""
    granting = queries.request(connection, end_date.request_id)
    return granting.channel if granting else None
