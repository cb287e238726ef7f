"""`ispring-bot audit`. It only reads, so it can run beside the bot."""

import json
import sys
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from itertools import chain

from rich.cells import cell_len, set_cell_size

from bot.config.settings import StorageSettings
from bot.domain.errors import SetupError
from bot.domain.states import State
from bot.roster.writing import csv_lines
from bot.store import audit, engine
from bot.text.normalise import printable

_IN_TABLE = ("time", "request", "actor_name", "action", "state", "login", "access", "why")


def print_trail(
    form: str, *, since: datetime | None, until: datetime | None, person: str | None, state: State | None
) -> None:
    url = StorageSettings.load().database_url.get_secret_value()
    if (path := engine.sqlite_path(url)) and not path.is_file():
        raise SetupError(
            f"There is no database at {path}. Run this in the bot's folder, or set DATABASE_URL."
        )
    start = _midnight(since)
    end = _midnight(until + timedelta(days=1)) if until else None  # The day `until` is included.
    with engine.connected(url) as connection:
        entries = audit.entries(connection, since=start, until=end, person=person, state=state)
        if form == "csv":
            lines = csv_lines(chain([audit.COLUMNS], (entry.values() for entry in entries)))
            sys.stdout.buffer.writelines(line.encode() for line in lines)
        elif form == "jsonl":
            sys.stdout.writelines(f"{json.dumps(entry)}\n" for entry in entries)
        else:
            _print_table(entries)


def _midnight(day: datetime | None) -> float | None:
    return day.replace(tzinfo=UTC).timestamp() if day else None


def _print_table(entries: Iterable[dict[str, str]]) -> None:
    """Print each entry on one line with nothing cut, so that grep and `less -S` work on it."""
    rows = [[printable(entry[column]) for column in _IN_TABLE] for entry in entries]
    if not rows:
        print("No entry matches.")
        return
    rows.insert(0, ["WHO" if column == "actor_name" else column.upper() for column in _IN_TABLE])
    widths = [min(40, max(map(cell_len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            set_cell_size(cell, max(width, cell_len(cell))) for cell, width in zip(row, widths, strict=True)
        )
        print("  ".join(cells).rstrip())
