"""The two ways in which Slack's payloads arrive: HTTP and Socket Mode."""

import json
import time
from collections.abc import Awaitable, Callable

import structlog
from aiohttp import web
from slack_bolt.adapter.aiohttp import to_aiohttp_response
from slack_bolt.async_app import AsyncApp, AsyncBoltRequest
from slack_sdk.signature import SignatureVerifier
from slack_sdk.socket_mode.aiohttp import SocketModeClient
from slack_sdk.socket_mode.async_client import AsyncBaseSocketModeClient
from slack_sdk.socket_mode.request import SocketModeRequest
from slack_sdk.socket_mode.response import SocketModeResponse

from bot.network import Network
from bot.network.session import open_session

log = structlog.get_logger()

MAX_BODY_BYTES = 1_000_000
_PING_SECONDS = 5


def http_handler(
    app: AsyncApp, signing_secret: str
) -> Callable[[web.Request], Awaitable[web.StreamResponse]]:
    """Return the aiohttp handler that checks Slack's signature and passes the payload to Bolt.

    The signature is checked here, before anything is parsed: Bolt would parse first, and log the body.
    """
    verifier = SignatureVerifier(signing_secret)

    async def handle(request: web.Request) -> web.StreamResponse:
        body, headers = await request.read(), request.headers
        if body.startswith(b"ssl_check=1"):  # Slack's test of the certificate, which it may not sign.
            return web.Response()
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
            # Most payloads are JSON inside a form, which aiohttp unwraps many times faster than Bolt.
            text = str((await request.post()).get("payload") or body.decode())
            parsed = AsyncBoltRequest(body=text, headers={"content-type": request.content_type})
        except (ValueError, AttributeError, TypeError):
            return web.Response(status=400, text="not a Slack payload")
        return await to_aiohttp_response(await app.async_dispatch(parsed))

    return handle


class Socket(SocketModeClient):
    """The Socket Mode connection, which passes each payload to Bolt. slack-sdk reconnects it by itself."""

    def __init__(self, app: AsyncApp, app_token: str, network: Network) -> None:
        super().__init__(app_token, web_client=app.client, ping_interval=_PING_SECONDS)
        # Swap in our session, since slack-sdk's knows neither NO_PROXY nor our certificates. The unused one
        # is kept only to be closed.
        self._unused, self.aiohttp_client_session = self.aiohttp_client_session, open_session(network)
        self.proxy, self._app = None, app
        self.socket_mode_request_listeners.append(self._answer)

    async def close(self) -> None:
        await self._unused.close()
        await super().close()  # type: ignore[no-untyped-call]

    @property  # type: ignore[override]
    def wss_uri(self) -> str | None:
        """The WebSocket address, or None once it is a few seconds old, so that slack-sdk asks for a new one.

        An address works once, and briefly. After a failure slack-sdk would otherwise try the same one for
        ever.
        """
        return self._address if time.monotonic() - self._issued_at < _PING_SECONDS - 1 else None

    @wss_uri.setter
    def wss_uri(self, address: str | None) -> None:
        self._address, self._issued_at = address, time.monotonic()

    async def _answer(self, client: AsyncBaseSocketModeClient, request: SocketModeRequest) -> None:
        reply = await self._app.async_dispatch(AsyncBoltRequest(mode="socket_mode", body=request.payload))
        if reply.status == 200:
            ack = SocketModeResponse(request.envelope_id, json.loads(reply.body) if reply.body else None)
            await client.send_socket_mode_response(ack)
