"""CSV, TSV and pasted rows."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from bot.roster.table import (
    HEADER_ROWS,
    MAX_COLUMNS,
    MAX_ROWS,
    Table,
    Unreadable,
    too_many_columns,
    too_many_rows,
)

_SEPARATORS = ",;\t|"
_LONGEST_LINE = 100_000
_MOST_LINES = 1_048_576  # A whole sheet of blank rows, which Excel does sometimes save.


def read_text(text: str, header_score: Callable[[list[str]], int]) -> Table:
    """The separator is the one under which some early row looks most like a header."""
    text = text.rstrip("\0\x1a")
    separators = _SEPARATORS
    if declared := re.match(r'(?i)"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', text):
        separators, text = declared[1], text[declared.end() :]
    if text.count("\n") > _MOST_LINES or text.count("\r") > _MOST_LINES:
        raise too_many_rows()
    separator = max(separators, key=lambda each: _best_score(text[:_LONGEST_LINE], each, header_score))
    if any(len(line) > _LONGEST_LINE for line in io.StringIO(text, newline="")):
        raise Unreadable(
            "The file has a line far too long for a list of people. Check that it is the right file."
        )
    try:
        return Table(_rows(text, separator, strict=True))
    except csv.Error:
        return Table(_rows(text, separator, strict=False))


def _best_score(text: str, separator: str, header_score: Callable[[list[str]], int]) -> int:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows = islice(filter(any, reader), HEADER_ROWS)
    return max((header_score(row[:MAX_COLUMNS]) for row in rows), default=0)


def _rows(text: str, separator: str, *, strict: bool) -> dict[int, list[str]]:
    """Sloppy quoting is forgiven, unless it could swallow the next row."""
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict
    )
    rows: dict[int, list[str]] = {}
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if not strict and re.search("[\r\n]", "".join(cells)):
                raise _open_quote(number)
            if not "".join(cells).strip():
                continue
            if "".join(cells[MAX_COLUMNS:]).strip():
                raise too_many_columns()
            rows[number] = cells[:MAX_COLUMNS]
            if len(rows) > MAX_ROWS + HEADER_ROWS:
                raise too_many_rows()
    except csv.Error:
        if strict:
            raise
        raise _open_quote(number + 1) from None
    return rows


def _open_quote(number: int) -> Unreadable:
    return Unreadable(
        f'Row {number} opens a quotation mark (") and does not close it. Close it, or remove it.'
    )
