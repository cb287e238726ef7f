"""Letters that an earlier save has spoilt. They are reported and never mended: that would be a guess.

ftfy is made for sentences, and misses most garbled names outside Western Europe.
"""

import re
from contextlib import suppress
from functools import lru_cache

_CODE_PAGES = (
    *(f"cp{number}" for number in (*range(1250, 1258), 437, 850, 852, 866, 874)),
    *("latin_1", "iso8859_2", "iso8859_15", "koi8_r", "mac_roman"),
)
# Some real names in these are valid UTF-8 by chance, so only a Latin name counts there.
_EAST_ASIAN_PAGES = ("gbk", "cp932", "cp949", "big5")
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
_ACCENTED = "À-ÖØ-öø-žơưȘ-țẠ-ỹəƏɔɛʻ‘’"
_LATIN_NAME = re.compile(f"(?=.*[A-Za-z])[A-Za-z{_ACCENTED}\u0300-\u0308\u0327]+")
# One word in one script: Cyrillic, Greek, Armenian, Hebrew, Arabic, Indic, Thai, Georgian or East Asian.
_OTHER_NAME = re.compile(
    "[\u0400-\u045f\u0490-\u04e9]{2,}|[\u0386-\u03ce]{3,}|[\u0531-\u0587]{3,}|[\u05d0-\u05ea]{2,}"
    "|[\u0621-\u06d3\u200c]{3,}|[\u0900-\u0e5b\u10d0-\u10fc]{2,}|[\u3041-\u30ff\u4e00-\u9fff\uac00-\ud7a3]{2,}"
)
_SURE_SIGNS = re.compile("[\ufffd\x80-\x84\x86-\x9f]|Ã[\x80-\xbf]|â€|ï¿½|ï»¿")
_SYMBOL = "£¤¥¦§¨©¬®¯±²³µ¶¸¹¼½¾¿×÷‚„†‡ˆ‰˜™ƒŸ√\u2500-\u259f"
# One code page read as another: a symbol among letters, accents alone, or Cyrillic among Latin letters.
_MISSPELT = re.compile(
    rf"[^\W\d_][{_SYMBOL}“”][a-zß-ÿ]|(?<!\w)[{_SYMBOL}][a-z]{{2}}|[a-z]{{2}}[‚³¹±¿¶\u2500-\u259f]"
    r"|(?<!\w)[À-ÖØ-öø-ÿ]{3,}(?!\w)|[A-Za-z][б-дж-нптф-я]|[б-дж-нптф-я][a-z]{2}"
)


def is_garbled(text: str, *, is_name: bool) -> bool:
    if text.isascii():
        return False
    if _SURE_SIGNS.search(text) or (is_name and _is_misspelt(text)):
        return True
    words = [word[:60] for word in _WORD.findall(text[:500]) if not word.isascii()]
    return any(_is_misread_utf8(word) or (is_name and _hides_letters(word)) for word in words)


def has_lost_letters(text: str, *, is_name: bool) -> bool:
    """Outside a name, a question mark may end a question or start a link's query."""
    if "?" not in text or is_name:
        return "?" in text
    return "=" not in text and re.search(r"\?[^\W\d_]|(?<!\S)\?{2}", text) is not None


def _is_misspelt(name: str) -> bool:
    """A Cyrillic name with a look-alike Latin letter in it is a slip of the keyboard, and still that name."""
    words = (word for word in name.split() if 2 * len(re.findall("[а-яА-Я]", word)) <= len(word))
    return any(_MISSPELT.search(word) for word in words)


@lru_cache(maxsize=4096)
def _is_misread_utf8(word: str) -> bool:
    if any(_LATIN_NAME.fullmatch(_as_utf8(word, page)) for page in (*_CODE_PAGES, *_EAST_ASIAN_PAGES)):
        # Some Turkish and Czech capitals make a valid pair, such as ÄŸ. Real garbling spoils the case.
        return not (word.isupper() and word.isalpha() and _LATIN_NAME.fullmatch(word) and "Ã" not in word)
    return any(_OTHER_NAME.fullmatch(_as_utf8(word, page)) for page in _CODE_PAGES)


def _hides_letters(word: str) -> bool:
    """Symbols that are letters once read as UTF-8, however short the name is: 汤 becomes æ±¤."""
    if re.sub("[’´·\xa0]", "", word).isalpha():
        return False
    return any(_as_utf8(word, page).isalpha() for page in _CODE_PAGES)


def _as_utf8(word: str, page: str) -> str:
    with suppress(UnicodeError):
        return word.encode(page).decode()
    return ""
