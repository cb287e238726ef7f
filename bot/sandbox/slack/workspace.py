"""Everything that the simulated workspace holds."""

import itertools
import json
import secrets
import time
from dataclasses import dataclass, field
from typing import Literal

from bot.sandbox.serving import Json
from bot.sandbox.slack import blockkit
from bot.sandbox.slack.surfaces import File, Message, View, broadcasts

TEAM, APP, BOT_USER = "T0ACME", "A0ISPRING", "U0BOT"
# The most characters of JSON in a message's blocks. Slack states no limit, but has refused 11,300.
MOST_IN_BLOCKS = 8000


class Refusal(Exception):
    """Slack refuses the call. The text is the Web API's error code, and `more` is the rest of the reply."""

    def __init__(self, code: str, **more: object) -> None:
        super().__init__(code)
        self.more = more


@dataclass
class Readings:
    """Switches for how the simulator behaves.

    They cover what differs between workspaces, or between Slack's documents and its users' reports.
    """

    reply_to_deleted: Literal["lands in the channel", "is refused"] = "lands in the channel"
    # If set, uploads are refused with this error code.
    uploads: str = ""
    # A host to which downloads are redirected.
    file_origin: str = ""
    is_organisation_wide: bool = False
    # If set, every call with the bot's token is refused with this error code.
    token_error: str = ""


@dataclass
class Channel:
    name: str
    members: set[str]
    is_private: bool = False
    is_archived: bool = False
    is_ext_shared: bool = False
    messages: dict[str, Message] = field(default_factory=dict)


@dataclass
class Ticket:
    """What a trigger id or a response URL stands for."""

    issued_at: float
    user: str
    modals: list[View]
    channel: str | None = None
    message: Message | None = None
    uses: int = 0


class Workspace:
    """The members, channels, messages, views and files of the simulated Slack."""

    def __init__(self) -> None:
        self.readings = Readings()
        self.users: dict[str, Json] = {}
        self.names: dict[str, str] = {}
        self.user_groups: dict[str, list[str]] = {}
        # Each user group's handle, without the @, by its id.
        self.handles: dict[str, str] = {}
        self.channels: dict[str, Channel] = {}
        self.private_notes: list[Message] = []
        self.modals: dict[str, View] = {}
        self.homes: dict[str, View] = {}
        self.files: dict[str, File] = {}
        self.tickets: dict[str, Ticket] = {}
        # Each way in which the app has broken Slack's rules. Slack itself would often say nothing.
        self.violations: list[str] = []
        self._serial = itertools.count(1)
        self._parents: set[str | None] = set()
        self.add_user(BOT_USER, "ispring", is_bot=True)

    def add_user(self, id_: str, name: str, profile: Json | None = None, **flags: object) -> None:
        first, _, last = name.partition(" ")
        profile = {"real_name": name, "first_name": first, "last_name": last, **(profile or {})}
        self.users[id_] = {"id": id_, "team_id": TEAM, "name": first.lower(), "profile": profile, **flags}
        self.names[id_] = name

    def new_id(self, prefix: str) -> str:
        return f"{prefix}{next(self._serial):08d}"

    def direct(self, user: str) -> str:
        """Return the id of the bot's direct message channel with this user, creating it if need be."""
        id_ = f"D{user[1:]}"
        self.channels.setdefault(id_, Channel("ispring", {user, BOT_USER}, is_private=True))
        return id_

    def cards(self, channel: str) -> list[Message]:
        """Return a channel's messages that are not replies in a thread."""
        return [message for message in self.channels[channel].messages.values() if not message.thread_ts]

    def thread(self, parent: Message) -> list[Message]:
        return [
            each for each in self.channels[parent.channel].messages.values() if each.thread_ts == parent.ts
        ]

    def payload_of(self, message: Message) -> Json:
        """Return a message as payloads carry it. One that has replies has its own `ts` as `thread_ts`."""
        has_replies = not message.thread_ts and message.ts in self._parents
        thread_ts = message.ts if has_replies else message.thread_ts
        thread = {"thread_ts": thread_ts} if thread_ts else {}
        return {"type": "message", "ts": message.ts, "user": message.author, **thread, **message.content}

    def notes_for(self, user: str) -> list[Message]:
        return [note for note in self.private_notes if note.only_for == user]

    def post(
        self,
        channel: str,
        content: Json,
        *,
        author: str = BOT_USER,
        thread_ts: str | None = None,
        only_for: str | None = None,
    ) -> Message:
        ts = f"{int(time.time())}.{next(self._serial):06d}"
        message = Message(
            content=content,
            names=self.names,
            channel=channel,
            ts=ts,
            author=author,
            thread_ts=thread_ts,
            only_for=only_for,
        )
        if only_for:
            self.private_notes.append(message)
        else:
            self.channels[channel].messages[ts] = message
            self._parents.add(thread_ts)
        return message

    def message_content(self, given: Json) -> Json:
        """Return the text and blocks of a message that the app sent, or raise Refusal if Slack would."""
        content: Json = {key: given[key] for key in ("text", "blocks") if key in given}
        self.check(blockkit.MESSAGE, content, "invalid_blocks")
        if (size := len(json.dumps(content.get("blocks")))) > MOST_IN_BLOCKS:
            raise self.violation("msg_blocks_too_long", f"{size} characters")
        if broadcasts(content):
            self.violations.append(f"a message notifies a whole channel: {content['text']}")
        return content

    def open_modal(self, stack: list[View], content: Json) -> View:
        self.check(blockkit.MODAL, content, "invalid_arguments")
        if len(stack) >= 3:
            raise self.violation("push_limit_reached", "more than three modals are stacked")
        view = View(content=content, names=self.names, id=self.new_id("V"), hash=secrets.token_hex(4))
        self.modals[view.id] = view
        stack.append(view)
        return view

    def update_modal(self, view: View, content: Json) -> None:
        self.check(blockkit.MODAL, content, "invalid_arguments")
        view.replace(content, secrets.token_hex(4))

    def close_modals(self, stack: list[View], keep: int = 0) -> None:
        while len(stack) > keep:
            del self.modals[stack.pop().id]

    def issue(self, ticket: Ticket) -> str:
        """Store a ticket, and return the id to use as a trigger id or in a response URL."""
        id_ = secrets.token_hex(12)
        self.tickets[id_] = ticket
        return id_

    def check(self, rules: blockkit.Check, value: object, code: str) -> None:
        if problems := list(rules(value, "content")):
            raise self.violation(code, "; ".join(problems))

    def violation(self, code: str, what: str) -> Refusal:
        """Record that the app broke one of Slack's rules, and return the Refusal to raise."""
        self.violations.append(f"{code}: {what}")
        return Refusal(code)
