"""A world as text: the database, bot.toml and what both simulators hold."""

import json
import os
import shutil
import sqlite3
import tomllib
from contextlib import closing
from dataclasses import asdict, dataclass
from datetime import date

from bot.sandbox.ispring.account import User
from bot.sandbox.slack.person import Person
from bot.sandbox.slack.surfaces import Message, View
from tests.postgres import run_tool

# The stored directory is filed under the account's address, and the simulator's port differs in each run.
_ACCOUNT_URL = "https://account.invalid"
_MESSAGE = ("channel", "ts", "author", "thread_ts", "content")
_DAYS = ("added", "last_login", "due", "opens")


@dataclass
class Frozen:
    # Copies, which the bot cannot redraw: their buttons stay as the release posted them.
    messages: list[Message]
    homes: dict[str, View]
    # Those who have a modal open, by what it is.
    clients: dict[str, Person]
    audit: list[dict[str, str]]


async def save(world, clients, folder):
    engine, workspace = _engine(world), world.workspace
    state = {
        "time": world.clock.now(),
        "key": world.env.get("BOT_SECRET_KEY") or (world.folder / "bot.db.key").read_text(),
        "ids_used": int(workspace.new_id("")),
        "messages": [
            {name: getattr(message, name) for name in _MESSAGE}
            for channel in workspace.channels.values()
            for message in channel.messages.values()
        ],
        "homes": [{"user": user, **_plain(view)} for user, view in workspace.homes.items()],
        "clients": [
            {"name": name, "user": person.id, "modals": [_plain(view) for view in person.modals]}
            for name, person in clients.items()
        ],
        "users": [asdict(user) for user in world.account.users.values()],
        # Release 0.1.0's simulator has no courses.
        "enrolments": [asdict(each) for each in getattr(world.account, "enrolments", ())],
        "members": list(workspace.users.values()),
        "audit": world.audit(),
    }
    if engine == "sqlite":
        with closing(sqlite3.connect(world.folder / "bot.db")) as connection:
            dump = "\n".join(connection.iterdump())
    else:
        file = world.folder / "dump.sql"
        await run_tool("pg_dump", "--no-owner", "--no-acl", f"--file={file}", world.env["DATABASE_URL"])
        dump = file.read_text("utf-8")
    folder.mkdir(exist_ok=True)
    shutil.copy(world.folder / "bot.toml", folder)
    for suffix, text in (("sql", dump.strip()), ("json", _a_line_each(state))):
        (folder / f"{engine}.{suffix}").write_text(
            text.replace(world.ispring.url, _ACCOUNT_URL) + "\n", "utf-8"
        )


async def restore(world, folder):
    """Into a world with no tables and no bot. Its clock is set to a second after the kill."""
    engine = _engine(world)
    state = json.loads((folder / f"{engine}.json").read_text("utf-8"))
    dump = (folder / f"{engine}.sql").read_text("utf-8").replace(_ACCOUNT_URL, world.ispring.url)
    if engine == "sqlite":
        (world.folder / "bot.db.key").write_text(state["key"])
        with closing(sqlite3.connect(world.folder / "bot.db")) as connection:
            connection.executescript(dump)
    else:
        world.env["BOT_SECRET_KEY"] = state["key"]
        (file := world.folder / "dump.sql").write_text(dump, "utf-8")
        options = ("--no-psqlrc", "--quiet", "--single-transaction", "--set=ON_ERROR_STOP=1")
        await run_tool(
            "psql", *options, f"--output={os.devnull}", f"--file={file}", world.env["DATABASE_URL"]
        )
    world.config = tomllib.loads((folder / "bot.toml").read_text("utf-8"))
    world.clock.skip(state["time"] + 1 - world.clock.now())
    _restore_users(world, state["users"])
    _restore_enrolments(world, state.get("enrolments", ()))
    return _restore_slack(world, state)


def _restore_users(world, users):
    for each in users:
        saved = User(**_with_dates(each))
        # Added in the usual way, so that the login and e-mail are taken.
        user = world.account.add_user({"departmentId": saved.department, "fields": saved.fields})
        world.account.users[saved.id] = world.account.users.pop(user.id)
        vars(user).update(vars(saved))


def _restore_enrolments(world, enrolments):
    for each in enrolments:
        enrolment = world.account.enrol(world.account.users[each["learner"]], each["course"])
        vars(enrolment).update(_with_dates(each))


def _with_dates(plain):
    return plain | {name: date.fromisoformat(plain[name]) for name in _DAYS if plain.get(name)}


def _restore_slack(world, state):
    workspace, clients = world.workspace, {}

    def view(plain):
        entered = {(block, action): value for block, action, value in plain["entered"]}
        kept = {name: plain[name] for name in ("id", "hash", "content")}
        hollow = {tuple(ids) for ids in plain.get("hollow", ())}
        return View(names=workspace.names, entered=entered, unsent_initials=hollow, **kept)

    # The bot would take a modal with a used id for a second submission.
    for _ in range(state["ids_used"]):
        workspace.new_id("")
    for each in state.get("members", ()):
        workspace.users[each["id"]], workspace.names[each["id"]] = each, each["profile"]["real_name"]
        # Opens the channel of their direct messages.
        workspace.direct(each["id"])
    for each in state["messages"]:
        workspace.channels[each["channel"]].messages[each["ts"]] = Message(names=workspace.names, **each)
    for each in state["clients"]:
        clients[each["name"]] = person = world.person(each["user"])
        person.modals += map(view, each["modals"])
        workspace.modals |= {modal.id: modal for modal in person.modals}
    homes = {each["user"]: view(each) for each in state["homes"]}
    workspace.homes |= homes
    messages = [Message(names=workspace.names, **each) for each in state["messages"]]
    return Frozen(messages, homes, clients, state["audit"])


def _engine(world):
    return world.env["DATABASE_URL"].partition(":")[0]


def _plain(view):
    entered = [[*ids, value] for ids, value in view.entered.items()]
    hollow = sorted(getattr(view, "hollow", ()))
    return {"id": view.id, "hash": view.hash, "content": view.content, "entered": entered, "hollow": hollow}


def _a_line_each(state):
    """JSON that is small, and can still be searched with grep."""

    def text(value):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=date.isoformat)

    def lines(value):
        return "[\n" + ",\n".join(map(text, value)) + "\n]" if isinstance(value, list) else text(value)

    return "{\n" + ",\n".join(f'"{key}": {lines(value)}' for key, value in state.items()) + "\n}"
