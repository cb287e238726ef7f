"""An HTTP reply, and which error it stands for. The status decides, unless we know the body's text."""

import html
import json
import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from bot.ispring import soap
from bot.ispring.errors import (
    AuthorizationFailed,
    ISpringError,
    NoAnswer,
    NoEndpoint,
    NotAllowed,
    NotSent,
    SubscriptionExpired,
    UnknownFault,
    meaning_of,
)

_REFUSALS: dict[int, tuple[type[ISpringError], str]] = {
    401: (AuthorizationFailed, "Authorization failed"),
    402: (SubscriptionExpired, "Payment required"),
    403: (NotAllowed, "Permission denied"),
}
# These statuses say nothing about the call's content, so the body's text cannot change their meaning.
_TEMPORARY: dict[int, tuple[type[ISpringError], str]] = {
    407: (NotSent, "a proxy asks for its own credentials"),
    408: (NoAnswer, "the server stopped waiting for the call"),
    429: (NotSent, "iSpring asked us to slow down"),
}
# Where an error's text may be: under the specification's key, under OAuth's two, or inside a wrapper.
_WORD_KEYS = ("message", "error_description", "error", "response")
# For `Reply.json` to return if the body is not JSON. None would not do, since `null` is JSON.
NOT_JSON = object()
_LONGEST_PLAIN_TEXT = 500


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    retry_after: float

    @property
    def is_success(self) -> bool:
        return 200 <= self.status < 300

    @property
    def is_web_page(self) -> bool:
        return bool(re.search(rb"(?i)<(!doctype html|html|head|body)\b", self.body[:10_000]))

    def json(self, otherwise: Any = None) -> Any:
        """Return the body read as JSON, or `otherwise` if it is not JSON."""
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            return otherwise

    @property
    def words(self) -> str:
        """The error's text, from JSON, XML, a SOAP fault or plain text. A web page has none."""
        if (content := self.json(NOT_JSON)) is not NOT_JSON:
            return _words_in(content)
        if (root := soap.parse_xml(self.body)) is not None:
            return next(filter(None, (soap.text(root, name) for name in ("faultstring", *_WORD_KEYS))), "")
        # A long text is dropped and not shortened, since half a secret would not be recognised and hidden.
        if len(self.body) <= _LONGEST_PLAIN_TEXT and b"<" not in self.body:
            with suppress(UnicodeError):
                text = " ".join(self.body.decode().split())
                return text if text.isprintable() else ""
        return ""

    def error(self, fault: str | None = None) -> ISpringError:
        """Return the error that this reply stands for.

        `fault` is the text of a SOAP fault, which may come under any status.
        """
        error = self._judge(fault or self.words, is_fault=fault is not None)
        error.status, error.retry_after = self.status, self.retry_after
        return error

    def _judge(self, words: str, *, is_fault: bool) -> ISpringError:
        status, is_refusal = self.status, 400 <= self.status < 500
        if status in _TEMPORARY:
            meaning, text = _TEMPORARY[status]
            return meaning(self._describe(text, words))
        if (is_refusal or is_fault) and (known := meaning_of(words)):
            return known(words)
        if status in (404, 405, 410) or 300 <= status < 400:
            return NoEndpoint(self._describe("the address serves no such API", words))
        if is_refusal or (is_fault and status <= 500):
            meaning, text = _REFUSALS.get(status, (UnknownFault, "The call was refused"))
            return meaning(words or self._describe(text, ""))
        # The body of a success is not quoted, since it may hold somebody's data.
        return NoAnswer(
            self._describe("the reply was not one of iSpring's", "" if self.is_success else words)
        )

    def _describe(self, text: str, words: str) -> str:
        """Add the status to `text`, and the server's words or the title of the web page that it sent."""
        start = self.body[:10_000].decode(errors="replace")
        if words or not self.is_web_page:
            return f"{text} (HTTP {self.status}): {words}" if words else f"{text} (HTTP {self.status})"
        title = re.search(r"(?i)<title>([^<]{1,200})</title>", start)
        named = f" titled “{html.unescape(title[1])}”" if title else ""
        return f"{text} (HTTP {self.status}, in a web page{named}, which a proxy or firewall may have sent)"


def _words_in(content: Any) -> str:
    while isinstance(content, dict):
        content = next(filter(None, map(content.get, _WORD_KEYS)), None)
    return content.strip() if isinstance(content, str) else ""
