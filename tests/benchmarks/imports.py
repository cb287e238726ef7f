"""Imports, and the refusal of files that are past the limits."""

import asyncio
import time

from tests.benchmarks.bench import idling, peak_megabytes, timed
from tests.benchmarks.requests import count_calls
from tests.roster.test_roster import REFUSED, SHEET, small
from tests.roster.workbooks import with_part, with_shared_strings, workbook

CALL_SECONDS, AT_ONCE = 0.1, 8


def _limit(size):
    """Return the seconds that the calls to addUser alone take, which no import can beat."""
    return size * CALL_SECONDS / AT_ONCE


async def _start(world):
    process = await world.spawn(ispring={"concurrency": AT_ONCE})
    world.ispring.mishaps.latency = world.slack.mishaps.latency = CALL_SECONDS
    world.slack.calls.clear()
    world.ispring.calls.clear()
    return process


def _team(size):
    rows = [[f"p{n}@example.com", "Pat", f"Person {n}", "Sales", "Onboarding"] for n in range(size)]
    return with_shared_strings(
        workbook([["Email", "First name", "Last name", "Department", "Groups"], *rows])
    )


async def _confirm(world, lead, size):
    """Return the seconds from the lead's confirmation to the card that shows everyone created."""

    def is_finished():
        return any(f"{size:,} created" in each.text and "to go" not in each.text for each in world.cards())

    seconds = await timed(lead.submit(), is_finished)
    await world.report(world.cards()[0])
    assert len(world.account.users) == len(world.sent) == size
    return seconds


async def import_1000(bench):
    async with bench.world() as world:
        await _start(world)
        seconds = await _confirm(world, await world.upload(_team(1000), "team.xlsx"), 1000)
        most = 1.35 if bench.is_sqlite else 1.5
        bench.ratio("Import of 1,000", seconds, _limit(1000), "the limit", at_most=most, on_both=True)
        count_calls(bench, world, "an import of 1,000")


async def import_10000(bench):
    """The largest import: its preview, its time and its memory, and the same process idle afterwards."""
    size = 10_000
    sheet = _team(size)
    async with bench.world() as world:
        process = await _start(world)
        started, uploading = time.perf_counter(), asyncio.create_task(world.upload(sheet, "team.xlsx"))
        # Somebody else keeps using the bot, and must be acked in time while the file is read.
        while not uploading.done():
            await world.admin.command("status")
            await asyncio.wait([uploading], timeout=0.2)
        lead = uploading.result()
        bench.line("Preview of 10,000 rows of XLSX", f"{time.perf_counter() - started:.1f} s")
        bench.ratio("Import of 10,000", await _confirm(world, lead, size), _limit(size), "the limit")
        bench.slowest_ack("Import of 10,000", world.slack.dispatcher.ack_seconds)
        megabytes = peak_megabytes(process)
        bench.line("Import of 10,000, peak memory", f"{megabytes:.0f} MB", ("under 350 MB", megabytes < 350))
        await idling(bench, "Idle, after importing 10,000", world, most_megabytes=300)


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
