"""Why a connection did not open, in words that name the variable to mend."""

import os
import socket
import ssl
from collections.abc import Iterator
from dataclasses import dataclass
from urllib.parse import urlsplit

from bot.domain.errors import SetupError
from bot.network import Network
from bot.network.proxies import Proxy

# OpenSSL's codes for a chain that leads to no authority that we know.
_UNKNOWN_AUTHORITY = (2, 7, 18, 19, 20, 21)


@dataclass(frozen=True)
class Obstacle:
    """What kept a connection from opening."""

    text: str
    is_bad_certificate: bool


def why_unopened(network: Network, url: str, error: BaseException, proxy_status: int | None) -> Obstacle:
    """Explain an error of httpx or aiohttp. `proxy_status` is the proxy's answer, if it refused CONNECT."""
    return Obstacle(
        f"could not connect to {urlsplit(url).hostname} ({_reason(network, url, error, proxy_status)})",
        is_bad_certificate=_certificate_error(error) is not None,
    )


def _reason(network: Network, url: str, error: BaseException, proxy_status: int | None) -> str:
    if isinstance(error, SetupError):
        return str(error).rstrip(".")
    causes, proxy = list(_causes(error)), network.proxy_for(url)
    if certificate_error := _certificate_error(error):
        return _why_untrusted(certificate_error, proxy)
    cause = _in_plain_words(causes)
    if not proxy:
        return f"{cause}; NO_PROXY keeps it off the proxy" if network.exempts(url) else cause
    if proxy_status:
        return f"the proxy in {proxy.variable} {_refusal(proxy, proxy_status)}"
    if proxy.url.startswith("https:") and any(type(each) is ssl.SSLError for each in causes):
        return f"the proxy in {proxy.variable} may not speak TLS: start its address with http://"
    return f"through the proxy in {proxy.variable}: {cause}"


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    """Yield the error and each one inside it. Both libraries wrap the system's in several of their own."""
    while error:
        yield error
        error = error.exceptions[0] if isinstance(error, BaseExceptionGroup) else _wrapped(error)


def _wrapped(error: BaseException) -> BaseException | None:
    inner = next((each for each in error.args if isinstance(each, BaseException)), None)
    return error.__cause__ or inner


def _certificate_error(error: BaseException) -> ssl.SSLCertVerificationError | None:
    for each in _causes(error):
        # aiohttp's wrapper is of this class too, but lacks the details.
        if isinstance(each, ssl.SSLCertVerificationError) and hasattr(each, "verify_message"):
            return each
    return None


def _why_untrusted(error: ssl.SSLCertVerificationError, proxy: Proxy | None) -> str:
    cause = f"the certificate is not trusted: {error.verify_message.rstrip('.')}"
    # Windows and macOS have codes of their own, outside OpenSSL's range.
    if error.verify_code in _UNKNOWN_AUTHORITY or not 0 < error.verify_code < 100:
        return f"{cause}; if your company inspects HTTPS, set SSL_CERT_FILE to its CA certificate"
    also_the_proxy = f"{proxy.variable}, " if proxy else ""
    return f"{cause}; check the address, {also_the_proxy}and this machine's clock"


def _refusal(proxy: Proxy, status: int) -> str:
    if status in (401, 407) and proxy.headers:
        return "refuses its user name or password, or wants a sign-in other than Basic"
    if status in (401, 407):
        return "wants a sign-in: write it as http://user:password@host:port"
    if status >= 500:
        return f"cannot reach it: HTTP {status}"
    return f"refuses with HTTP {status}: have this host allowed, or add it to NO_PROXY"


def _in_plain_words(causes: list[BaseException]) -> str:
    """Name the cause in our own words. The libraries' text can be empty, or quote what the server sent."""
    if any(isinstance(each, TimeoutError) for each in causes):
        return "timed out"
    for each in reversed(causes):
        if isinstance(each, socket.gaierror):
            return "the name was not found"
        if isinstance(each, ssl.SSLError):
            return "TLS could not be started"
        if isinstance(each, OSError) and each.errno:
            return os.strerror(each.errno).lower()
    return "no proper answer"
