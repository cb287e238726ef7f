"""Steps that the tests of a failing database share."""

import asyncio
import copy
import json

import aiohttp

from bot.sandbox.serving import until
from tests.patching import patched

TAKEOVER = 3


# On a busy machine, a post that the test holds back would time out and be made again.
_NO_TIME_OUT = {"aiohttp.ClientTimeout": "lambda **_: aiohttp.client.ClientTimeout()"}
UNHURRIED = patched(_NO_TIME_OUT)
IMPATIENT = patched(
    _NO_TIME_OUT | {"bot.store.engine.LOCK_SECONDS": "0.3", "bot.store.postgres.SILENCE_SECONDS": "2"}
)


async def replica(world, line=None, program=UNHURRIED, **config):
    """A bot process, which reaches the database over this line."""
    view = copy.copy(world)
    view.env = world.env | ({"DATABASE_URL": line.url} if line else {})
    return await view.spawn(program, **{"storage": {"takeover_seconds": TAKEOVER}, **config})


async def stuck_at(mishaps, call, asking, **how):
    """Returns the call, which stands still until its gate is set."""
    mishap = mishaps.next(call, gate=asyncio.Event(), **how)
    await asking
    await until(lambda: mishap.reached)
    return mishap


async def submit(world, name, **fields):
    errors = await (await world.fill(name, **fields)).submit()
    assert not errors, errors


async def get(process, path):
    async with aiohttp.ClientSession() as session, session.get(process.url + path) as reply:
        return reply.status, await reply.text()


async def database_is(process, state):
    async def check():
        status, text = await get(process, "/readyz")
        return (status == 200, json.loads(text)["database"]) == (state == "ok", state)

    await until(check)


def logged(process, words):
    return [line for line in process.log if words in line]


async def misses_beats(process, count):
    """The heartbeat is the clock of an outage: there are four beats to a takeover."""
    before = len(logged(process, "nothing is sent meanwhile"))
    await until(lambda: len(logged(process, "nothing is sent meanwhile")) >= before + count)


async def beats(world, count):
    """Waits until every replica has been heard so many times."""
    for _ in range(count):
        before = set(world.sql("SELECT id, seen_at FROM replicas"))
        await until(lambda before=before: before.isdisjoint(world.sql("SELECT id, seen_at FROM replicas")))


def jobs_table(world):
    return "workflow_status" if world.database_url.startswith("sqlite") else "dbos.workflow_status"


def unfinished_jobs(world):
    """The status of each, by its key and name."""
    rows = world.sql(f"SELECT workflow_uuid, name, status FROM {jobs_table(world)}")  # noqa: S608 (one of two)
    return {(key, name): status for key, name, status in rows if status in ("PENDING", "ENQUEUED")}


async def all_is_done_once(world, *names):
    """One account, one card and one word to the lead for each, and no traceback anywhere."""
    await until(lambda: sum("✅ Created" in card.text for card in world.cards()) >= len(names))
    await until(lambda: not unfinished_jobs(world))
    assert sorted(world.sent) == [f"{name}@example.com" for name in sorted(names)]
    assert len(world.cards()) == len(names), [card.text for card in world.cards()]
    for card in world.cards():
        outcome, thread = await world.outcome(card), world.workspace.thread(card)
        assert thread == ([] if outcome is card else [outcome]), [each.text for each in thread]
    tracebacks = [line for process in world.processes for line in logged(process, "Traceback")]
    assert not tracebacks
