"""Reading bot.toml, and saying in plain words what is wrong with it."""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from bot.config.settings import encoding_of
from bot.config.toml_mistakes import Mistake, first_mistake
from bot.domain.errors import SetupError
from bot.domain.policy import Power
from bot.text.normalise import listed

Model = TypeVar("Model", bound=BaseModel)

_WHOLE_NUMBER, _NUMBER = "must be a whole number, like 2", "must be a number, like 24 or 0.5"
# Our words for pydantic's types of error.
_PLAIN = {
    "missing": "is missing. Add it",
    "too_short": "is empty. Name at least one, or leave the key out",
    "string_too_short": "is empty. Write something there, or leave the key out",
    **dict.fromkeys(("int_type", "int_parsing", "int_from_float"), _WHOLE_NUMBER),
    **dict.fromkeys(("float_type", "float_parsing", "finite_number"), _NUMBER),
    **dict.fromkeys(("bool_type", "bool_parsing"), "must be true or false"),
}
_SLACK_TOKEN = re.compile(r"\bx(?:ox[a-z]|app)[-.][\w.-]+")
# Added to the advice when a #channel or an @name stands where a Slack id belongs.
_LOOK_UP = ". `ispring-bot init` can look it up for you"


def load_explained(model: type[Model], path: Path) -> Model:
    """Read a TOML file into the model, or raise SetupError with the first mistake and how to mend it."""
    try:
        text = path.read_text(encoding_of(path))
        return model.model_validate(tomllib.loads(text))
    except FileNotFoundError:
        problem = "no such file. Run `ispring-bot init` to write one, or point BOT_CONFIG at it"
    except OSError as error:
        problem = f"cannot be read ({error.strerror}). Check BOT_CONFIG and the file's permissions"
    except UnicodeError:
        problem = "not UTF-8. Save it again as plain text, in UTF-8"
    except tomllib.TOMLDecodeError:
        problem = f"not valid TOML: {syntax_mistake(model, text)}"
    except ValidationError as error:
        problem = _explain(error.errors()[0])
    # Hide a token that was pasted into the file: the approvers' channel and /readyz show this text too.
    raise SetupError(f"{path}: {_SLACK_TOKEN.sub('[a Slack token, which belongs in .env]', problem)}")


def syntax_mistake(model: type[BaseModel], text: str) -> Mistake | None:
    """Return the first mistake in the text's TOML syntax, or None if it parses."""
    return first_mistake(text, _types_of_keys(model))


@cache
def _types_of_keys(model: type[BaseModel]) -> dict[str, str]:
    """Return the JSON type of every key in the model, which says what an unquoted value should have been."""
    schema = model.model_json_schema()
    return {
        key: field.get("anyOf", [field])[0].get("type", "")
        for table in (*schema["$defs"].values(), schema)
        for key, field in table.get("properties", {}).items()
    }


def _explain(error: ErrorDetails) -> str:
    """Word one of pydantic's errors as "approvers[1].who: what is wrong". Entries count from 1."""
    where = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in error["loc"])
    what = _PLAIN.get(error["type"]) or _wrong_shape(error) or _in_our_words(error["msg"])
    is_slack_name = isinstance(error["input"], str) and re.search("^#|@", error["input"])
    if is_slack_name and error["type"] == "value_error" and {"channel", "who", "backups"} & {*error["loc"]}:
        what += _LOOK_UP
    return f"{where[1:]}: {what}" if where else what


def _wrong_shape(error: ErrorDetails) -> str | None:
    """Return advice for a list, table or text that stands where another belongs, or None for other errors."""
    heading = ".".join(part for part in error["loc"] if isinstance(part, str))
    match error["type"], error["input"]:
        case "tuple_type", _ if error["loc"][-1] == "may":
            powers = listed(f'"{power}"' for power in Power)
            return f'must be a list, like ["create", "change"]. It can hold {powers}'
        case "tuple_type", dict():
            return f"must be a list, so its heading needs double brackets: [[{heading}]]"
        case "tuple_type", _:
            return 'must be a list: ["like", "this"], or a table with [[double brackets]]'
        case "model_type", _ if isinstance(error["loc"][-1], int):
            return f"must be a table, under the heading [[{heading}]]"
        case "model_type", _:
            return f"must be one table, under a heading with single brackets: [{heading}]"
        case "string_type", list() | dict():
            return "must be one value, with no brackets around it"
        case "string_type", _:
            return 'must be text. Put it in straight quotes, like "this"'
    return None


def _in_our_words(message: str) -> str:
    if message.startswith("Value error, "):
        return message.removeprefix("Value error, ")
    return re.sub(r"^\w+ should", "must", message).replace(" after validation", "").replace("'", '"')
