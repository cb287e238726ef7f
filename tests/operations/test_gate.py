"""Every way to iSpring is judged under today's policy, last of all just before the call."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, COLLEAGUE, LEAD, SECOND_ADMIN
from bot.sandbox.serving import Mishap, until
from tests.world import ACCOUNT_ADMIN, DAY, HOUR, MINUTE, PUBLISHER, holding, shows, told, with_all_fields

BOTH = [ADMIN, SECOND_ADMIN]
HEADER = "Email,Department,Role,Managed departments,Groups\n"
TIGHTER = {
    "nobody may approve it": ([{"who": BOTH, "roles": ["Publisher"]}], "Nobody is set up to approve"),
    "its approver is removed": ([{"who": [SECOND_ADMIN]}], "@Sara Second, please decide"),
    "the quorum rises": ([{"who": BOTH, "quorum": 2}], "@Sara Second, please decide"),
}


async def approved(world, name="ana", **fields):
    card = await world.ask(name, **fields or ACCOUNT_ADMIN)
    await world.admin.click(await world.question(card), "Approve")
    return card


async def failed_for_seats(world, **fields):
    world.account.seats = 0
    card = await shows(await approved(world, **fields), "no free seats")
    world.account.seats = 10
    return card


async def on_hold(world):
    world.ispring.mishaps.next("addUser", error="Account subscription expired")
    return await shows(await approved(world), "On hold")


async def postponed(world, **fields):
    world.ispring.mishaps.next("addUser", status=429, headers={"Retry-After": "120"})
    return await shows(await approved(world, **fields), "Waiting for iSpring")


async def asked_again(world, card):
    """The new question, which notifies, where the old one was only edited."""
    return await until(lambda: [each for each in world.workspace.thread(card) if "asks for" in each.text][1:])


@pytest.mark.parametrize("change", TIGHTER)
@pytest.mark.parametrize("stuck", [failed_for_seats, on_hold])
async def test_approvals_that_no_longer_count_send_it_back_to_its_approvers(bot, stuck, change):
    card, (approvers, words) = await stuck(bot), TIGHTER[change]
    await bot.restart(approvers=approvers)
    if stuck is failed_for_seats:
        await bot.lead.click(card, "Retry")
        await told(bot.lead, "goes back to the approvers")
    await shows(card, "Waiting for approval")
    (question,) = await asked_again(bot, card)
    assert words in question.text
    assert not bot.account.users
    await bot.second.click(question, "Approve")
    if change == "nobody may approve it":
        await told(bot.second, "not yours to decide")
        assert not bot.account.users
    else:
        await shows(card, "✅ Created")


async def test_a_request_that_goes_back_gets_the_whole_time_and_new_reminders(bot):
    card = await failed_for_seats(bot)
    bot.clock.skip(6 * DAY)
    await bot.restart(approvers=[{"who": [SECOND_ADMIN]}])
    await bot.lead.click(card, "Retry")
    await asked_again(bot, card)
    bot.clock.skip(3 * DAY)
    await bot.reply(card, "has waited over 48 hours")
    assert "Waiting for approval" in card.text
    await bot.in_time(card, "Nobody decided in time", DAY)


@pytest.mark.parametrize("stuck", [failed_for_seats, on_hold])
async def test_a_requester_who_may_no_longer_ask_ends_it_with_the_reason(bot, stuck):
    card = await stuck(bot)
    await bot.restart(requesters=[{"who": [COLLEAGUE]}])
    if stuck is failed_for_seats:
        await bot.admin.click(card, "Retry")
    await shows(card, "Lena Lead is not allowed to ask")
    assert ("Failed" in card.text, "Retry" in card.buttons, bot.account.users) == (True, False, {})


async def test_retry_sees_that_ispring_has_lost_a_department_since(bot):
    card = await failed_for_seats(bot, **PUBLISHER, department="Americas")
    del bot.account.departments[bot.account.id_of("Americas")]
    await bot.lead.click(card, "Retry")
    await told(bot.lead, "no longer has Acme / Sales / Americas")
    assert len(bot.sent) == 1


@pytest.mark.parametrize(("who", "outcome"), [(ADMIN, "Waiting for approval"), (LEAD, "not allowed to ask")])
async def test_whoever_leaves_slack_while_it_waits_for_ispring_counts_no_more(bot, who, outcome):
    call = bot.ispring.mishaps.next("addUser", status=429, gate=asyncio.Event())
    card = await approved(bot)
    await until(lambda: call.reached)
    bot.workspace.users[who]["deleted"] = True
    call.gate.set()
    await shows(card, outcome)
    assert not bot.account.users


async def test_a_learner_that_waited_needs_the_approval_that_learners_now_need(bot):
    bot.ispring.mishaps.next("addUser", error="Account subscription expired")
    card = await shows(await bot.ask(), "On hold")
    await bot.restart(approval={"learners": True})
    question = await bot.question(card)
    assert not bot.account.users
    await bot.admin.click(question, "Approve")
    await shows(card, "✅ Created")


@pytest.mark.parametrize("running", [True, False], ids=["while-running", "at-a-restart"])
async def test_a_hold_expires(bot, running):
    card = await on_hold(bot)
    if running:
        bot.ispring.mishaps.always["addUser"] = Mishap(error="Account subscription expired")
        await bot.in_time(card, "Expired", DAY)
    else:
        await bot.stop()
        bot.clock.skip(90 * DAY)
        await bot.start()
    await bot.outcome(card, "could not be sent to iSpring in time")
    assert not bot.account.users
    assert bot.sql("SELECT email_claim FROM people") == [(None,)]


@pytest.mark.parametrize(
    ("seconds", "policy", "is_sent"),
    [(5 * MINUTE, {}, True), (2 * HOUR, {}, False), (5 * MINUTE, {"approvers": [{"who": [ADMIN]}]}, False)],
    ids=["recent", "not-recent", "another-policy"],
)
async def test_with_slack_down_only_a_recent_yes_under_this_policy_is_sent(bot, seconds, policy, is_sent):
    card = await postponed(bot)
    await bot.stop()
    bot.slack.mishaps.always["users.info"] = Mishap(status=503)
    bot.clock.skip(seconds)
    await bot.start(**policy)
    if is_sent:
        await until(lambda: bot.account.users)
    else:
        await shows(card, "cannot check just now")
        assert not bot.account.users
    bot.slack.mishaps.always.clear()
    await bot.in_time(card, "✅ Created")


async def test_slack_s_refusal_to_answer_is_not_taken_for_a_no(bot):
    card = await postponed(bot)
    await bot.stop()
    bot.slack.mishaps.always["users.info"] = Mishap(error="team_added_to_org")
    bot.clock.skip(2 * HOUR)
    await bot.start()
    await shows(card, "cannot check just now")
    bot.slack.mishaps.always.clear()
    await bot.in_time(card, "✅ Created")


@pytest.mark.parametrize("how", ["group", "guest"])
async def test_a_clock_that_steps_back_keeps_nobody_an_approver(world, how):
    world.workspace.user_groups["S0ADMINS"] = BOTH
    await world.start(approvers=[{"who": ["S0ADMINS"]}])
    question = await world.question(await world.ask(**PUBLISHER))
    if how == "group":
        world.workspace.user_groups["S0ADMINS"] = [SECOND_ADMIN]
    else:
        world.workspace.users[ADMIN]["is_restricted"] = True
    world.clock.skip(-HOUR)
    await world.admin.click(question, "Approve")
    await told(world.admin, "Only an approver")
    await world.second.click(question, "Approve")
    await until(lambda: world.account.users)


async def test_an_import_is_judged_again_when_it_is_confirmed(bot):
    lead = await bot.upload(HEADER + "a@example.com,Americas\nb@example.com,Sales / EMEA\n")
    await bot.restart(requesters=[{"who": [LEAD], "departments": ["Americas"]}], approval={"learners": True})
    card = await bot.send(lead)
    await shows(card, "1 awaiting approval · ⚠️ 1 wrong")
    assert [entry["state"] for entry in bot.audit() if entry["request"]] == ["awaiting_approval", "wrong"]


async def test_rows_of_an_import_go_back_to_their_approvers_too(bot):
    bot.account.seats = 0
    card = await bot.send(await bot.upload(HEADER + "a@example.com,Sales,Coach,Sales\nb@example.com,Sales\n"))
    row = await bot.reply(card, "Row 2")
    await bot.admin.click(row, "Approve")
    await shows(card, "2 failed")
    bot.account.seats = 10
    await bot.restart(approvers=[{"who": [SECOND_ADMIN]}])
    await bot.lead.click(card, "Retry")
    await shows(card, "1 created · 🔒 1 awaiting approval")
    await bot.reply(card, "so this needs approval now.\n@Sara Second, please decide")
    await bot.second.click(row, "Approve")
    await shows(card, "2 created")


async def test_a_lead_s_groups_are_limited_entry_by_entry(world):
    sales = {"who": [LEAD], "departments": ["Sales"], "groups": ["Onboarding"]}
    await world.start(requesters=[sales, {"who": [LEAD], "departments": ["Support"], "groups": ["Safety"]}])
    lead = await world.fill(groups=["Safety"])
    assert [each["text"]["text"] for each in await lead.options("groups")] == ["Onboarding", "Safety"]
    assert "Safety is outside the groups" in (await lead.submit())["groups"]
    await lead.fill(groups=["Onboarding"])
    await shows(await world.send(lead), "✅ Created")
    sheet = HEADER + "b@example.com,Support,,,Safety\nc@example.com,Support,,,Managers\n"
    preview = (await world.upload(sheet)).modal.text
    assert ("1 ready: row 2" in preview, "Row 3: Managers is outside the groups" in preview) == (True, True)


async def test_an_empty_list_of_groups_allows_none(world):
    await world.start(requesters=[{"who": [LEAD], "groups": []}])
    assert await (await with_all_fields(await world.fill())).options("groups") == []


def add_second_sales(world):
    return world.account.add_department("Sales", world.account.id_of("Support"))


@pytest.mark.parametrize(
    "policy",
    [{}, {"requesters": [{"who": [LEAD]}], "approvers": [{"who": BOTH, "departments": ["Sales"]}]}],
    ids=["requesters", "approvers"],
)
async def test_a_fault_in_the_policy_holds_a_request_and_tells_the_approvers_once(world, policy):
    await world.start(**policy)
    cards = [await world.ask(name, **PUBLISHER) for name in ("ana", "ben")]
    questions = [await world.question(card) for card in cards]
    twin = add_second_sales(world)
    for question, card in zip(questions, cards, strict=True):
        await world.admin.click(question, "Approve")
        await shows(card, "names the department “Sales”, and iSpring has several")
    await told(world.admin, "This is on hold")
    alert = await holding(world.cards, "the requests that hang on it")
    assert set(BOTH) <= alert.mentions
    assert world.sent == []

    del world.account.departments[twin]
    for question, card in zip(questions, cards, strict=True):
        await world.pass_time(MINUTE, lambda card=card: "bot.toml" not in card.text)
        if policy:  # Whether this was theirs to approve could not be told, so the vote was not kept.
            await world.admin.click(question, "Approve")
        await shows(card, "✅ Created")
    assert [card for card in world.cards() if "hang on it" in card.text] == [alert]


async def test_a_fault_that_appears_after_the_approval_holds_it_until_bot_toml_is_mended(bot):
    card = await postponed(bot, **PUBLISHER)
    add_second_sales(bot)
    await bot.in_time(card, "cannot read part of its policy", MINUTE)
    assert ("On hold" in card.text, "Cancel request" in card.buttons) == (True, True)
    await bot.restart(requesters=[{"who": [LEAD], "departments": ["Acme / Sales"]}])
    await shows(card, "Created · approved by Adam Admin")


async def test_a_user_group_that_slack_will_not_show_holds_a_request_too(world):
    world.workspace.user_groups["S0LEADS"] = [LEAD]
    await world.start(requesters=[{"who": ["S0LEADS"]}])
    card = await postponed(world)
    del world.workspace.user_groups["S0LEADS"]
    await world.in_time(card, "user group S0LEADS", MINUTE)
    world.workspace.user_groups["S0LEADS"] = [LEAD]
    await world.in_time(card, "✅ Created", MINUTE)


async def test_an_open_form_is_told_the_true_reason_and_so_are_the_approvers(bot):
    lead = await bot.fill()
    add_second_sales(bot)
    await bot.restart()
    assert "iSpring has several" in str(await lead.submit())
    await holding(bot.cards, "cannot read part of its policy")
