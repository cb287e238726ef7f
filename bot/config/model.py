"""The model of bot.toml: a class for each of its tables. docs/configuration.md explains the keys."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from bot.config.errors import load_explained
from bot.config.values import (
    Approver,
    Asker,
    Channel,
    Command,
    EmailText,
    Names,
    Positive,
    Region,
    SmsText,
    Zone,
    shaped,
)
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules
from bot.domain.directory import Catalogue, Department, Directory, Named, NoMatch, ProfileField
from bot.domain.plan import Calendar
from bot.domain.policy import Entry, Policy, Power
from bot.domain.requests.progress import Timing
from bot.domain.roles import Role, RoleKind, combination_problem
from bot.text.normalise import fold, listed, nearest, quoted


class _Table(BaseModel):
    """A table of bot.toml. It refuses an unknown key, and says what may have been meant."""

    model_config = ConfigDict(frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _no_unknown_key(cls, values: Any) -> Any:
        for key in values if isinstance(values, dict) else ():
            if key not in cls.model_fields:
                raise ValueError(f"unknown key {quoted(key)}. {cls._advice(key)}")
        return values

    @classmethod
    def _advice(cls, key: str) -> str:
        for table, field in Config.model_fields.items():
            if isinstance(field.default, _Table) and key in type(field.default).model_fields:
                return f"It belongs under [{table}]."
        if near := nearest(key, cls.model_fields, 1):
            return f"Did you mean {quoted(near[0])}?"
        if key in Config.model_fields:
            return "Move it above the first [table]."
        return f"The keys here are {listed(cls.model_fields)}."


class Requesters(_Table):
    who: tuple[Asker, ...]
    departments: Names | None = None
    groups: tuple[str, ...] | None = None
    may: tuple[Power, ...] = (Power.CREATE,)


class Approvers(_Table):
    who: tuple[Approver, ...]
    backups: tuple[Approver, ...] = ()
    roles: Names | None = None
    departments: Names | None = None
    quorum: int = Field(default=1, ge=1, le=10)
    may: tuple[Power, ...] = (Power.CREATE,)


class Approval(_Table):
    learners: bool = False
    remind_every_hours: Positive = 24
    escalate_after_hours: Positive = 48
    expire_after_days: Positive = 7


class Form(_Table):
    email_text: EmailText = "Welcome! Use these details to sign in to iSpring Learn."
    sms_text: SmsText = "Your iSpring Learn sign-in details:"
    phone_region: Region | None = None
    password_min_length: int = Field(default=6, ge=6, le=20)


class Preset(_Table):
    name: str = Field(min_length=1, max_length=75)
    department: str = ""
    roles: tuple[str, ...] = ()
    managed_departments: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    courses: tuple[str, ...] = ()
    due_days: int | None = Field(default=None, ge=1, le=3650)
    invitation: Literal["email", "sms", "both", "none"] = "email"
    email_text: EmailText | None = None
    sms_text: SmsText | None = None


class ISpring(_Table):
    create_with: Literal["soap", "rest"] = "soap"
    rest: bool = True
    namespace: Literal["http", "https"] = "http"
    soap_action: Annotated[str, shaped(r"[\w:/.#-]*", "a SOAP action like AddUser")] = "AddUser"
    roles_item: Annotated[str, shaped("[A-Za-z]+", "an element name like userRole")] = "userRole"
    role_names: Literal["singular", "plural"] = "singular"
    list_values: Literal["name", "value"] = "name"
    concurrency: int = Field(default=8, ge=1, le=32)
    timeout_seconds: Positive = 30
    settle_seconds: Positive = 10
    retry_minutes: Positive = 30


class ListedGroup(_Table):
    id: str
    name: str


class ListedDepartment(ListedGroup):
    parent: str | None = None
    code: str = ""


class ListedRole(ListedGroup):
    type: str = "custom"


class ListedField(_Table):
    name: str
    label: str = ""
    type: str = "string"
    required: bool = False
    values: tuple[str, ...] = ()


class ListedDirectory(_Table):
    """iSpring's departments, groups, roles and fields, written out for an account with no REST API."""

    departments: tuple[ListedDepartment, ...] = Field(min_length=1)
    groups: tuple[ListedGroup, ...] = ()
    roles: tuple[ListedRole, ...] = ()
    fields: tuple[ListedField, ...] = ()

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.roles and not any(RoleKind.read(role.type) is RoleKind.LEARNER for role in self.roles):
            raise ValueError(
                'list the role of type "learner" too: its id is needed to give a person two roles'
            )
        ids = {None, *(each.id for each in self.departments)}
        if orphan := next((each for each in self.departments if each.parent not in ids), None):
            raise ValueError(f"the parent of {quoted(orphan.name)} must be the id of a listed department")
        return self

    def read(self) -> Directory:
        return Directory(
            tuple(Department(**each.model_dump()) for each in self.departments),
            tuple(Named(each.id, each.name) for each in self.groups),
            tuple(Role.read(each.id, each.name, each.type) for each in self.roles),
            tuple(
                ProfileField(
                    each.name,
                    each.label or each.name,
                    each.type,
                    each.required,
                    tuple(map(Named, each.values, each.values)),
                )
                for each in self.fields
            ),
        )


class Limits(_Table):
    requests_per_hour: int = Field(default=500, ge=1)
    slack_posts_per_minute: Positive = 60
    slack_updates_per_minute: Positive = 50


class Storage(_Table):
    retention_days: Positive | None = None
    takeover_seconds: Positive = 30


class Seats(_Table):
    total: int | None = Field(default=None, ge=1)
    idle_days: int = Field(default=90, ge=1, le=3650)


class Leavers(_Table):
    action: Literal["off", "ask", "deactivate"] = "off"


class Config(_Table):
    """The whole of bot.toml, and the domain's objects that are made from it."""

    channel: Channel
    command: Command = "/ispring"
    timezone: Zone = "UTC"
    requesters: tuple[Requesters, ...] = ()
    approvers: tuple[Approvers, ...] = ()
    approval: Approval = Approval()
    presets: tuple[Preset, ...] = Field(default=(), max_length=100)
    form: Form = Form()
    ispring: ISpring = ISpring()
    directory: ListedDirectory | None = None
    limits: Limits = Limits()
    storage: Storage = Storage()
    seats: Seats = Seats()
    leavers: Leavers = Leavers()

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if not self.ispring.rest and (not self.directory or self.ispring.create_with == "rest"):
            raise ValueError('ispring.rest = false needs [[directory.departments]], and create_with = "soap"')
        if len({fold(preset.name) for preset in self.presets}) < len(self.presets):
            raise ValueError("two presets have the same name. Rename one")
        return self

    @classmethod
    def load(cls, path: Path) -> Self:
        return load_explained(cls, path)

    @classmethod
    def load_if_there(cls, path: Path) -> "Config":
        """Load the file, or return the defaults if there is none: some commands work without a bot.toml."""
        return cls.load(path) if path.exists() else cls.blank()

    @classmethod
    def blank(cls) -> "Config":
        """Return a configuration with every default, and no channel."""
        return cls.model_construct(channel="")

    @cached_property
    def policy(self) -> Policy:
        requesters = tuple(Entry(**entry.model_dump()) for entry in self.requesters)
        approvers = tuple(Entry(**entry.model_dump()) for entry in self.approvers)
        return Policy(requesters, approvers, self.approval.learners)

    @cached_property
    def timing(self) -> Timing:
        return Timing(
            timeout=self.ispring.timeout_seconds,
            settle=self.ispring.settle_seconds,
            retry=self.ispring.retry_minutes * 60,
            remind=self.approval.remind_every_hours * 3600,
            expire=self.approval.expire_after_days * 24 * 3600,
            calendar=Calendar(self.timezone),
        )

    @property
    def watches_leavers(self) -> bool:
        return self.leavers.action != "off" and self.ispring.rest

    def rules(self, now: float) -> Rules:
        """Return what validation needs to know at this moment, such as the date in the bot's time zone."""
        today = self.timing.calendar.day(now)
        return Rules(self.form.phone_region, self.form.password_min_length, today, self.ispring.rest)

    def preset(self, name: str) -> Preset | None:
        return next((preset for preset in self.presets if fold(preset.name) == fold(name)), None)

    def draft(self, preset: Preset | None = None, invitation: str = "") -> Draft:
        """Return what a form holds before anything is typed: the preset's values, and the invitation."""
        preset = preset or Preset(name="none")
        invitation = invitation or preset.invitation
        by_email, by_sms = invitation in ("email", "both"), invitation in ("sms", "both")
        return Draft(
            department=preset.department,
            roles=preset.roles,
            managed_departments=preset.managed_departments,
            groups=preset.groups,
            courses=preset.courses,
            due_days=preset.due_days,
            email_invitation=(preset.email_text or self.form.email_text) if by_email else None,
            sms_invitation=(preset.sms_text or self.form.sms_text) if by_sms else None,
        )

    def mistakes(self, directory: Directory) -> Iterator[str]:
        """Yield a sentence for each mistake that only iSpring's directory can show, like an unknown name."""
        yield from self._unknown_names(directory)
        for number, preset in enumerate(self.presets, 1):
            ids = {id_ for name in preset.roles for id_ in directory.roles.fits(name)[:1]}
            if problem := combination_problem([role for role in directory.roles if role.id in ids]):
                yield f"presets[{number}].roles: {problem}"

    def _unknown_names(self, directory: Directory) -> Iterator[str]:
        catalogues: dict[str, Catalogue[Any]] = {
            **dict.fromkeys(("department", "departments", "managed_departments"), directory.departments),
            "roles": directory.roles,
            "groups": directory.groups,
        }
        if directory.all_courses:
            catalogues["courses"] = directory.courses
        for table in ("requesters", "approvers", "presets"):
            for number, entry in enumerate(getattr(self, table), 1):
                for key, value in entry:
                    catalogue = catalogues.get(key)
                    if catalogue is None or not value:
                        continue
                    for name in [value] if isinstance(value, str) else value:
                        try:
                            catalogue.find(name)
                        except NoMatch as error:
                            yield f"{table}[{number}].{key}: {error}"
