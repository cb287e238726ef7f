import gc
import logging
import os
import shutil

import pytest
import sqlalchemy as sa
from dbos._event_loop import BackgroundEventLoop
from hypothesis import HealthCheck, settings

from bot import logs
from bot.clock import Clock
from bot.sandbox.company import simulated
from bot.store.database import Database
from tests.postgres import MISSING, postgres, programs
from tests.world import World

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Keep the collected tests out of garbage collections: one that scans them all can outlast an ack."""
    gc.freeze()


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("both_engines"):
        metafunc.parametrize("engine_name", ["sqlite", "postgresql"])


@pytest.fixture
def engine_name():
    return "sqlite"


@pytest.fixture(scope="session")
def new_postgres():
    if not programs():
        (pytest.fail if os.environ.get("REQUIRE_POSTGRESQL") else pytest.skip)(MISSING)
    with postgres(durable=False) as new_database:
        yield new_database


class Log(logging.Handler):
    def __init__(self):
        super().__init__()
        self.lines, self.crashes = [], []

    def emit(self, record):
        self.lines.append(line := self.format(record))
        if '"exception":' in line:
            self.crashes.append(line)


@pytest.fixture
def log():
    """The log of a bot in this process. A traceback in it fails the test, unless the test clears it."""
    root, log = logging.getLogger(), Log()
    before = list(root.handlers)
    logs.configure([])
    log.setFormatter(root.handlers[0].formatter)
    root.addHandler(log)
    yield log
    root.handlers = before
    assert not log.crashes


def migrated(url):
    """Most tests start from a copy of this, which is quicker than migrating each time."""
    database = Database(url.replace("postgresql://", "postgresql+psycopg://"), Clock())
    database.migrate()
    database.close()
    return url


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    (path := tmp_path_factory.mktemp("template") / "bot.db").touch(mode=0o600)
    migrated(f"sqlite:///{path}")
    return path


@pytest.fixture(scope="session")
def postgres_template(new_postgres):
    return sa.make_url(migrated(new_postgres())).database


@pytest.fixture
def database_url(request, engine_name, tmp_path):
    get, is_new = request.getfixturevalue, request.node.get_closest_marker("new_database")
    if engine_name == "postgresql":
        return get("new_postgres")() if is_new else get("new_postgres")(get("postgres_template"))
    if not is_new:
        shutil.copy(get("sqlite_template"), tmp_path)
    return None


@pytest.fixture(autouse=True)
def jobs_stay_on_the_bot_s_loop(monkeypatch):
    """pytest pauses the loop between a test and its fixtures, and DBOS would then start jobs on its own."""
    monkeypatch.setattr(BackgroundEventLoop, "target_loop", lambda self: self._main_loop)


@pytest.fixture
async def world(tmp_path, database_url, log):
    """The simulators, with no bot yet. Any breach of Slack's rules fails the test."""
    async with simulated() as company:
        world = World(company, tmp_path, database_url)
        yield world
        await world.stop()
    assert not world.workspace.violations


@pytest.fixture
async def bot(world):
    """The world, with the bot running on the usual settings."""
    await world.start()
    return world
