"""The one place where the parts are wired together, started and stopped."""

import asyncio
import gc
import signal
import sys
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from functools import partial
from typing import Any

import structlog
from aiohttp import web
from slack_bolt.async_app import AsyncApp

from bot import monitoring
from bot.clock import Clock
from bot.config import Config
from bot.domain.errors import SetupError
from bot.operations.connect import ispring_client
from bot.operations.directory import DirectoryCache
from bot.operations.housekeeping import keep_house
from bot.operations.link import Link
from bot.operations.provision import Provisioner
from bot.operations.services import Services
from bot.settings import Settings
from bot.slack import direct, transport
from bot.slack.api import SlackError, slack_api
from bot.slack.delivery import Delivery
from bot.slack.home import Homes
from bot.slack.listeners import bolt_app
from bot.slack.listeners.interaction import Desk
from bot.slack.previews import Previews
from bot.slack.workspace import Workspace
from bot.store import engine, queries, records
from bot.store.database import Database
from bot.store.jobs import Job
from bot.store.vault import Vault, key_beside

log = structlog.get_logger()


async def serve(settings: Settings, config: Config, host: str, port: int) -> None:
    """Run until SIGTERM or Ctrl-C, then drain."""
    # The database's threads must win the interpreter back after each statement. By default that takes 5 ms.
    sys.setswitchinterval(0.001)
    task = asyncio.current_task()
    assert task
    if sys.platform != "win32":
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    with suppress(asyncio.CancelledError):
        async with running(settings, config, host=host, port=port):
            gc.freeze()  # What is loaded by now stays, so collections need not pause acks to scan it.
            await asyncio.Event().wait()
    log.info("stopped")


@asynccontextmanager
async def running(
    settings: Settings, config: Config, *, host: str, port: int, clock: Clock | None = None
) -> AsyncIterator[str]:
    """The whole bot; yields its base URL. Parts stop in the reverse of the order in which they start."""
    metrics = monitoring.Metrics()
    async with AsyncExitStack() as stack:
        desk = await _assemble(stack, settings, config, clock or Clock(), metrics)
        await _start_jobs(stack, desk)
        app, connected = bolt_app(desk, metrics.ack.observe), asyncio.Event()
        socket = None
        if settings.slack_app_token:
            socket = transport.Socket(app, settings.slack_app_token.get_secret_value())
            stack.push_async_callback(socket.close)

        async def hears_slack() -> bool:
            return connected.is_set() and (socket is None or await socket.is_connected())

        url = await _listen(
            stack, settings, app, monitoring.routes(desk.services, metrics, hears_slack), host, port
        )
        await _greet_slack(desk, socket)
        connected.set()
        stack.push_async_callback(_finish_listeners, desk, socket)
        log.info("ready", transport="Socket Mode" if socket else "HTTP", url=url)
        yield url


async def _assemble(
    stack: AsyncExitStack, settings: Settings, config: Config, clock: Clock, metrics: monitoring.Metrics
) -> Desk:
    url = settings.database_url.get_secret_value()
    with engine.explained():
        if path := engine.sqlite_path(url):
            stack.enter_context(engine.sole_owner(path))
        vault = Vault(
            settings.bot_secret_key.get_secret_value() if settings.bot_secret_key else key_beside(path)
        )
        db = Database(url, clock)
        stack.callback(db.close)
        db.migrate()
        if path:  # We hold the lock, so every earlier process is dead.
            await db.write(records.forget_replicas)
    api = await stack.enter_async_context(slack_api(settings, config))
    client = await stack.enter_async_context(ispring_client(settings, config, metrics.observe_ispring))
    link, workspace = Link(client, config, db, clock), Workspace(api, clock)
    stack.push_async_callback(link.close)
    directory = DirectoryCache(settings.ispring_account_url, link, config, db, clock)
    stack.push_async_callback(directory.close)
    await directory.restore()
    services = Services(config, clock, db, vault, link, directory, workspace)
    return Desk(services, api, workspace, Homes(services, api))


async def _start_jobs(stack: AsyncExitStack, desk: Desk) -> None:
    services, db = desk.services, desk.services.db
    provisioner = Provisioner(services)
    await db.write(records.heartbeat, db.jobs.replica, services.config.storage.takeover_seconds)
    stack.push_async_callback(db.write, records.forget_replicas, db.jobs.replica)
    stack.push_async_callback(db.jobs.stop)
    await db.jobs.start(
        {
            Job.PROVISION: provisioner.run,
            Job.ANNOUNCE: lambda id_: Delivery(services, desk.api, desk.workspace, desk.homes, id_).run(),
            Job.PREVIEW: Previews(services, desk.api).run,
            Job.ALERT: partial(direct.alert_approvers, services, desk.api, desk.workspace),
        }
    )
    _in_background(stack, desk.homes.keep_fresh())
    # Credentials change only with a restart, so this is the moment to try an account that is on hold.
    with suppress(TimeoutError):
        await asyncio.wait_for(services.ispring.probe(at_once=True), 5)
    await services.directory.refresh(within=2)
    _in_background(stack, keep_house(services))
    stack.push_async_callback(_finish_messages, db)
    stack.push_async_callback(provisioner.drain)


async def _listen(
    stack: AsyncExitStack, settings: Settings, app: AsyncApp, routes: list[web.RouteDef], host: str, port: int
) -> str:
    server = web.Application(client_max_size=transport.MAX_BODY_BYTES)
    server.add_routes(routes)
    if settings.slack_signing_secret and not settings.slack_app_token:
        server.router.add_post(
            "/slack/events", transport.http_handler(app, settings.slack_signing_secret.get_secret_value())
        )
    runner = web.AppRunner(server, access_log=None, shutdown_timeout=3)
    await runner.setup()
    stack.push_async_callback(runner.cleanup)
    try:
        await web.TCPSite(runner, host, port, backlog=1024).start()
    except OSError as error:
        raise SetupError(
            f"Cannot listen on {host}:{port} ({error.strerror}). Choose another --host or --port."
        ) from None
    return f"http://{host}:{runner.addresses[0][1]}"


async def _greet_slack(desk: Desk, socket: transport.Socket | None) -> None:
    await _until_accepted("SLACK_BOT_TOKEN", desk.workspace.identity)
    if socket:
        opened = await _until_accepted(
            "SLACK_APP_TOKEN", partial(desk.api.call, "apps.connections.open", token=socket.app_token)
        )
        socket.wss_uri = opened["url"]
        await socket.connect()  # type: ignore[no-untyped-call]


async def _until_accepted(setting: str, call: Callable[[], Awaitable[dict[str, Any]]]) -> dict[str, Any]:
    """A refused token stops the bot. An absent Slack does not: accounts can be created meanwhile."""
    while True:
        try:
            return await call()
        except SlackError as error:
            if error.needs_the_operator:
                raise SetupError(
                    f"Slack refuses {setting} ({error.code}). Copy it again from the app's settings."
                ) from None
            log.warning(
                "Slack cannot be reached; if this lasts, check SLACK_API_URL and the network",
                cause=str(error),
            )
            await asyncio.sleep(2)


async def _finish_listeners(desk: Desk, socket: transport.Socket | None) -> None:
    log.info("stopping: finishing what is under way")
    if socket:
        socket.socket_mode_request_listeners.clear()
    if desk.tasks:
        await asyncio.wait(desk.tasks, timeout=3)
    for task in desk.tasks:
        task.cancel()


async def _finish_messages(db: Database) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(3):
            while await db.read(queries.is_announcing):  # noqa: ASYNC110 (only the database knows)
                await asyncio.sleep(0.02)


def _in_background(stack: AsyncExitStack, work: Coroutine[Any, Any, None]) -> None:
    task = asyncio.create_task(work)
    stack.push_async_callback(asyncio.wait, [task])
    stack.callback(task.cancel)
