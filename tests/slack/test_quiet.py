"""How many messages each flow makes, and whom they notify."""

import asyncio
import json
import re
from collections import Counter

import pytest

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN
from bot.sandbox.serving import until
from tests.world import DAY, PUBLISHER, holding, shows, told

BOTH = {ADMIN: 1, SECOND_ADMIN: 1}


async def noise(world):
    """Once nothing is owed: the posts, the edits, and how often each person was mentioned in a post."""
    await until(
        lambda: not world.sql("SELECT 1 FROM requests WHERE announcing UNION SELECT 1 FROM alerts WHERE owed")
    )
    calls = Counter(call.method for call in world.slack.calls)
    posts = (
        json.dumps(call.arguments["blocks"])
        for call in world.slack.calls
        if call.method == "chat.postMessage"
    )
    mentions = Counter(user for post in posts for user in re.findall(r"<@(\w+)>", post))
    return calls["chat.postMessage"] + calls["files.completeUploadExternal"], calls["chat.update"], mentions


@pytest.fixture(autouse=True)
def a_busy_machine_makes_no_request_slow(request, monkeypatch):
    if "slow" not in request.node.name:
        monkeypatch.setattr("bot.slack.outbound.delivery._ANSWER_SECONDS", 60)


@pytest.mark.both_engines
async def test_a_learner_is_one_short_message(bot):
    card = await bot.ask(first_name="Ana", last_name="Ng")
    assert await noise(bot) == (1, 0, {LEAD: 1})
    *lines, foot = card.text.splitlines()
    assert lines == [
        "iSpring account for Ana Ng · ana@example.com",
        "Learner in Acme / Sales",
        "✅ Created · invited by e-mail to ana@example.com · Open iSpring",
    ]
    assert (foot.startswith("Asked by @Lena Lead"), f"<{bot.ispring.url}|" in str(card.content)) == (
        True,
        True,
    )
    await bot.lead.click(card, "Details")
    for id_ in (bot.account.user("ana@example.com").id, card.button("Details")[1]["value"]):
        assert (id_ in card.text, id_ in bot.lead.modal.text) == (False, True)


async def test_a_quick_failure_is_one_message_too_and_its_retry_adds_one(bot):
    bot.ispring.mishaps.next("addUser", error="Permission denied")
    card = await bot.ask()
    assert ("❌ Failed" in card.text, await noise(bot)) == (True, (1, 0, {LEAD: 1}))
    await bot.lead.click(card, "Retry")
    await bot.reply(card, "✅ Created")
    assert (await noise(bot))[::2] == (2, {LEAD: 2})


async def test_a_slow_learner_gets_an_update_and_one_line(bot):
    slow = bot.ispring.mishaps.next("addUser", gate=asyncio.Event())
    card = await shows(await bot.ask(), "Creating")
    slow.gate.set()
    assert (await bot.reply(card, "Created")).text == "@Lena Lead ✅ Created: ana@example.com."
    assert await noise(bot) == (2, 1, {LEAD: 1})


@pytest.mark.parametrize(
    ("press", "posts", "mentions"),
    [("Approve", 3, {**BOTH, LEAD: 1}), ("Deny", 3, {**BOTH, LEAD: 1}), ("Cancel request", 2, BOTH)],
)
async def test_nobody_is_mentioned_for_their_own_click(bot, press, posts, mentions):
    card = await bot.ask(**PUBLISHER)
    question = await bot.question(card)
    assert "Waiting for approval by Adam Admin or Sara Second" in card.text
    await (bot.lead.click(card, press) if press == "Cancel request" else bot.admin.click(question, press))
    if press == "Deny":
        await bot.admin.fill(reason="No")
        await bot.admin.submit()
    await until(lambda: not bot.sql("SELECT 1 FROM people WHERE login_claim IS NOT NULL"))
    assert (await noise(bot))[::2] == (posts, mentions)
    assert card.mentions == question.mentions == set()


@pytest.mark.parametrize(("rows", "posts"), [(10, 6), (11, 4), (400, 4)])
async def test_an_import_makes_a_handful_of_messages_however_long(bot, rows, posts):
    lines = "".join(f"a{number}@example.com,Sales,Coach,Sales\n" for number in range(rows))
    card = await bot.send(await bot.upload(f"Email,Department,Role,Manages\n{lines}"))
    await bot.admin.click(await bot.question(card), "Deny all")
    await bot.admin.fill(reason="No")
    await bot.admin.submit()
    await bot.report(card)
    assert (await noise(bot))[::2] == (posts, {**BOTH, LEAD: 1})


@pytest.mark.both_engines
async def test_a_shortage_of_seats_is_told_once_counted_and_retried_with_one_click(bot):
    bot.account.seats = 0
    cards = [await bot.ask(name) for name in ("ana", "ben", "ana")]
    assert "Ask Adam Admin or Sara Second to free or buy some" in cards[0].text
    await bot.report(await bot.send(await bot.upload("Email,Department\ncy@example.com,Sales")))
    alert = await holding(bot.cards, "3 people wait for one")
    await bot.lead.click(alert, "Retry all")
    await told(bot.lead, "Only an approver")
    await bot.admin.click(alert, "Retry all")
    await told(bot.admin, "Trying again for 3 of 3 people")
    await until(lambda: len(bot.sql("SELECT 1 FROM people WHERE state = 'failed'")) == 4)
    assert (await noise(bot))[2][ADMIN] == 1
    bot.account.seats = 3
    await bot.admin.click(await shows(alert, "3 people wait"), "Retry all")
    await until(lambda: len(bot.account.users) == 3)
    await shows(alert, "Nobody waits")
    await bot.ask("di")
    await holding(bot.cards, "1 person waits")
    assert (await noise(bot))[2][ADMIN] == 2


async def test_retry_all_keeps_to_the_approver_s_departments(world):
    world.account.seats = 0
    await world.start(approvers=[{"who": [ADMIN], "departments": ["Americas"]}])
    await world.ask("ana")
    await world.ask("ben", department="Americas")
    alert = await holding(world.cards, "2 people wait")
    world.account.seats = 9
    await world.admin.click(alert, "Retry all")
    await told(world.admin, "1 of 2 people")
    await shows(alert, "1 person waits")
    await until(lambda: world.account.user("ben@example.com"))
    assert not world.account.user("ana@example.com")


async def test_an_expired_button_leaves_the_card_and_a_deleted_card_stays_deleted(bot):
    bot.ispring.mishaps.next("addUser", times=2, error="Permission denied")
    deleted, failed = await bot.ask("cy"), await bot.ask()
    created = await bot.ask("ben", sign_in=["Generate a password"])
    await noise(bot)
    del bot.workspace.channels[CHANNEL].messages[deleted.ts]
    bot.workspace.channels[CHANNEL].members.remove(LEAD)
    assert ("Retry" in failed.buttons, "Show password" in created.buttons) == (True, True)
    await bot.pass_time(DAY, lambda: "Retry" not in failed.buttons and "Show password" not in created.buttons)
    assert ("too old to retry" in failed.text, (await noise(bot))[0]) == (True, 3)
