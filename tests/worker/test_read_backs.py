"""Read-backs run beside the calls, and still belong to their job."""

import asyncio

from bot.sandbox.serving import until
from bot.worker import calls
from tests.worker.replicas import stuck_at


async def test_an_error_in_one_is_logged_and_it_is_made_again(bot, log, monkeypatch):
    read_back = calls.read_back

    async def broken(*_):
        monkeypatch.setattr(calls, "read_back", read_back)
        raise RuntimeError("broken once")

    monkeypatch.setattr(calls, "read_back", broken)
    card = await bot.ask()
    assert "broken once" in (await until(lambda: log.crashes)).pop()
    await bot.in_time(card, "Created")
    assert bot.sent == ["ana@example.com"]


async def test_a_stop_does_not_wait_for_one_that_hangs(world):
    await world.start(ispring={"timeout_seconds": 60})
    held = await stuck_at(world.ispring.mishaps, "user", world.ask())
    asyncio.get_running_loop().call_later(20, held.gate.set)
    await world.stop()
    assert not held.gate.is_set()
    held.gate.set()
