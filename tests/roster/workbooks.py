"""Workbooks for the tests."""

import io
import zipfile
from functools import cache
from xml.sax.saxutils import escape

import openpyxl
import xlwt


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
