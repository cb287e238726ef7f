"""Loads `vocabulary.toml`: the headings, statuses and other words by which a spreadsheet is understood."""

import re
import tomllib
from functools import cache
from importlib.resources import files

from bot.text.normalise import searchable


def plain(text: str) -> str:
    """Return the text as it is compared: its words in lower case, with no accents or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", searchable(text[:300])))


@cache
def table(name: str) -> dict[str, tuple[str, ...]]:
    """Return one table of the file: for each key its entries, made plain, in the file's order."""
    source = tomllib.loads(files("bot.roster").joinpath("vocabulary.toml").read_text("utf-8"))
    return {key: tuple(map(plain, text.split(","))) for key, text in source[name].items()}


@cache
def words(key: str, of: str = "words") -> frozenset[str]:
    """Return the entries under `key` in the table named `of`."""
    return frozenset(table(of)[key])
