"""`doctor` says whether courses, leavers and the seat warning are on, and what each lacks."""

from bot.sandbox.company import ADMIN
from tests.changes.steps import account
from tests.commands import test_doctor
from tests.lifecycle import SETTINGS

doctor = test_doctor.doctor
PRESET = {"name": "Rep", "courses": ["Fire Safety"]}
ALL_ON = {**SETTINGS, "leavers": {"action": "ask"}, "seats": {"total": 1200}, "presets": [PRESET]}


def lacks(output, *sentences):
    return [each for each in sentences if each not in output]


async def test_an_earlier_bot_toml_passes_even_where_courses_and_members_are_forbidden(world, doctor):
    world.ispring.mishaps.next("contents", status=403)
    world.slack.mishaps.next("users.list", error="no_permission")
    failures, output = await doctor()
    off = ("ok    Courses are off", "ok    Leavers are off", "ok    The seat warning is off", "time zone UTC")
    assert (failures, lacks(output, *off), "user_change" in output) == ([], [], False)
    assert world.ispring.called("contents") == []
    failures, output = await doctor(presets=[PRESET], leavers={"action": "off"})
    assert (failures, lacks(output, "warn  The preset “Rep” has courses, but nobody")) == ([], [])


async def test_each_is_said_to_be_on_and_the_missing_event_is_named(doctor):
    failures, output = await doctor(**ALL_ON)
    assert failures == []
    assert not lacks(
        output,
        "time zone Europe/Berlin",
        "Courses are on: iSpring lists 4 courses and 1 learning track.",
        "group and course that bot.toml names exists",
        "Leavers are on: the approvers are asked",
        "Slack lists its members",
        "leavers need user_change",
        "The seat warning is on, at 95% of 1,200 seats.",
    )
    # `may` is what an approver may ask for. Deciding needs none of it.
    assert "Leavers are on" in (await doctor(approvers=[{"who": [ADMIN]}]))[1]
    _, output = await doctor(approvers=[])
    assert ("nobody can be asked about one" in output, "Leavers are on" in output) == (True, False)


async def test_what_keeps_courses_or_leavers_from_working_is_a_failure(world, doctor):
    account(world)
    (failure,), _ = await doctor(**ALL_ON | {"presets": [{**PRESET, "courses": ["Fire Safty"]}]})
    assert not lacks(failure, "presets[1].courses", "Fire Safety")
    for call, words in (("contents", "courses cannot be listed"), ("enrollments", "enrolments cannot be")):
        world.ispring.mishaps.next(call, status=403)
        (failure,), output = await doctor(**ALL_ON)
        assert (lacks(failure, words, "Account Administrator"), "Courses are on" in output) == ([], False)
    world.slack.mishaps.next("users.list", error="no_permission")
    (failure,), _ = await doctor()
    assert "list its members (no_permission)" in failure
    world.account.contents.clear()
    (failure,), _ = await doctor()
    assert "the courses of “Rep” do not exist" in failure


async def test_without_rest_none_is_called_on(doctor):
    listed = {"departments": [{"id": "1", "name": "Sales"}]}
    failures, output = await doctor(**ALL_ON, ispring={"rest": False}, directory=listed)
    assert (failures, output.count("cannot work, because ispring.rest = false")) == ([], 2)
    assert not [each for each in ("Courses are on", "Leavers are on", "user_change") if each in output]
