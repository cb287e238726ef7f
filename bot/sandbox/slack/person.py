"""Someone at a Slack client. Each action sends the app the whole payload that Slack would."""

import time
from datetime import date
from typing import Any

from bot.sandbox.serving import Json
from bot.sandbox.slack import blockkit
from bot.sandbox.slack.server import Slack
from bot.sandbox.slack.surfaces import File, Message, Surface, View
from bot.sandbox.slack.workspace import APP, TEAM, Ticket

_NEED_NO_SEARCH = ("plain_text_input", "users_select", "datepicker", "checkboxes")


class Person:
    """One user's Slack client, with the modals that are open in it."""

    def __init__(self, slack: Slack, user_id: str, channel: str) -> None:
        self._slack, self._workspace = slack, slack.workspace
        self.id, self.channel = user_id, channel
        self.modals: list[View] = []
        # Merged into every payload: to be on Enterprise Grid, say, or in another workspace.
        self.overrides: Json = {}

    @property
    def modal(self) -> View:
        if not self.modals:
            raise LookupError(f"no modal is open; private notes: {[note.text for note in self.notes]}")
        return self.modals[-1]

    @property
    def notes(self) -> list[Message]:
        """The ephemeral messages that only this person was shown."""
        return self._workspace.notes_for(self.id)

    @property
    def direct_messages(self) -> list[Message]:
        return self._workspace.cards(self._workspace.direct(self.id))

    @property
    def home(self) -> View | None:
        return self._workspace.homes.get(self.id)

    async def command(self, text: str = "", *, name: str = "/ispring") -> Message | None:
        """Run a slash command, and return the private answer if the ack held one.

        `text` must be escaped as Slack would send it, with mentions as <@U123>.
        """
        self.close()
        self._slack.api.needs("commands")
        payload = {
            "command": name,
            "text": text,
            "team_id": TEAM,
            "user_id": self.id,
            "channel_id": self.channel,
        }
        ack = await self._send(
            {**payload, **self._trigger(), **self._response_url(self.channel), "api_app_id": APP}
        )
        return (
            self._workspace.post(self.channel, self._workspace.message_content(ack), only_for=self.id)
            if ack
            else None
        )

    async def shortcut(self, callback_id: str, on: Message | None = None) -> None:
        """Use a global shortcut or, with `on`, a shortcut on that message."""
        self.close()
        about = {**self._about(on), **self._response_url(on.channel)} if on else {}
        await self._interact("message_action" if on else "shortcut", callback_id=callback_id, **about)

    async def open_home(self) -> None:
        event = {
            "type": "app_home_opened",
            "user": self.id,
            "tab": "home",
            "channel": self._workspace.direct(self.id),
        }
        await self._send({"type": "event_callback", "team_id": TEAM, "api_app_id": APP, "event": event})

    async def click(self, surface: Surface, text: str, nth: int = 0) -> None:
        await self.act(surface, *surface.button(text, nth))

    async def act(self, surface: Surface, block_id: str, element: Json) -> None:
        """Send the app the block action for a button that was pressed or a field that was changed."""
        action: Json = {key: element[key] for key in ("type", "action_id", "value", "text") if key in element}
        if surface not in self.modals:
            self.close()
        if isinstance(surface, View):
            where = {"container": {"type": "view", "view_id": surface.id}, "view": surface.payload()}
            action |= {} if element["type"] == "button" else surface.state_of(block_id)
        else:
            assert isinstance(surface, Message)
            container = {"type": "message", "message_ts": surface.ts, "is_ephemeral": bool(surface.only_for)}
            where = {
                "container": container,
                **self._about(surface),
                **self._response_url(surface.channel, surface),
            }
        await self._interact("block_actions", actions=[{**action, "block_id": block_id}], **where)

    async def options(self, block_id: str, typed: str = "") -> list[Json]:
        """Return the options that a menu offers for this text. An external menu asks the app for them."""
        block_id = self.modal.current(block_id)
        element = self.modal.element(block_id)
        if "options" in element:
            return [each for each in element["options"] if typed.lower() in each["text"]["text"].lower()]
        if len(typed) < element.get("min_query_length", 3):
            return []
        view = {**self.modal.payload(), "state": {"values": {}}}
        reply = await self._interact(
            "block_suggestion", block_id=block_id, action_id=element["action_id"], value=typed, view=view
        )
        self._workspace.check(blockkit.OPTIONS, reply, "invalid options")
        return list(reply["options"])

    async def enter(self, block_id: str, value: Any) -> None:
        """Type a text, or choose an option or a list of them. Checkboxes may be given by label."""
        view, block_id = self.modal, self.modal.current(block_id)
        element = view.element(block_id)
        if element["type"] == "datepicker" and value:
            # A calendar gives nothing but real days.
            value = date.fromisoformat(value).isoformat()
        if element["type"] == "checkboxes":
            value = value or []
            labels = value if isinstance(value, list) else [value]
            value = [await self._option(block_id, each) if isinstance(each, str) else each for each in labels]
        view.enter(block_id, value[: element.get("max_length", 3000)] if isinstance(value, str) else value)
        if block_id not in view.inputs or view.inputs[block_id].get("dispatch_action"):
            await self.act(view, block_id, element)

    async def fill(self, **values: str | list[str]) -> None:
        """Fill the open modal's fields, by block id, pressing "More options" if one is not shown.

        Options are given by their label, or by the last part of a path. A person is given by id.
        A date is written 2027-03-04. An empty text clears a date or checkboxes.
        """
        for block_id, value in values.items():
            if (
                self.modal.current(block_id) not in dict(self.modal.elements())
                and "More options" in self.modal.buttons
            ):
                await self.click(self.modal, "More options")
            if self.modal.element(block_id)["type"] in _NEED_NO_SEARCH:
                await self.enter(block_id, value)
            elif isinstance(value, list):
                await self.enter(block_id, [await self._option(block_id, label) for label in value])
            else:
                await self.enter(block_id, await self._option(block_id, value))

    def attach(self, block_id: str, name: str, content: bytes) -> None:
        """Upload a file into the open modal's file field."""
        file = File(self._workspace.new_id("F"), name, content)
        self._workspace.files[file.id] = file
        url = f"{self._slack.url}/files/{file.id}"
        self.modal.enter(
            block_id, [{"id": file.id, "name": name, "size": len(content), "url_private_download": url}]
        )

    async def submit(self) -> dict[str, str]:
        """Submit the open modal, and return the errors that it then shows, by block id."""
        view = self.modal
        if "submit" not in view.content:
            raise LookupError(f"this modal cannot be submitted: {view.text}")
        required = (id_ for id_, block in view.inputs.items() if not block.get("optional"))
        view.errors = {id_: "Please complete this required field." for id_ in required if not view.value(id_)}
        if not view.errors:
            self._apply(view, await self.send_submission(view))
        return view.errors

    async def send_submission(self, view: View) -> Json:
        """Send a view's submission and return the ack, without checking fields or acting on the ack."""
        return await self._interact("view_submission", view=view.payload(), response_urls=[])

    def close(self, *, only_top: bool = False) -> None:
        self._workspace.close_modals(self.modals, keep=max(0, len(self.modals) - 1) if only_top else 0)

    def _apply(self, view: View, ack: Json) -> None:
        """Do what the ack of a submission asks: show errors, or update, push or close modals."""
        match ack.get("response_action"):
            case "errors":
                if not ack["errors"] or not ack["errors"].keys() <= view.inputs.keys():
                    raise self._workspace.violation("invalid ack", f"errors name no input: {ack['errors']}")
                view.errors = ack["errors"]
            case "update":
                self._workspace.update_modal(view, ack["view"])
            case "push":
                self._workspace.open_modal(self.modals, ack["view"])
            case "clear":
                self.close()
            case _ if ack:
                raise self._workspace.violation("invalid ack", str(ack))
            case _:
                self.close(only_top=True)

    async def _option(self, block_id: str, label: str) -> Json:
        offered = await self.options(block_id, label)
        for option in offered:
            if f" / {option['text']['text']}".endswith(f" / {label}"):
                return option
        raise LookupError(
            f"{block_id} offers no {label!r}, only {[each['text']['text'] for each in offered]}"
        )

    async def _interact(self, kind: str, **parts: Any) -> Json:
        # As in Slack, the payload names the app's team even if the user is from another organisation.
        who = {"user": {"id": self.id, "team_id": TEAM}, "team": {"id": TEAM}, "api_app_id": APP}
        return await self._send(
            {"type": kind, **who, **({} if kind == "block_suggestion" else self._trigger()), **parts}
        )

    async def _send(self, payload: Json) -> Json:
        return await self._slack.dispatcher.send(payload | self.overrides)

    def _trigger(self) -> Json:
        return {"trigger_id": self._workspace.issue(Ticket(time.monotonic(), self.id, self.modals))}

    def _response_url(self, channel: str, message: Message | None = None) -> Json:
        ticket = self._workspace.issue(Ticket(time.monotonic(), self.id, [], channel, message))
        return {"response_url": f"{self._slack.url}/respond/{ticket}"}

    def _about(self, message: Message) -> Json:
        body = {} if message.only_for else {"message": self._workspace.payload_of(message)}
        return {"channel": {"id": message.channel}, **body}
