"""The httpx transport for iSpring, which tells a connection that never opened from one that broke later.

httpx's errors cannot: a proxy that hangs up on CONNECT raises the same error as a server that hangs up on
the call itself. The first is safe to repeat, and the second may have created a user.
"""

import asyncio
from typing import Any

import httpx

from bot.domain.errors import SetupError
from bot.network import KEEP_ALIVE_SECONDS, Network
from bot.network.failures import Obstacle, why_unopened


class NotConnected(Exception):
    """The connection never opened, so no part of the call was sent."""

    def __init__(self, obstacle: Obstacle) -> None:
        super().__init__(obstacle.text)
        self.obstacle = obstacle


class Transport(httpx.AsyncHTTPTransport):
    """Reaches one site with the proxy and certificates of `Network`, or raises `NotConnected`."""

    def __init__(self, network: Network, site: str, connect_seconds: float) -> None:
        self._network, self._site, self._connect_seconds = network, site, connect_seconds
        super().__init__(
            verify=network.certificates(),
            proxy=_proxy(network, site),
            limits=httpx.Limits(keepalive_expiry=KEEP_ALIVE_SECONDS),
        )

    async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
        connect_deadline = asyncio.timeout(self._connect_seconds)
        call = _Call(connect_deadline)
        request.extensions["trace"] = call.trace
        try:
            async with connect_deadline:
                response = await super().handle_async_request(request)
        except BaseException as error:
            if call.is_sent:
                raise
            await call.hang_up()
            if not isinstance(error, httpx.TransportError | OSError):
                raise
            raise NotConnected(why_unopened(self._network, self._site, error, _proxy_status(error))) from None
        _drop_troublesome_headers(response.headers)
        return response


class _Call:
    """Follows one call through httpx's `trace` extension, to learn when it starts to be sent."""

    def __init__(self, connect_deadline: asyncio.Timeout) -> None:
        self.is_sent = False
        self._connect_deadline = connect_deadline
        self._new_connection: Any = None

    async def trace(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith("connect_tcp.complete"):
            self._new_connection = details["return_value"]
        elif event.endswith("send_request_headers.started") and details["request"].method != b"CONNECT":
            if self._connect_deadline.expired():  # The time ran out just as the connection opened.
                raise TimeoutError
            self._connect_deadline.reschedule(None)
            self.is_sent = True

    async def hang_up(self) -> None:
        """Close the new socket, which httpx leaves open when it is cancelled during the TLS handshake."""
        if self._new_connection:
            await self._new_connection.aclose()


def _proxy(network: Network, site: str) -> httpx.Proxy | None:
    try:
        proxy = network.proxy_for(site)
    except SetupError as error:
        raise NotConnected(why_unopened(network, site, error, None)) from None
    if not proxy:
        return None
    tls = network.certificates() if proxy.url.startswith("https:") else None
    return httpx.Proxy(proxy.url, headers=proxy.headers, ssl_context=tls)


def _proxy_status(error: BaseException) -> int | None:
    """Return the status with which a proxy refused CONNECT. httpx gives it only as text: "403 Forbidden"."""
    status = str(error).partition(" ")[0]
    return int(status) if isinstance(error, httpx.ProxyError) and status.isdecimal() else None


def _drop_troublesome_headers(headers: httpx.Headers) -> None:
    # httpx parses a redirect's address even when it does not follow it, and fails on a malformed one.
    headers.pop("Location", None)
    # httpx would keep a cookie that is not ASCII, and then fail on every later request, trying to send it.
    if not headers.get("Set-Cookie", "").isascii():
        del headers["Set-Cookie"]
