"""How a new account is looked for, sent and read back."""

from collections.abc import Hashable, Sequence
from typing import cast

from bot.domain.account import Account
from bot.domain.changes.creation import Creation
from bot.domain.requests.request import Item
from bot.domain.roles import RoleKind
from bot.ispring.add_user import AddUser, RoleGrant, RoleValue
from bot.services import Services

CHUNK = 50


async def look(services: Services, creations: Sequence[Creation]) -> list[Account | None] | None:
    return await services.ispring.clashes(creations)


def call_shared_by(creation: Creation, _: None) -> Hashable:
    """Return a key that no other creation has, since addUser makes one account at a time."""
    return creation.login


async def send(
    services: Services, sending: Sequence[tuple[Creation, None]], password: str | None
) -> list[str]:
    ((creation, _),) = sending
    return [await services.ispring.write(lambda client: client.add_user(call_for(creation, password)))]


async def read_back(services: Services, items: Sequence[Item]) -> dict[str, Account]:
    # Skip the items that could not be looked up before their call: they cannot be read back either.
    ids = [item.user_id for item in items if item.user_id and item.absent_before]
    if len(ids) == 1:
        return {ids[0]: await services.ispring.read(lambda client: client.get_user(ids[0]))}
    found = await services.ispring.read(lambda client: client.find_users(ids=ids)) if ids else []
    return {each.id: each for each in found}


def call_for(creation: Creation, password: str | None) -> AddUser:
    """Return the parameters of the addUser call that makes this account."""
    main, managed = creation.access.main_role, [each.id for each in creation.managed_departments]
    assert main.kind is not RoleKind.OWNER
    grants = [RoleGrant(role.id, managed if role is main else ()) for role in creation.roles]
    return AddUser(
        login=creation.login,
        department_id=creation.department.id,
        email=creation.email,
        fields=creation.fields,
        password=password,
        invitation_message=creation.email_invitation,
        invitation_sms_message=creation.sms_invitation,
        # Send the administrative role as `role` as well as in `roles`, since a server may ignore `roles`.
        role=main.variant or cast(RoleValue, main.kind.value),
        role_id=main.id if main.kind in (RoleKind.PUBLISHER, RoleKind.CUSTOM) else None,
        manageable_department_ids=managed,
        roles=grants if len(grants) > 1 else (),
        group_ids=[group.id for group in creation.groups],
    )
