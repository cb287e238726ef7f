"""openpyxl with a short cut: it builds a rich text for every string, which takes most of its time."""

import io
from collections.abc import Iterator
from typing import Any

from openpyxl.cell.text import Text
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

_SHARED, _INLINE, _TEXT = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("si", "is", "t"))


def load(data: bytes) -> Any:
    reader = _Reader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read()
    return reader.wb


def rows(sheet: Any) -> Iterator[tuple[int, list[dict[str, Any]]]]:
    """Each row's number and cells, in the file's order."""
    formats = sheet.parent.epoch, sheet.parent._date_formats, sheet.parent._timedelta_formats
    with sheet._get_source() as source:
        yield from _Parser(source, sheet._shared_strings, True, *formats).parse()


class _Reader(ExcelReader):
    def read_strings(self) -> None:
        package: Any = self.package
        if (part := package.find(SHARED_STRINGS)) is None:
            return
        with self.archive.open(part.PartName[1:]) as source:
            for _, element in iterparse(source):
                if element.tag == _SHARED:
                    self.shared_strings.append(_text(element).replace("x005F_", ""))
                    element.clear()


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        string = element.find(_INLINE) if element.get("t") == "inlineStr" else None
        if string is None or not (place := element.get("r")):
            return super().parse_cell(element)
        self.col_counter = coordinate_to_tuple(place)[1]
        return {"column": self.col_counter, "value": _text(string), "style_id": int(element.get("s") or 0)}


def _text(string: Any) -> str:
    if len(string) == 1 and string[0].tag == _TEXT and not string.keys():
        return string[0].text or ""
    rich: Any = Text.from_tree(string)
    return str(rich.content)
