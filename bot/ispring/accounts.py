"""The REST calls that change an account. None answers with the result, so read the user back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any
from urllib.parse import quote

from bot.ispring.add_user import RoleGrant, RoleValue, as_documented
from bot.ispring.errors import BadInput, NoEndpoint, UnknownFault
from bot.ispring.options import Dialect
from bot.ispring.session import Session

# iSpring's codes for a user's status.
_ACTIVE, _INACTIVE = 1, 3


@dataclass(frozen=True, kw_only=True)
class UpdateUser:
    """The whole account as it is to be. Give everything: iSpring may reset what an update leaves out.

    An empty value in `fields` clears that field. `role` is for a server that does not read `roles`: it
    repeats the administrative role, or else the only one. iSpring may either add `group_ids` to the user's
    groups or replace those, so list every group that the user is to keep.
    """

    login: str
    email: str
    department_id: str
    fields: Mapping[str, str] = field(default_factory=dict)
    roles: Sequence[RoleGrant] = ()
    role: RoleValue | None = None
    role_id: str | None = None
    group_ids: Sequence[str] = ()

    def parameters(self, dialect: Dialect) -> dict[str, Any]:
        role, role_id, roles = as_documented(self.role, self.role_id, self.roles, dialect)
        optional = {
            "role": role,
            "roleId": role_id,
            "manageableDepartmentIds": [id_ for each in roles for id_ in each.manageable_department_ids],
            "roles": [grant.parameters for grant in roles],
            "groupIds": list(self.group_ids),
        }
        return {
            "fields": {**self.fields, "login": self.login, "email": self.email},
            "departmentId": self.department_id,
            **{name: value for name, value in optional.items() if value},
        }


class AccountCalls(Session):
    """The part of `Client` that changes an existing account."""

    async def update_user(self, user_id: str, call: UpdateUser) -> None:
        """Send the whole account.

        iSpring has no version check, so an edit made since the user was read is overwritten.
        """
        await self._write("updateUser", "POST", user_path(user_id), call.parameters(self._dialect))

    async def move_user(self, user_id: str, department_id: str) -> None:
        """Change the department alone. Unlike an update, this cannot touch roles or groups."""
        path = f"/department/{quote(department_id, safe='')}/user/move"
        await self._write("moveUser", "POST", path, {"userIds": [user_id]})

    async def remove_from_groups(self, user_id: str, group_ids: Sequence[str]) -> None:
        """Take the user out of these groups. To add a user to a group, use `update_user`."""
        path = user_path(user_id, "groups/remove")
        await self._write("removeFromGroups", "POST", path, {"groupIds": list(group_ids)})

    async def set_password(self, user_id: str, password: str) -> None:
        """Set the password. It cannot be read back, so after `NoAnswer` set the same one again."""
        path = user_path(user_id, "password")
        await self._write("setPassword", "POST", path, {"password": password}, password)

    async def set_active(self, user_id: str, active: bool) -> None:
        """Activate or deactivate the user.

        With no free seat, activating raises `NoSeats`, or succeeds and leaves the user inactive.
        """
        status = _ACTIVE if active else _INACTIVE
        await self._write("setStatus", "POST", user_path(user_id, "status"), {"status": status})

    async def schedule_deactivation(self, user_id: str, last_day: date) -> None:
        """Have iSpring deactivate the user at 23:59 on that day, in the iSpring account's time zone.

        The schedule cannot be read back, and a second one may be refused. To move one, or to try again after
        `NoAnswer`, cancel first.
        """
        path = user_path(user_id, "scheduled_deactivation")
        await self._write("scheduleDeactivation", "POST", path, {"date": str(last_day)})

    async def cancel_schedules(self, user_id: str, *, termination_too: bool = True) -> None:
        """Cancel a scheduled deactivation and a scheduled end of employment. Having none is no error."""
        schedules = ["scheduled_deactivation"]
        if termination_too:
            schedules.append("scheduled_termination")
        for schedule in schedules:
            try:
                await self._write("cancelSchedule", "DELETE", user_path(user_id, schedule))
            except (BadInput, NoEndpoint, UnknownFault) as error:
                # No document says how iSpring answers when there is nothing to cancel.
                if error.status not in (400, 404):
                    raise


def user_path(user_id: str, *more: str) -> str:
    return "/".join(("/user", quote(user_id, safe=""), *more))
