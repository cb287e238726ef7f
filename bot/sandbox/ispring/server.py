"""iSpring's addresses and authentication, and a record of every call."""

import json
import secrets
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from aiohttp import web

from bot.sandbox.ispring import changes, courses, rest, soap
from bot.sandbox.ispring.account import (
    PERMISSION_DENIED,
    UNKNOWN_DEPARTMENT,
    UNKNOWN_USER,
    WRONG_PARAMETERS,
    Account,
    Fault,
)
from bot.sandbox.serving import Json, Mishaps, Server

AUTHORIZATION_FAILED = "Authorization failed"
Read = Callable[[Account, web.Request], object]
_READS: dict[str, tuple[str, Read]] = {
    "roles": ("/role", rest.roles),
    "departments": ("/departments", rest.departments),
    "groups": ("/groups", rest.groups),
    "department": ("/department/{id}", rest.one_department),
    "group": ("/group/{id}", rest.one_group),
    "fields": ("/user/profile/fields", rest.profile_fields),
    "users": ("/users/v2", rest.users),
    "user": ("/user/{id}/v2", rest.one_user),
    "contents": ("/contents", courses.contents),
    "trackCourses": ("/learning_track/courses", courses.track_courses),
    "enrollments": ("/enrollments", courses.enrollments),
    "results": ("/learners/results", courses.results),
}
Write = Callable[[Account, str, Json], None]
_WRITES: list[tuple[str, str, str, Write]] = [
    ("updateUser", "POST", "/user/{id}", changes.update_user),
    ("moveUser", "POST", "/department/{id}/user/move", changes.move_users),
    ("removeFromGroups", "POST", "/user/{id}/groups/remove", changes.remove_from_groups),
    ("setPassword", "POST", "/user/{id}/password", changes.set_password),
    ("setStatus", "POST", "/user/{id}/status", changes.set_status),
    ("setGroupMembers", "POST", "/group/{id}/members", changes.set_group_members),
    ("enroll", "POST", "/enrollment", courses.enroll),
    ("unenroll", "POST", "/enrollment/delete", courses.unenroll),
    ("reenroll", "POST", "/enrollment/{id}/reenroll", courses.reenroll),
    *(
        (name, method, f"/user/{{id}}/scheduled_{kind}", partial(write, kind))
        for kind in ("deactivation", "termination")
        for name, method, write in (
            ("scheduleDeactivation", "POST", changes.schedule),
            ("cancelSchedule", "DELETE", changes.cancel_schedule),
        )
    ),
]
# The writes whose HTTP status on success is fixed. The others answer with `Readings.write_status`.
_STATUSES = {"enroll": 201, "unenroll": 204}
# For `Call.login`: the writes whose users are named in the body, each with the parameter for their ids.
# For any other write, the id in the path is tried as a user's.
_USERS_IN_THE_BODY = {"moveUser": "userIds", "enroll": "learnerIds"}


@dataclass
class Call:
    """The record of one call that reached the simulator. `login` is that of the user whom it writes to."""

    name: str
    at: float
    body: str = ""
    login: str = ""
    # Whether an addUser or a change got past authentication and mishaps, so that it was tried on the data.
    acted: bool = False
    outcome: str = "no answer"


class ISpring(Server):
    """The simulated iSpring's SOAP and REST server.

    In `calls` and `mishaps`, a call is named addUser, deleteUser, getDepartments or token, or as in
    `_READS` and `_WRITES`.
    """

    def __init__(self, account: Account) -> None:
        self.account, self.mishaps = account, Mishaps()
        self.calls: list[Call] = []
        self.email, self.password = "owner@example.com", "simulated-owner-password"
        self.client_id, self.client_secret = "simulated-client", "simulated-client-secret"
        self.tokens: dict[str, float] = {}
        self.token_seconds = 1800
        app = web.Application()
        app.router.add_post("/api/v2/soap/2.0", self._soap)
        app.router.add_post("/api/v2/user", self._rest_add_user)
        app.router.add_delete("/api/v2/user/{id}", self._rest_delete_user)
        app.router.add_post("/api/v3/token", self._token)
        for name, (path, read) in _READS.items():
            app.router.add_get(f"/api/v2{path}", partial(self._read, name, read))
        for name, method, path, write in _WRITES:
            app.router.add_route(method, f"/api/v2{path}", partial(self._write, name, write))
        super().__init__(app)

    def called(self, name: str) -> list[Call]:
        return [call for call in self.calls if call.name == name]

    async def _soap(self, request: web.Request) -> web.Response:
        readings, body = self.account.readings, await request.read()
        if not readings.has_soap:
            raise web.HTTPNotFound
        try:
            operation, given = soap.read(request, body, readings)
        except Fault as fault:
            self.calls.append(Call("unreadable", time.monotonic(), outcome=str(fault)))
            return soap.fault(str(fault), readings)
        call = Call(operation[0].lower() + operation[1:], time.monotonic(), body.decode())
        call.login = given.get("fields", {}).get("login", "")

        def work() -> web.Response:
            if "token" in given.get("credentials", {}) and not readings.soap_takes_tokens:
                raise Fault(AUTHORIZATION_FAILED)
            self._authenticate(given.get("credentials", {}))
            if operation == "DeleteUser":
                self._delete_user(call, given.get("userId", ""))
                return soap.user_deleted(readings)
            if operation == "GetDepartments":
                return soap.departments(self.account)
            return soap.user_added(self._add_user(call, given), readings)

        return await self._play(call, request, work, lambda text: soap.fault(text, readings))

    async def _rest_add_user(self, request: web.Request) -> web.Response:
        call = Call("addUser", time.monotonic(), await request.text())
        given = json.loads(call.body)
        call.login = given.get("fields", {}).get("login", "")

        def work() -> object:
            if "groups" in given or not isinstance(given.get("fields"), dict):
                raise Fault(WRONG_PARAMETERS)
            email, needed = given["fields"].get("email"), self.account.readings.rest_email
            if (needed == "present" and email is None) or (needed == "filled" and not email):
                raise Fault(WRONG_PARAMETERS)
            return self._add_user(call, {**given, "groups": given.get("groupIds", [])})

        return await self._rest(call, request, work, 201)

    def _add_user(self, call: Call, given: Json) -> str:
        call.acted = True
        user = self.account.add_user(given)
        call.outcome = f"created {user.id}"
        return user.id

    async def _rest_delete_user(self, request: web.Request) -> web.Response:
        call = Call("deleteUser", time.monotonic())
        return await self._rest(call, request, lambda: self._delete_user(call, request.match_info["id"]), 204)

    def _delete_user(self, call: Call, id_: str) -> None:
        call.login = self.account.users[id_].login if id_ in self.account.users else ""
        self.account.delete_user(id_)

    async def _write(self, name: str, write: Write, request: web.Request) -> web.Response:
        call, id_ = Call(name, time.monotonic(), await request.text()), request.match_info.get("id", "")
        given = _object_in(call.body, request.content_type) if request.method == "POST" else {}
        ids = (given or {}).get(_USERS_IN_THE_BODY.get(name, ""), [id_])
        user = self.account.users.get(str(ids[0])) if ids and isinstance(ids, list) else None
        call.login = user.login if user else ""

        def work() -> None:
            if given is None:
                raise Fault(WRONG_PARAMETERS)
            call.acted = True
            write(self.account, id_, given)

        return await self._rest(call, request, work, _STATUSES.get(name, self.account.readings.write_status))

    async def _read(self, name: str, read: Read, request: web.Request) -> web.Response:
        return await self._rest(Call(name, time.monotonic()), request, lambda: read(self.account, request))

    async def _rest(
        self, call: Call, request: web.Request, content: Callable[[], object], status: int = 200
    ) -> web.Response:
        """Authenticate a REST call, and answer it with what `content` returns, as JSON."""
        if not self.account.readings.has_rest:
            raise web.HTTPNotFound
        headers = request.headers

        def work() -> web.Response:
            names = {"accountUrl": "Account-Url", "email": "Email", "password": "Password"}
            credentials = {
                key: headers[f"X-Auth-{name}"] for key, name in names.items() if f"X-Auth-{name}" in headers
            }
            self._authenticate(
                credentials or {"token": headers.get("Authorization", "").removeprefix("Bearer ")}
            )
            if headers.get("Accept") != "application/json":
                return web.Response(text="<response/>", content_type="application/xml")
            made = content()
            body = rest.with_nulls(made) if self.account.readings.null_lists else made
            return web.Response(status=status) if made is None else web.json_response(body, status=status)

        return await self._play(call, request, work, self._rest_error)

    async def _token(self, request: web.Request) -> web.Response:
        form, readings = dict(await request.post()), self.account.readings
        if not readings.has_tokens:
            raise web.HTTPNotFound

        def work() -> web.Response:
            ours = {"client_id": self.client_id, "client_secret": self.client_secret}
            if form != {**ours, "grant_type": "client_credentials"}:
                raise Fault(AUTHORIZATION_FAILED)
            token = secrets.token_hex(16)
            self.tokens[token] = time.monotonic() + self.token_seconds
            seconds = self.token_seconds if readings.tells_expiry else None
            return web.json_response({"access_token": token, "expires_in": seconds, "token_type": "bearer"})

        return await self._play(Call("token", time.monotonic()), request, work, self._rest_error)

    def _authenticate(self, credentials: Mapping[str, str]) -> None:
        if credentials.keys() == {"token"}:
            is_right = time.monotonic() < self.tokens.get(credentials["token"], 0)
        else:
            is_right = credentials == {"accountUrl": self.url, "email": self.email, "password": self.password}
        if not is_right:
            raise Fault(AUTHORIZATION_FAILED)

    async def _play(
        self,
        call: Call,
        request: web.Request,
        work: Callable[[], web.Response],
        error: Callable[[str], web.Response],
    ) -> web.Response:
        """Record a call, and answer it with `work` unless a mishap is due. `error` makes a refusal."""

        def refuse(text: str) -> web.Response:
            call.outcome = text
            return error(text)

        def attempt() -> web.Response:
            try:
                call.outcome = "ok"
                return work()
            except Fault as fault:
                return refuse(str(fault))

        self.calls.append(call)
        reply = await self.mishaps.play(call.name, request, attempt, refuse)
        if self.account.readings.compresses and reply.body:
            reply.enable_compression(web.ContentCoding.gzip)
        return reply

    def _rest_error(self, text: str) -> web.Response:
        unknown_user = self.account.readings.unknown_user_status
        status = {
            AUTHORIZATION_FAILED: 401,
            PERMISSION_DENIED: 403,
            UNKNOWN_USER: unknown_user,
            UNKNOWN_DEPARTMENT: 404,
        }.get(text, 400)
        if "already registered" in text:
            # REST words it differently: "User with the same login is …" becomes "Duplicate login".
            text = f"Duplicate {text.split()[4]}"
        return rest.error(self.account, status, text)


def _object_in(body: str, content_type: str) -> Json | None:
    """Return the JSON object in a request's body, or None if it is anything else."""
    try:
        content = json.loads(body)
    except ValueError:
        return None
    return content if isinstance(content, dict) and content_type == "application/json" else None
