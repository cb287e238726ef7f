"""Release 0.1.0 listed every row of an import in its thread, however many. Those pages go on working."""

import json
from copy import deepcopy
from dataclasses import replace
from pathlib import Path

import pytest

from bot.sandbox.company import CHANNEL
from bot.sandbox.serving import until
from tests.upgrade import snapshot
from tests.world import holding, shows, told

pytestmark = [pytest.mark.both_engines, pytest.mark.new_database]

# The frozen import has row-1 to row-8 waiting, in rows 5 to 12 of its file.
FIRST_ROW, FROZEN, WAITING = 5, 8, 13


def login(number):
    return f"row-{number}@example.com"


def add_rows(world):
    same = "request_id, state, detail, version, quorum, changed_at, approvals, warnings"
    same += ", absent_before, maybe_sent"
    for number in range(FROZEN + 1, WAITING + 1):
        world.sql(
            f'INSERT INTO people (id, "row", login_claim, email_claim, new_user, {same}) '  # noqa: S608
            f"SELECT {1000 + number}, {FIRST_ROW + number - 1}, '{login(number)}', '{login(number)}', "
            f"replace(new_user, '{login(1)}', '{login(number)}'), {same} "
            f"FROM people WHERE login_claim = '{login(1)}'"
        )


def page_like(page, numbers):
    """Each row is drawn as the release drew the page's first."""
    blocks, rows = [], [FIRST_ROW + number - 1 for number in numbers]
    for number, row in zip(numbers, rows, strict=True):
        text = json.dumps(page.blocks[:3]).replace(login(1), login(number))
        blocks += json.loads(
            text.replace(f"Row {FIRST_ROW}:", f"Row {row}:").replace(f':{FIRST_ROW}"', f':{row}"')
        )
    return {"text": f"For approval: rows {rows[0]} to {rows[-1]}", "blocks": blocks}


async def restore_with_two_pages(world):
    """Returns the card, the pages and the question."""
    await snapshot.restore(world, Path(__file__).with_name("format1"))
    add_rows(world)
    card = await holding(world.cards, "Import of 11 rows")
    first, question = world.workspace.thread(card)
    second = world.workspace.post(CHANNEL, page_like(first, range(11, WAITING + 1)), thread_ts=card.ts)
    first.content = page_like(first, range(1, 11))
    world.sql(
        "INSERT INTO messages (request_id, key, channel, ts, digest) "  # noqa: S608
        f"SELECT request_id, 'rows:10', channel, '{second.ts}', digest FROM messages WHERE key = 'rows:0'"
    )
    return card, first, second, question


def as_posted(message):
    return replace(message, content=deepcopy(message.content))


async def test_the_posted_pages_of_a_long_import_keep_their_buttons_and_stay_true(world):
    card, first, second, question = await restore_with_two_pages(world)
    old_first, old_second, old_question = map(as_posted, (first, second, question))
    await world.start()

    await world.admin.click(old_second, "Details", 2)
    assert f"Login: {login(13)}" in world.admin.modal.text
    await world.admin.click(old_second, "Approve", 1)
    await shows(second, "Approved by Adam Admin")
    await world.admin.click(old_first, "Deny", 9)
    await world.admin.fill(reason="Not needed")
    assert await world.admin.submit() == {}
    await shows(first, "Denied by Adam Admin")
    assert [page.buttons.count("Approve") for page in (first, second)] == [9, 2]
    pages = [first] * 10 + [second] * 3
    assert all(f"Login: {login(number)}" in page.text for number, page in enumerate(pages, 1))
    await world.second.click(old_second, "Approve", 1)
    await told(world.second, "already approved")
    await until(lambda: world.account.user(login(12)))

    await shows(question, "11 accounts")
    await world.second.click(old_question, "Approve all")
    await world.report(card)
    assert sorted(each for each in world.sent if each.startswith("row-")) == sorted(
        login(number) for number in range(1, WAITING + 1) if number != 10
    )
    assert [page.text.count("Approved by Sara Second") for page in (first, second)] == [9, 2]
    thread = world.workspace.thread(card)
    # Only the closing line and the report are new.
    assert (thread[:3], len(thread)) == ([first, question, second], 5)
    assert not any(each.buttons for each in thread)
