"""From a file of any accepted kind to one record of text for each person."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, zip_longest

from bot.domain.directory import Directory
from bot.domain.text import quoted, tidy
from bot.roster.columns import LISTS, Columns
from bot.roster.decoding import decode
from bot.roster.delimited import read_text
from bot.roster.table import (
    HEADER_ROWS,
    MAX_BYTES,
    MAX_ROWS,
    Table,
    Unknowable,
    Unreadable,
    too_large,
    too_many_rows,
)

_NOT_A_LIST = {
    rb"%PDF": "This is a PDF, not a spreadsheet. Upload the list as CSV or XLSX.",
    rb"\xd0\xcf\x11\xe0": (
        "This workbook is locked with a password, or is in the old XLS format. "
        "Save it as XLSX without a password, or as CSV."
    ),
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|head|body|meta|table|\?xml|!--)": (
        "This is a web page (perhaps a sign-in page), not a spreadsheet. Download the list as CSV or XLSX."
    ),
    rb"\x89PNG|\xff\xd8\xff|GIF8": "This is a picture, not a spreadsheet. Upload the list as CSV or XLSX.",
}
_SPREADSHEET_ERROR = re.compile(r"#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NULL!|NUM!|ERROR!|SPILL!|#+)")
_ROUNDED = re.compile(r"\+?\d([.,]\d+)?[Ee]\+\d+")


@dataclass(slots=True)
class Record:
    row: int
    # By column key. Only a list, such as the groups, may fill several columns.
    cells: dict[str, list[str]] = field(default_factory=dict)
    problems: dict[str, str] = field(default_factory=dict)

    def text(self, key: str) -> str:
        return self.cells.get(key, [""])[0]


@dataclass(frozen=True)
class Roster:
    records: list[Record]
    notes: list[str]
    has_emails: bool


def read_roster(data: bytes, directory: Directory) -> Roster:
    """Raises Unreadable if nothing can be used. What is wrong with one row is a problem of that record."""
    columns = Columns(directory)
    for table in _tables(data, columns):
        early = list(islice(table.rows, HEADER_ROWS))
        header = max(early, key=lambda number: columns.header_score(table.rows[number]), default=None)
        if header is not None and columns.header_score(table.rows[header]):
            return _roster(table, header, columns)
        if early and all(_is_lone_address(table.rows[number]) for number in early):
            table.rows[0] = ["Email"]
            return _roster(table, 0, columns)
    raise Unreadable("No column is headed Email or Login. Put a row of headings above the people.")


def _tables(data: bytes, columns: Columns) -> Iterator[Table]:
    if len(data) > MAX_BYTES:
        raise too_large()
    if not data.strip():
        raise Unreadable("The file is empty. Check that it is the right one.")
    for signature, why in _NOT_A_LIST.items():
        if re.match(signature, data[:1000]):
            raise Unreadable(why)
    if data.startswith(b"PK\x03\x04"):
        from bot.roster.workbook import read_workbook  # openpyxl is large, and many bots never need it.

        yield from read_workbook(data)
        return
    text, guess = decode(data)
    if text.lstrip().startswith("```"):  # Pasted from a chat. The fences become blank rows.
        text = re.sub(r"```\w*(?=\s)|```", "", text)
    table = read_text(text, columns.header_score)
    if guess:
        table.notes.append(
            f"The encoding was guessed: {guess}. If a name looks wrong, save the file as CSV UTF-8."
        )
    yield table


def _is_lone_address(cells: list[str]) -> bool:
    return "@" in cells[0] and not "".join(cells[1:]).strip()


def _roster(table: Table, header: int, columns: Columns) -> Roster:
    headings = [tidy(cell) for cell in table.rows[header]]
    keys = [columns.key(heading) for heading in headings]
    notes = list(table.notes)
    if ignored := [
        quoted(heading) for heading, key in zip(headings, keys, strict=True) if heading and not key
    ]:
        notes.append(f"Ignored columns: {', '.join(ignored)}.")
    if "password" in keys:
        notes.append("The password column is ignored: passwords are never taken from a file.")
    if above := [
        str(number) for number, cells in table.rows.items() if number < header and "@" in "".join(cells)
    ]:
        notes.append(f"Rows above the headings were not read: {', '.join(above)}.")
    records = [
        _record(number, cells, headings, keys)
        for number, cells in table.rows.items()
        if number > header and tidy("".join(cells)) and cells != table.rows[header]
    ]
    if len(records) > MAX_ROWS:
        raise too_many_rows()
    if not records:
        raise Unreadable("The file has headings but no people. Add a row for each person.")
    return Roster(records, notes, "email" in keys)


def _record(number: int, cells: list[str], headings: list[str], keys: list[str | None]) -> Record:
    record = Record(number)
    for cell, heading, key in zip_longest(cells, headings, keys):
        if not cell or not tidy(cell) or key == "password":
            continue
        if not heading and not _is_index(cell, headings):
            record.problems["row"] = "A value stands in a column with no heading. Look for a stray separator."
        elif key:
            text = _unescaped(cell)
            if why := _why_unknowable(cell, text):
                record.problems[key] = f"The {_noun(key, heading)} cell {why}."
            elif key not in LISTS and key != "department" and tidy(record.text(key)) not in ("", tidy(text)):
                record.problems[key] = f"Two columns give a different {_noun(key, heading)}. Keep one."
            record.cells.setdefault(key, []).append(text)
    return record


def _is_index(cell: str, headings: list[str]) -> bool:
    """Exports often number their rows in a first column with no heading."""
    return not headings[0] and cell.isdecimal()


def _noun(key: str, heading: str) -> str:
    return quoted(heading) if key.startswith("field:") else key.replace("_", " ")


def _unescaped(cell: str) -> str:
    """Undo the ways of keeping a spreadsheet from retyping a value: ="04101", '+44…, and links."""
    text = cell.strip()
    if wrapped := re.fullmatch(r'="([^"]*)"|(?i:=HYPERLINK)\("[^"]*"[,;] ?"([^"]*)"\)', text):
        return wrapped[1] or wrapped[2] or ""
    # Slack and chat programs paste an address as <mailto:a@b.c|a@b.c> or [a@b.c](mailto:a@b.c).
    if link := re.fullmatch(r"<mailto:[^|<>]*\|([^<>]*)>|\[([^\[\]]*)\]\(mailto:[^()]*\)", text):
        return link[1] or link[2] or ""
    return re.sub(r"^'(?=[-+=@\d])", "", text)


def _why_unknowable(cell: str, text: str) -> str | None:
    if isinstance(cell, Unknowable):
        return cell
    if _SPREADSHEET_ERROR.fullmatch(text):
        return f"holds the spreadsheet error {text}. Mend the formula, or type the value"
    if _ROUNDED.fullmatch(text):
        return f"was rounded by Excel to {text}, and its digits are lost. Format it as Text and retype it"
    if "\ufffd" in text or re.search("Ã[\x80-\xbf]|â€", text):
        return "has letters that an earlier save garbled. Retype it, and save the file as CSV UTF-8"
    return None
