"""A modal whose metadata the bot sealed, but cannot use, is refused in plain words."""

import json

import pytest

from bot.sandbox.company import CHANNEL, LEAD
from bot.store.vault import Vault

KEY = "the key that this test shares with the bot"
# All that a form of the first release carries.
OLDEST = {"user": LEAD, "channel": CHANNEL, "preset": "", "all_fields": False, "generation": 0}


async def form_carrying(world, metadata):
    world.env["BOT_SECRET_KEY"] = KEY
    await world.start()
    lead = await world.fill()
    lead.modal.content["private_metadata"] = Vault(KEY).seal(json.dumps(metadata).encode()).decode()
    return lead


async def test_a_form_that_lacks_the_newer_keys_is_taken(world):
    lead = await form_carrying(world, OLDEST)
    assert not await lead.submit()
    assert world.sql("SELECT requester, channel FROM requests") == [(LEAD, CHANNEL)]


@pytest.mark.parametrize(
    "metadata",
    [
        pytest.param({"user": LEAD, "channel": CHANNEL}, id="another modal's"),
        pytest.param(OLDEST | {"account_id": "42"}, id="an unknown key"),
        pytest.param(OLDEST | {"generation": "first"}, id="a wrong type"),
        pytest.param(OLDEST | {"offer": {"power": "delete", "account_id": "42", "key": "a"}}, id="no power"),
        pytest.param(["pending", "a place", ""], id="no object"),
    ],
)
async def test_metadata_that_does_not_fit_is_refused(world, metadata):
    lead = await form_carrying(world, metadata)
    assert "This form is no longer valid" in (await lead.submit())["email"]
    assert world.sql("SELECT count(*) FROM requests") == [(0,)]
