"""A short chaos run. `make chaos` is the long one."""

import pytest

from tests.chaos.storm import Storm
from tests.chaos.verdict import BREACHES, verdict


@pytest.mark.both_engines
async def test_the_promise_holds_in_a_storm(world):
    storm = Storm(world, seed=1, requests=30, kills=2)
    await storm.run()
    found = verdict(storm)
    assert {kind: found[kind] for kind in BREACHES} == {kind: [] for kind in BREACHES}
    assert len(world.account.users) > 15


async def test_the_storm_notices_a_missing_guard(world):
    storm = Storm(world, seed=1, requests=30, kills=0, without=["look-up", "quorum"])
    world.ispring.mishaps.next("addUser", acts=True, drops=True)
    await storm.run()
    found = verdict(storm)
    assert found["doubled"]
    assert found["unapproved"]
