"""What was typed into the form, or stands in a spreadsheet's row."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Draft:
    """The values of a request as unchecked text. Departments, roles and groups are given by id or name."""

    email: str = ""
    login: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    department: str = ""
    roles: tuple[str, ...] = ()
    managed_departments: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    email_invitation: str | None = None
    sms_invitation: str | None = None
    password: str | None = field(default=None, repr=False)
    generate_password: bool = False
    courses: tuple[str, ...] = ()
    due: str = ""
    # A preset's number of days to finish the courses. Used when no due date is given.
    due_days: int | None = None
    start: str = ""
    end: str = ""
    role_end: str = ""
