"""Access tokens for an API key."""

import asyncio
import re
import time
from contextlib import suppress

from bot.ispring import rest
from bot.ispring.errors import (
    AccountProblem,
    AuthorizationFailed,
    ISpringError,
    NoEndpoint,
    NotSent,
    Rejected,
    meaning_of,
)
from bot.ispring.options import ApiKey
from bot.ispring.reply import Reply
from bot.ispring.wire import Wire

TOKEN_PATH = "/api/v3/token"  # noqa: S105 (a path, not a secret)
# How long a token is taken to last if iSpring does not say, and at most.
_USUAL_SECONDS = 1800
_MOST_SECONDS = 24 * 3600


class Tokens:
    """An access token, fetched once for all callers and renewed before it expires."""

    def __init__(self, wire: Wire, api_url: str, key: ApiKey) -> None:
        self._wire, self._url = wire, api_url.removesuffix("/api/v2") + TOKEN_PATH
        self._form = {
            "client_id": key.client_id,
            "client_secret": key.client_secret,
            "grant_type": "client_credentials",
        }
        self._token, self._renew_at = "", 0.0
        self._fetching: asyncio.Task[str] | None = None

    @property
    def is_fresh(self) -> bool:
        return time.monotonic() < self._renew_at

    def forget(self, token: str) -> None:
        """Have the next call fetch a new token, unless this one has been replaced already."""
        if token == self._token:
            self._renew_at = 0

    async def get(self) -> str:
        if self.is_fresh:
            return self._token
        if self._fetching is None or self._fetching.done():
            self._fetching = asyncio.create_task(self._fetch())
            # Retrieve the error, or asyncio would log it if every caller has given up by then.
            self._fetching.add_done_callback(lambda task: task.cancelled() or task.exception())
        return await asyncio.shield(self._fetching)

    async def _fetch(self) -> str:
        try:
            reply = await self._wire.send(
                "POST", self._url, data=self._form, headers={"Accept": "application/json"}
            )
            return self._keep(reply)
        except ISpringError as error:
            failure = _for_the_caller(error)
            failure.call, failure.status, failure.retry_after = TOKEN_PATH, error.status, error.retry_after
            raise failure from None

    def _keep(self, reply: Reply) -> str:
        """Remember and return the token in the reply, or raise the error that the reply stands for."""
        grant = rest.unwrap(reply.json())
        token = grant.get("access_token") if isinstance(grant, dict) else None
        if not isinstance(token, str) or not re.fullmatch("[!-~]+", token):
            # Some OAuth servers refuse with the status 200. Then go by the text, as with a SOAP fault.
            is_refused_in_words = reply.is_success and meaning_of(reply.words)
            raise reply.error(fault=reply.words if is_refused_in_words else None)
        self._token, self._renew_at = token, time.monotonic() + 0.9 * _lifetime(grant.get("expires_in"))
        return token


def _for_the_caller(error: ISpringError) -> ISpringError:
    """Turn a failure to get a token into the error for the call that needed it.

    That call was never made, so the error must neither blame its content nor say that it may have acted.
    """
    if isinstance(error, AccountProblem | NotSent):
        return error
    if isinstance(error, NoEndpoint):
        return NoEndpoint(f"no access token at {TOKEN_PATH}: {error}")
    if isinstance(error, Rejected):
        return AuthorizationFailed(f"The client id or secret was refused: {error}")
    return NotSent(f"no access token: {error}")


def _lifetime(told: object) -> float:
    """Return the seconds for which a token is valid: as iSpring told us, or else the usual time.

    Too long a guess does no harm, since a token that is refused is renewed.
    """
    with suppress(ValueError):
        if (seconds := float(str(told))) > 0:
            return min(seconds, _MOST_SECONDS)
    return _USUAL_SECONDS
