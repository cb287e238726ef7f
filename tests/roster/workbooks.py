"""Workbooks for the tests."""

import io
import re
import zipfile
from functools import cache
from xml.sax.saxutils import escape

import openpyxl
import xlwt
from openpyxl.xml.constants import REL_NS, SHARED_STRINGS, SHEET_MAIN_NS


def workbook(rows, change=lambda book: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def with_part(data, name, change):
    """The same workbook with one of its XML parts rewritten."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return saved.getvalue()


def with_shared_strings(data):
    """The same workbook with its first sheet's text in a table of shared strings, as Excel writes it.

    openpyxl writes text into the cells instead.
    """
    strings = {}

    def reference(cell):
        return b't="s"><v>%d</v>' % strings.setdefault(cell[1], len(strings))

    def shared(xml):
        xml = re.sub(rb'<c [^<>]*t="inlineStr" ?(/>|></c>)', b"", xml)  # Excel leaves empty cells out.
        return re.sub(rb'(?s)t="inlineStr"><is>(.*?)</is>', reference, xml)

    kind = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{SHARED_STRINGS}"/></Types>'
    link = f'<Relationship Id="rId99" Type="{REL_NS}/sharedStrings" Target="sharedStrings.xml"/>'
    data = with_part(data, "xl/worksheets/sheet1.xml", shared)
    data = with_part(data, "[Content_Types].xml", lambda xml: xml.replace(b"</Types>", kind.encode()))
    data = with_part(
        data,
        "xl/_rels/workbook.xml.rels",
        lambda xml: xml.replace(b"</Relationships>", f"{link}</Relationships>".encode()),
    )
    table = "".join(f"<si>{string.decode()}</si>" for string in strings)
    with zipfile.ZipFile(saved := io.BytesIO(data), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", f'<sst xmlns="{SHEET_MAIN_NS}">{table}</sst>')
    return saved.getvalue()


def xls(rows, formats=()):
    """`formats` holds a number format for each (row, column)."""
    book = xlwt.Workbook()
    sheet, style = book.add_sheet("People"), cache(lambda text: xlwt.easyxf(num_format_str=text))
    for at, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(at, column, value, style(dict(formats).get((at, column), "General")))
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def ods_row(cells, attributes=""):
    """A cell that starts with < is taken as XML."""
    xml = (
        cell
        if cell.startswith("<")
        else f"<table:table-cell><text:p>{escape(cell)}</text:p></table:table-cell>"
        for cell in cells
    )
    return f"<table:table-row {attributes}>{''.join(xml)}</table:table-row>"


def ods(rows, manifest=""):
    """A row that is text is taken as XML."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    table = "".join(row if isinstance(row, str) else ods_row(row) for row in rows)
    body = f'<office:spreadsheet><table:table table:name="People">{table}</table:table></office:spreadsheet>'
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body>{body}</office:body></office:document-content>",
        )
    return saved.getvalue()
