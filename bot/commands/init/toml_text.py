"""Changing one value of a TOML file, and not a character of the rest."""

import json
import re
import tomllib
from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from operator import getitem
from typing import Any

from bot.commands.doctor.names import Seen
from bot.config.toml_mistakes import STRING
from bot.text.normalise import printable

# The keys and indexes that lead to a value, such as ("approvers", 0, "who", 1).
Place = tuple[str | int, ...]

# A string or an empty list, as `value`. Comments are matched too, so that a string inside one is skipped.
_TOKEN = re.compile(rf"#[^\n]*|(?P<value>{STRING}|\[(?:\s|#[^\n]*+)*\])", re.DOTALL)
# Any white space and comments.
_GAP = r"(?:\s|#[^\n]*+)*"


def literal(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)


def remark(text: str) -> str:
    return f"  # {printable(text)}" if text else ""


def tall_list(people: Sequence[Seen]) -> str:
    """Return a TOML list with one id to a line, and each one's name in a comment beside it."""
    return f"[\n{_rows(people, '    ')}]" if people else "[]"


def replaced(text: str, place: Place, new: Sequence[Seen]) -> str:
    """Return the text with `new` in place of the string at `place`, or in the empty list there.

    If `new` is empty, the string is taken out of its list.
    """
    start, end = _span(text, place)
    before, old, after = text[:start], text[start:end], text[end:]
    if old.startswith("["):
        return f"{before}{old[:-1].rstrip()}\n{_rows(new, '    ')}]{after}" if new else text
    above, newline, left = before.rpartition("\n")
    if not left.strip() and (own_line := re.match(r"[ \t]*,[ \t]*(#.*)?\n", after)):
        # A comment on this line is about the old value, so keep both, commented out.
        former = f"{left}# {old},  {own_line[1]}\n" if own_line[1] and "\n" not in old else ""
        return f"{above}{newline}{former}{_rows(new, left)}{after[own_line.end() :]}"
    if not new:
        return before + re.sub(rf"^({_GAP}),[ \t]*", r"\1", after)
    right, newline, below = after.partition("\n")
    names = ", ".join(f"{each.id} is {each.name}" for each in new if each.name)
    if place == ("channel",) and re.fullmatch(r"\s*(# #\S+)?", right):  # No comment, or the old #name.
        right, names = "", new[0].name
    return f"{before}{', '.join(literal(each.id) for each in new)}{right}{remark(names)}{newline}{below}"


def _rows(people: Sequence[Seen], indent: str) -> str:
    return "".join(f"{indent}{literal(each.id)},{remark(each.name)}\n" for each in people)


def _span(text: str, place: Place) -> tuple[int, int]:
    """Return where in the text the value at `place` starts and ends.

    tomllib gives no positions. So each token that spells this value is replaced by 0 in turn, until the 0
    shows up at `place`.
    """
    value = _at(text, place)
    for token in _TOKEN.finditer(text):
        with suppress(tomllib.TOMLDecodeError, LookupError):
            is_alike = token["value"] and _at(f"key = {token[0]}", ("key",)) == value
            if is_alike and _at(f"{text[: token.start()]}0{text[token.end() :]}", place) == 0:
                return token.span()
    raise LookupError(place)


def _at(text: str, place: Place) -> Any:
    return reduce(getitem, place, tomllib.loads(text))  # type: ignore[arg-type]
