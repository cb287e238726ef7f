"""The hold: while iSpring refuses the bot's credentials or subscription, no replica calls it.

Now and then the bot makes a *probe*: a few calls that only read. If they work, the hold ends.

A probe proves too little if it was a write that iSpring refused. Then a probe that works only puts the hold
*on trial*: one waiting item is sent as a test. The hold ends if iSpring lets the bot make that call.
"""

import sqlalchemy as sa

from bot.domain.states import Problem
from bot.store import alerts, items, records
from bot.store.alerts import Subject
from bot.store.database import Transaction
from bot.store.records import StoredValue

# The time between two probes.
PROBE_SECONDS = 600
# The name of the stored value that exists during a hold, and has iSpring's error text.
_HOLD = "hold"
# The name of a second value, which exists if it was a write that iSpring refused. It is one of the two below.
_WRITES = "hold on writes"
_REFUSED, _ON_TRIAL = "refused", "on trial"


def current(connection: sa.Connection) -> StoredValue | None:
    """Return the hold, if there is one: iSpring's error text, and when iSpring was last tried."""
    return records.read_value(connection, _HOLD)


def is_on_trial(connection: sa.Connection) -> bool:
    writes = records.read_value(connection, _WRITES)
    return writes is not None and writes.value == _ON_TRIAL


def begin(tx: Transaction, cause: str, *, by_write: bool) -> bool:
    """Put all work on hold, and queue an alert about it. Return False if there was a hold already."""
    if by_write or is_on_trial(tx.connection):
        records.save_value(tx, _WRITES, _REFUSED)
    is_news = records.add_value(tx, _HOLD, cause)
    if is_news:
        alerts.add(tx, Subject.HOLD, cause)
    return is_news


def note_probe(tx: Transaction) -> None:
    """Record that iSpring is being tried now, so that the next probe waits its interval."""
    if hold := current(tx.connection):
        records.save_value(tx, _HOLD, hold.value)


def probe_passed(tx: Transaction) -> bool:
    """End the hold, or put it on trial if a write was refused. Return whether it has ended."""
    if records.read_value(tx.connection, _WRITES) and items.wake(tx, Problem.HELD, most=1):
        records.save_value(tx, _WRITES, _ON_TRIAL)
        return False
    _end(tx)
    return True


def end_trial(tx: Transaction) -> bool:
    """End the hold if it is on trial, and return whether it was."""
    if on_trial := is_on_trial(tx.connection):
        _end(tx)
    return on_trial


def _end(tx: Transaction) -> None:
    for name in (_HOLD, _WRITES):
        records.forget_value(tx, name)
    alerts.forget(tx, Subject.HOLD)
    items.wake(tx, Problem.HELD, Problem.UNSETTLED)
