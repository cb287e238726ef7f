"""Tidying and comparing what people type."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress

import idna
from rapidfuzz import fuzz, process, utils

# Scripts, such as Persian and the Indic ones, in which a zero-width joiner is part of the spelling.
# Away from their letters it is a leftover of pasting.
_JOINING = "[\u0370-\u1aff\u1b00-\u1dbf\u2190-\u2fff\u3001-\ufdff\ufe00-\ufefc\U00010000-\U000e007f]"
# Mongolian spells with U+180E. Thai, Lao, Burmese and Khmer separate words with the zero-width space.
_MONGOLIAN, _UNSPACED = "[\u1800-\u18af]", "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]"
# Soft hyphens, direction marks and the like; and those two characters where they are not spelling.
_INVISIBLE = re.compile(
    "[\u00ad\u061c\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
    f"|(?<!{_MONGOLIAN})\u180e|(?<!{_UNSPACED})\u200b|\u200b(?!{_UNSPACED})"
)
_JOINERS = re.compile("[\u200c\u200d]+")
_SPACES = re.compile("[ \t\r\n\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+")
# Spaces that are spelling: the narrow one within Mongolian, and the wide one within East Asian text.
_OWN_SPACE = re.compile(f"{_MONGOLIAN}\u202f{_MONGOLIAN}|{_JOINING}\u3000{_JOINING}")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# Letters that Unicode does not take apart into a plain one and an accent.
_PLAIN_LETTERS = str.maketrans(
    {
        **dict(zip("ıøłđðħ’", "iolddh'", strict=True)),
        "æ": "ae",
        "œ": "oe",
        "þ": "th",
        "\u200c": "",
        "\u200d": "",
    }
)


def tidy(text: str) -> str:
    """Return the text on one line, with single spaces, and with nothing invisible that is not spelling."""
    # Most text has nothing to take out. `isprintable` is false for invisible characters and unusual spaces.
    if text.isprintable() and "  " not in text:
        return unicodedata.normalize("NFC", text).strip(" ")
    text = unicodedata.normalize("NFC", _JOINERS.sub(_joiners_kept, _INVISIBLE.sub("", text)))
    return _SPACES.sub(_space_kept, text).strip(" ")


def _joiners_kept(found: re.Match[str]) -> str:
    """Return the matched joiners if the letters beside them may need them, and otherwise nothing."""
    start, end = found.span()
    before, after = found.string[max(0, start - 1) : start], found.string[end : end + 1]
    between_accents = not (before.isascii() or after.isascii())
    return found[0] if between_accents or re.search(_JOINING, before + after) else ""


def _space_kept(found: re.Match[str]) -> str:
    """Return the matched space if it is spelling, and otherwise one plain space."""
    start = found.start()
    return found[0] if start and _OWN_SPACE.fullmatch(found.string, start - 1, found.end() + 1) else " "


def tidy_lines(text: str) -> str:
    return "\n".join(tidy(line) for line in text.split("\n")).strip("\n")


def fold(text: str) -> str:
    """Return the form in which two names or addresses are compared: case does not count, but accents do."""
    folded = unicodedata.normalize("NFKC", tidy(text)).casefold()
    return _in_unicode(folded).casefold() if "xn--" in folded else folded


def searchable(text: str) -> str:
    """Return the form in which text is searched: case, accents and width do not count."""
    if (folded := fold(text)).isascii():
        return folded
    letters = (char for char in unicodedata.normalize("NFKD", folded) if not unicodedata.combining(char))
    return unicodedata.normalize("NFC", "".join(letters)).translate(_PLAIN_LETTERS)


def spellings(address: str) -> set[str]:
    """Return an address with its domain both in Unicode and in its xn-- form. iSpring may hold either."""
    found = {address, _in_unicode(address)}
    mailbox, at, domain = address.rpartition("@")
    if at and not domain.isascii():
        with suppress(UnicodeError):
            found.add(f"{mailbox}@{idna.encode(domain, uts46=True).decode()}")
    return found


def _in_unicode(address: str) -> str:
    mailbox, at, domain = address.rpartition("@")
    if at and "xn--" in domain.lower():
        with suppress(UnicodeError):
            return f"{mailbox}@{idna.decode(domain.lower())}"
    return address


def unsendable(text: str) -> str | None:
    """Return the code, such as U+0000, of the first character that XML cannot carry, or None."""
    found = _NOT_IN_XML.search(text)
    return f"U+{ord(found[0]):04X}" if found else None


def printable(text: str) -> str:
    """Return the text for a terminal or a log, with control characters and line breaks written as escapes."""
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], text)


def harmless(text: str) -> str:
    """Return the text as one line that can be stored and shown anywhere. Control characters become U+FFFD."""
    return _CONTROLS.sub("\ufffd", re.sub("[\t\r\n]+", " ", text))


def shorten(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


def quoted(text: str) -> str:
    """Return someone's text in quotation marks for a message, shortened and made harmless."""
    return f"“{harmless(shorten(text, 80))}”"


def nearest(word: str, known: Iterable[str], limit: int = 3) -> list[str]:
    """Return the known names that are most like this word, best first, for a "Did you mean"."""
    matches = process.extract(
        word, list(known), scorer=fuzz.WRatio, processor=_for_scoring, limit=limit, score_cutoff=65
    )
    return [match[0] for match in matches]


def _for_scoring(text: str) -> str:
    return utils.default_process(text if text.isascii() else searchable(text))


def listed(items: Iterable[str], last: str = "and") -> str:
    """Join items as in a sentence: "a, b and c"."""
    *first, final = list(items) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final


def counted(number: float, one: str, many: str = "") -> str:
    """Return a number with its noun: "1 row", "2 rows"."""
    return f"{number:,g} {one if number == 1 else many or one + 's'}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
