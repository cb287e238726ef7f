"""`ispring-bot manifest`, and the link that creates the Slack app from it."""

import json
from typing import Any
from urllib.parse import quote, urlsplit

import yaml

from bot.config.model import Config
from bot.config.settings import StorageSettings
from bot.domain.errors import SetupError
from bot.slack.manifest import manifest
from bot.text.urls import checked_url


def as_yaml(url: str | None) -> str:
    config = Config.load_if_there(StorageSettings.load().bot_config)
    return yaml.safe_dump(_configured(url, config), sort_keys=False, allow_unicode=True)


def creation_link(url: str | None, config: Config) -> str:
    content = json.dumps(_configured(url, config), separators=(",", ":"))
    return f"https://api.slack.com/apps?new_app=1&manifest_json={quote(content, safe='')}"


def _configured(url: str | None, config: Config) -> dict[str, Any]:
    if url is not None:
        try:
            url = checked_url(url)
        except ValueError as error:
            raise SetupError(f"--url {error}.") from None
        if not urlsplit(url).path.endswith("/slack/events"):
            url += "/slack/events"
    return manifest(config.command, url)
