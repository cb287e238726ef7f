import pytest

from bot.sandbox.company import simulated


@pytest.fixture
async def server():
    async with simulated() as company:
        yield company.ispring
