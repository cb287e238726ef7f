"""An approver, having looked in iSpring, says whether an unconfirmed account exists."""

from bot.domain.errors import Refused
from bot.domain.request import Problem, State
from bot.operations.services import Services, Target, lock
from bot.store import changes
from bot.store.database import Transaction


async def settle(services: Services, actor: str, target: Target, *, exists: bool) -> None:
    def record(tx: Transaction) -> None:
        people = [person for person in target.people_in(lock(tx, target.request_id)) if person.needs_settling]
        to, problem = (State.CREATED, None) if exists else (State.FAILED, Problem.NOT_CREATED)
        by, why = rights.member(actor), "looked in iSpring by hand"
        if not changes.move(
            tx, people, to, action="settled", by=by, why=why, problem=problem, decided_by=actor
        ):
            raise Refused("This has already been settled. The card shows how.")

    async with services.deciding("settlement", actor, target) as (request, rights):
        people = target.people_in(request)
        if len(people) != 1 or not rights.oversees(actor, people[0].user.department.id):
            raise Refused("Only an approver for this department can settle this.")
        await services.db.write(record)
