"""HTTP to iSpring: time-outs, a size limit, no redirects, and low-level errors translated once."""

import asyncio
import logging
import re
import time
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from email.utils import mktime_tz, parsedate_tz
from typing import Any
from urllib.parse import quote, urlencode

import httpx

from bot.ispring.connection import Connections
from bot.ispring.errors import ISpringError, NoAnswer, NotSent
from bot.ispring.reply import Reply
from bot.ispring.transport import NotConnected
from bot.network import Network

MAX_REPLY_BYTES = 20_000_000
Observer = Callable[[str, float, ISpringError | None], None]

_TOO_LARGE = "the reply was too large to be iSpring's"
# The most seconds of a Retry-After that are honoured.
_LONGEST_WAIT = 24 * 3600
# What zlib is told to expect: a gzip or zlib header; failing that, bare deflate, which some servers send.
_COMPRESSION_FORMATS = (32 + zlib.MAX_WBITS, -zlib.MAX_WBITS)

# At the level INFO httpx logs each call's address, and ours hold logins and e-mail addresses.
# Drop that line for our calls only, since the program that uses this client may have calls of its own.
_is_our_call = ContextVar("is_our_call", default=False)
logging.getLogger("httpx").addFilter(lambda _: not _is_our_call.get())


class Wire:
    """Sends one request and reads its whole reply. It never repeats a request."""

    def __init__(self, network: Network | None, timeout: float) -> None:
        self._timeout = timeout
        self._connections = Connections(network or Network.from_environment(), timeout)

    async def close(self) -> None:
        await self._connections.aclose()

    async def send(
        self,
        method: str,
        url: str,
        *,
        headers: Mapping[str, str],
        params: Mapping[str, Any] | None = None,
        **content: Any,
    ) -> Reply:
        """Return the reply, whatever its status, or raise `NotSent` or `NoAnswer`.

        `content` is the request's body, under one of httpx's names: `content`, or `data` for a form.
        """
        if params:  # httpx would write a space as +, which not every server reads as one.
            url += f"?{urlencode(params, doseq=True, quote_via=quote)}"
        # `from None`: httpx's exceptions hold the request, and so the credentials.
        try:
            with _unlogged():
                async with (
                    asyncio.timeout(self._timeout),
                    self._connections.client_for(url) as client,
                    client.stream(method, url, headers=_encoded(headers), **content) as response,
                ):
                    body = await _body(response)
        except NotConnected as error:
            raise NotSent(str(error)) from None
        except TimeoutError:
            raise NoAnswer(f"no answer within {self._timeout:g} s", timed_out=True) from None
        except (httpx.HTTPError, httpx.InvalidURL, OSError, ValueError) as error:
            raise NoAnswer(f"the connection broke ({type(error).__name__})") from None
        return Reply(response.status_code, body, _retry_after(response.headers))


@contextmanager
def _unlogged() -> Iterator[None]:
    token = _is_our_call.set(True)
    try:
        yield
    finally:
        _is_our_call.reset(token)


def _encoded(headers: Mapping[str, str]) -> dict[bytes, bytes]:
    """Return the values as UTF-8 with no space around them. A password may need this: httpx is strict."""
    if any(re.search(r"[\x00-\x08\x0a-\x1f\x7f]", value) for value in headers.values()):
        # httpx would refuse it too, but would quote the value in its debug log.
        raise ValueError("a header holds a control character")
    return {name.encode(): value.strip(" \t").encode() for name, value in headers.items()}


async def _body(response: httpx.Response) -> bytes:
    """Read and decompress the body, up to the size limit."""
    body = bytearray()
    try:
        async for chunk in response.aiter_raw():
            body += chunk
            if len(body) > MAX_REPLY_BYTES:
                raise NoAnswer(_TOO_LARGE)
        # We ask for no compression, and a gateway may compress all the same.
        is_compressed = re.search("(?i)gzip|deflate", response.headers.get("Content-Encoding", ""))
        return _decompressed(bytes(body)) if body and is_compressed else bytes(body)
    except (NoAnswer, httpx.HTTPError, OSError):
        # A redirect or a refusal shows that iSpring did not act, even without its body.
        if response.is_redirect or response.is_client_error:
            return b""
        raise


def _decompressed(body: bytes) -> bytes:
    """Decompress up to the size limit. httpx's own decompression has no limit."""
    for window_bits in _COMPRESSION_FORMATS:
        decompressor = zlib.decompressobj(window_bits)
        with suppress(zlib.error):
            content = decompressor.decompress(body, MAX_REPLY_BYTES + 1)
            if len(content) > MAX_REPLY_BYTES:
                raise NoAnswer(_TOO_LARGE)
            if decompressor.eof:
                return content
    raise NoAnswer("the reply is compressed, and cannot be unpacked")


def _retry_after(headers: httpx.Headers) -> float:
    """Return the seconds that Retry-After asks us to wait, or 0.

    It may hold a date. That is compared with the reply's own Date, as the server's clock may not be ours.
    """
    # A gateway may repeat the header, and `headers.get` would join the values.
    wait, seconds = next(iter(headers.get_list("Retry-After")), "").strip(), 0.0
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", wait):
        seconds = float(wait)
    elif until := _timestamp(wait):
        seconds = until - (_timestamp(headers.get("Date", "")) or time.time())
    return min(max(seconds, 0), _LONGEST_WAIT)


def _timestamp(text: str) -> float | None:
    with suppress(ValueError, OverflowError):
        if parts := parsedate_tz(text):
            return mktime_tz(parts)
    return None
