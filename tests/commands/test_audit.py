"""The audit trail, its exports, and retention."""

import asyncio
import csv
import io
import json
from datetime import UTC, datetime, timedelta

import pytest

from bot.sandbox.company import ADMIN
from bot.sandbox.serving import until
from tests.world import DAY, HOUR, PUBLISHER, shows, told

FORMULA = '=HYPERLINK("http://x";"y")'


async def history(world):
    card = await world.ask("ana", **PUBLISHER, reason=FORMULA, last_name="Zebrowska")
    question = await world.question(card)
    await world.kate.click(question, "Approve")
    await world.admin.click(question, "Approve")
    await shows(card, "✅ Created")
    denied = await world.ask("ben", **PUBLISHER)
    await world.second.click(await world.question(denied), "Deny")
    await world.second.fill(reason="+Too\nsoon")
    await world.second.submit()
    await shows(denied, "Denied")
    return card


@pytest.mark.both_engines
async def test_every_transition_and_refusal_is_a_row_that_cannot_be_changed(bot):
    await history(bot)
    entries = bot.audit()
    assert [(each["actor_name"], each["action"], each["state"]) for each in entries] == [
        ("Lena Lead", "submitted", "awaiting_approval"),
        ("Kate Smith", "refused_approval", "awaiting_approval"),
        ("Adam Admin", "approved", "queued"),
        ("ispring-bot", "creating", "creating"),
        ("ispring-bot", "created", "created"),
        ("Lena Lead", "submitted", "awaiting_approval"),
        ("Sara Second", "denied", "denied"),
    ]
    assert "Only an approver" in entries[1]["why"]
    assert entries[2]["access"] == "Publisher in Acme / Sales; manages Acme / Sales"
    for statement in ("UPDATE audit SET actor = 'x'", "DELETE FROM audit"):
        with pytest.raises(Exception, match="append-only"):
            bot.sql(statement)
    assert bot.audit() == entries


async def test_the_command_prints_and_filters_it_beside_the_running_bot(bot):
    await history(bot)
    today = datetime.fromisoformat(bot.audit()[0]["time"]).astimezone(UTC).date()
    env = {"DATABASE_URL": bot.env["DATABASE_URL"]}
    table, as_csv, by_person, by_state, earlier = (
        output
        for _, output, _ in await asyncio.gather(
            bot.cli("audit", env=env),
            bot.cli(
                "audit",
                "--format",
                "csv",
                "--since",
                str(today),
                "--until",
                str(today + timedelta(1)),
                env=env,
            ),
            bot.cli("audit", "--format", "jsonl", "--person", ADMIN, env=env),
            bot.cli(
                "audit", "--format", "jsonl", "--person", "BEN@example.com", "--state", "denied", env=env
            ),
            bot.cli("audit", "--until", str(today - timedelta(1)), env=env),
        )
    )
    assert len(table.splitlines()) == 8
    assert "+Too\\nsoon" in table
    rows = list(csv.DictReader(io.StringIO(as_csv)))
    assert (rows[0]["why"], rows[-1]["why"]) == (f"'{FORMULA}", "'+Too\nsoon")
    assert json.loads(by_person)["action"] == "approved"
    assert json.loads(by_state)["why"] == "+Too\nsoon"
    assert earlier == "No entry matches.\n"


async def test_approvers_get_the_csv_by_direct_message(bot):
    await history(bot)
    assert "Only approvers" in (await bot.lead.command("audit")).text
    assert "number of days" in (await bot.admin.command("audit soon")).text
    await bot.admin.command("audit")
    (file,) = await until(lambda: [each.file for each in bot.admin.direct_messages if each.file])
    rows = list(csv.reader(io.StringIO(file.content.decode("utf-8-sig"))))
    assert len(rows) == 8
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))]


@pytest.mark.both_engines
async def test_retention_erases_profile_values_and_keeps_the_decisions(world):
    await world.start(storage={"retention_days": 3})
    card = await history(world)
    await world.ask("cy", **PUBLISHER, last_name="Waiting")
    decisions = world.audit()
    world.clock.skip(3 * DAY)
    await world.pass_time(HOUR, lambda: world.sql("SELECT count(*) FROM requests WHERE erased") == [(2,)])
    stored = str(world.sql("SELECT new_user FROM people"))
    assert ("Zebrowska" in stored, "Waiting" in stored) == (False, True)
    assert world.audit()[: len(decisions)] == decisions
    await world.lead.click(card, "Details")
    assert "approved by Adam Admin" in (await told(world.lead, "were erased")).text
    await world.stop()
    assert not any(b"Zebrowska" in path.read_bytes() for path in world.folder.glob("bot.db*"))
