"""Which addresses may be given a secret."""

from ipaddress import ip_address
from urllib.parse import urlsplit


def is_loopback(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def checked_url(url: str) -> str:
    """The address without its last slash. Raises ValueError unless it is https, or http on loopback."""
    parts = urlsplit(url)
    if not parts.hostname or not (parts.scheme == "https" or (parts.scheme == "http" and is_loopback(url))):
        raise ValueError("must be an address that starts with https:// (http:// works on loopback only)")
    if parts.username or parts.query or parts.fragment or parts.port == 0 or " " in url:
        raise ValueError("must be a plain address, with no user name, space, ? or #")
    return url.rstrip("/")
