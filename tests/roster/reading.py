"""A file's rows as `ispring-bot check --offline --json` gives them."""

import csv
import io
import json
import time

from bot.commands import check
from bot.config.model import Config
from bot.domain.approval.gate import Allowed
from bot.domain.directory import OfflineDirectory
from bot.features.imports import preview
from bot.features.imports.row_plans import ImportAbilities
from bot.roster.layout import Corrections
from bot.roster.reader import read_roster


def read(data, directory=None, columns=None):
    config, directory = Config(channel="C1"), directory or OfflineDirectory()
    rules, corrections = config.rules(time.time()), Corrections(by_heading=columns or {})
    data = data.encode() if isinstance(data, str) else data
    roster = read_roster(data, directory, corrections, rules.today, has_department=False)
    result = preview.of_roster(
        roster, config.draft(), directory, rules, lambda _: Allowed("", (), ""), ImportAbilities()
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
