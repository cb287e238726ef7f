"""httpx, which carries everything for iSpring, set to go the way that `Network` says."""

import asyncio
from typing import Any

import httpx

from bot.domain.errors import SetupError
from bot.ispring.errors import NotSent
from bot.network import CONNECT_SECONDS, Network
from bot.network.failures import why_unopened
from bot.network.proxies import Proxy

_LIMITS = httpx.Limits(max_connections=None, max_keepalive_connections=16)


class _Call:
    """Follows one call. httpx takes a proxy that fails to open a tunnel for a server that fails to answer."""

    def __init__(self, deadline: asyncio.Timeout, under_way: set["_Call"]) -> None:
        self.is_sent = False
        self._stream: Any = None
        self._deadline, self._under_way = deadline, under_way

    async def trace(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith("connect_tcp.complete"):
            self._stream = details["return_value"]
        elif event.endswith("send_request_headers.started") and details["request"].method != b"CONNECT":
            if self._deadline.expired():  # It struck just as the connection opened.
                raise TimeoutError
            if not self.is_sent:
                self._deadline.reschedule(None)
            self.is_sent = True
        elif self.is_sent and event.endswith("response_closed.complete"):
            self._under_way.discard(self)

    async def give_up(self) -> None:
        self._under_way.discard(self)
        if self._stream and not self.is_sent:  # httpx leaves it open when cut off in the handshake.
            await self._stream.aclose()


class _Transport(httpx.AsyncBaseTransport):
    """Chooses the route for each address, and raises `NotSent` if the call never left."""

    def __init__(self, network: Network, connect_seconds: float) -> None:
        self._network, self._connect_seconds = network, connect_seconds
        self._certificates = network.certificates()
        self._pools: dict[str | None, httpx.AsyncHTTPTransport] = {}
        self._under_way: set[_Call] = set()

    async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
        url, deadline = str(request.url.copy_with(query=None)), asyncio.timeout(self._connect_seconds)
        self._under_way.add(call := _Call(deadline, self._under_way))
        request.extensions["trace"] = call.trace
        try:
            async with deadline:
                return await self._pool(self._network.proxy_for(url)).handle_async_request(request)
        except BaseException as error:
            await call.give_up()
            if call.is_sent or not isinstance(error, httpx.TransportError | OSError | SetupError):
                raise
            if not self._under_way:
                await self.aclose()  # The pool would keep a tunnel whose TLS failed for ever.
            status = int(str(error).split()[0]) if isinstance(error, httpx.ProxyError) else None
            raise NotSent(why_unopened(self._network, url, error, status)) from None

    async def aclose(self) -> None:
        pools, self._pools = self._pools, {}
        for pool in pools.values():
            await pool.aclose()

    def _pool(self, proxy: Proxy | None) -> httpx.AsyncHTTPTransport:
        key = proxy.url if proxy else None
        if key not in self._pools:
            through = None
            if proxy:
                tls = self._certificates if proxy.url.startswith("https:") else None
                through = httpx.Proxy(proxy.url, headers=proxy.headers, ssl_context=tls)
            self._pools[key] = httpx.AsyncHTTPTransport(self._certificates, limits=_LIMITS, proxy=through)
        return self._pools[key]


def http_client(network: Network | None, timeout: float) -> httpx.AsyncClient:
    return httpx.AsyncClient(
        # A connection that never opens must fail first, and so be known as "not sent".
        transport=_Transport(network or Network.from_environment(), min(CONNECT_SECONDS, timeout / 2)),
        timeout=timeout,
        headers={"User-Agent": "ispring-bot", "Accept-Encoding": "identity"},
        follow_redirects=False,
        trust_env=False,
    )
