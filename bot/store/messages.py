"""Where each of a request's messages was posted, and what it was last made to say."""

from collections.abc import Collection
from dataclasses import asdict, dataclass

import sqlalchemy as sa

from bot.store import queries, requests
from bot.store.database import Transaction
from bot.store.engine import upsert
from bot.store.tables import messages

_MESSAGES = sa.select(messages).where(messages.c.request_id == sa.bindparam("id"))
# A message can get posted twice, as when Slack's reply to the first post is lost. Such a stray
# copy is kept up to date too, under the key `KEY#CHANNEL:TS`.
_COPY = "#"


@dataclass(frozen=True, slots=True)
class Posted:
    """Where a message is in Slack, and a hash of what it last said."""

    channel: str
    ts: str
    digest: str


def posted(connection: sa.Connection, request_id: str) -> dict[str, Posted]:
    """Return the request's messages, by their keys."""
    return {
        row.key: Posted(row.channel, row.ts, row.digest)
        for row in connection.execute(_MESSAGES, {"id": request_id})
    }


def cards(connection: sa.Connection, request_ids: Collection[str]) -> dict[str, Posted]:
    """Return where each request's card is, by the request's id."""
    query = sa.select(messages).where(messages.c.request_id.in_(request_ids), messages.c.key == "card")
    return {row.request_id: Posted(row.channel, row.ts, row.digest) for row in connection.execute(query)}


def is_known(connection: sa.Connection, request_id: str, channel: str, ts: str) -> bool:
    return any((each.channel, each.ts) == (channel, ts) for each in posted(connection, request_id).values())


def original_of(key: str) -> str:
    """Return the key without the part that marks a stray copy."""
    return key.partition(_COPY)[0]


def save(tx: Transaction, request_id: str, announcer: int, key: str, message: Posted) -> None:
    """Record a message that the announce job `announcer` has posted or updated."""
    if queries.announcer(tx.connection, request_id) == announcer:
        upsert(tx.connection, messages, request_id=request_id, key=key, **asdict(message))
    elif message.ts:  # The job was replaced while it called Slack, so its message may be out of date.
        adopt(tx, request_id, original_of(key), message.channel, message.ts)


def adopt(tx: Transaction, request_id: str, key: str, channel: str, ts: str) -> None:
    """Have a Slack message drawn again, and kept up to date from now on.

    One that is not on record is added as a stray copy of the message with this key.
    """
    requests.lock_and_redraw(tx, request_id)
    known = posted(tx.connection, request_id)
    key = next(
        (name for name, each in known.items() if (each.channel, each.ts) == (channel, ts)),
        f"{key}{_COPY}{channel}:{ts}",
    )
    upsert(tx.connection, messages, request_id=request_id, key=key, channel=channel, ts=ts, digest="")


def forget(tx: Transaction, request_id: str, keys: list[str]) -> None:
    tx.connection.execute(
        messages.delete().where(messages.c.request_id == request_id, messages.c.key.in_(keys))
    )
