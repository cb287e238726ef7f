"""The calls that the bot makes to iSpring Learn."""

import asyncio
import re
import time
from collections.abc import Awaitable, Callable, Iterable, Sequence
from functools import partial
from typing import Any, Self, TypeVar
from urllib.parse import quote, quote_plus
from xml.sax.saxutils import escape

from bot.domain.account import Account
from bot.domain.addresses import checked_url
from bot.domain.directory import Directory
from bot.domain.text import fold, harmless, shorten, spellings, tidy
from bot.ispring import rest, soap
from bot.ispring.add_user import AddUser, parameters
from bot.ispring.errors import AuthorizationFailed, BadInput, ISpringError, NoAnswer, Rejected, UnknownFault
from bot.ispring.listing import PAGE_SIZE, Listing
from bot.ispring.options import ApiKey, Dialect, Password, default_api_url
from bot.ispring.tokens import Tokens
from bot.ispring.wire import Observer, Wire
from bot.network import Network

T = TypeVar("T")

# Filters travel in the URL, which servers commonly cap at 8 kB.
_MAX_FILTER_CHARACTERS = 6000
_CALLS_AT_ONCE = 8
_ROLES = Listing("/role", "role", "roleId", rest.role)
_DEPARTMENTS = Listing("/departments", "department", "departmentId", rest.department)
_GROUPS = Listing("/groups", "group", "groupId", rest.group)
_USERS = Listing("/users/v2", "userProfile", "userId", rest.account)
_NO_EMAIL = "(The call had no e-mail address, which iSpring's REST API may require.)"


class Client:
    def __init__(
        self,
        account_url: str,
        credentials: Password | ApiKey,
        *,
        soap_url: str | None = None,
        api_url: str | None = None,
        dialect: Dialect | None = None,
        timeout: float = 30,
        observe: Observer | None = None,
        network: Network | None = None,
    ) -> None:
        """`observe` is told each call's name, duration in seconds and error."""
        self._account_url = checked_url(account_url)
        self._soap_url = checked_url(soap_url or f"{self._account_url}/api/v2/soap/2.0")
        self._api_url = checked_url(api_url or default_api_url(self._account_url))
        self._credentials, self._dialect, self._observe = credentials, dialect or Dialect(), observe
        self._wire = Wire(network, timeout)
        self._tokens = (
            Tokens(self._wire, self._api_url, credentials) if isinstance(credentials, ApiKey) else None
        )

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._wire.close()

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
        """For good, by the protocol of `Dialect.create_with`. A user who is gone already is no error."""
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
        # Roles go first and alone, so that wrong credentials are tried once.
        roles = await self._list(_ROLES)
        read_field = partial(rest.profile_field, dialect=self._dialect)
        departments, groups, fields = await _all(
            partial(self._list, _DEPARTMENTS, pageSize=PAGE_SIZE),
            partial(self._list, _GROUPS, pageSize=PAGE_SIZE),
            partial(self._list, Listing("/user/profile/fields", "userField", "name", read_field)),
        )
        return Directory(tuple(departments), tuple(filter(None, groups)), tuple(roles), tuple(fields))

    async def find_users(
        self, *, logins: Iterable[str] = (), emails: Iterable[str] = (), ids: Iterable[str] = ()
    ) -> list[Account]:
        """Every user, active or not, who has one of these logins, e-mails or ids, ignoring case."""
        wanted = {"logins[]": set(logins) - {""}, "emails[]": set(emails) - {""}, "userIds[]": set(ids)}
        pages = await _all(
            *(
                partial(self._list, _USERS, pageSize=PAGE_SIZE, **{name: batch})
                for name, values in wanted.items()
                for batch in _batches(_with_other_spellings(values))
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

    async def get_user(self, user_id: str) -> Account:
        path = f"/user/{quote(user_id, safe='')}/v2"
        reply = await self._call("/user", lambda token: self._rest("GET", path, token))
        with rest.reading("/user"):
            return rest.account(reply)

    async def first_user(self) -> Account | None:
        """Whoever iSpring lists first, to learn whether its records can be read."""
        users, _ = _USERS.page(await self._get(_USERS.path, {"pageSize": 1}))
        return next(iter(users.values()), None)

    async def _list(self, listing: Listing[T], **query: Any) -> list[T]:
        return await listing.whole(partial(self._get, listing.path), query)

    async def _get(self, path: str, query: dict[str, Any]) -> Any:
        return await self._call(path, lambda token: self._rest("GET", path, token, params=query))

    async def _post_user(self, content: dict[str, Any], token: str) -> Any:
        try:
            created = await self._rest("POST", "/user", token, json=content)
        except BadInput as error:
            if not content["fields"]["email"]:
                error.args = (f"{error} {_NO_EMAIL}",)
            raise
        return created.get("userId") if isinstance(created, dict) else created

    async def _delete(self, user_id: str, token: str) -> None:
        if self._dialect.create_with == "rest":
            await self._rest("DELETE", f"/user/{quote(user_id, safe='')}", token)
            return
        action = self._dialect.soap_action.replace("AddUser", "DeleteUser").replace("addUser", "deleteUser")
        result = await self._soap("DeleteUser", action, {"userId": user_id}, token)
        if soap.text(result, "success").lower() not in ("true", "1"):
            raise UnknownFault("iSpring did not say that the user was deleted")

    async def _call(
        self, name: str, attempt: Callable[[str], Awaitable[T]], password: str | None = None
    ) -> T:
        """Authenticate, renew a token that iSpring has dropped, and keep secrets out of the error."""
        started, token, failure = time.monotonic(), "", None
        try:
            if not self._tokens:
                return await attempt("")
            was_cached = self._tokens.is_fresh
            try:
                return await attempt(token := await self._tokens.get())
            except AuthorizationFailed:
                if not was_cached:
                    raise
                self._tokens.forget(token)
                return await attempt(token := await self._tokens.get())
        except ISpringError as error:
            failure, own = error, self._credentials
            ours = own.password if isinstance(own, Password) else own.client_secret
            error.call, error.args = error.call or name, (_harmless(str(error), password, token, ours),)
            raise
        finally:
            if self._observe:
                self._observe(name, time.monotonic() - started, failure)

    async def _soap(self, operation: str, action: str, content: dict[str, Any], token: str) -> soap.Element:
        own, credentials = self._credentials, {"token": token}
        if isinstance(own, Password):
            credentials = {"accountUrl": self._account_url, "email": own.email, "password": own.password}
        reply = await self._wire.send(
            "POST",
            self._soap_url,
            content=soap.envelope(operation, {"credentials": credentials, **content}, self._dialect),
            headers={"Content-Type": "text/xml; charset=utf-8", "SOAPAction": f'"{action}"'},
        )
        root = soap.parse(reply.body)
        if root is None or reply.status == 429:
            raise reply.error()
        if (fault := soap.find(root, "Fault")) is not None:
            raise reply.error(soap.text(fault, "faultstring") or soap.text(fault, "faultcode"))
        if (result := soap.find(root, f"{operation}Result")) is None:
            raise reply.error()
        return result

    async def _rest(self, method: str, path: str, token: str, **request: Any) -> Any:
        own, headers = self._credentials, {"Accept": b"application/json"}
        if isinstance(own, Password):
            headers["X-Auth-Account-Url"] = self._account_url.encode()
            headers["X-Auth-Email"] = own.email.encode()
            headers["X-Auth-Password"] = own.password.encode()
        else:
            headers["Authorization"] = f"Bearer {token}".encode()
        reply = await self._wire.send(method, self._api_url + path, headers=headers, **request)
        content = reply.json(None if method == "DELETE" and not reply.body else ...)
        if not reply.is_success or content is ...:
            raise reply.error()
        return rest.unwrap(content)


def _harmless(text: str, *secrets: str | None) -> str:
    """A server may echo a secret as it was sent: in a form, or in XML."""
    for secret in filter(None, secrets):
        for spelling in (secret, tidy(secret), escape(secret), quote_plus(secret, errors="replace")):
            text = text.replace(spelling, "[hidden]") if spelling else text
    return shorten(harmless(tidy(text)), 500)


async def _all(*calls: Callable[[], Awaitable[Any]]) -> list[Any]:
    """Run the calls a few at a time, and leave none running when one fails."""
    slots = asyncio.Semaphore(_CALLS_AT_ONCE)

    async def in_turn(call: Callable[[], Awaitable[Any]]) -> Any:
        async with slots:
            return await call()

    results = await asyncio.gather(*map(in_turn, calls), return_exceptions=True)
    for result in results:
        if isinstance(result, BaseException):
            raise result
    return results


def _with_other_spellings(values: set[str]) -> list[str]:
    """In case a filter minds case, lower case is asked for too."""
    return sorted({each for value in values for case in (value, value.lower()) for each in spellings(case)})


def _batches(values: Sequence[str]) -> list[list[str]]:
    batches: list[list[str]] = []
    room = 0
    for value in values:
        cost = len(quote(value, safe="")) + len("&userIds%5B%5D=")
        if cost > room:
            batches.append([])
            room = _MAX_FILTER_CHARACTERS
        batches[-1].append(value)
        room -= cost
    return batches
