"""Two replicas: one takes over from the other when that is dead or cut off, and only then."""

import asyncio
import signal

import pytest

from bot.sandbox.serving import until
from tests.line import Line
from tests.patching import patched
from tests.worker.replicas import (
    IMPATIENT,
    TAKEOVER,
    all_is_done_once,
    beats,
    database_is,
    logged,
    misses_beats,
    replica,
    stuck_at,
    submit,
)
from tests.world import PUBLISHER, shows

FAST_CLOCK = patched({"bot.clock.Clock.now": "lambda self: time.time() + 60"})
PATIENT = patched({"bot.store.postgres.SILENCE_SECONDS": "60"})


@pytest.fixture
def engine_name():
    return "postgresql"


@pytest.fixture
async def line(world):
    async with Line(world.database_url) as line:
        yield line


async def someone_beats(world):
    before = set(world.sql("SELECT * FROM replicas"))
    await until(lambda: set(world.sql("SELECT * FROM replicas")) != before)


async def test_a_live_replica_keeps_its_jobs_even_from_one_whose_clock_is_ahead(world):
    await replica(world)
    post = await stuck_at(world.slack.mishaps, "chat.postMessage", submit(world, "ana"))
    # A burial that the next beat undoes would otherwise pass unseen.
    world.sql("ALTER TABLE replicas ADD COLUMN is_first boolean DEFAULT true")
    world.sql("ALTER TABLE replicas ALTER COLUMN is_first SET DEFAULT false")
    await replica(world, program=FAST_CLOCK)
    await beats(world, 5)
    assert world.sql("SELECT count(*) FROM replicas WHERE is_first") == [(1,)]
    assert not world.cards()
    post.gate.set()
    await all_is_done_once(world, "ana")


async def test_after_an_outage_the_first_one_back_waits_for_the_other(world, line, new_postgres):
    await replica(world, line)
    call = await stuck_at(world.ispring.mishaps, "addUser", world.ask("ana"))
    post = await stuck_at(world.slack.mishaps, "chat.postMessage", submit(world, "ben"), acts=True)
    line.cut()  # First, so that the other is sure to have seen the last beat.
    async with Line(world.database_url) as early_line:
        early = await replica(world, early_line)
        early_line.cut()
        async with new_postgres.stopped():
            call.gate.set()
            post.gate.set()
            await misses_beats(early, 5)
        early_line.mend()
        await someone_beats(world)
        line.mend()
        await all_is_done_once(world, "ana", "ben")
    assert not logged(early, "taking over")


@pytest.mark.slow
async def test_after_a_freeze_of_both_the_first_one_back_waits_for_the_other(world):
    early, late = await replica(world), await replica(world)
    await beats(world, 1)
    late.process.send_signal(signal.SIGSTOP)
    await someone_beats(world)  # So it has seen the other's last beat.
    early.process.send_signal(signal.SIGSTOP)
    await asyncio.sleep(TAKEOVER)
    early.process.send_signal(signal.SIGCONT)
    await someone_beats(world)
    late.process.send_signal(signal.SIGCONT)
    await beats(world, 1)
    assert not logged(early, "taking over") + logged(late, "taking over")


async def test_one_that_was_taken_over_as_it_was_about_to_post_does_not(world):
    frozen = await replica(world)
    look = await stuck_at(world.slack.mishaps, "conversations.members", submit(world, "ana", **PUBLISHER))
    frozen.process.send_signal(signal.SIGSTOP)
    await replica(world)
    (card,) = world.cards()
    await world.question(card)
    look.gate.set()
    frozen.process.send_signal(signal.SIGCONT)
    await beats(world, 3)
    assert len(world.workspace.thread(card)) == 1


@pytest.mark.slow
@pytest.mark.parametrize("absence", ["cut off", "frozen"])
async def test_one_that_was_taken_over_neither_posts_nor_sends_when_it_is_back(world, line, absence):
    absent = await replica(world, line, IMPATIENT)
    lead = await world.fill("ana")
    world.ispring.mishaps.next("users", status=503)  # The form's own look-up.
    look = world.ispring.mishaps.next("users", acts=True, gate=asyncio.Event())
    post = await stuck_at(world.slack.mishaps, "chat.postMessage", lead.submit(), status=503)
    await until(lambda: look.reached)
    other = await replica(world)
    if absence == "cut off":
        line.cut()
    else:
        absent.process.send_signal(signal.SIGSTOP)
    await shows(lambda: next(iter(world.cards()), None), "✅ Created")

    look.gate.set()
    post.gate.set()
    if absence == "cut off":
        await misses_beats(absent, 2)
    line.mend()
    absent.process.send_signal(signal.SIGCONT)
    await database_is(absent, "ok")
    await beats(world, 2)
    assert not logged(absent, "taking over")
    assert await other.stop() == 0
    world.route_to(absent)
    await world.ask("ben")
    await all_is_done_once(world, "ana", "ben")


@pytest.mark.slow
async def test_one_that_is_taken_over_while_it_commits_creating_does_not_send(world, line):
    absent = await replica(world, line, PATIENT, ispring={"timeout_seconds": 1})
    line.after(b"sender=", b"COMMIT", then=line.hold_back)
    await submit(world, "ana")
    await until(lambda: line.has_struck)
    await replica(world)
    await until(lambda: world.sent)
    line.mend()
    await database_is(absent, "ok")
    await until(lambda: any("✅ Created" in card.text for card in world.cards()))
    assert await absent.stop() == 0
    assert world.sent == ["ana@example.com"]
