"""The one validator, for the form and for each row of a spreadsheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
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
from bot.domain.plan import Plan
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
    """What validation needs to know of the settings and the date."""

    phone_region: str | None = None
    password_min_length: int = 6
    today: date = date.min
    # Whether the bot can use iSpring's REST API, without which it can end neither an account nor a role.
    has_rest: bool = True


@dataclass(frozen=True, slots=True)
class FieldProblem:
    """What is wrong with one field."""

    text: str
    # Whether the text relies on standing under its field in a form. Elsewhere it needs the field's label.
    needs_label: bool = False


def validate(draft: Draft, directory: Directory, rules: Rules) -> tuple[Creation, dict[str, str]]:
    """Return the creation as far as it could be read, and a message for each field at fault, by its key."""
    creation, problems = validate_row(draft, directory, rules)
    return creation, _texts(problems)


def validate_row(
    draft: Draft, directory: Directory, rules: Rules
) -> tuple[Creation, dict[str, FieldProblem]]:
    """Do as `validate` does, for a caller that lists the problems and so has to label some of them."""
    checker = _Checker(_with_names(draft), directory, rules)
    return checker.creation(), checker.problems


def validate_courses(draft: Draft, directory: Directory, rules: Rules) -> tuple[Plan, dict[str, str]]:
    """Return an enrolment's courses and due date, and a message for each field at fault.

    The draft's other dates are ignored, since the gate judges an enrolment only as an enrolment.
    """
    checker = _Checker(Draft(courses=draft.courses, due=draft.due), directory, rules)
    checker.require("courses", draft.courses, "Choose at least one course.")
    plan = checker.plan(has_a_role_to_end=False)
    return plan, _texts(checker.problems)


def text_problem(text: str, limit: int) -> str | None:
    """Return why the text cannot be sent or stored, or None if it can."""
    if character := unsendable(text):
        return f"This holds a hidden control character ({character}). Type it again instead of pasting."
    if len(text) > limit:
        return f"This has {len(text):,} characters, and at most {limit:,} fit. Shorten it."
    return None


def _texts(problems: dict[str, FieldProblem]) -> dict[str, str]:
    return {key: problem.text for key, problem in problems.items()}


class _Checker:
    """Reads a draft field by field. It goes on past a problem, so that all of them can be shown at once."""

    def __init__(self, draft: Draft, directory: Directory, rules: Rules) -> None:
        self.draft, self.directory, self.rules = draft, directory, rules
        self.problems: dict[str, FieldProblem] = {}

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
        courses = self.find("courses", self.directory.courses, draft.courses, MAX_COURSES)
        if draft.courses and not courses and not self.directory.all_courses:
            # This replaces "There is no course …", which may well be untrue.
            text = f"{NO_COURSES} Try again later, or tell whoever runs the bot."
            self.problems["courses"] = FieldProblem(text)
        due, start, end, role_end = map(self.day, ("due", "start", "end", "role_end"))
        # A course that comes with one of the chosen tracks needs no enrolment of its own.
        within_tracks = {part for each in courses for part in each.parts}
        courses = tuple(each for each in courses if each.id not in within_tracks)
        plan = Plan(courses, due, draft.due_days if courses and not due else None, start, end, role_end)
        day_problems = {key: FieldProblem(text) for key, text in plan.problems(self.rules.today).items()}
        self.problems = day_problems | self.problems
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
        """Return the e-mail and the login. With no login given, the e-mail is the login."""
        email = self.read("email", self.draft.email, contacts.email)
        login = self.read("login", self.draft.login) or email
        if self.draft.email_invitation is not None:
            self.require("email", email, "An e-mail invitation needs an address. Add one, or send none.")
        if self.directory.fields["email"].required:
            self.require("email", email, "This iSpring account requires an e-mail address.", needs_label=True)
        if "email" not in self.problems:
            self.require("login", login, "Give an e-mail address or a login.")
        return email, login

    def profile(self) -> dict[str, str]:
        values = {}
        for name in self.draft.fields.keys() - self.directory.fields.keys():
            self.note(field_key(name), f"iSpring has no profile field {quoted(name)} any more.")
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
            phone = partial(contacts.phone, region=self.rules.phone_region)
            return self.read(field.key, typed, phone, needs_label=True)
        return self.read(field.key, typed, _date if field.is_date else str)

    def roles(self) -> tuple[Role, ...]:
        """Return the roles, with an administrative one last. With none given, the person is a learner."""
        if not (roles := self.find("roles", self.directory.roles, self.draft.roles, 10)):
            return (self.directory.learner,)
        if problem := combination_problem(roles):
            self.note("roles", problem)
        return tuple(sorted(roles, key=lambda role: role.is_administrative))

    def managed_departments(self, roles: tuple[Role, ...]) -> tuple[Named, ...]:
        key, role = "managed_departments", roles[-1]
        managed = self.find(
            key, self.directory.departments, self.draft.managed_departments, MAX_MANAGED_DEPARTMENTS
        )
        # Whether the role manages departments cannot be told if the roles are wrong. Nor can it offline for a
        # role such as Course Author, where it depends on the type that iSpring gives the role.
        if "roles" in self.problems or (role.variant and isinstance(self.directory, OfflineDirectory)):
            return managed
        if role.manages_departments:
            self.require(key, managed, f"{role.name} needs at least one department to manage.")
        elif managed:
            self.problems[key] = FieldProblem(
                f"{role.name} takes no managed departments. Remove them, or change the role."
            )
        return managed

    def invitation(self, key: str, typed: str | None, limit: int) -> str | None:
        if typed is None:
            return None
        text = tidy_lines(typed)
        self.check_text(key, text, limit)
        self.require(key, text, "An invitation needs a text.")
        return text

    def password_source(self) -> PasswordSource:
        password, shortest = self.draft.password, self.rules.password_min_length
        if password is None:
            return PasswordSource.GENERATED if self.draft.generate_password else PasswordSource.NONE
        if self.draft.generate_password:
            self.note("sign_in", "Either type a password or have one generated, not both.")
        elif problem := text_problem(password, MAX_PASSWORD):
            self.note("password", problem, needs_label=True)
        elif len(password) < shortest:
            self.note("password", f"A password needs at least {shortest} characters.")
        elif password != password.strip():
            self.note("password", "Remove the space at the start or the end.")
        return PasswordSource.TYPED

    def read(
        self, key: str, typed: str, convert: Callable[[str], str] = str, *, needs_label: bool = False
    ) -> str:
        """Return the value tidied and converted. If that fails, note the problem and return it as typed.

        `needs_label` is for the messages that `convert` raises.
        """
        if not (text := tidy(typed)):
            return ""
        if not self.check_text(key, text, MAX_VALUE):
            return _harmless(text)
        try:
            return convert(text)
        except (Unusable, NoMatch) as error:
            self.note(key, str(error), needs_label=needs_label)
            return _harmless(text)

    def find(self, key: str, catalogue: Catalogue[T], wanted: Sequence[str], most: int) -> tuple[T, ...]:
        """Return what the names or ids stand for, each once. One that fits nothing is noted as a problem."""
        found: dict[T, None] = {}
        for name in filter(None, map(tidy, wanted)):
            try:
                found[catalogue.find(name)] = None
            except NoMatch as error:
                self.note(key, str(error))
        if len(found) > most:
            self.note(key, f"Choose at most {most}.", needs_label=True)
        return tuple(found)

    def check_text(self, key: str, text: str, limit: int) -> bool:
        """Return whether the text can be sent, and note the problem if it cannot."""
        if problem := text_problem(text, limit):
            self.note(key, problem, needs_label=True)
        return problem is None

    def require(self, key: str, value: object, problem: str, *, needs_label: bool = False) -> None:
        if not value:
            self.note(key, problem, needs_label=needs_label)

    def note(self, key: str, problem: str, *, needs_label: bool = False) -> None:
        """Record a problem, unless the field has one already."""
        self.problems.setdefault(key, FieldProblem(problem, needs_label))


def _harmless(text: str) -> str:
    """Return a refused value in a form that is safe to show and store. A wrong row is stored with it."""
    return harmless(shorten(text, MAX_VALUE))


def _with_names(draft: Draft) -> Draft:
    """Return the draft with its empty names filled from an address like Flo Ray <flo@example.com>."""
    name, _ = contacts.name_and_address(draft.email)
    if not name:
        return draft
    first, last = (tidy(draft.fields.get(each, "")) for each in ("first_name", "last_name"))
    first, last = names.completed(first, last, name)
    return replace(draft, fields={**draft.fields, "first_name": first, "last_name": last})


def _date(text: str) -> str:
    try:
        return read_date(text).isoformat()
    except ValueError as error:
        raise Unusable(str(error)) from None
