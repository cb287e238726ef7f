"""Secrets and addresses, from the environment and `.env`."""

import codecs
import io
import os
import re
from dataclasses import fields
from pathlib import Path
from typing import Annotated, Any, Self

from dotenv.parser import parse_stream
from pydantic import AfterValidator, Field, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from bot.config.database_url import checked_database_url
from bot.domain.errors import SetupError
from bot.network import Network, by_lower_name
from bot.text.normalise import listed
from bot.text.urls import checked_url

Url = Annotated[str, AfterValidator(checked_url)]
ENV_FILE = Path(".env")
ROTATING = (
    "The Slack app has token rotation on, which the bot does not support and Slack cannot switch off. "
    "Create the app again from `ispring-bot manifest`, and put its token in SLACK_BOT_TOKEN."
)
# A value in straight or curly quotes, perhaps with a comment after it.
_QUOTED = re.compile(r"""\s*["'“‘].*["'”’]\s*(#.*)?""")
_QUOTES_STAY = "`docker run --env-file` keeps them as part of the value."
# People choose these values themselves, so quotes around one may be part of it: warn, but do not refuse.
_FREE_TEXT = ("ispring_password", "bot_secret_key")


def encoding_of(path: Path) -> str:
    """Return the encoding to read a text file with. Notepad and PowerShell may add a BOM, or write UTF-16."""
    start = path.read_bytes()[:2] if path.is_file() else b""
    return "utf-16" if start in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"


def saved_variables() -> dict[str, str]:
    """Return the variables that `.env` sets. Nothing is interpolated, so a password may hold ${anything}."""
    try:
        text = ENV_FILE.read_text(encoding_of(ENV_FILE)) if ENV_FILE.is_file() else ""
    except (OSError, UnicodeError):
        raise SetupError(".env cannot be read. Save it as UTF-8, readable by this user.") from None
    lines = list(parse_stream(io.StringIO(text)))
    if broken := next((line for line in lines if line.error), None):
        raise SetupError(f".env: line {broken.original.line} is not NAME=value. Mend it, or put # before it.")
    return {line.key: line.value for line in lines if line.key and line.value}


class StorageSettings(BaseSettings):
    """The most basic settings: where the database and bot.toml are, and the secret key.

    Each subclass adds what further commands need, so that no command asks for more than it uses.
    """

    model_config = SettingsConfigDict(
        extra="ignore",
        env_ignore_empty=True,
        str_strip_whitespace=True,
        hide_input_in_errors=True,
        frozen=True,
    )

    database_url: SecretStr = SecretStr("sqlite:///ispring-bot.db")
    bot_config: Path = Path("bot.toml")
    bot_secret_key: SecretStr | None = None

    @classmethod
    def load(cls) -> Self:
        """Read the settings from `.env` and the environment, which wins. Raises SetupError."""
        variables: dict[str, Any] = by_lower_name(saved_variables()) | by_lower_name(os.environ)
        try:
            return cls(**{name: variables[name] for name in cls.model_fields if name in variables})
        except ValidationError as error:
            raise SetupError(_explain(error)) from None

    @property
    def secrets(self) -> list[str]:
        return [value.get_secret_value() for _, value in self if isinstance(value, SecretStr)]

    @property
    def doubts(self) -> list[str]:
        """A warning for each value that may be a mistake, but is no reason to stop."""
        texts = {name: value.get_secret_value() for name, value in self if isinstance(value, SecretStr)}
        return [
            f"{name.upper()} has quotes around it. Remove them unless they are meant: {_QUOTES_STAY}"
            for name in _FREE_TEXT
            if _QUOTED.fullmatch(texts.get(name, ""))
        ]

    @model_validator(mode="before")
    @classmethod
    def _no_quotes(cls, given: dict[str, Any]) -> dict[str, Any]:
        quoted = [name for name in cls.model_fields if _QUOTED.fullmatch(str(given.get(name)))]
        if set(quoted).difference(_FREE_TEXT):
            raise SetupError(f"Remove the quotes around {listed(map(str.upper, quoted))}: {_QUOTES_STAY}")
        return given

    @field_validator("database_url")
    @classmethod
    def _known_engine(cls, url: SecretStr) -> SecretStr:
        return SecretStr(checked_database_url(url.get_secret_value()))

    @field_validator("bot_secret_key")
    @classmethod
    def _long_enough(cls, keys: SecretStr | None) -> SecretStr | None:
        if keys and any(len(key.strip()) < 16 for key in keys.get_secret_value().split(",")):
            raise ValueError("must have at least 16 characters. Make one with: openssl rand -base64 32")
        return keys


class NetworkSettings(StorageSettings):
    """Adds proxies and certificates."""

    # A proxy's URL may hold a password, so it is kept out of repr. It is not a SecretStr, because the log
    # hides each of those wherever it appears, and would then hide a proxy that has no password too.
    https_proxy: str = Field(default="", repr=False)
    http_proxy: str = Field(default="", repr=False)
    all_proxy: str = Field(default="", repr=False)
    no_proxy: str = ""
    ssl_cert_file: str = ""
    ssl_cert_dir: str = ""

    @property
    def network(self) -> Network:
        return Network(**{each.name: getattr(self, each.name) for each in fields(Network)})

    @model_validator(mode="after")
    def _usable_network(self) -> Self:
        """Load the certificates and choose each URL's proxy now, so that a bad setting stops the start."""
        self.network.certificates()
        for name, value in self:
            if name.endswith("_url") and isinstance(value, str):
                self.network.proxy_for(value)
        return self


class ISpringSettings(NetworkSettings):
    """Adds iSpring's addresses and credentials."""

    ispring_account_url: Url
    ispring_email: str | None = None
    ispring_password: SecretStr | None = None
    ispring_client_id: str | None = None
    ispring_client_secret: SecretStr | None = None
    ispring_soap_url: Url | None = None
    ispring_api_url: Url | None = None

    @model_validator(mode="after")
    def _one_whole_pair(self) -> Self:
        pairs = [("ispring_email", "ispring_password"), ("ispring_client_id", "ispring_client_secret")]
        for pair in pairs:
            for given, other in (pair, pair[::-1]):
                if getattr(self, given) and not getattr(self, other):
                    raise ValueError(f"{given.upper()} is set, so {other.upper()} must be set too")
        if not (self.ispring_email or self.ispring_client_id):
            raise ValueError(
                "Set ISPRING_CLIENT_ID and ISPRING_CLIENT_SECRET, or ISPRING_EMAIL and ISPRING_PASSWORD"
            )
        return self


class Settings(ISpringSettings):
    """Adds Slack's tokens, and so holds all that the running bot needs."""

    slack_bot_token: SecretStr
    slack_app_token: SecretStr | None = None
    slack_signing_secret: SecretStr | None = None
    slack_api_url: Url = "https://slack.com/api"

    @model_validator(mode="after")
    def _usable_slack_secrets(self) -> Self:
        token = self.slack_bot_token.get_secret_value()
        if token.startswith("xoxe.xoxp-"):  # Slack's list of apps offers these, so it is an easy slip.
            raise ValueError(
                "SLACK_BOT_TOKEN is a user's or configuration token, subject to rotation. "
                "Use the app's Bot User OAuth Token, which starts with xoxb-"
            )
        if token.startswith("xoxe"):
            raise SetupError(ROTATING)
        if not token.startswith("xoxb-"):
            raise ValueError(
                "SLACK_BOT_TOKEN must be the app's Bot User OAuth Token, which starts with xoxb-"
            )
        if self.slack_app_token and not self.slack_app_token.get_secret_value().startswith("xapp-"):
            raise ValueError("SLACK_APP_TOKEN must be an app-level token, which starts with xapp-")
        if not (self.slack_app_token or self.slack_signing_secret):
            raise ValueError("Set SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP")
        return self


def _explain(error: ValidationError) -> str:
    """Word pydantic's errors as sentences that name the environment variables."""
    missing = [str(each["loc"][0]).upper() for each in error.errors() if each["type"] == "missing"]
    sentences = [
        " ".join([*(str(part).upper() for part in each["loc"]), each["msg"].removeprefix("Value error, ")])
        + "."
        for each in error.errors()
        if each["type"] != "missing"
    ]
    if missing:
        sentences.append(
            f"Set {' and '.join(missing)} in the environment or in .env (`ispring-bot init` writes it)."
        )
    return " ".join(sentences)
