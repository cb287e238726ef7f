"""XLSX: cells as the sheet shows them, after a quick survey that refuses what would be too much to read."""

import datetime as dt
import io
import re
import shutil
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import openpyxl
from openpyxl.utils.cell import column_index_from_string, coordinate_to_tuple, range_boundaries

from bot.roster.table import (
    HEADER_ROWS,
    MAX_COLUMNS,
    MAX_ROWS,
    Table,
    Unknowable,
    Unreadable,
    too_many_columns,
    too_many_rows,
)

MAX_UNPACKED_BYTES = 40 * 1024 * 1024
MAX_LAST_ROW = 100_000
# Parts that openpyxl loads whole, at many times their size.
_MAX_SIDE_PART_BYTES = 4 * 1024 * 1024
_MAX_STRINGS = 300_000

_TAG = rb"(?:\w{1,9}:)?"
_ROW_START = re.compile(rb"<" + _TAG + rb"row\b(?![^<>]*/>)([^<>]*)>")
_VALUE = re.compile(rb"<" + _TAG + rb"(?:v>[^<]|is>|f[ >])")
_WIDE_CELL = re.compile(rb"<" + _TAG + rb'c r="([A-Z]{2,3})\d+"[^<>]*(?<!/)>')
_UNCALCULATED = re.compile(
    rb"<" + _TAG + rb'c r="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*><' + _TAG + rb"f\b[^<>]*(?:/>|>[^<]*</[\w:]+>)"
    rb"(?!<" + _TAG + rb"v>[^<])"
)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')

# openpyxl warns of the features that it drops, such as data validation. None of them holds a value.
warnings.filterwarnings("ignore", module="openpyxl")


@dataclass
class _Survey:
    last_row: int
    hidden_rows: int
    uncalculated: list[tuple[int, int]]
    merged: list[Any]


def read_workbook(data: bytes) -> Iterator[Table]:
    """Each visible sheet, starting with the one that was open when the file was saved."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_archive(archive)
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            for sheet in sorted(sheets, key=lambda sheet: sheet is not book.active):
                table = _read_sheet(sheet, _survey(_unpack(archive, sheet._worksheet_path)))
                if len(sheets) > 1:
                    table.notes.append(
                        f"Only the sheet “{sheet.title}” was read. For another, save the file with it open."
                    )
                yield table
    except Unreadable:
        raise
    except Exception:  # A damaged archive makes zipfile, lxml and openpyxl raise almost anything.
        raise Unreadable(
            "The workbook is damaged. Open it in Excel and save it again as XLSX or CSV."
        ) from None


def _check_archive(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    if "xl/workbook.xml" not in archive.namelist():
        raise Unreadable("This is not an XLSX workbook. Save the list as XLSX or CSV.")
    too_much = Unreadable("The workbook unpacks to more than a list of people needs. Save the sheet as CSV.")
    if len(parts) > 1000 or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise too_much
    for part in parts:
        if not part.filename.endswith((".xml", ".rels")):
            continue
        content = _unpack(archive, part.filename)
        if b"<!DOCTYPE" in content or b"\0" in content[:4]:
            raise Unreadable("The workbook holds XML that Excel never writes. Save the sheet as CSV.")
        if "sharedstrings" in part.filename.lower():
            if content.count(b"<") > 5 * _MAX_STRINGS:
                raise too_much
        elif "worksheets/" in part.filename:
            # Before openpyxl spends seconds on the shared strings of a file that will be refused.
            if sum("worksheets/sheet" in each.filename for each in parts) == 1:
                _survey(content)
        elif len(content) > _MAX_SIDE_PART_BYTES:
            raise too_much


def _unpack(archive: zipfile.ZipFile, name: str) -> bytes:
    """In pieces: read at one go, a part needs twice its size."""
    with archive.open(name) as part:
        shutil.copyfileobj(part, content := io.BytesIO())
    return content.getvalue()


def _survey(xml: bytes) -> _Survey:
    """Find the true extent, which a sheet's own `dimension` often misstates, and what openpyxl would hide."""
    filled = last_row = hidden = number = 0
    for seen, row in enumerate(_ROW_START.finditer(xml)):
        stated = re.search(rb'\br="(\d+)"', row[1])
        number = int(stated[1]) if stated else number + 1
        end = xml.find(b"row>", row.end())
        if _VALUE.search(xml, row.end(), end):
            filled, last_row, hidden = filled + 1, number, hidden + (b'hidden="1"' in row[1])
            if xml.count(b"<", row.end(), end) > 50_000:
                raise too_many_columns()
        if filled > MAX_ROWS + HEADER_ROWS:
            raise too_many_rows()
        if max(seen, last_row) > MAX_LAST_ROW:
            raise Unreadable(
                f"The sheet goes on below row {MAX_LAST_ROW:,}. Delete the unused rows, or save it as CSV."
            )
    if any(column_index_from_string(cell[1].decode()) > MAX_COLUMNS for cell in _WIDE_CELL.finditer(xml)):
        raise too_many_columns()
    uncalculated = [coordinate_to_tuple(cell.decode()) for cell in _UNCALCULATED.findall(xml)]
    merged = [range_boundaries(area.decode()) for area in _MERGED.findall(xml)[:MAX_ROWS]]
    return _Survey(last_row, hidden, uncalculated, merged)


def _read_sheet(sheet: Any, survey: _Survey) -> Table:
    table = Table({})
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(max_row=max(1, survey.last_row)), 1):
        texts = [_shown(cell) for cell in cells[:MAX_COLUMNS]]
        if "".join(texts).strip():
            table.rows[number] = texts
    for number, column in survey.uncalculated:
        why = Unknowable(
            "holds a formula that was never calculated. Open the file in Excel and save it again"
        )
        _put(table.rows.setdefault(number, []), column, why)
    # A cell merged downwards belongs to each of its rows, but is stored in the first alone.
    for column, top, _, bottom in survey.merged:
        for value in table.rows.get(top, [])[column - 1 : column]:
            for number in range(top + 1, min(bottom, survey.last_row) + 1):
                if number in table.rows:
                    _put(table.rows[number], column, value)
    if survey.hidden_rows:
        table.notes.append(
            f"Hidden rows were read too ({survey.hidden_rows}). Delete any that should not be."
        )
    table.rows = dict(sorted(table.rows.items()))
    return table


def _put(cells: list[str], column: int, value: str) -> None:
    cells.extend([""] * (column - len(cells)))
    cells[column - 1] = value


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, cell.number_format or "")
    # Excel writes a control character, such as a carriage return, as _x000D_.
    return re.sub("_x(00[01][0-9A-F])_", lambda match: chr(int(match[1], 16)), str(value))


def _number(value: float, number_format: str) -> str:
    if abs(value) >= 1e15:
        return Unknowable(
            "is a number so long that Excel dropped its last digits. Format it as Text and retype it"
        )
    if value != int(value):
        return repr(value)
    # A format such as 00000 or +0 is where a login keeps its leading zeros, and a phone its plus.
    pattern = re.sub(r'["\\]', "", number_format.split(";")[0])
    if value >= 0 and re.fullmatch(r"[+()\- 0#]+", pattern):
        return "+" * pattern.startswith("+") + str(int(value)).zfill(pattern.count("0"))
    return str(int(value))
