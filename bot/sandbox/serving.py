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
    """A bot that is killed in the middle of a call is no fault of the simulator."""
    try:
        return await handler(request)
    except ConnectionResetError:
        raise web.HTTPBadRequest from None


class Server:
    """It keeps its port when stopped, so that it can play an outage."""

    def __init__(self, app: web.Application, port: int = 0) -> None:
        app.middlewares.append(_callers_may_vanish)
        self._app, self._port = app, port
        # The name by which others reach it.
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
    """What happens to one call in place of a plain answer."""

    # Whether the service does the work all the same.
    acts: bool = False
    # An error in the service's own words, or a raw reply, or a dropped connection.
    error: str = ""
    status: int = 0
    body: bytes = b"<html><body>Bad gateway</body></html>"
    headers: dict[str, str] = field(default_factory=dict)
    drops: bool = False
    # The call stands still until this is set: after the work if it acts, and else before.
    gate: asyncio.Event | None = None
    reached: bool = False


class Mishaps:
    def __init__(self) -> None:
        self._planned: dict[str, deque[Mishap]] = defaultdict(deque)
        self.always: dict[str, Mishap] = {}
        self.by_chance: Callable[[str], Mishap | None] = lambda _: None
        self.latency = 0.0

    def next(self, call: str, times: int = 1, **how: Any) -> Mishap:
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
        if result := await value if isinstance(value, Awaitable) else value:
            return result
        if time.monotonic() > deadline:
            raise TimeoutError(f"still not true after {seconds} s")
        await asyncio.sleep(0.01)
