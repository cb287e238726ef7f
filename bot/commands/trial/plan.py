"""What the throw-away users are given, and whether they came back with it."""

import secrets
from dataclasses import dataclass, replace

from bot.commands.trial.journal import PREFIX
from bot.config.model import Config
from bot.domain.account import Account
from bot.domain.changes.creation import Creation
from bot.domain.directory import Directory, Named, ProfileField
from bot.domain.roles import Role
from bot.ispring import Course, Dialect
from bot.text.normalise import listed, printable, quoted

# The kinds of role that the trial may give, the least powerful first. A custom role is last, since it may
# hold any right. Account Administrator is never given.
_BY_POWER = ("supervisor", "course_author", "publisher", "department_administrator", "custom")
# A date whose day and month differ and are both valid either way, so that a swap shows.
_DAY = "2000-01-02"
# The names of the probes that settle `roles_item` and `list_values`.
TWO_ROLES, LIST_FIELD = "two roles", "a list field"


@dataclass(frozen=True)
class Probe:
    """One kind of user to create. `what` goes into the report, so it holds none of the account's names."""

    what: str
    roles: tuple[Role, ...]
    groups: tuple[Named, ...] = ()
    fields: tuple[ProfileField, ...] = ()
    # The settings to vary if it fails.
    settings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plan:
    """The department, role, groups, fields and courses that the trial uses."""

    directory: Directory
    department: Named
    role: Role | None
    group: Named | None
    list_field: ProfileField | None
    date_field: ProfileField | None
    # Where the user who is changed is moved to, and what it joins.
    second_department: Named | None
    second_group: Named | None
    # What that user is enrolled in.
    lists_courses: bool
    course: Course | None
    track: Course | None

    @classmethod
    def choose(cls, directory: Directory, config: Config, courses: list[Course] | None) -> "Plan":
        roles = [role for role in directory.roles if kind_of(role) in _BY_POWER]
        fields = directory.fields.values()
        lists = sorted((each for each in fields if each.choices), key=_list_preference)
        departments, groups = iter(_departments(directory, config)), iter(directory.groups)
        tracks = [each for each in courses or () if each.parts]
        return cls(
            directory=directory,
            department=next(departments),
            role=min(roles, key=lambda role: _BY_POWER.index(kind_of(role)), default=None),
            group=next(groups, None),
            list_field=next(iter(lists), None),
            date_field=next((each for each in fields if each.is_date), None),
            second_department=next(departments, None),
            second_group=next(groups, None),
            lists_courses=courses is not None,
            course=next((each for each in courses or () if not each.is_track), None),
            track=min(tracks, key=lambda each: len(each.parts), default=None),
        )

    def announcement(self, account_url: str, *, with_changes: bool) -> str:
        """Return what the operator is told before being asked to go ahead."""
        given = ["the role Learner"]
        for noun, thing in (("role", self.role), ("group", self.group)):
            given += [f"the {noun} {quoted(thing.name)}"] if thing else []
        given += [f"a value for {quoted(each.label)}" for each in (self.list_field, self.date_field) if each]
        return (
            f"The trial creates a few throw-away users in {account_url}, one at a time, and deletes each.\n"
            f"Their logins start with {PREFIX}, and no invitation is sent. Each takes a seat for a moment.\n"
            f"They go into {printable(self.department.name)}, with {listed(given)}.\n"
            f"{self._changes_announced if with_changes else ''}"
            "iSpring's own rules may enrol them in courses, or tell an administrator about them.\n"
        )

    @property
    def _changes_announced(self) -> str:
        steps = ["edited"]
        if self.second_group:
            steps.append(f"put in the group {quoted(self.second_group.name)}")
        if self.second_department:
            steps.append(f"moved to {printable(self.second_department.name)}")
        steps += ["given a new password", "given an end date that is cancelled", "deactivated", "reactivated"]
        return f"The last is also {listed(steps)}. No other user is changed.\n{self._courses_announced}"

    @property
    def _courses_announced(self) -> str:
        if not self.course:
            return ""
        track = f" and once in the learning track {quoted(self.track.name)}" if self.track else ""
        return (
            f"It is enrolled twice in the course {quoted(self.course.name)}{track}, then unenrolled.\n"
            "That may send mail, or count in reports.\n"
        )

    @property
    def learner(self) -> Probe:
        needs_a_list = any(each.choices for each in self._required)
        settings = ("namespace", "soap_action", *(["list_values"] if needs_a_list else []), "role_names")
        return Probe("a learner", (self.directory.learner,), settings=settings)

    @property
    def lone_role(self) -> Probe | None:
        """A user with only the administrative role.

        A single role is sent in the parameter `role`, and two in `roles`. So only this probe shows whether
        the value of `role` is spelt right.
        """
        settings = ("roles_item", "role_names")
        return Probe("an administrative role", (self.role,), settings=settings) if self.role else None

    @property
    def parts(self) -> list[Probe]:
        """One probe for each thing to try beyond a plain learner."""
        learner, parts = (self.directory.learner,), []
        if self.role:
            parts.append(Probe(TWO_ROLES, (*learner, self.role), settings=("roles_item",)))
        if self.group:
            parts.append(Probe("a group", learner, groups=(self.group,)))
        if self.list_field:
            parts.append(Probe(LIST_FIELD, learner, fields=(self.list_field,), settings=("list_values",)))
        if self.date_field:
            parts.append(Probe("a date field", learner, fields=(self.date_field,)))
        return parts

    @property
    def everything(self) -> Probe:
        return self._together(self.parts)

    def what_works(self, failures: tuple[str, ...], *, parts_clash: bool) -> Probe:
        """Return a probe with as many parts as are known to work in one user."""
        parts = [part for part in self.parts if part.what not in failures]
        return self._together(parts) if parts and not parts_clash else self.learner

    @staticmethod
    def _together(parts: list[Probe]) -> Probe:
        return replace(
            parts[0],
            what=listed(part.what for part in parts),
            groups=tuple(group for part in parts for group in part.groups),
            fields=tuple(field for part in parts for field in part.fields),
            settings=(),
        )

    @property
    def tells_list_values(self) -> bool:
        """Whether the list field can settle `list_values`. One whose keys are its texts works either way."""
        return self.list_field is not None and not _keys_are_texts(self.list_field)

    def creation(self, probe: Probe, login: str, dialect: Dialect) -> Creation:
        return Creation(
            login=login,
            # Nobody can receive mail at this domain.
            email=f"{login}@example.com",
            department=self.department,
            roles=probe.roles,
            managed_departments=(self.department,) if probe.roles[-1].manages_departments else (),
            groups=probe.groups,
            fields={each.name: _value(each, login, dialect) for each in (*self._required, *probe.fields)},
        )

    @property
    def _required(self) -> list[ProfileField]:
        fields = self.directory.fields.values()
        return [each for each in fields if each.must_be_sent and each.name not in ("login", "email")]


def kind_of(role: Role) -> str:
    return role.variant or role.kind.value


def lost(probe: Probe, sent: Creation, account: Account, directory: Directory) -> list[str]:
    """Return what iSpring dropped or changed in a new user, although it reported no error.

    If the directory lists no roles, Learner has no id, so the roles are not compared.
    """
    managed = {each.id for each in sent.managed_departments}
    kept = {
        "the department": account.department_id == sent.department.id,
        "the roles": not directory.all_roles or account.role_ids == {role.id for role in sent.roles},
        "the managed department": not managed or account.managed_department_ids == managed,
        "the group": account.group_ids >= {group.id for group in sent.groups},
    }
    for field in probe.fields:
        value = account.fields.get(field.name, "")
        if field.choices:
            kept["the list field"] = value in (_choice(field).id, _choice(field).name)
        else:
            kept["the date field"] = value.startswith(_DAY)
    return [what for what, is_kept in kept.items() if not is_kept]


def _departments(directory: Directory, config: Config) -> list[Named]:
    """Return the departments to try: those that the policy covers, or else all.

    Those with no sub-departments come first, since managing one gives a throw-away user the least power.
    """
    names = (name for entry in config.policy.entries for name in entry.departments or ())
    asked_for = frozenset(id_ for name in names for id_ in directory.departments.fits(name))
    parents = {each.parent for each in directory.all_departments}
    within = [each for each in directory.departments if directory.is_within(each.id, asked_for)]
    return sorted(within or directory.departments, key=lambda each: each.id in parents)


def _list_preference(field: ProfileField) -> tuple[bool, bool]:
    """Sort key for list fields. First come the account's own, whose keys differ from their texts."""
    return _keys_are_texts(field), field.type == "country"


def _keys_are_texts(field: ProfileField) -> bool:
    return _choice(field).id == _choice(field).name


def _choice(field: ProfileField) -> Named:
    """Return the choice to send: if possible, one whose key cannot be taken for a text, nor the reverse."""
    keys, texts = {each.id for each in field.choices}, {each.name for each in field.choices}
    return min(field.choices, key=lambda each: each.id in texts or each.name in keys)


def _value(field: ProfileField, login: str, dialect: Dialect) -> str:
    """Return a value for the field. It is made up anew for each user, since it may have to be unique."""
    if field.choices:
        return _choice(field).id if dialect.list_values == "name" else _choice(field).name
    if field.is_date:
        return _DAY
    if "phone" in (field.name, field.type):
        return f"+120255501{secrets.randbelow(100):02}"  # A range that is kept for fiction.
    if field.type in ("number", "numeric", "integer"):
        return str(10**8 + secrets.randbelow(10**8))
    return f"{login}@example.com" if field.type == "email" else f"Trial {login.removeprefix(PREFIX)}"
