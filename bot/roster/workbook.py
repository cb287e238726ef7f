"""XLSX: cells as the sheet shows them."""

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl

from bot.roster.survey import Survey, check_archive, survey
from bot.roster.table import (
    MAX_COLUMNS,
    Table,
    Unknowable,
    Unreadable,
)

# openpyxl warns of the features that it drops, such as data validation. None of them holds a value.
warnings.filterwarnings("ignore", module="openpyxl")


def read_workbook(data: bytes) -> Iterator[Table]:
    """Each visible sheet, starting with the one that was open when the file was saved."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_archive(archive)
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            sheets: list[Any] = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            for sheet in sorted(sheets, key=lambda sheet: sheet is not book.active):
                table = _read_sheet(sheet, survey(archive, sheet._worksheet_path))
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


def _read_sheet(sheet: Any, found: Survey) -> Table:
    table = Table({})
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(max_row=max(1, found.last_row)), 1):
        texts = [_shown(cell) for cell in cells[:MAX_COLUMNS]]
        if "".join(texts).strip():
            table.rows[number] = texts
    for number, column in found.uncalculated:
        why = Unknowable(
            "holds a formula that was never calculated. Open the file in Excel and save it again"
        )
        _put(table.rows.setdefault(number, []), column, why)
    # A cell merged downwards belongs to each of its rows, but is stored in the first alone.
    for column, top, _, bottom in found.merged:
        for value in table.rows.get(top, [])[column - 1 : column]:
            for number in range(top + 1, min(bottom, found.last_row) + 1):
                if number in table.rows:
                    _put(table.rows[number], column, value)
    if found.hidden_rows:
        table.notes.append(f"Hidden rows were read too ({found.hidden_rows}). Delete any that should not be.")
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
