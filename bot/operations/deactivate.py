"""A lead asks to deactivate one account, or a list of them."""

import structlog

from bot.domain.changes.deactivation import Deactivation
from bot.domain.policy import Power
from bot.operations import allowance
from bot.operations.asking import Submission, check_unclaimed, store
from bot.operations.selection import Selection, selected
from bot.services import Services
from bot.store.database import Transaction

log = structlog.get_logger()


async def deactivate(services: Services, submission: Submission, whom: Selection) -> None:
    found, rights = await selected(services, submission, Power.DEACTIVATE, whom)
    requester, changes = submission.requester, [Deactivation(before=each.for_storing()) for each in found]
    is_list = len(changes) > 1

    def record(tx: Transaction) -> str:
        left = allowance.left(tx, requester)
        submission.admit(tx, services.config)
        check_unclaimed(tx.connection, changes)
        # Those beyond what is left of the requester's daily allowance need approval.
        new = [
            allowance.make_item(change, requester, rights, is_past=row > left, row=row if is_list else 0)
            for row, change in enumerate(changes, 1)
        ]
        return store(tx, submission, new, rights, source="a list" if is_list else None)

    log.info("submitted", request=await services.db.write(record), by=requester, kind=Power.DEACTIVATE.value)
