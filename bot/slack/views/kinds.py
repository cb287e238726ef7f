"""Each kind of change has a file of words."""

from typing import Any, Protocol

from bot.domain.change import Change
from bot.domain.directory import Directory
from bot.domain.member import Member
from bot.domain.policy import Power
from bot.domain.request import Request
from bot.slack.views import alteration, creation, deactivation, enrolment, reactivation


class Words(Protocol):
    NOUN: str
    DOING: str
    DONE: str

    def title(self, change: Any, /) -> str: ...
    def wish(self, change: Any, /) -> str: ...
    def summary(self, change: Any, /) -> list[str]: ...
    def afterwards(self, change: Any, /) -> str: ...
    def changes(self, before: Any, after: Any, /) -> list[str]: ...
    def grant(self, change: Any, requester: Member, /) -> str: ...
    def profile(self, change: Any, directory: Directory, /) -> dict[str, str]: ...


_KINDS: dict[str, Words] = {
    Power.CREATE: creation,
    Power.CHANGE: alteration,
    Power.DEACTIVATE: deactivation,
    Power.REACTIVATE: reactivation,
    Power.ENROL: enrolment,
}


def words_for(subject: Change | Request) -> Words:
    return _KINDS[subject.kind]
