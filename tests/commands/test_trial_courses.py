"""`trial` enrols and schedules only its own user, undoes both, and says how this account behaves."""

import json
from copy import deepcopy
from datetime import UTC, datetime, timedelta

import pytest

from bot.sandbox.serving import Mishap
from tests.commands.trials import Trials

NOTHING_DONE = {"status": 200, "body": b""}


@pytest.fixture
def trial(world, monkeypatch, capsys):
    trials = Trials(world, monkeypatch, capsys)
    yield trials
    assert (trials.left, trials.journal.exists()) == ([], False)


@pytest.fixture
def at_deletion(world, monkeypatch):
    """The courses and schedules that each user still had, which deleting it would hide."""
    account, held, delete = world.account, [], world.account.delete_user

    def look_and_delete(id_):
        held.extend([*account.courses_of(account.users[id_]), *account.users[id_].schedules])
        delete(id_)

    monkeypatch.setattr(account, "delete_user", look_and_delete)
    return held


@pytest.mark.parametrize(
    ("reading", "track", "second"),
    [
        ({}, "its own id", "accepted"),
        ({"tracks": "courses", "second_schedule": "fault", "filters": "ignored"}, "its courses", "refused"),
    ],
)
async def test_it_tells_which_reading_holds_and_undoes_its_own_work(
    world, trial, at_deletion, reading, track, second
):
    account = world.account
    vars(account.readings).update(reading)
    theirs = account.enrol(account.user("zelda"), account.id_of("Fire Safety"))
    before = deepcopy(vars(theirs))
    run = await trial()
    assert (run.passed, "Enrolling works.\n" in run.output, "Not tried" in run.output) == (True, True, False)
    for sentence in (
        "Enrolling again makes a second enrolment.",
        "The results include a course that was not started.",
        f"An enrolment in a learning track is listed under {track}.",
        f"A second schedule on top of the first is {second}.",
        "moving a scheduled deactivation: accepted",
    ):
        assert sentence in run.report
    assert (at_deletion, [vars(each) for each in account.enrolments]) == ([], [before])
    days = [json.loads(call.body)["date"] for call in world.ispring.called("scheduleDeactivation")]
    assert min(days) > str(datetime.now(UTC).date() + timedelta(days=365))
    assert ("Fire Safety" in run.report, world.ispring.called("reenroll")) == (False, [])


async def test_it_names_the_course_and_the_track_before_it_asks(world, trial):
    world.account.add_track("Short", [world.account.id_of("Pricing")])
    announcement = (await trial("n\n")).output.split("Go ahead?")[0]
    assert "in the course “Fire Safety” and once in the learning track “Short”" in announcement
    assert ("may send mail" in announcement, world.ispring.called("enroll")) == (True, [])


@pytest.mark.parametrize("why", ["no course is listed", "the courses could not be listed"])
async def test_with_no_course_it_enrols_nobody_and_passes(world, trial, why):
    if "could not" in why:
        world.ispring.mishaps.always["contents"] = Mishap(error="Permission Denied")
    else:
        world.account.contents.clear()
    run = await trial()
    assert (run.passed, f"Not tried: enrolling, because {why}." in run.output) == (True, True)
    assert ("It is enrolled" in run.output, "Enrolling works" in run.output) == (False, False)
    assert world.ispring.called("enroll") == []


@pytest.mark.parametrize(
    ("dropped", "failed"),
    [
        ("courseIds", "enrolling"),
        ("dueDate", "a due date"),
        ("enrollmentIds", "unenrolling and unenrolling from a learning track"),
    ],
)
async def test_a_call_that_is_accepted_and_does_nothing_fails_it(world, trial, dropped, failed):
    world.account.readings.drops = frozenset({dropped})
    run = await trial()
    assert (run.passed, "Enrolling works" in run.output) == (False, False)
    assert f"Changes that failed: {failed}." in run.report


@pytest.mark.parametrize(
    ("earlier", "how", "words", "calls"),
    [
        (0, {"acts": True, "drops": True}, "Enrolling works.", 3),
        (0, {"status": 502}, "Not tried: enrolling, because iSpring did not answer.", 1),
        (0, {"error": "Permission Denied"}, "Not tried: enrolling, because iSpring refused it.", 1),
        (1, NOTHING_DONE, "Enrolling again makes no second enrolment.", 3),
        (1, {"error": "Wrong parameters"}, "Enrolling again is refused.", 3),
        (1, {"status": 502}, "Not tried: enrolling again, because iSpring did not answer.", 3),
    ],
)
async def test_it_claims_only_what_it_saw_and_never_resends_an_enrolment(
    world, trial, earlier, how, words, calls
):
    world.ispring.mishaps.next("enroll", times=earlier)
    world.ispring.mishaps.next("enroll", **how)
    world.ispring.mishaps.next("unenroll", acts=True, drops=True)
    run = await trial()
    assert (run.passed, words in run.output, len(world.ispring.called("enroll"))) == (True, True, calls)


async def test_an_enrolment_made_by_a_rule_is_not_taken_for_its_own(world, trial, monkeypatch):
    account, add_user = world.account, world.account.add_user

    def add_and_enrol(given):
        account.enrol(user := add_user(given), account.id_of("Fire Safety"))
        return user

    monkeypatch.setattr(account, "add_user", add_and_enrol)
    run = await trial()
    assert (run.passed, "had enrolled the user already" in run.output) == (True, True)
    assert world.ispring.called("enroll") == world.ispring.called("unenroll") == []


async def test_a_refused_schedule_and_unreadable_results_fail_it(world, trial):
    world.ispring.mishaps.always["scheduleDeactivation"] = Mishap(error="Wrong parameters")
    world.ispring.mishaps.always["results"] = Mishap(status=200, body=b'{"results": [{}]}')
    run = await trial()
    assert (run.passed, "A second schedule" in run.output) == (False, False)
    assert "Changes that failed: scheduling a deactivation and reading results." in run.report
