"""Looking up an existing account, and what a person may do with it."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from bot.domain.account import Account
from bot.domain.approval import gate
from bot.domain.approval.rights import Rights
from bot.domain.changes.deactivation import Deactivation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.plan_keys import allowed_plan_keys
from bot.domain.errors import Refused
from bot.domain.policy import Power
from bot.domain.snapshot import Snapshot
from bot.ispring import ISpringError
from bot.operations.asking import check_unclaimed, rights_to_ask
from bot.services import Services
from bot.services.advice import lasting_trouble
from bot.store import end_dates
from bot.store.end_dates import Ending
from bot.text.normalise import fold, quoted

# How long a look-up may take while Slack waits for the ack.
_URGENT_SECONDS = 2
_GONE = "iSpring no longer has this account."
_TRY_LATER = "iSpring cannot be asked right now. Try again in a few minutes."


@dataclass(frozen=True, slots=True)
class Who:
    """An account, by its id or else by its login or e-mail."""

    key: str = ""
    id: str = ""


async def look_up(
    services: Services, keys: Sequence[str] = (), ids: Sequence[str] = (), *, is_urgent: bool = True
) -> list[Snapshot]:
    """Return the accounts that have these logins or e-mails (`keys`), or else these ids.

    No rights are checked here, so the caller must check them before it shows anything of the answer.
    `is_urgent` says that an ack waits, so that a slow iSpring is given up on.
    """
    found: list[Account] | None = None
    try:
        async with asyncio.timeout(_URGENT_SECONDS if is_urgent else None):
            if keys:
                found = await services.ispring.find(keys, keys)
            elif services.config.ispring.rest:
                found = await services.ispring.read(lambda client: client.find_users(ids=ids))
    except TimeoutError:
        raise Refused(_TRY_LATER) from None
    except ISpringError as error:
        raise Refused(lasting_trouble(error) or _TRY_LATER) from None
    if found is None:
        raise Refused("This iSpring account offers the bot no look-ups. Search in iSpring itself.")
    # Look-ups that arrive together share a call, so the answer may hold other callers' accounts too.
    wanted = set(map(fold, keys))
    ours = [each for each in found if ids or not wanted.isdisjoint((fold(each.login), fold(each.email)))]
    return await services.snapshots(ours, within=0.4 if is_urgent else 5)


async def to_act_on(
    services: Services, actor: str, power: Power, who: Who, *, is_urgent: bool = True
) -> tuple[Snapshot, Rights]:
    """Return the account as it is now, and the rights. Raises Refused unless the actor may act on it."""
    await rights_to_ask(services, actor, power)
    keys, ids = ([], [who.id]) if who.id else ([who.key], [])
    found = await look_up(services, keys, ids, is_urgent=is_urgent)
    # The look-up may have brought a newer directory.
    rights = await services.rights(actor)
    if len(found) != 1:
        raise Refused(why_not_one(who.key, len(found), services.config.command))
    if why := objection(found[0], actor, power, rights):
        raise Refused(why)
    return await with_its_ends(services, found[0]), rights


async def all_to_act_on(
    services: Services, actor: str, power: Power, ids: Sequence[str]
) -> tuple[list[Snapshot], Rights]:
    """Return the accounts with these ids, and the rights. Raises Refused unless the actor may act on all."""
    await rights_to_ask(services, actor, power)
    found, rights = await look_up(services, ids=ids), await services.rights(actor)
    if len(found) < len(set(ids)):
        raise Refused(_GONE if len(ids) == 1 else "iSpring no longer has one of these accounts.")
    for account in found:
        if why := objection(account, actor, power, rights):
            # Name the account only if there are several, and it is one that the actor may see.
            is_theirs_to_know = len(ids) > 1 and rights.may_reach(actor, account.department_id)
            raise Refused(f"{account.login}: {why}" if is_theirs_to_know else why)
    return found, rights


async def with_its_ends(services: Services, account: Snapshot) -> Snapshot:
    """Return the account with the days on which it and its role end, as the bot has them on record."""
    days = await services.db.read(end_dates.days_of, [account.id])
    end, role_end = (days.get((account.id, ending)) for ending in (Ending.ACCOUNT, Ending.ROLE))
    return replace(
        account, end=end, role_end=role_end if account.access.main_role.is_administrative else None
    )


def bare_change(account: Snapshot, power: Power) -> Enrolment | Deactivation:
    """Return a stand-in change, with which to ask whether an open request would block this power's use.

    Only its `claim` matters. Every kind but an enrolment has the same one, so a deactivation serves for all.
    """
    return Enrolment(before=account) if power is Power.ENROL else Deactivation(before=account)


async def check_free(services: Services, account: Snapshot, power: Power) -> None:
    """Raise Refused if an open request is in the way, so that no form is filled in for nothing.

    The submission checks again.
    """
    await services.db.read(check_unclaimed, [bare_change(account, power)])


def why_not_one(key: str, count: int, command: str) -> str:
    """Return the message for a login or e-mail that fits no account, or several."""
    if count:
        return f"{quoted(key)} is one account's login and another's e-mail. Choose with {command} find."
    return f"No iSpring account has the e-mail or login {quoted(key)}." if key else _GONE


def objection(account: Snapshot, actor: str, power: Power, rights: Rights) -> str:
    """Return why the actor cannot use this power on the account, or "" if they can."""
    if not rights.may_reach(actor, account.department_id):
        return outside(rights)
    if not rights.may_reach(actor, account.department_id, power):
        return f"You are not set up to {power} accounts in that department. Ask {rights.whom_to_ask}."
    if power is Power.DEACTIVATE and not account.active:
        return "This account is inactive already."
    if power is Power.ENROL and not account.active:
        return "This account is inactive, and iSpring enrols only active ones. Reactivate it first."
    if power is Power.REACTIVATE and account.active:
        return "This account is active already."
    return gate.why_untouchable(account, rights)


def outside(rights: Rights) -> str:
    """Return the message for an account that lies outside the reader's departments."""
    return f"That account exists, but is outside your departments. Ask {rights.whom_to_ask}."


def powers_over(account: Snapshot, actor: str, rights: Rights) -> tuple[Power, ...]:
    powers = (Power.REACTIVATE, Power.CHANGE, Power.ENROL, Power.DEACTIVATE)
    return tuple(power for power in powers if not objection(account, actor, power, rights))


def plan_keys(account: Snapshot, actor: str, power: Power, rights: Rights) -> tuple[str, ...]:
    """Return the keys of the courses and dates that the actor may give with a change or a reactivation."""
    may = partial(rights.may_reach, actor, account.department_id)
    if power is Power.REACTIVATE:
        offered = {"courses", "due", "start", "end"}
    else:
        offered = {"end"} if account.active else set()
    if may(Power.CHANGE):
        offered.add("role_end")
    return tuple(key for key in allowed_plan_keys(may) if key in offered)


def in_place_of_creating(account: Account, actor: str, rights: Rights) -> Power | None:
    """Return what the actor may ask for, given that the account exists: to reactivate it, or to change it."""
    powers = powers_over(Snapshot.of(account, rights.directory), actor, rights)
    return next((power for power in powers if power in (Power.REACTIVATE, Power.CHANGE)), None)
