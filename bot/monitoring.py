"""/healthz, /readyz and /metrics."""

import asyncio
from collections.abc import Awaitable, Callable

import sqlalchemy as sa
from aiohttp import web
from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector, generate_latest

from bot.domain.states import State
from bot.ispring import ISpringError
from bot.services import Services, hold
from bot.store import queries, records
from bot.store.database import Database
from bot.store.engine import UNAVAILABLE

# The buckets of the histograms.
_SECONDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 3, 10, 30)


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.requests = Gauge(
            "ispring_bot_requests", "Requested accounts, by state.", ["state"], registry=registry
        )
        self.queue_age = Gauge(
            "ispring_bot_queue_age_seconds", "The longest wait for iSpring.", registry=registry
        )
        self.on_hold = Gauge("ispring_bot_on_hold", "1 while iSpring refuses the bot.", registry=registry)
        self.ack = Histogram(
            "ispring_bot_ack_seconds", "Time to answer Slack.", buckets=_SECONDS, registry=registry
        )
        self._latency = Histogram(
            "ispring_bot_ispring_seconds", "Calls to iSpring.", ["call"], buckets=_SECONDS, registry=registry
        )
        self._errors = Counter(
            "ispring_bot_ispring_errors", "Failed calls to iSpring.", ["call", "error"], registry=registry
        )

    def observe_ispring(self, call: str, seconds: float, error: ISpringError | None) -> None:
        self._latency.labels(call).observe(seconds)
        if error:
            self._errors.labels(call, type(error).__name__).inc()


def routes(
    services: Services, metrics: Metrics, slack_state: Callable[[], Awaitable[tuple[bool, str]]]
) -> list[web.RouteDef]:
    """Return the three routes. `slack_state` gives whether Slack can be used, and a text for the report."""

    async def healthy(_: web.Request) -> web.Response:
        return web.Response(text="ok\n")

    async def ready(_: web.Request) -> web.Response:
        """Answer 200 if requests can be taken. iSpring's state is only reported: requests can wait for it."""
        database, held = await _database_state(services.db)
        is_usable, slack = await slack_state()
        report = {
            "database": database,
            "slack": slack,
            "ispring": f"on hold: {held.value}" if held else services.directory.trouble or "ok",
            **services.live_config.troubles,
        }
        return web.json_response(report, status=200 if database == "ok" and is_usable else 503)

    async def measured(_: web.Request) -> web.Response:
        try:
            counts, oldest, held = await services.db.read(_figures)
        except UNAVAILABLE:
            return web.Response(status=503, text="The database cannot be read.\n")
        for state in State:
            metrics.requests.labels(state.value).set(counts.get(state, 0))
        metrics.queue_age.set(services.clock.now() - oldest if oldest else 0)
        metrics.on_hold.set(held is not None)
        return web.Response(
            body=generate_latest(metrics.registry), headers={"Content-Type": "text/plain; version=0.0.4"}
        )

    return [web.get("/healthz", healthy), web.get("/readyz", ready), web.get("/metrics", measured)]


def _figures(connection: sa.Connection) -> tuple[dict[str, int], float | None, records.StoredValue | None]:
    return queries.state_counts(connection), queries.oldest_working(connection), hold.current(connection)


async def _database_state(db: Database) -> tuple[str, records.StoredValue | None]:
    """Return the database's state, and the hold on calls to iSpring if there is one."""
    try:
        held = await asyncio.wait_for(db.read(hold.current), 2)
    except (sa.exc.SQLAlchemyError, TimeoutError):
        return "unreachable", None
    try:  # A full disk can still be read, so try a write too.
        await asyncio.wait_for(db.write(records.save_value, "probed", ""), 2)
    except (sa.exc.SQLAlchemyError, TimeoutError):
        return "cannot be written", held
    return "cannot be written" if db.stuck else "ok", held
