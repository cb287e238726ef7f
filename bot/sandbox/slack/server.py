"""Slack's addresses, tokens and limits, and a record of every call."""

import json
import secrets
import time
from dataclasses import dataclass
from typing import Any

from aiohttp import web

from bot.sandbox.serving import Json, Mishaps, Server
from bot.sandbox.slack import members
from bot.sandbox.slack.dispatch import Dispatcher
from bot.sandbox.slack.web_api import RateLimits, WebApi
from bot.sandbox.slack.workspace import APP, TEAM, Refusal, Workspace

# What an operator grants by installing the app from its manifest. A test compares the two.
INSTALLED_SCOPES = frozenset(
    "channels:read chat:write commands files:read files:write groups:read "  # noqa: SIM905 (as Slack lists them)
    "usergroups:read users:read users:read.email".split()
)
# How many messages may be posted in one channel at once, before its rate limit applies.
_POST_BURST = 6
_MOST_SOCKETS = 10
# How often, and for how long, one response URL can be used.
_RESPONSE_USES, _RESPONSE_SECONDS = 5, 1800


@dataclass
class Call:
    """The record of one call that reached the simulator."""

    method: str
    at: float
    arguments: Json
    rate_limited: bool = False


class Slack(Server):
    """The simulated Slack's server: the Web API, Socket Mode, response URLs and files."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.mishaps, self.limits = workspace, Mishaps(), RateLimits()
        self.bot_token, self.app_token = "xoxb-simulated-bot-token", "xapp-simulated-app-token"
        self.dispatcher = Dispatcher("simulated-signing-secret")
        self.api = WebApi(workspace, lambda: self.url)
        self.api.scopes = set(INSTALLED_SCOPES)
        self.calls: list[Call] = []
        self._socket_tickets: set[str] = set()
        app = web.Application(client_max_size=100_000_000)
        app.router.add_post("/api/{method}", self._call)
        app.router.add_get("/link", self._socket)
        app.router.add_post("/respond/{ticket}", self._respond)
        app.router.add_post("/upload/{file}", self._upload)
        app.router.add_get("/files/{file}", self._download)
        super().__init__(app)

    def called(self, method: str) -> list[Call]:
        return [call for call in self.calls if call.method == method]

    async def change_user(self, user_id: str, send: bool = True, **changes: Any) -> Json:
        """Change a member, send the app the `user_change` event if `send`, and return that event.

        A `profile` among the changes replaces only the keys that it has.
        """
        user, now = self.workspace.users[user_id], time.time()
        user.update(changes, profile={**user["profile"], **changes.get("profile", {})}, updated=int(now))
        shown = members.shown(user, with_email=self.api.has("users:read.email"))
        payload = {
            "type": "event_callback",
            "team_id": TEAM,
            "api_app_id": APP,
            "event_id": self.workspace.new_id("Ev"),
            "event_time": int(now),
            "event": {"type": "user_change", "user": shown, "cache_ts": int(now), "event_ts": f"{now:.6f}"},
        }
        if send and self.api.has("users:read"):
            await self.dispatcher.send(payload)
        return payload

    async def _call(self, request: web.Request) -> web.Response:
        name, is_json = request.match_info["method"], request.content_type == "application/json"
        given: Json = await request.json() if is_json else {**request.query, **await request.post()}
        call = Call(name, time.monotonic(), given)
        self.calls.append(call)

        def work() -> web.Response:
            try:
                if name == "apps.connections.open":
                    return _ok(self._open_connection(request))
                return self._run(call, request, is_json=is_json)
            except Refusal as refusal:
                return _refused(str(refusal), **refusal.more)

        return await self.mishaps.play(name, request, work, _refused)

    def _run(self, call: Call, request: web.Request, *, is_json: bool) -> web.Response:
        """Check a call's token, scope and rate limit, and then run its method."""
        if not (method := self.api.methods.get(call.method)):
            raise self.workspace.violation("unknown_method", call.method)
        if not _has_token(request, self.bot_token):
            raise Refusal("invalid_auth")
        if code := self.workspace.readings.token_error:
            raise Refusal(code)
        if is_json and not method.takes_json:
            raise self.workspace.violation("invalid_arguments", f"{call.method} does not read JSON")
        if method.scope:
            self.api.needs(method.scope)
        key, burst = call.method, method.per_minute
        if key == "chat.postMessage":
            key, burst = call.arguments.get("channel", ""), _POST_BURST
        if wait := self.limits.wait(key, method.per_minute, burst):
            call.rate_limited = True
            return web.json_response(
                {"ok": False, "error": "ratelimited"}, status=429, headers={"Retry-After": str(wait)}
            )
        reply = _ok(method.run(call.arguments))
        reply.headers["x-oauth-scopes"] = ",".join(sorted(self.api.scopes))
        return reply

    def _open_connection(self, request: web.Request) -> Json:
        if not _has_token(request, self.app_token):
            raise Refusal("invalid_auth")
        ticket = secrets.token_hex(12)
        self._socket_tickets.add(ticket)
        return {"url": f"{self.url.replace('http', 'ws')}/link?ticket={ticket}"}

    async def _socket(self, request: web.Request) -> web.StreamResponse:
        ticket = request.query.get("ticket", "")
        if ticket not in self._socket_tickets or len(self.dispatcher.sockets) >= _MOST_SOCKETS:
            raise web.HTTPForbidden
        self._socket_tickets.remove(ticket)
        return await self.dispatcher.accept(request)

    async def _respond(self, request: web.Request) -> web.Response:
        """Serve a post to a response URL: replace the message that it came from, or answer privately."""
        workspace, given = self.workspace, json.loads(await request.read())
        self.calls.append(Call("response_url", time.monotonic(), given))
        ticket = workspace.tickets.get(request.match_info["ticket"])
        if (
            not ticket
            or ticket.uses >= _RESPONSE_USES
            or time.monotonic() - ticket.issued_at > _RESPONSE_SECONDS
        ):
            raise web.HTTPNotFound(text="used_url")
        ticket.uses += 1
        try:
            content = workspace.message_content(given)
        except Refusal as refusal:
            raise web.HTTPBadRequest(text=str(refusal)) from None
        if ticket.message and given.get("replace_original") is not False:
            ticket.message.content = content
        else:
            workspace.post(ticket.channel or "", content, only_for=ticket.user)
        return web.Response(text="ok")

    async def _upload(self, request: web.Request) -> web.Response:
        self.workspace.files[request.match_info["file"]].content = await request.read()
        return web.Response(text="OK")

    async def _download(self, request: web.Request) -> web.Response:
        def work() -> web.Response:
            if (origin := self.workspace.readings.file_origin) and request.url.host != origin:
                return web.Response(status=302, headers={"Location": str(request.url.with_host(origin))})
            if not _has_token(request, self.bot_token) or not self.api.has("files:read"):
                return web.Response(
                    text="<!DOCTYPE html><title>Sign in | Slack</title>", content_type="text/html"
                )
            return web.Response(body=self.workspace.files[request.match_info["file"]].content)

        return await self.mishaps.play("download", request, work, _refused)


def _has_token(request: web.Request, token: str) -> bool:
    return request.headers.get("Authorization") == f"Bearer {token}"


def _ok(content: Json) -> web.Response:
    return web.json_response({"ok": True, **content})


def _refused(code: str, **more: object) -> web.Response:
    return web.json_response({"ok": False, "error": code, **more})
