"""Does a connection open? If not, other checks would only blame the wrong settings."""

import asyncio
from contextlib import suppress
from urllib.parse import urlsplit

import aiohttp

from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.config.settings import ISpringSettings, Settings
from bot.ispring.options import default_api_url
from bot.network import Network
from bot.network.session import Unreachable, open_session
from bot.text.urls import is_loopback


async def reaches_ispring(settings: ISpringSettings, config: Config, report: Report) -> bool:
    """Only the host that creates users is tried. The REST checks have advice of their own for theirs."""
    variable, url = "ISPRING_SOAP_URL", settings.ispring_soap_url
    if config.ispring.create_with == "rest":
        variable, url = "ISPRING_API_URL", settings.ispring_api_url
    if not url:
        variable, url = "ISPRING_ACCOUNT_URL", settings.ispring_account_url
        url = default_api_url(url) if config.ispring.create_with == "rest" else url
    return await _reaches("iSpring", variable, url, settings.network, report)


async def reaches_slack(settings: Settings, report: Report) -> bool:
    url, network = settings.slack_api_url, settings.network
    if not await _reaches("Slack", "SLACK_API_URL", url, network, report):
        return False
    if network.proxy_for(url):  # Proxies allow hosts one by one.
        uses = {"files": "Imports and reports", "hooks": "Some private answers"}
        hosts = (f"https://{name}.{urlsplit(url).netloc}" for name in uses)
        obstacles = await asyncio.gather(*(_obstacle(network, host) for host in hosts))
        for use, obstacle in zip(uses.values(), obstacles, strict=True):
            if obstacle:
                report.warn(f"{use} will not work: {obstacle}.")
    return True


async def check_socket_host(network: Network, address: str, report: Report) -> None:
    """The socket itself is not opened: Slack would send it some of the running bot's clicks."""
    if obstacle := await _obstacle(network, address):
        report.fail(f"Socket Mode will not work: {obstacle}.")


async def _reaches(service: str, variable: str, url: str, network: Network, report: Report) -> bool:
    proxy = network.proxy_for(url)
    if obstacle := await _obstacle(network, url):
        advice = f" Check {variable}. If this network needs a proxy, set HTTPS_PROXY."
        is_explained = proxy or network.exempts(url) or "certificate" in obstacle
        report.fail(f"{service}: {obstacle}.{'' if is_explained else advice}")
    elif proxy:
        report.ok(f"{service} is reached through {proxy.url}, the proxy in {proxy.variable}.")
    return not obstacle


async def _obstacle(network: Network, url: str) -> str | None:
    """Any answer will do, so the call carries no secret."""
    parts = urlsplit(url)
    if parts.scheme in ("http", "ws") and is_loopback(url):  # Neither a proxy nor a certificate is involved.
        return None
    with suppress(aiohttp.ClientError, TimeoutError):
        try:
            async with open_session(network) as session, session.head(f"https://{parts.netloc}/"):
                pass
        except Unreachable as error:
            return str(error)
    return None
