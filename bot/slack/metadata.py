"""What each modal remembers between being opened and being submitted.

`Interaction.seal` puts one of these records into the modal's `private_metadata`, and `unseal` reads it back.
A modal can stay open across an upgrade, so a field's name may never change, and a new field needs a default.
"""

from dataclasses import dataclass
from datetime import date

from pydantic import ConfigDict, with_config

from bot.domain.policy import Power
from bot.operations.offers import Offer


@with_config(ConfigDict(extra="forbid"))
@dataclass(frozen=True, kw_only=True)
class Metadata:
    """The base of the records. An unknown key is an error, since dropping it could change what is asked."""


@dataclass(frozen=True, kw_only=True)
class ChannelMetadata(Metadata):
    """For a modal that remembers only where it was opened, which is where the request's card goes."""

    channel: str | None


@dataclass(frozen=True, kw_only=True)
class NewAccountMetadata(Metadata):
    """For the form for a new account. `Form` explains the fields."""

    channel: str | None
    preset: str
    all_fields: bool
    generation: int
    # The fields below have defaults, because a form that the first release opened does not carry them.
    person: str = ""
    picks: int = 0
    warned: tuple[str, ...] = ()
    resubmits: str = ""
    suggested_department: str = ""
    offer: Offer | None = None
    # `Draft.due_days`, for which the form has no input.
    due_days: int | None = None


@dataclass(frozen=True, kw_only=True)
class AccountMetadata(Metadata):
    """For the form that changes or reactivates an account. `AccountForm` explains the fields."""

    power: Power
    account_id: str
    about: str
    is_editable: bool
    channel: str | None
    resubmits: str
    shown: str
    plan_keys: tuple[str, ...]
    # `Draft.due_days`, for which the form has no input.
    due_days: int | None


@dataclass(frozen=True, kw_only=True)
class ChooserMetadata(Metadata):
    """For the modal that asks whose account is meant."""

    # What is to be done to the account.
    power: Power
    channel: str | None


@dataclass(frozen=True, kw_only=True)
class SelectionMetadata(Metadata):
    """For the modals that deactivate and enrol."""

    channel: str | None
    # Empty if the modal takes a list of people.
    account_id: str = ""
    # The id of the request that this one edits.
    resubmits: str = ""
    # The keys of the warnings that the lead has seen, and overrules by submitting again.
    warned: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class MoveMetadata(Metadata):
    """For the modal that moves a scheduled start."""

    # The value of the Move button, which `Target.parse` reads.
    request: str
    # The first day that is moved, unless the lead picks another.
    old: date
