"""No message passes Slack's total size, and nobody may approve what was not shown."""

import pytest

from bot.sandbox.company import ADMIN, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.world import PUBLISHER, shows, told

HEADER = "Email,First name,Department,Role,Manages\n"


def long_departments(world, letter="x", count=50):
    sales = world.account.id_of("Sales")
    names = [f"{number:02} {letter * 120}" for number in range(count)]
    return names, [world.account.add_department(name, sales) for name in names]


def refuse_posts_with(world, words, code):
    def mishap(call):
        is_meant = call == "chat.postMessage" and words in world.slack.calls[-1].arguments["text"]
        return Mishap(error=code) if is_meant else None

    world.slack.mishaps.by_chance = mishap


async def ask_to_manage(world, ids, **fields):
    lead = await world.fill(**PUBLISHER, **fields)
    lead.modal.enter(
        "managed_departments", [{"text": {"type": "plain_text", "text": "-"}, "value": id_} for id_ in ids]
    )
    return await world.send(lead)


def thread_text(world, card):
    return "\n".join(each.text for each in world.workspace.thread(card))


@pytest.mark.parametrize("letter", ["x", "я", "&"])
async def test_a_long_grant_is_shown_whole_above_its_buttons_and_not_decided_from_a_list(world, letter):
    names, ids = long_departments(world, letter)
    await world.start()
    card = await ask_to_manage(
        world, ids, reason=letter * 1000, first_name=letter * 255, last_name=letter * 255
    )
    question = await world.question(card)
    assert [name for name in names if name not in thread_text(world, card)] == []
    await world.admin.open_home()
    for listing in (await world.admin.command("pending"), await until(lambda: world.admin.home)):
        assert ("too long for this list" in listing.text, "Approve" in listing.buttons) == (True, False)
    await world.admin.click(question, "Approve")
    await shows(card, "✅ Created")


async def test_a_question_has_no_approve_while_part_of_its_grant_is_missing(world):
    _, ids = long_departments(world)
    await world.start()
    refuse_posts_with(world, "part 2", "invalid_blocks")
    question = await world.question(await ask_to_manage(world, ids))
    assert "Approve" not in question.buttons
    world.slack.mishaps.by_chance = lambda _: None
    await until(lambda: "Approve" in question.buttons)


async def test_long_rows_take_as_many_messages_as_they_need(world):
    names, _ = long_departments(world, "я")
    await world.start(approvers=[{"who": [ADMIN, SECOND_ADMIN], "quorum": 2}])
    managed = [names[:count] for count in (1, 3, 50, 1, 2, 4, 1, 1, 2, 1)]
    rows = "".join(f"a{row}@example.com,A,Sales,Coach,{';'.join(each)}\n" for row, each in enumerate(managed))
    card = await world.send(await world.upload(HEADER + rows))
    question = await world.question(card)
    text = thread_text(world, card)
    assert (text.count("я" * 120), "…" in text) == (sum(map(len, managed)), False)
    posted = len(world.workspace.thread(card))
    await world.admin.click(question, "Approve all")
    await until(lambda: thread_text(world, card).count("Approved by Adam") == len(managed))
    assert (len(world.workspace.thread(card)), "…" in thread_text(world, card)) == (posted, False)
    await world.second.click(question, "Approve all")
    await shows(card, "10 created")


async def test_approve_all_never_means_rows_that_slack_refused_to_list(world):
    names, _ = long_departments(world, "я", 20)
    await world.start()
    # The short rows share a message, and each long one gets its own.
    managed = ["Sales"] * 3 + [";".join(names)] * 2
    rows = "".join(f"a{row}@example.com,A,Sales,Coach,{each}\n" for row, each in enumerate(managed))
    refuse_posts_with(world, "For approval: row ", "msg_blocks_too_long")
    card = await world.send(await world.upload(HEADER + rows))
    question = await world.question(card)
    assert ("listed above" in question.text, question.buttons) == (False, [])
    # As the first release posted it.
    approve_all = {
        "type": "button",
        "action_id": "approve",
        "value": card.button("Cancel request")[1]["value"],
    }
    await world.admin.act(question, "auto", approve_all)
    await told(world.admin, "You approved 3 of 5. The others have not been listed")
    await shows(card, "3 created")
    world.slack.mishaps.by_chance = lambda _: None
    await until(lambda: "Approve all" in question.buttons)
    await world.admin.click(question, "Approve all")
    await shows(card, "5 created")


async def test_pending_lists_as_many_as_fit(bot):
    for number in range(10):
        await bot.ask(f"p{number}", **PUBLISHER, reason="я" * 200)
    listing = await bot.admin.command("pending")
    assert f"the oldest {listing.buttons.count('Approve')}." in listing.text
    assert "…" not in listing.text
