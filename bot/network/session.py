"""The aiohttp session for Slack. It takes its proxy and certificates from `Network`."""

from typing import Any

import aiohttp
from aiohttp.connector import Connection
from yarl import URL

from bot.domain.errors import SetupError
from bot.network import CONNECT_SECONDS, KEEP_ALIVE_SECONDS, Network
from bot.network.failures import Obstacle, why_unopened


class Unreachable(aiohttp.ClientConnectionError):
    """The connection never opened. The text says why."""

    def __init__(self, obstacle: Obstacle) -> None:
        super().__init__(obstacle.text)
        self.obstacle = obstacle


class _Connector(aiohttp.TCPConnector):
    """Chooses the proxy for each address, since Slack's API, files and sockets are on different hosts."""

    def __init__(self, network: Network) -> None:
        super().__init__(ssl=network.certificates(), limit=0, keepalive_timeout=KEEP_ALIVE_SECONDS)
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
    """Return a limit for a whole call, with a shorter one for connecting, so that the cause is known."""
    return aiohttp.ClientTimeout(total=seconds, connect=CONNECT_SECONDS)


def open_session(network: Network) -> aiohttp.ClientSession:
    return aiohttp.ClientSession(connector=_Connector(network), timeout=time_limit(20))
