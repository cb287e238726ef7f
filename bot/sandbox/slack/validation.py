"""blocks.validate: Block Kit's rules, applied without showing anything to anyone."""

import json
import re

from bot.sandbox.serving import Json
from bot.sandbox.slack import blockkit
from bot.sandbox.slack.workspace import Refusal


def validate(given: Json) -> Json:
    """Check the one argument, `blocks`, `message` or `view`, which is a string of JSON. Raises Refusal.

    Unlike a message that is posted, one that is validated needs no text.
    """
    if len(kinds := given.keys() & {"blocks", "message", "view"}) != 1:
        raise Refusal("invalid_arguments")
    (kind,) = kinds
    try:
        content = json.loads(given[kind])
    except (TypeError, ValueError):
        raise Refusal("invalid_arguments") from None
    if kind != "blocks" and not isinstance(content, dict):
        raise Refusal(f"invalid_{kind}")
    if kind == "view":
        problems = (blockkit.HOME if content.get("type") == "home" else blockkit.MODAL)(content, "")
    elif kind == "message":
        problems = blockkit.MESSAGE({"text": "-", **content}, "")
    else:
        problems = (
            each.removeprefix(".blocks") for each in blockkit.MESSAGE({"text": "-", "blocks": content}, "")
        )
    if errors := [_error(each) for each in problems]:
        raise Refusal(f"invalid_{kind}", errors=errors)
    return {}


def _error(problem: str) -> Json:
    place, _, message = problem.partition(" ")
    pointer = re.sub(r"[.\[]", "/", place).replace("]", "")
    return {"pointer": pointer, "code": "failed_constraint", "message": message}
