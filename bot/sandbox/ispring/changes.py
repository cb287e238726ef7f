"""The REST calls that change a user. Each checks everything first, so a refusal changes nothing."""

from collections.abc import Callable, Mapping

from bot.sandbox.ispring.account import (
    ACTIVE,
    EMPLOYMENT_ENDED,
    INACTIVE,
    PERMISSION_DENIED,
    UNKNOWN_DEPARTMENT,
    UNKNOWN_USER,
    Account,
    Fault,
    User,
    is_date,
    require,
)
from bot.sandbox.serving import Json

Check = Callable[[object], bool]


def update_user(account: Account, id_: str, given: Json) -> None:
    require(fits(given, _UPDATE))
    user = _editable(account, id_)
    given = {name: value for name, value in given.items() if not _dropped(account, name)}
    department = given.get("departmentId", user.department)
    require(department in account.departments)
    account.check_managed(department)
    fields = _fields_after(account, user, given.get("fields", {}))
    roles = _roles_after(account, user, given)
    groups = _groups_after(account, user, given.get("groupIds"))
    account.set_fields(user, fields)
    user.department, user.roles, user.groups = department, roles, groups


def move_users(account: Account, department: str, given: Json) -> None:
    ids = _only(given, "userIds", is_ids)["userIds"]
    if department not in account.departments:
        raise Fault(UNKNOWN_DEPARTMENT)
    account.check_managed(department)
    for user in [_editable(account, id_) for id_ in ids]:
        if not _dropped(account, "departmentId"):
            user.department = department


def remove_from_groups(account: Account, id_: str, given: Json) -> None:
    groups = _only(given, "groupIds", is_ids)["groupIds"]
    user = _editable(account, id_)
    account.check_groups(groups)
    if not _dropped(account, "groupIds"):
        user.groups = [each for each in user.groups if each not in groups]


def set_group_members(account: Account, group: str, given: Json) -> None:
    """Make these users the group's only members, among the users whom the caller manages."""
    ids = _only(given, "userIds", is_ids)["userIds"]
    account.check_groups([group])
    members = {managed_user(account, id_).id for id_ in ids}
    for user in account.users.values():
        if account.manages(user.department):
            others = [each for each in user.groups if each != group]
            user.groups = [*others, group] if user.id in members else others


def set_password(account: Account, id_: str, given: Json) -> None:
    password = _only(given, "password", _is_text)["password"]
    user = _editable(account, id_)
    account.check_password(password)
    if not _dropped(account, "password"):
        user.password = password


def set_status(account: Account, id_: str, given: Json) -> None:
    status = _only(given, "status", lambda value: type(value) is int)["status"]
    require(status in (ACTIVE, INACTIVE, EMPLOYMENT_ENDED))
    user = _editable(account, id_)
    needs_a_seat = status == ACTIVE and user.status != ACTIVE
    if not _dropped(account, "status") and (not needs_a_seat or account.grants_a_seat()):
        user.status = status


def schedule(kind: str, account: Account, id_: str, given: Json) -> None:
    day = _only(given, "date", _is_text)["date"]
    require(is_date(day))
    schedules = _editable(account, id_).schedules
    require(kind not in schedules or account.readings.second_schedule == "replaces")
    if not _dropped(account, "date"):
        schedules[kind] = day


def cancel_schedule(kind: str, account: Account, id_: str, _: Json) -> None:
    day = _editable(account, id_).schedules.pop(kind, None)
    require(day or account.readings.nothing_to_cancel == "ok")


def managed_user(account: Account, id_: str) -> User:
    """Return the user with this id, or raise Fault if there is none or the caller does not manage them."""
    if not (user := account.users.get(id_)):
        raise Fault(UNKNOWN_USER)
    account.check_managed(user.department)
    return user


def _editable(account: Account, id_: str) -> User:
    """Return a user whom the caller may change. Nobody may change the account's owner."""
    user = managed_user(account, id_)
    if any(account.roles[role]["type"] == "owner" for role in user.roles):
        raise Fault(PERMISSION_DENIED)
    return user


def _dropped(account: Account, name: str) -> bool:
    """Return whether this parameter is silently ignored. `drops` calls groupIds "groups", as SOAP does."""
    drops = account.readings.drops
    return name in drops or (name == "groupIds" and "groups" in drops)


def _fields_after(account: Account, user: User, sent: dict[str, str]) -> dict[str, str]:
    kept = user.fields
    if account.readings.omitted == "reset":
        kept = {name: value for name, value in kept.items() if name in ("login", "email")}
    fields = {**kept, **sent}
    # A value that was valid when it was stored is not checked again, unless it is sent again.
    account.check_fields(fields, unchecked=kept.keys() - sent.keys())
    require(not sent or sent["email"] or account.readings.rest_email != "filled")
    for name, value in sent.items():
        if value and any(other is not user for other in _holders(account, name, value)):
            raise Fault(f"Invalid value {value}. Field {name} must be unique.")
    return {name: value for name, value in fields.items() if value}


def _holders(account: Account, name: str, value: str) -> list[User]:
    """Return the users who have this value in a unique field. For any other field, return none."""
    if name in ("login", "email"):
        return [user] if (user := account.user(value, name)) else []
    if not account.fields[name].unique:
        return []
    return [user for user in account.users.values() if user.fields.get(name) == value]


def _roles_after(account: Account, user: User, given: Json) -> dict[str, list[str]]:
    if given.get("roles") or "role" in given or account.readings.omitted == "reset":
        return account.roles_from(given)
    return user.roles


def _groups_after(account: Account, user: User, sent: list[str] | None) -> list[str]:
    readings = account.readings
    account.check_groups(sent or [])
    keeps = (readings.omitted == "kept") if sent is None else (readings.sent_groups == "added")
    kept = [each for each in user.groups if keeps or account.groups[each]["isSmart"]]
    return list(dict.fromkeys([*kept, *(sent or [])]))


def _only(given: Json, name: str, check: Check) -> Json:
    """Return the body if it holds this one valid parameter and no other, or raise Fault."""
    require(fits(given, {name: check}, name))
    return given


def fits(value: object, shape: Mapping[str, Check], *required: str) -> bool:
    """Return whether the value is an object with the required keys, whose every key passes its check."""
    return (
        isinstance(value, dict)
        and set(required) <= value.keys() <= shape.keys()
        and all(shape[name](each) for name, each in value.items())
    )


def _is_text(value: object) -> bool:
    return isinstance(value, str)


def is_ids(value: object) -> bool:
    return isinstance(value, list) and all(map(_is_text, value))


def _is_fields(value: object) -> bool:
    return isinstance(value, dict) and fits(value, dict.fromkeys(value, _is_text), "login", "email")


def _is_grants(value: object) -> bool:
    shape = {"roleId": _is_text, "roleType": _is_text, "manageableDepartmentIds": is_ids}
    return isinstance(value, list) and all(fits(each, shape, "roleId") for each in value)


_UPDATE: dict[str, Check] = {
    "fields": _is_fields,
    "departmentId": _is_text,
    "role": _is_text,
    "roleId": _is_text,
    "roles": _is_grants,
    "manageableDepartmentIds": is_ids,
    "groupIds": is_ids,
}
