"""Imports, and the refusal of files that are past the limits."""

import asyncio
import time

from bot.ispring import AddUser, Client, Password
from bot.sandbox.company import LEAD
from tests.benchmarks.bench import peak_megabytes, timed
from tests.benchmarks.requests import count_calls
from tests.roster.test_roster import REFUSED, SHEET, small
from tests.roster.workbooks import with_part, workbook

CALL_SECONDS, AT_ONCE = 0.1, 8


async def _import(bench, size, courses=""):
    """From the lead's confirmation to the card that shows everyone created."""
    rows = [
        [f"p{number}@example.com", "Pat", f"Person {number}", "Sales", "Onboarding", courses]
        for number in range(size)
    ]
    sheet = workbook([["Email", "First name", "Last name", "Department", "Groups", "Courses"], *rows])

    def is_finished():
        return any(f"{size:,} created" in each.text and "to go" not in each.text for each in world.cards())

    async def whole():
        started = time.perf_counter()
        uploading = asyncio.create_task(world.upload(sheet, "team.xlsx"))
        while not uploading.done():
            await world.admin.command("status")
            await asyncio.wait([uploading], timeout=0.2)
        lead, reading = uploading.result(), time.perf_counter() - started
        seconds = await timed(lead.submit(), is_finished)
        await world.report(world.cards()[0])
        return reading, seconds

    async with bench.world() as world:
        requesters = [{"who": [LEAD], "may": ["create", "enrol"]}]
        process = await world.spawn(ispring={"concurrency": AT_ONCE}, requesters=requesters)
        world.ispring.mishaps.latency = world.slack.mishaps.latency = CALL_SECONDS
        world.slack.calls.clear()
        world.ispring.calls.clear()
        (reading, seconds), megabytes = await whole(), peak_megabytes(process)
        assert {len(world.account.courses_of(each)) for each in world.account.users.values()} == {
            2 * bool(courses)
        }
        assert len(world.account.users) == len(world.sent) == size
        slowest = max(world.slack.dispatcher.ack_seconds)
        figures = f"{reading:.1f} s; slowest ack from upload to report {slowest * 1000:.0f} ms"
        if size == 1000:
            count_calls(bench, world, "1,000 with courses" if courses else "an import of 1,000", {})
        else:
            bench.line(f"Preview of {size:,} rows of XLSX", figures)
    return seconds, megabytes


async def _script(bench):
    async with bench.world() as world:
        server, started = world.ispring, time.perf_counter()
        server.mishaps.latency = CALL_SECONDS
        async with Client(server.url, Password(server.email, server.password)) as client:
            for number in range(1000):
                await client.add_user(AddUser(login=f"p{number}", department_id=world.account.id_of("Sales")))
        return time.perf_counter() - started


async def import_1000(bench):
    seconds, _ = await _import(bench, 1000)
    limit, most = 1000 * CALL_SECONDS / AT_ONCE, 1.1 if bench.is_sqlite else 1.25
    bench.ratio("Import of 1,000", seconds, limit, "the limit", at_most=most, on_both=True)
    enrolling, _ = await _import(bench, 1000, "Fire Safety; Data Privacy")
    bench.ratio("Import of 1,000, two courses each", enrolling, seconds, "the plain one", at_most=1.2)
    return seconds


async def imports(bench):
    seconds = await import_1000(bench)
    if bench.is_sqlite:  # The loop has no database.
        bench.ratio("Import of 1,000", seconds, await _script(bench), "addUser in a loop", at_most=0.2)
    larger, megabytes = await _import(bench, 10_000)
    bench.ratio("Import of 10,000", larger, seconds, "the import of 1,000", at_most=11)
    bench.line("Import of 10,000, peak memory", f"{megabytes:.0f} MB", ("under 300 MB", megabytes < 300))


async def refusals(bench):
    row = b'<row><c t="inlineStr"><is><t>a@example.com</t></is></c></row>'
    files = {why: make() for why, make in REFUSED.items() if why != "larger than 10 MB"}
    files["Split it into"] = with_part(
        small(), SHEET, lambda xml: xml.replace(b"</sheetData>", row * 600_000 + b"</sheetData>")
    )
    files["Split it into smaller"] = b"Email\n" + b"a@b.co\n" * 1_400_000
    results = []
    async with bench.world() as world:
        process = await world.spawn()
        for why, content in files.items():
            started = time.perf_counter()
            lead, megabytes = await world.upload(content), peak_megabytes(process)
            assert why in lead.modal.text, lead.modal.text
            results.append((time.perf_counter() - started, megabytes))
    seconds, megabytes = map(max, zip(*results, strict=True))
    figures = f"slowest {seconds:.1f} s, peak {megabytes:.0f} MB"
    bench.line(
        f"Refusal of {len(files)} bad files",
        figures,
        ("within 2 s and 200 MB", seconds < 2 and megabytes < 200),
    )
