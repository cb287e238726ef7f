"""Writes CSV that is safe to open in a spreadsheet: no cell can run as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

# The place before a - = + or @ at the start of a cell, or before a leading tab or line break. Some programs
# also split a cell at a semicolon, tab or line break, so a formula may start after one of those too.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[-=+@＝＋－＠])|^(?=[\t\r\n])""")


def csv_lines(rows: Iterable[Iterable[object]]) -> Iterator[str]:
    """Yield each row as a line of CSV, with an apostrophe before anything that could start a formula."""
    for row in rows:
        line = io.StringIO()
        csv.writer(line).writerow(_FORMULA_START.sub(lambda at: f"{at[0]}'", str(cell)) for cell in row)
        yield line.getvalue()


def csv_file(rows: Iterable[Iterable[object]]) -> bytes:
    """Return the rows as a CSV file in UTF-8. It has a byte order mark, or Excel would garble accents."""
    return "".join(csv_lines(rows)).encode("utf-8-sig")


def joined(names: Iterable[str]) -> str:
    """Put names into one cell, in a way that the reader splits into the same names again."""
    names = list(names)
    return ("\n" if any(re.search("[;|]", name) for name in names) else "; ").join(names)
