"""Memory is handed back after a busy time, and work goes on."""

from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from bot.store.database import Database
from bot.worker import memory
from tests.world import shows


async def test_it_is_handed_back_once_and_only_when_the_work_has_ended(monkeypatch):
    seconds, db, renewals = iter([0, 0, 1, 2, 2, 2]), Mock(), []
    monkeypatch.setattr(memory, "time", SimpleNamespace(process_time=lambda: next(seconds)))
    keeper = memory.Memory(db)
    for _ in range(5):
        await keeper.hand_back()
        renewals.append(db.renew_connections.call_count)
    assert renewals == [0, 0, 0, 1, 1]


def test_another_c_library_will_do(monkeypatch):
    monkeypatch.setattr(memory, "ctypes", SimpleNamespace(CDLL=lambda _: object()))
    memory.share_one_heap()


@pytest.mark.both_engines
async def test_a_write_survives_the_renewal_of_its_connection(bot, monkeypatch):
    apply = Database._apply

    def renewing(db, *arguments):
        apply(db, *arguments)
        db.renew_connections()

    monkeypatch.setattr(Database, "_apply", renewing)
    await shows(await bot.ask(), "Created")
    assert bot.sent == ["ana@example.com"]
