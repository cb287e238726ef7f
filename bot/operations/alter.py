"""A lead asks to change an account, or to reactivate it."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import structlog

from bot.domain import wording
from bot.domain.changes.alteration import Alteration, Reactivation
from bot.domain.changes.diff import day_problems, difference, draft_of
from bot.domain.changes.draft import Draft
from bot.domain.changes.validation import Rules
from bot.domain.directory import Directory
from bot.domain.errors import Invalid, Refused
from bot.domain.policy import Power
from bot.domain.snapshot import Snapshot
from bot.operations import accounts, allowance
from bot.operations.asking import Submission, check_and_make_item, check_not_sent, new_password, store
from bot.services import Services
from bot.store import claims
from bot.store.database import Transaction
from bot.text.normalise import fold

log = structlog.get_logger()

# How long the form waits to hear whether a new login or e-mail is taken.
_LOOK_UP_SECONDS = 0.5


async def alter(
    services: Services, submission: Submission, power: Power, account_id: str, edit: Callable[[Draft], Draft]
) -> None:
    """Check the form, and store a request to change or reactivate the account.

    `edit` applies what the lead changed in the form to the account as it is now.
    """
    await check_not_sent(services, submission)
    requester = submission.requester
    account, rights = await accounts.to_act_on(services, requester, power, accounts.Who(id=account_id))
    draft = edit(draft_of(account, rights.directory))
    change, problems = _change_for(power, account, draft, rights.directory, services.rules)
    new = await check_and_make_item(services, submission, change, problems, rights)
    await _check_addresses_are_free(services, change)
    sealed = services.vault.seal(new_password().encode()) if change.new_password else None

    def record(tx: Transaction) -> str:
        submission.admit(tx, services.config)
        if field := claims.taken(tx.connection, [change])[0]:
            raise Invalid({field: wording.already_requested(field)})
        item = new
        # An earlier end counts towards the lead's allowance of deactivations. Beyond that it needs approval.
        if (
            isinstance(change, Alteration)
            and allowance.is_used_by(change)
            and not allowance.left(tx, requester)
        ):
            item = allowance.make_item(change, requester, rights, is_past=True)
        return store(tx, submission, [item], rights, sealed_password=sealed)

    log.info("submitted", request=await services.db.write(record), by=requester, kind=change.kind)


def _change_for(
    power: Power, account: Snapshot, draft: Draft, directory: Directory, rules: Rules
) -> tuple[Alteration | Reactivation, dict[str, str]]:
    """Return the change that would make the account match the draft, and the form's problems by field."""
    change: Alteration | Reactivation
    if power is Power.REACTIVATE:
        change, problems = difference(Reactivation, account, draft, directory, rules)
    else:
        change, problems = difference(Alteration, account, draft, directory, rules)
    if power is Power.DEACTIVATE and account.end and not (problems or change.moves_the_end):
        # The lead asks for the end that is on record already. iSpring may lack it, and cannot be asked
        # whether it does, so the same day is sent again.
        change = replace(change, plan=replace(change.plan, end=account.end))
    problems = day_problems(change, rules.today) | problems
    if not (problems or change.asked or change.differs or change.moves_the_end):
        raise Refused("Nothing differs from the account as it is. Change something, or press Cancel.")
    return change, problems


async def _check_addresses_are_free(services: Services, change: Alteration | Reactivation) -> None:
    """Raise Invalid if another account has the new login or e-mail."""
    new = {field: key for field, key in (("login", change.new_login), ("email", change.new_email)) if key}
    if not new:
        return
    found: list[Snapshot] = []
    # This only tells the lead early. If the look-up fails, iSpring itself still refuses one that is taken.
    with suppress(TimeoutError, Refused):
        async with asyncio.timeout(_LOOK_UP_SECONDS):
            found = await accounts.look_up(services, list(new.values()))
    taken = {fold(key) for each in found if each.id != change.before.id for key in (each.login, each.email)}
    if problems := {
        field: wording.already_registered(field, active=None)
        for field, key in new.items()
        if fold(key) in taken
    }:
        raise Invalid(problems)
