"""Reads XLS, the format of Excel until 2007, giving each cell as the sheet shows it."""

import datetime as dt
import io
from functools import partial
from typing import Any

import xlrd

from bot.roster import numbers
from bot.roster.table import (
    HEADER_ROWS,
    MAX_COLUMNS,
    MAX_ROWS,
    Sheets,
    Table,
    Unreadable,
    fill_merged,
    hidden_rows,
    too_many_columns,
    too_many_rows,
)


def sheets(data: bytes) -> Sheets:
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
    except Exception:  # An XLSX with a password starts with the same bytes as an XLS, and fails here.
        raise Unreadable(
            "This workbook is locked with a password, or damaged. Save it without one, as XLSX or CSV."
        ) from None
    # In xlrd, `visibility` is 0 for a visible sheet, and `sheet_visible` marks the one that was open.
    visible = []
    for index, name in enumerate(book.sheet_names()):
        sheet = book.sheet_by_index(index)
        if not sheet.visibility:
            visible.append((not sheet.sheet_visible, index, name))
        book.unload_sheet(index)
    return {name: partial(_read_sheet, book, index) for _, index, name in sorted(visible)}


def _read_sheet(book: Any, index: int) -> Table:
    sheet, rows = book.sheet_by_index(index), dict[int, list[str]]()
    for at in range(sheet.nrows):
        texts = [_shown(book, cell) for cell in sheet.row(at)]
        if "".join(texts[MAX_COLUMNS:]).strip():
            raise too_many_columns()
        if "".join(texts).strip():
            rows[at + 1] = texts[:MAX_COLUMNS]
        if len(rows) > MAX_ROWS + HEADER_ROWS:
            raise too_many_rows()
    table = Table(
        rows, hidden_rows(sum(row.hidden and at + 1 in rows for at, row in sheet.rowinfo_map.items()))
    )
    for top, bottom, column, _ in sheet.merged_cells[:MAX_ROWS]:
        fill_merged(table, column + 1, top + 1, min(bottom, sheet.nrows))
    book.unload_sheet(index)
    return table


def _shown(book: Any, cell: Any) -> str:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            pattern = number_format.format_str if number_format else ""
            return numbers.shown(cell.value, pattern or "")
        case xlrd.XL_CELL_DATE if 0 <= cell.value < 2_958_466:  # Up to the end of the year 9999.
            moment: dt.datetime = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return str(moment).removesuffix(" 00:00:00")
        case xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value))
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#ERROR!"))
    return str(cell.value)
