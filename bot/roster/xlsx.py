"""XLSX: cells as the sheet shows them."""

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Any

from openpyxl.cell.read_only import ReadOnlyCell

from bot.roster import numbers, quick_xlsx
from bot.roster.survey import Survey, check_archive, survey
from bot.roster.table import MAX_COLUMNS, Sheets, Table, Unknowable, fill_merged, hidden_rows, put

# openpyxl warns of the features that it drops, such as data validation. None of them holds a value.
warnings.filterwarnings("ignore", module="openpyxl")

_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_CONTROL = re.compile("_x(00[01][0-9A-F])_")


def sheets(data: bytes) -> Sheets:
    archive = zipfile.ZipFile(io.BytesIO(data))
    surveys = check_archive(archive)
    if _STRICT.search(archive.read("xl/workbook.xml")):
        data = _transitional(archive)
    book = quick_xlsx.load(data)
    visible: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    visible.sort(key=lambda sheet: sheet is not book.active)
    return {sheet.title: partial(_read_sheet, archive, surveys, sheet) for sheet in visible}


def _transitional(archive: zipfile.ZipFile) -> bytes:
    """For what is read here, Strict differs only in its namespaces, which openpyxl does not know."""
    with zipfile.ZipFile(copy := io.BytesIO(), "w") as usual:
        for name in dict.fromkeys(archive.namelist()):
            usual.writestr(
                name, _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(name))
            )
    return copy.getvalue()


def _read_sheet(archive: zipfile.ZipFile, surveys: dict[str, Survey], sheet: Any) -> Table:
    found = surveys.get(sheet._worksheet_path) or survey(archive, sheet._worksheet_path)
    table = Table({}, hidden_rows(found.hidden_rows))
    for number, texts in _rows(sheet, max(1, found.last_row)):
        if "".join(texts).strip():
            table.rows[number] = texts
    for number, column in found.uncalculated:
        why = Unknowable(
            "holds a formula that was never calculated. Open the file in Excel and save it again"
        )
        put(table.rows.setdefault(number, []), column, why)
    for column, top, _, bottom in found.merged:
        fill_merged(table, column, top, min(bottom, found.last_row))
    table.rows = dict(sorted(table.rows.items()))
    return table


def _rows(sheet: Any, last_row: int) -> Iterator[tuple[int, list[str]]]:
    done = 0
    for number, cells in quick_xlsx.rows(sheet):
        if number > last_row:
            return
        if number > done:
            done, texts = number, [""] * min(cells[-1]["column"] if cells else 0, MAX_COLUMNS)
            for cell in cells:
                if cell["column"] <= len(texts):
                    texts[cell["column"] - 1] = _shown(sheet, cell)
            yield number, texts


def _shown(sheet: Any, cell: dict[str, Any]) -> str:
    value = cell["value"]
    if value is None:
        return ""
    if isinstance(value, str):
        # Excel writes a control character, such as a carriage return, as _x000D_.
        return _CONTROL.sub(lambda match: chr(int(match[1], 16)), value) if "_x" in value else value
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        return numbers.shown(value, ReadOnlyCell(sheet, **cell).number_format or "")
    return str(value)
