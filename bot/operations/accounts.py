"""Finding an existing account, and what a person may know of it and do with it."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass

from bot.domain import gate, wording
from bot.domain.account import Account
from bot.domain.deactivation import Deactivation
from bot.domain.errors import Refused
from bot.domain.policy import Power
from bot.domain.request import Item
from bot.domain.rights import Rights
from bot.domain.snapshot import Snapshot
from bot.domain.text import fold, quoted
from bot.ispring import ISpringError
from bot.operations.asking import rights_to_ask
from bot.services import Services
from bot.services.advice import lasting_trouble
from bot.store import history, queries

_RECENT_REQUESTS = 5
_URGENT_SECONDS = 2
_PASSING = "iSpring cannot be asked right now. Try again in a few minutes."


@dataclass(frozen=True, slots=True)
class Who:
    """An account, by its id or else by its login or e-mail."""

    key: str = ""
    id: str = ""


@dataclass(frozen=True, slots=True)
class Sight:
    """An account that lies within the asker's departments."""

    account: Snapshot
    powers: tuple[Power, ...]
    # The latest items, each with its requester.
    recent: list[tuple[Item, str]]


async def look_up(
    services: Services, keys: Sequence[str] = (), ids: Sequence[str] = (), *, is_urgent: bool = True
) -> list[Snapshot]:
    """Whoever asks, so nothing of the answer may be shown unchecked. It is urgent if an ack waits for it."""
    found: list[Account] | None = None
    try:
        async with asyncio.timeout(_URGENT_SECONDS if is_urgent else None):
            if keys:
                found = await services.ispring.find(keys, keys)
            elif services.config.ispring.rest:
                found = await services.ispring.read(lambda client: client.find_users(ids=ids))
    except TimeoutError:
        raise Refused(_PASSING) from None
    except ISpringError as error:
        raise Refused(lasting_trouble(error) or _PASSING) from None
    if found is None:
        raise Refused("This iSpring account offers the bot no look-ups. Search in iSpring itself.")
    wanted = set(map(fold, keys))
    ours = [each for each in found if ids or not wanted.isdisjoint((fold(each.login), fold(each.email)))]
    return await services.snapshots(ours, within=0.4 if is_urgent else 5)


async def find(services: Services, actor: str, rights: Rights, key: str) -> list[Sight | None]:
    """None stands for an account outside the asker's departments."""
    return [
        Sight(
            account,
            powers_over(account, actor, rights),
            await services.db.read(history.about_account, account.id, _RECENT_REQUESTS),
        )
        if rights.may_reach(actor, account.department_id)
        else None
        for account in await look_up(services, [key], is_urgent=False)
    ]


async def to_act_on(
    services: Services, actor: str, power: Power, who: Who, *, is_urgent: bool = True
) -> tuple[Snapshot, Rights]:
    """The account as it is now, if this person may ask for that of it."""
    await rights_to_ask(services, actor, power)
    keys, ids = ([], [who.id]) if who.id else ([who.key], [])
    found = await look_up(services, keys, ids, is_urgent=is_urgent)
    # The look-up may have brought a newer directory.
    rights = await services.rights(actor)
    if len(found) != 1:
        raise Refused(why_not_one(who.key, len(found), services.config.command))
    if why := objection(found[0], actor, power, rights):
        raise Refused(why)
    return found[0], rights


async def check_unclaimed(services: Services, account: Snapshot) -> None:
    """Before a form is filled in for nothing. The submission checks again."""
    if field := (await services.db.read(queries.claimed, [Deactivation(before=account)]))[0]:
        raise Refused(wording.already_requested(field))


def why_not_one(key: str, count: int, command: str) -> str:
    if count:
        return f"{quoted(key)} is one account's login and another's e-mail. Choose with {command} find."
    return (
        f"No iSpring account has the e-mail or login {quoted(key)}."
        if key
        else "iSpring no longer has this account."
    )


def objection(account: Snapshot, actor: str, power: Power, rights: Rights) -> str:
    if not rights.may_reach(actor, account.department_id):
        return outside(rights)
    if not rights.may_reach(actor, account.department_id, power):
        return f"You are not set up to {power} accounts in that department. Ask {rights.whom_to_ask}."
    if power is Power.DEACTIVATE and not account.active:
        return "This account is inactive already."
    if power is Power.REACTIVATE and account.active:
        return "This account is active already."
    return gate.why_untouchable(account, rights)


def outside(rights: Rights) -> str:
    return f"That account exists, but is outside your departments. Ask {rights.whom_to_ask}."


def powers_over(account: Snapshot, actor: str, rights: Rights) -> tuple[Power, ...]:
    powers = (Power.REACTIVATE, Power.CHANGE, Power.DEACTIVATE)
    return tuple(power for power in powers if not objection(account, actor, power, rights))


def in_place_of_creating(account: Account, actor: str, rights: Rights) -> Power | None:
    powers = powers_over(Snapshot.of(account, rights.directory), actor, rights)
    return next((power for power in powers if power is not Power.DEACTIVATE), None)
