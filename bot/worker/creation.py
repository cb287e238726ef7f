"""How a new account is looked for, sent and read back."""

from collections.abc import Sequence
from typing import cast

from bot.domain.account import Account
from bot.domain.creation import Creation
from bot.domain.roles import RoleKind
from bot.ispring.add_user import AddUser, RoleGrant, RoleValue
from bot.services.ispring import GuardedClient


async def look(ispring: GuardedClient, creations: Sequence[Creation]) -> list[Account | None] | None:
    return await ispring.clashes(creations)


async def send(ispring: GuardedClient, creation: Creation, password: str | None) -> str:
    """Returns the account's id."""
    return await ispring.add_user(call_for(creation, password))


def call_for(creation: Creation, password: str | None) -> AddUser:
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
        # The administrative role goes both ways, so it survives a server that drops `roles`.
        role=main.variant or cast(RoleValue, main.kind.value),
        role_id=main.id if main.kind in (RoleKind.PUBLISHER, RoleKind.CUSTOM) else None,
        manageable_department_ids=managed,
        roles=grants if len(grants) > 1 else (),
        group_ids=[group.id for group in creation.groups],
    )
