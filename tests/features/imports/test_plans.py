"""Courses and dates in an import: the preview, the template, the reports and `check`."""

import asyncio
import datetime as dt
import json

from bot.commands import check
from bot.sandbox.company import LEAD
from bot.sandbox.serving import Mishap
from bot.store import engine, queries
from tests.features.imports.test_corrections import correct, mended
from tests.features.imports.test_import import file_for
from tests.world import DAY

MAY = ["create", "enrol", "deactivate"]
SETTINGS = {
    "timezone": "Pacific/Auckland",
    "requesters": [{"who": [LEAD], "departments": ["Sales"], "may": MAY}],
    "presets": [{"name": "Rep", "department": "Sales", "courses": ["Pricing"], "due_days": 30}],
}


async def start(world, **settings):
    """In Auckland it is noon on 21 March 2031, and in UTC still the day before."""
    world.clock.skip(dt.datetime(2031, 3, 20, 23, tzinfo=dt.UTC).timestamp() - world.clock.now())
    await world.start(**SETTINGS | settings)


async def template(world):
    lead = world.person(LEAD)
    await lead.command("import")
    await lead.click(lead.modal, "Send me a template")
    return (await file_for(lead)).decode().strip()


def assert_says(text, *phrases):
    assert [each for each in phrases if each not in text] == [], text


async def test_the_preview_shows_each_plan_and_the_days_are_the_time_zone_s(world):
    await start(world)
    sheet = (
        "Email,Courses,Due,Hire date,Last day\n"
        "a@example.com,fire safety; Data Privacy,2031-05-01,2031-04-01,2031-12-31\n"
        "b@example.com,,,2031-03-21,9999-12-31\n"
        "c@example.com,,,,2031-03-20\n"
        "d@example.com,Fire Safty\n"
        "e@example.com,,,03/04/2031\n"
    )
    assert_says(
        (await world.upload(sheet, preset="Rep")).modal.text,
        "2 ready: rows 2–3",
        "1 row starts later, on 2031-04-01: row 2.",
        "; courses Fire Safety, Data Privacy; due 2031-05-01; from 2031-04-01; until 2031-12-31\n",
        "Sales; courses Pricing; due in 30 days\n",
        "“2031-03-20”, which has passed",
        "Row 5: Courses: There is no course “Fire Safty”. Did you mean “Fire Safety”",
        "Row 6: Hire date: “03/04/2031” may mean 2031-03-04 or 2031-04-03.",
    )
    assert (await template(world)).endswith("Groups,Courses,Due,Start,End,Role end")
    lead = await world.upload("Email,Day one\na@example.com,2031-03-20\n", department="Sales")
    assert "Day one: The start, 2031-03-20, is in the past" in await correct(lead, **{"column:1": "Start"})


async def test_what_a_lead_may_not_ask_for_is_left_out_with_a_note(world):
    await start(world, requesters=[{"who": [LEAD]}])
    sheet = "Email,Courses,Due,Last day,Start\na@example.com,Knitting,soon,03/04/2032,2031-04-01\n"
    assert_says(
        (await world.upload(sheet, preset="Rep")).modal.text,
        "1 ready",
        "Learner in Acme / Sales; from 2031-04-01\n",
        "the column “Courses”, the column “Due” and the preset's courses. You are not set up to enrol",
        "no account gets an end: the column “Last day”. You are not set up to deactivate",
    )
    assert (await template(world)).endswith("Groups,Start,Role end")


async def test_courses_that_cannot_be_read_are_not_said_to_be_missing(world):
    world.ispring.mishaps.always["contents"] = Mishap(status=403)
    await start(world)
    lead = await world.upload("Email,Courses\na@example.com,Pricing\nb@example.com,\n", department="Sales")
    assert_says(lead.modal.text, "1 ready: row 3", "Row 2: Courses: iSpring's courses cannot be read")


async def test_a_day_later_a_start_that_has_come_is_fine_and_an_end_that_has_passed_is_not(world):
    await start(world)
    sheet = "Email,Start,End\na@example.com,2031-03-21,2031-06-30\nb@example.com,,2031-03-21\n"
    lead = await world.upload(sheet, department="Sales")
    assert "later" not in lead.modal.text
    world.clock.skip(DAY * 0.6)
    await world.send(lead)
    with engine.connected(world.database_url) as connection:
        first, second = queries.items_of(connection, world.sql("SELECT id FROM requests")[0][0])[:2]
    assert (first.state != "wrong", first.change.plan.words) == (True, "; until 2031-06-30")
    assert (second.state, second.detail[:42]) == ("wrong", "End: The end, 2031-03-21, is in the past. ")


async def test_a_mended_report_asks_for_the_same_and_keeps_leaving_dates_out_of_the_channel(world):
    await start(world)
    sheet = (
        "Email,Groups,Courses,Hire date,Last day\n"
        "ok@example.com,,Data Privacy\n"
        "a@example.com,Nowhere,,2031-04-01,30/06/2031\n"
        "b@example.com,,Data Privacy; Pricing,2019-01-01,07/08/2033\n"
        "c@example.com,,,2034-01-01,2033-12-13\n"
    )
    card = await world.send(await world.upload(sheet, preset="Rep"))
    report = await world.report(card)
    assert not any(each in report for each in ("06-30", "2033"))
    lead = await world.upload(mended(report, {"Nowhere": "", "(type this again)": "2035-08-07"}))
    assert_says(
        lead.modal.text,
        "3 ready: rows 3–5",
        "; courses Pricing; due in 30 days; from 2031-04-01; until 2031-06-30\n",
        "; courses Data Privacy, Pricing; due in 30 days; until 2035-08-07\n",
    )
    assert "Ignored" not in lead.modal.text


async def checked(world, monkeypatch, sheet, **settings):
    for name, value in world.configure(**settings).items():
        monkeypatch.setenv(name, value)
    monkeypatch.chdir(world.folder)
    (file := world.folder / "team.csv").write_text(sheet)
    result = await asyncio.to_thread(
        check.read, file, offline=False, department="Sales", preset="", invitation=None
    )
    return json.loads(check.as_json(*result))


async def test_check_reads_the_courses_only_for_a_file_that_names_one(world, monkeypatch):
    await checked(world, monkeypatch, "Email,Courses\na@example.com,\n")
    assert not world.ispring.called("contents")
    sheet = "Email,Courses\na@example.com,pricing\nb@example.com,Knitting\n"
    good, wrong = (await checked(world, monkeypatch, sheet))["rows"]
    assert (good["outcome"], good["values"]["courses"]) == ("ready", ["pricing"])
    assert "There is no course “Knitting”" in wrong["errors"][0]
    world.ispring.mishaps.always["contents"] = Mishap(status=403)
    assert "cannot be read" in (await checked(world, monkeypatch, sheet))["rows"][0]["errors"][0]


async def test_without_rest_courses_and_ends_are_left_out_but_no_role_is_granted_for_good(world, monkeypatch):
    sheet = (
        "Email,Courses,End,Role,Role end\n"
        "a@example.com,Pricing,2061-01-01\nb@example.com,,,Administrator,2061-01-01\n"
    )
    directory = {
        "departments": [{"id": "1", "name": "Sales"}],
        "roles": [{"id": each, "name": each.title(), "type": each} for each in ("learner", "administrator")],
    }
    result = await checked(world, monkeypatch, sheet, ispring={"rest": False}, directory=directory)
    assert [row["errors"] for row in result["rows"]] == [
        [],
        ["Role end: Without iSpring's REST API nothing can end. Remove the date."],
    ]
    assert sum("no access to iSpring's REST API" in note for note in result["notes"]) == 2
