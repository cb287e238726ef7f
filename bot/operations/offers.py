"""Whether the person on a form has an account already, and what the lead may ask for instead."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass

from bot.domain.account import Account
from bot.domain.approval.rights import Rights
from bot.domain.changes.creation import Creation
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import validate
from bot.domain.errors import Invalid
from bot.domain.policy import Power
from bot.ispring import ISpringError
from bot.operations import accounts
from bot.services import Services

# How long to wait for iSpring when Slack is waiting for the ack, and when it is not.
_LOOK_UP_SECONDS, _PATIENT_LOOK_UP_SECONDS = 1, 10


@dataclass(frozen=True, slots=True)
class Offer:
    """What the lead may ask for instead, since the person has an account."""

    power: Power
    account_id: str
    # The e-mail or login by which it was found.
    key: str


class AlreadyThere(Invalid):
    """A form for a person who has an account, with what the lead may ask for instead, if anything."""

    def __init__(self, problems: dict[str, str], offer: Offer | None) -> None:
        super().__init__(problems)
        self.offer = offer


async def quick_look_up(
    services: Services, creation: Creation, seconds: float = _LOOK_UP_SECONDS
) -> Account | None:
    """Return the account that has this login or e-mail, or None if there is none or iSpring does not say.

    The job looks again before it creates anyone, so a slow iSpring need not hold up the form.
    """
    with suppress(TimeoutError, ISpringError):
        async with asyncio.timeout(seconds):
            found = await services.ispring.clashes([creation])
            return found[0] if found else None
    return None


def already_there(
    creation: Creation, account: Account, field: str, requester: str, rights: Rights
) -> AlreadyThere:
    """Return the error for a person who has an account. The form shows it under `field`."""
    if rights.may_reach(requester, account.department_id):
        text = f"{creation.obstacle(account, may_see=True)} Ask {rights.whom_to_ask} about it."
    else:
        text = f"{creation.obstacle(account)} It is outside your departments. Ask {rights.whom_to_ask}."
    return AlreadyThere({field: text}, _offer(creation, account, requester, rights))


async def offer_for(services: Services, requester: str, rights: Rights, draft: Draft) -> Offer | None:
    """Return an offer if the person on a form that is still being filled in has an account.

    iSpring is asked only for a lead who could take the offer.
    """
    if not (
        draft.email and any(rights.may_ask(requester, each) for each in (Power.CHANGE, Power.REACTIVATE))
    ):
        return None
    creation, _ = validate(draft, rights.directory, services.rules)
    account = await quick_look_up(services, creation, _PATIENT_LOOK_UP_SECONDS)
    return _offer(creation, account, requester, rights) if account else None


def _offer(creation: Creation, account: Account, requester: str, rights: Rights) -> Offer | None:
    key = getattr(creation, creation.clashing_field(account))
    power = accounts.in_place_of_creating(account, requester, rights)
    return Offer(power, account.id, key) if power else None
