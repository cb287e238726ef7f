"""Slack's Web API: errors translated, Retry-After honoured, and posts paced."""

import asyncio
import io
import time
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import Any, TypeVar
from urllib.parse import urljoin, urlsplit

import aiohttp
import structlog
from slack_sdk.errors import SlackApiError
from slack_sdk.web.async_client import AsyncWebClient

from bot.clock import pauses
from bot.config.model import Config, Limits
from bot.config.settings import Settings
from bot.domain.errors import Unknown
from bot.network.session import Unreachable, open_session, time_limit
from bot.slack.errors import SlackError, SlackForbids, SlackGone, SlackUnavailable, from_code
from bot.slack.manifest import METHOD_SCOPES

Json = dict[str, Any]
T = TypeVar("T")
log = structlog.get_logger()

# The methods, by the start of their name, whose arguments are sent as JSON. The others get form data.
_TAKES_JSON = ("chat.", "views.", "files.completeUploadExternal")
# The subdomains of Slack that serve files and response URLs.
_FILE_HOSTS = ("files", "files-origin", "hooks")
# How many calls a rate limiter lets through at once, before it spaces them out.
_BURST = 4
_MOST_REDIRECTS = 3


class _Pace:
    """A rate limiter: it lets a short burst of callers through, then the rest evenly, in order of arrival."""

    def __init__(self, per_minute: float) -> None:
        self._interval = 60 / per_minute
        # When the next call would be due if all calls were evenly spaced, with no burst.
        self._free_at = 0.0
        self._queue = asyncio.Lock()
        # After a 429, the monotonic time until which Slack has asked for no more calls.
        self.closed_until = 0.0

    async def wait_for_turn(self) -> bool:
        """Wait until the caller may go ahead, and return whether it had to wait."""
        waited = self._queue.locked()
        async with self._queue:
            while (pause := self._seconds_to_wait()) > 0:
                waited = True
                await asyncio.sleep(pause)
            self._free_at = max(self._free_at, time.monotonic()) + self._interval
        return waited

    def _seconds_to_wait(self) -> float:
        with_a_burst = self._free_at - (_BURST - 1) * self._interval
        return max(with_a_burst, self.closed_until) - time.monotonic()


class SlackApi:
    """The bot's client for Slack. Every failure is raised as a `SlackError`."""

    def __init__(self, token: str, base_url: str, session: aiohttp.ClientSession, limits: Limits) -> None:
        # No retry handlers: the library's default repeats a post whose connection dropped, which can post it
        # twice.
        self.client = AsyncWebClient(token, base_url=f"{base_url}/", session=session, retry_handlers=[])
        # The bot token's scopes, from the latest reply. None until Slack has answered once.
        self.granted_scopes: set[str] | None = None
        self._token, self._base_url, self._session = token, base_url, session
        self._posts: dict[str, _Pace] = defaultdict(lambda: _Pace(limits.slack_posts_per_minute))
        self._methods: dict[str, _Pace] = defaultdict(lambda: _Pace(limits.slack_updates_per_minute))

    async def wait_for_turn(self, method: str, channel: str = "") -> bool:
        """Wait until the rate limit allows a call of this method, and return whether that took time.

        Background work does this before `call`. A call that a user is waiting for skips it.
        """
        return await self._pace(method, channel).wait_for_turn()

    async def call(self, method: str, *, token: str | None = None, **arguments: Any) -> Json:
        """Call a Web API method once, and return its reply. Arguments that are None are left out.

        While a Retry-After is in force, this raises `SlackUnavailable` without calling Slack.
        """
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
            raise _unavailable(method, error) from None
        if not token and (scopes := response.headers.get("x-oauth-scopes")) is not None:
            self.granted_scopes = {scope.strip() for scope in scopes.split(",")}
        if not isinstance(response.data, dict):
            raise SlackUnavailable(method, "not_json")
        return response.data

    async def upload(self, name: str, content: bytes, *, channel: str, thread_ts: str | None = None) -> None:
        slot = await self.call("files.getUploadURLExternal", filename=name, length=len(content))
        await self._send("POST", slot["upload_url"], data=io.BytesIO(content))
        files = [{"id": slot["file_id"], "title": name}]
        await self.call("files.completeUploadExternal", files=files, channel_id=channel, thread_ts=thread_ts)

    async def download(self, url: str, most_bytes: int) -> bytes:
        """Return the content of a file that was uploaded to Slack.

        Reading stops soon after `most_bytes`, so a longer result tells the caller that the file is too large.
        """
        return await self._send("GET", url, most_bytes, headers={"Authorization": f"Bearer {self._token}"})

    async def respond(self, response_url: str, message: Json, *, in_place: bool = False) -> None:
        """Send a message that only the user sees. With `in_place`, it replaces the one that was clicked."""
        await self._send(
            "POST", response_url, json={**message, "response_type": "ephemeral", "replace_original": in_place}
        )

    async def _send(self, verb: str, url: str, most_bytes: int = 10_000, **request: Any) -> bytes:
        """Make a plain HTTP request to one of Slack's hosts, and return the reply's body.

        Redirects are followed here, since aiohttp would drop the token on the way to another of Slack's
        hosts.
        """
        timeout = time_limit(60)
        for _ in range(_MOST_REDIRECTS + 1):
            if not self._is_slack(url):
                raise SlackForbids("transfer", "not_a_slack_address")
            try:
                async with self._session.request(
                    verb, url, allow_redirects=False, timeout=timeout, **request
                ) as reply:
                    if verb != "GET" or reply.status // 100 != 3:
                        return await _content(reply, most_bytes)
                    url = urljoin(url, reply.headers.get("Location", ""))
            except (aiohttp.ClientError, TimeoutError) as error:
                raise _unavailable("transfer", error) from None
        raise SlackForbids("transfer", "too_many_redirects")

    def _is_slack(self, url: str) -> bool:
        ours, theirs = urlsplit(self._base_url), urlsplit(url)
        hosts = (ours.netloc, *(f"{name}.{ours.netloc}" for name in _FILE_HOSTS))
        return theirs.scheme == ours.scheme and theirs.netloc in hosts

    def _pace(self, method: str, channel: str) -> _Pace:
        """Return the call's rate limiter. Slack limits posts by channel, and other calls by method."""
        return self._posts[channel] if method == "chat.postMessage" else self._methods[method]


@asynccontextmanager
async def slack_api(settings: Settings, config: Config) -> AsyncIterator[SlackApi]:
    token = settings.slack_bot_token.get_secret_value()
    async with open_session(settings.network) as session:
        api = SlackApi(token, settings.slack_api_url, session, config.limits)
        # Our session picks the proxy. What slack-sdk reads from the environment may not be a valid address.
        api.client.proxy = None
        yield api


async def patiently(action: Callable[[], Awaitable[T]], retry_on: type[Unknown] = SlackUnavailable) -> T:
    """Repeat `action`, with growing pauses, for as long as it raises a `retry_on` error.

    A Retry-After is honoured by `SlackApi`, which makes no call while one is in force.
    """
    for pause in pauses(0.2, 60):
        try:
            return await action()
        except retry_on as error:
            log.warning("a message cannot be sent yet, and will be tried again", cause=str(error))
            await asyncio.sleep(pause)
    raise AssertionError


def _unavailable(method: str, error: Exception) -> SlackUnavailable:
    return SlackUnavailable(method, str(error) if isinstance(error, Unreachable) else type(error).__name__)


async def _content(reply: aiohttp.ClientResponse, most_bytes: int) -> bytes:
    if reply.status != 200:
        kind = {403: SlackForbids, 404: SlackGone, 410: SlackGone}.get(reply.status, SlackUnavailable)
        raise kind("transfer", f"HTTP {reply.status}")
    content = bytearray()
    while len(content) <= most_bytes and (chunk := await reply.content.readany()):
        content += chunk
    return bytes(content)


def _translated(method: str, response: Any, pace: _Pace) -> SlackError:
    """Return the `SlackError` for a refused call. After a 429, also close `pace` for the Retry-After."""
    data = getattr(response, "data", None)
    data = data if isinstance(data, dict) else {}
    status = getattr(response, "status_code", 500)
    code = str(data.get("error") or f"HTTP {status}")
    if status == 429:
        wait = response.headers.get("Retry-After", "")
        pace.closed_until = time.monotonic() + (int(wait) if wait.isdecimal() else 30)
    if status == 429 or status >= 500:
        return SlackUnavailable(method, code)
    # The error's detail is the scope that is missing, or the places where a view breaks Slack's rules.
    places = (each.get("pointer", "") for each in data.get("errors") or () if isinstance(each, dict))
    return from_code(method, code, str(data.get("needed") or " ".join(places)))
