"""Each kind of change has a file of words."""

from typing import Any, Protocol

from bot.domain.approval.member import Member
from bot.domain.changes.union import Change
from bot.domain.directory import Directory
from bot.domain.policy import Power
from bot.domain.requests.request import Request
from bot.slack.views.kinds import alteration, creation, deactivation, enrolment, reactivation


class Words(Protocol):
    """Each is a module. `changes` and `profile` return plain text, and the others escaped mrkdwn."""

    NOUN: str
    DOING: str
    DONE: str

    def title(self, change: Any, /) -> str: ...

    def wish(self, change: Any, /) -> str:
        """Follows "asks for" and "You are denying"."""

    def summary(self, change: Any, /) -> list[str]:
        """For the card: first who, and then what. `find` shows the second line alone."""

    def afterwards(self, change: Any, /) -> str:
        """Follows DONE on the card."""

    def changes(self, before: Any, after: Any, /) -> list[str]:
        """What a resubmission has changed since a denial. A private value is named, and not shown."""

    def grant(self, change: Any, requester: Member, /) -> str:
        """For an approver: what would be granted, and all that decides who could then use it."""

    def profile(self, change: Any, directory: Directory, /) -> dict[str, str]:
        """For Details alone: the private values, by label."""


_KINDS: dict[str, Words] = {
    Power.CREATE: creation,
    Power.CHANGE: alteration,
    Power.DEACTIVATE: deactivation,
    Power.REACTIVATE: reactivation,
    Power.ENROL: enrolment,
}


def words_for(subject: Change | Request) -> Words:
    return _KINDS[subject.kind]
