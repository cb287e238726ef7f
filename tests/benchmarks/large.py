"""Costs that must not grow with the company: rows that wait, departments and accounts."""

import time
from datetime import UTC, datetime, timedelta
from statistics import median

import aiohttp

from bot.sandbox.company import LEAD
from bot.sandbox.serving import until
from tests.benchmarks.bench import ack_of, idling, peak_megabytes, quiet, timed
from tests.world import PUBLISHER, holding, shows

TODAY = datetime.now(UTC).date()


async def _imported(world, headings, rows):
    lead = await world.upload("\n".join([headings, *rows]))
    assert await lead.submit() == {}
    return await until(lambda: next(iter(world.cards()), None), seconds=120)


async def _with_waiting_rows(world, count):
    """Start the bot, import this many rows that need approval, in 50 departments, and return its process."""
    for number in range(50):
        world.account.add_department(f"Store {number}", world.account.id_of("Sales"))
    process = await world.spawn()
    rows = (f"p{number}@example.com,Store {number % 50},Coach,Store {number % 50}" for number in range(count))
    card = await _imported(world, "Email,Department,Role,Manages", rows)
    await until(lambda: world.workspace.thread(card), seconds=120)
    await quiet(process)
    return process


async def _lists_and_a_click(world, process):
    admin, seconds = world.admin, {}
    seconds["Ack of status"] = await ack_of(world, world.lead.command("status"))
    listing = await admin.command("pending")
    seconds["Ack of pending"] = world.slack.dispatcher.ack_seconds[-1]
    world.workspace.homes.clear()
    seconds["Drawing Home"] = await timed(admin.open_home(), lambda: admin.home)
    assert "Waiting for you" in listing.text
    created = len(world.account.users)
    seconds["Ack of one row's Approve"] = await ack_of(world, admin.click(admin.home, "Approve"))
    await until(lambda: len(world.account.users) > created)
    await quiet(process)
    await admin.click(await world.question(world.cards()[0]), "Review")
    seconds["The same in Review"] = await ack_of(world, admin.click(admin.modal, "Approve"))
    await until(lambda: len(world.account.users) > created + 1)
    await quiet(process)
    return seconds


async def waiting(bench):
    async with bench.world() as few, bench.world() as many:
        sides = [(many, await _with_waiting_rows(many, 10_000)), (few, await _with_waiting_rows(few, 100))]
        # In turns, so that both see the same machine.
        turns = [[await _lists_and_a_click(*side) for side in sides] for _ in range(8)][1:]
        for name in turns[0][0]:
            ours, baseline = (median(turn[side][name] for turn in turns) for side in (0, 1))
            bench.ratio(f"{name}, 10,000 waiting", ours, baseline, "100 waiting", at_most=3)
        await few.stop()
        await idling(bench, "Idle, after importing 10,000 that wait", many)


async def scheduled(bench):
    async with bench.world() as world:
        await world.spawn()
        rows = (f"p{number}@example.com,Sales,{TODAY + timedelta(30)}" for number in range(10_000))
        card = await _imported(world, "Email,Department,Start", rows)
        await until(lambda: "10,000 scheduled" in card.text, seconds=300)
        await idling(bench, "Idle, after importing 10,000 scheduled", world)


async def departments(bench):
    async def approve(world, process, name):
        card = await world.ask(name, **PUBLISHER, groups=["Onboarding"])
        question = await world.question(card)
        world.ispring.mishaps.latency = world.slack.mishaps.latency = 0.1
        seconds = await ack_of(world, world.admin.click(question, "Approve"))
        await holding(lambda: world.workspace.thread(card), "Created")
        world.ispring.mishaps.latency = world.slack.mishaps.latency = 0
        await quiet(process)
        return seconds

    medians = []
    for count in (50_000, 500):
        async with bench.world() as world:
            parent = world.account.id_of("Engineering")
            for number in range(count - len(world.account.departments)):
                world.account.add_department(f"Team {number}", parent)
            await quiet(process := await world.spawn())
            medians.append(median([await approve(world, process, f"p{number}") for number in range(9)]))
    bench.ratio("Ack of Approve, 50,000 departments", *medians, "500 departments", at_most=1.5)


async def seats(bench):
    async with bench.world() as world:
        given = {"departmentId": world.account.id_of("Sales")}
        for number in range(50_000):
            fields = {"login": f"p{number}", "email": f"p{number}@example.com", "first_name": "Pat"}
            user = world.account.add_user({**given, "fields": fields})
            user.added, user.last_login = TODAY - timedelta(400), TODAY - timedelta(number % 300)
        process = await world.spawn(requesters=[{"who": [LEAD]}])
        world.ispring.mishaps.latency = world.slack.mishaps.latency = 0.1
        admin = world.admin
        ours = await timed(admin.command("seats"), lambda: "with no sign-in" in admin.modal.text)
        await shows(admin.modal, "50,000 active accounts")
        baseline = await _fetch_every_page(world.ispring)
        bench.ratio("seats, 50,000 accounts", ours, baseline, "fetching their pages", at_most=1.7)
        megabytes = peak_megabytes(process)
        bench.line("seats, peak memory", f"{megabytes:.0f} MB", ("under 300 MB", megabytes < 300))


async def _fetch_every_page(server):
    headers = {
        "Accept": "application/json",
        "X-Auth-Account-Url": server.url,
        "X-Auth-Email": server.email,
        "X-Auth-Password": server.password,
    }
    started, query = time.perf_counter(), {"pageSize": 1000}
    async with aiohttp.ClientSession(headers=headers) as session:
        while True:
            async with session.get(f"{server.url}/api/v2/users/v2", params=query) as reply:
                query["pageToken"] = (await reply.json()).get("nextPageToken")
            if not query["pageToken"]:
                return time.perf_counter() - started
