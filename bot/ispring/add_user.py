"""The parameters of addUser, which SOAP and REST share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from bot.ispring.errors import BadInput
from bot.ispring.options import Dialect

RoleValue = Literal[
    "learner",
    "administrator",
    "department_administrator",
    "publisher",
    "custom",
    "course_author",
    "supervisor",
]

_EU_ROLES = ("course_author", "supervisor")
# For each value of `Dialect.role_names`: the roles that are sent under another name than ours.
_SPELLINGS = {
    "singular": {"publisher": "custom", "course_author": "course_authors"},
    "plural": {
        "learner": "learners",
        "administrator": "account_administrators",
        "department_administrator": "department_administrators",
        "publisher": "course_authors",
        "course_author": "course_authors",
    },
}


@dataclass(frozen=True)
class RoleGrant:
    """A role to give, with the departments that its holder may manage."""

    role_id: str
    manageable_department_ids: Sequence[str] = ()

    @property
    def parameters(self) -> dict[str, Any]:
        return _given(
            {"roleId": self.role_id, "manageableDepartmentIds": list(self.manageable_department_ids)}
        )


@dataclass(frozen=True, kw_only=True)
class AddUser:
    """The user to create.

    Give a role with `role` (and `role_id`), or up to two with `roles`. `roles` wins when both are given, and
    neither means Learner. An invitation is sent if it has a text.
    """

    login: str
    department_id: str
    email: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)
    password: str | None = field(default=None, repr=False)
    invitation_message: str | None = None
    invitation_sms_message: str | None = None
    role: RoleValue | None = None
    role_id: str | None = None
    manageable_department_ids: Sequence[str] = ()
    roles: Sequence[RoleGrant] = ()
    group_ids: Sequence[str] = ()

    def __post_init__(self) -> None:
        if len(self.roles) > 2:
            raise BadInput("roles takes one role, or Learner and one administrative role")
        if self.roles:
            return
        if self.role in ("publisher", "custom") and not self.role_id:
            raise BadInput(f"the role {self.role} needs role_id")
        if (
            self.role not in (None, "learner", "administrator", *_EU_ROLES)
            and not self.manageable_department_ids
        ):
            raise BadInput(f"the role {self.role} needs manageable_department_ids")


def parameters(call: AddUser, dialect: Dialect) -> dict[str, Any]:
    """Return the call's parameters by iSpring's names, in the order of its SOAP sample.

    `sendLoginEmail` and `sendLoginSMS` are always sent, because their defaults are unclear.
    """
    role, role_id, roles = as_documented(
        call.role, call.role_id, call.roles, dialect, call.manageable_department_ids
    )
    fields = _given({"login": call.login, "email": call.email, **call.fields})
    if dialect.create_with == "rest":
        fields.setdefault("email", "")  # The specification requires the key.
    return _given(
        {
            "password": call.password,
            "sendLoginEmail": bool(call.invitation_message),
            "invitationMessage": call.invitation_message,
            "sendLoginSMS": bool(call.invitation_sms_message),
            "invitationSMSMessage": call.invitation_sms_message,
            "departmentId": call.department_id,
            "role": role,
            "roleId": role_id,
            "fields": fields,
            "groups" if dialect.create_with == "soap" else "groupIds": list(call.group_ids),
            "manageableDepartmentIds": list(call.manageable_department_ids),
            "roles": [grant.parameters for grant in roles],
        }
    )


def as_documented(
    role: RoleValue | None,
    role_id: str | None,
    roles: Sequence[RoleGrant],
    dialect: Dialect,
    managed: Sequence[str] = (),
) -> tuple[str | None, str | None, Sequence[RoleGrant]]:
    """Return what to send as `role`, `roleId` and `roles`, in this dialect's spelling.

    Course author and supervisor have a name only in iSpring's EU documentation, which sends that name and no
    id. The other documentation has no name for them, so there they are sent by id.
    """
    if role in _EU_ROLES and role_id:
        if dialect.role_names == "plural":
            role_id = None
        else:
            # `custom` would need managed departments, but `roles` overrides it.
            role, roles = "custom", roles or [RoleGrant(role_id, managed)]
    spelling = _SPELLINGS[dialect.role_names].get(role, role) if role else role
    return spelling, role_id, roles


def _given(values: dict[str, Any]) -> dict[str, Any]:
    """Return the values that are not empty. False counts as a value."""
    return {name: value for name, value in values.items() if value or value is False}
