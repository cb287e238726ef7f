"""What both simulators need: a loopback server, and a way to misbehave on purpose."""

import asyncio
import time
from collections import defaultdict, deque
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from aiohttp import web
from aiohttp.typedefs import Handler

T = TypeVar("T")
Json = dict[str, Any]


@web.middleware
async def _callers_may_vanish(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Keep a caller that disconnects in mid-call, such as a killed bot, from being logged as an error."""
    try:
        return await handler(request)
    except ConnectionResetError:
        raise web.HTTPBadRequest from None


class Server:
    """An HTTP server on loopback. It keeps its port when stopped, so that it can simulate an outage."""

    def __init__(self, app: web.Application, port: int = 0) -> None:
        app.middlewares.append(_callers_may_vanish)
        self._app, self._port = app, port
        # The host name in `url`. The server listens on 127.0.0.1 whatever this is.
        self.host = "127.0.0.1"
        self._runner: web.AppRunner | None = None

    @property
    def url(self) -> str:
        return f"http://{self.host}:{self._port}"

    async def start(self) -> None:
        self._runner = web.AppRunner(self._app, access_log=None, shutdown_timeout=0.01)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", self._port, backlog=1024).start()
        self._port = self._runner.addresses[0][1]

    async def stop(self) -> None:
        if runner := self._runner:
            self._runner = None
            await runner.cleanup()


@dataclass
class Mishap:
    """A failure or a delay that one call gets in place of its normal answer."""

    # Whether the service does the work all the same.
    acts: bool = False
    # Refuse the call with this error, in the service's own format.
    error: str = ""
    # Or answer with this HTTP status, and the body and headers below.
    status: int = 0
    body: bytes = b"<html><body>Bad gateway</body></html>"
    headers: dict[str, str] = field(default_factory=dict)
    # Or close the connection with no answer.
    drops: bool = False
    # The call waits until this event is set: after doing the work if `acts`, and otherwise before. It has
    # nothing to do with the bot's gate for approvals.
    gate: asyncio.Event | None = None
    # Becomes true when a call has met this mishap.
    reached: bool = False


class Mishaps:
    """The mishaps in store for a simulator's calls, by the name of the call.

    One planned with `next` comes first, then `always`, then `by_chance`. Every call waits `latency` seconds.
    """

    def __init__(self) -> None:
        self._planned: dict[str, deque[Mishap]] = defaultdict(deque)
        self.always: dict[str, Mishap] = {}
        self.by_chance: Callable[[str], Mishap | None] = lambda _: None
        self.latency = 0.0

    def next(self, call: str, times: int = 1, **how: Any) -> Mishap:
        """Plan a mishap for the next `times` calls of this name, and return it."""
        mishap = Mishap(**how)
        self._planned[call].extend([mishap] * times)
        return mishap

    async def play(
        self,
        call: str,
        request: web.Request,
        work: Callable[[], web.Response],
        refuse: Callable[[str], web.Response],
    ) -> web.Response:
        """Answer one call with `work`, unless a mishap is due. `refuse` makes the reply for an error."""
        planned = self._planned[call]
        mishap = planned.popleft() if planned else self.always.get(call) or self.by_chance(call)
        if self.latency:
            await asyncio.sleep(self.latency)
        if mishap is None:
            return work()
        reply = work() if mishap.acts else None
        mishap.reached = True
        if mishap.gate:
            await mishap.gate.wait()
        if mishap.drops:
            if request.transport:
                request.transport.abort()
            return web.Response()
        if mishap.status:
            return web.Response(status=mishap.status, body=mishap.body, headers=mishap.headers)
        if mishap.error:
            return refuse(mishap.error)
        return work() if reply is None else reply


async def until(condition: Callable[[], T | Awaitable[T] | None], seconds: float = 20) -> T:
    """Wait for a condition, and return its first true value."""
    deadline = time.monotonic() + seconds
    while True:
        value = condition()
        result = await value if isinstance(value, Awaitable) else value
        if result:
            return result
        if time.monotonic() > deadline:
            raise TimeoutError(f"still not true after {seconds} s")
        await asyncio.sleep(0.01)
