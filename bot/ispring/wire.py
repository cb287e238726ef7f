"""HTTP to iSpring: time-outs, a size limit, no redirects, and low-level errors translated once."""

import asyncio
import re
import time
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from email.utils import mktime_tz, parsedate_tz
from typing import Any
from urllib.parse import quote, urlencode

import aiohttp
from yarl import URL

from bot.ispring.errors import ISpringError, NoAnswer, NotSent
from bot.ispring.reply import Reply
from bot.network import Network
from bot.network.session import Unreachable, open_session

MAX_REPLY_BYTES = 20_000_000
Observer = Callable[[str, float, ISpringError | None], None]

_TOO_LARGE = "the reply was too large to be iSpring's"
_LONGEST_WAIT = 24 * 3600
# gzip or zlib, by its header; then bare deflate, which some servers send for zlib.
_PACKINGS = (32 + zlib.MAX_WBITS, -zlib.MAX_WBITS)


class Wire:
    def __init__(self, network: Network | None, timeout: float) -> None:
        self._network, self._timeout = network or Network.from_environment(), timeout
        self._http: aiohttp.ClientSession | None = None

    async def close(self) -> None:
        if self._http:
            await self._http.close()

    async def send(
        self, method: str, url: str, params: Mapping[str, Any] | None = None, **request: Any
    ) -> Reply:
        self._http = self._http or self._open()
        query = f"?{urlencode(params, doseq=True, quote_via=quote)}" if params else ""
        address = URL(f"{URL(url)}{query}", encoded=True)
        # `from None`: aiohttp's exceptions hold the request, and so the credentials.
        try:
            async with (
                asyncio.timeout(self._timeout),
                self._http.request(method, address, allow_redirects=False, **request) as response,
            ):
                body = await _body(response)
        except Unreachable as error:
            raise NotSent(str(error)) from None
        except TimeoutError:
            raise NoAnswer(f"no answer within {self._timeout:g} s", timed_out=True) from None
        except (aiohttp.ClientError, OSError, ValueError) as error:
            raise _broken(error) from None
        return Reply(response.status, body, _retry_after(response.headers))

    def _open(self) -> aiohttp.ClientSession:
        """Not before the first call: a client may be built where there is no event loop yet."""
        return open_session(
            self._network,
            self._timeout,
            headers={"User-Agent": "ispring-bot", "Accept-Encoding": "identity"},
            auto_decompress=False,
            max_field_size=2**16,
            middlewares=[_once_only],
        )


async def _once_only(
    request: aiohttp.ClientRequest, send: aiohttp.ClientHandlerType
) -> aiohttp.ClientResponse:
    """aiohttp would repeat a DELETE whose connection broke, and the first may still land afterwards."""
    try:
        return await send(request)
    except (aiohttp.ClientOSError, aiohttp.ServerDisconnectedError) as error:
        raise _broken(error) from None


def _broken(error: Exception) -> NoAnswer:
    return NoAnswer(f"the connection broke ({type(error).__name__})")


async def _body(response: aiohttp.ClientResponse) -> bytes:
    body = bytearray()
    try:
        while chunk := await response.content.readany():
            body += chunk
            if len(body) > MAX_REPLY_BYTES:
                raise NoAnswer(_TOO_LARGE)
        # We ask for no compression, and a gateway may compress all the same.
        is_packed = re.search("(?i)gzip|deflate", response.headers.get("Content-Encoding", ""))
        return _unpacked(bytes(body)) if body and is_packed else bytes(body)
    except (NoAnswer, aiohttp.ClientError):
        if 300 <= response.status < 500:  # The status says enough.
            return b""
        raise


def _unpacked(body: bytes) -> bytes:
    """aiohttp would do this with no limit on the size."""
    for packing in _PACKINGS:
        unpacker = zlib.decompressobj(packing)
        with suppress(zlib.error):
            content = unpacker.decompress(body, MAX_REPLY_BYTES + 1)
            if len(content) > MAX_REPLY_BYTES:
                raise NoAnswer(_TOO_LARGE)
            if unpacker.eof:
                return content
    raise NoAnswer("the reply is compressed, and cannot be unpacked")


def _retry_after(headers: Mapping[str, str]) -> float:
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
