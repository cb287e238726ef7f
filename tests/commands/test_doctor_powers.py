"""`doctor` says which kinds of request are on, and what keeps the others off."""

from bot.sandbox.company import LEAD
from tests.changes.steps import POWERS
from tests.commands import test_doctor

doctor = test_doctor.doctor
OWN_ACCOUNT = "An API key names no account"


async def test_each_kind_is_counted_or_said_to_be_off(world, doctor):
    _, output = await doctor()
    assert "“create” is on for 1 of 1 [[requesters]] and 1 of 1 [[approvers]] entries." in output
    assert 'are off, since no entry has that in `may`. To turn everything on, put may = ["create", ' in output
    assert OWN_ACCOUNT not in output
    _, output = await doctor(requesters=[{"who": [LEAD]}, {"who": [LEAD], "may": ["deactivate"]}])
    assert "ok    “deactivate” is on for 1 of 2 [[requesters]] and 0 of 1 [[approvers]]" in output
    assert OWN_ACCOUNT in output
    world.env |= {"ISPRING_EMAIL": world.ispring.email, "ISPRING_PASSWORD": world.ispring.password}
    _, output = await doctor(**POWERS)
    assert "ok    “reactivate” is on" in output
    assert OWN_ACCOUNT not in output


async def test_without_look_ups_the_other_kinds_are_not_called_on(world, doctor):
    listed = {"departments": [{"id": "1", "name": "Sales"}]}
    for mishap, config, words in (
        ({"status": 403}, POWERS, "off in spite of `may`, until iSpring's users can be looked up"),
        ({"status": 500}, {}, "looked up could not be checked"),
        ({}, {"ispring": {"rest": False}, "directory": listed}, "because ispring.rest = false"),
    ):
        world.ispring.mishaps.next("users", **mishap)
        _, output = await doctor(**config)
        assert (words in output, "“change” is on" in output, OWN_ACCOUNT in output) == (True, False, False)
