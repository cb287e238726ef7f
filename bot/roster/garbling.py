"""Recognises text that was once saved in the wrong encoding, such as "JÃ¶rg" or "J?rg" for "Jörg".

It is reported and never mended, since that would be a guess. The library ftfy is not used: it is made for
sentences, and misses most garbled names outside Western Europe.
"""

import re
from contextlib import suppress
from functools import lru_cache

_CODE_PAGES = (
    *(f"cp{number}" for number in (*range(1250, 1258), 437, 850, 852, 866, 874)),
    *("latin_1", "iso8859_2", "iso8859_15", "koi8_r", "mac_roman"),
)
# Some real East Asian names are valid UTF-8 by chance, so these pages count only if they yield a Latin name.
_EAST_ASIAN_PAGES = ("gbk", "cp932", "cp949", "big5")
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
_ACCENTED = "À-ÖØ-öø-žơưȘ-țẠ-ỹəƏɔɛʻ‘’"
_LATIN_NAME = re.compile(f"(?=.*[A-Za-z])[A-Za-z{_ACCENTED}\u0300-\u0308\u0327]+")
# One word in one script: Cyrillic, Greek, Armenian, Hebrew, Arabic, Indic, Thai, Georgian or East Asian.
_OTHER_NAME = re.compile(
    "[\u0400-\u045f\u0490-\u04e9]{2,}|[\u0386-\u03ce]{3,}|[\u0531-\u0587]{3,}|[\u05d0-\u05ea]{2,}"
    "|[\u0621-\u06d3\u200c]{3,}|[\u0900-\u0e5b\u10d0-\u10fc]{2,}|[\u3041-\u30ff\u4e00-\u9fff\uac00-\ud7a3]{2,}"
)
# What only garbling leaves: the replacement character, control characters, and UTF-8 read as Western
# European, such as "Ã¶" for "ö".
_SURE_SIGNS = re.compile("[\ufffd\x80-\x84\x86-\x9f]|Ã[\x80-\xbf]|â€|ï¿½|ï»¿")
_SYMBOL = "£¤¥¦§¨©¬®¯±²³µ¶¸¹¼½¾¿×÷‚„†‡ˆ‰˜™ƒŸ√\u2500-\u259f"
# Signs of one code page read as another: a symbol among letters, a word of accented letters only,
# or Cyrillic among Latin letters.
_MISSPELT = re.compile(
    rf"[^\W\d_][{_SYMBOL}“”][a-zß-ÿ]|(?<!\w)[{_SYMBOL}][a-z]{{2}}|[a-z]{{2}}[‚³¹±¿¶\u2500-\u259f]"
    r"|(?<!\w)[À-ÖØ-öø-ÿ]{3,}(?!\w)|[A-Za-z][б-дж-нптф-я]|[б-дж-нптф-я][a-z]{2}"
)


def is_garbled(text: str, *, is_name: bool) -> bool:
    """Return whether the text was decoded with the wrong encoding. Names get stricter checks."""
    if text.isascii():
        return False
    if _SURE_SIGNS.search(text) or (is_name and _is_misspelt(text)):
        return True
    words = [word[:60] for word in _WORD.findall(text[:500]) if not word.isascii()]
    return any(_is_misread_utf8(word) or (is_name and _hides_letters(word)) for word in words)


def has_lost_letters(text: str, *, is_name: bool) -> bool:
    """Return whether a question mark stands where a letter was.

    Outside a name, it may also end a question or start a link's query, and then does not count.
    """
    if "?" not in text:
        return False
    if is_name:
        return True
    # A "?" before a letter, as in "J?rg", or a word that starts with "??". A link's query has an "=".
    return "=" not in text and re.search(r"\?[^\W\d_]|(?<!\S)\?{2}", text) is not None


def _is_misspelt(name: str) -> bool:
    """Return whether a word of the name shows signs of the wrong code page.

    Mostly Cyrillic words are skipped: a look-alike Latin letter in one is a typing slip, and not garbling.
    """
    words = (word for word in name.split() if 2 * len(re.findall("[а-яА-Я]", word)) <= len(word))
    return any(_MISSPELT.search(word) for word in words)


@lru_cache(maxsize=4096)
def _is_misread_utf8(word: str) -> bool:
    """Return whether the word is a name in UTF-8 that was decoded with some code page.

    It is cached because it tries each code page, which would add seconds to a long list of Russian names.
    """
    if any(_LATIN_NAME.fullmatch(_as_utf8(word, page)) for page in (*_CODE_PAGES, *_EAST_ASIAN_PAGES)):
        # Two accented capitals in a real name can be valid UTF-8 by chance, such as ÄŸ. So a Latin word that
        # is all in capitals is spared, unless it has Ã: garbling nearly always mixes upper and lower case.
        return not (word.isupper() and word.isalpha() and _LATIN_NAME.fullmatch(word) and "Ã" not in word)
    return any(_OTHER_NAME.fullmatch(_as_utf8(word, page)) for page in _CODE_PAGES)


def _hides_letters(word: str) -> bool:
    """Return whether the word has symbols that are letters in UTF-8, however few: æ±¤ is 汤."""
    if re.sub("[’´·\xa0]", "", word).isalpha():
        return False
    return any(_as_utf8(word, page).isalpha() for page in _CODE_PAGES)


def _as_utf8(word: str, page: str) -> str:
    """Undo a wrong decoding with this code page, or return "" if the word cannot have come about that way."""
    with suppress(UnicodeError):
        return word.encode(page).decode()
    return ""
