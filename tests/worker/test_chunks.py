"""The calls of an import's rows run side by side, and end with the chunk that started them."""

import asyncio

from bot.sandbox.serving import until
from bot.worker import calls
from bot.worker.last_check import LastCheck
from tests.worker.replicas import stuck_at
from tests.world import shows


async def send_import(world, *names):
    rows = "".join(f"{name}@example.com,Sales\n" for name in names)
    return await world.send(await world.upload(f"Email,Department\n{rows}"))


async def test_a_stop_waits_neither_for_a_check_nor_for_a_read_back_beside_it(world, monkeypatch):
    verdict, hanging, given_up = LastCheck.verdict, [], asyncio.Event()

    async def hang(work):
        hanging.append(work)
        await given_up.wait()

    async def slow_for_ben(check, item):
        if item.change.login == "ben@example.com":
            await hang("check")
        return await verdict(check, item)

    monkeypatch.setattr(LastCheck, "verdict", slow_for_ben)
    monkeypatch.setattr(calls, "read_back", lambda *_: hang("read-back"))
    await world.start(ispring={"concurrency": 1})
    await send_import(world, "ana", "ben")
    await until(lambda: sorted(hanging) == ["check", "read-back"])
    asyncio.get_running_loop().call_later(20, given_up.set)
    await world.stop()
    assert not given_up.is_set()
    assert world.sent == ["ana@example.com"]


async def test_errors_in_other_rows_do_not_end_the_job_while_a_call_is_in_flight(bot, log, monkeypatch):
    send = calls.send
    errors = {f"{name}@example.com": asyncio.Event() for name in ("ben", "cy")}

    async def broken(services, batch, password):
        if cue := errors.get(batch[0][0].change.login):
            await cue.wait()
            raise RuntimeError("broken row")
        return await send(services, batch, password)

    monkeypatch.setattr(calls, "send", broken)
    held = await stuck_at(bot.ispring.mishaps, "addUser", send_import(bot, "ana", "ben", "cy"))
    await until(lambda: len(bot.sql("SELECT 1 FROM people WHERE sender IS NOT NULL")) == 3)
    for cue, name in zip(errors.values(), ("di", "ed"), strict=True):
        cue.set()
        # A whole other request takes longer than the error needs to end the job.
        await shows(await bot.ask(name), "Created")
    # Once it ran again, it would take Ana's answer for lost.
    assert not log.crashes
    errors.clear()
    held.gate.set()
    assert "broken row" in (await until(lambda: log.crashes)).pop()
    await until(lambda: bot.account.user("ana@example.com"))
    assert bot.sent.count("ana@example.com") == 1
