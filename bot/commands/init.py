"""`ispring-bot init`: ask what is not known yet, and write the files that are not there yet."""

import json
import os
import sys
from collections.abc import Callable
from functools import partial
from importlib.resources import files
from pathlib import Path
from string import Template
from typing import Any, TypeVar

import typer
from pydantic import TypeAdapter, ValidationError

from bot import config
from bot.commands.manifest import creation_link
from bot.domain.addresses import checked_url
from bot.domain.errors import SetupError
from bot.settings import ENV_FILE, StorageSettings

T = TypeVar("T")

_ADDRESSES = ("SLACK_API_URL", "ISPRING_ACCOUNT_URL", "ISPRING_SOAP_URL", "ISPRING_API_URL", "BOT_CONFIG")


def write_settings(url: str | None) -> None:
    for path, make, mode in (
        (ENV_FILE, partial(_env_file, url), 0o600),
        (StorageSettings.load().bot_config, _config_file, 0o644),
    ):
        if path.exists():
            print(f"{path} is there already, and stays as it is.")
        else:
            _create(path, make(), mode)
            print(f"Wrote {path}.")
    print()


def _create(path: Path, content: str, mode: int) -> None:
    try:
        with open(path, "x", encoding="utf-8", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(content)
    except OSError as error:
        raise SetupError(
            f"{path} cannot be written: {error.strerror}. Run this in a folder of your own."
        ) from None


def _env_file(url: str | None) -> str:
    """A secret that the environment holds is neither asked for nor copied."""
    values = {name: os.environ[name] for name in _ADDRESSES if os.environ.get(name)}
    if not _is_set("SLACK_BOT_TOKEN"):
        print(f"1. Create the Slack app with this link, and install it:\n\n{creation_link(url)}\n")
        question = "Bot User OAuth Token (OAuth & Permissions)"
        values["SLACK_BOT_TOKEN"] = _ask(question, _starting("xoxb-"), secret=True)
    if not _is_set("SLACK_APP_TOKEN", "SLACK_SIGNING_SECRET"):
        if url:
            values["SLACK_SIGNING_SECRET"] = _ask("Signing Secret (Basic Information)", str, secret=True)
        else:
            question = "App-level token with connections:write (Basic Information)"
            values["SLACK_APP_TOKEN"] = _ask(question, _starting("xapp-"), secret=True)
    print("\n2. iSpring Learn. The bot needs an administrator's API key, or their e-mail and password.")
    if not _is_set("ISPRING_ACCOUNT_URL"):
        values["ISPRING_ACCOUNT_URL"] = _ask("Account address, like acme.ispringlearn.com", _address)
    if not _is_set("ISPRING_CLIENT_ID", "ISPRING_EMAIL"):
        who = _ask("Client id or e-mail", str)
        if "@" in who:
            values |= {"ISPRING_EMAIL": who, "ISPRING_PASSWORD": _ask("Password", str, secret=True)}
        else:
            values |= {
                "ISPRING_CLIENT_ID": who,
                "ISPRING_CLIENT_SECRET": _ask("Client secret", str, secret=True),
            }
    return "".join(f"{name}={_in_quotes(value)}\n" for name, value in values.items())


def _config_file() -> str:
    print("\n3. Who and where. Invite the app to the channel with /invite @ispring.")
    answers = {
        "channel": _ask("Channel id for requests (at the foot of its About tab)", _one(config.Channel)),
        "approvers": _ask("Approvers' user ids (Profile › ⋮ › Copy member ID)", _several(config.Approver)),
        "requesters": _ask('Team leads\' user or user group ids, or "everyone"', _several(config.Asker)),
    }
    template = Template(files("bot.commands").joinpath("bot.toml.template").read_text("utf-8"))
    return template.substitute({name: json.dumps(answer) for name, answer in answers.items()})


def _ask(question: str, read: Callable[[str], T], *, secret: bool = False) -> T:
    while True:
        answer = typer.prompt(question, hide_input=secret and sys.stdin.isatty()).strip()
        try:
            return read(answer)
        except ValidationError as error:
            print(f"  {error.errors()[0]['msg'].removeprefix('Value error, ')}.")
        except ValueError as error:
            print(f"  It {error}.")


def _is_set(*names: str) -> bool:
    return any(map(os.environ.get, names))


def _starting(prefix: str) -> Callable[[str], str]:
    def read(answer: str) -> str:
        if not answer.startswith(prefix):
            raise ValueError(f"must start with {prefix}")
        return answer

    return read


def _address(answer: str) -> str:
    return checked_url(answer if "://" in answer else f"https://{answer}")


def _one(kind: Any) -> Callable[[str], str]:
    return lambda answer: str(TypeAdapter(kind).validate_python(answer.strip("\"'")))


def _several(kind: Any) -> Callable[[str], list[str]]:
    return lambda answer: [_one(kind)(each) for each in answer.replace(",", " ").split()]


def _in_quotes(value: str) -> str:
    return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'"
