"""Working out which values a lead edited in the form for an existing account.

Someone else may change the account while the form is open, and submitting must not undo that. So the form is
compared with the values that it opened with. A modal's metadata has no room for those, so it carries a short
hash of each: a fingerprint.
"""

import base64
import hashlib
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import TypeVar

from bot.domain.changes.draft import Draft
from bot.domain.directory import field_key
from bot.text.normalise import tidy

T = TypeVar("T", str, tuple[str, ...])

# The characters in one fingerprint.
_LENGTH = 6
# The draft's attributes that get one fingerprint each. Profile fields and groups get one for each entry.
_WHOLE = ("email", "login", "department", "roles", "managed_departments", "end", "role_end")


def fingerprints(shown: Draft) -> str:
    """Return the fingerprints of all the values that a form opens with, joined into one string."""
    values: Iterable[tuple[str, str | tuple[str, ...]]] = (
        *((key, getattr(shown, key)) for key in _WHOLE),
        *((field_key(name), value) for name, value in shown.fields.items()),
        *(("groups", group) for group in shown.groups),
    )
    return "".join(_fingerprint(*each) for each in values)


def applied(typed: Draft, present: Collection[str], shown: str, now: Draft) -> Draft:
    """Return the account as it is `now`, with the lead's edits on top.

    A value in `typed` is an edit if its fingerprint is not in `shown`, the result of `fingerprints`. Only the
    fields in `present`, which the form had, can be edited.
    """
    known = {shown[start : start + _LENGTH] for start in range(0, len(shown), _LENGTH)}

    def chosen(key: str, value: T, current: T) -> T:
        return value if key in present and _fingerprint(key, value) not in known else current

    whole = {key: chosen(key, getattr(typed, key), getattr(now, key)) for key in _WHOLE}
    # The form hides this field when the chosen roles manage no departments.
    if "managed_departments" not in present and whole["roles"] != now.roles:
        whole["managed_departments"] = ()
    # A new role takes the end date in the form, even if the lead left that field alone: the old role, and its
    # date, may have ended while the form was open.
    if "role_end" in present and whole["roles"] != now.roles:
        whole["role_end"] = typed.role_end
    names = typed.fields.keys() | now.fields.keys()
    fields = {
        name: chosen(field_key(name), typed.fields.get(name, ""), now.fields.get(name, "")) for name in names
    }
    groups = now.groups
    if "groups" in present:
        # A group stays unless it was shown and the lead took it out.
        kept = (
            each for each in now.groups if each in typed.groups or _fingerprint("groups", each) not in known
        )
        added = (each for each in typed.groups if _fingerprint("groups", each) not in known)
        groups = tuple(dict.fromkeys((*kept, *added)))
    return replace(
        now,
        **whole,
        fields=fields,
        groups=groups,
        generate_password=typed.generate_password,
        courses=typed.courses,
        due=typed.due,
        due_days=typed.due_days,
        start=typed.start,
    )


def _fingerprint(key: str, value: str | tuple[str, ...]) -> str:
    text = tidy(value) if isinstance(value, str) else ",".join(sorted(value))
    digest = hashlib.sha256(f"{key}\n{text}".encode(errors="replace")).digest()
    return base64.b64encode(digest).decode()[:_LENGTH]
