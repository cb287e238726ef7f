"""Reads a file of any accepted kind into one record for each person, with notes on how it was read."""

import datetime as dt
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, takewhile

from bot.domain.directory import Directory
from bot.roster import formats, vocabulary
from bot.roster.columns import REPORT_ONLY, Columns, Use, is_report
from bot.roster.layout import IGNORED, Column, Corrections, Layout, fingerprint
from bot.roster.records import Record, RecordReader
from bot.roster.table import HEADER_ROWS, MAX_ROWS, Sheets, Table, Unreadable, too_many_rows
from bot.roster.vocabulary import plain
from bot.text.normalise import fold, harmless, listed, quoted, shorten, tidy

_MOST_NAMED = 15
_LETTER = re.compile(r"[^\W\d_]")


@dataclass(frozen=True)
class Roster:
    """A file as it was read: a record for each person, notes for the lead, and the layout of its columns."""

    records: list[Record]
    notes: list[str]
    layout: Layout
    has_emails: bool
    # The file is just a list of addresses, with no headings.
    is_bare: bool


@dataclass(frozen=True)
class _Sheet:
    """A sheet's table, with the row that was taken for its headings."""

    name: str
    table: Table
    # The number of the row of headings, or 0 if there is none.
    header: int
    headings: list[str]
    # It has a column for the e-mail or the login.
    is_usable: bool

    @cached_property
    def below(self) -> dict[int, list[str]]:
        """The filled rows under the headings, without the headings that long reports repeat on each page."""
        rows, repeat = self.table.rows, self.table.rows.get(self.header)
        return {
            at: cells
            for at, cells in rows.items()
            if at > self.header and cells != repeat and tidy("".join(cells))
        }


def read_roster(
    data: bytes, directory: Directory, corrections: Corrections, today: dt.date, *, has_department: bool
) -> Roster:
    """Read the people in a file. `has_department` says whether rows that name none have a default.

    Raises Unreadable if nothing can be used. What is wrong with one row is a problem of that record.
    """
    columns = Columns(directory, corrections, has_department=has_department)
    sheets = formats.sheets(data, columns.header_score)
    sheet, first_fingerprint = _chosen(sheets, columns, corrections)
    people = {number: cells for number, cells in sheet.below.items() if not _is_footer(cells)}
    uses, notes = columns.uses(sheet.headings, list(people.values()))
    layout = Layout(_described(uses, columns, people), sheet.name, tuple(sheets), first_fingerprint)
    _check(sheet, layout, corrections, len(people))
    reader = RecordReader(uses, directory, today)
    records = [reader.read(number, cells) for number, cells in people.items()]
    notes = [
        *_about_the_sheet(sheet, layout, people),
        *_about_the_columns(uses, layout),
        *notes,
        *_about_the_rows(reader),
    ]
    has_emails = any(use.key == "email" for use in uses) and not is_report(sheet.headings)
    has_emails = has_emails or any(each.text("email") for each in records)
    return Roster(records, notes, layout, has_emails, is_bare=not sheet.header and len(uses) == 1)


def _chosen(sheets: Sheets, columns: Columns, corrections: Corrections) -> tuple[_Sheet, str]:
    """Return the sheet to read: the one named, the one remembered, or else the first usable one.

    The second value is the fingerprint of the sheet that is tried first, or "" if a sheet was named.
    """
    if corrections.sheet:
        if not (name := next((each for each in sheets if fold(each) == fold(corrections.sheet)), "")):
            has = f"It has {listed(map(quoted, sheets))}." if any(sheets) else "Only a workbook has sheets."
            raise Unreadable(f"The file has no sheet {quoted(corrections.sheet)}. {has}")
        return _sheet(name, sheets[name](), columns), ""
    first = None
    for name, read in sheets.items():
        sheet = _sheet(name, read(), columns)
        first = first or sheet
        remembered = corrections.sheets_by_fingerprint.get(fingerprint(first.headings), "")
        if remembered and remembered in sheets:
            sheet = sheet if remembered == name else _sheet(remembered, sheets[remembered](), columns)
        elif not sheet.is_usable:
            continue
        return sheet, fingerprint(first.headings)
    if not first:
        raise Unreadable("The workbook has no sheet that is not hidden. Show one, and save it again.")
    return first, fingerprint(first.headings)


def _sheet(name: str, table: Table, columns: Columns) -> _Sheet:
    """Find the row of headings among a table's first rows."""
    early = {number: table.rows[number] for number in islice(table.rows, HEADER_ROWS)}
    scores = {number: columns.header_score(cells) for number, cells in early.items()}
    if not any(is_usable for is_usable, _ in scores.values()):
        if early and all("@" in cells[0] and not "".join(cells[1:]).strip() for cells in early.values()):
            return _Sheet(name, table, 0, ["Email"], is_usable=True)
        # No Email or Login heading was found, so take the fullest row above the first address for headings.
        above = takewhile(lambda at: "@" not in "".join(early[at]), early)
        scores = {at: (False, sum(bool(cell.strip()) for cell in early[at])) for at in above}
    if not scores:
        numbered = [f"Column {at + 1}" for at in range(max(map(len, early.values()), default=0))]
        return _Sheet(name, table, 0, numbered, columns.header_score(numbered)[0])
    header = max(scores, key=lambda number: scores[number])
    return _Sheet(name, table, header, list(map(tidy, early[header])), scores[header][0])


def _described(uses: list[Use], columns: Columns, people: dict[int, list[str]]) -> tuple[Column, ...]:
    """Describe each column for the preview, with its first value as an example unless it is a password."""
    rows = list(people.values())
    usual, _ = columns.uses([use.heading for use in uses], rows, corrected=False)
    described = []
    for use, uncorrected in zip(uses, usual, strict=True):
        values = (tidy(row[use.index]) for row in rows[:50] if use.index < len(row))
        example = (
            "" if uncorrected.key == "password" else harmless(shorten(next(filter(None, values), ""), 40))
        )
        described.append(Column(harmless(use.heading), use.key, uncorrected.key, example))
    return tuple(described)


def _check(sheet: _Sheet, layout: Layout, corrections: Corrections, people: int) -> None:
    """Raise Unreadable, saying which headings were found, if the sheet cannot be imported."""
    where = f" in the sheet {quoted(sheet.name)}" if sheet.name else ""
    seen = _some([quoted(each) for each in sheet.headings if each], 30)
    seen = f"The headings{where} are {seen}." if seen else f"There is nothing{where}."
    if sheet.headings and not sheet.header:
        seen = f"There are no headings{where}, so the columns are called “Column 1” and so on."
    if len(layout.sheets) > 1:
        seen += f" The sheets are {_some(list(map(quoted, layout.sheets)))}."
    if unknown := [each for each in corrections.by_heading if fold(each) not in map(fold, sheet.headings)]:
        raise Unreadable(f"No column is headed {quoted(unknown[0])}. {seen}", layout)
    if not sheet.is_usable:
        advice = "Say which column holds the e-mail or the login, or put a row of headings above the people."
        raise Unreadable(f"No column is headed Email or Login. {seen} {advice}", layout)
    if people > MAX_ROWS:
        raise too_many_rows()
    if not people:
        raise Unreadable(f"The file has headings but no people. {seen} Add a row for each person.", layout)


def _is_footer(cells: Sequence[str]) -> bool:
    """Return whether a row is no person, but a total ("Total: 12"), a ruled line, or a "Printed on" line."""
    # The first cells that hold a letter. A footer has at most two.
    labels = [cell.strip() for cell in islice(filter(_LETTER.search, cells), 3)]
    if len(labels) > 2 or len(line := " ".join(cells).strip()) > 1000:
        return False
    if not labels or line.startswith("©"):
        return bool(re.fullmatch(r"[\s=_*-]+|©[^@]*", line))
    label, has_numbers = plain(labels[0]), bool(re.search(r"(?<![\w.-])\d", line))
    # A login or an address is never a footer, even one like total.sales@example.com.
    if re.fullmatch(r"\S*\w[._@-]\w\S*", labels[0]) or "<" in line:
        return False
    if any(f"{label} ".startswith(f"{each} ") for each in vocabulary.words("printed_on")):
        return " " in label or has_numbers or ":" in line or label == "confidential"
    words = {word for word in label.split() if not word.isdecimal()}
    if len(labels) > 1 or "@" in line:
        return False
    if words & vocabulary.words("totals"):
        return has_numbers or line.endswith(":") or words <= vocabulary.words("totals") | {"grand"}
    return words <= vocabulary.words("footers") and (has_numbers or ":" in line)


def _about_the_sheet(sheet: _Sheet, layout: Layout, people: dict[int, list[str]]) -> Iterator[str]:
    yield from sheet.table.notes
    if len(layout.sheets) > 1:
        others = _some([quoted(each) for each in layout.sheets if each != sheet.name])
        yield f"Only the sheet {quoted(sheet.name)} was read, and not {others}."
    rows = sheet.table.rows.items()
    if above := [str(number) for number, cells in rows if number < sheet.header and "@" in "".join(cells)]:
        yield f"Rows above the headings were not read: {', '.join(above)}."
    if footers := [str(number) for number in sheet.below if number not in people]:
        yield f"Rows that are totals or footers, and no person: {_some(footers)}."


def _about_the_columns(uses: list[Use], layout: Layout) -> Iterator[str]:
    spared = REPORT_ONLY if is_report([use.heading for use in uses]) else ()
    if ignored := [
        quoted(use.heading) for use in uses if use.key == IGNORED and use.heading not in ("", *spared)
    ]:
        yield f"Ignored columns: {_some(ignored, 40)}."
    if any(use.key == "password" for use in uses):
        yield "The password column is ignored: passwords are never taken from a file."
    if corrected := [quoted(each.heading) for each in layout.columns if each.key != each.usual]:
        yield f"Read as you chose for these headings: {_some(corrected)}."


def _about_the_rows(reader: RecordReader) -> Iterator[str]:
    if reader.logins_as_emails:
        yield "No column gives the e-mail, so a login that is an address serves as the e-mail too."
    if splits := list(reader.splits.values())[:4]:
        examples = (f"{quoted(whole)} is {quoted(first)} + {quoted(last)}" for whole, first, last in splits)
        yield f"Names were split into first + last name: {'; '.join(examples)}."
    if statuses := [quoted(text) for text, _ in reader.unknown_statuses.most_common()]:
        yield f"These statuses were not taken to mean that someone has gone: {_some(statuses)}."
    for heading, texts in reader.passed_over.items():
        some = _some(list(map(quoted, texts)), 5)
        yield f"Under {quoted(heading)} these name no day, so none is set: {some}."


def _some(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    """Join the first few names, and say how many more there are."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")
