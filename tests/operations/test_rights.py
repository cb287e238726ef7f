"""Who may ask and who may decide, and where the card goes."""

import pytest

from bot.sandbox.company import ADMIN, CHANNEL, COLLEAGUE, LEAD, OUTSIDER, SECOND_ADMIN
from bot.sandbox.slack.workspace import BOT_USER, TEAM, Channel
from tests.world import MINUTE, PUBLISHER, holding, shows, told

NOT_FULL = {
    "U0GUEST": {"is_restricted": True},
    "U0SINGLE": {"is_ultra_restricted": True},
    "U0STRANGER": {"is_stranger": True},
    "U0ROBOT": {"is_bot": True},
    "U0LEFT": {"deleted": True},
}


def add_those_who_are_not_full_members(world):
    for id_, flags in NOT_FULL.items():
        world.workspace.add_user(id_, id_.title(), **flags)
        world.workspace.channels[CHANNEL].members.add(id_)
    return [*NOT_FULL, OUTSIDER]


async def test_someone_who_may_not_ask_is_told_whom_to_ask(bot):
    for words in ("", "add ana@example.com", "import"):
        assert "Ask Adam Admin or Sara Second" in (await bot.kate.command(words)).text
        assert not bot.kate.modals
    await bot.kate.shortcut("new_account")
    await shows(lambda: bot.kate.modals and bot.kate.modal, "Ask Adam Admin or Sara Second")


async def test_everyone_means_full_members_only(world):
    others = add_those_who_are_not_full_members(world)
    await world.start(requesters=[{"who": ["everyone"]}])
    await shows(await world.ask(by=world.kate, department="Engineering"), "✅ Created")
    for id_ in others:
        assert "not set up" in (await world.person(id_).command()).text


async def test_guests_and_outsiders_never_approve_even_when_listed(world):
    others = add_those_who_are_not_full_members(world)
    await world.start(approvers=[{"who": [ADMIN, *others]}])
    question = await world.question(await world.ask(**PUBLISHER))
    assert question.mentions == {ADMIN}
    for person in (world.kate, *map(world.person, others)):
        await person.click(question, "Approve")
        await told(person, "Only an approver")
        await person.click(question, "Deny")
        assert not person.modals
    assert world.sql("SELECT state FROM people") == [("awaiting_approval",)]
    assert all(note.thread_ts == question.thread_ts for note in world.kate.notes)


async def test_nobody_approves_their_own_request(bot):
    card = await bot.ask(by=bot.admin, **PUBLISHER)
    question = await bot.question(card)
    assert "@Sara Second, please decide" in question.text
    await bot.admin.click(question, "Approve")
    await told(bot.admin, "Nobody decides their own request")
    assert bot.sent == []
    await bot.second.click(question, "Approve")
    await shows(card, "✅ Created")


async def test_rights_are_checked_again_on_submit_and_at_each_click(world):
    groups = world.workspace.user_groups
    groups |= {"S0LEADS": [LEAD, COLLEAGUE], "S0ADMINS": [ADMIN, SECOND_ADMIN]}
    await world.start(requesters=[{"who": ["S0LEADS"]}], approvers=[{"who": ["S0ADMINS"]}])
    question = await world.question(await world.ask(**PUBLISHER))
    kate = await world.fill("ben", by=world.kate)
    groups |= {"S0LEADS": [LEAD], "S0ADMINS": [SECOND_ADMIN]}
    world.clock.skip(MINUTE)
    assert "not set up" in (await kate.submit())["email"]
    await world.admin.click(question, "Approve")
    await told(world.admin, "Only an approver")
    world.workspace.users[SECOND_ADMIN]["is_restricted"] = True
    await world.second.click(question, "Approve")
    await told(world.second, "Only an approver")
    assert world.sent == []


async def test_with_no_approvers_nobody_approves_and_the_form_says_so(world):
    await world.start(approvers=[])
    lead = await world.fill(**PUBLISHER)
    assert "Nobody is set up to approve Publisher" in (await lead.submit())["roles"]


async def test_on_enterprise_grid_ids_start_with_w_and_the_team_may_be_null(world):
    world.slack.api.enterprise_id = "E0ACME"
    world.workspace.add_user("W0GRID", "Grace Grid", team_id="T0OTHER", enterprise_user={"teams": [TEAM]})
    await world.start(approvers=[{"who": ["W0GRID"]}])
    card = await world.ask(**PUBLISHER)
    grace = world.person("W0GRID")
    grace.overrides = {"team": None, "enterprise": {"id": "E0ACME"}}
    await grace.click(await world.question(card), "Approve")
    await shows(card, "Created · approved by Grace Grid")


async def test_the_card_goes_where_it_was_asked_if_that_is_safe_and_possible(bot):
    inside, channels = {LEAD, BOT_USER}, bot.workspace.channels
    channels |= {
        "C0OPEN": Channel("sales", inside),
        "G0PRIVATE": Channel("leads", inside, is_private=True),
        "C0SHARED": Channel("partners", inside, is_ext_shared=True),
        "C0NOBOT": Channel("random", {LEAD}),
        "G0HIDDEN": Channel("secret", {LEAD}, is_private=True),
        "C0OLD": Channel("old", inside, is_archived=True),
    }
    bot.workspace.direct(LEAD)
    for asked_in in channels.keys() - {CHANNEL}:
        lead = await bot.fill(asked_in.lower(), by=bot.person(LEAD, asked_in))
        expected = asked_in if asked_in in ("C0OPEN", "G0PRIVATE") else CHANNEL
        await bot.outcome(await bot.send(lead, expected), "Created")
        assert len(bot.cards(asked_in)) == (asked_in == expected)
    await bot.lead.shortcut("new_account")
    await bot.lead.fill(email="shortcut@example.com", department="Sales")
    await bot.send(bot.lead, CHANNEL)


@pytest.mark.parametrize("flaw", ["is_archived", "is_ext_shared"])
async def test_with_no_usable_channel_it_all_happens_by_direct_message(world, flaw):
    setattr(world.workspace.channels[CHANNEL], flaw, True)
    await world.start()
    card = await world.send(await world.fill(**PUBLISHER), world.workspace.direct(LEAD))
    await world.admin.click(await holding(lambda: world.admin.direct_messages, "please decide"), "Approve")
    await shows(card, "✅ Created")
    assert world.cards() == []


async def test_those_who_cannot_see_the_channel_get_their_part_by_direct_message(world):
    world.workspace.channels[CHANNEL].members -= {LEAD, SECOND_ADMIN}
    await world.start()
    card = await world.ask(**PUBLISHER)
    copy = await holding(lambda: world.second.direct_messages, "please decide")
    assert copy.buttons == (await world.question(card)).buttons
    await world.second.click(copy, "Approve")
    await holding(lambda: world.lead.direct_messages, "@Lena Lead ✅ Created: ana@example.com")
    assert copy.buttons == []
    assert world.admin.direct_messages == []
