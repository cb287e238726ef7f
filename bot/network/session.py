"""aiohttp, which carries everything for Slack and iSpring, set to go the way that `Network` says."""

from typing import Any

import aiohttp
from aiohttp.connector import Connection
from yarl import URL

from bot.domain.errors import SetupError
from bot.network import CONNECT_SECONDS, Network
from bot.network.failures import why_unopened


class Unreachable(aiohttp.ClientConnectionError):
    """The connection never opened. The text says why."""


class _Connector(aiohttp.TCPConnector):
    """The route is chosen for each address: Slack's API, files and sockets are on different hosts."""

    def __init__(self, network: Network) -> None:
        # A server may close an idle connection just as a call is put on it, and that call is then in doubt.
        super().__init__(ssl=network.certificates(), limit=0, keepalive_timeout=5)
        self._network = network

    async def connect(self, req: aiohttp.ClientRequest, *args: Any, **kwargs: Any) -> Connection:
        url = str(req.url)
        try:
            # This also overrules the proxy that Slack's library takes from the environment.
            proxy = self._network.proxy_for(url)
            req.update_proxy(URL(proxy.url) if proxy else None, None, proxy.headers if proxy else None)
            return await super().connect(req, *args, **kwargs)
        except (aiohttp.ClientError, OSError, SetupError) as error:
            status = error.status if isinstance(error, aiohttp.ClientHttpProxyError) else None
            raise Unreachable(why_unopened(self._network, url, error, status)) from None


def time_limit(seconds: float) -> aiohttp.ClientTimeout:
    """A connection that never opens must fail first, so that the cause is known."""
    return aiohttp.ClientTimeout(total=seconds, connect=min(CONNECT_SECONDS, seconds / 2))


def open_session(network: Network, seconds: float = 20, **options: Any) -> aiohttp.ClientSession:
    return aiohttp.ClientSession(connector=_Connector(network), timeout=time_limit(seconds), **options)
