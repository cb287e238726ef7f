"""Reading REST replies. The specification and real clients disagree on their shape, so both are read."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date
from typing import Any

from bot.domain.account import Account
from bot.domain.directory import STANDARD_LABELS, Department, Named, ProfileField
from bot.domain.roles import Role, RoleKind
from bot.ispring.errors import NoAnswer
from bot.ispring.options import Dialect

Json = dict[str, Any]

# iSpring's codes for a user's status.
_ACTIVE, _EMPLOYMENT_ENDED = 1, 5


def unwrap(reply: Any) -> Any:
    return reply["response"] if isinstance(reply, dict) and "response" in reply else reply


def unreadable(text: str, path: str) -> NoAnswer:
    """Return the error for a reply that we cannot read. Its status, 200, says that waiting will not help."""
    error = NoAnswer(text)
    error.call, error.status = path, 200
    return error


@contextmanager
def reading(path: str) -> Iterator[None]:
    """Turn the errors that a reply of an unknown shape causes into `NoAnswer`."""
    try:
        yield
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError) as error:
        # A KeyError quotes only a key that we asked for. Another error's text may quote somebody's data.
        detail = f"it lacks {error}" if isinstance(error, KeyError) else type(error).__name__
        raise unreadable(f"the reply of {path} has a shape that we do not know ({detail})", path) from None


def items(reply: Any, noun: str) -> list[Any]:
    """Return the list in a reply, bare or under one key. Any other shape is an error, never "no results"."""
    if isinstance(reply, list):
        return reply
    # An empty list may come as null. But users always come inside a page, so there null is an error.
    if reply is None and noun != "userProfile":
        return []
    if reply.get("error") or reply.get("errors"):
        raise ValueError
    lists = [value for key, value in reply.items() if isinstance(value, list) and key != "errors"]
    named = [
        value or [] for key, value in reply.items() if key.startswith(noun) and isinstance(value, list | None)
    ]
    # Take the list under the noun's key, unless it is empty and another is not. Otherwise there must be
    # exactly one list, or the unpacking raises ValueError.
    is_under_the_noun = len(named) == 1 and (named[0] or not any(lists))
    (found,) = named if is_under_the_noun else lists
    return found


def text(value: object) -> str:
    """Return an id or a name as text. It may come as a number."""
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise TypeError
    return str(value)


def department(item: Json) -> Department:
    parent = text(item.get("parentDepartmentId") or "") or None
    return Department(text(item["departmentId"]), text(item["name"]), parent, text(item.get("code") or ""))


def group(item: Json) -> tuple[Named, bool]:
    """Return the group, and whether it is a smart group, whose members follow a rule."""
    if flag(item.get("isSmart")):
        return Named(text(item["groupId"]), str(item.get("name") or "")), True
    return Named(text(item["groupId"]), text(item["name"])), False


def role(item: Json) -> Role:
    name = text(item["title"])
    kind = RoleKind.OWNER if name.casefold() == "account owner" else item.get("type") or ""
    return Role.read(text(item["roleId"]), name, kind)


def profile_field(item: Json, dialect: Dialect) -> ProfileField:
    name = _field_name(item["name"])
    choices = tuple(
        Named(key if dialect.list_values == "name" else label, label)
        for key, label in _pairs(item.get("values")).items()
        if key and label
    )
    kind = (item.get("type") or "string").lower()
    return ProfileField(name, text(item.get("label") or name), kind, flag(item.get("isRequired")), choices)


def account(item: Json) -> Account:
    item = item.get("userProfile") or item.get("userProfileV2") or item
    fields = {_field_name(name): value for name, value in _pairs(item["fields"]).items()}
    grants = items(item.get("userRoles") or [], "userRole") or [item]
    return Account(
        id=text(item["userId"]),
        login=fields.pop("login"),
        email=fields.pop("email", ""),
        department_id=str(item["departmentId"]),
        active=int(item["status"]) == _ACTIVE,
        fields=fields,
        role_ids=frozenset(str(grant["roleId"]) for grant in grants if grant.get("roleId")),
        managed_department_ids=frozenset(
            id_ for grant in (item, *grants) for id_ in _ids(grant.get("manageableDepartmentIds"))
        ),
        group_ids=frozenset(_ids(item.get("groups"))),
        has_left=int(item["status"]) == _EMPLOYMENT_ENDED,
        is_owner=any(_is_owner(grant) for grant in (item, *grants)),
        added=day(item.get("addedDate")),
        last_sign_in=day(item.get("lastLoginDate")),
    )


def _is_owner(grant: Json) -> bool:
    return RoleKind.read(str(grant.get("roleType") or grant.get("role") or "")) is RoleKind.OWNER


def day(value: object) -> date | None:
    """Return the date in a value, or None.

    The time of day has no stated zone, so it is dropped. Servers write "never" as year 0, 1 or 1970.
    """
    with suppress(ValueError):
        if (found := date.fromisoformat(str(value)[:10])).year > 1970:
            return found
    return None


def _ids(value: Any) -> list[str]:
    return [str(id_) for id_ in items(value or [], "id")]


def _pairs(value: Any) -> dict[str, str]:
    """Return names with their values, whether they came as an object or as a list."""
    if isinstance(value, dict) and isinstance(value.get("field"), list):
        value = value["field"]
    if isinstance(value, list):
        value = dict(
            (each["name"], each.get("value")) if isinstance(each, dict) else (each, each) for each in value
        )
    return {str(name): "" if each is None else str(each) for name, each in (value or {}).items()}


def _field_name(name: str) -> str:
    return name.lower() if name.lower() in STANDARD_LABELS else name


def flag(value: object) -> bool:
    return str(value).lower() in ("1", "true")
