"""What approvers may know of all the accounts in their departments: the idle ones, and the administrators."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache, partial
from itertools import chain

import sqlalchemy as sa

from bot.domain import wording
from bot.domain.approval import gate
from bot.domain.approval.rights import Rights
from bot.domain.directory import Directory
from bot.domain.errors import Refused
from bot.domain.requests.request import GRACE_SECONDS
from bot.features.oversight.all_accounts import AccountSummary
from bot.roster.writing import csv_file
from bot.services import Freshness, Services
from bot.store import end_dates, history
from bot.store.end_dates import Ending
from bot.text.normalise import fold

_IDS_A_QUERY = 2000


@dataclass(frozen=True, slots=True)
class Seats:
    """What the `seats` list shows to one approver."""

    active: int
    in_their_departments: int
    # The idle accounts in their departments that the bot may deactivate, the longest idle first.
    idle: list[AccountSummary]
    # How many active accounts in their departments have neither a last sign-in nor a day of adding.
    undated: int
    # How many people's requests have failed for lack of a seat.
    waiting_for_one: int


@dataclass(frozen=True, slots=True)
class Grant:
    """One line of the `admins` list: an account, who approved its role, and the role's last day."""

    account: AccountSummary
    # None if the bot did not give the roles that the account has now.
    approvals: tuple[str, ...] | None
    until: date | None


async def rights_to_oversee(services: Services, actor: str) -> Rights:
    """Return the current rights, or raise Refused if the actor cannot be shown these lists."""
    await services.directory.ensure()
    rights = await services.rights(actor, freshness=Freshness.DECISION)
    if actor not in rights.approvers:
        raise Refused(f"Only approvers can see this list. Ask {rights.whom_to_ask}.")
    if not services.config.ispring.rest:
        raise Refused(wording.NO_REST_TO_LOOK)
    if services.directory.current is None:
        raise Refused(services.directory.why_missing)
    return rights


async def seats(services: Services, actor: str, rights: Rights, accounts: Sequence[AccountSummary]) -> Seats:
    db, now, days = services.db, services.clock.now(), services.config.seats.idle_days
    limit = services.rules.today - timedelta(days)
    # Leave out those who were reactivated lately: like new accounts, they have had no time to sign in.
    rehired = await db.read(history.reactivated_since, now - days * 24 * 3600)
    theirs = [account for account in _within_reach(accounts, actor, rights) if account.active]
    idle = [
        account
        for account in theirs
        if (since := idle_since(account))
        and since <= limit
        and account.id not in rehired
        and is_touchable(account, rights)
    ]
    return Seats(
        sum(account.active for account in accounts),
        len(theirs),
        sorted(idle, key=lambda account: (idle_since(account), account.login)),
        sum(idle_since(account) is None for account in theirs),
        await waiting_for_a_seat(services),
    )


async def waiting_for_a_seat(services: Services) -> int:
    """Return how many people's requests failed for lack of a seat, and can still be retried."""
    return len(await services.db.read(history.lacking_seats, services.clock.now() - GRACE_SECONDS))


def idle_since(account: AccountSummary) -> date | None:
    """Return the later of its last sign-in and the day it was added, or None if iSpring gives neither."""
    return max(filter(None, (account.last_sign_in, account.added)), default=None)


def is_touchable(account: AccountSummary, rights: Rights) -> bool:
    """Return whether the gate lets anyone change this account, so that a list may offer to."""
    return not gate.why_untouchable(account, rights)


def administrators(accounts: Sequence[AccountSummary], actor: str, rights: Rights) -> list[AccountSummary]:
    """Return the accounts with an administrative role in the actor's departments, by login."""
    found = (
        account
        for account in _within_reach(accounts, actor, rights)
        if _administrative_role_ids(account, rights.directory)
    )
    return sorted(found, key=lambda account: fold(account.login))


async def grants(services: Services, accounts: Sequence[AccountSummary]) -> list[Grant]:
    parts = (accounts[start : start + _IDS_A_QUERY] for start in range(0, len(accounts), _IDS_A_QUERY))
    return list(chain(*[await services.db.read(_grants, part, services.directory.known) for part in parts]))


def role_names(account: AccountSummary, directory: Directory) -> str:
    roles = map(directory.roles.get, sorted(_administrative_role_ids(account, directory)))
    return " + ".join(role.name if role else "an unlisted role" for role in roles)


def department_name(account: AccountSummary, directory: Directory) -> str:
    department = directory.departments.get(account.department_id)
    return department.name if department else "an unlisted department"


def idle_report(idle: Sequence[AccountSummary], directory: Directory) -> bytes:
    rows = (
        [each.login, department_name(each, directory), each.last_sign_in or "never", each.added or ""]
        for each in idle
    )
    return csv_file(chain([["Login", "Department", "Last sign-in", "Added"]], rows))


def administrators_report(found: Sequence[Grant], rights: Rights) -> bytes:
    rows = (
        [
            each.account.login,
            role_names(each.account, rights.directory),
            department_name(each.account, rights.directory),
            "active" if each.account.active else "inactive",
            "not granted through the bot" if each.approvals is None else rights.names(each.approvals),
            each.until or "",
        ]
        for each in found
    )
    return csv_file(chain([["Login", "Roles", "Department", "Status", "Approved by", "Until"]], rows))


def _within_reach(accounts: Sequence[AccountSummary], actor: str, rights: Rights) -> list[AccountSummary]:
    """Return the accounts in the departments for which the actor is an approver."""
    oversees = cache(partial(rights.oversees, actor))
    return [account for account in accounts if oversees(account.department_id)]


def _administrative_role_ids(account: AccountSummary, directory: Directory) -> set[str]:
    """Return the ids of its administrative roles. One that iSpring does not list counts as such."""
    return {
        id_ for id_ in account.role_ids if not (role := directory.roles.get(id_)) or role.is_administrative
    }


def _grants(
    connection: sa.Connection, accounts: Sequence[AccountSummary], directory: Directory
) -> list[Grant]:
    ids = [account.id for account in accounts]
    granting, days = history.grants_to(connection, ids), end_dates.days_of(connection, ids)

    def approvals(account: AccountSummary) -> tuple[str, ...] | None:
        """Return who approved the account's role, or None if it has more than the bot last granted."""
        if not (item := granting.get(account.id)) or not item.approvals:
            return None
        access = item.change.access
        managed = account.managed_department_ids if access.main_role.manages_departments else ()
        roles = {each.id for each in access.roles}
        departments = {each.id for each in access.managed_departments}
        is_as_granted = _administrative_role_ids(account, directory) <= roles and departments.issuperset(
            managed
        )
        return item.approvals if is_as_granted else None

    return [Grant(account, approvals(account), days.get((account.id, Ending.ROLE))) for account in accounts]
