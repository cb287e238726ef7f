"""Send again, unchanged, what failed for a reason that may have passed."""

from bot.domain import wording
from bot.domain.errors import Refused
from bot.domain.policy import Rights
from bot.domain.request import GRACE_SECONDS, Person, Request, State
from bot.operations.decide import outdated
from bot.operations.services import Services, Target, lock
from bot.store import changes, queries
from bot.store.database import Transaction
from bot.store.jobs import Job


async def retry(services: Services, actor: str, target: Target) -> None:
    async with services.deciding("retry", actor, target) as (request, rights):
        if actor != request.requester and actor not in rights.approvers:
            raise Refused("Only the requester or an approver can retry a request.")
        await services.db.write(_retry, actor, request.id, rights)


def _retry(tx: Transaction, actor: str, request_id: str, rights: Rights) -> None:
    request = lock(tx, request_id)
    failed = [
        person for person in queries.everyone(tx.connection, request_id, State.FAILED) if person.can_retry
    ]
    if not failed:
        raise Refused("There is nothing to retry: someone already did, or the card says what to do instead.")
    claims = queries.claimed(tx.connection, [person.user for person in failed])
    objections = [
        wording.already_requested(claim) if claim else _objection(request, person, actor, rights, tx.now)
        for person, claim in zip(failed, claims, strict=True)
    ]
    ready = [person for person, objection in zip(failed, objections, strict=True) if not objection]
    if not ready:
        raise Refused(objections[0])
    changes.move(
        tx, ready, State.QUEUED, action="retried", by=rights.member(actor), why="nothing was changed"
    )
    changes.set_on_request(tx, request_id, attempt=request.attempt + 1, trouble_since=None)
    tx.enqueue(Job.PROVISION, request_id)


def _objection(request: Request, person: Person, actor: str, rights: Rights, now: float) -> str | None:
    if actor != request.requester and not rights.oversees(actor, person.user.department.id):
        return "This request is outside your departments."
    if request.erased or now - person.changed_at > GRACE_SECONDS:
        return "This request is too old to retry. Ask for the account again."
    if why := outdated(request, person, rights):
        return f"{why} Edit and resubmit."
    ruling = rights.rule(request.requester, person.user)
    if len(person.approvals) < ruling.quorum:
        return f"The policy has changed: {ruling.why} Edit and resubmit."
    return None
