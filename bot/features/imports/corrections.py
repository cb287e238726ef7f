"""A lead's corrections to how a file is read. They hold for later files with the same headings."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

import sqlalchemy as sa
from pydantic import TypeAdapter

from bot.roster.layout import Corrections, Layout
from bot.store import records
from bot.store.database import Transaction

T = TypeVar("T")

_JSON = TypeAdapter(Corrections)
# Corrections are stored by a file's row of headings. Each lead's are kept for this many different rows.
_REMEMBERED = 50


def of(connection: sa.Connection, user: str) -> Corrections:
    """Return the corrections that this user has made to earlier files."""
    stored = records.read_value(connection, f"corrections of {user}")
    return _JSON.validate_json(stored.value) if stored else Corrections()


def remember(tx: Transaction, user: str, layout: Layout, keys: Mapping[int, str], sheet: str) -> None:
    """Store the user's choice of columns and sheet, for files with the same headings as this one.

    `keys` gives a field's key by the column's index. A column that it leaves out stays as it was read.
    """
    chosen = {index: keys.get(index, column.key) for index, column in enumerate(layout.columns)}
    differing = {index: key for index, key in chosen.items() if key != layout.columns[index].usual}
    before = of(tx.connection, user)
    after = replace(
        before, keys_by_fingerprint=_latest(before.keys_by_fingerprint, layout.fingerprint, differing)
    )
    if sheet != layout.sheet:
        sheets = _latest(before.sheets_by_fingerprint, layout.first_fingerprint, sheet)
        after = replace(after, sheets_by_fingerprint=sheets)
    records.save_value(tx, f"corrections of {user}", _JSON.dump_json(after).decode())


def _latest(known: Mapping[str, T], fingerprint: str, value: T) -> dict[str, T]:
    """Return `known` with this entry as its newest, and without the oldest if there are too many."""
    others = [each for each in known.items() if each[0] != fingerprint]
    return dict([*others, (fingerprint, value)][-_REMEMBERED:])
