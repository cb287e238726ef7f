"""Serves the page, tells it what a person sees, and acts for that person."""

import base64
import html
import json
import re
from pathlib import Path

from aiohttp import web
from aiohttp.typedefs import Handler
from lxml import etree

from bot.sandbox.company import ADMIN, CHANNEL, LEAD, OUTSIDER, SECOND_ADMIN, Company
from bot.sandbox.days import Days
from bot.sandbox.ispring.server import Call
from bot.sandbox.serving import Json, Mishap, Server
from bot.sandbox.slack.dispatch import NoAck
from bot.sandbox.slack.person import Person
from bot.sandbox.slack.surfaces import Message, Surface, View
from bot.sandbox.slack.workspace import TEAM, Refusal

_STATIC = Path(__file__).with_name("static")
_PEOPLE = {LEAD: "team lead", ADMIN: "admin", SECOND_ADMIN: "admin", OUTSIDER: "outsider"}
_LATEST = 50
_HIDDEN = "••••••"
# The calls whose replies are lost while the page's switch for that is on.
_LOSABLE = (
    "addUser",
    "updateUser",
    "moveUser",
    "removeFromGroups",
    "setStatus",
    "enroll",
    "scheduleDeactivation",
)


class Page(Server):
    """The web server behind the demo's page."""

    def __init__(self, company: Company, port: int = 0) -> None:
        self._ispring, self._workspace = company.ispring, company.slack.workspace
        self._company = company
        self._people = {id_: company.person(id_) for id_ in _PEOPLE}
        self._seats = company.ispring.account.seats
        self.days = Days(company.ispring.account)
        app = web.Application(client_max_size=30_000_000, middlewares=[_only_this_page])
        app.router.add_get("/", _index)
        app.router.add_static("/static", _STATIC)
        app.router.add_get("/state", self._state)
        app.router.add_post("/act", self._act)
        app.router.add_get("/files/{id}", self._file)
        super().__init__(app, port)

    async def _state(self, request: web.Request) -> web.Response:
        """Answer with everything that the page draws for one person. The page polls this."""
        workspace, account = self._workspace, self._ispring.account
        person = self._people.get(request.query.get("user", ""), self._people[LEAD])
        self.days.tell_ispring()
        direct = workspace.direct(person.id)
        messages = [
            *workspace.channels[CHANNEL].messages.values(),
            *workspace.channels[direct].messages.values(),
            *person.notes,
        ]
        users = [
            {
                "login": user.login,
                "standing": self._company.standing(user),
                "plans": self._company.plans(user),
            }
            for user in list(account.users.values())[-_LATEST:]
        ]
        return web.json_response(
            {
                "people": [
                    {"id": id_, "name": workspace.names[id_], "role": role} for id_, role in _PEOPLE.items()
                ],
                "inboxes": {id_: len(each.direct_messages) for id_, each in self._people.items()},
                "members": [
                    self._member(user)
                    for user in workspace.users.values()
                    if user["team_id"] == TEAM and not user.get("is_bot")
                ],
                "date": {"today": str(self.days.today), "can_move": self.days.can_move},
                "names": workspace.names,
                "channels": {"channel": CHANNEL, "direct": direct},
                "messages": [_message(each) for each in sorted(messages, key=lambda each: each.ts)],
                "home": person.home.blocks if person.home else None,
                "modal": _modal(person.modal) if person.modals else None,
                "accounts": {"count": len(account.users), "latest": users},
                "calls": [_call(each) for each in self._company.writes[-_LATEST:]],
                "switches": {"seats": account.seats == 0, "reply": "addUser" in self._ispring.mishaps.always},
            }
        )

    def _member(self, user: Json) -> Json:
        account = self._ispring.account.user(user["profile"].get("email", ""), "email")
        return {
            "id": user["id"],
            "name": self._workspace.names[user["id"]],
            "deleted": bool(user.get("deleted")),
            "has_account": account is not None,
        }

    async def _act(self, request: web.Request) -> web.Response:
        """Do what a person did on the page, and answer with the result or with the trouble to show them."""
        given = await request.json()
        try:
            return web.json_response({"result": await self._perform(self._people[given["user"]], given)})
        except (NoAck, Refusal) as error:
            return web.json_response({"trouble": f"We had some trouble connecting to the app ({error})."})
        except LookupError:
            return web.json_response({"trouble": "That is no longer there."})

    async def _perform(self, person: Person, given: Json) -> object:
        match given["do"]:
            case "say":
                await self._say(person, given["channel"], given["text"])
            case "shortcut":
                await person.shortcut(
                    given["id"], self._message(person, given["on"]) if given.get("on") else None
                )
            case "home":
                await person.open_home()
            case "click":
                surface = self._surface(person, given["on"])
                await person.act(surface, *_button(surface, given["button"]))
            case "options":
                return await person.options(given["block"], given["typed"])
            case "enter":
                await person.enter(given["block"], given["value"])
            case "attach":
                person.attach(given["block"], given["name"], base64.b64decode(given["content"]))
            case "submit":
                await person.submit()
            case "close":
                person.close(only_top=given["back"])
            case "switch":
                self._switch(given["name"], on=given["on"])
            case "next day":
                self.days.next_day()
            case "member":
                await self._company.slack.change_user(given["id"], given["send"], deleted=given["deleted"])
        return None

    async def _say(self, person: Person, channel: str, typed: str) -> None:
        """Run a typed slash command or post a typed message, with @names turned into mentions."""
        text = html.escape(typed, quote=False)
        for id_, user in self._workspace.users.items():
            text = re.sub(
                rf"(?i)(?<!\S)@{user['name']}\b(?: {user['profile']['last_name']}\b)?", f"<@{id_}>", text
            )
        person.channel = channel
        if text.partition(" ")[0] == "/ispring":
            await person.command(text.partition(" ")[2])
        else:
            self._workspace.post(channel, {"text": text}, author=person.id)

    def _switch(self, name: str, *, on: bool) -> None:
        if name == "seats":
            self._ispring.account.seats = 0 if on else self._seats
        else:
            self._ispring.mishaps.always = {each: Mishap(acts=True, drops=True) for each in _LOSABLE if on}

    def _surface(self, person: Person, on: str) -> Surface:
        if on == "home" and person.home:
            return person.home
        return person.modal if on == "modal" else self._message(person, on)

    def _message(self, person: Person, ts: str) -> Message:
        posted = (each for channel in self._workspace.channels.values() for each in channel.messages.values())
        return {each.ts: each for each in (*posted, *person.notes)}[ts]

    async def _file(self, request: web.Request) -> web.Response:
        if not (file := self._workspace.files.get(request.match_info["id"])):
            raise web.HTTPNotFound
        return web.Response(body=file.content, headers={"Content-Disposition": "attachment"})


async def _index(_: web.Request) -> web.FileResponse:
    return web.FileResponse(_STATIC / "index.html")


@web.middleware
async def _only_this_page(request: web.Request, handler: Handler) -> web.StreamResponse:
    """Refuse requests that another site makes through the same browser.

    Such a site cannot post JSON here, and if it points its own name at loopback, the Host header shows it.
    """
    is_forged = request.method == "POST" and request.content_type != "application/json"
    if is_forged or request.url.host not in ("127.0.0.1", "localhost"):
        raise web.HTTPForbidden
    response = await handler(request)
    response.headers["Content-Security-Policy"] = "default-src 'self'; img-src data:"
    return response


def _button(surface: Surface, button: Json) -> tuple[str, Json]:
    return [pair for pair in surface.elements() if pair[1] == button][0]  # noqa: RUF015 (raises LookupError)


def _message(message: Message) -> Json:
    file = {"id": message.file.id, "name": message.file.name} if message.file else None
    origin = {key: getattr(message, key) for key in ("channel", "ts", "thread_ts", "author")}
    return {**message.content, **origin, "private": bool(message.only_for), "file": file}


def _modal(view: View) -> Json:
    values = {id_: view.value(id_) for id_, element in view.elements() if element["type"] != "button"}
    return {**view.content, "id": view.id, "hash": view.hash, "values": values, "errors": view.errors}


def _call(call: Call) -> Json:
    return {
        "name": call.name,
        "login": call.login,
        "outcome": call.outcome,
        "body": _without_secrets(call.body),
    }


def _without_secrets(body: str) -> str:
    """Return a call's JSON or XML body, indented, with passwords and tokens hidden."""
    if not body.startswith("<"):
        content = json.loads(
            body or "{}", object_hook=lambda each: each | dict.fromkeys(each.keys() & {"password"}, _HIDDEN)
        )
        return json.dumps(content, indent=1, ensure_ascii=False)
    root = etree.fromstring(body.encode())
    for secret in root.iter("{*}password", "{*}token"):
        secret.text = _HIDDEN
    return etree.tostring(root, pretty_print=True, encoding="unicode")
