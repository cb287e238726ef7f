"""Single requests: acks, bursts, search, a long history, and doing nothing."""

import asyncio
from collections import Counter
from statistics import median

from bot.sandbox.company import CHANNEL
from tests.benchmarks.bench import BARE, ack_of, forms, idling, one_request, p99, timed
from tests.store.past import multiply
from tests.world import PUBLISHER, shows

BURST = 200


async def ack(bench):
    async def of(bot):
        world.route_to(ours)
        (lead,) = await forms(world, 1)
        world.route_to(bot)
        seconds = await ack_of(world, lead.send_submission(lead.modal))
        await asyncio.sleep(0.05)
        return seconds

    async with bench.world() as world:
        bots = [
            await world.spawn(BARE),
            await world.spawn((*BARE, "--no-polling")),
            ours := await world.spawn(),
        ]
        # In turns, so that all see the same machine.
        turns = [[await of(bot) for bot in bots] for _ in range(110)][10:]
    polling, bare, acked = map(median, zip(*turns, strict=True))
    bench.ratio("Ack of one submission, p50", acked, polling, "bare app", at_most=2)
    bench.ratio("Ack of one submission, p50", acked, bare, "bare, without Bolt's polling", at_most=4)


async def _burst(world, leads):
    acks = await asyncio.gather(*(lead.send_submission(lead.modal) for lead in leads))
    assert acks == [{}] * len(leads), max(acks, key=len)
    return world.slack.dispatcher.ack_seconds[-len(leads) :]


async def _all_created(world, count):
    messages = world.workspace.channels[CHANNEL].messages

    def told():
        """By the card, or by a line under it."""
        return sum("<@" in each.content["text"] for each in messages.values())

    return await timed(asyncio.sleep(0), lambda: len(world.account.users) == count == told())


async def slow_burst(bench):
    async with bench.world() as world:
        await world.spawn()
        leads = await forms(world, BURST)
        world.ispring.mishaps.latency = 5
        slowest = max(await _burst(world, leads))
        seconds = await _all_created(world, BURST)
        figures = (
            f"slowest ack {slowest * 1000:.0f} ms; {len(world.account.users)} created in {seconds:.0f} s"
        )
        bench.line("200 at once, iSpring 5 s a call", figures, ("all acked within 3 s", slowest < 3))


async def burst(bench):
    async with bench.world() as world:
        bare, bot, ours, theirs = await world.spawn(BARE), await world.spawn(), [], []
        for turn in range(1, 6):
            world.route_to(bot)
            leads = await forms(world, BURST)
            ours.append(p99(await _burst(world, leads)))
            await _all_created(world, BURST * turn)
            await asyncio.sleep(1)
            world.route_to(bare)
            theirs.append(p99(await _burst(world, leads)))
        bench.ratio("200 at once, quick iSpring, p99", median(ours), median(theirs), "bare app", at_most=1.5)


async def to_created(bench):
    async with bench.world() as world:
        await world.spawn()
        world.ispring.mishaps.latency = world.slack.mishaps.latency = 0.1
        ours = median([(await one_request(world))[1] for _ in range(21)][1:])
        chain = "look-up, addUser, read-back, post"
        bench.ratio("Submit to created, 100 ms a call", ours, 0.4, chain, at_most=1.1)
        for name, fields in (("a learner", {}), ("an approved role", PUBLISHER)):
            world.slack.calls.clear()
            world.ispring.calls.clear()
            card = await world.ask(name.split()[-1], **fields)
            if fields:
                await world.admin.click(await world.question(card), "Approve")
            await (world.reply(card, "Created") if fields else shows(card, "Created"))
            count_calls(bench, world, name, {} if fields else {"Slack": 2, "iSpring": 4})


def count_calls(bench, world, name, most):
    for side, names in (
        ("Slack", [each.method for each in world.slack.calls]),
        ("iSpring", [each.name for each in world.ispring.calls]),
    ):
        counts = ", ".join(f"{count} {call}" for call, count in Counter(names).items())
        target = (f"at most {most[side]}", len(names) <= most[side]) if most else None
        bench.line(f"{side} calls, {name}", f"{len(names)}: {counts}", target)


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
        bench.ratio("Search in 5,000 departments, p99", ours, await measure(), "bare app", at_most=3)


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
        process = await world.spawn()
        await one_request(world)
        await idling(bench, "Idle", process, 150)
