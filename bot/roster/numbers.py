"""Writes a number as its cell's format shows it in Excel, so that 4101 with the format 00000 is "04101"."""

import re
from decimal import ROUND_HALF_UP, Decimal

from bot.roster.table import Unknowable

# One token of a format: quoted text, an escaped character, padding, [a bracket], General, or one character.
_PIECE = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|(?i:general)|.', re.DOTALL)
# A condition on one part of a format, such as [<=9999999].
_CONDITION = re.compile(r"\[([<>]?=?)(-?\d+(?:\.\d+)?)\]")
# The tokens that stand for a digit.
_DIGITS = ("0", "#", "?")
_LONGEST_FORMAT = 255  # As in Excel.


def shown(value: float, number_format: str) -> str:
    """Return the number's text, or an Unknowable if Excel cannot have kept all its digits."""
    if abs(value) >= 1e15:
        return Unknowable(
            "is a number so long that Excel dropped its last digits. Format it as Text and retype it"
        )
    plain = str(int(value)) if value == int(value) else repr(value)
    pieces = _section(_PIECE.findall(number_format[:_LONGEST_FORMAT]), value)
    # Thousands separators and the form 4.42E+11 are only for display, so such numbers are given plainly.
    is_quantity = value == int(value) and re.fullmatch(r"[#,]*0(\.0+)?", "".join(pieces).replace("_)", ""))
    if value < 0 or is_quantity or not {"E", "e", "/"}.isdisjoint(pieces):
        return plain
    if not any(piece in _DIGITS for piece in pieces):
        texts = (plain if piece.lower() in ("general", "@") else _literal(piece) for piece in pieces)
        return "".join(texts).strip() or plain
    return _filled(pieces, Decimal(plain) * 100 ** pieces.count("%"))


def _section(pieces: list[str], value: float) -> list[str]:
    """Return the part of a format that applies to this value. Semicolons separate the parts."""
    sections: list[list[str]] = [[]]
    for piece in pieces:
        if piece == ";":
            sections.append([])
        else:
            sections[-1].append(piece)
    # The third section is for zero, as in "Yes";"Yes";"No".
    if value == 0 and len(sections) > 2 and not any(map(_CONDITION.fullmatch, pieces)):
        return [] if '"-"' in sections[2] or "\\-" in sections[2] else sections[2]
    for section in sections:
        conditions = filter(None, map(_CONDITION.fullmatch, section))
        if all(_holds(value, found[1], float(found[2])) for found in conditions):
            return section
    return []


def _holds(value: float, sign: str, bound: float) -> bool:
    return (
        ("<" in sign and value < bound) or (">" in sign and value > bound) or ("=" in sign and value == bound)
    )


def _filled(pieces: list[str], value: Decimal) -> str:
    """Put the number's digits into the format's placeholders. A "0" that gets no digit shows a zero."""
    point = pieces.index(".") if "." in pieces else len(pieces)
    places = min(15, sum(piece in _DIGITS for piece in pieces[point:]))
    whole, _, fraction = f"{value.quantize(Decimal(10) ** -places, ROUND_HALF_UP):f}".partition(".")
    digits, decimals = list(whole.lstrip("0")), list(fraction.rstrip("0"))
    first = next(index for index, piece in enumerate(pieces) if piece in _DIGITS)
    texts = list(map(_literal, pieces))
    for index in reversed(range(point)):
        if pieces[index] in _DIGITS:
            # The first placeholder takes all the digits that are left.
            taken = "".join(digits) if index == first else "".join(digits[-1:])
            texts[index], digits = taken or _padding(pieces[index]), digits[:-1]
    for index in range(point, len(pieces)):
        if pieces[index] in _DIGITS:
            texts[index] = decimals.pop(0) if decimals else _padding(pieces[index])
    return "".join(texts).strip()


def _padding(placeholder: str) -> str:
    return "0" if placeholder == "0" else ""


def _literal(piece: str) -> str:
    """Return the text that a token shows: nothing for colours and padding, and the symbol for a currency."""
    if piece[0] == "[":
        return piece[2:-1].partition("-")[0] if piece.startswith("[$") else ""
    if piece[0] in '"\\':
        return piece[1:].removesuffix('"') if piece[0] == '"' else piece[1:]
    return "" if piece[0] in "_*," else piece
