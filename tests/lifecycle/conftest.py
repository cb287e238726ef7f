import pytest

from tests.lifecycle.steps import SETTINGS, to_march


@pytest.fixture
async def bot(world):
    """In Berlin, a week before summer time. The lead may do everything in Sales, the approvers anywhere."""
    to_march(world)
    await world.start(**SETTINGS)
    return world
