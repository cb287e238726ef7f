"""Slack's Web API: two kinds of error, Retry-After honoured, and posts paced."""

import asyncio
import io
import time
from collections import defaultdict
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any
from urllib.parse import urlsplit

import aiohttp
from slack_sdk.errors import SlackApiError
from slack_sdk.web.async_client import AsyncWebClient

from bot.config import Config, Limits
from bot.domain.addresses import is_loopback
from bot.domain.errors import Unknown
from bot.settings import Settings
from bot.slack.manifest import METHOD_SCOPES

Json = dict[str, Any]

_TAKES_JSON = ("chat.", "views.", "files.completeUploadExternal")
_MAY_PASS = {"ratelimited", "internal_error", "fatal_error", "service_unavailable", "request_timeout"}
_BAD_TOKEN = {"invalid_auth", "not_authed", "token_revoked", "token_expired", "account_inactive"}
_BURST = 4


class SlackError(Exception):
    def __init__(self, method: str, code: str) -> None:
        super().__init__(f"{method}: {code}")
        self.code = code

    @property
    def needs_the_operator(self) -> bool:
        """Waiting will not help: Slack refused the call, or the token."""
        return isinstance(self, SlackRefused) or self.code in _BAD_TOKEN


class SlackRefused(SlackError):
    """The same call would fail again."""


class SlackUnavailable(SlackError, Unknown):
    """The same call may work later."""


class _Pace:
    """A short burst, then an even rate, in the order of arrival."""

    def __init__(self, per_minute: float) -> None:
        self._interval = 60 / per_minute
        self._free_at = 0.0
        self._line = asyncio.Lock()
        self.closed_until = 0.0

    async def turn(self) -> bool:
        """Wait for a turn, and say whether there was any waiting."""
        waited = self._line.locked()
        async with self._line:
            while (
                pause := max(self._free_at - (_BURST - 1) * self._interval, self.closed_until)
                - time.monotonic()
            ) > 0:
                waited = True
                await asyncio.sleep(pause)
            self._free_at = max(self._free_at, time.monotonic()) + self._interval
        return waited


class SlackApi:
    def __init__(self, token: str, base_url: str, session: aiohttp.ClientSession, limits: Limits) -> None:
        # No retry handlers: the library's default repeats a dropped post, and so can post twice.
        self.client = AsyncWebClient(token, base_url=f"{base_url}/", session=session, retry_handlers=[])
        self.granted_scopes: set[str] | None = None
        self._token, self._base_url, self._session = token, base_url, session
        self._posts: dict[str, _Pace] = defaultdict(lambda: _Pace(limits.slack_posts_per_minute))
        self._methods: dict[str, _Pace] = defaultdict(lambda: _Pace(limits.slack_updates_per_minute))

    async def turn(self, method: str, channel: str = "") -> bool:
        """Wait until a call that nobody is waiting for may be made. True if that took time."""
        return await self._pace(method, channel).turn()

    async def call(self, method: str, *, token: str | None = None, **arguments: Any) -> Json:
        assert method in METHOD_SCOPES, "the manifest must know every method that is called"
        pace = self._pace(method, arguments.get("channel", ""))
        if time.monotonic() < pace.closed_until:
            raise SlackUnavailable(method, "ratelimited")
        given = {name: value for name, value in arguments.items() if value is not None}
        body: Json = {"json" if method.startswith(_TAKES_JSON) else "data": given}
        if token:
            body["headers"] = {"Authorization": f"Bearer {token}"}
        # `from None`: the library's errors quote whole replies, and with them what people typed.
        try:
            response = await self.client.api_call(method, **body)
        except SlackApiError as error:
            raise _translated(method, error.response, pace) from None
        except (aiohttp.ClientError, TimeoutError) as error:
            raise SlackUnavailable(method, type(error).__name__) from None
        if (scopes := response.headers.get("x-oauth-scopes")) is not None:
            self.granted_scopes = {scope.strip() for scope in scopes.split(",")}
        assert isinstance(response.data, dict)
        return response.data

    async def upload(self, name: str, content: bytes, *, channel: str, thread_ts: str | None = None) -> None:
        slot = await self.call("files.getUploadURLExternal", filename=name, length=len(content))
        await self._send("POST", slot["upload_url"], data=io.BytesIO(content))
        files = [{"id": slot["file_id"], "title": name}]
        await self.call("files.completeUploadExternal", files=files, channel_id=channel, thread_ts=thread_ts)

    async def download(self, url: str, most_bytes: int) -> bytes:
        """Stops soon after `most_bytes`, so the caller can tell that there were more."""
        return await self._send("GET", url, most_bytes, headers={"Authorization": f"Bearer {self._token}"})

    async def respond(self, response_url: str, message: Json) -> None:
        await self._send(
            "POST", response_url, json={**message, "response_type": "ephemeral", "replace_original": False}
        )

    async def _send(self, verb: str, url: str, most_bytes: int = 10_000, **request: Any) -> bytes:
        if not self._is_slack(url):
            raise SlackRefused("transfer", "not_a_slack_address")
        try:
            timeout = aiohttp.ClientTimeout(total=60)
            async with self._session.request(
                verb, url, allow_redirects=False, timeout=timeout, **request
            ) as reply:
                if reply.status != 200:
                    passing = reply.status == 429 or reply.status >= 500
                    raise (SlackUnavailable if passing else SlackRefused)("transfer", f"HTTP {reply.status}")
                content = bytearray()
                while len(content) <= most_bytes and (chunk := await reply.content.readany()):
                    content += chunk
                return bytes(content)
        except (aiohttp.ClientError, TimeoutError) as error:
            raise SlackUnavailable("transfer", type(error).__name__) from None

    def _is_slack(self, url: str) -> bool:
        ours, theirs = urlsplit(self._base_url), urlsplit(url)
        if (theirs.scheme, theirs.netloc) == (ours.scheme, ours.netloc):
            return True
        return theirs.scheme == "https" and theirs.netloc in (
            f"files.{ours.hostname}",
            f"hooks.{ours.hostname}",
        )

    def _pace(self, method: str, channel: str) -> _Pace:
        return self._posts[channel] if method == "chat.postMessage" else self._methods[method]


@asynccontextmanager
async def slack_api(settings: Settings, config: Config) -> AsyncIterator[SlackApi]:
    url = settings.slack_api_url
    async with aiohttp.ClientSession(
        timeout=aiohttp.ClientTimeout(total=15), trust_env=not is_loopback(url)
    ) as session:
        api = SlackApi(settings.slack_bot_token.get_secret_value(), url, session, config.limits)
        if is_loopback(url):
            api.client.proxy = None
        yield api


def _translated(method: str, response: Any, pace: _Pace) -> SlackError:
    data = getattr(response, "data", None)
    status = getattr(response, "status_code", 500)
    code = data.get("error", "") if isinstance(data, dict) else ""
    if status == 429:
        wait = response.headers.get("Retry-After", "")
        pace.closed_until = time.monotonic() + (int(wait) if wait.isdecimal() else 30)
    # A bad token counts as passing: what is undelivered must go out once the token is replaced.
    passing = status != 200 or not code or code in _MAY_PASS | _BAD_TOKEN
    return (SlackUnavailable if passing else SlackRefused)(method, code or f"HTTP {status}")
