"""Checks that connections to iSpring and Slack open. If not, other checks would blame the wrong settings."""

import asyncio
from contextlib import aclosing, suppress
from urllib.parse import urlsplit

import aiohttp
import httpx

from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.config.settings import ISpringSettings, Settings
from bot.ispring.connection import Connections
from bot.ispring.options import default_api_url
from bot.ispring.transport import NotConnected
from bot.network import Network
from bot.network.failures import Obstacle
from bot.network.session import Unreachable, open_session
from bot.text.urls import is_loopback

_ANSWER_SECONDS = 20


async def reaches_ispring(settings: ISpringSettings, config: Config, report: Report) -> bool:
    """Report whether the host that creates users can be reached. The REST checks cover the other host."""
    variable, url = "ISPRING_SOAP_URL", settings.ispring_soap_url
    if config.ispring.create_with == "rest":
        variable, url = "ISPRING_API_URL", settings.ispring_api_url
    if not url:
        variable, url = "ISPRING_ACCOUNT_URL", settings.ispring_account_url
        url = default_api_url(url) if config.ispring.create_with == "rest" else url
    obstacle = await _obstacle_to_ispring(settings.network, url)
    _report_route("iSpring", variable, url, obstacle, settings.network, report)
    return obstacle is None


async def reaches_slack(settings: Settings, report: Report) -> bool:
    url, network = settings.slack_api_url, settings.network
    obstacle = await _obstacle_to_slack(network, url)
    _report_route("Slack", "SLACK_API_URL", url, obstacle, network, report)
    if obstacle:
        return False
    if network.proxy_for(url):  # Proxies allow hosts one by one.
        uses = {"files": "Imports and reports", "hooks": "Some private answers"}
        hosts = (f"https://{name}.{urlsplit(url).netloc}" for name in uses)
        obstacles = await asyncio.gather(*(_obstacle_to_slack(network, host) for host in hosts))
        for use, obstacle in zip(uses.values(), obstacles, strict=True):
            if obstacle:
                report.warn(f"{use} will not work: {obstacle.text}.")
    return True


async def check_socket_host(network: Network, address: str, report: Report) -> None:
    """Try the host of Socket Mode. No socket is opened: it would take some of the running bot's clicks."""
    if obstacle := await _obstacle_to_slack(network, address):
        report.fail(f"Socket Mode will not work: {obstacle.text}.")


def _report_route(
    service: str, variable: str, url: str, obstacle: Obstacle | None, network: Network, report: Report
) -> None:
    proxy = network.proxy_for(url)
    if obstacle:
        advice = f" Check {variable}. If this network needs a proxy, set HTTPS_PROXY."
        is_explained = proxy or network.exempts(url) or obstacle.is_bad_certificate
        report.fail(f"{service}: {obstacle.text}.{'' if is_explained else advice}")
    elif proxy:
        report.ok(f"{service} is reached through {proxy.url}, the proxy in {proxy.variable}.")


async def _obstacle_to_ispring(network: Network, url: str) -> Obstacle | None:
    """Return what keeps httpx from connecting, if anything. What happens after that does not matter here."""
    if not (front_page := _front_page(url)):
        return None
    with suppress(httpx.HTTPError, httpx.InvalidURL, OSError):
        try:
            async with (
                asyncio.timeout(_ANSWER_SECONDS),
                aclosing(Connections(network, _ANSWER_SECONDS)) as connections,
                connections.client_for(front_page) as client,
            ):
                await client.head(front_page)
        except NotConnected as error:
            return error.obstacle
    return None


async def _obstacle_to_slack(network: Network, url: str) -> Obstacle | None:
    """Return what keeps aiohttp from connecting, if anything."""
    if not (front_page := _front_page(url)):
        return None
    with suppress(aiohttp.ClientError, TimeoutError):
        try:
            async with open_session(network) as session, session.head(front_page):
                pass
        except Unreachable as error:
            return error.obstacle
    return None


def _front_page(url: str) -> str | None:
    """Return an address on the same host that needs no secret, or None if there is nothing to try."""
    parts = urlsplit(url)
    if parts.scheme in ("http", "ws") and is_loopback(url):  # Neither a proxy nor a certificate is involved.
        return None
    return f"https://{parts.netloc}/"
