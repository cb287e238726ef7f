"""What is left of a change when its values are erased, or its person is forgotten."""

import re
import secrets
from collections.abc import Callable, Collection
from dataclasses import replace

from bot.domain.changes.alteration import Difference
from bot.domain.changes.creation import Creation
from bot.domain.changes.union import Change
from bot.domain.directory import Named
from bot.domain.states import State
from bot.text.normalise import fold

CELLS_ERASED = "The cells of this row were erased."
# The fields that say whom a change is about. They stay when another person is forgotten.
_OWN_FIELDS = ("first_name", "last_name", "phone")


def new_stand_in() -> str:
    """Return a name to put in place of a forgotten person's.

    It is random and not a hash, so that nobody can test a guess at the login against it.
    """
    return f"forgotten-{secrets.token_hex(4)}"


def is_stand_in(login: str) -> bool:
    return re.fullmatch(r"forgotten-[0-9a-f]{8}", login) is not None


def after_retention(change: Change, state: State) -> Change:
    """Return what is kept of a change once its retention period has ended."""
    if state is State.WRONG and isinstance(change, Creation):
        # Keep no cell of a wrong row: it granted nothing, and any cell may hold anything. The department's id
        # stays, since it decides who may see the row.
        return Creation("", Named(change.department.id, ""), change.roles)
    return change if is_stand_in(change.login) else change.without_profile()


def after_forgetting(change: Change, state: State, stand_in: str) -> Change:
    """Return what is kept of a forgotten person's own change.

    The stand-in is the e-mail too. That is no valid address, so the form refuses it if it is resubmitted.
    """
    return after_retention(change, state).under_the_name(stand_in)


def detail_left(detail: str, state: State) -> str:
    """Return what is kept of an item's detail when it is erased.

    A denial's reason stays, as part of the decision. Any other detail may quote a profile value.
    """
    return {State.DENIED: detail, State.WRONG: CELLS_ERASED}.get(state, "")


def without_mentions(
    change: Change, state: State, scrubbed: Callable[[str], str], keys: Collection[str], stand_in: str
) -> Change:
    """Return someone else's change without its mentions of a forgotten person.

    It may name them as a manager, or in an invitation. `scrubbed` takes them out of a text, and `keys` are
    their logins and addresses. Whom the change is about stays.
    """

    def address(text: str) -> str:
        return stand_in if fold(text) in keys else text

    if isinstance(change, Creation):
        return _creation_without(replace(change, email=address(change.email)), state, scrubbed)
    change = replace(change, before=replace(change.before, email=address(change.email)))
    if not isinstance(change, Difference):
        return change
    edits = (
        edit
        if edit.name in _OWN_FIELDS
        else replace(edit, value=scrubbed(edit.value), old=scrubbed(edit.old), new=scrubbed(edit.new))
        for edit in change.edits
    )
    login, email = (address(each) if each else each for each in (change.new_login, change.new_email))
    return replace(change, new_login=login, new_email=email, edits=tuple(edits))


def _creation_without(change: Creation, state: State, scrubbed: Callable[[str], str]) -> Creation:
    is_wrong = state is State.WRONG

    def invitation(text: str | None) -> str | None:
        return scrubbed(text) if text else text

    change = replace(
        change,
        fields={
            name: value if name in _OWN_FIELDS and not is_wrong else scrubbed(value)
            for name, value in change.fields.items()
        },
        email_invitation=invitation(change.email_invitation),
        sms_invitation=invitation(change.sms_invitation),
    )
    if not is_wrong:
        return change
    department = replace(change.department, name=scrubbed(change.department.name))
    given = change.given
    if given:
        given = replace(given, cells={key: scrubbed(text) for key, text in given.cells.items()})
    login, email = map(scrubbed, change.addresses)
    return replace(change, login=login, email=email, department=department, given=given)
