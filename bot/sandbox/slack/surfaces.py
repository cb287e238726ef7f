"""Messages, views and files, and how a person reads them."""

import html
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from bot.sandbox.serving import Json

_BROADCAST = re.compile(r"<!(?:here|channel|everyone|subteam)")
_BARE_BROADCAST = re.compile(r"(?<!\w)@(?:here|channel|everyone)\b")


def _objects(value: Any) -> Iterator[Json]:
    """Yield every object in a JSON value, at any depth."""
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _objects(each)


def readable(markup: str, names: Mapping[str, str]) -> str:
    """Return Slack markup as a person sees it: names for mentions, labels for links, no * or backticks."""
    markup = re.sub(r"<@(\w+)>", lambda user: f"@{names.get(user[1], user[1])}", markup)
    markup = re.sub(r"<[^<>|]*\|([^<>]*)>", r"\1", markup)
    # *bold* and `code` lose their markers, unless a zero-width space beside one has escaped it.
    markup = re.sub(r"(?<!\u200b)([*`])(?!\u200b)(.+?)(?<!\u200b)\1", r"\2", markup)
    return html.unescape(markup).replace("\u200b", "")


def broadcasts(content: Json) -> bool:
    """Return whether posting this would notify a whole channel or user group."""
    texts = [each for each in _objects(content.get("blocks")) if each.get("type") == "mrkdwn"]
    return any(
        _BROADCAST.search(each["text"]) or (not each.get("verbatim") and _BARE_BROADCAST.search(each["text"]))
        for each in (*texts, {"text": content.get("text", "")})
    )


@dataclass(kw_only=True, eq=False)
class Surface:
    """Anything made of blocks that a person can look at: a message, a modal or the Home tab."""

    content: Json
    names: Mapping[str, str] = field(repr=False)

    @property
    def blocks(self) -> list[Json]:
        return list(self.content.get("blocks", ()))

    @property
    def text(self) -> str:
        """The text that a person reads on it, without its buttons and options."""
        lines = []
        for block in self.blocks:
            parts = (
                block.get("text"),
                block.get("label"),
                *block.get("fields", ()),
                *block.get("elements", ()),
            )
            for part in filter(None, parts):
                if part["type"] in ("mrkdwn", "plain_text"):
                    lines.append(
                        readable(part["text"], self.names) if part["type"] == "mrkdwn" else part["text"]
                    )
        return "\n".join(lines) or readable(self.content.get("text", ""), self.names)

    @property
    def mentions(self) -> set[str]:
        texts = (each["text"] for each in _objects(self.blocks) if each.get("type") == "mrkdwn")
        return set(re.findall(r"<@(\w+)>", " ".join(texts)))

    @property
    def buttons(self) -> list[str]:
        return [element["text"]["text"] for _, element in self.elements() if element["type"] == "button"]

    def button(self, text: str, nth: int = 0) -> tuple[str, Json]:
        """Return the block id and the element of the `nth` button with this text, counting from 0."""
        found = [
            pair
            for pair in self.elements()
            if pair[1]["type"] == "button" and pair[1]["text"]["text"] == text
        ]
        if len(found) <= nth:
            raise LookupError(f"no button {text!r} among {self.buttons} in: {self.text}")
        return found[nth]

    def elements(self) -> Iterator[tuple[str, Json]]:
        """Yield each interactive element, with the id of its block."""
        for index, block in enumerate(self.blocks):
            inside = (
                block["elements"]
                if block["type"] == "actions"
                else [block.get("accessory") or block.get("element")]
            )
            yield from ((block.get("block_id", f"auto{index}"), each) for each in inside if each)


@dataclass(eq=False)
class File:
    id: str
    name: str
    content: bytes = field(default=b"", repr=False)


@dataclass(kw_only=True, eq=False)
class Message(Surface):
    channel: str
    ts: str
    author: str
    thread_ts: str | None = None
    only_for: str | None = None
    file: File | None = None
    edits: int = 0


@dataclass(kw_only=True, eq=False)
class View(Surface):
    """A modal or a Home tab, with what the user has entered in it."""

    id: str
    hash: str = ""
    # What the user has entered, by block id and action id. It outlives an update while both stay the same.
    entered: dict[tuple[str, str], Any] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)
    # Fields to which an update gave a new action id under the old block id. Their initial value is shown,
    # but is missing from the payload until the user enters something.
    unsent_initials: set[tuple[str, str]] = field(default_factory=set)

    @property
    def inputs(self) -> dict[str, Json]:
        return {block["block_id"]: block for block in self.blocks if block["type"] == "input"}

    def current(self, block_id: str) -> str:
        """Return the id that a field's block has at present, which for `roles` may be `roles.2`."""
        ids = (id_ for id_, _ in self.elements() if re.fullmatch(rf"{re.escape(block_id)}(\.\d+)?", id_))
        return next(ids, block_id)

    def element(self, block_id: str) -> Json:
        if (found := dict(self.elements()).get(self.current(block_id))) is None:
            raise LookupError(f"no field {block_id!r} among {list(self.inputs)}")
        return found

    def value(self, block_id: str) -> Any:
        """Return what a field holds: what was entered, or else its initial value."""
        element = self.element(block_id)
        initial = next((element[key] for key in element if key.startswith("initial_")), None)
        return self.entered.get((self.current(block_id), element["action_id"]), initial)

    def shown(self, block_id: str) -> Any:
        """Return a field's text, or the labels of what is chosen in it."""
        value = self.value(block_id)
        if isinstance(value, list):
            return [each["text"]["text"] for each in value]
        return value["text"]["text"] if isinstance(value, dict) else value

    def enter(self, block_id: str, value: Any) -> None:
        self.entered[self.current(block_id), self.element(block_id)["action_id"]] = value
        self.unsent_initials = {ids for ids in self.unsent_initials if ids[0] != self.current(block_id)}

    def replace(self, content: Json, new_hash: str) -> None:
        """Update the view as Slack does, keeping the values of fields whose ids are unchanged."""
        # What a field showed is kept too: a new initial value does not reach a field whose ids are unchanged.
        before = {
            (id_, each["action_id"]): self.value(id_) for id_, each in self.elements() if id_ in self.inputs
        }
        self.content, self.hash, self.errors = content, new_hash, {}
        still_there = {(id_, each.get("action_id", "")) for id_, each in self.elements()}
        old_blocks = {id_ for id_, _ in before}
        self.unsent_initials |= {ids for ids in still_there if ids[0] in old_blocks and ids not in before}
        self.entered = {ids: value for ids, value in (before | self.entered).items() if ids in still_there}

    def state_of(self, block_id: str) -> Json:
        """Return a field's entry for `state.values` in a payload."""
        element = self.element(block_id)
        kind, ids = element["type"], (block_id, element["action_id"])
        value = None if ids in self.unsent_initials else self.value(block_id)
        if kind == "plain_text_input":
            return {"type": kind, "value": value or None}
        if kind == "users_select":
            return {"type": kind, "selected_user": value}
        if kind == "datepicker":
            return {"type": kind, "selected_date": value or None}
        if kind == "file_input":
            return {"type": kind, "files": value or []}
        if kind == "checkboxes" or kind.startswith("multi_"):
            return {"type": kind, "selected_options": value or []}
        return {"type": kind, "selected_option": value}

    def payload(self) -> Json:
        values = {
            id_: {each["action_id"]: self.state_of(id_)}
            for id_, each in self.elements()
            if each["type"] != "button"
        }
        return {
            "private_metadata": "",
            **self.content,
            "id": self.id,
            "hash": self.hash,
            "state": {"values": values},
        }
