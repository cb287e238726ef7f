"""A lead asks to deactivate one account, or a list of them."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import structlog

from bot.domain import gate, wording
from bot.domain.deactivation import ALLOWANCE, Deactivation
from bot.domain.errors import Refused
from bot.domain.policy import Power
from bot.domain.request import NewItem
from bot.domain.rights import Rights
from bot.domain.snapshot import Snapshot
from bot.domain.states import State
from bot.operations import accounts, lists
from bot.operations.asking import Submission, check_not_sent, rights_to_ask, store
from bot.services import Services
from bot.store import history, queries, records
from bot.store.database import Transaction

log = structlog.get_logger()


async def deactivate_one(services: Services, submission: Submission, account_id: str) -> None:
    await check_not_sent(services, submission)
    who = accounts.Who(id=account_id)
    account, rights = await accounts.to_act_on(services, submission.requester, Power.DEACTIVATE, who)
    await deactivate(services, submission, [account], rights)


async def deactivate_listed(
    services: Services, submission: Submission, text: str, warned: Collection[str]
) -> None:
    await check_not_sent(services, submission)
    requester = submission.requester
    rights, claimed = (
        await rights_to_ask(services, requester, Power.DEACTIVATE),
        await services.db.read(queries.accounts_claimed),
    )

    def objection(account: Snapshot) -> str:
        is_claimed = account.id in claimed
        return (
            accounts.objection(account, requester, Power.DEACTIVATE, rights)
            or wording.already_requested("account") * is_claimed
        )

    found = await lists.accounts_in(services, text, objection, "Deactivate", warned)
    await deactivate(services, submission, found, await services.rights(requester))


async def deactivate(
    services: Services, submission: Submission, found: Sequence[Snapshot], rights: Rights
) -> None:
    submission.check_reason()
    requester, changes = submission.requester, [Deactivation(before=each.for_storing()) for each in found]

    def record(tx: Transaction) -> str:
        left = allowance_left(tx, requester)
        submission.admit(tx, services.config)
        if field := next(filter(None, queries.claimed(tx.connection, changes)), None):
            raise Refused(wording.already_requested(field))
        new = [
            _judged(
                replace(change, is_past_allowance=row > left),
                row * (len(changes) > 1),
                requester,
                rights,
            )
            for row, change in enumerate(changes, 1)
        ]
        return store(tx, submission, new, rights, source="a list" if len(new) > 1 else None)

    log.info("submitted", request=await services.db.write(record), by=requester, kind=Power.DEACTIVATE.value)


def allowance_left(tx: Transaction, requester: str, but: Collection[int] = ()) -> int:
    """How many more this person may deactivate without approval, leaving out the items in `but`."""
    # Two submissions at once must not each see an unused allowance.
    records.take_turns(tx, f"deactivations by {requester}")
    return max(0, ALLOWANCE - history.deactivations_since(tx.connection, requester, tx.now - 24 * 3600, but))


def _judged(change: Deactivation, row: int, requester: str, rights: Rights) -> NewItem[Deactivation]:
    new = NewItem.judged(change, gate.judge(change, requester, (), rights), row)
    if new.state is State.WRONG:
        limit = f"Past {ALLOWANCE} deactivations in a day, each needs approval. " * change.is_past_allowance
        raise Refused(f"{change.login} cannot be deactivated. {limit}{new.detail}")
    return new
