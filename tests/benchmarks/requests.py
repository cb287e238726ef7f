"""Single requests: acks, bursts, search, a long history, and doing nothing."""

import asyncio
from collections import Counter
from itertools import chain
from statistics import median

from bot.sandbox.company import CHANNEL
from bot.sandbox.slack.dispatch import NoAck
from tests.benchmarks.bench import BARE, ack_of, forms, idling, one_request, p99, quiet, timed
from tests.store.past import multiply
from tests.world import PUBLISHER, shows

BURST = 200
# The calls for a learner of which none can start before the previous one is answered.
CALLS_IN_A_ROW = ("the form's look-up", "the job's look-up", "addUser", "read-back", "post")


async def ack(bench):
    async def ack_from(receiver):
        world.route_to(bot)  # The bare app cannot open a form.
        (lead,) = await forms(world, 1)
        world.route_to(receiver)
        seconds = await ack_of(world, lead.send_submission(lead.modal))
        await asyncio.sleep(0.05)
        return seconds

    async with bench.world() as world:
        bare, bot = await world.spawn(BARE), await world.spawn()
        # In turns, so that both see the same machine. The first ten turns warm them up.
        turns = [(await ack_from(bot), await ack_from(bare)) for _ in range(110)][10:]
    ours, theirs = zip(*turns, strict=True)
    bench.ratio("Ack of one submission, p50", median(ours), median(theirs), "bare Bolt", at_most=2)
    bench.slowest_ack("One submission", ours)


async def _burst(world, leads):
    """Submit every lead's form at once, and return the seconds to each ack."""
    sending = (lead.send_submission(lead.modal) for lead in leads)
    acks = await asyncio.gather(*sending, return_exceptions=True)
    if missing := [each for each in acks if isinstance(each, NoAck)]:
        raise NoAck(f"{len(missing)} of {len(leads)} at once: {missing[0]}")
    assert acks == [{}] * len(leads), next(each for each in acks if each != {})
    return world.slack.dispatcher.ack_seconds[-len(leads) :]


async def _all_created(world, count):
    messages = world.workspace.channels[CHANNEL].messages

    def leads_told():
        """Count the messages that mention a lead: a finished card, or a line under one."""
        return sum("<@" in each.content["text"] for each in messages.values())

    await timed(asyncio.sleep(0), lambda: len(world.account.users) == count and leads_told() >= count)
    assert len(world.cards()) == count, "a card was posted twice"


async def slow_burst(bench):
    async with bench.world() as world:
        await world.spawn()
        leads = await forms(world, BURST)
        world.ispring.mishaps.latency = 5
        bench.slowest_ack("200 at once, 5 s a call", await _burst(world, leads))
        # Only the acks are timed, so iSpring need not stay slow while the accounts are made.
        world.ispring.mishaps.latency = 0
        await _all_created(world, BURST)


async def burst(bench):
    async with bench.world() as world:
        bare, bot, ours, theirs = await world.spawn(BARE), await world.spawn(), [], []
        for turn in range(1, 6):
            world.route_to(bot)
            leads = await forms(world, BURST)
            ours.append(await _burst(world, leads))
            await _all_created(world, BURST * turn)
            await quiet(bot)
            world.route_to(bare)
            theirs.append(await _burst(world, leads))
    bench.ratio("200 at once, p99", median(map(p99, ours)), median(map(p99, theirs)), "bare Bolt", at_most=4)
    bench.slowest_ack("200 at once", chain(*ours))


async def to_created(bench):
    async with bench.world() as world:
        await world.spawn()
        world.ispring.mishaps.latency = world.slack.mishaps.latency = 0.1
        ours = median([(await one_request(world))[1] for _ in range(21)][1:])
        baseline, against = 0.1 * len(CALLS_IN_A_ROW), ", ".join(CALLS_IN_A_ROW)
        bench.ratio("Submit to created, 100 ms a call", ours, baseline, against, at_most=1.25)
        for name, fields in (("a learner", {}), ("an approved role", PUBLISHER)):
            world.slack.calls.clear()
            world.ispring.calls.clear()
            card = await world.ask(name.split()[-1], **fields)
            if fields:
                await world.admin.click(await world.question(card), "Approve")
            await (world.reply(card, "Created") if fields else shows(card, "Created"))
            count_calls(bench, world, name)


def count_calls(bench, world, name):
    """Report the calls made so far, which an operator can set against Slack's and iSpring's limits."""
    for side, names in (
        ("Slack", [each.method for each in world.slack.calls]),
        ("iSpring", [each.name for each in world.ispring.calls]),
    ):
        counts = ", ".join(f"{count} {call}" for call, count in Counter(names).items())
        bench.line(f"{side} calls, {name}", f"{len(names)}: {counts}")


async def search(bench):
    async with bench.world() as world:
        for region in range(50):
            parent = world.account.add_department(f"Region {region}", world.account.id_of("Sales"))
            for store in range(99):
                world.account.add_department(f"Store {region * 100 + store}", parent)
        await world.spawn()
        await world.lead.command()
        typed = ["", "s", "sto", "store 4", "region 12 store", "4711", "nothing like it", "emea"] * 63

        async def measure():
            return p99([await ack_of(world, world.lead.options("department", each)) for each in typed][4:])

        ours = await measure()
        await world.spawn(BARE)
        bench.ratio("Search in 5,000 departments, p99", ours, await measure(), "bare Bolt", at_most=3)


async def history(bench):
    async def measure(world):
        async def home():
            world.workspace.homes.clear()
            return await timed(world.admin.open_home(), lambda: world.admin.home)

        async def status():
            return await ack_of(world, world.lead.command("status"))

        async def submit():
            return (await one_request(world))[0]

        return [await each() for each in (submit, status, home)]

    async with bench.world() as empty, bench.world() as full:
        for world in (empty, full):
            await world.spawn()
            await one_request(world)
        multiply(full, 100_000)
        # In turns, so that both see the same machine. The first ten fill the lists on both sides.
        turns = [(await measure(full), await measure(empty)) for _ in range(60)][10:]
    for index, name in enumerate(("Submit", "Status", "Home")):
        ours, baseline = (median(turn[side][index] for turn in turns) for side in (0, 1))
        bench.ratio(f"{name} with 100,000 past requests", ours, baseline, "a new database", at_most=1.5)


async def idle(bench):
    async with bench.world() as world:
        world.socket_mode = True
        await world.spawn()
        await one_request(world)
        await idling(bench, "Idle", world)
