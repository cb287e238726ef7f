"""HTTP to iSpring: time-outs, a size limit, no redirects, and low-level errors translated once."""

import asyncio
import json
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import httpx

from bot.ispring import connection
from bot.ispring.errors import AuthorizationFailed, ISpringError, NoAnswer, NoEndpoint, NotSent
from bot.network import Network

MAX_REPLY_BYTES = 20_000_000
Observer = Callable[[str, float, ISpringError | None], None]


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    retry_after: float

    def json(self) -> Any:
        """None if the body is not JSON."""
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            return None

    def unexplained(self) -> ISpringError:
        """What a reply means when it holds neither a result nor a fault."""
        if self.status == 429:
            return NotSent("iSpring asked us to slow down (HTTP 429)", self.retry_after)
        if self.status == 401:
            return AuthorizationFailed("Authorization failed (HTTP 401)")
        if self.status in (404, 405) or 300 <= self.status < 400:
            return NoEndpoint(f"the address serves no such API (HTTP {self.status})")
        return NoAnswer(f"the reply was not one of iSpring's (HTTP {self.status})")


class Wire:
    def __init__(self, network: Network | None, timeout: float) -> None:
        self._timeout = timeout
        self._http = connection.http_client(network, timeout)

    async def close(self) -> None:
        await self._http.aclose()

    async def send(self, method: str, url: str, **request: Any) -> Reply:
        # `from None`: httpx's exceptions hold the request, and so the credentials.
        try:
            async with asyncio.timeout(self._timeout), self._http.stream(method, url, **request) as response:
                body = bytearray()
                async for chunk in response.aiter_raw():
                    body += chunk
                    if len(body) > MAX_REPLY_BYTES:
                        raise NoAnswer("the reply was too large to be iSpring's")
        except (TimeoutError, httpx.TimeoutException):
            raise NoAnswer(f"no answer within {self._timeout:g} s", timed_out=True) from None
        except httpx.HTTPError as error:
            raise NoAnswer(f"the connection broke ({type(error).__name__})") from None
        wait = response.headers.get("Retry-After", "")
        return Reply(response.status_code, bytes(body), int(wait) if wait.isdecimal() else 0)


class Tokens:
    """An access token, fetched once for all callers and renewed before it expires."""

    def __init__(self, wire: Wire, url: str, client_id: str, client_secret: str) -> None:
        self._wire, self._url = wire, url
        self._form = {
            "client_id": client_id,
            "client_secret": client_secret,
            "grant_type": "client_credentials",
        }
        self._token, self._renew_at = "", 0.0
        self._fetching: asyncio.Task[str] | None = None

    @property
    def is_fresh(self) -> bool:
        return time.monotonic() < self._renew_at

    def forget(self, token: str) -> None:
        if token == self._token:
            self._renew_at = 0

    async def get(self) -> str:
        if self.is_fresh:
            return self._token
        if self._fetching is None or self._fetching.done():
            self._fetching = asyncio.create_task(self._fetch())
            # Every caller may have given up by the time it fails.
            self._fetching.add_done_callback(lambda task: task.cancelled() or task.exception())
        return await asyncio.shield(self._fetching)

    async def _fetch(self) -> str:
        try:
            reply = await self._wire.send(
                "POST", self._url, data=self._form, headers={"Accept": "application/json"}
            )
            grant = reply.json()
            if reply.status in (400, 401, 403) and grant is not None:
                raise AuthorizationFailed("Authorization failed: the client id or secret was refused")
            if not isinstance(grant, dict) or not grant.get("access_token"):
                raise reply.unexplained()
        except NoAnswer as error:
            # Whatever became of this call, the one that needed the token was never made.
            raise NotSent(f"no access token: {error}") from None
        self._token = str(grant["access_token"])
        self._renew_at = time.monotonic() + 0.9 * float(grant.get("expires_in", 1800))
        return self._token
