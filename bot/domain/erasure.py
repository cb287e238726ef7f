"""What is left of a change when its values are erased, or its person is forgotten."""

import re
import secrets

from bot.domain.change import Change
from bot.domain.creation import Creation
from bot.domain.directory import Named
from bot.domain.states import State

CELLS_ERASED = "The cells of this row were erased."


def new_stand_in() -> str:
    """Random, so that nobody can test a guess at the login against it."""
    return f"forgotten-{secrets.token_hex(4)}"


def is_stand_in(login: str) -> bool:
    return re.fullmatch(r"forgotten-[0-9a-f]{8}", login) is not None


def after_retention(change: Change, state: State) -> Change:
    if state is State.WRONG and isinstance(change, Creation):
        # Nothing was granted, and any cell may hold anything. The id decides who may see the row.
        return Creation("", Named(change.department.id, ""), change.roles)
    return change if is_stand_in(change.login) else change.without_profile()


def after_forgetting(change: Change, state: State, stand_in: str) -> Change:
    """The stand-in is the e-mail too. It is no address, so the form refuses it when it is resubmitted."""
    return after_retention(change, state).under_the_name(stand_in)


def detail_left(detail: str, state: State) -> str:
    """A denial's reason is part of the decision. Any other detail may quote a profile value."""
    return {State.DENIED: detail, State.WRONG: CELLS_ERASED}.get(state, "")
