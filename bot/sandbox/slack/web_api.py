"""The Web API's methods, with their scopes and rate limits."""

import json
import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from bot.sandbox.serving import Json
from bot.sandbox.slack import blockkit, members
from bot.sandbox.slack.surfaces import File, View
from bot.sandbox.slack.validation import validate
from bot.sandbox.slack.workspace import BOT_USER, TEAM, Channel, Refusal, Workspace

TRIGGER_SECONDS = 3


@dataclass(frozen=True)
class Method:
    """One Web API method: its handler, its rate limit, and the scope that it needs."""

    run: Callable[[Json], Json]
    per_minute: int
    scope: str = ""
    takes_json: bool = False


class RateLimits:
    """Slack's rate limits: for each key, a steady rate with room for a burst."""

    def __init__(self) -> None:
        # Every limit is multiplied by this.
        self.speed = 1.0
        self._free_at: dict[str, float] = {}

    def wait(self, key: str, per_minute: int, burst: int) -> int:
        """Count a call and return 0 if it may go ahead. Otherwise return the seconds for Retry-After."""
        now, interval = time.monotonic(), 60 / per_minute / self.speed
        free_at = max(now, self._free_at.get(key, 0)) + interval
        if (early := free_at - now - burst * self.speed * interval) > 0:
            return math.ceil(early)
        self._free_at[key] = free_at
        return 0


class WebApi:
    """The methods' handlers. Each takes a call's arguments, and returns the reply or raises Refusal."""

    def __init__(self, workspace: Workspace, base_url: Callable[[], str]) -> None:
        self._workspace, self._base_url = workspace, base_url
        self.scopes: set[str] = set()
        self.scopes_used: set[str] = set()
        self.enterprise_id: str | None = None
        self.methods = {
            "auth.test": Method(self._auth_test, 600),
            "blocks.validate": Method(validate, 600, takes_json=True),
            "chat.delete": Method(self._delete, 50, "chat:write", takes_json=True),
            "chat.postEphemeral": Method(self._post_ephemeral, 100, "chat:write", takes_json=True),
            "chat.postMessage": Method(self._post_message, 60, "chat:write", takes_json=True),
            "chat.update": Method(self._update, 50, "chat:write", takes_json=True),
            "conversations.info": Method(self._conversation, 50),
            "conversations.list": Method(self._conversations, 20),
            "conversations.members": Method(self._members, 100),
            "files.completeUploadExternal": Method(
                self._complete_upload, 100, "files:write", takes_json=True
            ),
            "files.getUploadURLExternal": Method(self._upload_url, 100, "files:write"),
            "usergroups.list": Method(self._groups, 20, "usergroups:read"),
            "usergroups.users.list": Method(self._group, 20, "usergroups:read"),
            "users.info": Method(self._user, 100, "users:read"),
            "users.list": Method(self._users, 20, "users:read"),
            "users.lookupByEmail": Method(self._user_by_email, 50, "users:read.email"),
            "views.open": Method(self._open_view, 100, takes_json=True),
            "views.publish": Method(self._publish, 100, takes_json=True),
            "views.push": Method(partial(self._open_view, on_top=True), 100, takes_json=True),
            "views.update": Method(self._update_view, 100, takes_json=True),
        }

    def needs(self, scope: str) -> None:
        if not self.has(scope):
            raise Refusal("missing_scope", needed=scope)

    def has(self, scope: str) -> bool:
        """Return whether the app has this scope, and note that it was wanted."""
        self.scopes_used.add(scope)
        return scope in self.scopes

    def _auth_test(self, _: Json) -> Json:
        return {
            "team": "Acme",
            "url": "https://acme.example/",
            "team_id": TEAM,
            "user_id": BOT_USER,
            "bot_id": "B0BOT",
            "enterprise_id": self.enterprise_id,
            "is_enterprise_install": self._workspace.readings.is_organisation_wide,
        }

    def _user(self, given: Json) -> Json:
        if not (user := self._workspace.users.get(given.get("user", ""))):
            raise Refusal("user_not_found")
        return {"user": members.shown(user, with_email=self.has("users:read.email"))}

    def _users(self, given: Json) -> Json:
        return members.page(self._workspace, given, with_email=self.has("users:read.email"))

    def _user_by_email(self, given: Json) -> Json:
        for user in self._workspace.users.values():
            has_it = user["profile"].get("email", "").lower() == given.get("email", "?").lower()
            if has_it and not user.get("deleted") and user["team_id"] == TEAM:
                return {"user": user}
        raise Refusal("users_not_found")

    def _groups(self, _: Json) -> Json:
        handles = {id_: self._workspace.handles.get(id_, id_.lower()) for id_ in self._workspace.user_groups}
        groups = [{"id": id_, "handle": handle, "name": handle.title()} for id_, handle in handles.items()]
        return {"usergroups": groups}

    def _group(self, given: Json) -> Json:
        if (users := self._workspace.user_groups.get(given.get("usergroup", ""))) is None:
            raise Refusal("no_such_subteam")
        return {"users": users}

    def _visible(self, id_: str) -> Channel:
        channel = self._workspace.channels.get(id_)
        if channel is None or (channel.is_private and BOT_USER not in channel.members):
            raise Refusal("channel_not_found")
        return channel

    def _readable(self, id_: str) -> Channel:
        channel = self._visible(id_)
        if id_.startswith("D"):
            self.needs("im:read")
        else:
            self.needs("groups:read" if channel.is_private else "channels:read")
        return channel

    def _writable(self, id_: str) -> Channel:
        channel = self._visible(id_)
        if channel.is_archived:
            raise Refusal("is_archived")
        if BOT_USER not in channel.members:
            raise Refusal("not_in_channel")
        return channel

    def _conversation(self, given: Json) -> Json:
        channel = self._readable(given.get("channel", ""))
        flags = {key: getattr(channel, key) for key in ("name", "is_private", "is_archived", "is_ext_shared")}
        return {"channel": {"id": given["channel"], "is_member": BOT_USER in channel.members, **flags}}

    def _conversations(self, given: Json) -> Json:
        """Return a page of conversations.list.

        As in Slack, a page is filtered after it is cut, so it can be short or empty without being the last.
        """
        types = given.get("types", "public_channel").split(",")
        for kind in types:
            self.needs("groups:read" if kind == "private_channel" else "channels:read")
        channels, start = list(self._workspace.channels.items()), int(given.get("cursor", 0))
        end = start + min(int(given.get("limit", 100)), 1000)
        page = [
            self._conversation({"channel": id_})["channel"]
            for id_, each in channels[start:end]
            if not id_.startswith("D")
            and ("private_channel" if each.is_private else "public_channel") in types
            and (BOT_USER in each.members or not each.is_private)
        ]
        cursor = str(end) if end < len(channels) else ""
        return {"channels": page, "response_metadata": {"next_cursor": cursor}}

    def _members(self, given: Json) -> Json:
        ids, start = sorted(self._readable(given.get("channel", "")).members), int(given.get("cursor", 0))
        end = start + min(int(given.get("limit", 100)), 1000)
        return {
            "members": ids[start:end],
            "response_metadata": {"next_cursor": str(end) if end < len(ids) else ""},
        }

    def _post_message(self, given: Json) -> Json:
        workspace, id_, thread_ts = self._workspace, given.get("channel", ""), given.get("thread_ts")
        if id_ in workspace.users and not workspace.users[id_].get("deleted"):
            id_ = workspace.direct(id_)
        channel = self._writable(id_)
        if thread_ts and thread_ts not in channel.messages:
            if workspace.readings.reply_to_deleted == "is refused":
                raise Refusal("thread_not_found")
            thread_ts = None
        if given.get("unfurl_links") is not False or given.get("unfurl_media") is not False:
            workspace.violations.append("a message leaves unfurling on")
        message = workspace.post(id_, workspace.message_content(given), thread_ts=thread_ts)
        return {"channel": id_, "ts": message.ts, "message": workspace.payload_of(message)}

    def _delete(self, given: Json) -> Json:
        messages = self._writable(given.get("channel", "")).messages
        if not (message := messages.get(given.get("ts", ""))):
            raise Refusal("message_not_found")
        if message.author != BOT_USER:
            raise Refusal("cant_delete_message")
        del messages[message.ts]
        return {"channel": message.channel, "ts": message.ts}

    def _post_ephemeral(self, given: Json) -> Json:
        id_, user = given.get("channel", ""), given.get("user")
        if user not in self._writable(id_).members:
            raise Refusal("user_not_in_channel")
        content = self._workspace.message_content(given)
        message = self._workspace.post(id_, content, thread_ts=given.get("thread_ts"), only_for=user)
        return {"message_ts": message.ts}

    def _update(self, given: Json) -> Json:
        if not (message := self._writable(given.get("channel", "")).messages.get(given.get("ts", ""))):
            raise Refusal("message_not_found")
        if message.author != BOT_USER:
            raise Refusal("cant_update_message")
        message.content = self._workspace.message_content(given)
        message.edits += 1
        return {"channel": message.channel, "ts": message.ts}

    def _open_view(self, given: Json, *, on_top: bool = False) -> Json:
        workspace = self._workspace
        if not (ticket := workspace.tickets.pop(given.get("trigger_id", ""), None)):
            raise Refusal("invalid_trigger_id")
        if time.monotonic() - ticket.issued_at > TRIGGER_SECONDS:
            raise Refusal("expired_trigger_id")
        if on_top and not ticket.modals:
            raise Refusal("not_found")
        if ticket.modals and not on_top:
            raise workspace.violation("invalid_arguments", "views.open from inside a modal")
        if any(
            block.get("element", {}).get("type") == "file_input" for block in given["view"].get("blocks", ())
        ):
            self.needs("files:read")
        return {"view": workspace.open_modal(ticket.modals, given["view"]).payload()}

    def _update_view(self, given: Json) -> Json:
        modals = self._workspace.modals
        view = modals.get(given.get("view_id", ""))
        if external := given.get("external_id"):
            view = next(
                (each for each in modals.values() if each.content.get("external_id") == external), None
            )
        if view is None:
            raise Refusal("not_found")
        if given.get("hash", view.hash) != view.hash:
            raise Refusal("hash_conflict")
        self._workspace.update_modal(view, given["view"])
        return {"view": view.payload()}

    def _publish(self, given: Json) -> Json:
        workspace = self._workspace
        if given.get("user_id") not in workspace.users:
            raise Refusal("user_not_found")
        workspace.check(blockkit.HOME, given["view"], "invalid_arguments")
        view = View(content=given["view"], names=workspace.names, id=workspace.new_id("V"))
        workspace.homes[given["user_id"]] = view
        return {"view": view.payload()}

    def _upload_url(self, given: Json) -> Json:
        if code := self._workspace.readings.uploads:
            raise Refusal(code)
        if not given.get("filename") or int(given.get("length", 0)) < 1:
            raise Refusal("invalid_arguments")
        file = File(self._workspace.new_id("F"), given["filename"])
        self._workspace.files[file.id] = file
        return {"file_id": file.id, "upload_url": f"{self._base_url()}/upload/{file.id}"}

    def _complete_upload(self, given: Json) -> Json:
        self._writable(given.get("channel_id", ""))
        files = json.loads(given["files"]) if isinstance(given["files"], str) else given["files"]
        for each in files:
            if not (file := self._workspace.files.get(each["id"])) or not file.content:
                raise Refusal("file_not_found")
            message = self._workspace.post(
                given["channel_id"], {"text": file.name}, thread_ts=given.get("thread_ts")
            )
            message.file = file
        return {"files": files}
