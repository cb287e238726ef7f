"""The calls that the bot makes to iSpring Learn."""

import re
from collections.abc import AsyncIterator, Iterable
from functools import partial
from typing import Any
from urllib.parse import quote

from bot.domain.account import Account
from bot.domain.directory import Department, Directory, Named
from bot.domain.roles import Role
from bot.ispring import rest, soap
from bot.ispring.accounts import AccountCalls, user_path
from bot.ispring.add_user import AddUser, parameters
from bot.ispring.batches import batches, together
from bot.ispring.courses import CourseCalls
from bot.ispring.errors import BadInput, NoAnswer, Rejected, UnknownFault
from bot.ispring.listing import PAGE_SIZE, PagedEndpoint
from bot.text.normalise import fold, spellings

_ROLES = PagedEndpoint("/role", "role", ("roleId",), rest.role)
_DEPARTMENTS = PagedEndpoint("/departments", "department", ("departmentId",), rest.department)
_GROUPS = PagedEndpoint("/groups", "group", ("groupId",), rest.group)
_USERS = PagedEndpoint("/users/v2", "userProfile", ("userId",), rest.account)
_NO_EMAIL = "(The call had no e-mail address, which iSpring's REST API may require.)"


class Client(AccountCalls, CourseCalls):
    """A client for one iSpring Learn account. Use it with `async with`."""

    async def add_user(self, call: AddUser) -> str:
        """Create the user and return their id. After `NoAnswer`, look the user up before trying again."""
        content = parameters(call, self._dialect)
        if self._dialect.create_with == "rest":
            user_id = await self._call("addUser", partial(self._post_user, content), call.password)
        else:
            action = self._dialect.soap_action
            result = await self._call(
                "addUser", lambda token: self._soap("AddUser", action, content, token), call.password
            )
            user_id = soap.text(result, "userId")
        if not user_id or not isinstance(user_id, str) or len(user_id) > 100:
            raise NoAnswer("the reply held no user id")
        return user_id

    async def delete_user(self, user_id: str) -> None:
        """Delete the user for good, by the protocol in `Dialect.create_with`.

        A user who is gone already is no error.
        """
        try:
            await self._call("deleteUser", partial(self._delete, user_id))
        except Rejected as error:
            if not re.search(r"(?i)unknown\s*user", str(error)):
                raise

    async def check_soap(self) -> None:
        """Make a harmless SOAP call, to learn whether the address, namespace and credentials work."""
        await self._call(
            "getDepartments", lambda token: self._soap("GetDepartments", "GetDepartments", {}, token)
        )

    async def directory(self) -> Directory:
        """Return the account's departments, groups, roles and profile fields."""
        # Roles go first and alone, so that wrong credentials are tried once.
        roles = await self.roles()
        read_field = partial(rest.profile_field, dialect=self._dialect)
        departments, groups, fields = await together(
            partial(self._list, _DEPARTMENTS, pageSize=PAGE_SIZE),
            partial(self._list, _GROUPS, pageSize=PAGE_SIZE),
            partial(self._list, PagedEndpoint("/user/profile/fields", "userField", ("name",), read_field)),
        )
        ordinary = tuple(group for group, is_smart in groups if not is_smart)
        smart = tuple(group for group, is_smart in groups if is_smart)
        return Directory(tuple(departments), ordinary, tuple(roles), tuple(fields), smart)

    async def roles(self) -> list[Role]:
        return await self._list(_ROLES)

    async def get_department(self, department_id: str) -> Department:
        reply = await self._get_one("department", department_id)
        with rest.reading("/department"):
            return rest.department(reply.get("department") or reply)

    async def get_group(self, group_id: str) -> Named | None:
        """Return the group, or None if it is a smart group, which nobody can be put into."""
        reply = await self._get_one("group", group_id)
        with rest.reading("/group"):
            group, is_smart = rest.group(reply.get("group") or reply)
        return None if is_smart else group

    async def find_users(
        self, *, logins: Iterable[str] = (), emails: Iterable[str] = (), ids: Iterable[str] = ()
    ) -> list[Account]:
        """Return every user, active or not, who has one of these logins, e-mails or ids, ignoring case."""
        wanted = {"logins[]": set(logins) - {""}, "emails[]": set(emails) - {""}, "userIds[]": set(ids)}
        pages = await together(
            *(
                partial(self._list, _USERS, pageSize=PAGE_SIZE, **{name: batch})
                for name, values in wanted.items()
                for batch in batches(_with_other_spellings(values))
            )
        )
        by_login, by_email, by_id = ({fold(value) for value in values} for values in wanted.values())
        # Matched again here, in case iSpring ignored a filter.
        found = {
            each.id: each
            for page in pages
            for each in page
            if fold(each.login) in by_login or fold(each.email) in by_email or fold(each.id) in by_id
        }
        return list(found.values())

    def all_users(self) -> AsyncIterator[list[Account]]:
        """Yield every user, active or not, a page at a time."""
        return _USERS.pages(partial(self._get, _USERS.path), {"pageSize": PAGE_SIZE})

    async def get_user(self, user_id: str) -> Account:
        path = user_path(user_id, "v2")
        reply = await self._call("/user", lambda token: self._rest("GET", path, token))
        with rest.reading("/user"):
            return rest.account(reply)

    async def first_user(self) -> Account | None:
        """Return the user whom iSpring lists first, if any. It shows whether users can be read."""
        users = _USERS.page(await self._get(_USERS.path, {"pageSize": 1}))
        return next(iter(users.values()), None)

    async def _get_one(self, noun: str, id_: str) -> Any:
        path = f"/{noun}/{quote(id_, safe='')}"
        return await self._call(f"/{noun}", lambda token: self._rest("GET", path, token))

    async def _post_user(self, content: dict[str, Any], token: str) -> Any:
        try:
            created = await self._rest("POST", "/user", token, content=content)
        except BadInput as error:
            if not content["fields"]["email"]:
                error.args = (f"{error} {_NO_EMAIL}",)
            raise
        return created.get("userId") if isinstance(created, dict) else created

    async def _delete(self, user_id: str, token: str) -> None:
        if self._dialect.create_with == "rest":
            await self._rest("DELETE", user_path(user_id), token)
            return
        action = self._dialect.soap_action.replace("AddUser", "DeleteUser").replace("addUser", "deleteUser")
        result = await self._soap("DeleteUser", action, {"userId": user_id}, token)
        if soap.text(result, "success").lower() not in ("true", "1"):
            raise UnknownFault("iSpring did not say that the user was deleted")


def _with_other_spellings(values: set[str]) -> list[str]:
    """Return the values, also in lower case and with both spellings of a domain that has accents.

    iSpring's filter may compare them exactly.
    """
    return sorted({each for value in values for case in (value, value.lower()) for each in spellings(case)})
