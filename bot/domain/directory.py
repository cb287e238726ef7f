"""What an iSpring account offers (departments, groups, roles, profile fields), and finding it by name."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from bot.domain.plan import Course
from bot.domain.roles import Role, RoleKind
from bot.text.normalise import fold, listed, nearest, quoted, searchable

T = TypeVar("T")

STANDARD_LABELS = {
    "login": "Login",
    "email": "E-mail",
    "first_name": "First name",
    "last_name": "Last name",
    "job_title": "Job title",
    "phone": "Phone",
    "country": "Country",
}
_PATH_SEPARATOR = re.compile(r"\s*[/\\>›»]\s*")


class NoMatch(Exception):
    """A name fits nothing, or more than one thing. The message is for whoever typed the name."""


@dataclass(frozen=True, slots=True)
class Named:
    """Something in iSpring that has an id and a name: a department, a group, or a choice of a list field."""

    id: str
    name: str


@dataclass(frozen=True, slots=True)
class Department:
    id: str
    name: str
    parent: str | None = None
    code: str = ""


@dataclass(frozen=True, slots=True)
class ProfileField:
    """One field of a user's profile. iSpring's API knows it by `name`, and people by `label`."""

    name: str
    label: str
    type: str = "string"
    required: bool = False
    choices: tuple[Named, ...] = ()

    @property
    def key(self) -> str:
        return field_key(self.name)

    @property
    def is_date(self) -> bool:
        return self.type in ("date", "birthdate")

    @property
    def must_be_sent(self) -> bool:
        """Whether a call must carry a value for it. A country may be left out even if it is required."""
        return self.required and self.type != "country"

    def shown(self, value: str) -> str:
        """Return a value as people read it: for a list field, the choice's name and not its id."""
        return next((choice.name for choice in self.choices if choice.id == value), value)


def field_key(name: str) -> str:
    """Return a profile field's key in forms and errors. A custom one gets a prefix, so it cannot clash."""
    return name if name in STANDARD_LABELS else f"field:{name}"


class Catalogue(Generic[T]):
    """Things of one kind, found by id or by any of their names. It never guesses."""

    def __init__(self, noun: str, entries: Iterable[tuple[str, str, T, Iterable[str]]]) -> None:
        """Index the entries. Each is an id, the name to show, the thing, and its other names."""
        self._noun = noun
        self._by_id: dict[str, T] = {}
        self._shown: dict[str, str] = {}
        self._by_name: dict[str, dict[str, None]] = defaultdict(dict)
        self._misses: dict[str, str] = {}
        for id_, shown, thing, aliases in entries:
            self._by_id[id_], self._shown[id_] = thing, shown
            for name in filter(None, (id_, shown, *aliases)):
                self._by_name[_name_key(name)][id_] = None
        self._searchable = sorted((searchable(shown), id_) for id_, shown in self._shown.items())

    def __iter__(self) -> Iterator[T]:
        return iter(self._by_id.values())

    def __len__(self) -> int:
        return len(self._by_id)

    def get(self, id_: str) -> T | None:
        return self._by_id.get(id_)

    def fits(self, name: str) -> list[str]:
        """Return the ids of everything that has this id or name."""
        return [name] if name in self._by_id else list(self._by_name.get(_name_key(name), ()))

    def find(self, name: str) -> T:
        """Return the one thing that has this id or name, or raise NoMatch."""
        ids = self.fits(name)
        if len(ids) == 1:
            return self._by_id[ids[0]]
        if ids:
            shown = [self._shown[id_] for id_ in ids]
            options = [quoted(each) for each in shown] if len(set(shown)) == len(ids) else ids
            raise NoMatch(
                f"{quoted(name)} fits more than one {self._noun}. Write {listed(options[:5], 'or')}."
            )
        raise NoMatch(self._explain_miss(name))

    def known(self, names: Iterable[str]) -> list[T]:
        """Return the things that these names stand for, skipping any that fits nothing or several."""
        fitting = (self.fits(name) for name in names if name)
        return [self._by_id[ids[0]] for ids in fitting if len(ids) == 1]

    def search(self, typed: str, keep: Callable[[str], bool] = lambda _: True, limit: int = 100) -> list[T]:
        """Return the things whose name holds every typed word, and whose id passes `keep`.

        An exact name comes first, and the rest follow in alphabetical order.
        """
        hits = self._searchable
        for word in searchable(typed).split():
            hits = [hit for hit in hits if word in hit[0]]
        found: dict[str, T] = {}
        for id_ in (*self._by_name.get(_name_key(typed), ()), *(hit[1] for hit in hits)):
            if keep(id_):
                found[id_] = self._by_id[id_]
            if len(found) == limit:
                break
        return list(found.values())

    def _explain_miss(self, name: str) -> str:
        # Remember the answer: a spreadsheet repeats one mistake on many rows, and the search for similar
        # names is the slowest part of checking a row.
        if name not in self._misses:
            if len(self._misses) > 1000:
                self._misses.clear()
            near = listed(map(quoted, nearest(name, self._shown.values())), "or")
            advice = f"Did you mean {near}?" if near else "Check its name in iSpring."
            if self._noun == "group":
                advice += " A smart group cannot be joined."
            self._misses[name] = f"There is no {self._noun} {quoted(name)}. {advice}"
        return self._misses[name]


def _name_key(name: str) -> str:
    return _PATH_SEPARATOR.sub("/", fold(name)).strip("/")


@dataclass(frozen=True)
class Directory:
    """The departments, groups, roles, profile fields and courses of an iSpring account, as last read."""

    all_departments: tuple[Department, ...] = ()
    all_groups: tuple[Named, ...] = ()
    all_roles: tuple[Role, ...] = ()
    all_fields: tuple[ProfileField, ...] = ()
    # Their members follow a rule, so nobody can be put in or taken out.
    smart_groups: tuple[Named, ...] = ()
    # Read separately from the rest, and only if bot.toml lets someone enrol.
    all_courses: tuple[Course, ...] = ()

    @cached_property
    def departments(self) -> Catalogue[Named]:
        """The departments, each named by its path, such as "Acme / Sales / Americas".

        One is also found by its code, and by any ending of its path, such as "Sales / Americas".
        """
        by_id, entries = self.departments_by_id, []
        for department in self.all_departments:
            names = [by_id[id_].name for id_ in reversed(self.lineage(department.id))]
            path = " / ".join(names)
            endings = ["/".join(names[start:]) for start in range(1, len(names))]
            entries.append((department.id, path, Named(department.id, path), [department.code, *endings]))
        return Catalogue("department", entries)

    @cached_property
    def groups(self) -> Catalogue[Named]:
        return Catalogue("group", ((group.id, group.name, group, ()) for group in self.all_groups))

    @cached_property
    def courses(self) -> Catalogue[Course]:
        return Catalogue("course", ((each.id, each.name, each, ()) for each in self.all_courses))

    @cached_property
    def smart_group_ids(self) -> frozenset[str]:
        return frozenset(group.id for group in self.smart_groups)

    @cached_property
    def roles(self) -> Catalogue[Role]:
        """The roles. A standard one is also found by its English names, whatever this account calls it."""
        roles = dict.fromkeys((self.learner, *self.all_roles))
        return Catalogue("role", ((role.id, role.name, role, _english_names(role, roles)) for role in roles))

    @cached_property
    def owner_role_ids(self) -> frozenset[str]:
        return frozenset(role.id for role in self.all_roles if role.kind is RoleKind.OWNER)

    @cached_property
    def learner(self) -> Role:
        """The Learner role, or a placeholder for it if iSpring lists none."""
        learners = (role for role in self.all_roles if role.kind is RoleKind.LEARNER)
        return next(learners, Role("learner", "Learner", RoleKind.LEARNER))

    @cached_property
    def fields(self) -> dict[str, ProfileField]:
        """The profile fields by name. Every account has the standard ones, listed or not."""
        standard = {name: ProfileField(name, label, name) for name, label in STANDARD_LABELS.items()}
        return standard | {field.name: field for field in self.all_fields}

    @cached_property
    def choices(self) -> dict[str, Catalogue[Named]]:
        """The choices of each list field, by the field's name."""
        return {
            field.name: Catalogue(
                field.label, ((choice.id, choice.name, choice, ()) for choice in field.choices)
            )
            for field in self.all_fields
            if field.choices
        }

    @cached_property
    def departments_by_id(self) -> dict[str, Department]:
        return {department.id: department for department in self.all_departments}

    @cached_property
    def roots(self) -> frozenset[str]:
        """The ids of the departments at the top of the tree."""
        return frozenset(
            each.id for each in self.all_departments if each.parent not in self.departments_by_id
        )

    def lineage(self, department_id: str) -> list[str]:
        """Return the ids of the department, its parent, and so on upwards."""
        ids, by_id = [department_id], self.departments_by_id
        parent = by_id[department_id].parent if department_id in by_id else None
        while parent and parent in by_id and parent not in ids:
            ids.append(parent)
            parent = by_id[parent].parent
        return ids

    def is_within(self, department_id: str, branches: frozenset[str]) -> bool:
        """Return whether the department is one of `branches`, or lies below one."""
        return not branches.isdisjoint(self.lineage(department_id))

    def lacks(
        self, departments: Iterable[Named], roles: Iterable[Role], groups: Iterable[Named]
    ) -> list[str]:
        """Return the names of those that iSpring no longer has. A role whose kind has changed counts too."""
        return [
            *(each.name for each in departments if not self.departments.get(each.id)),
            *(each.name for each in roles if getattr(self.roles.get(each.id), "kind", None) is not each.kind),
            *(each.name for each in groups if not self.groups.get(each.id)),
        ]

    def prepare(self) -> "Directory":
        """Build the indexes now, so that nobody waits for them while typing."""
        _ = self.departments, self.groups, self.roles, self.choices, self.courses
        return self


_ROLE_NAMES = {
    RoleKind.LEARNER: ("Learner",),
    RoleKind.ADMINISTRATOR: ("Account Administrator", "Administrator"),
    RoleKind.DEPARTMENT_ADMINISTRATOR: ("Department Administrator", "department_administrator"),
    RoleKind.PUBLISHER: ("Publisher", "Course Author"),
    RoleKind.OWNER: ("Account Owner",),
}


def _english_names(role: Role, roles: Iterable[Role]) -> list[str]:
    """Return the English names by which a standard role is also found.

    Where an account has both a Publisher and a Course Author, neither is found by the other's name.
    """
    names = ("Supervisor",) if role.variant == "supervisor" else _ROLE_NAMES.get(role.kind, ())
    taken = {fold(other.name) for other in roles if other.kind is role.kind and other.variant != role.variant}
    return [name for name in names if fold(name) not in taken]


class _UncheckedCatalogue(Catalogue[T]):
    """A catalogue that finds every name, by making a thing of that name."""

    def __init__(self, make: Callable[[str], T]) -> None:
        super().__init__("", ())
        self._make = make

    def find(self, name: str) -> T:
        return self._make(name)


class OfflineDirectory(Directory):
    """A directory that accepts every name, for checking a file without iSpring."""

    departments = groups = _UncheckedCatalogue(lambda name: Named(fold(name), name))
    courses = _UncheckedCatalogue(lambda name: Course(fold(name), name))
    roles = _UncheckedCatalogue(lambda name: Role.read(fold(name), name, fold(name)))
