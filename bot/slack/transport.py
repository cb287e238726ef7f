"""The two ways in which Slack's payloads arrive."""

import json
from collections.abc import Awaitable, Callable

import structlog
from aiohttp import web
from slack_bolt.adapter.aiohttp import to_aiohttp_response
from slack_bolt.async_app import AsyncApp, AsyncBoltRequest
from slack_sdk.signature import SignatureVerifier

log = structlog.get_logger()

MAX_BODY_BYTES = 1_000_000


def http_handler(
    app: AsyncApp, signing_secret: str
) -> Callable[[web.Request], Awaitable[web.StreamResponse]]:
    """The signature is checked here, before anything is parsed: Bolt would parse first, and log the body."""
    verifier = SignatureVerifier(signing_secret)

    async def handle(request: web.Request) -> web.StreamResponse:
        body, headers = await request.read(), request.headers
        try:
            signed = verifier.is_valid(
                body, headers.get("X-Slack-Request-Timestamp", "0"), headers.get("X-Slack-Signature", "")
            )
        except (ValueError, TypeError, OverflowError):
            signed = False
        if not signed:
            log.warning("bad or stale signature; if it was Slack's, check SLACK_SIGNING_SECRET and the clock")
            return web.Response(status=401, text="invalid signature")
        try:
            parsed = AsyncBoltRequest(body=body.decode(), headers={"content-type": request.content_type})
        except (json.JSONDecodeError, AttributeError, TypeError):
            return web.Response(status=400, text="not a Slack payload")
        return await to_aiohttp_response(await app.async_dispatch(parsed))

    return handle
