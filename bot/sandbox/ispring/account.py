"""The account's data, and addUser and deleteUser as iSpring's pages describe them."""

import re
import uuid
from collections.abc import Container
from dataclasses import dataclass, field
from datetime import date

from bot.sandbox.ispring.learning import Learning, today
from bot.sandbox.ispring.readings import Readings
from bot.sandbox.serving import Json

WRONG_PARAMETERS = "Wrong parameters"
PERMISSION_DENIED = "Permission Denied"
UNKNOWN_USER = "Unknown user"
UNKNOWN_DEPARTMENT = "Unknown department"
ACTIVE, INACTIVE, EMPLOYMENT_ENDED = 1, 3, 5
# The names of the role types as the EU documentation spells them.
PLURAL = {
    "learner": "learners",
    "administrator": "account_administrators",
    "department_administrator": "department_administrators",
    "publisher": "course_authors",
    "supervisor": "supervisor",
    "owner": "account_owners",
    "custom": "custom",
}
STANDARD_FIELDS = {
    "login": "Login",
    "email": "Email",
    "first_name": "First Name",
    "last_name": "Last Name",
    "job_title": "Job Title",
    "phone": "Phone",
    "country": "Country",
}


class Fault(Exception):
    """iSpring refuses the call. The text is its error message."""


@dataclass
class ProfileField:
    label: str
    type: str = "string"
    required: bool = False
    unique: bool = False
    values: dict[str, str] = field(default_factory=dict)


@dataclass
class User:
    id: str
    fields: dict[str, str]
    department: str
    # The departments managed under each role id.
    roles: dict[str, list[str]]
    groups: list[str]
    status: int = ACTIVE
    password: str | None = None
    invitations: dict[str, str] = field(default_factory=dict)
    added: date = field(default_factory=date.today)
    last_login: date | None = None
    # The day of a scheduled "deactivation" or "termination". `Account.end_day` carries them out.
    schedules: dict[str, str] = field(default_factory=dict)

    @property
    def login(self) -> str:
        return self.fields["login"]


class Account(Learning):
    """A company's whole iSpring account: its departments, groups, roles, fields, users and courses."""

    def __init__(self) -> None:
        super().__init__()
        # The switches for how this simulator behaves.
        self.readings = Readings()
        self.departments: dict[str, Json] = {}
        self.groups: dict[str, Json] = {}
        self.roles: dict[str, Json] = {}
        self.fields = {
            name: ProfileField(label, name if name in ("login", "email", "phone", "country") else "string")
            for name, label in STANDARD_FIELDS.items()
        }
        self.fields["login"].required = True
        self.users: dict[str, User] = {}
        self.seats = 100_000
        # The departments that the bot's own user manages, if it is a Department Administrator. None is all.
        self.managed_by_caller: set[str] | None = None
        self._last_ended = date.min
        self._taken: dict[str, dict[str, User]] = {"login": {}, "email": {}}

    def add_department(self, name: str, parent: str | None = None, code: str = "") -> str:
        id_ = _id(f"department {parent} {name}")
        self.departments[id_] = {
            "departmentId": id_,
            "name": name,
            "parentDepartmentId": parent,
            "code": code,
        }
        return id_

    def add_group(self, name: str, *, smart: bool = False) -> str:
        id_ = _id(f"group {name}")
        self.groups[id_] = {"groupId": id_, "name": name, "isSmart": smart}
        return id_

    def add_role(self, title: str, kind: str) -> str:
        id_ = _id(f"role {title}")
        self.roles[id_] = {"roleId": id_, "title": title, "type": kind, "description": ""}
        return id_

    def id_of(self, name: str) -> str:
        """Return the id of the first department, group, role or course with this name."""
        things = {**self.departments, **self.groups, **self.roles}
        things |= {id_: {"title": each.title} for id_, each in self.contents.items()}
        return next(id_ for id_, thing in things.items() if name in (thing.get("name"), thing.get("title")))

    def user(self, value: str, by: str = "login") -> User | None:
        """Return the user with this login, or with `by="email"` this e-mail, in any case."""
        return self._taken[by].get(value.lower())

    def role_titles(self, user: User) -> list[str]:
        return [self.roles[id_]["title"] for id_ in user.roles]

    def add_user(self, given: Json) -> User:
        """Create a user or raise Fault. `given` holds addUser's parameters, named as in the SOAP sample."""
        given = {name: value for name, value in given.items() if name not in self.readings.drops}
        fields, groups = given.get("fields", {}), given.get("groups", [])
        department = given.get("departmentId")
        self.check_fields(fields)
        require(department in self.departments)
        self.check_groups(groups)
        if (password := given.get("password")) is not None:
            self.check_password(password)
        user = User(
            str(uuid.uuid4()), fields, str(department), self.roles_from(given), groups, password=password
        )
        user.invitations = self._invitations(given, fields)
        self.check_managed(user.department)
        self._check_unique(fields)
        if not self.grants_a_seat():
            user.status = INACTIVE
        self.users[user.id] = user
        self.set_fields(user, fields)
        return user

    def delete_user(self, id_: str) -> None:
        if not (user := self.users.get(id_)):
            raise Fault(UNKNOWN_USER)
        self.check_managed(user.department)
        del self.users[id_]
        self._release(user)
        self.unenrol({each.id for each in self.enrolments_of(id_)})

    def end_day(self, day: date) -> None:
        """Act as at 23:59 on this day: carry out what was scheduled for it, or for an earlier one."""
        self._last_ended = day
        for user in self.users.values():
            for kind in [kind for kind, when in user.schedules.items() if when <= str(day)]:
                del user.schedules[kind]
                user.status = max(user.status, INACTIVE if kind == "deactivation" else EMPLOYMENT_ENDED)

    def is_over(self, day: date) -> bool:
        return day <= self._last_ended or day < today()

    def set_fields(self, user: User, fields: dict[str, str]) -> None:
        self._release(user)
        user.fields = fields
        for name, taken in self._taken.items():
            if fields.get(name):
                taken[fields[name].lower()] = user

    def _release(self, user: User) -> None:
        """Free the user's login and e-mail for others to take."""
        for name, taken in self._taken.items():
            taken.pop(user.fields.get(name, "").lower(), None)

    def grants_a_seat(self) -> bool:
        """Return whether one more user may be active. If not, it may raise Fault instead: see `Readings`.

        Only active users take a seat. They are counted only when it could matter, since that is slow.
        """
        users = self.users.values()
        if len(users) < self.seats or sum(user.status == ACTIVE for user in users) < self.seats:
            return True
        if self.readings.past_the_seats == "fault":
            raise Fault("Number of user accounts is exceeded")
        return False

    def check_groups(self, ids: list[str]) -> None:
        require(all(each in self.groups and not self.groups[each]["isSmart"] for each in ids))

    def check_password(self, password: str) -> None:
        require(len(password) >= 6)
        require(not self.readings.strong_passwords or re.match(r"(?=.*[A-Z])(?=.*\d).{20}", password))

    def manages(self, department: str) -> bool:
        managed = self.managed_by_caller
        return managed is None or not managed.isdisjoint(self._lineage(department))

    def check_managed(self, department: str) -> None:
        if not self.manages(department):
            raise Fault(PERMISSION_DENIED)

    def check_fields(self, values: dict[str, str], unchecked: Container[str] = ()) -> None:
        """Raise Fault unless the profile fields are known and, except those in `unchecked`, valid."""
        require(values.keys() <= self.fields.keys())
        for name, spec in self.fields.items():
            if name in unchecked:
                continue
            if not (value := values.get(name)):
                require(not spec.required or spec.type == "country")
            elif spec.values:
                require(
                    value in (spec.values if self.readings.list_values == "name" else spec.values.values())
                )
            elif spec.type in ("date", "birthdate"):
                require(is_date(value))
            elif pattern := {"phone": r"\+\d{7,15}", "email": r"[^@\s]+@[^@\s]+"}.get(spec.type):
                require(re.fullmatch(pattern, value))

    def _check_unique(self, values: dict[str, str]) -> None:
        for name in ("email", "login"):
            if self.user(values.get(name, ""), name):
                raise Fault(f"User with the same {name} is already registered.")
        for name, value in values.items():
            if self.fields[name].unique and any(
                user.fields.get(name) == value for user in self.users.values()
            ):
                raise Fault(f"Invalid value {value}. Field {name} must be unique.")

    def _invitations(self, given: Json, fields: dict[str, str]) -> dict[str, str]:
        """Return the text of each invitation that addUser would send, by e-mail address or phone number."""
        sent = {}
        for flag, text, address, default in (
            ("sendLoginEmail", "invitationMessage", "email", self.readings.invites_by_default),
            ("sendLoginSMS", "invitationSMSMessage", "phone", False),
        ):
            if given.get(flag, default):
                require(fields.get(address) and (given.get(text) or flag not in given))
                sent[fields[address]] = given.get(text, "")
        return sent

    def roles_from(self, given: Json) -> dict[str, list[str]]:
        """Return the roles that a call's parameters grant, each with its managed departments, by role id."""
        grants = given.get("roles") or [{**given, "roleId": self._single_role(given)}]
        require(all(grant.get("roleId") in self.roles for grant in grants))
        kinds = [self.roles[grant["roleId"]]["type"] for grant in grants]
        require(
            "owner" not in kinds and (len(kinds) == 1 or (len(kinds) == 2 and kinds.count("learner") == 1))
        )
        roles = {}
        for grant, kind in zip(grants, kinds, strict=True):
            manages = kind in ("department_administrator", "custom") or (
                kind == "publisher" and self.readings.role_names == "singular"
            )
            managed = grant.get("manageableDepartmentIds", []) if manages else []
            require(bool(managed) == manages and set(managed) <= self.departments.keys())
            roles[grant["roleId"]] = managed
        return roles

    def _single_role(self, given: Json) -> str:
        """Return the id of the role that the `role` and `roleId` parameters name."""
        spellings = {
            kind: kind for kind in ("learner", "administrator", "department_administrator", "custom")
        }
        by_id = ["custom", "publisher", "supervisor"]
        if self.readings.role_names == "plural":
            spellings, by_id = {word: kind for kind, word in PLURAL.items()}, ["custom"]
        kind = spellings.get(given["role"], self.readings.unknown_role) if "role" in given else "learner"
        if kind == "custom":
            require(self.roles.get(given.get("roleId", ""), {}).get("type") in by_id)
            return str(given["roleId"])
        ids = [id_ for id_, role in self.roles.items() if role["type"] == kind]
        require(ids)
        return ids[0]

    def _lineage(self, id_: str | None) -> list[str]:
        """Return the ids of a department and of all those above it."""
        return [id_, *self._lineage(self.departments[id_]["parentDepartmentId"])] if id_ else []


def require(condition: object) -> None:
    """Refuse the call with "Wrong parameters" unless the condition holds."""
    if not condition:
        raise Fault(WRONG_PARAMETERS)


def is_date(text: str) -> bool:
    """Return whether the text is a date written yyyy-mm-dd, the only form in the specification."""
    try:
        return date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def _id(name: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_OID, name))
