"""The iSpring client that the settings describe."""

from dataclasses import fields

from bot.config.model import Config
from bot.config.settings import ISpringSettings
from bot.ispring import ApiKey, Client, Dialect, Password
from bot.ispring.wire import Observer


def ispring_client(settings: ISpringSettings, config: Config, observe: Observer | None = None) -> Client:
    return Client(
        settings.ispring_account_url,
        _credentials(settings),
        soap_url=settings.ispring_soap_url,
        api_url=settings.ispring_api_url,
        dialect=Dialect(**{each.name: getattr(config.ispring, each.name) for each in fields(Dialect)}),
        timeout=config.ispring.timeout_seconds,
        observe=observe,
        network=settings.network,
    )


def _credentials(settings: ISpringSettings) -> ApiKey | Password:
    if settings.ispring_client_id and settings.ispring_client_secret:
        return ApiKey(settings.ispring_client_id, settings.ispring_client_secret.get_secret_value())
    assert settings.ispring_email
    assert settings.ispring_password
    return Password(settings.ispring_email, settings.ispring_password.get_secret_value())
