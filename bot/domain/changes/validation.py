"""The one validator, for the form and for each row of a spreadsheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import TypeVar

from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.changes.draft import Draft
from bot.domain.directory import (
    Catalogue,
    Directory,
    Named,
    NoMatch,
    OfflineDirectory,
    ProfileField,
    field_key,
)
from bot.domain.plan import NO_PLAN, Plan
from bot.domain.roles import Role, combination_problem
from bot.text import contacts, names
from bot.text.contacts import Unusable
from bot.text.dates import read_date
from bot.text.normalise import harmless, quoted, shorten, tidy, tidy_lines, unsendable

T = TypeVar("T")

MAX_VALUE = 255
MAX_REASON = 1000
MAX_EMAIL_INVITATION = 2000
MAX_SMS_INVITATION = 500
MAX_PASSWORD = 100
MAX_MANAGED_DEPARTMENTS = 50
MAX_GROUPS = 50
MAX_COURSES = 50
NO_COURSES = "iSpring shows the bot no courses just now."


@dataclass(frozen=True, slots=True)
class Rules:
    phone_region: str | None = None
    password_min_length: int = 6
    today: date = date.min
    # An end, of either kind, takes a later call to it.
    has_rest: bool = True


def validate(draft: Draft, directory: Directory, rules: Rules) -> tuple[Creation, dict[str, str]]:
    """The creation as far as it could be read, and a problem for each field at fault."""
    checker = _Checker(_with_names(draft), directory, rules)
    return checker.creation(), checker.problems


def validate_courses(draft: Draft, directory: Directory, rules: Rules) -> tuple[Plan, dict[str, str]]:
    """Any other day is ignored: an enrolment is judged as nothing more than that."""
    checker = _Checker(Draft(courses=draft.courses, due=draft.due), directory, rules)
    checker.require("courses", draft.courses, "Choose at least one course.")
    return checker.plan(has_a_role_to_end=False), checker.problems


def text_problem(text: str, limit: int) -> str | None:
    if character := unsendable(text):
        return f"This holds a hidden control character ({character}). Type it again instead of pasting."
    if len(text) > limit:
        return f"This has {len(text):,} characters, and at most {limit:,} fit. Shorten it."
    return None


class _Checker:
    def __init__(self, draft: Draft, directory: Directory, rules: Rules) -> None:
        self.draft, self.directory, self.rules = draft, directory, rules
        self.problems: dict[str, str] = {}

    def creation(self) -> Creation:
        draft = self.draft
        email, login = self.identity()
        fields = self.profile()
        department = self.find("department", self.directory.departments, [draft.department], 1)
        self.require("department", department, "Choose a department.")
        roles = self.roles()
        return Creation(
            login=login,
            email=email,
            fields=fields,
            department=department[0] if department else Named("", _harmless(draft.department)),
            roles=roles,
            managed_departments=self.managed_departments(roles),
            groups=self.find("groups", self.directory.groups, draft.groups, MAX_GROUPS),
            email_invitation=self.invitation(
                "email_invitation", draft.email_invitation, MAX_EMAIL_INVITATION
            ),
            sms_invitation=self.invitation("sms_invitation", draft.sms_invitation, MAX_SMS_INVITATION),
            password_source=self.password_source(),
            plan=self.plan(roles[-1].is_administrative),
        )

    def plan(self, has_a_role_to_end: bool) -> Plan:
        draft = self.draft
        if not (draft.courses or draft.due or draft.start or draft.end or draft.role_end):
            return NO_PLAN
        courses = self.find("courses", self.directory.courses, draft.courses, MAX_COURSES)
        if draft.courses and not courses and not self.directory.all_courses:
            self.problems["courses"] = f"{NO_COURSES} Try again later, or tell whoever runs the bot."
        within_tracks = {part for each in courses for part in each.parts}
        due, start, end, role_end = map(self.day, ("due", "start", "end", "role_end"))
        courses = tuple(each for each in courses if each.id not in within_tracks)
        plan = Plan(courses, due, draft.due_days if courses and not due else None, start, end, role_end)
        self.problems = plan.problems(self.rules.today) | self.problems
        if due:
            self.require("due", draft.courses, "A due date needs a course. Choose one, or remove the date.")
        if role_end:
            self.require(
                "role_end", has_a_role_to_end, "Only an administrative role can end. Remove the date."
            )
        for key in (key for key, day in (("end", end), ("role_end", role_end)) if day):
            self.require(
                key, self.rules.has_rest, "Without iSpring's REST API nothing can end. Remove the date."
            )
        return plan

    def day(self, key: str) -> date | None:
        text = self.read(key, getattr(self.draft, key), _date)
        return date.fromisoformat(text) if text and key not in self.problems else None

    def identity(self) -> tuple[str, str]:
        email = self.read("email", self.draft.email, contacts.email)
        login = self.read("login", self.draft.login) or email
        if self.draft.email_invitation is not None:
            self.require("email", email, "An e-mail invitation needs an address. Add one, or send none.")
        if self.directory.fields["email"].required:
            self.require("email", email, "This iSpring account requires an e-mail address.")
        if "email" not in self.problems:
            self.require("login", login, "Give an e-mail address or a login.")
        return email, login

    def profile(self) -> dict[str, str]:
        values = {}
        for name in self.draft.fields.keys() - self.directory.fields.keys():
            self.problems[field_key(name)] = f"iSpring has no profile field {quoted(name)} any more."
        for field in self.directory.fields.values():
            if field.name in ("login", "email"):
                continue
            if value := self.profile_value(field):
                values[field.name] = value
            elif field.must_be_sent:
                self.require(field.key, value, f"{field.label} is required in this iSpring account.")
        if self.draft.sms_invitation is not None:
            self.require("phone", values.get("phone"), "An SMS invitation needs a phone number.")
        return values

    def profile_value(self, field: ProfileField) -> str:
        if not (typed := self.draft.fields.get(field.name)):
            return ""
        if field.choices:
            return self.read(field.key, typed, lambda text: self.directory.choices[field.name].find(text).id)
        if "phone" in (field.name, field.type):
            return self.read(field.key, typed, lambda text: contacts.phone(text, self.rules.phone_region))
        return self.read(field.key, typed, _date if field.is_date else str)

    def roles(self) -> tuple[Role, ...]:
        if not (roles := self.find("roles", self.directory.roles, self.draft.roles, 10)):
            return (self.directory.learner,)
        if problem := combination_problem(roles):
            self.problems.setdefault("roles", problem)
        return tuple(sorted(roles, key=lambda role: role.is_administrative))

    def managed_departments(self, roles: tuple[Role, ...]) -> tuple[Named, ...]:
        key, role = "managed_departments", roles[-1]
        managed = self.find(
            key, self.directory.departments, self.draft.managed_departments, MAX_MANAGED_DEPARTMENTS
        )
        # Only iSpring's type for it shows whether a role called Course Author manages departments.
        if "roles" in self.problems or (role.variant and isinstance(self.directory, OfflineDirectory)):
            return managed
        if role.manages_departments:
            self.require(key, managed, f"{role.name} needs at least one department to manage.")
        elif managed:
            self.problems[key] = f"{role.name} takes no managed departments. Remove them, or change the role."
        return managed

    def invitation(self, key: str, typed: str | None, limit: int) -> str | None:
        if typed is None:
            return None
        text = tidy_lines(typed)
        if problem := text_problem(text, limit):
            self.problems[key] = problem
        self.require(key, text, "An invitation needs a text.")
        return text

    def password_source(self) -> PasswordSource:
        password, shortest = self.draft.password, self.rules.password_min_length
        if password is None:
            return PasswordSource.GENERATED if self.draft.generate_password else PasswordSource.NONE
        if self.draft.generate_password:
            self.problems["sign_in"] = "Either type a password or have one generated, not both."
        elif problem := text_problem(password, MAX_PASSWORD):
            self.problems["password"] = problem
        elif len(password) < shortest:
            self.problems["password"] = f"A password needs at least {shortest} characters."
        elif password != password.strip():
            self.problems["password"] = "Remove the space at the start or the end."  # noqa: S105 (not one)
        return PasswordSource.TYPED

    def read(self, key: str, typed: str, convert: Callable[[str], str] = str) -> str:
        if not (text := tidy(typed)):
            return ""
        try:
            if problem := text_problem(text, MAX_VALUE):
                raise Unusable(problem)
            return convert(text)
        except (Unusable, NoMatch) as error:
            self.problems[key] = str(error)
            return _harmless(text)

    def find(self, key: str, catalogue: Catalogue[T], wanted: Sequence[str], most: int) -> tuple[T, ...]:
        if not wanted:
            return ()
        found: dict[T, None] = {}
        for name in filter(None, map(tidy, wanted)):
            try:
                found[catalogue.find(name)] = None
            except NoMatch as error:
                self.problems.setdefault(key, str(error))
        if len(found) > most:
            self.problems.setdefault(key, f"Choose at most {most}.")
        return tuple(found)

    def require(self, key: str, value: object, problem: str) -> None:
        if not value:
            self.problems.setdefault(key, problem)


def _harmless(text: str) -> str:
    """A refused value is still shown and stored, to say which row was wrong."""
    return harmless(shorten(text, MAX_VALUE))


def _with_names(draft: Draft) -> Draft:
    """An address like Flo Ray <flo@example.com> fills the names that are empty."""
    if not (name := contacts.name_and_address(draft.email)[0] if "<" in draft.email else ""):
        return draft
    first, last = (tidy(draft.fields.get(each, "")) for each in ("first_name", "last_name"))
    first, last = names.completed(first, last, name)
    return replace(draft, fields={**draft.fields, "first_name": first, "last_name": last})


def _date(text: str) -> str:
    try:
        return read_date(text).isoformat()
    except ValueError as error:
        raise Unusable(str(error)) from None
