"""Turns a file's bytes into text. Unicode is recognised for certain; any other encoding is guessed."""

import codecs
import re

from charset_normalizer import from_bytes

from bot.roster.table import Unreadable

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# One string for each language, with its letters beyond ASCII: Western European, and then Central European.
_WESTERN = ("äöüßé", "àâæçèéêëîïôœùûüÿ", "áéíñóúüç", "áàâãçéêíóôõú", "åäöé", "æøåé", "áæðéíóöúýþ", "àèéìòù")
_CENTRAL = ("ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž")
# For each code page, the special letters of each language that uses it. On a tie the earlier page wins.
_ALPHABETS = {
    "cp1252": (*_WESTERN, "áíéšž"),
    "cp1250": (*_CENTRAL, _WESTERN[0]),
    "cp1254": ("âçğıi̇öşü",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяієїґў",),
}
_NAMES = {
    "cp1252": "Windows-1252 (Western European)",
    "cp1250": "Windows-1250 (Central European)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "cp1254": "Windows-1254 (Turkish)",
    "cp1257": "Windows-1257 (Baltic)",
    "mac_roman": "Mac Roman",
    "cp850": "DOS 850",
}
# The encodings among which charset-normalizer chooses, if none of `_ALPHABETS` fits.
_OTHER_SCRIPTS = [
    "cp1251",
    "cp1253",
    "cp1255",
    "cp1256",
    "cp932",
    "gb18030",
    "cp949",
    "big5",
    "koi8_r",
    "cp866",
]
_PUNCTUATION = "\xa0’‘“”–—«»°№€"
_RESAVE = "Save it as “CSV UTF-8” or as XLSX."


def decode(data: bytes) -> tuple[str, str | None]:
    """Return the text, and the name of the encoding if that had to be guessed."""
    marked = next((name for mark, name in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), None)
    if certain := marked or _unmarked_utf16(data):
        try:
            return data.decode(certain), None
        except UnicodeDecodeError:
            raise Unreadable(f"The file is cut short, or mixes encodings. {_RESAVE}") from None
    if b"\0" in data.rstrip(b"\0"):
        raise Unreadable("This is not a spreadsheet. Save the list as CSV or XLSX.")
    try:
        return data.decode(), None
    except UnicodeDecodeError:
        encoding = _guess(data)
    try:
        return data.decode(encoding), _NAMES.get(encoding, encoding)
    except UnicodeDecodeError:
        raise Unreadable(f"The file's encoding cannot be worked out. {_RESAVE}") from None


def _unmarked_utf16(data: bytes) -> str | None:
    """Recognise UTF-16 that has no byte order mark, by the zeros in every second byte."""
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) < max(2, len(data[:400]) // 16) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _guess(data: bytes) -> str:
    """Return the likeliest encoding of bytes that are not UTF-8.

    A list of names is too short for charset-normalizer's statistics. So first look for a code page in
    which most words are spelt plausibly, and ask the library only if there is none.
    """
    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - 50) if first else 0
    found = re.findall(rb"[A-Za-z\x80-\xff]+", data[start : start + 200_000])
    words = list(dict.fromkeys(word[:50] for word in found if not word.isascii()))[:300]
    scores = {page: sum(_is_spelt_well(word, page) for word in words) for page in _ALPHABETS}
    best = max(scores, key=lambda page: scores[page])
    if any(_is_utf8_name(word) for word in words) and scores[best] > 0:
        raise Unreadable(
            f"The file mixes UTF-8 with another encoding, so some names would be garbled. {_RESAVE}"
        )
    if scores[best] * 2 > len(words):
        return best
    match = from_bytes(b" ".join(words), cp_isolation=_OTHER_SCRIPTS).best()
    return match.encoding if match else "cp1252"


def _is_utf8_name(word: bytes) -> bool:
    """Return whether the bytes are a Latin word in UTF-8, with at least one plain lower-case letter."""
    return re.fullmatch(rb"(?=.*[a-z])(?:[A-Za-z]|[\xc3-\xc5][\x80-\xbf])+", word) is not None


def _is_spelt_well(raw: bytes, page: str) -> bool:
    """Return whether a word, decoded with this code page, could be a word of one language."""
    for word in re.split(f"[{_PUNCTUATION}]", raw.decode(page, "replace")):
        if word.isascii():
            continue
        special = [char for char in word if not char.isascii()]
        # Cyrillic words have no Latin letters, and Latin words have some plain ones.
        fits_script = (len(special) == len(word)) == (page == "cp1251")
        fits_case = word.isupper() or not any(char.isupper() for char in special if char != word[0])
        letters = set("".join(special).lower())
        if not (fits_script and fits_case and any(letters <= set(each) for each in _ALPHABETS[page])):
            return False
    # A dash or a quotation mark inside a word is more likely a letter of another code page.
    return not re.search(r"\w[‘“”–—«»°№€]\w", raw.decode(page, "replace"))
