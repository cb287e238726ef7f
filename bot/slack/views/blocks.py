"""Block Kit's parts. Users' text is escaped here, and whatever is too long for Slack is cut here."""

import copy
import hashlib
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any
from urllib.parse import quote

from bot.domain.directory import Named
from bot.domain.roles import Role
from bot.text.normalise import listed

Json = dict[str, Any]

MAX_OPTIONS = 100
# Slack states no limit for all of a message's blocks, but has been seen to refuse 11,300 characters.
MESSAGE_SIZE = 8000
# Slack's limit on the text of one section.
_SECTION = 3000
# `fitted` does not shorten a text that has this many characters or fewer.
_SHORTEST_CUT = 40
# What Slack would read as formatting or a broadcast. A *, _ or ~ between two letters formats nothing and is
# left alone, so that a login like ana_ng can still be copied.
_MARKUP = re.compile(r"`|(?<![^\W_])[*_~]|[*_~](?![^\W_])|@(?=(?:here|channel|everyone)\b)", re.IGNORECASE)


@dataclass(frozen=True)
class Message:
    """A message's content, and how delivery should treat it."""

    text: str
    blocks: list[Json]
    # A user, for a direct message. Otherwise it goes to the card's thread.
    to: str | None = None
    # Whether to post it if it is missing. One that is posted already can be updated either way.
    wanted: bool = True
    # Whether it is updated after posting, whenever its content changes.
    follows_state: bool = False
    # The keys of the messages that it refers to, and the fallback to show while one of them is not posted.
    follows: tuple[str, ...] = ()
    otherwise: "Message | None" = None
    # The ids of the items that approvers first see in it.
    reveals: tuple[int, ...] = ()
    # True for an import's report: a file, uploaded in the same place as the message in `follows`.
    is_report: bool = False

    def content(self) -> Json:
        """Return the `text` and `blocks` arguments for Slack, cut to its limits."""
        return {"text": _cut(self.text, _SECTION), "blocks": fitted(self.blocks, MESSAGE_SIZE)}

    def for_posting(self) -> Json:
        return {**self.content(), "unfurl_links": False, "unfurl_media": False}

    def for_user(self, user: str) -> "Message":
        """Return a copy to send to one user directly. It refers to their copies of other messages."""
        follows = tuple(f"{key}@{user}" for key in self.follows)
        otherwise = self.otherwise.for_user(user) if self.otherwise else None
        return replace(self, to=user, follows=follows, otherwise=otherwise)

    def unwanted(self) -> "Message":
        """Return a copy that is never posted, but still updates a message that was posted earlier."""
        return replace(self, wanted=False, otherwise=self.otherwise.unwanted() if self.otherwise else None)


def size(content: object) -> int:
    """Return the content's length as ASCII JSON, the largest of the ways in which Slack may count it."""
    return len(json.dumps(content))


def fitted(content: list[Json], room: int) -> list[Json]:
    """Return the blocks, with their longest texts cut until their `size` is at most `room`."""
    if size(content) <= room:
        return content
    content = copy.deepcopy(content)
    parts = (
        part
        for block in content
        for part in (block.get("text"), *block.get("fields", ()), *block.get("elements", ()))
    )
    texts = [part for part in parts if part and isinstance(part.get("text"), str)]
    while size(content) > room:
        longest = max(texts, key=size)
        if len(longest["text"]) <= _SHORTEST_CUT:
            break
        longest["text"] = _cut(
            longest["text"], len(longest["text"]) * 9 // 10, markup=longest["type"] == "mrkdwn"
        )
    return content


def escape(text: str) -> str:
    """Make text inert in mrkdwn: no mention, no link, no formatting."""
    # A zero-width space on each side keeps Slack from reading a marker as one.
    text = _MARKUP.sub(lambda marker: f"\u200b{marker[0]}\u200b", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def escape_url(url: str) -> str:
    return quote(url, safe=":/?=%[]")


def mentions(users: Iterable[str], last: str = "and") -> str:
    """Return a list of mentions, such as "@a, @b and @c", which notifies up to 30 users."""
    return listed((f"<@{user}>" for user in sorted(users)[:30]), last)


def when(moment: float) -> str:
    """Return mrkdwn that shows a Unix time in each reader's own time zone."""
    fallback = datetime.fromtimestamp(moment, UTC).strftime("%d %b %Y %H:%M UTC")
    return f"<!date^{int(moment)}^{{date_short_pretty}} at {{time}}|{fallback}>"


def plain(text: str, limit: int = _SECTION) -> Json:
    return {"type": "plain_text", "text": _cut(text, limit, markup=False) or " ", "emoji": False}


def markdown(text: str) -> Json:
    return {"type": "mrkdwn", "text": _cut(text, _SECTION), "verbatim": True}


def _cut(text: str, limit: int, *, markup: bool = True) -> str:
    """Return the text, cut to `limit` with an ellipsis. With `markup`, leave no half of a link or escape."""
    # Count in UTF-16 units of two bytes, since Slack may count an emoji as two characters.
    units = text.encode("utf-16-le", "replace")
    if len(units) <= 2 * limit:
        return text
    kept = units[: 2 * (limit - 1)].decode("utf-16-le", "ignore")
    return (re.sub(r"&\w*$|<[^>]*$", "", kept) if markup else kept) + "…"


def header(text: str) -> Json:
    return {"type": "header", "text": plain(text, 150)}


def section(text: str, accessory: Json | None = None) -> Json:
    return {"type": "section", "text": markdown(text), **({"accessory": accessory} if accessory else {})}


def sections(text: str) -> list[Json]:
    """Return long text as several sections, broken between lines or between the items of a list."""
    parts = [""]
    for piece in re.split(r"(?<=\n)|(?<=, )", text):
        if parts[-1] and size(parts[-1] + piece) > _SECTION:
            parts.append("")
        parts[-1] += piece
    return [section(part.strip("\n")) for part in parts]


def words(text: str) -> Json:
    """Return a section that shows text literally, with no formatting, as for what a user typed."""
    return {"type": "section", "text": plain(text)}


def quotation(text: str) -> str:
    return "\n".join(f"> {escape(line)}" for line in text.split("\n"))


def context(*texts: str) -> Json:
    """Return Slack's "context" block: lines of small grey text. It has nothing to do with `ViewContext`."""
    return {"type": "context", "elements": [markdown("\n".join(texts))]}


def divider() -> Json:
    return {"type": "divider"}


def actions(buttons: Sequence[Json], block_id: str = "") -> list[Json]:
    """Return a list with one block of these buttons, or an empty list if there are none."""
    if not buttons:
        return []
    return [{"type": "actions", "elements": list(buttons), **_given({"block_id": block_id})}]


def button(
    text: str, action_id: str, value: str = "", *, style: str = "", confirm: Json | None = None
) -> Json:
    extras = {"value": value, "style": style, "confirm": confirm}
    label = {"type": "plain_text", "text": _cut(text, 75, markup=False)}
    return {"type": "button", "text": label, "action_id": action_id, **_given(extras)}


def confirmation(title: str, text: str, yes: str) -> Json:
    return {
        "title": plain(title, 100),
        "text": plain(text, 300),
        "confirm": plain(yes, 30),
        "deny": plain("Go back", 30),
        "style": "danger",
    }


def option_value(id_: str) -> str:
    """Return the value that stands for an id in a menu: the id, or its hash if it is over 75 characters."""
    return id_ if len(id_) <= 75 else hashlib.sha256(id_.encode()).hexdigest()


def option(thing: Named | Role, description: str = "", *, is_path: bool = False) -> Json:
    """Return an option for a menu or a set of checkboxes. `is_path` is for a department's path."""
    name = _keeping_its_end(thing.name, 75, is_path=is_path)
    described = {"description": plain(description, 75)} if description else {}
    return {"text": plain(name, 75), "value": option_value(thing.id), **described}


def _keeping_its_end(name: str, limit: int, *, is_path: bool) -> str:
    """Return the name, cut to `limit` in the middle or, for a department's path, at the start.

    The end is kept because that is where long names mostly differ.
    """
    if _cut(name, limit, markup=False) == name:
        return name
    start = "…" if is_path else _cut(name, limit // 2, markup=False)
    room = limit - len(start.encode("utf-16-le", "replace")) // 2
    # `_cut` keeps a start, so it is given the name backwards.
    backwards = _cut(name[::-1], room + 1, markup=False)[:-1]  # Without its ellipsis.
    return start + backwards[::-1]


def text_input(value: str = "", *, limit: int, multiline: bool = False, placeholder: str = "") -> Json:
    extras = {
        "initial_value": value[:limit],
        "multiline": multiline,
        "placeholder": plain(placeholder, 150) if placeholder else None,
    }
    return {"type": "plain_text_input", "max_length": limit, **_given(extras)}


def select(
    chosen: Sequence[Named | Role],
    *,
    placeholder: str,
    offered: Sequence[Named | Role] = (),
    multi: bool = False,
    is_path: bool = False,
) -> Json:
    """Return a menu with `chosen` selected: a fixed list of `offered` if they fit in one, else a search."""
    element: Json = {"type": "external_select", "min_query_length": 0}
    if 0 < len(offered) <= MAX_OPTIONS:
        element = {"type": "static_select", "options": [option(each, is_path=is_path) for each in offered]}
        chosen = [each for each in chosen if each in offered]
    initial = [option(each, is_path=is_path) for each in dict.fromkeys(chosen)]
    if multi:
        element |= {"type": f"multi_{element['type']}", **_given({"initial_options": initial})}
    elif initial:
        element["initial_option"] = initial[0]
    return {**element, "placeholder": plain(placeholder, 150)}


def person_picker(user: str, placeholder: str) -> Json:
    return {"type": "users_select", "placeholder": plain(placeholder, 150), **_given({"initial_user": user})}


def date_picker(day: str, placeholder: str) -> Json:
    return {"type": "datepicker", "placeholder": plain(placeholder, 150), **_given({"initial_date": day})}


def checkboxes(options: Sequence[Json], ticked: Iterable[str]) -> Json:
    initial = [each for each in options if each["value"] in ticked]
    return {"type": "checkboxes", "options": list(options), **_given({"initial_options": initial})}


def field(
    block_id: str,
    label: str,
    element: Json,
    *,
    required: bool = False,
    hint: str = "",
    redraws: bool = False,
    action_id: str = "value",
) -> Json:
    """Return an input block. With `redraws`, Slack tells the bot as soon as the value changes."""
    return {
        "type": "input",
        "block_id": block_id,
        "label": plain(label, 2000),
        "element": {**element, "action_id": action_id},
        "optional": not required,
        **_given({"hint": plain(hint, 2000) if hint else None, "dispatch_action": redraws}),
    }


def modal(title: str, blocks: list[Json], *, submit: str = "", close: str = "Close", **ids: str) -> Json:
    view = {"type": "modal", "title": plain(title, 24), "close": plain(close, 24), "blocks": blocks[:100]}
    return {**view, **_given({"submit": plain(submit, 24) if submit else None, **ids})}


def _given(values: Json) -> Json:
    """Return the entries that are not empty, so that optional keys are left out."""
    return {name: value for name, value in values.items() if value}
