"""A short chaos run. `make chaos` is the long one."""

import pytest

from bot.sandbox.company import ADMIN
from tests.chaos.errands import Errand
from tests.chaos.people import Wish
from tests.chaos.storm import Storm
from tests.chaos.verdict import BREACHES, tally, verdict


@pytest.mark.parametrize(
    ("engine_name", "outages"), [("sqlite", 0), pytest.param("postgresql", 1, marks=pytest.mark.slow)]
)
async def test_the_promise_holds_in_a_storm(world, database_url, request, outages):
    postgres = database_url and request.getfixturevalue("new_postgres")
    storm = Storm(world, postgres, seed=1, requests=30, kills=1, policy_changes=1, outages=outages)
    await storm.run()
    found, done = verdict(storm), tally(storm)
    assert {kind: found[kind] for kind in BREACHES} == {kind: [] for kind in BREACHES}
    assert done["created"] > 5
    assert all(done[what] for what in ("changed", "deactivated", "reactivated")), done
    assert all(done[what] for what in ("retried", "cancelled", "sent back to the approvers")), done


@pytest.mark.slow
async def test_the_storm_notices_a_missing_look_up_and_a_missing_quorum(world):
    storm = Storm(world, seed=1, requests=0, without=["look-up", "quorum"])
    unheard = Wish("unheard@example.com", 0, [], faults=[{"acts": True, "drops": True}])
    half_approved = Wish("half@example.com", 2, [(ADMIN, "Approve")])
    storm.wishes = {wish.login: wish for wish in (unheard, half_approved)}
    await storm.run()
    found = verdict(storm)
    # By chance, the other one may lose its answer too.
    assert unheard.login in found["doubled"]
    assert found["unapproved"] == [half_approved.login]


@pytest.mark.slow
async def test_the_storm_notices_a_missing_gate(world):
    storm = Storm(world, seed=1, requests=0, policy_changes=1, without=["gate"])
    await storm.run()
    assert verdict(storm)["unapproved"] == ["c0@example.com"]


@pytest.mark.slow
async def test_the_storm_notices_an_update_that_loses_values_and_a_missing_allowance(world):
    storm = Storm(world, seed=1, requests=0, without=["whole account", "allowance"])
    world.account.readings.omitted = "reset"
    for number, kind in enumerate(["change", *["deactivate"] * 6]):
        errand = Errand.about(world, login := f"p{number}@example.com", kind)
        storm.wishes[login] = Wish(login, 0, [], errand=errand)
    storm.wishes["p0@example.com"].errand.add(world, "title")
    await storm.run()
    found = verdict(storm)
    assert (found["altered"], found["unapproved"]) == (["p0@example.com"], ["p6@example.com"])
