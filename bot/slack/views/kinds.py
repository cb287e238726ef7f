"""Each kind of change has a file of words."""

from typing import Any, Protocol

from bot.domain.change import Change
from bot.domain.creation import Creation
from bot.domain.member import Member
from bot.slack.views import creation


class Words(Protocol):
    DOING: str
    DONE: str

    def title(self, change: Any, /) -> str: ...
    def wish(self, change: Any, /) -> str: ...
    def summary(self, change: Any, /) -> list[str]: ...
    def afterwards(self, change: Any, /) -> str: ...
    def changes(self, before: Any, after: Any, /) -> list[str]: ...
    def grant(self, change: Any, requester: Member, /) -> str: ...


_KINDS: dict[type[Change], Words] = {Creation: creation}


def words_for(change: Change) -> Words:
    return _KINDS[type(change)]
