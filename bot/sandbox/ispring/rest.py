"""The bodies of REST replies, as the specification has them or as real clients describe them."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import partial
from typing import TypeVar
from xml.sax.saxutils import escape

from aiohttp import web

from bot.sandbox.ispring.account import (
    PLURAL,
    STANDARD_FIELDS,
    UNKNOWN_DEPARTMENT,
    UNKNOWN_USER,
    WRONG_PARAMETERS,
    Account,
    Fault,
    User,
)
from bot.sandbox.serving import Json

T = TypeVar("T")
_FILTERS = {"logins[]": "login", "emails[]": "email", "userIds[]": "id"}


def roles(account: Account, _: web.Request) -> object:
    plural = account.readings.role_names == "plural"
    return [
        {**each, "type": PLURAL.get(each["type"], each["type"])} if plural else each
        for each in account.roles.values()
    ]


def departments(account: Account, request: web.Request) -> object:
    def shown(department: Json) -> Json:
        return {key: text for key, text in department.items() if text}

    return page(account, request, "departments", list(account.departments.values()), shown)


def groups(account: Account, request: web.Request) -> object:
    return page(account, request, "groups", list(account.groups.values()), dict)


def one_department(account: Account, request: web.Request) -> object:
    if not (found := account.departments.get(request.match_info["id"])):
        raise Fault(UNKNOWN_DEPARTMENT)
    return _one(account, "department", {key: text for key, text in found.items() if text})


def one_group(account: Account, request: web.Request) -> object:
    if not (found := account.groups.get(request.match_info["id"])):
        raise Fault(WRONG_PARAMETERS)
    members = [user.id for user in account.users.values() if found["groupId"] in user.groups]
    return _one(account, "group", {**found, "userIds": members, "usersCount": len(members)})


def _one(account: Account, noun: str, content: Json) -> Json:
    """Return the body for one department or group: bare, or wrapped in its noun as in the help pages."""
    return {"response": {noun: content}} if account.readings.as_clients_see_it else content


def profile_fields(account: Account, _: web.Request) -> object:
    flag = str if account.readings.as_clients_see_it else int
    return [
        {
            "userFieldInfoId": str(number),
            "name": _as_read(name),
            "label": spec.label,
            "type": spec.type,
            "isUnique": flag(int(spec.unique)),
            "isRequired": flag(int(spec.required)),
            "orderPriority": number,
            "values": _pairs(account, spec.values.items()),
        }
        for number, (name, spec) in enumerate(account.fields.items())
    ]


def users(account: Account, request: web.Request) -> object:
    found = account.users
    for parameter, by in _FILTERS.items():
        if account.readings.filters != "ignored" and (values := request.query.getall(parameter, [])):
            matches = (_match(account, by, value) for value in values)
            found = {user.id: user for user in matches if user and user.id in found}
    return page(account, request, "userProfiles", list(found.values()), partial(_user, account))


def one_user(account: Account, request: web.Request) -> object:
    if not (user := account.users.get(request.match_info["id"])):
        raise Fault(UNKNOWN_USER)
    profile = _user(account, user)
    if account.readings.wraps_one_user:
        profile = {"userProfile": profile}
    return profile if account.readings.as_clients_see_it else {"response": profile}


def error(account: Account, status: int, text: str) -> web.Response:
    form = account.readings.errors_as
    if form == "json":
        return web.json_response({"code": status, "message": text}, status=status)
    body, content_type = {
        "xml": (f"<response><code>{status}</code><message>{escape(text)}</message></response>", "text/xml"),
        "text": (text, "text/plain"),
        "html": (f"<html><head><title>Error {status}</title></head><body><hr></body></html>", "text/html"),
    }[form]
    return web.Response(text=body, status=status, content_type=content_type)


def with_nulls(content: object) -> object:
    """Replace every empty list with null, as a server written in Go may do."""
    if isinstance(content, dict):
        return {key: with_nulls(value) for key, value in content.items()}
    if isinstance(content, list):
        return [with_nulls(each) for each in content] or None
    return content


def _match(account: Account, by: str, value: str) -> User | None:
    if by == "id":
        return account.users.get(value)
    user = account.user(value, by)
    return user if user and (account.readings.filters == "any case" or user.fields[by] == value) else None


def _user(account: Account, user: User) -> Json:
    grants = [
        {"roleId": id_, "roleType": account.roles[id_]["type"], "manageableDepartmentIds": managed}
        for id_, managed in user.roles.items()
    ]
    return {
        "userId": user.id,
        "role": grants[-1]["roleType"],
        "roleId": grants[-1]["roleId"],
        "departmentId": user.department,
        "status": str(user.status) if account.readings.as_clients_see_it else user.status,
        "fields": _pairs(account, ((_as_read(name), value) for name, value in user.fields.items())),
        "manageableDepartmentIds": grants[-1]["manageableDepartmentIds"],
        "userRoles": grants,
        "groups": user.groups,
        "addedDate": moment(user.added),
        "lastLoginDate": moment(user.last_login),
    }


def moment(day: date | None) -> str:
    """Return a timestamp on this day, or "" for no day."""
    return f"{day}T09:30:00+00:00" if day else ""


def _as_read(name: str) -> str:
    """Return a field's name as replies spell it: the standard fields are in capitals there."""
    return name.upper() if name in STANDARD_FIELDS else name


def _pairs(account: Account, pairs: Iterable[tuple[str, str]]) -> object:
    if account.readings.as_clients_see_it:
        return [{"name": name, "value": value} for name, value in pairs]
    return dict(pairs)


def page(
    account: Account, request: web.Request, key: str, items: Sequence[T], render: Callable[[T], Json]
) -> Json:
    """Return the page of `items` that the request asks for, under `key`, with a token if more follow."""
    start = int(request.query.get("pageToken", 0))
    end = start + min(int(request.query.get("pageSize", 100)), account.readings.page_size)
    goes_on = end < len(items) or account.readings.endless_pages
    body = {
        key: [render(each) for each in items[start:end]],
        **({"nextPageToken": str(end)} if goes_on else {}),
    }
    return {"response": body} if account.readings.as_clients_see_it else body
