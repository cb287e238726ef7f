"""Tidying and comparing what people type."""

import re
import unicodedata
from collections.abc import Iterable

from rapidfuzz import fuzz, process, utils

# The two joiners (200C, 200D) are spelling in Persian and Indic names, so they go only beside ASCII.
_INVISIBLE = re.compile(
    "[\u00ad\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
    "|(?<![^\x00-\x7f])[\u200c\u200d]+|[\u200c\u200d]+(?![^\x00-\x7f])"
)
_SPACES = re.compile("[ \t\r\n\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def tidy(text: str) -> str:
    """One line, with single spaces and nothing invisible."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return _SPACES.sub(" ", text).strip(" ")


def tidy_lines(text: str) -> str:
    return "\n".join(tidy(line) for line in text.split("\n")).strip("\n")


def fold(text: str) -> str:
    """The form in which two names are compared."""
    return unicodedata.normalize("NFKC", tidy(text)).casefold()


def unsendable(text: str) -> str | None:
    """Name the first character that XML cannot carry."""
    found = _NOT_IN_XML.search(text)
    return f"U+{ord(found[0]):04X}" if found else None


def printable(text: str) -> str:
    """Text that cannot steer a terminal or break a line."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def shorten(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def quoted(text: str) -> str:
    return f"“{printable(shorten(text, 80))}”"


def nearest(word: str, known: Iterable[str], limit: int = 3) -> list[str]:
    matches = process.extract(
        word, list(known), scorer=fuzz.WRatio, processor=utils.default_process, limit=limit, score_cutoff=65
    )
    return [match[0] for match in matches]


def listed(items: Iterable[str], last: str = "and") -> str:
    *first, final = list(items) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final


def counted(number: float, one: str, many: str = "") -> str:
    return f"{number:,g} {one if number == 1 else many or one + 's'}"
