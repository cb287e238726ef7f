"""Finds the proxy and certificate settings that only this shell has. A service would not see them."""

import os
from dataclasses import fields
from pathlib import Path

from bot.commands.init.files import EnvFile
from bot.config.settings import Settings
from bot.network import Network, by_lower_name
from bot.text.urls import is_loopback

VARIABLES = tuple(each.name.upper() for each in fields(Network))


def unsaved_network_settings(env: EnvFile) -> dict[str, str]:
    """Return the proxy and certificate variables that the shell sets and `.env` lacks.

    Raises SetupError if the settings are unusable, since every later check would fail on them.
    """
    shell = by_lower_name(os.environ)
    given = by_lower_name(env.saved) | shell
    network = Network(**{name: given.get(name, "").strip() for name in map(str.lower, VARIABLES)})
    slack = env.get("SLACK_API_URL") or Settings.model_fields["slack_api_url"].default
    network.certificates()
    network.proxy_for(slack)
    if is_loopback(slack):  # Slack is a local simulator, which needs none of them.
        return {}
    return {
        name: _from_any_folder(name, shell[name.lower()].strip())
        for name in VARIABLES
        if name.lower() in shell and name not in env.saved
    }


def _from_any_folder(name: str, value: str) -> str:
    """Return the value with any relative certificate path made absolute."""
    if not name.startswith("SSL_CERT_"):
        return value
    paths = value.split(os.pathsep) if name == "SSL_CERT_DIR" else [value]
    return os.pathsep.join(
        each if _is_anchored(each) else str(Path(each).resolve()) for each in paths if each
    )


def _is_anchored(path: str) -> bool:
    return path.startswith("~") or Path(path).is_absolute()
