"""HTTP to iSpring: time-outs, a size limit, no redirects, and low-level errors translated once."""

import asyncio
import re
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from email.utils import mktime_tz, parsedate_tz
from typing import Any

import httpx

from bot.ispring import connection
from bot.ispring.errors import ISpringError, NoAnswer
from bot.ispring.reply import Reply
from bot.network import Network

MAX_REPLY_BYTES = 20_000_000
Observer = Callable[[str, float, ISpringError | None], None]

_TOO_LARGE = "the reply was too large to be iSpring's"
_LONGEST_WAIT = 24 * 3600
# gzip or zlib, by its header; then bare deflate, which some servers send for zlib.
_PACKINGS = (32 + zlib.MAX_WBITS, -zlib.MAX_WBITS)


class Wire:
    def __init__(self, network: Network | None, timeout: float) -> None:
        self._timeout = timeout
        self._http = connection.http_client(network, timeout)

    async def close(self) -> None:
        await self._http.aclose()

    async def send(self, method: str, url: str, **request: Any) -> Reply:
        # `from None`: httpx's exceptions hold the request, and so the credentials.
        try:
            async with asyncio.timeout(self._timeout), self._http.stream(method, url, **request) as response:
                body = await _body(response)
        except (TimeoutError, httpx.TimeoutException):
            raise NoAnswer(f"no answer within {self._timeout:g} s", timed_out=True) from None
        except httpx.HTTPError as error:
            raise NoAnswer(f"the connection broke ({type(error).__name__})") from None
        return Reply(response.status_code, body, _retry_after(response.headers))


async def _body(response: httpx.Response) -> bytes:
    body = bytearray()
    try:
        async for chunk in response.aiter_raw():
            body += chunk
            if len(body) > MAX_REPLY_BYTES:
                raise NoAnswer(_TOO_LARGE)
        # We ask for no compression, and a gateway may compress all the same.
        is_packed = re.search("(?i)gzip|deflate", response.headers.get("Content-Encoding", ""))
        return _unpacked(bytes(body)) if body and is_packed else bytes(body)
    except (NoAnswer, httpx.HTTPError):
        if response.is_client_error or response.is_redirect:  # The status says enough.
            return b""
        raise


def _unpacked(body: bytes) -> bytes:
    """httpx would do this with no limit on the size."""
    for packing in _PACKINGS:
        unpacker = zlib.decompressobj(packing)
        with suppress(zlib.error):
            content = unpacker.decompress(body, MAX_REPLY_BYTES + 1)
            if len(content) > MAX_REPLY_BYTES:
                raise NoAnswer(_TOO_LARGE)
            if unpacker.eof:
                return content
    raise NoAnswer("the reply is compressed, and cannot be unpacked")


def _retry_after(headers: httpx.Headers) -> float:
    """Seconds, or a date. A date is by the server's clock, which may differ from ours."""
    wait, seconds = headers.get("Retry-After", "").strip(), 0.0
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", wait):
        seconds = float(wait)
    elif until := _moment(wait):
        seconds = until - (_moment(headers.get("Date", "")) or time.time())
    return min(max(seconds, 0), _LONGEST_WAIT)


def _moment(text: str) -> float | None:
    with suppress(ValueError, OverflowError):
        if parts := parsedate_tz(text):
            return mktime_tz(parts)
    return None
