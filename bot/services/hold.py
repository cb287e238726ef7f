"""The hold: while iSpring refuses the bot itself, no replica calls it, but for a probe now and then."""

import sqlalchemy as sa

from bot.domain.states import Problem
from bot.store import alerts, items, records
from bot.store.alerts import Subject
from bot.store.database import Transaction
from bot.store.records import StoredValue

PROBE_SECONDS = 600
_HOLD = "hold"
# Set when it was a write that iSpring refused. It may answer every probe, and still refuse the next write.
_WRITES = "hold on writes"
_REFUSED, _ON_TRIAL = "refused", "on trial"


def current(connection: sa.Connection) -> StoredValue | None:
    """iSpring's words, and when it was last tried."""
    return records.fact(connection, _HOLD)


def is_on_trial(connection: sa.Connection) -> bool:
    writes = records.fact(connection, _WRITES)
    return writes is not None and writes.value == _ON_TRIAL


def begin(tx: Transaction, cause: str, *, by_write: bool) -> bool:
    """False if there was a hold already."""
    if by_write or is_on_trial(tx.connection):
        records.save_fact(tx, _WRITES, _REFUSED)
    is_news = records.add_fact(tx, _HOLD, cause)
    if is_news:
        alerts.add(tx, Subject.HOLD, cause)
    return is_news


def note_probe(tx: Transaction) -> None:
    if hold := current(tx.connection):
        records.save_fact(tx, _HOLD, hold.value)


def probe_passed(tx: Transaction) -> bool:
    """Only a write can show that writes work again, so one item goes ahead. True if the hold is over."""
    if records.fact(tx.connection, _WRITES) and items.wake(tx, Problem.HELD, most=1):
        records.save_fact(tx, _WRITES, _ON_TRIAL)
        return False
    _end(tx)
    return True


def end_trial(tx: Transaction) -> bool:
    if on_trial := is_on_trial(tx.connection):
        _end(tx)
    return on_trial


def _end(tx: Transaction) -> None:
    for name in (_HOLD, _WRITES):
        records.forget_fact(tx, name)
    alerts.forget(tx, Subject.HOLD)
    items.wake(tx, Problem.HELD, Problem.UNSETTLED)
