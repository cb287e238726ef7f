"""An account at one moment, and the flat "facts" by which two moments are compared."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Self

from bot.domain.account import Access, Account
from bot.domain.directory import STANDARD_LABELS, Directory, Named
from bot.domain.roles import Role, RoleKind
from bot.text.normalise import fold, harmless, listed, tidy

# An account's values as text. The keys are those of GUARDED, `field:NAME`, `group:ID` and, in an enrolment,
# `course:ID`. An empty value is the same as a missing one.
Facts = Mapping[str, str]

# The facts that an approval relies on, each with its name for people. If someone changes one of them before
# the request is sent, the request fails as outdated.
GUARDED = {
    "status": "status",
    "roles": "roles",
    "managed_departments": "managed departments",
    "department": "department",
    "login": "login",
    "email": "e-mail",
}
_NAMES = ("first_name", "last_name")


@dataclass(frozen=True, slots=True, kw_only=True)
class Snapshot(Account):
    """An account at one moment, with the names of its department, roles and groups in `access`.

    Smart groups are left out, since their members follow a rule and cannot be changed.
    """

    access: Access
    # The last day of the account and of its role. They come from the bot's own records, and are filled in
    # only where a form needs them.
    end: date | None = None
    role_end: date | None = None
    # The ids of its courses and tracks. Filled in only for an enrolment.
    enrolled: frozenset[str] = frozenset()

    @classmethod
    def of(cls, account: Account, directory: Directory) -> Self:
        groups = account.group_ids - directory.smart_group_ids
        roles = [directory.roles.get(id_) or _unlisted_role(id_) for id_ in sorted(account.role_ids)]
        access = Access(
            _department(account.department_id, directory),
            tuple(sorted(roles or [_unlisted_role("")], key=lambda role: role.is_administrative)),
            _by_name(_department(id_, directory) for id_ in account.managed_department_ids),
            _by_name(directory.groups.get(id_) or Named(id_, "an unlisted group") for id_ in groups),
        )
        values = {each.name: getattr(account, each.name) for each in fields(Account)}
        values |= {
            "fields": {name: _as_sent(name, value, directory) for name, value in account.fields.items()},
            "group_ids": groups,
        }
        return cls(**values, access=access)

    @property
    def full_name(self) -> str:
        return harmless(" ".join(filter(None, map(self.fields.get, _NAMES))))

    @property
    def name(self) -> str:
        return self.full_name or self.login

    @property
    def facts(self) -> Facts:
        return {
            "status": status(self.active),
            "roles": ids(self.access.roles),
            "managed_departments": ids(self.access.managed_departments),
            "department": self.department_id,
            "login": self.login,
            "email": self.email,
            **{f"field:{name}": value for name, value in self.fields.items() if value},
            **{f"group:{group.id}": group.name for group in self.access.groups},
        }

    def words_for(self, key: str) -> str:
        """Return one of the GUARDED facts as people read it, with names in place of ids."""
        names = {
            "roles": self.access.role_names,
            "managed_departments": listed(each.name for each in self.access.managed_departments),
            "department": self.access.department.name,
        }
        return harmless(names.get(key, self.facts[key])) or "none"

    def for_storing(self) -> Self:
        """Return a copy with only what the gate and the messages need, to store less personal data."""
        kept = {name: value for name, value in self.fields.items() if name in (*_NAMES, "phone") and value}
        access = replace(self.access, groups=())
        return replace(self, fields=kept, group_ids=frozenset(), access=access, added=None, last_sign_in=None)


def is_listed(account: Account, directory: Directory) -> bool:
    """Return whether the directory has every department, role, group and field that the account has."""
    return (
        all(map(directory.departments.get, (account.department_id, *account.managed_department_ids)))
        and all(map(directory.roles.get, account.role_ids))
        and all(map(directory.groups.get, account.group_ids - directory.smart_group_ids))
        and all(name in directory.fields for name, value in account.fields.items() if value)
    )


def status(active: bool) -> str:
    return "active" if active else "inactive"


def ids(things: Iterable[Named | Role]) -> str:
    """Return the ids as one text that does not depend on their order."""
    return ",".join(sorted(each.id for each in things))


def grant_of(access: Access) -> str:
    """Return a text that is equal for two accounts with the same roles and managed departments."""
    managed = access.managed_departments if access.main_role.manages_departments else ()
    return f"{ids(access.roles)} over {ids(managed)}"


def agree(key: str, ours: Facts, theirs: Facts) -> bool:
    """Return whether both have the same value for this key, ignoring differences of spelling."""
    one, other = ours.get(key, ""), theirs.get(key, "")
    if key.startswith("group:"):
        return bool(one) == bool(other)
    if key in ("login", "email"):
        return fold(one) == fold(other)
    # iSpring may hold a phone number without its plus.
    return tidy(one).lstrip("+") == tidy(other).lstrip("+")


def label(key: str, *facts: Facts) -> str:
    """Return what people call the fact with this key.

    The name of a course or group is its fact's value, so it is taken from the first of `facts` that has one.
    """
    kind, _, name = key.partition(":")
    if kind == "course":
        return next(each[key] for each in facts if each.get(key))
    if kind == "group":
        return f"membership of {next(each[key] for each in facts if each.get(key))}"
    return GUARDED.get(key) or STANDARD_LABELS.get(name, "").lower() or f"field {name}"


def _unlisted_role(id_: str) -> Role:
    """Return a placeholder for a role that the directory lacks. To be safe, it is administrative."""
    return Role(id_, "an unlisted role", RoleKind.CUSTOM)


def _department(id_: str, directory: Directory) -> Named:
    return directory.departments.get(id_) or Named(id_, "an unlisted department")


def _by_name(things: Iterable[Named]) -> tuple[Named, ...]:
    return tuple(sorted(things, key=lambda each: (each.name, each.id)))


def _as_sent(name: str, value: str, directory: Directory) -> str:
    """Return a field's value as a call would send it: iSpring may give a choice's name for its id."""
    fitting = directory.choices[name].fits(value) if value and name in directory.choices else []
    return fitting[0] if len(fitting) == 1 else value
