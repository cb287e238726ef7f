"""Scans an XLSX's raw XML, a megabyte at a time, before openpyxl reads its cells.

The scan refuses a file that would take too much time or memory. It also finds what openpyxl's read-only
mode does not report: hidden rows, merged cells, and formulas that have no stored result.
"""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from openpyxl.utils.cell import column_index_from_string, coordinate_to_tuple, range_boundaries

from bot.roster.table import (
    HEADER_ROWS,
    MAX_COLUMNS,
    MAX_LAST_ROW,
    MAX_ROWS,
    Unreadable,
    check_size,
    too_far_down,
    too_many_columns,
    too_many_rows,
    too_much_unpacked,
)

# The limit for parts such as the styles, which openpyxl loads whole, at many times their size.
_MAX_SIDE_PART_BYTES = 4 * 1024 * 1024
_MAX_STRINGS = 300_000

# The namespace prefix that a tag may have, such as "x:".
_TAG = rb"(?:\w{1,9}:)?"
# <row r="5">, but not the empty <row r="5"/>.
_ROW_START = re.compile(rb"<" + _TAG + rb"row\b(?![^<>]*/>)([^<>]*)>")
_ROW_NUMBER = re.compile(rb'\br="(\d+)"')
_HIDDEN = re.compile(rb'hidden="(1|true)"')
# What a cell holds: a value <v>, an inline string <is> or a formula <f>.
_VALUE = re.compile(rb"<" + _TAG + rb"(?:v>[^<]|is>|f[ >])")
# A cell that is not empty, in column AA or beyond.
_WIDE_CELL = re.compile(rb"<" + _TAG + rb'c r="([A-Z]{2,3})\d+"[^<>]*(?<!/)>')
# A cell whose formula has no value after it: <c r="B2"><f>A2</f></c>. A formula for text, t="str", is left
# out, since its result may be the empty text.
_UNCALCULATED = re.compile(
    rb"<" + _TAG + rb'c r="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*><' + _TAG + rb"f\b[^<>]*(?:/>|>[^<]*</[\w:]+>)"
    rb"(?!<" + _TAG + rb"v>[^<])"
)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
# Everything before the last <row.
_LAST_ROW_START = re.compile(rb"(?s).+(?=<" + _TAG + rb"row\b)")


@dataclass
class Survey:
    """What the scan of one sheet found."""

    # The last row that holds a value. A sheet's own `dimension` often misstates it.
    last_row: int = 0
    hidden_rows: int = 0
    # The row and column of each formula that has no stored result.
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    # The first column, first row, last column and last row of each merged area.
    merged: list[Any] = field(default_factory=list)


def check_archive(archive: zipfile.ZipFile) -> None:
    """Raise Unreadable if the archive is no XLSX, or if one of its parts is too large or unsafe to parse."""
    if "xl/workbook.xml" not in archive.namelist():
        raise Unreadable("This is not an XLSX workbook. Save the list as XLSX or CSV.")
    check_size(archive)
    too_much = too_much_unpacked()
    for part in archive.infolist():
        # Skip customXml/, which nothing reads: Power Query writes UTF-16 there, which `_pieces` would refuse.
        if part.filename.endswith((".xml", ".rels")) and not part.filename.startswith("customXml/"):
            tags = sum(piece.count(b"<") for piece in _pieces(archive, part.filename))
            if "sharedstrings" in part.filename.lower():
                if tags > 5 * _MAX_STRINGS:
                    raise too_much
            elif "worksheets/" not in part.filename and part.file_size > _MAX_SIDE_PART_BYTES:
                raise too_much
    # If there is only one sheet, refuse an oversized one now, before openpyxl spends seconds on its strings.
    sheets = [name for name in archive.namelist() if "worksheets/sheet" in name]
    if len(sheets) == 1:
        survey(archive, sheets[0])


def survey(archive: zipfile.ZipFile, sheet: str) -> Survey:
    """Scan the sheet that has this name in the archive. Raises Unreadable if it is past a limit."""
    found, filled, seen, number = Survey(), 0, 0, 0
    for xml in _pieces(archive, sheet):
        for row in _ROW_START.finditer(xml):
            stated, end = _ROW_NUMBER.search(row[1]), xml.find(b"row>", row.end())
            seen, number = seen + 1, int(stated[1]) if stated else number + 1
            if end < 0 or xml.count(b"<", row.end(), end) > 50_000:
                raise too_many_columns()
            if _VALUE.search(xml, row.end(), end):
                filled, found.last_row = filled + 1, number
                found.hidden_rows += bool(_HIDDEN.search(row[1]))
            if filled > MAX_ROWS + HEADER_ROWS:
                raise too_many_rows()
            if max(seen, found.last_row) > MAX_LAST_ROW:
                raise too_far_down()
        wide = set(_WIDE_CELL.findall(xml))
        if any(column_index_from_string(cell.decode()) > MAX_COLUMNS for cell in wide):
            raise too_many_columns()
        found.uncalculated += [coordinate_to_tuple(cell.decode()) for cell in _UNCALCULATED.findall(xml)]
        areas = _MERGED.findall(xml)[: MAX_ROWS - len(found.merged)]
        found.merged += [range_boundaries(area.decode()) for area in areas]
    return found


def _pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """Yield a part's XML in pieces of about a megabyte, cut between rows or else between tags.

    Raises Unreadable for a DOCTYPE, whose entities can expand hugely, and for UTF-16, in which the scan's
    patterns would find nothing.
    """
    with archive.open(name) as part:
        rest = b""
        while True:
            more = part.read(2**20)
            xml = rest + more
            if not xml:
                return
            if b"<!DOCTYPE" in xml or b"\0" in xml[:4]:
                raise Unreadable("The workbook holds XML that Excel never writes. Save the sheet as CSV.")
            cut = match.end() if (match := _LAST_ROW_START.match(xml)) else xml.rfind(b"<")
            cut = cut if more and cut > 0 else len(xml)
            yield xml[:cut]
            rest = xml[cut:]
