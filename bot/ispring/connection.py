"""The way to iSpring's servers: certificates, proxies, and why a connection did not open."""

import ssl
from functools import cache

import httpx

from bot.domain.addresses import is_loopback
from bot.ispring.errors import NotSent

NEVER_OPENED = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout, httpx.ProxyError)


@cache
def _certificates() -> ssl.SSLContext:
    """Loading them takes a tenth of a second, so clients share them."""
    return httpx.create_ssl_context()


def http_client(account_url: str, timeout: float) -> httpx.AsyncClient:
    return httpx.AsyncClient(
        # A connection that never opens must fail first, and so be known as "not sent".
        timeout=httpx.Timeout(timeout, connect=min(10, timeout / 2)),
        limits=httpx.Limits(max_connections=None, max_keepalive_connections=16),
        headers={"User-Agent": "ispring-bot", "Accept-Encoding": "identity"},
        follow_redirects=False,
        verify=_certificates(),
        trust_env=not is_loopback(account_url),
    )


def not_sent(url: str, error: Exception) -> NotSent:
    return NotSent(f"could not connect to {httpx.URL(url).host} ({error or 'timed out'})")
