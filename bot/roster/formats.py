"""Recognises a file's format by its first bytes, and hands it to the reader for that format."""

import re
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from bot.roster.decoding import decode
from bot.roster.delimited import HeaderScore, read_addresses, read_text
from bot.roster.table import MAX_BYTES, Sheets, Table, Unreadable, damaged, too_large

T = TypeVar("T")

_NOT_A_LIST = {
    rb"%PDF": "This is a PDF, not a spreadsheet. Upload the list as CSV or XLSX.",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|head|body|meta|table|\?xml|!--)": (
        "This is a web page (perhaps a sign-in page), not a spreadsheet. Download the list as CSV or XLSX."
    ),
    rb"\x89PNG|\xff\xd8\xff|GIF8": "This is a picture, not a spreadsheet. Upload the list as CSV or XLSX.",
}


def sheets(data: bytes, header_score: HeaderScore) -> Sheets:
    """Return the file's sheets, or raise Unreadable. A text file has one sheet, whose name is empty."""
    if len(data) > MAX_BYTES:
        raise too_large()
    if not data.strip():
        raise Unreadable("The file is empty. Check that it is the right one.")
    for signature, why in _NOT_A_LIST.items():
        if re.match(signature, data[:1000]):
            raise Unreadable(why)
    if not (open_workbook := _workbook_reader(data)):
        return {"": partial(_text_table, data, header_score)}
    found = _guarded(partial(open_workbook, data))
    return {name: partial(_guarded, read) for name, read in found.items()}


def _workbook_reader(data: bytes) -> Callable[[bytes], Sheets] | None:
    """Return the reader for this kind of workbook, or None if the file is no workbook.

    Each is imported only when needed: its library takes memory, and many bots never get a workbook.
    """
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from bot.roster import xls

        return xls.sheets
    if not data.startswith(b"PK\x03\x04"):
        return None
    if b"META-INF/manifest.xml" in data and b"xl/workbook.xml" not in data:
        from bot.roster import ods

        return ods.sheets
    from bot.roster import xlsx

    return xlsx.sheets


def _guarded(read: Callable[[], T]) -> T:
    """Call `read`, and report any unexpected error as a damaged workbook."""
    try:
        return read()
    except Unreadable:
        raise
    except Exception:  # A damaged file makes zipfile, lxml, openpyxl and xlrd raise almost anything.
        raise damaged() from None


def _text_table(data: bytes, header_score: HeaderScore) -> Table:
    text, guess = decode(data)
    if text.lstrip().startswith("```"):  # Pasted from a chat. The fences become blank rows.
        text = re.sub(r"```\w*(?=\s)|```", "", text)
    table = read_addresses(text) or read_text(text, header_score)
    if guess:
        table.notes.append(
            f"The encoding was guessed: {guess}. If a name looks wrong, save the file as CSV UTF-8."
        )
    return table
