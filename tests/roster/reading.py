"""A file's rows as `ispring-bot check --offline --json` gives them."""

import csv
import io
import json
import time

from bot.commands import check
from bot.config import Config
from bot.domain.directory import OfflineDirectory
from bot.domain.gate import Allowed
from bot.operations import preview


def read(data):
    config = Config(channel="C1")
    data = data.encode() if isinstance(data, str) else data
    result = preview.read(
        data, config.draft(), OfflineDirectory(), config.rules(time.time()), lambda _: Allowed("", (), "")
    )
    return json.loads(check.as_json(*result))


def only_row(data):
    (row,) = read(data)["rows"]
    return row


def as_csv(*rows):
    csv.writer(text := io.StringIO()).writerows(rows)
    return text.getvalue()


def row_with(cells):
    """Ana's row, with these cells too, by heading."""
    cells = {"Email": "ana@example.com", "Department": "Sales", **cells}
    return only_row(as_csv(cells.keys(), cells.values()))
