"""Block Kit's rules, from Slack's reference. Each check yields a sentence for each breach."""

import json
from collections.abc import Callable, Iterator
from datetime import date
from typing import Any

from bot.sandbox.serving import Json

# Takes a value and its path in the payload, such as "content.blocks[0]", and yields what is wrong with it.
Check = Callable[[Any, str], Iterator[str]]


def _string(most: int, least: int = 1) -> Check:
    def check(value: Any, at: str) -> Iterator[str]:
        # Counted as UTF-16, the stricter of the two ways in which Slack may count.
        if not isinstance(value, str) or not least <= len(value.encode("utf-16-le", "replace")) // 2 <= most:
            yield f"{at} must be text of {least} to {most} characters"

    return check


def _day(value: Any, at: str) -> Iterator[str]:
    try:
        is_day = date.fromisoformat(value).isoformat() == value
    except (TypeError, ValueError):
        is_day = False
    if not is_day:
        yield f"{at} must be a date written YYYY-MM-DD"


def _one_of(*allowed: object) -> Check:
    return lambda value, at: iter([] if value in allowed else [f"{at} must be one of {allowed[:5]}"])


def _list(item: Check, most: int, least: int = 1) -> Check:
    def check(value: Any, at: str) -> Iterator[str]:
        if not isinstance(value, list) or not least <= len(value) <= most:
            yield f"{at} must be a list of {least} to {most} items"
        else:
            for index, each in enumerate(value):
                yield from item(each, f"{at}[{index}]")

    return check


def _object(required: str, *rules: Check, **keys: Check) -> Check:
    """Return a check for an object that has the `required` keys (separated by spaces) and only `keys`.

    The `rules` are about the whole object, and are applied only if each key is right.
    """

    def check(value: Any, at: str) -> Iterator[str]:
        if not isinstance(value, dict):
            yield f"{at} must be an object"
            return
        found = [f"{at} lacks {key}" for key in required.split() if key not in value]
        for key, each in value.items():
            found += keys[key](each, f"{at}.{key}") if key in keys else [f"{at} may not have {key}"]
        yield from found or (problem for rule in rules for problem in rule(value, at))

    return check


def _typed(**kinds: Check) -> Check:
    """Return a check that picks one of these checks by the object's "type"."""

    def check(value: Any, at: str) -> Iterator[str]:
        if not isinstance(value, dict) or value.get("type") not in kinds:
            yield f"{at}.type must be one of {', '.join(kinds)}"
        else:
            yield from kinds[value["type"]]({key: each for key, each in value.items() if key != "type"}, at)

    return check


def _unique(key: str, within: str) -> Check:
    """Return a check that no two items of the list under `within` have the same `key`."""

    def check(value: Json, at: str) -> Iterator[str]:
        ids = [each[key] for each in value.get(within, ()) if key in each]
        if len(set(ids)) < len(ids):
            yield f"{at}.{within} repeats a {key}"

    return check


def _initial_is_offered(value: Json, at: str) -> Iterator[str]:
    initial = [value["initial_option"]] if "initial_option" in value else value.get("initial_options", [])
    if "options" in value and any(each not in value["options"] for each in initial):
        yield f"{at} has an initial option that it does not offer"


def _initial_fits(value: Json, at: str) -> Iterator[str]:
    if len(value.get("initial_value", "")) > value.get("max_length", 3000):
        yield f"{at}.initial_value is longer than max_length"


def _has_content(value: Json, at: str) -> Iterator[str]:
    if "text" not in value and "fields" not in value:
        yield f"{at} needs text or fields"


def _plain(most: int) -> Check:
    return _typed(plain_text=_object("text", text=_string(most), emoji=_FLAG))


def _text(most: int) -> Check:
    return _typed(
        plain_text=_object("text", text=_string(most), emoji=_FLAG),
        mrkdwn=_object("text", text=_string(most), verbatim=_FLAG),
    )


def _chooser(required: str, **keys: Check) -> Check:
    """Return a check for an element with options to choose from."""
    return _object(required, _initial_is_offered, _unique("value", "options"), action_id=_ID, **keys)


_FLAG, _ID = _one_of(True, False), _string(255)
_OPTION = _object("text value", text=_plain(75), value=_string(75), description=_plain(75))
_CONFIRM = _object(
    "title text confirm deny",
    title=_plain(100),
    text=_plain(300),
    confirm=_plain(30),
    deny=_plain(30),
    style=_one_of("primary", "danger"),
)
_STATIC = {"options": _list(_OPTION, 100), "placeholder": _plain(150)}
_EXTERNAL = {"min_query_length": _one_of(*range(100)), "placeholder": _plain(150)}
_CHOOSERS = {
    "static_select": _chooser("options", initial_option=_OPTION, **_STATIC),
    "multi_static_select": _chooser("options", initial_options=_list(_OPTION, 100), **_STATIC),
    "external_select": _chooser("", initial_option=_OPTION, **_EXTERNAL),
    "multi_external_select": _chooser("", initial_options=_list(_OPTION, 100), **_EXTERNAL),
    "users_select": _object("", action_id=_ID, initial_user=_ID, placeholder=_plain(150)),
    "datepicker": _object("", action_id=_ID, initial_date=_day, placeholder=_plain(150)),
    "checkboxes": _chooser("options", options=_list(_OPTION, 10), initial_options=_list(_OPTION, 10)),
    "radio_buttons": _chooser("options", options=_list(_OPTION, 10), initial_option=_OPTION),
}
_INTERACTIVE = _typed(
    button=_object(
        "text",
        text=_plain(75),
        action_id=_ID,
        value=_string(2000),
        style=_one_of("primary", "danger"),
        confirm=_CONFIRM,
    ),
    **_CHOOSERS,
)
_INPUT = _typed(
    plain_text_input=_object(
        "",
        _initial_fits,
        action_id=_ID,
        initial_value=_string(3000),
        multiline=_FLAG,
        focus_on_load=_FLAG,
        max_length=_one_of(*range(1, 3001)),
        placeholder=_plain(150),
    ),
    file_input=_object("", action_id=_ID, max_files=_one_of(*range(1, 11)), filetypes=_list(_ID, 100)),
    **_CHOOSERS,
)
_BLOCK = _typed(
    section=_object(
        "",
        _has_content,
        block_id=_ID,
        text=_text(3000),
        fields=_list(_text(2000), 10),
        accessory=_INTERACTIVE,
    ),
    header=_object("text", block_id=_ID, text=_plain(150)),
    divider=_object("", block_id=_ID),
    context=_object("elements", block_id=_ID, elements=_list(_text(3000), 10)),
    actions=_object(
        "elements", _unique("action_id", "elements"), block_id=_ID, elements=_list(_INTERACTIVE, 25)
    ),
    input=_object(
        "label element",
        block_id=_ID,
        label=_plain(2000),
        element=_INPUT,
        hint=_plain(2000),
        optional=_FLAG,
        dispatch_action=_FLAG,
    ),
)


def _can_be_submitted(view: Json, at: str) -> Iterator[str]:
    if "submit" not in view and any(block["type"] == "input" for block in view["blocks"]):
        yield f"{at} has inputs but no submit button"


def _small_enough(view: Json, at: str) -> Iterator[str]:
    if len(json.dumps(view, ensure_ascii=False).encode("utf-8", "replace")) > 250_000:
        yield f"{at} is larger than 250 kB"


_VIEW_RULES = (_unique("block_id", "blocks"), _small_enough)
_VIEW = {
    "blocks": _list(_BLOCK, 100),
    "private_metadata": _string(3000, 0),
    "callback_id": _ID,
    "external_id": _ID,
}
MODAL = _typed(
    modal=_object(
        "title blocks",
        *_VIEW_RULES,
        _can_be_submitted,
        title=_plain(24),
        submit=_plain(24),
        close=_plain(24),
        **_VIEW,
    )
)
HOME = _typed(home=_object("blocks", *_VIEW_RULES, **_VIEW))
MESSAGE = _object("text", _unique("block_id", "blocks"), text=_string(4000), blocks=_list(_BLOCK, 50))
OPTIONS = _object("options", _unique("value", "options"), options=_list(_OPTION, 100, least=0))
