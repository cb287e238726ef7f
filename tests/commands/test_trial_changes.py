"""`trial` changes a user of its own in every way that the bot can, and says how this account behaves."""

import asyncio
import json

import pytest

from bot.sandbox.serving import Mishap, until
from tests.commands.trials import Trials

WRITES = {"updateUser", "moveUser", "removeFromGroups", "setPassword", "setStatus", "cancelSchedule"}
WRITES |= {"scheduleDeactivation", "enroll"}
SAFE = "The bot is safe either way"
NOTHING_DONE = Mishap(status=200, body=b"")


@pytest.fixture
def trial(world, monkeypatch, capsys):
    trials = Trials(world, monkeypatch, capsys)
    yield trials
    assert (trials.left, trials.journal.exists()) == ([], False)


@pytest.mark.parametrize(
    ("omitted", "sent_groups", "verb", "groups"),
    [("kept", "replace", "keeps", "replace"), ("reset", "added", "resets", "are added to")],
)
async def test_it_tells_which_reading_holds(world, trial, omitted, sent_groups, verb, groups):
    vars(world.account.readings).update(omitted=omitted, sent_groups=sent_groups)
    run = await trial()
    assert (run.passed, SAFE in run.output, "Not tried" in run.output) == (True, True, False)
    for what in ("profile fields", "roles", "groups"):
        assert f"An update {verb} the {what} that it leaves out." in run.report
    assert f"The groups in an update {groups} the user's own." in run.report
    writes = [call for call in world.ispring.calls if call.name in {*WRITES, "setGroupMembers"}]
    assert ({call.name for call in writes}, {call.login for call in writes}) == (WRITES, {world.sent[-1]})
    assert json.loads(world.ispring.called("setPassword")[0].body)["password"] not in run.output


@pytest.mark.parametrize(
    ("calls", "failed"),
    [
        (["removeFromGroups", "moveUser", "setStatus"], "leaving a group, a move and deactivation"),
        (["updateUser"], "a whole update and joining a group"),
    ],
)
async def test_a_call_that_is_accepted_and_does_nothing_fails_it(world, trial, calls, failed):
    world.ispring.mishaps.always = dict.fromkeys(calls, NOTHING_DONE)
    run = await trial()
    assert (run.passed, SAFE in run.output) == (False, False)
    assert f"Changes that failed: {failed}." in run.report
    assert ("An update keeps" in run.output) == ("updateUser" not in calls)


@pytest.mark.parametrize(
    ("earlier", "dropped", "words"),
    [
        (0, "roles", "a whole update: accepted, but the roles did not"),
        (2, "groups", "failed: joining a second"),
    ],
)
async def test_an_update_that_loses_a_part_fails_it(world, trial, earlier, dropped, words):
    world.ispring.mishaps.next("updateUser", times=earlier)
    call = world.ispring.mishaps.next("updateUser", gate=asyncio.Event())
    running = asyncio.create_task(trial())
    await until(lambda: call.reached)
    world.account.readings.drops = frozenset({dropped})
    call.gate.set()
    run = await running
    assert (run.passed, words in run.report) == (False, True)


async def test_a_refusal_fails_only_what_the_bot_relies_on_and_a_lost_call_is_repeated(world, trial):
    mishaps = world.ispring.mishaps
    mishaps.next("updateUser", status=502)
    mishaps.next("updateUser", times=3)
    mishaps.next("updateUser", error="Wrong parameters")
    mishaps.next("moveUser", error="Permission Denied")
    mishaps.next("setPassword", error="Permission Denied")
    run = await trial()
    assert (run.passed, "Changes that failed: a new password." in run.report) == (False, True)
    for what in ("a move", "an update that leaves things out"):
        assert f"Not tried: {what}, because iSpring refused it." in run.output


async def test_a_stop_half_way_settles_no_change_and_deletes_the_inactive_user(world, trial):
    world.ispring.mishaps.next("setStatus")
    world.ispring.mishaps.next("setStatus", error="Subscription has expired")
    run = await trial()
    assert (run.passed, "are not settled, because the trial stopped" in run.output) == (False, True)
    assert len(world.ispring.called("updateUser")) == 3


async def test_someone_else_s_id_is_never_changed(world, trial):
    reply = "<Envelope><AddUserResult><userId>%s</userId></AddUserResult></Envelope>"
    world.ispring.mishaps.next("addUser", times=3)
    world.ispring.mishaps.next("addUser", status=200, body=(reply % world.account.user("zelda").id).encode())
    run = await trial()
    assert (run.settings is not None, "has another login" in run.output) == (True, True)
    assert [call.name for call in world.ispring.calls if call.name in WRITES] == []


async def test_with_no_look_up_nothing_is_changed(world, trial):
    world.ispring.mishaps.always["users"] = Mishap(error="Permission Denied")
    run = await trial()
    assert ("cannot work until REST can look users up" in run.output, len(world.sent)) == (True, 3)
    assert [call.name for call in world.ispring.calls if call.name in WRITES] == []
