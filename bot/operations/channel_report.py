"""What a report may show of a row when it goes to a channel, where every member can open it.

Whatever is not known to be public is left out. That is decided from the keys of the fields and from
`Given`, never from the words of a message.
"""

from collections.abc import Collection, Mapping

from bot.domain.changes.creation import Creation, Given, ProblemSort, RowProblem
from bot.domain.requests.request import Item
from bot.domain.states import State
from bot.roster.cells import UNCLEAR, withheld
from bot.roster.records import STRAY
from bot.text.normalise import quoted, tidy

_ADDRESSES = ("login", "email")
# The keys of the cells that a channel may see. The account's end is not among them: it may be a leaving date,
# which colleagues need not know of.
_PUBLIC = {
    *(*_ADDRESSES, "name", "first_name", "last_name", "second_last_name"),
    *("department", "roles", "managed_departments", "groups"),
    *("courses", "due", "start", "role_end"),
}
_ASK_FOR_THE_REPORT = "“Send me the report” says why."


def public_cells(item: Item, cells: Mapping[str, str]) -> dict[str, str]:
    """Return the cells with a stand-in for each private value.

    The stand-in is a reference by which a new upload gets the value back. For a wrong value it says to
    type it again.
    """
    faults = _given(item).faults
    public: Collection[str] = _PUBLIC
    if _may_be_shifted(item):
        # A private value may have slipped into any column. So show only a login or e-mail that looks like an
        # address, since no other value can be recognised as public.
        public = [key for key in _ADDRESSES if key not in faults and "@" in cells[key]]
    shown = dict(cells)
    for key, text in cells.items():
        if text and key not in public:
            shown[key] = UNCLEAR if key in faults else withheld(item.request_id, item.row)
    return shown


def why_wrong(item: Item, labels: Mapping[str, str]) -> str:
    """Return what is wrong with a row, with no private value. `labels` are the report's headings, by key."""
    given, lines = _given(item), item.detail.split("\n")
    if any(problem.sort is ProblemSort.STRAY_VALUE for problem in given.problems):
        return STRAY
    if len(lines) == len(given.problems):
        shown = [
            line if _is_public(problem) else _in_general(problem, labels)
            for line, problem in zip(lines, given.problems, strict=True)
        ]
    else:
        # Nothing says what each line is about: an earlier release stored the row, or `forget` changed it.
        shown = [_in_general(RowProblem(key, ProblemSort.BAD_VALUE), labels) for key in given.faults]
    return "\n".join(dict.fromkeys(shown)) or f"This row cannot be imported. {_ASK_FOR_THE_REPORT}"


def without_private_values(text: str, cells: Mapping[str, str]) -> str:
    """Return the details of a row that is not wrong, without the private cells that they repeat.

    An approver's reason for a denial may quote one, and a row that waited past its end names that day.
    """
    for key, value in cells.items():
        if value and key not in _PUBLIC:
            text = text.replace(quoted(tidy(value)), "“…”")
    return text.replace(end, "…") if (end := cells.get("end")) else text


def was_hidden_as_shifted(withheld_keys: Collection[str]) -> bool:
    """Whether a channel's report hid this row's values because they may have slipped into other columns.

    `withheld_keys` are the fields that the report hid. For no other row does it hide a public field.
    """
    return not _PUBLIC.isdisjoint(withheld_keys)


def _given(item: Item) -> Given:
    given = item.change.given if isinstance(item.change, Creation) else None
    return given or Given({})


def _may_be_shifted(item: Item) -> bool:
    """Whether a stray separator may have moved the row's values, so that any column may hold any of them."""
    if item.state is not State.WRONG:
        return False
    given = _given(item)
    if given.problems:
        return any(problem.sort is ProblemSort.STRAY_VALUE for problem in given.problems)
    # Earlier releases recorded a stray value as a fault of the status, or recorded nothing.
    return "status" in given.faults or not given.cells


def _is_public(problem: RowProblem) -> bool:
    """Whether the preview's own message may be shown. It may quote the cell, and values that are near it."""
    has_nothing_to_quote = problem.sort in (ProblemSort.MISSING, ProblemSort.NOT_ALLOWED)
    return has_nothing_to_quote or problem.key in _PUBLIC


def _in_general(problem: RowProblem, labels: Mapping[str, str]) -> str:
    label = labels.get(problem.key, problem.key.removeprefix("field:"))
    match problem.sort:
        case ProblemSort.GONE:
            return f"The file says that this person is not to have an account. {_ASK_FOR_THE_REPORT}"
        case ProblemSort.UNREADABLE:
            return f"{label}: The cell cannot be read. {_ASK_FOR_THE_REPORT}"
    return f"{label}: The value cannot be used. {_ASK_FOR_THE_REPORT}"
