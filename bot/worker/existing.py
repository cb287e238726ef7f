"""How an existing account is read, and which calls change it."""

from collections.abc import Awaitable, Callable, Hashable, Iterator, Sequence

from bot.domain.account import Account
from bot.domain.changes.alteration import Alteration, Difference, Reactivation
from bot.domain.changes.base import AccountChange
from bot.domain.changes.creation import Creation, masked
from bot.domain.changes.full_update import needs_an_update, whole_account
from bot.domain.directory import Directory
from bot.domain.requests.request import Item
from bot.domain.snapshot import Snapshot
from bot.ispring import Client, ISpringError, Rejected, RoleGrant, UpdateUser
from bot.services import Services
from bot.worker.creation import call_for

CHUNK = 50
Call = Callable[[Client], Awaitable[None]]
Read = Callable[[Services, Sequence[AccountChange]], Awaitable[dict[str, Snapshot]]]


class Midway(Exception):
    """A call failed after an earlier one of the same change was accepted."""

    def __init__(self, error: ISpringError) -> None:
        self.error = error


async def look(services: Services, changes: Sequence[AccountChange]) -> list[Account | None] | None:
    return await look_with(_read, services, changes)


async def look_with(
    read: Read, services: Services, changes: Sequence[AccountChange]
) -> list[Account | None] | None:
    """Return the account of each change as `read` finds it, or None if iSpring offers no look-ups."""
    if not services.config.ispring.rest:
        return None
    try:
        found = await read(services, changes)
    except Rejected:
        return None
    return [found.get(change.before.id) for change in changes]


async def _read(services: Services, changes: Sequence[AccountChange]) -> dict[str, Snapshot]:
    return await services.read_accounts([change.before.id for change in changes])


async def read_back(services: Services, items: Sequence[Item]) -> dict[str, Snapshot]:
    return await services.read_accounts([item.user_id for item in items if item.user_id])


def call_shared_by(change: AccountChange, _: Snapshot) -> Hashable:
    return change.before.id


async def send(
    services: Services, sending: Sequence[tuple[AccountChange, Snapshot]], password: str | None
) -> list[str]:
    """Make the calls that are still needed.

    All are prepared first. So if an update could spoil the account, `Unfaithful` is raised before any call.
    """
    ((change, now),) = sending
    calls = list(_calls(change, now, password, services.directory.known))
    for done, call in enumerate(calls):
        try:
            await services.ispring.write(call)
        except ISpringError as error:
            error.args = (masked(str(error), now.fields),)
            if done:
                raise Midway(error) from None
            raise
    return [now.id]


def _calls(
    change: AccountChange, now: Snapshot, password: str | None, directory: Directory
) -> Iterator[Call]:
    """Yield the calls that take the account from `now` to what was asked.

    The status comes last, so that a rehire is never active with their old role or password.
    """
    if isinstance(change, Difference):
        yield from _alterations(change, now, directory)
    if password:
        yield lambda client: client.set_password(now.id, password)
    if isinstance(change, Alteration) and change.moves_the_end:
        # Cancel first: iSpring's documents do not say whether a second schedule replaces the first.
        yield lambda client: client.cancel_schedules(now.id, termination_too=False)
        if end := change.plan.end:
            yield lambda client: client.schedule_deactivation(now.id, end)
    if isinstance(change, Reactivation) and not now.active:
        yield lambda client: client.cancel_schedules(now.id)
    if "status" in change.asked and "status" not in change.applied(now):
        yield lambda client: client.set_active(now.id, not now.active)


def _alterations(change: Difference, now: Snapshot, directory: Directory) -> Iterator[Call]:
    """Yield the calls for the profile, roles, department and groups. A full update also moves the account."""
    department = change.access.department.id
    if needs_an_update(change, now):
        update = _update_for(whole_account(change, now, directory))
        yield lambda client: client.update_user(now.id, update)
    elif department != now.department_id:
        yield lambda client: client.move_user(now.id, department)
    if leaves := [group.id for group in change.leaves if group.id in now.group_ids]:
        yield lambda client: client.remove_from_groups(now.id, leaves)


def _update_for(whole: Creation) -> UpdateUser:
    call = call_for(whole, None)
    return UpdateUser(
        login=call.login,
        email=call.email,
        department_id=call.department_id,
        fields=call.fields,
        roles=call.roles or [RoleGrant(whole.access.main_role.id, call.manageable_department_ids)],
        role=call.role,
        role_id=call.role_id,
        group_ids=call.group_ids,
    )
