"""The open connections to iSpring. Each is held by an httpx client that makes one call at a time.

One client for all calls would do worse in two ways. Its pool compares every connection with every other at
each call, which blocks the event loop for seconds after a burst of a hundred calls. And it never forgets a
tunnel whose TLS handshake failed.
"""

import time
from collections import defaultdict, deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from http.cookiejar import CookieJar

import httpx

from bot.ispring.transport import Transport
from bot.network import CONNECT_SECONDS, KEEP_ALIVE_SECONDS, Network
from bot.text.urls import site_of


class Connections:
    """Lends each call a client: the one that became idle last, or else a new one. No call waits for one.

    The caller enforces `timeout` itself: httpx's time-outs apply to each read, and not to the whole call.
    """

    def __init__(self, network: Network, timeout: float) -> None:
        self._network = network
        # A connection that never opens must fail before the call times out, so that it is known to be unsent.
        self._connect_seconds = min(CONNECT_SECONDS, timeout / 2)
        self._cookies = CookieJar()
        self._open: set[httpx.AsyncClient] = set()
        # By site: since when each client has been idle, and the client. The oldest comes first.
        self._idle: dict[str, deque[tuple[float, httpx.AsyncClient]]] = defaultdict(deque)

    @asynccontextmanager
    async def client_for(self, url: str) -> AsyncIterator[httpx.AsyncClient]:
        """Lend a client for one call to this address. It is closed if the call fails."""
        site = site_of(url)
        idle = self._idle[site]
        while idle and time.monotonic() - idle[0][0] > KEEP_ALIVE_SECONDS:
            await self._close(idle.popleft()[1])
        client = idle.pop()[1] if idle else self._new_client(site)
        try:
            yield client
        except BaseException:
            await self._close(client)
            raise
        idle.append((time.monotonic(), client))

    async def aclose(self) -> None:
        self._idle.clear()
        for client in list(self._open):
            await self._close(client)

    def _new_client(self, site: str) -> httpx.AsyncClient:
        client = httpx.AsyncClient(
            transport=Transport(self._network, site, self._connect_seconds),
            timeout=None,  # noqa: S113 (see the class's docstring)
            headers={"User-Agent": "ispring-bot", "Accept-Encoding": "identity"},
            cookies=self._cookies,
            follow_redirects=False,
            trust_env=False,
        )
        self._open.add(client)
        return client

    async def _close(self, client: httpx.AsyncClient) -> None:
        self._open.discard(client)
        await client.aclose()
