"""The one place where the parts are wired together, started and stopped."""

import asyncio
import signal
import sys
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

import sqlalchemy as sa
import structlog
from aiohttp import web
from slack_bolt.async_app import AsyncApp

from bot import monitoring
from bot.clock import Clock
from bot.config.model import Config
from bot.config.settings import Settings
from bot.domain.errors import SetupError
from bot.domain.states import Problem
from bot.services import Services
from bot.services.connect import ispring_client
from bot.services.directory import DirectoryCache
from bot.services.ispring import GuardedClient
from bot.services.live_config import LiveConfig
from bot.slack import transport
from bot.slack.api import slack_api
from bot.slack.errors import ORGANISATION_WIDE, SlackError, SlackForbids
from bot.slack.hooks import Chore, Hooks
from bot.slack.listeners.interaction import SlackApp
from bot.slack.outbound.home import Homes
from bot.slack.tokens import refusal
from bot.slack.workspace import Workspace
from bot.store import engine, items, queries, records
from bot.store.database import Database
from bot.store.vault import Vault, key_beside
from bot.wiring import chores, core
from bot.wiring.bolt import bolt_app
from bot.wiring.features import FEATURES
from bot.worker.carry_out import Worker
from bot.worker.reloading import Reloading
from bot.worker.replica import Replica
from bot.worker.sweep import TICK_SECONDS, Sweep

log = structlog.get_logger()


async def serve(settings: Settings, config: Config, host: str, port: int) -> None:
    """Run until SIGTERM or Ctrl-C, then drain."""
    task = asyncio.current_task()
    assert task
    if sys.platform != "win32":
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    with suppress(asyncio.CancelledError):
        async with running(settings, config, host=host, port=port):
            await asyncio.Event().wait()
    log.info("stopped")


@asynccontextmanager
async def running(
    settings: Settings, config: Config, *, host: str, port: int, clock: Clock | None = None
) -> AsyncIterator[str]:
    """Run the whole bot, and yield its base URL. Parts stop in the reverse order of their start."""
    metrics = monitoring.Metrics()
    for doubt in settings.doubts:
        log.warning(doubt)
    async with AsyncExitStack() as stack:
        slack = await _assemble(stack, settings, config, clock or Clock(), metrics)
        with engine.explained():
            parts = await _start_work(stack, slack, settings.bot_config)
        app, connected = bolt_app(slack, parts, metrics.ack.observe), asyncio.Event()
        socket = None
        if settings.slack_app_token:
            socket = transport.Socket(app, settings.slack_app_token.get_secret_value(), settings.network)
            stack.push_async_callback(socket.close)

        async def slack_state() -> tuple[bool, str]:
            if connected.is_set() and (obstacle := await slack.workspace.obstacle()):
                return False, obstacle
            if not connected.is_set() or (socket and not await socket.is_connected()):
                return False, "not connected"
            return True, slack.workspace.scope_advice or "ok"

        url = await _listen(
            stack, settings, app, monitoring.routes(slack.services, metrics, slack_state), host, port
        )
        await _greet_slack(slack, socket)
        connected.set()
        stack.push_async_callback(_finish_listeners, slack, socket)
        log.info("ready", transport="Socket Mode" if socket else "HTTP", url=url)
        yield url


async def _assemble(
    stack: AsyncExitStack, settings: Settings, config: Config, clock: Clock, metrics: monitoring.Metrics
) -> SlackApp:
    """Open the database and the clients, and build the services on them. `stack` closes them all."""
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
    ispring, workspace = (
        GuardedClient(client, config, db, clock),
        Workspace(api, clock, settings.ispring_email or ""),
    )
    stack.push_async_callback(ispring.close)
    directory = DirectoryCache(settings.ispring_account_url, ispring, config, db, clock)
    stack.push_async_callback(directory.close)
    await directory.restore()
    site = settings.ispring_account_url
    services = Services(LiveConfig(config), clock, db, vault, ispring, directory, workspace, site)
    return SlackApp(services, api, workspace, Homes(services, api, workspace))


async def _start_work(stack: AsyncExitStack, slack: SlackApp, config_file: Path) -> list[Hooks]:
    """Start the jobs and chores. Return the hooks of the core and of each feature."""
    services, db = slack.services, slack.services.db
    replica = Replica(db, services.config.storage.takeover_seconds)
    worker = Worker(services, replica)
    parts = [core.hooks(slack, worker, Reloading(services, config_file)), *(each(slack) for each in FEATURES)]
    for part in parts:
        if part.close:
            stack.push_async_callback(part.close)
    repeated = [chore for part in parts for chore in part.chores]

    # A restart may have mended bot.toml or the credentials, so try again at once what waits for either.
    await db.write(items.wake, Problem.POLICY_FAULT, Problem.UNVERIFIED)
    with suppress(TimeoutError):
        await asyncio.wait_for(services.ispring.probe(at_once=True), 5)
    await services.directory.refresh(within=2)
    await chores.try_before_start(repeated)

    await replica.beat()
    stack.push_async_callback(_leave, db, replica)
    stack.push_async_callback(db.jobs.stop)
    await db.jobs.start({job: handler for part in parts for job, handler in part.jobs.items()})
    _in_background(stack, slack.homes.keep_fresh())
    # The heartbeat runs on the real clock even if `services.clock` is another: the other replicas time its
    # silence in real seconds.
    _in_background(stack, chores.repeat(Chore(replica.tick, replica.beat), Clock()))
    for chore in (Chore(min(TICK_SECONDS, replica.tick), Sweep(services).run), *repeated):
        _in_background(stack, chores.repeat(chore, services.clock))
    stack.push_async_callback(_finish_messages, db)
    stack.push_async_callback(worker.drain)
    return parts


async def _leave(db: Database, replica: Replica) -> None:
    """Tell the other replicas that this one has gone. If that fails, they find out by its silence."""
    with suppress(sa.exc.SQLAlchemyError):
        await db.write(records.forget_replicas, replica.id)


async def _listen(
    stack: AsyncExitStack, settings: Settings, app: AsyncApp, routes: list[web.RouteDef], host: str, port: int
) -> str:
    """Start the HTTP server, for the probes and, without Socket Mode, for Slack. Return its URL."""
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


async def _greet_slack(slack: SlackApp, socket: transport.Socket | None) -> None:
    """Wait until Slack has accepted the tokens, and in Socket Mode, connect."""
    if (await _until_accepted("SLACK_BOT_TOKEN", slack.workspace.identity)).get("is_enterprise_install"):
        raise SetupError(ORGANISATION_WIDE)
    if advice := slack.workspace.scope_advice:
        log.warning("part of the bot is off", advice=advice)
    if socket:
        opened = await _until_accepted(
            "SLACK_APP_TOKEN", partial(slack.api.call, "apps.connections.open", token=socket.app_token)
        )
        socket.wss_uri = opened["url"]
        await socket.connect()  # type: ignore[no-untyped-call]


async def _until_accepted(setting: str, call: Callable[[], Awaitable[dict[str, Any]]]) -> dict[str, Any]:
    """Repeat a call until Slack answers, or raise SetupError if it refuses the token in `setting`.

    The jobs are running by now, so queued requests are carried out while this waits.
    """
    while True:
        try:
            return await call()
        except SlackError as error:
            if isinstance(error, SlackForbids):
                raise SetupError(refusal(setting, error)) from None
            log.warning("Slack cannot be reached; if this lasts, run `ispring-bot doctor`", cause=str(error))
            await asyncio.sleep(2)


async def _finish_listeners(slack: SlackApp, socket: transport.Socket | None) -> None:
    """Take no more payloads from the socket, and give the listeners that are running 3 s to finish."""
    log.info("stopping: finishing what is under way")
    if socket:
        socket.socket_mode_request_listeners.clear()
    if slack.tasks:
        await asyncio.wait(slack.tasks, timeout=3)
    for task in slack.tasks:
        task.cancel()


async def _finish_messages(db: Database) -> None:
    """Wait up to 3 s for the announce jobs to bring Slack up to date."""
    with suppress(TimeoutError, sa.exc.SQLAlchemyError):
        async with asyncio.timeout(3):
            while await db.read(queries.announcers):  # noqa: ASYNC110 (only the database knows)
                await asyncio.sleep(0.02)


def _in_background(stack: AsyncExitStack, work: Coroutine[Any, Any, None]) -> None:
    """Run the work as a task, which is cancelled and awaited when the stack closes."""
    task = asyncio.create_task(work)
    stack.push_async_callback(asyncio.wait, [task])
    stack.callback(task.cancel)
