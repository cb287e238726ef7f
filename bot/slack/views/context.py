"""All that a view needs beside its request."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from bot.config.model import Config
from bot.domain.approval.rights import Rights
from bot.slack.views.blocks import escape
from bot.text.normalise import listed

_MOST_NAMED = 5


@dataclass(frozen=True)
class ViewContext:
    config: Config
    rights: Rights
    site: str
    now: float
    # The address of each request's card.
    links: Mapping[str, str] = field(default_factory=dict)

    def name(self, user: str | None) -> str:
        """A mention notifies, so it stands in only for a name that Slack would not give."""
        name = self.rights.member(user or "").name
        return escape(name) if name else f"<@{user}>"

    def names(self, users: Iterable[str], last: str = "and") -> str:
        names = sorted(map(self.name, users))
        more = [f"{len(names) - _MOST_NAMED} others"] if len(names) > _MOST_NAMED + 1 else names[_MOST_NAMED:]
        return listed([*names[:_MOST_NAMED], *more], last)

    def linked(self, request_id: str, text: str) -> str:
        return f"<{self.links[request_id]}|{text}>" if request_id in self.links else text
