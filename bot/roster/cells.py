"""Cleans the text of one cell, and recognises a cell whose real value was lost before the file reached us."""

import re

from bot.roster.garbling import has_lost_letters, is_garbled
from bot.roster.table import Unknowable
from bot.text.names import Order

NAMES = ("first_name", "last_name", "second_last_name", *Order)
# An import's report can be corrected and uploaded again. It has UNCLEAR in a cell that must be retyped,
# and a reference that matches WITHHELD in place of a private value.
UNCLEAR = "(type this again)"
WITHHELD = re.compile(r"\(private: ([0-9a-f]{12})-(\d{1,7})\)")

_SPREADSHEET_ERROR = re.compile(r"#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NULL!|NUM!|ERROR!|SPILL!|#+)")
# A long number as Excel shortens it, such as 4.42E+11.
_ROUNDED = re.compile(r"\+?\d([.,]\d+)?[Ee]\+\d+")
# What people and exports write for an empty cell, such as "-", "n/a", "not set" and "(blank)".
_NOTHING = re.compile(
    r"(?i)[-–—−_.]+|n/[acd]|n\.a\.?|k\. ?a\.?|н/д|\\N|not (applicable|available|set)"
    r"|[(<\[](none|null|blank|empty)[)>\]]"
)
# These mean "empty" only as an e-mail or a phone. Elsewhere they may be a name or a department's code.
_NO_CONTACT = re.compile(r"(?i)na|null|none|nil|nan|unknown|tb[acd]|no|нет")


def withheld(request_id: str, row: int) -> str:
    """Return the reference that a report shows in place of a private value of this request's row."""
    return f"(private: {request_id}-{row})"


def is_placeholder(text: str, key: str) -> bool:
    """Return whether the text only stands for an empty cell, such as "n/a", in a column of this key."""
    if key in ("email", "phone") and _NO_CONTACT.fullmatch(text):
        return True
    return bool(_NOTHING.fullmatch(text)) or (text == "NULL" and key not in NAMES)


def unescaped(cell: str) -> str:
    """Undo the ways of keeping a spreadsheet from retyping a value: ="04101", '+44…, and links."""
    text = cell.strip()
    # ="04101" gives 04101, and =HYPERLINK("address", "label") its label.
    if wrapped := re.fullmatch(r'="([^"]*)"|(?i:=HYPERLINK)\("[^"]*"[,;] ?"([^"]*)"\)', text):
        return wrapped[1] or wrapped[2] or ""
    # Slack and chat programs paste an address as <mailto:a@b.c|a@b.c> or [a@b.c](mailto:a@b.c).
    if link := re.fullmatch(r"<mailto:[^|<>]*\|([^<>]*)>|\[([^\[\]]*)\]\(mailto:[^()]*\)", text):
        return link[1] or link[2] or ""
    # Drop an apostrophe before a leading digit, and any that `writing.csv_lines` puts before + - = or @.
    return re.sub(r"""^'(?=\d)|(?:^|(?<=[;\t\r\n]))'(?=[\s"]*[-+=@＝＋－＠])""", "", text)


def why_unknowable(cell: str, text: str, key: str) -> str | None:
    """Return why the cell's real value is lost, as the end of "The … cell …", or None if it is not.

    `cell` is the cell as it was read, and `text` is the same after `unescaped`.
    """
    if isinstance(cell, Unknowable):
        return cell
    if text == UNCLEAR:
        return "was wrong, and the report could not hold it. Type it again, or clear the cell"
    if _SPREADSHEET_ERROR.fullmatch(text):
        return f"holds the spreadsheet error {text}. Mend the formula, or type the value"
    if _ROUNDED.fullmatch(text):
        return "was rounded by Excel, as in 1.2E+11, and its digits are lost. Format it as Text and retype it"
    if is_garbled(cell, is_name=key in NAMES):
        return "has letters that an earlier save garbled. Retype it, and save the file as CSV UTF-8"
    if has_lost_letters(text, is_name=key in (*NAMES, "login", "email")):
        return "has ? where an earlier save lost letters. Retype it, or export the file again as UTF-8"
    return None
