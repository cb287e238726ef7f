"""Reads CSV, TSV and pasted rows."""

import csv
import re
from collections.abc import Callable, Iterator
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

# Scores a row as the row of headings. See `Columns.header_score`.
HeaderScore = Callable[[list[str]], tuple[bool, int]]

# `Kate Lee <kate@example.com>` or `"Lee, Kate" <kate@example.com>`.
_NAMED_ADDRESS = r'(?:"[^"<>\r\n]{0,200}" ?|[^"<>@,;\t\r\n]{0,200})<[^<>@]{1,200}@[^<>]{1,400}>'
# Any separators, and then a named address or a bare one.
_ADDRESS = re.compile(rf"[\s,;]*({_NAMED_ADDRESS}|[^\s,;<>@\"|]{{1,200}}@[^\s,;<>\"|]{{1,300}})")
_SEPARATORS = ",;\t|"
_LONGEST_LINE = 100_000
_MOST_LINES = 1_048_576  # A whole sheet of blank rows, which Excel does sometimes save.


def read_addresses(text: str) -> Table | None:
    """Read a list of addresses as a mail program copies it, or return None if there is anything else.

    Several addresses on one line get a row each.
    """
    rows: dict[int, list[str]] = {}
    at = line = number = 0
    while found := _ADDRESS.match(text, at):
        line += len(re.findall(r"\r\n?|\n", text[at : found.start(1)]))
        at, number = found.end(), max(number, line) + 1
        rows[number] = [found[1].strip()]
        if len(rows) > MAX_ROWS:
            raise too_many_rows()
    return Table(rows) if rows and not text[at:].strip(" ,;\t\r\n") else None


def read_text(text: str, header_score: HeaderScore) -> Table:
    """Read delimited text, with the separator under which an early row looks most like the headings."""
    text = text.rstrip("\0\x1a")
    separators = _SEPARATORS
    # Excel lets a first line such as "sep=;" name the separator.
    if declared := re.match(r'(?i)"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', text):
        separators, text = declared[1], text[declared.end() :]
    if text.count("\n") > _MOST_LINES or text.count("\r") > _MOST_LINES:
        raise too_many_rows()
    separator = max(separators, key=lambda each: _best_score(text[:_LONGEST_LINE], each, header_score))
    try:
        return Table(_rows(text, separator, strict=True))
    except csv.Error:
        return Table(_rows(text, separator, strict=False))


def _lines(text: str) -> Iterator[str]:
    """Yield each line with its ending. StringIO would do, but copies the text at four bytes a character."""
    for line in re.finditer(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", text):
        if line.end() - line.start() > _LONGEST_LINE:
            raise Unreadable("The file has a line far too long for a list of people. Is it the right file?")
        yield line[0]


def _best_score(text: str, separator: str, header_score: HeaderScore) -> tuple[bool, int, int]:
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)
    rows = islice(filter(any, reader), HEADER_ROWS)
    # With no heading known, the separator that makes the most columns will do.
    return max(((*header_score(row[:MAX_COLUMNS]), len(row)) for row in rows), default=(False, 0, 0))


def _rows(text: str, separator: str, *, strict: bool) -> dict[int, list[str]]:
    """Return the rows that are not blank, by row number.

    Unless `strict`, sloppy quoting is forgiven, except where it could swallow the next row.
    """
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True, strict=strict)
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
