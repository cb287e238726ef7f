"""A real PostgreSQL, started for the tests from the programs that the machine has."""

import asyncio
import os
import secrets
import shutil
import subprocess
from contextlib import asynccontextmanager, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import psycopg

MISSING = "PostgreSQL's server is not installed. Install it (Debian: postgresql), or put its initdb on PATH."
# It refuses to run as root.
_USER = "nobody" if os.geteuid() == 0 else None


def programs():
    """Their folder, or None. Debian keeps it off PATH."""
    debian = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    initdb = shutil.which("initdb", path=os.pathsep.join([os.environ["PATH"], *debian]))
    return initdb and Path(initdb).resolve().parent


class Postgres:
    """It listens on a socket in its folder, and on no port."""

    def __init__(self, folder, durable):
        self._folder, self._data = folder, Path(folder, "data")
        self._run("initdb", "--auth=trust", "--username=postgres", "-E", "UTF8", "--locale=C", "--no-sync")
        # Without fsync, a stop need not flush every file of every test's database.
        settings = (
            f"listen_addresses = ''\nunix_socket_directories = '{folder}'\nport = 5432\nfsync = {durable}"
        )
        with (self._data / "postgresql.conf").open("a") as file:
            print(settings, file=file)

    def __call__(self, like="template1"):
        """Makes a database, empty or like another, and returns its URL."""
        name = f"bot_{secrets.token_hex(4)}"
        with psycopg.connect(self._url_of("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {like}")
        return self._url_of(name)

    def start(self):
        self._run("pg_ctl", "start", f"--log={self._folder}/log")

    def stop(self):
        self._run("pg_ctl", "stop")

    @asynccontextmanager
    async def stopped(self):
        await asyncio.to_thread(self.stop)
        try:
            yield
        finally:
            await asyncio.to_thread(self.start)

    def _url_of(self, database):
        return f"postgresql://postgres@/{database}?host={self._folder}"

    def _run(self, name, *arguments):
        command = [programs() / name, *arguments, f"--pgdata={self._data}"]
        done = subprocess.run(command, user=_USER, cwd=self._folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr


@contextmanager
def postgres(*, durable=True):
    if not programs():
        raise SystemExit(MISSING)
    os.environ.pop("PGPORT", None)  # Every client would look for a socket of that number.
    with TemporaryDirectory(prefix="pg-") as folder:
        if _USER:
            shutil.chown(folder, _USER)
        (server := Postgres(folder, durable)).start()
        try:
            yield server
        finally:
            server.stop()


async def run_tool(name, *arguments):
    """One of the server's own programs, such as pg_dump."""
    process = await asyncio.create_subprocess_exec(programs() / name, *arguments)
    assert await process.wait() == 0
