"""Sending payloads to the app: as signed HTTP requests, or over Socket Mode."""

import asyncio
import hashlib
import hmac
import itertools
import json
import time
import uuid
from urllib.parse import urlencode

import aiohttp
from aiohttp import web

from bot.sandbox.serving import Json

ACK_SECONDS = 3


class NoAck(Exception):
    """The app did not answer in time, and the user sees "trouble connecting"."""


class Dispatcher:
    """Delivers payloads to the app, waits for each ack, and records how long it took."""

    def __init__(self, signing_secret: str) -> None:
        self.signing_secret = signing_secret
        # If this is empty, payloads go over Socket Mode. Either way they go to each replica in turn.
        self.request_urls: list[str] = []
        self.sockets: list[web.WebSocketResponse] = []
        self.ack_seconds: list[float] = []
        self._turn = itertools.count()
        self._acks: dict[str, asyncio.Future[Json]] = {}
        self._session = aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0))

    async def close(self) -> None:
        await self.disconnect()
        await self._session.close()

    async def send(self, payload: Json) -> Json:
        """Send a payload, and return the body of its ack. Raises NoAck if none comes within 3 seconds."""
        try:
            async with asyncio.timeout(ACK_SECONDS):
                return await (self._post(payload) if self.request_urls else self._send_over_socket(payload))
        except (TimeoutError, aiohttp.ClientError, ConnectionError) as error:
            raise NoAck(type(error).__name__) from None

    def signed(self, body: bytes, at: float | None = None) -> dict[str, str]:
        """Return the headers with which Slack signs this body."""
        timestamp = str(int(at or time.time()))
        digest = hmac.new(self.signing_secret.encode(), f"v0:{timestamp}:".encode() + body, hashlib.sha256)
        return {"X-Slack-Request-Timestamp": timestamp, "X-Slack-Signature": f"v0={digest.hexdigest()}"}

    async def _post(self, payload: Json) -> Json:
        if payload.get("type") in ("event_callback", "url_verification"):
            text, kind = json.dumps(payload), "application/json"
        else:
            text = urlencode(payload if "command" in payload else {"payload": json.dumps(payload)})
            kind = "application/x-www-form-urlencoded"
        url = self.request_urls[next(self._turn) % len(self.request_urls)]
        headers, started = {**self.signed(text.encode()), "Content-Type": kind}, time.perf_counter()
        async with self._session.post(url, data=text.encode(), headers=headers) as reply:
            body = await reply.read()
        if reply.status != 200:
            raise NoAck(f"HTTP {reply.status}")
        self.ack_seconds.append(time.perf_counter() - started)
        return dict(json.loads(body or "{}"))

    async def _send_over_socket(self, payload: Json) -> Json:
        """Send a payload in a Socket Mode envelope, and return the payload of its ack."""
        if not self.sockets:
            raise NoAck("the app is not connected")
        id_, started = str(uuid.uuid4()), time.perf_counter()
        self._acks[id_] = asyncio.get_running_loop().create_future()
        envelope = {
            "envelope_id": id_,
            "type": _envelope_type(payload),
            "payload": payload,
            "accepts_response_payload": "event" not in payload,
        }
        try:
            await self.sockets[next(self._turn) % len(self.sockets)].send_json(envelope)
            ack = await self._acks[id_]
        finally:
            del self._acks[id_]
        self.ack_seconds.append(time.perf_counter() - started)
        return ack

    async def accept(self, request: web.Request) -> web.WebSocketResponse:
        """Serve one Socket Mode connection until it closes, handing each ack to the sender that awaits it."""
        socket = web.WebSocketResponse(timeout=0.1)
        await socket.prepare(request)
        self.sockets.append(socket)
        try:
            await socket.send_json({"type": "hello", "num_connections": len(self.sockets)})
            async for frame in socket:
                ack = frame.json() if frame.type is aiohttp.WSMsgType.TEXT else {}
                if (waiting := self._acks.get(ack.get("envelope_id", ""))) and not waiting.done():
                    waiting.set_result(ack.get("payload") or {})
        finally:
            self.sockets.remove(socket)
        return socket

    async def refresh(self) -> None:
        """Ask the app to reconnect its sockets, as Slack does every few hours."""
        for socket in list(self.sockets):
            await socket.send_json({"type": "disconnect", "reason": "refresh_requested"})

    async def disconnect(self) -> None:
        for socket in list(self.sockets):
            await socket.close()


def _envelope_type(payload: Json) -> str:
    if "command" in payload:
        return "slash_commands"
    return "events_api" if "event" in payload else "interactive"
