"""Finding names, addresses and phone numbers in free text: whole words, in any case."""

import re
import unicodedata
from collections.abc import Iterable

from bot.text.normalise import fold

# Thai, Lao, Japanese, Chinese and Korean put no space after a name, so each of their letters is a word.
_UNSPACED = r"\u0e01-\u0eff\u3005\u3041-\u30fa\u30fc\u3400-\u9fff\uac00-\ud7a3"
_LETTER = rf"[^\W_{_UNSPACED}]"
# One part of a domain name, between two dots.
_LABEL = rf"(?:{_LETTER}|[_-])+"
# An e-mail address is one word, so that it is not found inside a longer one.
_ADDRESS = rf"{_LETTER}(?:{_LETTER}|[_.+'%-]){{0,63}}@{_LABEL}(?:\.{_LABEL})*"
_WORD = re.compile(rf"{_ADDRESS}|{_LETTER}+|[{_UNSPACED}]")
_PHONE = re.compile(r"\+?[\d ().-]+")
# Only this many last digits must match, so that a number is found with or without a country code or a leading
# zero.
_PHONE_DIGITS = 8
# What may stand between two digits of a phone number.
_GAP = r"[ ()./-]{0,2}"


def words_in(text: str) -> tuple[str, ...]:
    return tuple(map(fold, _WORD.findall(text)))


class Mentions:
    """A search for some terms in free text.

    What stands between a term's words does not count: "Ana Ng" is also found as "ana_ng".
    """

    def __init__(self, terms: Iterable[str], *, spared: Iterable[str] = ()) -> None:
        """Prepare the search. `spared` are other people's names, which stay even if they hold a term."""
        terms = set(terms)
        self._terms = set(map(words_in, terms)) - {()}
        self._phrases = self._terms | set(map(words_in, spared))
        self._longest = max(map(len, self._phrases), default=0)
        self._phones = list(filter(None, map(_phone_pattern, terms)))

    def may_be_in(self, text: str) -> bool:
        """Return False if no term is in the text. It is quick, and True may be wrong."""
        folded = fold(text)
        return any(all(word in folded for word in term) for term in self._terms) or any(
            phone.search(text) for phone in self._phones
        )

    def are_in(self, text: str) -> bool:
        return self.replaced(text, "") != text

    def replaced(self, text: str, by: str) -> str:
        """Return the text with `by` in place of each mention."""
        composed = result = unicodedata.normalize("NFC", text)
        for phone in self._phones:
            result = phone.sub(by, result)
        for start, end in reversed(self._spans(result)):
            result = result[:start] + by + result[end:]
        return text if result == composed else result

    def replaced_in_file_name(self, name: str, by: str) -> str:
        """Return a file's name with `by` in place of each mention.

        Its parts are searched singly too, since an address may run on into the extension, or follow an
        underscore.
        """
        stem, ending = (match[1], match[2]) if (match := re.fullmatch(r"(.+)(\.\w+)", name)) else (name, "")
        parts = self.replaced(stem, by).split("_")
        return self.replaced("_".join(self.replaced(part, by) for part in parts) + ending, by)

    def _spans(self, text: str) -> list[tuple[int, int]]:
        """Return where each term starts and ends. The longest phrase wins, so a spared name stays whole."""
        found = list(_WORD.finditer(text))
        words, spans, at = tuple(fold(each[0]) for each in found), [], 0
        while at < len(words):
            phrases = (words[at : at + size] for size in range(self._longest, 0, -1))
            phrase = next((each for each in phrases if each in self._phrases), ())
            if phrase in self._terms:
                spans.append((found[at].start(), found[at + len(phrase) - 1].end()))
            at += len(phrase) or 1
        return spans


def _phone_pattern(term: str) -> re.Pattern[str] | None:
    """Return a pattern for a phone number however it is spaced, or None if the term is not one."""
    digits = re.sub(r"\D", "", term)
    if not term.startswith("+") or not _PHONE.fullmatch(term) or len(digits) < _PHONE_DIGITS:
        return None
    # Before the digits that must match, allow a "+", a "(" and the other digits, with up to three more for a
    # prefix such as 00. So +44 20 7946 0958 is also found as (020) 7946-0958 and 0044 20 7946 0958.
    start = rf"(?<![^\W{_UNSPACED}])\+?\(?(?:\d{_GAP}){{0,{len(digits) - _PHONE_DIGITS + 3}}}"
    return re.compile(rf"{start}{_GAP.join(digits[-_PHONE_DIGITS:])}(?!\d)")
