"""What all calls share: addresses, credentials, the two protocols, and keeping secrets out of errors."""

import json
import time
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, Self, TypeVar
from urllib.parse import quote_plus
from xml.sax.saxutils import escape

from bot.ispring import rest, soap
from bot.ispring.errors import AuthorizationFailed, ISpringError
from bot.ispring.listing import PagedEndpoint
from bot.ispring.options import ApiKey, Dialect, Password, default_api_url
from bot.ispring.reply import NOT_JSON, Reply
from bot.ispring.tokens import Tokens
from bot.ispring.wire import Observer, Wire
from bot.network import Network
from bot.text.normalise import harmless, shorten, tidy
from bot.text.urls import checked_url

T = TypeVar("T")


class Session:
    """The base of `Client`. It signs in, and sends SOAP and REST calls."""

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
        """Set the client up, without making a call.

        `timeout` is in seconds, for each request. After each call, `observe` is given its name, its duration
        in seconds, and its error or None.
        """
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

    async def _list(self, listing: PagedEndpoint[T], **query: Any) -> list[T]:
        return await listing.whole(partial(self._get, listing.path), query)

    async def _get(self, path: str, query: dict[str, Any]) -> Any:
        return await self._call(path, lambda token: self._rest("GET", path, token, params=query))

    async def _write(
        self, name: str, method: str, path: str, content: object = None, password: str | None = None
    ) -> None:
        """Make a REST call whose reply has no content.

        iSpring's documents disagree on whether the status is 200 or 204, so any success will do.
        """

        async def attempt(token: str) -> None:
            reply = await self._send(method, path, token, content=content)
            if not reply.is_success or reply.is_web_page:
                raise reply.error()

        await self._call(name, attempt, password)

    async def _call(
        self, name: str, attempt: Callable[[str], Awaitable[T]], password: str | None = None
    ) -> T:
        """Run `attempt` with an access token, and once more with a new one if iSpring has dropped it.

        With a password for credentials, the token is "". Our secrets are removed from any error, and so is
        `password`, which is one that the call sets for a user.
        """
        started, token, failure = time.monotonic(), "", None
        try:
            if not self._tokens:
                return await attempt("")
            was_cached = self._tokens.is_fresh
            try:
                token = await self._tokens.get()
                return await attempt(token)
            except AuthorizationFailed:
                if not was_cached:
                    raise
                self._tokens.forget(token)
                token = await self._tokens.get()
                return await attempt(token)
        except ISpringError as error:
            failure, own = error, self._credentials
            ours = own.password if isinstance(own, Password) else own.client_secret
            error.call = error.call or name
            error.args = (_harmless(str(error), password, token, ours),)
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
        reply = await self._send(method, path, token, **request)
        is_empty_as_expected = method == "DELETE" and not reply.body
        content = None if is_empty_as_expected else reply.json(NOT_JSON)
        if not reply.is_success or content is NOT_JSON:
            raise reply.error()
        return rest.unwrap(content)

    async def _send(
        self, method: str, path: str, token: str, params: dict[str, Any] | None = None, content: object = None
    ) -> Reply:
        """Make a REST call with the credentials in its headers, and `content`, if any, as its JSON body."""
        own, headers = self._credentials, {"Accept": "application/json"}
        if isinstance(own, Password):
            headers["X-Auth-Account-Url"] = self._account_url
            headers["X-Auth-Email"] = own.email
            headers["X-Auth-Password"] = own.password
        else:
            headers["Authorization"] = f"Bearer {token}"
        body = None
        if content is not None:
            # Unlike httpx's `json=`, this escapes all but ASCII, so any text from iSpring can be sent back.
            body, headers["Content-Type"] = json.dumps(content), "application/json"
        return await self._wire.send(
            method, self._api_url + path, headers=headers, params=params, content=body
        )


def _harmless(text: str, *secrets: str | None) -> str:
    """Return the text fit to show: printable, short, and with the secrets hidden.

    A server may echo a secret as it was sent, so its URL-encoded and XML-escaped spellings are hidden too.
    """
    for secret in filter(None, secrets):
        for spelling in (secret, tidy(secret), escape(secret), quote_plus(secret, errors="replace")):
            text = text.replace(spelling, "[hidden]") if spelling else text
    return shorten(harmless(tidy(text)), 500)
