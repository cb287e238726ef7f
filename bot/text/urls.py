"""Checks that a URL is safe to send a secret to, and tidies one that was copied from a browser."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from bot.text.normalise import tidy


def is_loopback(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def checked_url(url: str) -> str:
    """Return the URL without its last slash. Raises ValueError unless it is https, or http on loopback."""
    parts = urlsplit(url)
    if not parts.hostname or not (parts.scheme == "https" or (parts.scheme == "http" and is_loopback(url))):
        raise ValueError("must be an address that starts with https:// (http:// works on loopback only)")
    if parts.username or parts.query or parts.fragment or parts.port == 0 or " " in url:
        raise ValueError("must be a plain address, with no user name, space, ? or #")
    return url.rstrip("/")


def site_of(url: str) -> str:
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}"


def copied_address(text: str) -> str:
    """Return the checked URL, without its query, of an address copied from a browser or an e-mail.

    A missing scheme becomes https, and so does http except on loopback. Raises ValueError.
    """
    text = tidy(text).strip("\"'“”‘’<>").rstrip(".,")
    try:
        parts = urlsplit(text if "://" in text else f"https://{text}")
        _ = parts.port, (parts.hostname or "").encode("idna")  # Each raises ValueError if it is malformed.
    except ValueError:
        raise ValueError("must be an address like acme.ispringlearn.com") from None
    scheme = "https" if parts.scheme == "http" and not is_loopback(parts.geturl()) else parts.scheme
    return checked_url(f"{scheme}://{parts.netloc.lower()}{parts.path.replace(' ', '%20')}")
