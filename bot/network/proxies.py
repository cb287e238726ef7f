"""Reading HTTPS_PROXY and NO_PROXY, in the many forms that people write them."""

import re
from base64 import b64encode
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from ipaddress import ip_address, ip_network
from typing import Self
from urllib.parse import unquote_to_bytes, urlsplit

from yarl import URL

from bot.domain.errors import SetupError

# "http://user:password@host:3128", where only the host is needed. The last @ ends the password, so that may
# hold any character unescaped.
_ADDRESS = re.compile(r"(?s)(?:(?P<scheme>[a-z0-9+]+)://)?(?:(?P<sign_in>.*)@)?(?P<place>.*)", re.IGNORECASE)
# A host and perhaps a port: "proxy.example.com:3128" or "[::1]:3128".
_PLACE = re.compile(r"(?:\[[0-9a-fA-F:.]+\]|(?:[\w-]{1,63}\.)*[\w-]{1,63}\.?)(?::[0-9]+)?")
_EXAMPLE = "like http://proxy.example.com:3128 or http://user:password@proxy.example.com:3128"


@dataclass(frozen=True)
class Proxy:
    """An HTTP proxy: the variable that names it, its address, and the header that signs in to it."""

    variable: str
    # The password is kept out of the address, which libraries quote in their errors.
    url: str
    headers: dict[str, str] = field(repr=False)

    @classmethod
    def read(cls, variable: str, address: str) -> Self:
        """Parse the variable's value. Raises SetupError, which never quotes the value."""
        parts = _ADDRESS.fullmatch(address)
        assert parts
        scheme, place = (parts["scheme"] or "http").lower(), parts["place"].rstrip("/")
        if scheme.startswith("socks"):
            raise SetupError(
                f"{variable} names a SOCKS proxy, which the bot cannot use. Set HTTPS_PROXY to an HTTP one."
            )
        if re.search(r"(?i)/.*\.(pac|dat)\b", place):
            raise SetupError(
                f"{variable} names a proxy script, which the bot cannot run. "
                "Open it, and set HTTPS_PROXY to the address that follows the word PROXY."
            )
        if scheme not in ("http", "https") or not (url := _plain_url(scheme, place)):
            raise SetupError(f"{variable} must be a proxy's address, {_EXAMPLE}.")
        return cls(variable, url, _basic_authorization(parts["sign_in"]) if parts["sign_in"] else {})


def _plain_url(scheme: str, place: str) -> str | None:
    """Return the proxy's URL, or None if its host or port is malformed."""
    if not _PLACE.fullmatch(place):
        return None
    try:
        url = URL(f"{scheme}://{place}")
        # A host that looks like an IP address must be a valid one. This also catches a port given alone.
        if re.fullmatch(r"[0-9.]+|.*:.*", url.host or ""):
            ip_address(url.host or "")
    except ValueError:
        return None
    return str(url) if url.port else None


def _basic_authorization(sign_in: str) -> dict[str, str]:
    user, _, password = sign_in.partition(":")
    pair = unquote_to_bytes(f"{user}:{password}".encode(errors="surrogateescape"))
    return {"Proxy-Authorization": f"Basic {b64encode(pair).decode()}"}


def is_exempt(url: str, no_proxy: str) -> bool:
    """Return whether NO_PROXY covers this address.

    Programs share NO_PROXY and disagree on its form, so every form is accepted and none is an error.
    """
    parts = urlsplit(url)
    host = (parts.hostname or "").rstrip(".")
    entries = re.findall(r"[^\s,;|\"']+", no_proxy.lower())
    return any(_covers(entry.rpartition("://")[2], host, parts.port or 443) for entry in entries)


def _covers(entry: str, host: str, port: int) -> bool:
    """Return whether one entry of NO_PROXY, like 10.0.0.0/8, *.acme.com or acme.com:443, covers the host."""
    try:
        return ip_address(host) in ip_network(entry, strict=False)
    except ValueError:
        pass
    name = entry.partition("/")[0]
    if with_port := re.fullmatch(r"(\[.*\]|[^:]*):([0-9]{1,5})", name):
        if int(with_port[2]) != port:
            return False
        name = with_port[1]
    name = name.removeprefix("*.").strip(".[]")
    return fnmatchcase(host, name) or fnmatchcase(host, f"*.{name}")
