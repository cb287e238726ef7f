"""Finding the module that puts each kind of change into words."""

from typing import Protocol, TypeVar, cast

from bot.domain.approval.member import Member
from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.creation import Creation
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.union import Change
from bot.domain.directory import Directory
from bot.domain.policy import Power
from bot.domain.requests.request import Request
from bot.slack.views.kinds import alteration, creation, deactivation, enrolment, reactivation

C = TypeVar("C", bound=Change)
C_contra = TypeVar("C_contra", bound=Change, contravariant=True)


class Words(Protocol[C_contra]):
    """What the module for one class of change must define.

    `changes` and `profile` return plain text. The other functions return mrkdwn that is already escaped.
    """

    # For example "Creation", "Creating the account…" and "Created".
    NOUN: str
    DOING: str
    DONE: str

    def title(self, change: C_contra, /) -> str:
        """Return the name of the request, such as "Deactivation of Ana Ng"."""

    def wish(self, change: C_contra, /) -> str:
        """Return what is asked for, as a phrase that can follow "asks for" and "You are denying"."""

    def summary(self, change: C_contra, /) -> list[str]:
        """Return the lines under the card's title. Put the main one first: `find` shows only that."""

    def afterwards(self, change: C_contra, /) -> str:
        """Return the phrase that follows `DONE` on the card, or ""."""

    def changes(self, before: C_contra, after: C_contra, /) -> list[str]:
        """Return how a resubmission differs from what was denied. A private value is named, not shown."""

    def grant(self, change: C_contra, requester: Member, /) -> str:
        """Return what an approver must see: what would be granted, and who could then use the account."""

    def profile(self, change: C_contra, directory: Directory, /) -> dict[str, str]:
        """Return the private profile values by label. Only the Details modal shows them."""


def _checked(kind: type[C], words: Words[C]) -> Words[Change]:
    """Return `words` as they are. The signature makes mypy check the module against its class of change.

    The cast is safe as long as callers pass the module a change of the kind by which they looked it up.
    """
    return cast(Words[Change], words)


_KINDS: dict[str, Words[Change]] = {
    Power.CREATE: _checked(Creation, creation),
    Power.CHANGE: _checked(Alteration, alteration),
    Power.DEACTIVATE: _checked(Deactivation, deactivation),
    Power.REACTIVATE: _checked(Reactivation, reactivation),
    Power.ENROL: _checked(Enrolment, enrolment),
}


def words_for(subject: Change | Request) -> Words[Change]:
    """Return the module of words for this change, or for the changes of this request."""
    return _KINDS[subject.kind]
