"""A requester takes back what has not been sent to iSpring."""

from bot.domain.errors import Refused
from bot.domain.request import State
from bot.operations.services import Services, Target, lock
from bot.store import changes, queries
from bot.store.database import Transaction


async def cancel(services: Services, actor: str, target: Target) -> None:
    def record(tx: Transaction) -> None:
        request = lock(tx, target.request_id)
        queued = queries.everyone(tx.connection, request.id, State.QUEUED)
        unsent = [*request.waiting, *(person for person in queued if not person.user_id)]
        by = rights.member(actor)
        if not changes.move(tx, unsent, State.CANCELLED, by=by, why="the requester's wish", decided_by=actor):
            state = (
                "has nothing left to cancel" if request.is_import else f"is {request.people[0].state.words}"
            )
            raise Refused(f"It is too late to cancel: this request {state}.")

    async with services.deciding("cancellation", actor, target) as (request, rights):
        if actor != request.requester:
            raise Refused("Only the requester can cancel a request. An approver can deny it.")
        await services.db.write(record)
