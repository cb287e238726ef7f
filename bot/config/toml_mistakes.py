"""Explains why a TOML file does not parse.

It tries the repair for each common mistake, and names a mistake only if its repair makes the line parse.
"""

import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations

from bot.text.normalise import tidy

# Matches a TOML string of any of the four kinds.
STRING = r'"""(?:\\.|[^\\])*?"{3,5}' r"|'''.*?'{3,5}" r'|"(?:\\.|[^"\\\n])*"' r"|'[^'\n]*'"
# A line like `quorum = 2`. The groups are all that comes before the value, the key, and the value.
_SETTING = re.compile(r"(\s*([\w.-]+)\s*=\s*)(.*)")
_FLAGS = {"true": "true", "yes": "true", "on": "true", "false": "false", "no": "false", "off": "false"}
_NOT_CLOSED = "A list that opens with [ must close with ]"
_VALUES = {
    "integer": "Write a whole number in digits alone, like 7",
    "number": "Write the number in digits alone, with no unit, like 7 or 0.5",
    "boolean": "Write true or false, in small letters",
}


@dataclass(frozen=True)
class Mistake:
    """A line that does not parse, and what to do about it."""

    line: int
    advice: str
    # The repaired line, if it is clear what was meant.
    mended: str | None = None

    def __str__(self) -> str:
        return f"line {self.line}: {self.advice}"


def first_mistake(text: str, types: Mapping[str, str]) -> Mistake | None:
    """Return the first mistake in the text, or None if it parses.

    `types` has the JSON type of each key. The advice never quotes the file, which may hold a secret.
    """
    if not (error := _error(text)):
        return None
    if text.startswith("{\\rtf"):
        return Mistake(1, "This is rich text. Save it as plain text (in TextEdit: Format › Make Plain Text)")
    lines = text.split("\n")
    place = re.search(r"\(at line (\d+), column \d+\)$", error)
    end = int(place[1]) if place else len(lines)
    # The broken statement may span lines. It starts after the longest run of lines that parses.
    start = next(number for number in range(end, 0, -1) if not _error("\n".join(lines[: number - 1])))
    if not place and not _can_go_on(lines[start - 1 :]):
        end = start
    statement = dict(enumerate(lines[start - 1 : end], start))
    if error.startswith(("Cannot", "Duplicate")):
        return Mistake(start, _repetition(statement[start]))
    return _bad_value(start, statement[start], types) or _repaired(statement) or _unrepaired(statement)


def _error(text: str) -> str:
    """Return the parser's message, or "" if the text parses."""
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        return str(error)
    return ""


def _can_go_on(lines: list[str]) -> bool:
    """Return whether these lines parse, or would if an open list were closed."""
    text = "\n".join(lines)
    return not _error(text) or not _error(f"{text}\n]")


def _repetition(line: str) -> str:
    """Return the advice for a table or key that is there twice."""
    if line.lstrip().startswith("["):
        return (
            "This table is there already. Merge the two, or, if it is one of several entries, "
            "give each heading double brackets, like [[approvers]]"
        )
    return "This key is there already. Remove one of the two, or add the [[heading]] that is missing above it"


def _bad_value(number: int, line: str, types: Mapping[str, str]) -> Mistake | None:
    """Explain a missing value, or a malformed number or boolean.

    This comes before the repairs, which would wrongly advise putting such a value in quotes.
    """
    code, comment = _split(line)
    if not (setting := _SETTING.fullmatch(code)):
        return None
    start, key, value = setting.groups()
    if not value and not re.match(r"\s*#\w", comment):
        return Mistake(number, "Nothing follows the =. Write a value there, or remove the line")
    advice = _VALUES.get(types.get(key, ""))
    if not advice or not re.fullmatch(r"[\w .,:%+-]*", value) or not _error(f"key = {value}"):
        return None
    flag = _FLAGS.get(value.lower()) if types[key] == "boolean" else None
    return Mistake(number, advice, start + flag + comment if flag else None)


def _repaired(statement: dict[int, str]) -> Mistake | None:
    """Return the mistake whose repair makes the statement parse, or None. `statement` has lines by number.

    The last two filled lines are tried, since the parser notices a missing comma or bracket a line late.
    """
    filled = [number for number, line in statement.items() if _split(line)[0].strip()] or [*statement]
    is_left_open = _can_go_on([*statement.values()])
    tries = [((_NOT_CLOSED, _close_list),)] if is_left_open else _tries()
    for repairs in tries:
        for number in reversed(filled[-2:]):
            line, advice = statement[number], list[str]()
            for words, repair in repairs:
                if (changed := repair(line)) != line:
                    line, advice = changed, [*advice, words]
            if len(advice) == len(repairs) and _can_go_on([*(statement | {number: line}).values()]):
                return Mistake(number, ". ".join(dict.fromkeys(advice)), line)
    return None


def _unrepaired(statement: dict[int, str]) -> Mistake:
    """Return general advice for a statement that no repair mends."""
    number = max(statement)
    code = _split(statement[number])[0].strip()
    bare = re.sub(STRING, "", code)
    if len(statement) > 1:
        advice = 'The list or text above does not go on like this. A list looks like ["a", "b"]'
    elif '"""' in code or "'''" in code:
        advice = "Text that opens with three quotes must close with three"
    elif code.startswith("["):
        advice = "A heading stands alone on its line, like [approval] or [[approvers]]"
    elif bare.count("=") > 1:
        advice = "Write one setting on each line, with one ="
    elif "=" in bare:
        advice = "This is not key = value. Compare it with the examples in docs/configuration.md"
    else:
        advice = "This is neither key = value nor a [heading]. If it is a remark, put # before it"
    return Mistake(number, advice)


def _split(line: str) -> tuple[str, str]:
    """Split a line into its code, and its comment with the space before it."""
    comment = next((each for each in re.finditer(f"{STRING}|#", line) if each[0] == "#"), None)
    code = line[: comment.start() if comment else None].rstrip(" \t")
    return code, line[len(code) :]


def _outside_text(pattern: str, new: str) -> Callable[[str], str]:
    """Return a repair that replaces the pattern, except inside strings and comments."""

    def replace(found: re.Match[str]) -> str:
        return found[0] if found["kept"] else new

    return lambda line: re.sub(f"(?P<kept>{STRING}|#.*)|{pattern}", replace, line)


def _in_code(pattern: str, new: str | Callable[[re.Match[str]], str]) -> Callable[[str], str]:
    """Return a repair that replaces the pattern, except in the line's comment."""

    def repair(line: str) -> str:
        code, comment = _split(line)
        return re.sub(pattern, new, code) + comment

    return repair


def _plain_spaces(line: str) -> str:
    """Replace each unusual space with a plain one, and drop other invisible characters."""

    def plain(char: str) -> str:
        if char == "\t" or char.isprintable():
            return char
        return " " if char.isspace() else ""

    return "".join(map(plain, line))


def _add_commas(line: str) -> str:
    """Put exactly one comma between the strings of a list."""
    code, comment = _split(line)
    strings = re.findall(STRING, code)
    # With each string replaced by \0, look for two or more in a row, as in `who = ["a" "b"; "c"]`.
    shape = re.fullmatch(r"([^\0]*\[|\s*)\s*\0(?:[\s,;]*\0)+[\s,;]*(\]?)", re.sub(STRING, "\0", code))
    return f"{shape[1]}{', '.join(strings)}{shape[2] or ','}{comment}" if shape else line


def _quote_words(line: str) -> str:
    """Put quotes around a value, or each item of a list, that lacks one or both of them."""
    code, comment = _split(line)
    # In `channel = #general`, the value has been taken for a comment.
    if code.endswith("=") and (word := re.match(r"\s*(#\S+)", comment)):
        return f'{code} "{word[1]}"{comment[word.end() :]}'
    # Split the line into what comes before the words, the words, and what follows. First try it as a list,
    # `who = [a, b]`, or a later line of one; then as a single value, `name = a b`.
    parts = re.fullmatch(r"(\s*[\w.-]+\s*=\s*\[\s*|\s*)([^=\[\]]+?)(,?\s*\]?)", code)
    items = parts[2].split(",") if parts else []
    if not parts and (parts := re.fullmatch(r"(\s*[\w.-]+\s*=\s*)([^=\[({\s].*)()", code)):
        items = [parts[2]]
    words = [re.sub(r"""^["']|["']$""", "", each.strip()) for each in items]
    if not parts or any(
        not word or re.search('["“”„«»]|^[‘‚]', word) or word != tidy(word) for word in words
    ):
        return line
    return parts[1] + ", ".join(f'"{word}"' for word in words) + parts[3] + comment


def _escape_inner_quotes(text: re.Match[str]) -> str:
    return text[1] + re.sub(r'(?<!\\)"', r'\\"', text[2]) + '"'


_close_list = _in_code("$", "]")
_STRAIGHT = 'Text needs straight quotes, like "this", and not curly ones'
_COMMAS = 'The items of a list need one comma between them, like ["a", "b"]'
_LIST = 'Several values go in square brackets, like ["a", "b"]'
# Each common mistake: the advice, and the function that repairs a line which has it.
_REPAIRS: tuple[tuple[str, Callable[[str], str]], ...] = (
    ("It holds an invisible character, such as a no-break space. Type the line again", _plain_spaces),
    ("A remark starts with #", _outside_text(r"(?<!\S)//|^\s*(?:;|--)", "#")),
    (
        "Put = between a key and its value",
        _in_code(r"""^(\s*\w+)(?:\s*(?::=?|==)\s*|\s+(?=["\[]))""", r"\1 = "),
    ),
    (
        "A key has _ in place of spaces",
        _in_code(r"^\w+( \w+)+(?=\s*=)", lambda key: key[0].replace(" ", "_")),
    ),
    (_STRAIGHT, lambda line: re.sub("[“”„«»″]", '"', line)),
    (_STRAIGHT, _in_code(r"(?<!\w)[‘’‚`´]|[‘’`´](?!\w)", '"')),
    ("Inside text, write a backslash twice, or use / instead", _in_code(r'\\\\|\\(?!"\w)', r"\\\\")),
    ("A heading needs as many ] as [", _in_code(r"^(\s*)(?:\[\[([\w.]+)\]?|\[([\w.]+)\]\])$", r"\1[[\2\3]]")),
    ("A heading needs as many ] as [", _in_code(r"^(\s*\[[\w.]+)$", r"\1]")),
    ("No comma or semicolon follows a setting", _in_code(r"""^(.*=.*["'\]\w])\s*[,;]$""", r"\1")),
    (_COMMAS, _add_commas),
    (_COMMAS, _in_code(r"""(["'])$""", r"\1,")),
    (_NOT_CLOSED, _close_list),
    (_LIST, _in_code(rf"=\s*[({{]?((?:{STRING})(?:\s*,\s*(?:{STRING}))*)[)}}\]]?$", r"= [\1]")),
    ('Text needs straight quotes at both ends, like "this"', _quote_words),
    ('Inside text, write a quote as \\"', _in_code(r'^([^"\[]*=\s*")([^=]*\w[^=]*)"$', _escape_inner_quotes)),
)


def _tries() -> Iterator[tuple[tuple[str, Callable[[str], str]], ...]]:
    """Yield each repair alone, and then each pair, for a line with two mistakes."""
    yield from combinations(_REPAIRS, 1)
    yield from combinations(_REPAIRS, 2)
