import pytest

from tests.changes.steps import POWERS


@pytest.fixture
async def bot(world):
    """The lead may do everything in Sales, and the approvers everywhere."""
    await world.start(**POWERS)
    return world


@pytest.fixture(params=["kept", "reset"])
def either_reading(request, world):
    """The kindest and the harshest reading of what an update does with what it is given, and is not."""
    readings = world.account.readings
    readings.omitted, readings.sent_groups = (
        request.param,
        {"kept": "added", "reset": "replace"}[request.param],
    )
    readings.write_status = {"kept": 200, "reset": 204}[request.param]
