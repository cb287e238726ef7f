"""Building an update that carries the whole account, since iSpring may reset what a call leaves out."""

import re

from bot.domain.account import Access
from bot.domain.changes.alteration import Difference
from bot.domain.changes.creation import Creation
from bot.domain.directory import Directory, ProfileField
from bot.domain.roles import combination_problem
from bot.domain.snapshot import Snapshot
from bot.text.normalise import quoted

_IN_ISPRING = "The bot could not keep that as it is, so make this change in iSpring itself."


class Unfaithful(Exception):
    """An update would damage the account, because part of it cannot be sent back as it is."""

    def __init__(self, field: str, text: str) -> None:
        super().__init__(text)
        self.field = field


def needs_an_update(change: Difference, now: Snapshot) -> bool:
    """Return whether any part of the change that is still to be made takes a full update.

    A move, leaving a group and the status do not: they have calls of their own, which touch nothing else.
    """
    own = {"department", "status", *(f"group:{group.id}" for group in change.leaves)}
    return bool(change.asked.keys() - own - set(change.applied(now))) or _only_spelling_differs(change, now)


def whole_account(change: Difference, now: Snapshot, directory: Directory) -> Creation:
    """Return the account as it is now with the difference applied, or raise Unfaithful."""
    login, email = change.addresses
    access = change.access
    # Keep the groups that it is to leave: removal has a call of its own.
    groups = {group.id: group for group in (*now.access.groups, *change.joins)}
    if any(not directory.groups.get(group.id) for group in now.access.groups):
        raise Unfaithful("groups", f"This account is in a group that iSpring does not list. {_IN_ISPRING}")
    _check_roles(now.access, access, directory)
    return Creation(
        login=login,
        email=email,
        fields=_fields(change, now, directory),
        department=access.department,
        roles=access.roles,
        managed_departments=access.managed_departments if access.main_role.manages_departments else (),
        groups=tuple(groups.values()),
    )


def _only_spelling_differs(change: Difference, now: Snapshot) -> bool:
    """Return whether an edited field is not yet exactly as asked, letter for letter.

    `applied` counts a phone number with and without its plus as the same. Adding the plus must still be sent.
    """
    return any(now.fields.get(edit.name, "") != edit.value for edit in change.edits)


def _check_roles(before: Access, after: Access, directory: Directory) -> None:
    """Raise Unfaithful unless iSpring's API can give these roles and managed departments."""
    if any(not directory.roles.get(role.id) for role in before.roles):
        raise Unfaithful("roles", f"This account has a role that iSpring does not list. {_IN_ISPRING}")
    if combination_problem(after.roles):
        raise Unfaithful("roles", f"iSpring's API cannot give {after.role_names} together. {_IN_ISPRING}")
    # An Account Administrator manages everything, whatever the list says.
    is_kept = after.main_role.is_administrative and not after.controls_account and after.managed_departments
    if is_kept and not after.main_role.manages_departments:
        raise Unfaithful("roles", f"iSpring's API gives {after.main_role.name} no departments. {_IN_ISPRING}")
    if after.main_role.manages_departments and not after.managed_departments:
        text = f"iSpring's API gives {after.main_role.name} only with a department to manage. Choose one."
        raise Unfaithful("managed_departments", text)


def _fields(change: Difference, now: Snapshot, directory: Directory) -> dict[str, str]:
    """Return every profile value to send, whether kept or edited, or raise Unfaithful."""
    edited = {edit.name: edit.value for edit in change.edits}
    kept = {name: value for name, value in now.fields.items() if value and name not in edited}
    for name, value in kept.items():
        if not (field := directory.fields.get(name)):
            text = f"This account has a value in {quoted(name)}, a field that iSpring does not list."
            raise Unfaithful("email", f"{text} {_IN_ISPRING}")
        if not _can_be_sent(field, value):
            text = f"iSpring's API would not take this account's present {field.label}. Give it a new value."
            raise Unfaithful(field.key, text)
    values = kept | edited
    for field in directory.fields.values():
        if field.must_be_sent and field.name not in ("login", "email") and not values.get(field.name):
            text = f"iSpring requires {field.label} with every change, and this account has none. Fill it in."
            raise Unfaithful(field.key, text)
    return values


def _can_be_sent(field: ProfileField, value: str) -> bool:
    if field.choices:
        return any(choice.id == value for choice in field.choices)
    return not field.is_date or bool(re.fullmatch(r"\d{4}-\d\d-\d\d", value))
