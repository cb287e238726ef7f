"""Reads XLSX with openpyxl, giving each cell as the sheet shows it."""

import datetime as dt
import io
import re
import warnings
import zipfile
from functools import partial
from typing import Any

from openpyxl.reader.excel import ExcelReader

from bot.roster import numbers
from bot.roster.survey import check_archive, survey
from bot.roster.table import MAX_COLUMNS, Sheets, Table, Unknowable, fill_merged, hidden_rows, put

# openpyxl warns of the features that it drops, such as data validation. None of them holds a value.
warnings.filterwarnings("ignore", module="openpyxl")

_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_CONTROL = re.compile("_x(00[01][0-9A-F])_")


def sheets(data: bytes) -> Sheets:
    archive = zipfile.ZipFile(io.BytesIO(data))
    check_archive(archive)
    if _STRICT.search(archive.read("xl/workbook.xml")):
        data = _transitional(archive)
    # This is what `load_workbook` does, but the reader can also say which part of the archive holds a sheet.
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read()
    with_parts = zip(reader.wb.worksheets, _worksheet_parts(reader), strict=True)
    visible = [(sheet, part) for sheet, part in with_parts if sheet.sheet_state == "visible"]
    visible.sort(key=lambda each: each[0] is not reader.wb.active)
    return {sheet.title: partial(_read_sheet, archive, part, sheet) for sheet, part in visible}


def _worksheet_parts(reader: ExcelReader) -> list[str]:
    """Return the name in the archive of each worksheet, in the workbook's order.

    Like openpyxl, this skips a sheet that is missing from the archive or holds only a chart.
    """
    links = (link for _, link in reader.parser.find_sheets())
    return [
        link.target for link in links if link.target in reader.valid_files and "chartsheet" not in link.Type
    ]


def _transitional(archive: zipfile.ZipFile) -> bytes:
    """Convert a "Strict Open XML" workbook to the usual "Transitional" kind, which openpyxl can read.

    For what is read here, the two differ only in their namespaces.
    """
    with zipfile.ZipFile(copy := io.BytesIO(), "w") as usual:
        for name in dict.fromkeys(archive.namelist()):
            usual.writestr(
                name, _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(name))
            )
    return copy.getvalue()


def _read_sheet(archive: zipfile.ZipFile, part: str, sheet: Any) -> Table:
    found = survey(archive, part)
    table = Table({}, hidden_rows(found.hidden_rows))
    sheet.reset_dimensions()  # The size that a sheet states is often wrong, and openpyxl would trust it.
    for number, cells in enumerate(sheet.iter_rows(max_row=max(1, found.last_row)), 1):
        texts = [_shown(cell) for cell in cells[:MAX_COLUMNS]]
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


def _shown(cell: Any) -> str:
    """Return a cell's text as Excel shows it, but a date as year-month-day."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        # Excel writes a control character, such as a carriage return, as _x000D_.
        return _CONTROL.sub(lambda match: chr(int(match[1], 16)), value)
    if isinstance(value, dt.datetime) and value.time() == dt.time():
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        return numbers.shown(value, cell.number_format or "")
    return str(value)
