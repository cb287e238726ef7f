"""`init` in this process, with a keyboard or a pipe, against the simulators."""

import asyncio
import io
import tomllib
from contextlib import suppress

import pytest
import typer
from dotenv import dotenv_values

from bot.commands.init import write_settings
from bot.sandbox.company import ADMIN, CHANNEL, LEAD, SECOND_ADMIN
from bot.sandbox.process import isolated


class Input(io.TextIOBase):
    """A function among the lines is something that happens while the question waits."""

    def __init__(self, lines, is_terminal):
        self.lines, self.isatty = list(lines), lambda: is_terminal

    def readline(self, *_):
        while self.lines and callable(self.lines[0]):
            self.lines.pop(0)()
        print()
        return f"{self.lines.pop(0)}\n" if self.lines else ""


class Init:
    def __init__(self, world, monkeypatch, capsys):
        self._world, self._monkeypatch, self._capsys = world, monkeypatch, capsys
        slack, ispring = world.slack, world.ispring
        self.tokens = [slack.bot_token, slack.app_token]
        self.key = [ispring.client_id, ispring.client_secret]
        self.secrets = [*self.tokens, ispring.url, *self.key]
        self.people = [CHANNEL, f"{ADMIN} {SECOND_ADMIN}", LEAD]
        self.env_file, self.toml_file = world.folder / ".env", world.folder / "bot.toml"
        self.environment = {"SLACK_API_URL": f"{slack.url}/api"}
        world.workspace.user_groups["S0LEADS"], world.workspace.handles["S0LEADS"] = [LEAD], "team-leads"

    async def typed(self, *lines, **options):
        return await self._run(Input(lines, is_terminal=True), **options)

    async def piped(self, *lines, **options):
        return await self._run(Input(lines, is_terminal=False), **options)

    def write_env(self, **changes):
        values = self._world.company.environment() | changes
        self.env_file.write_text("".join(f"{name}={value}\n" for name, value in values.items() if value))

    @property
    def env(self):
        return dotenv_values(self.env_file, interpolate=False)

    @property
    def policy(self):
        """The channel, the approvers and the requesters."""
        content = tomllib.loads(self.toml_file.read_text("utf-8"))
        return content["channel"], content["approvers"][0]["who"], content["requesters"][0]["who"]

    async def _run(self, stdin, *, url=None, stops=False, unread=0):
        """Returns the output. Every line must be asked for, and no more."""
        patch, finished = self._monkeypatch, False
        patch.chdir(self._world.folder)
        patch.setattr("os.environ", isolated(self.environment))
        patch.setattr("sys.stdin", stdin)
        patch.setattr("getpass.getpass", input)
        with suppress(typer.Abort):
            await asyncio.to_thread(write_settings, url)
            finished = True
        output = self._capsys.readouterr().out
        assert (finished, len(stdin.lines)) == (not stops, unread), output
        for secret in (*self.tokens, self.key[1], self._world.ispring.password):
            assert secret not in output
        return output


@pytest.fixture
def init(world, monkeypatch, capsys):
    return Init(world, monkeypatch, capsys)
