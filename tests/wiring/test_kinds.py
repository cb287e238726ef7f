"""A kind that one layer lacks would pass mypy, and fail only when someone asks for it."""

from typing import get_args

from bot.domain.changes.union import Change
from bot.domain.policy import Power
from bot.slack.views.kinds import registry
from bot.worker import calls


def test_every_kind_of_change_has_a_power_a_worker_and_words():
    named = {each.__dataclass_fields__["kind"].default for each in get_args(Change)}
    assert named == set(Power) == set(calls._KINDS) == set(registry._KINDS)
