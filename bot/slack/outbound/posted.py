"""One request's messages in Slack, as the announce job that owns them posts, edits and records them."""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress

import sqlalchemy as sa

from bot.domain.requests.request import Request
from bot.slack.api import SlackApi
from bot.slack.errors import SlackError, SlackGone
from bot.slack.views.blocks import Message
from bot.store import messages, queries
from bot.store.database import Database, Transaction
from bot.store.messages import Posted


class Replaced(Exception):
    """The sweep took this announce job for dead, and gave its request to another. This one must stop."""


class PostedMessages:
    """Sends one request's messages, and records where each is and a digest of what it says.

    Each method that calls Slack first checks that this job still owns the request, and raises `Replaced` if
    not.
    """

    def __init__(self, db: Database, api: SlackApi, request_id: str, announcer: int) -> None:
        self._db, self._api, self._id, self._announcer = db, api, request_id, announcer
        self.posted: dict[str, Posted] = {}
        # The number of reminders is part of every digest, so each reminder forces an update of the messages.
        # Updating a deleted message fails, which is how the bot notices that it must post it again.
        self._reminders = 0

    async def load(self) -> Request:
        """Return the request as it is now, and read `posted` again. Raises `Replaced`."""

        def read(connection: sa.Connection) -> tuple[Request, dict[str, Posted]]:
            if queries.announcer(connection, self._id) != self._announcer:
                raise Replaced
            request = queries.request(connection, self._id)
            assert request
            return request, messages.posted(connection, self._id)

        request, self.posted = await self._db.read(read)
        self._reminders = request.reminders
        return request

    async def _check_still_ours(self) -> None:
        if await self._db.read(queries.announcer, self._id) != self._announcer:
            raise Replaced

    def is_up_to_date(self, key: str, message: Message) -> bool:
        """Return whether the message with this key has been posted, and says just what `message` does."""
        return key in self.posted and self.posted[key].digest == self._digest(message)

    async def post(
        self, key: str, message: Message, place: str, thread_ts: str | None = None, also: Sequence[str] = ()
    ) -> None:
        """Post a message, and record it under `key`.

        The keys in `also` are recorded as posted too, with no message of their own, since this one covers
        them.
        """
        await self._check_still_ours()
        reply = await self._api.call(
            "chat.postMessage", channel=place, thread_ts=thread_ts, **message.for_posting()
        )
        # Slack may put a reply to a deleted message into the channel itself, with no error.
        if thread_ts and "message" in reply and not reply["message"].get("thread_ts"):
            with suppress(SlackError):
                await self._api.call("chat.delete", channel=reply["channel"], ts=reply["ts"])
            raise SlackGone("chat.postMessage", "thread_not_found")
        posted = Posted(reply["channel"], reply["ts"], self._digest(message))
        await self._remember({key: posted, **dict.fromkeys(also, Posted(posted.channel, "", ""))})

    async def update(self, key: str, message: Message) -> None:
        known = self.posted[key]
        await self._check_still_ours()
        await self._api.call(
            "chat.update", channel=known.channel, ts=known.ts, parse="none", **message.content()
        )
        await self._remember({key: Posted(known.channel, known.ts, self._digest(message))})

    async def upload(self, key: str, name: str, content: bytes, channel: str, thread_ts: str | None) -> None:
        await self._check_still_ours()
        await self._api.upload(name, content, channel=channel, thread_ts=thread_ts)
        await self._remember({key: Posted(channel, "", "")})

    async def forget(self, keys: list[str]) -> None:
        """Drop the records of these messages, so that they count as not posted."""
        self.posted = {key: posted for key, posted in self.posted.items() if key not in keys}
        await self._db.write(messages.forget, self._id, keys)

    def stray_copies(self) -> dict[str, Posted]:
        """Return the duplicates of the request's messages, by key.

        A duplicate arises when Slack takes a post but its reply is lost. The bot learns of it when someone
        clicks on it.
        """
        # If someone clicks on a message before it is recorded, it is recorded as a copy of itself. So leave
        # out any copy that has an original's channel and timestamp.
        originals = {
            (each.channel, each.ts) for key, each in self.posted.items() if key == messages.original_of(key)
        }
        return {key: each for key, each in self.posted.items() if (each.channel, each.ts) not in originals}

    async def _remember(self, said: dict[str, Posted]) -> None:
        def save(tx: Transaction) -> None:
            for key, posted in said.items():
                messages.save(tx, self._id, self._announcer, key, posted)

        self.posted |= said
        await self._db.write_until_stored(save)

    def _digest(self, message: Message) -> str:
        return hashlib.sha256(json.dumps([message.content(), self._reminders]).encode()).hexdigest()[:16]
