"""What a view needs to know besides the request that it draws."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from bot.config.model import Config
from bot.domain.approval.rights import Rights
from bot.slack.views.blocks import escape
from bot.text.normalise import listed

_MOST_NAMED = 5


@dataclass(frozen=True)
class ViewContext:
    """The configuration, people's names and rights, the iSpring site's address and the time."""

    config: Config
    rights: Rights
    site: str
    now: float
    # The address of each request's card.
    links: Mapping[str, str] = field(default_factory=dict)

    def name(self, user: str | None) -> str:
        """Return the user's name as mrkdwn, or, if Slack gave none, a mention, which would notify them."""
        name = self.rights.member(user or "").name
        return escape(name) if name else f"<@{user}>"

    def names(self, users: Iterable[str], last: str = "and") -> str:
        """Return the users' names in a phrase. A long list ends in a count, such as "and 3 others"."""
        names = sorted(map(self.name, users))
        # A single name beyond the limit is shown too, in place of "1 others".
        more = [f"{len(names) - _MOST_NAMED} others"] if len(names) > _MOST_NAMED + 1 else names[_MOST_NAMED:]
        return listed([*names[:_MOST_NAMED], *more], last)

    def linked(self, request_id: str, text: str) -> str:
        """Return `text` as a link to the request's card, or as it is if the card's address is not known."""
        return f"<{self.links[request_id]}|{text}>" if request_id in self.links else text
