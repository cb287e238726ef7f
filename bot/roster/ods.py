"""Reads ODS, LibreOffice's format, which stores each cell's text as it is shown.

The XML is parsed here, a row at a time, because the libraries for ODS expand every repeated cell,
and one tag can repeat a cell a billion times.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Any

from lxml import etree

from bot.roster import numbers
from bot.roster.table import (
    HEADER_ROWS,
    MAX_COLUMNS,
    MAX_LAST_ROW,
    MAX_ROWS,
    Sheets,
    Table,
    Unreadable,
    check_size,
    fill_merged,
    hidden_rows,
    too_far_down,
    too_many_columns,
    too_many_rows,
    too_much_unpacked,
)

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_MOST_TAGS_A_ROW = 50_000


def sheets(data: bytes) -> Sheets:
    archive = zipfile.ZipFile(io.BytesIO(data))
    check_size(archive)
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise Unreadable("This workbook is locked with a password. Save it without one, or as CSV.")
    content = archive.read("content.xml")
    if b"<!DOCTYPE" in content or b"\0" in content[:4]:
        raise Unreadable("The workbook holds XML that LibreOffice never writes. Save the sheet as CSV.")
    _check_rows(content)
    settings = archive.read("settings.xml") if "settings.xml" in archive.namelist() else b""
    found = re.search(rb'"ActiveTable"[^<>]*>([^<]*)', settings)
    # The name of the sheet that was open. Parsing it as XML undoes escapes such as &amp;.
    active = etree.fromstring(b"<name>" + found[1] + b"</name>").text if found else None
    tables = list(_tables(content))
    # Find where each sheet starts and ends, so that it can be parsed without the others. Otherwise trying
    # each sheet in turn would parse the whole file once for every sheet.
    edges = re.finditer(rb"<[\w.-]+:table\s|(</[\w.-]+:table>)", content)
    cuts = [edge.end() if edge[1] else edge.start() for edge in edges]

    def read(index: int) -> Table:
        if len(tables) == 1 or len(cuts) != 2 * len(tables):
            return _read_sheet(content, tables[index][0])
        view = memoryview(content)
        # What comes before the first sheet, then this sheet, then what follows the last.
        parts = view[: cuts[0]], view[cuts[2 * index] : cuts[2 * index + 1]], view[cuts[-1] :]
        return _read_sheet(b"".join(parts), tables[index][0])

    visible = [(name != active, index, name) for index, (name, is_visible) in enumerate(tables) if is_visible]
    return {name: partial(read, index) for _, index, name in sorted(visible)}


def _check_rows(content: bytes) -> None:
    """Refuse a file with too many tags between two rows, since the parser holds those in memory at once."""
    start = 0
    for end in (*(found.start() for found in re.finditer(rb"<[\w.-]+:table-row\b", content)), len(content)):
        if content.count(b"<", start, end) > _MOST_TAGS_A_ROW:
            raise too_much_unpacked()
        start = end


def _elements(content: bytes, *tags: str) -> Iterator[Any]:
    """Yield each element with one of these tags once it is parsed, and then free it and the rows before."""
    wanted = {*tags, f"{_TABLE}table-row"}
    for _, element in etree.iterparse(io.BytesIO(content), tag=list(wanted), resolve_entities=False):
        if element.tag in tags:
            yield element
        element.clear()
        while (parent := element.getparent()) is not None and element.getprevious() is not None:
            del parent[0]


def _tables(content: bytes) -> Iterator[tuple[str, bool]]:
    """Yield each sheet's name, and whether it is visible."""
    hidden = set()
    for element in _elements(content, f"{_STYLE}style", f"{_TABLE}table"):
        if element.tag == f"{_STYLE}style":
            if any(each.get(f"{_TABLE}display") == "false" for each in element):
                hidden.add(element.get(f"{_STYLE}name"))
        else:
            yield element.get(f"{_TABLE}name", ""), element.get(f"{_TABLE}style-name") not in hidden


def _read_sheet(content: bytes, name: str) -> Table:
    table, merged, number, hidden = Table({}), [], 0, 0
    for row in _elements(content, f"{_TABLE}table-row"):
        if next(row.iterancestors(f"{_TABLE}table")).get(f"{_TABLE}name", "") != name:
            continue
        first, number = number + 1, number + _count(row, "number-rows-repeated")
        texts, spans = _cells(row)
        if not texts:
            continue
        if len(table.rows) + number - first >= MAX_ROWS + HEADER_ROWS:
            raise too_many_rows()
        if number > MAX_LAST_ROW:
            raise too_far_down()
        table.rows |= {each: list(texts) for each in range(first, number + 1)}
        merged += [(column, first, first + rows - 1) for column, rows in spans]
        if row.get(f"{_TABLE}visibility", "visible") != "visible":
            hidden += number - first + 1
    for column, top, bottom in merged[:MAX_ROWS]:
        fill_merged(table, column, top, min(bottom, max(table.rows)))
    table.notes += hidden_rows(hidden)
    return table


def _cells(row: Any) -> tuple[list[str], list[tuple[int, int]]]:
    """Return a row's texts up to the last that is not blank, and each merged cell's column and height."""
    texts, spans, width = list[str](), [], 0
    for cell in row:
        start, width = width, width + _count(cell, "number-columns-repeated")
        if not (text := _shown(cell)).strip():
            continue
        if width > MAX_COLUMNS:
            raise too_many_columns()
        texts += [""] * (start - len(texts)) + [text] * (width - start)
        if (rows := _count(cell, "number-rows-spanned")) > 1:
            spans.append((start + 1, rows))
    return texts, spans


def _count(element: Any, attribute: str) -> int:
    return max(1, int(element.get(f"{_TABLE}{attribute}", "1")))


def _shown(cell: Any) -> str:
    """Return a cell's text as shown, but dates, booleans and plain numbers in one form for every locale."""
    text = "\n".join(map(_text, cell.iterchildren(f"{_TEXT}p")))
    match cell.get(f"{_OFFICE}value-type"):
        case "date":
            return str(cell.get(f"{_OFFICE}date-value", text)).removesuffix("T00:00:00")
        case "boolean":
            return str(cell.get(f"{_OFFICE}boolean-value", text)).capitalize()
        case "float" if not text.startswith("#"):
            value = float(cell.get(f"{_OFFICE}value"))
            # A whole number that is shown as 1,234 or 1.234,00 or 1.2E+03, or not at all, is given as 1234.
            grouped = f"{int(value):,}".replace(",", r"[.,'\s]?")
            is_quantity = value == int(value) and re.fullmatch(
                rf"{grouped}([.,]0+)?|[\d.,]+E\+\d+|", text.strip()
            )
            return numbers.shown(value, "") if is_quantity or abs(value) >= 1e15 else text
    return "#ERROR!" if re.fullmatch(r"Err:\d+", text) else text


def _text(element: Any) -> str:
    if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        return "\n" if element.tag.endswith("break") else " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
