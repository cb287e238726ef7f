"""vocabulary.toml, in the form in which it is compared."""

import re
import tomllib
from functools import cache
from importlib.resources import files

from bot.text.normalise import searchable


def plain(text: str) -> str:
    """Words with single spaces between them, and nothing else."""
    return " ".join(re.findall(r"[^\W_]+", searchable(text[:300])))


@cache
def table(name: str) -> dict[str, tuple[str, ...]]:
    source = tomllib.loads(files("bot.roster").joinpath("vocabulary.toml").read_text("utf-8"))
    return {key: tuple(map(plain, text.split(","))) for key, text in source[name].items()}


@cache
def words(key: str, of: str = "words") -> frozenset[str]:
    return frozenset(table(of)[key])
