"""The demo's bot process: the real bot, on a clock that jumps by each number of seconds on standard input.

It takes no arguments, listens on a free port, and stops when the demo does.
"""

import asyncio
import signal
import sys
import time
from contextlib import suppress
from io import FileIO
from threading import Thread

from bot import logs
from bot.app import running
from bot.clock import Clock
from bot.config.model import Config
from bot.config.settings import Settings


class JumpingClock(Clock):
    """A clock that can be moved forward. A task that sleeps wakes as if the time had really passed."""

    def __init__(self) -> None:
        self._ahead, self._jumped = 0.0, asyncio.Event()

    def now(self) -> float:
        return time.time() + self._ahead

    async def sleep(self, seconds: float) -> None:
        end = time.monotonic() + self._ahead + seconds
        while (left := end - time.monotonic() - self._ahead) > 0:
            with suppress(TimeoutError):
                async with asyncio.timeout(left):
                    await self._jumped.wait()

    def jump(self, seconds: float) -> None:
        self._ahead += seconds
        self._jumped.set()
        self._jumped = asyncio.Event()


async def _serve(settings: Settings, config: Config) -> None:
    loop, clock, stopped = asyncio.get_running_loop(), JumpingClock(), asyncio.Event()
    if sys.platform != "win32":
        loop.add_signal_handler(signal.SIGTERM, stopped.set)

    def follow_the_demo() -> None:
        # Unbuffered, because Python cannot exit while a thread holds the lock of sys.stdin.
        with suppress(RuntimeError):  # The loop has closed.
            for line in FileIO(sys.stdin.fileno(), closefd=False):
                loop.call_soon_threadsafe(clock.jump, float(line))
            loop.call_soon_threadsafe(stopped.set)

    Thread(target=follow_the_demo, daemon=True).start()
    async with running(settings, config, host="127.0.0.1", port=0, clock=clock):
        await stopped.wait()


def main() -> None:
    settings = Settings.load()
    config = Config.load(settings.bot_config)
    logs.configure(settings.secrets)
    with suppress(KeyboardInterrupt):
        asyncio.run(_serve(settings, config))


if __name__ == "__main__":
    main()
