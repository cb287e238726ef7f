"""Whether a row's status, flag or leaving date says that the person has gone."""

import datetime as dt
import re
from dataclasses import dataclass
from functools import cache, lru_cache, partial

from bot.roster import days, vocabulary
from bot.roster.vocabulary import plain
from bot.text.normalise import quoted

_words = partial(vocabulary.words, of="statuses")
_ADVICE = "Remove the row, or clear that cell."
_DATE_ADVICE = "Write it as year-month-day, or clear the cell."
_TICKS = {**dict.fromkeys("✓✔✅☑", "yes"), "☐": "no"}
# Crosses count only in a status column: under "Active" one means no, but under "Terminated" it is unclear.
_CROSSES = dict.fromkeys("✗✘❌", "no")
# The bit that Active Directory sets in userAccountControl for a disabled account.
_DISABLED = 2


@dataclass(frozen=True, slots=True)
class Finding:
    """What one cell says: why the person counts as gone, or that its status is not one that we know."""

    why_gone: str = ""
    is_unknown_status: bool = False


@lru_cache(maxsize=4096)
def examine(mark: str, heading: str, text: str, today: dt.date) -> Finding:
    """Return what one cell says about whether the person has gone. `mark` is the kind of its column."""
    value = plain(text) or _TICKS.get(text[0], "")
    if mark == "status":
        return _about_the_status(heading, text, value or _CROSSES.get(text[0], ""))
    if plain(heading).replace(" ", "") == "useraccountcontrol" and re.fullmatch(r"\d{1,10}", value):
        value = "yes" if int(value) & _DISABLED else "no"
    if value in _words("no") | _words("never") | _words("active") | _words("present"):
        return Finding()
    if value in _words("yes") or says_gone(value):
        return Finding(f"{quoted(heading)} marks this person as gone. {_ADVICE}")
    return Finding(_about_the_date(heading, text, today, is_flag=mark == "gone"))


def _about_the_status(heading: str, text: str, value: str) -> Finding:
    # Short codes such as T (terminated) and I (inactive) mean gone, but not under a heading such as "Employee
    # type". There T is temporary, and I an intern.
    codes = () if "type" in plain(heading) else _words("no") | _words("gone_alone")
    if value in codes or says_gone(value):
        return Finding(f"The status {quoted(text)} cannot be set: new accounts are active. {_ADVICE}")
    return Finding(is_unknown_status=value not in _words("yes") | _words("active") | _words("present"))


def says_gone(value: str) -> bool:
    """Return whether a status says that the person has gone, as "terminated" and "not active" do."""
    # "De-activated" arrives as "de activated". Join it again, like "in active" and "off boarded".
    text = " " + re.sub(r"^(in|de|off) (?=activ|board)", r"\1", value) + " "
    for phrase in _words("harmless"):
        text = text.replace(f" {phrase} ", " ")
    # A negation becomes a "!" on the next word: "not active" then says gone, and "not terminated" does not.
    for negation in sorted(_words("negations"), key=len, reverse=True):
        text = text.replace(f" {negation} ", " !")
    return any(f" !{word} " in text for word in _words("active")) or bool(_gone().search(text))


def is_word_for_gone(value: str) -> bool:
    """Return whether the whole value is a word such as "terminated"."""
    return value not in _words("harmless") and bool(_gone().fullmatch(f" {value}"))


@cache
def _gone() -> re.Pattern[str]:
    return re.compile(rf" (?:(?:{'|'.join(_words('gone_stems'))})\w*|(?:{'|'.join(_words('gone'))})\b)")


def _about_the_date(heading: str, text: str, today: dt.date, *, is_flag: bool) -> str:
    if days.is_no_date(text):
        return ""
    when = days.when(text, today)
    if when is days.When.PAST:
        return f"{quoted(heading)} is {quoted(text)}, which has passed: this person is gone. {_ADVICE}"
    if when is days.When.TODAY_OR_LATER:
        return ""
    if is_flag and when is days.When.UNKNOWN:
        return f"{quoted(heading)} is {quoted(text)}, which is not yes, no or a date. {_ADVICE}"
    why = "is no date that we know"
    if when is days.When.EITHER:
        why = "could be read as a day that has passed or as one to come"
    return f"{quoted(heading)} is {quoted(text)}, which {why}. {_DATE_ADVICE}"
