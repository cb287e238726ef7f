"""A requester takes back what has not been sent to iSpring."""

from itertools import chain

from bot.domain.errors import Refused
from bot.domain.requests.events import Cancelled
from bot.domain.states import State
from bot.operations.target import Target, deciding
from bot.services import Services
from bot.store import items, queries, requests
from bot.store.database import Transaction

_UNSENT = (State.AWAITING_APPROVAL, State.SCHEDULED, State.QUEUED)


async def cancel(services: Services, actor: str, target: Target) -> None:
    def record(tx: Transaction) -> None:
        request = requests.lock(tx, target.request_id)
        unsent = (queries.items_of(tx.connection, request.id, state) for state in _UNSENT)
        # Follow-ups are not cancelled: their account exists by now, and must get its courses and its end.
        events = [(item, Cancelled(actor)) for item in chain(*unsent) if not item.is_follow_up]
        if not items.advance(tx, events, services.config.timing, rights.member(actor)):
            state = (
                "has nothing left to cancel" if request.is_import else f"is {request.items[0].state.words}"
            )
            raise Refused(f"It is too late to cancel: this request {state}.")

    async with deciding(services, "cancellation", actor, target) as (request, rights):
        if actor != request.requester:
            raise Refused("Only the requester can cancel a request. An approver can deny it.")
        await services.db.write(record)
