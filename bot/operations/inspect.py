"""Who may see what: a request's details, its password, what waits for an approver, and iSpring's accounts."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from bot.domain.errors import Refused
from bot.domain.policy import Rights
from bot.domain.request import Person, Request, State
from bot.domain.text import fold
from bot.domain.user import Account
from bot.ispring import ISpringError
from bot.operations.services import Services, Target
from bot.store import audit, changes, queries
from bot.store.database import Transaction


async def details(services: Services, actor: str, target: Target) -> tuple[Request, list[Person]]:
    """The people whose profile values this user may read."""
    request, rights = await services.request(target), await services.rights(actor)
    people = []
    if actor in rights.approvers or (actor == request.requester and rights.member(actor).is_full):
        people = [
            person
            for person in await services.db.read(queries.everyone, request.id)
            if target.row in (None, person.row)
            and (actor == request.requester or rights.oversees(actor, person.user.department.id))
        ]
    if not people:
        raise Refused("Only the requester and the approvers of this request can see its details.")
    return request, people


async def to_resubmit(services: Services, actor: str, target: Target) -> Request:
    request = await services.request(target)
    if actor != request.requester or request.is_import:
        raise Refused("Only the requester can edit and resubmit a request.")
    if request.is_open or request.counts[State.CREATED]:
        raise Refused(f"This request is {request.people[0].state.words}, so there is nothing to resubmit.")
    return request


@asynccontextmanager
async def password_once(services: Services, actor: str, target: Target) -> AsyncIterator[tuple[Person, str]]:
    """Hand over a generated password and erase it, unless the caller fails to show it."""
    gone = "The password is shown once, and is no longer stored. An iSpring administrator can set a new one."

    def take(tx: Transaction) -> None:
        changes.revise(tx, request.id)
        if not changes.take_password(tx, person):
            raise Refused(gone)
        audit.record(
            tx, request.id, "password_shown", [(person.user, person.state)], rights.member(actor), ""
        )

    def put_back(tx: Transaction) -> None:
        changes.revise(tx, request.id)
        changes.set_on_person(tx, person, sealed_password=person.sealed_password)

    async with services.deciding("password", actor, target) as (request, rights):
        if actor != request.requester or not rights.member(actor).is_full or request.is_import:
            raise Refused("Only the requester can see the password.")
        (person,) = request.people
        password = services.vault.open(person.sealed_password) if person.has_password_to_show else None
        if password is None:
            raise Refused(gone)
        await services.db.write(take)
    try:
        yield person, password.decode()
    except BaseException:
        await services.db.write(put_back)
        raise


async def waiting_for(services: Services, approver: str, rights: Rights) -> list[tuple[Request, Person]]:
    if approver not in rights.approvers:
        return []
    return [
        (request, person)
        for request in await services.db.read(queries.waiting)
        for person in request.people
        if _is_for(approver, request, person, rights)
    ]


def _is_for(approver: str, request: Request, person: Person, rights: Rights) -> bool:
    if person.state is State.AWAITING_APPROVAL:
        return approver in rights.approval(request.requester, person.user).deciders - set(person.approvals)
    return person.needs_settling and rights.oversees(approver, person.user.department.id)


async def find(services: Services, actor: str, rights: Rights, key: str) -> list[Account]:
    """The accounts with this login or e-mail, within the asker's departments."""
    try:
        found = await services.ispring.find([key], [key])
    except ISpringError:
        raise Refused("iSpring cannot be asked right now. Try again in a few minutes.") from None
    if found is None:
        raise Refused("This iSpring account offers the bot no look-ups. Search in iSpring itself.")
    branches, directory = rights.branches(actor), rights.directory
    return [
        account
        for account in found
        if fold(key) in (fold(account.login), fold(account.email))
        and (branches >= directory.roots or directory.is_within(account.department_id, branches))
    ]
