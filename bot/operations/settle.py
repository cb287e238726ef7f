"""An approver, having looked in iSpring, says whether a call that got no clear answer took effect."""

from bot.domain.errors import Refused
from bot.domain.requests.events import Settled
from bot.operations.target import Target, deciding
from bot.services import Services
from bot.store import items, requests
from bot.store.database import Transaction


async def settle(services: Services, actor: str, target: Target, *, exists: bool) -> None:
    def record(tx: Transaction) -> None:
        events = [
            (item, Settled(actor, exists))
            for item in target.items_in(requests.lock(tx, target.request_id, target.rows))
        ]
        if not items.advance(tx, events, services.config.timing, rights.member(actor)):
            raise Refused("This has already been settled. The card shows how.")

    async with deciding(services, "settlement", actor, target) as (request, rights):
        meant = target.items_in(request)
        if len(meant) != 1 or actor not in rights.settlers(meant[0].department_id):
            raise Refused("Only an approver for this department can settle this.")
        await services.db.write(record)
