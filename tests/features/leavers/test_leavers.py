"""People whom Slack deactivates."""

import asyncio

import pytest

from bot.sandbox.company import ADMIN, CHANNEL, COLLEAGUE, LEAD
from bot.sandbox.serving import Mishap
from tests.changes.steps import account
from tests.lifecycle import SETTINGS, jump_to, to_march
from tests.world import DAY, HOUR, shows, told

ACTIVE, INACTIVE = 1, 3
ASK, DEACTIVATE = {"action": "ask"}, {"action": "deactivate"}


def member(world, name, flags=None, **more):
    """Someone in Slack, with an account."""
    world.workspace.add_user(slack_id(name), name, {"email": f"{name}@example.com"}, **(flags or {}))
    return account(world, name, **more)


def slack_id(name):
    return f"U1{name.upper()}"


async def leave(world, *names, send=True):
    return [await world.slack.change_user(slack_id(name), send, deleted=True) for name in names]


def heard(person, *words):
    return [each for each in person.direct_messages if all(word in each.text for word in words)]


async def message_to(world, person, *words, step=2):
    try:
        return (await world.pass_time(step, lambda: heard(person, *words)))[0]
    except TimeoutError:
        raise AssertionError(f"{words} not in {[each.text for each in person.direct_messages]}") from None


async def dealt_with(world):
    await world.pass_time(2, lambda: not world.sql("SELECT 1 FROM leavers WHERE email IS NOT NULL"))


async def compared(world):
    await world.pass_time(30, lambda: world.sql("SELECT 1 FROM facts WHERE name = 'leavers compared'"))


def asked_for(world):
    """The login of each deactivation that has been asked for, in any state."""
    return sorted(each["login"].partition("@")[0] for each in world.audit() if each["action"] == "submitted")


def in_the_channel(world):
    return [each.text for each in world.workspace.channels[CHANNEL].messages.values()]


async def test_it_is_off_by_default_and_each_time_it_is_switched_on_it_only_lists(world):
    users = [member(world, name) for name in ("ana", "ben", "cai")]
    member(world, "dan", active=False)
    await world.start(**SETTINGS)
    await leave(world, "ana", "dan")
    assert (world.slack.called("users.list"), world.sql("SELECT 1 FROM leavers")) == ([], [])

    await world.restart(leavers=DEACTIVATE)
    listing = await message_to(world, world.admin, "before the bot began to watch", "ana@")
    assert "dan@" not in listing.text
    await world.slack.change_user(slack_id("ana"), profile={"title": "Gone"})
    # Ben's departure is still waiting when it is switched off.
    world.ispring.mishaps.always["users"] = Mishap(status=503)
    await leave(world, "ben")
    await world.restart(leavers={"action": "off"})
    del world.ispring.mishaps.always["users"]
    await leave(world, "cai")

    await world.restart(leavers=DEACTIVATE)
    await message_to(world, world.admin, "before the bot began to watch", "ben@", "cai@")
    await dealt_with(world)
    assert ([user.status for user in users], asked_for(world), in_the_channel(world)) == (
        [ACTIVE] * 3,
        [],
        [],
    )


async def test_an_earlier_leaver_s_profile_edit_does_nothing_while_the_first_comparison_fails(world):
    ana, _ = member(world, "ana", {"deleted": True}), member(world, "ben")
    outage = world.ispring.mishaps.always
    outage["users"] = Mishap(status=503)
    await world.start(**SETTINGS, leavers=DEACTIVATE)
    await world.slack.change_user(slack_id("ana"), profile={"title": "Gone"})
    outage.clear()
    await compared(world)
    await leave(world, "ben")
    await message_to(world, world.admin, "✅ Deactivated", "ben@")
    assert (ana.status, asked_for(world)) == (ACTIVE, ["ben"])
    await message_to(world, world.admin, "before the bot began to watch", "ana@")


async def test_the_approvers_are_asked_in_private_and_once(world):
    ana, ben, cai = (member(world, name) for name in ("ana", "ben", "cai"))
    to_march(world)
    await world.start(**SETTINGS, leavers=ASK)
    await compared(world)
    events = await leave(world, "ana", "ben")
    question = await message_to(world, world.admin, "deactivated in Slack", "ana@")
    copy = await message_to(world, world.second, "deactivated in Slack", "ana@")
    assert (question.buttons, ana.status) == (["Deactivate", "Keep", "Details"], ACTIVE)
    await world.admin.click(question, "Deactivate")
    await shows(copy, "✅ Deactivated")

    question = await message_to(world, world.admin, "deactivated in Slack", "ben@")
    await world.lead.click(question, "Keep")
    await told(world.lead, "Only an approver")
    await world.admin.click(question, "Keep")
    await shows(question, "Kept")

    await world.stop()
    jump_to(world, 1)
    await leave(world, "cai", send=False)
    await world.start()
    await world.slack.dispatcher.send(events[1])
    await world.slack.change_user(slack_id("ben"), profile={"title": "Gone"})
    question = await message_to(world, world.admin, "deactivated in Slack", "cai@")
    world.workspace.add_user(slack_id("twin"), "Cai Again", {"email": "cai@example.com"})
    await leave(world, "twin")
    await dealt_with(world)
    assert asked_for(world) == ["ana", "ben", "cai"]

    world.clock.skip(DAY)
    await message_to(world, world.admin, "is still waiting")
    world.clock.skip(7 * DAY)
    await world.in_time(question, "Expired")
    assert [user.status for user in (ana, ben, cai)] == [INACTIVE, ACTIVE, ACTIVE]
    assert (in_the_channel(world), heard(world.lead, "@example.com")) == ([], [])


async def test_only_a_full_member_s_learner_account_is_deactivated_unasked(world):
    strangers = {"guest": "is_restricted", "single": "is_ultra_restricted", "robot": "is_bot"}
    spared = [member(world, name, {flag: True}) for name, flag in strangers.items()]
    spared += [member(world, "otto", {"team_id": "T0PARTNER"}), member(world, "stays")]
    spared += [member(world, "owner", role="Account Owner"), member(world, "pia", role="Publisher")]
    member(world, "off", active=False)
    ana, late = member(world, "ana", email="Ana@Example.com"), member(world, "late")
    to_march(world)
    await world.start(**SETTINGS, leavers=DEACTIVATE)
    await compared(world)
    await world.slack.change_user(slack_id("stays"), profile={"title": "Still here"})
    await world.slack.change_user(COLLEAGUE, deleted=True)  # She has no account.
    await leave(world, *strangers, "otto", "owner", "pia", "off", "ana")
    await message_to(world, world.admin, "✅ Deactivated", "ana@")
    assert "Keep" in (await message_to(world, world.admin, "please decide", "pia@")).buttons

    await leave(world, "late", send=False)
    comparisons = world.slack.called("users.list")
    jump_to(world, -6, "11:00")
    await world.restart()
    assert world.slack.called("users.list") == comparisons
    jump_to(world, -6, "13:00")
    await message_to(world, world.admin, "✅ Deactivated", "late@")
    assert (ana.status, late.status, {user.status for user in spared}) == (INACTIVE, INACTIVE, {ACTIVE})
    assert (asked_for(world), in_the_channel(world)) == (["ana", "late", "pia"], [])
    assert not heard(world.admin, "owner@")


async def test_more_than_ten_in_an_hour_are_one_question(world):
    names = [f"p{number:02}" for number in range(35)]
    users = [member(world, name) for name in names]
    await world.start(**SETTINGS, leavers=DEACTIVATE)
    await compared(world)
    await leave(world, *names[:10])
    await world.pass_time(2, lambda: all(user.status == INACTIVE for user in users[:10]))

    world.clock.skip(HOUR / 2)
    await world.restart()
    await leave(world, names[10])
    await message_to(world, world.admin, "More than 10 people")
    await leave(world, names[11])
    question = await message_to(world, world.admin, "More than 10 people", "2 accounts")

    # Hours later, a few at a time: an edit to the old question would notify nobody.
    world.clock.skip(3 * HOUR)
    await leave(world, *names[12:17])
    for seconds in (2, -2):  # The bot looks, but no time has passed.
        world.clock.skip(seconds)
    await leave(world, *names[17:34])
    second = await message_to(world, world.admin, "More than 10 people", "22 accounts")
    assert len(heard(world.admin, "More than 10 people")) == 2
    assert {user.status for user in users[10:]} == {ACTIVE}

    await world.admin.click(question, "Deactivate all")
    await shows(question, "2 deactivated")
    await world.admin.click(second, "Keep all")
    await shows(second, "22 kept")
    world.clock.skip(2 * HOUR)
    await leave(world, names[34])
    await message_to(world, world.admin, "✅ Deactivated", "p34@")
    assert ({user.status for user in users[12:34]}, in_the_channel(world)) == ({ACTIVE}, [])


@pytest.mark.both_engines
async def test_whoever_comes_back_is_not_asked_about_until_they_leave_again(world):
    users = [member(world, name) for name in ("ana", "ben", "dana", "eve")]
    await world.start(**SETTINGS, leavers=ASK)
    await compared(world)
    early = await world.slack.change_user(slack_id("dana"), profile={"title": "Lead"})
    await leave(world, "ana", "ben", "dana", "eve")
    await world.slack.change_user(slack_id("eve"), send=False, deleted=False)
    ana, ben, dana = [await message_to(world, world.admin, f" {n}@") for n in ("ana", "ben", "dana")]
    assert asked_for(world) == ["ana", "ben", "dana"]

    await world.slack.dispatcher.send(early)
    await world.slack.change_user(slack_id("ana"), deleted=False)
    await shows(ana, "back in Slack")
    await world.slack.change_user(slack_id("ben"), send=False, deleted=False)
    world.clock.skip(DAY)
    await world.in_time(ben, "back in Slack")
    assert ["Keep" in each.buttons for each in (ana, ben, dana)] == [False, False, True]

    await leave(world, "ana")
    await message_to(world, world.admin, " ana@", "please decide")
    assert {user.status for user in users} == {ACTIVE}


async def test_whoever_comes_back_is_known_by_their_whole_address_in_any_case(world):
    member(world, "zoë").fields |= {"login": "zng", "email": "ZOË@example.com"}
    member(world, "chlozoë")
    await world.start(**SETTINGS, leavers=ASK)
    await compared(world)
    await leave(world, "zoë", "chlozoë")
    back, gone = [await message_to(world, world.admin, f"{n} Ng") for n in ("Zoë", "Chlozoë")]
    await world.slack.change_user(slack_id("zoë"), deleted=False)
    await shows(back, "back in Slack")
    assert world.sql("SELECT count(*) FROM people WHERE state = 'awaiting_approval'") == [(1,)]
    assert "Keep" in gone.buttons


async def test_a_departure_outlasts_outages_and_a_restart(world):
    lena, ben = account(world, "lena"), member(world, "ben")
    await world.start(**SETTINGS, leavers=DEACTIVATE)
    await compared(world)
    # The bot has just seen her as a member, and Slack then fails to say whether she still is.
    await world.lead.command()
    outage = world.slack.mishaps.always["users.info"] = Mishap(status=503)
    await world.slack.change_user(LEAD, deleted=True)
    await world.pass_time(2, lambda: outage.reached)
    del world.slack.mishaps.always["users.info"]
    await message_to(world, world.admin, "✅ Deactivated", "lena@", step=5)

    outage = world.ispring.mishaps.always["users"] = Mishap(status=503)
    await leave(world, "ben")
    await world.pass_time(2, lambda: outage.reached)
    await world.stop()
    world.ispring.mishaps.always.clear()
    await world.start()
    await message_to(world, world.admin, "✅ Deactivated", "ben@")
    assert (lena.status, ben.status, in_the_channel(world)) == (INACTIVE, INACTIVE, [])

    # Another replica deals with Cai while this one is asking iSpring.
    member(world, "cai"), member(world, "dan")
    slow = world.ispring.mishaps.next("users", gate=asyncio.Event())
    await leave(world, "cai")
    await world.pass_time(2, lambda: slow.reached)
    world.sql("UPDATE leavers SET email = NULL")
    slow.gate.set()
    await leave(world, "dan")
    await message_to(world, world.admin, "✅ Deactivated", "dan@")
    assert asked_for(world) == ["ben", "dan", "lena"]


async def test_what_goes_wrong_is_told_in_private_too(world):
    ana, _ = member(world, "ana"), member(world, "cai")
    member(world, "boss", role="Publisher", department="Support", manages=["Support"])
    approvers = [{"who": [ADMIN], "departments": ["Sales"]}]
    await world.start(**SETTINGS | {"approvers": approvers}, leavers=DEACTIVATE)
    await compared(world)
    world.ispring.mishaps.next("setStatus", error="Permission denied")
    await leave(world, "ana", "boss")
    await message_to(world, world.admin, "too few approvers", "boss@")
    failure = await message_to(world, world.admin, "❌ Failed", "ana@")
    await world.admin.click(failure, "Retry")
    await shows(failure, "✅ Deactivated")
    assert (ana.status, in_the_channel(world)) == (INACTIVE, [])

    world.ispring.mishaps.always["users"] = Mishap(status=401)
    await leave(world, "cai")
    (alert,) = await world.pass_time(2, lambda: in_the_channel(world))
    assert "on hold" in alert
    assert "cai" not in alert
