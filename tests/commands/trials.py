"""What the tests of `trial` share."""

import asyncio
import io
import re
import tomllib
from dataclasses import dataclass

from bot.commands.trial import run_trial
from bot.sandbox.process import isolated

QUICK = {"settle_seconds": 0.05}


@dataclass
class Run:
    passed: bool
    output: str

    @property
    def settings(self):
        block = re.search(r"(?ms)^\[ispring\]$.*?^$", self.output)
        return tomllib.loads(block[0])["ispring"] if block else None

    @property
    def report(self):
        return self.output.split("----- For a bug report")[1]


class Trials:
    """Runs the verb in a thread, in an account that has a bystander and a lookalike."""

    def __init__(self, world, monkeypatch, capsys):
        self._world, self._monkeypatch, self._capsys = world, monkeypatch, capsys
        world.configure(ispring=QUICK)
        self._others = {world.add_account(login).id for login in ("zelda", "ispring-bot-trial-0123456789")}

    async def __call__(self, typed=None, **config):
        self._monkeypatch.chdir(self._world.folder)
        self._monkeypatch.setattr("os.environ", isolated(self._world.configure(**config)))
        self._monkeypatch.setattr("sys.stdin", io.StringIO(typed or ""))
        passed = await asyncio.to_thread(run_trial, yes=typed is None)
        assert self._others <= self._world.account.users.keys()
        return Run(passed, self._capsys.readouterr().out)

    @property
    def left(self):
        return [user for user in self._world.account.users.values() if user.id not in self._others]

    @property
    def journal(self):
        return self._world.folder / "ispring-bot-trial.json"


def without_rest(world):
    """The settings for an account that has only SOAP."""
    world.account.readings.has_rest = False
    id_of = world.account.id_of
    return {
        "ispring": {"rest": False},
        "directory": {
            "departments": [{"id": id_of("Sales"), "name": "Sales"}],
            "roles": [{"id": id_of(name), "name": name, "type": name} for name in ("Learner", "Publisher")],
        },
    }
