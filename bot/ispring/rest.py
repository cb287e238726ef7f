"""Reading REST replies. The specification and real clients disagree on their shape, so both are read."""

from typing import Any

from bot.domain.account import Account
from bot.domain.directory import STANDARD_LABELS, Department, Named, ProfileField
from bot.domain.roles import Role, RoleKind
from bot.ispring.options import Dialect

Json = dict[str, Any]


def unwrap(reply: Any) -> Any:
    return reply["response"] if isinstance(reply, dict) and "response" in reply else reply


def items(reply: Any) -> list[Any]:
    """The list in a reply, bare or under one key. Any other shape is an error, never "no results"."""
    if isinstance(reply, list):
        return reply
    (found,) = (value for value in reply.values() if isinstance(value, list))
    return found


def department(item: Json) -> Department:
    parent = item.get("parentDepartmentId") or None
    return Department(str(item["departmentId"]), item["name"], parent, str(item.get("code") or ""))


def group(item: Json) -> Named | None:
    """None for a smart group, whose members follow a rule."""
    return None if _flag(item.get("isSmart")) else Named(str(item["groupId"]), item["name"])


def role(item: Json) -> Role:
    name, kind = item["title"], RoleKind.read(item.get("type") or "")
    is_owner = name.casefold() == "account owner"
    return Role(str(item["roleId"]), name, RoleKind.OWNER if is_owner else kind)


def profile_field(item: Json, dialect: Dialect) -> ProfileField:
    name = _field_name(item["name"])
    choices = tuple(
        Named(key if dialect.list_values == "name" else label, label)
        for key, label in _pairs(item.get("values")).items()
        if key and label
    )
    kind = (item.get("type") or "string").lower()
    return ProfileField(name, item.get("label") or name, kind, _flag(item.get("isRequired")), choices)


def account(item: Json) -> Account:
    fields = {_field_name(name): value for name, value in _pairs(item["fields"]).items()}
    grants = items(item.get("userRoles") or []) or [item]
    return Account(
        id=str(item["userId"]),
        login=fields.pop("login"),
        email=fields.pop("email", ""),
        department_id=str(item["departmentId"]),
        active=int(item["status"]) == 1,
        fields=fields,
        role_ids=frozenset(str(grant["roleId"]) for grant in grants if grant.get("roleId")),
        managed_department_ids=frozenset(
            str(id_) for grant in (item, *grants) for id_ in items(grant.get("manageableDepartmentIds") or [])
        ),
        group_ids=frozenset(map(str, items(item.get("groups") or []))),
    )


def _pairs(value: Any) -> dict[str, str]:
    if isinstance(value, dict) and isinstance(value.get("field"), list):
        value = value["field"]
    if isinstance(value, list):
        value = dict(
            (each["name"], each.get("value")) if isinstance(each, dict) else (each, each) for each in value
        )
    return {str(name): "" if text is None else str(text) for name, text in (value or {}).items()}


def _field_name(name: str) -> str:
    return name.lower() if name.lower() in STANDARD_LABELS else name


def _flag(value: object) -> bool:
    return str(value).lower() in ("1", "true")
