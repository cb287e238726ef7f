"""Knowing a column by its heading."""

import re

from bot.domain.directory import Directory, field_key
from bot.domain.text import fold

LISTS = ("roles", "groups", "managed_departments")

_USUAL_NAMES = {
    "email": (
        "email, mail, email address, mail address, work email, business email, company email, primary email"
    ),
    "login": "login, login name, username, user login",
    "first_name": "first name, first, given name, forename",
    "last_name": "last name, last, surname, family name",
    "phone": (
        "phone, phone number, phone no, telephone, tel, mobile, mobile phone, mobile number, cell, cell phone"
    ),
    "job_title": "job title, title, position",
    "country": "country",
    "department": "department, dept, department id, department code, department name, department path",
    "roles": "role, roles, user role, user roles",
    "groups": "group, groups, group name, group names",
    "managed_departments": "managed departments, managed department, manageable departments, manages",
    "status": "status, active",
    "password": "password",
}


def _letters(heading: str) -> str:
    return re.sub(r"[\W_]+", "", fold(heading[:300]))


class Columns:
    def __init__(self, directory: Directory) -> None:
        usual = {_letters(name): key for key, names in _USUAL_NAMES.items() for name in names.split(",")}
        own = {
            _letters(name): field_key(field.name)
            for field in directory.fields.values()
            for name in (field.name, field.label)
        }
        # The account's own labels beat our synonyms, but not the names of what is granted.
        ours = {name: key for name, key in usual.items() if key in (*LISTS, "department")}
        self._keys = usual | own | ours
        self._keys.pop("", None)

    def key(self, heading: str) -> str | None:
        """What the column holds. "Email*", "Email (required)" and "Group 2" are understood too."""
        plain = _letters(re.sub(r"\([^()]*\)\s*$", "", heading[:300]))
        numbered = self._keys.get(plain.rstrip("0123456789"))
        return (
            self._keys.get(_letters(heading))
            or self._keys.get(plain)
            or (numbered if numbered in LISTS else None)
        )

    def header_score(self, cells: list[str]) -> int:
        """How many columns are known, if one of them identifies a person."""
        keys = {self.key(cell) for cell in cells} - {None}
        return len(keys) if keys & {"email", "login"} else 0
