"""One log for the bot and its libraries: readable in a terminal, JSON elsewhere, and never a secret."""

import logging
import re
import sys
from collections.abc import Iterable
from typing import Any

import structlog
from structlog.typing import EventDict

from bot.text.normalise import printable

# A Slack token (xoxb-…, xapp-…), or the ticket in the address of a Socket Mode connection.
_TOKENS = r"\bx(?:ox[a-z]|app)-[\w-]+|(?<=ticket=)[\w-]+"


def configure(secrets: Iterable[str]) -> None:
    """Set up the log, with these secrets and every Slack token replaced by "[hidden]"."""
    # Longest first, so that a secret that contains another is hidden whole.
    known = sorted(filter(None, secrets), key=len, reverse=True)
    hidden = re.compile("|".join([*map(re.escape, known), _TOKENS]))

    def scrub(_: Any, __: str, event: EventDict) -> EventDict:
        # Slack's libraries append whole payloads, which hold what people typed, to their messages.
        if str(event.get("logger")).startswith("slack_"):
            event["event"] = re.split(r"[{\n]", event["event"])[0]
            event.pop("exception", None)
        for key, value in event.items():
            if isinstance(value, str):
                value = hidden.sub("[hidden]", value)
                event[key] = value if key == "exception" else printable(value)
        return event

    shared: list[Any] = [
        structlog.contextvars.merge_contextvars,
        structlog.stdlib.add_log_level,
        structlog.processors.TimeStamper("iso"),
        structlog.processors.format_exc_info,
    ]
    renderer: Any = structlog.processors.JSONRenderer()
    if sys.stderr.isatty():
        renderer = structlog.dev.ConsoleRenderer(exception_formatter=structlog.dev.plain_traceback)
    formatter = structlog.stdlib.ProcessorFormatter
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        formatter(
            foreign_pre_chain=[*shared, structlog.stdlib.add_logger_name],
            processors=[formatter.remove_processors_meta, scrub, renderer],
        )
    )
    # Libraries stay at WARNING: below it they log addresses with e-mails in them, and bodies.
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("bot").setLevel(logging.INFO)
    structlog.configure(
        processors=[*shared, formatter.wrap_for_formatter],
        logger_factory=structlog.stdlib.LoggerFactory(),
        wrapper_class=structlog.stdlib.BoundLogger,
    )
