"""Credentials, addresses, and the points on which iSpring's documents disagree or are silent."""

from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import urlsplit

_HOSTED_DOMAINS = ("ispringlearn.com", "ispringlearn.eu", "ispringlearn.ru", "ispring.com", "ispring.eu")


@dataclass(frozen=True)
class Password:
    email: str
    password: str = field(repr=False)


@dataclass(frozen=True)
class ApiKey:
    client_id: str
    client_secret: str = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class Dialect:
    """How to spell the calls, where iSpring's documents disagree. docs/ispring.md explains each."""

    create_with: Literal["soap", "rest"] = "soap"
    namespace: Literal["http", "https"] = "http"
    soap_action: str = "AddUser"
    roles_item: str = "userRole"
    role_names: Literal["singular", "plural"] = "singular"
    list_values: Literal["name", "value"] = "name"


def default_api_url(account_url: str) -> str:
    """Return the REST address: a shared host if iSpring hosts the account, or else the account's own."""
    host = urlsplit(account_url).hostname or ""
    domain = next((domain for domain in _HOSTED_DOMAINS if host.endswith(f".{domain}")), None)
    return f"https://api-learn.{domain}" if domain else f"{account_url}/api/v2"
