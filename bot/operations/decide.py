"""An approver says yes or no."""

from collections import defaultdict
from dataclasses import replace

from bot.domain.errors import Invalid, Refused
from bot.domain.policy import Rights
from bot.domain.request import Person, Problem, Request, State
from bot.domain.text import listed, tidy_lines
from bot.domain.validation import MAX_REASON, text_problem
from bot.operations.services import Services, Target, lock
from bot.store import changes
from bot.store.database import Transaction
from bot.store.jobs import Job

_REFRESH_SECONDS = 1.2


async def approve(services: Services, actor: str, target: Target) -> str | None:
    """Returns a note for the approver if the click did less than it promised."""
    async with services.deciding("approval", actor, target) as (request, rights):
        _waiting(request, target, actor, rights)
        await services.directory.refresh(within=_REFRESH_SECONDS)
        if services.directory.current is None:
            raise Refused(
                "The bot has not reached iSpring yet, so it cannot check this. Try again in a minute."
            )
        rights = replace(rights, directory=services.directory.current)
        return await services.db.write(_approve, actor, target, rights)


async def check_deny(services: Services, actor: str, target: Target) -> list[Person]:
    """Whom this approver would deny. Asked before they are made to type a reason."""
    async with services.deciding("denial", actor, target) as (request, rights):
        return _theirs(_waiting(request, target, actor, rights), request, actor, rights)


async def deny(services: Services, actor: str, target: Target, reason: str) -> None:
    reason = tidy_lines(reason)
    if problem := text_problem(reason, MAX_REASON) if reason else "Say why, so that the requester knows.":
        raise Invalid({"reason": problem})

    def record(tx: Transaction) -> None:
        request = lock(tx, target.request_id)
        people = _theirs(_waiting(request, target, actor, rights), request, actor, rights)
        changes.move(
            tx, people, State.DENIED, by=rights.member(actor), why=reason, decided_by=actor, detail=reason
        )

    async with services.deciding("denial", actor, target) as (_, rights):
        await services.db.write(record)


def outdated(request: Request, person: Person, rights: Rights) -> str | None:
    """Why a request that was sound when it was made is sound no more."""
    user = person.user
    if gone := rights.directory.lacks((user.department, *user.managed_departments), user.roles, user.groups):
        return f"iSpring no longer has {listed(gone)}."
    ruling = rights.rule(request.requester, user)
    # A shortage of approvers may be mended while it waits.
    return ruling.why if ruling.refused_field not in (None, "roles") else None


def _approve(tx: Transaction, actor: str, target: Target, rights: Rights) -> str | None:
    request, by, note = lock(tx, target.request_id), rights.member(actor), None
    by_flaw = defaultdict(list)
    for person in _waiting(request, target, actor, rights):
        by_flaw[outdated(request, person, rights)].append(person)
    for why, people in by_flaw.items():
        if why:
            changes.move(tx, people, State.FAILED, by=by, why=why, problem=Problem.OUTDATED, detail=why)
            note = f"{people[0].user.name} was not approved. {why}"
    if not (sound := by_flaw[None]):
        return note
    theirs = _theirs(sound, request, actor, rights)
    _vote(tx, request, theirs, actor, rights)
    if len(theirs) < len(sound):
        return f"You approved {len(theirs)} of {len(sound)}. The others are for another approver."
    return note


def _vote(tx: Transaction, request: Request, people: list[Person], actor: str, rights: Rights) -> None:
    alike = defaultdict(list)
    for person in people:
        ruling = rights.approval(request.requester, person.user)
        # An earlier approval counts only while its giver is still an approver.
        approvals = tuple(
            dict.fromkeys(each for each in (*person.approvals, actor) if each in ruling.deciders)
        )
        if actor not in person.approvals or len(approvals) >= ruling.quorum:
            alike[ruling, approvals].append(person)
    if not alike:
        raise Refused("You have already approved this. It needs another approver too.")
    for (ruling, approvals), batch in alike.items():
        enough = len(approvals) >= ruling.quorum
        changes.move(
            tx,
            batch,
            State.QUEUED if enough else State.AWAITING_APPROVAL,
            action="approved",
            by=rights.member(actor),
            why=f"{ruling.why} This is number {len(approvals)}.",
            approvals=approvals,
            quorum=ruling.quorum,
        )
        if enough:
            changes.set_on_request(tx, request.id, trouble_since=None)
            tx.enqueue(Job.PROVISION, request.id)


def _waiting(request: Request, target: Target, actor: str, rights: Rights) -> list[Person]:
    if actor == request.requester:
        raise Refused("Nobody decides their own request. Another approver has to.")
    if actor not in rights.approvers:
        raise Refused("Only an approver can decide this, and you are not one.")
    people = target.people_in(request)
    if waiting := [person for person in people if person.state is State.AWAITING_APPROVAL]:
        return waiting
    raise Refused(too_late(people, rights))


def _theirs(people: list[Person], request: Request, actor: str, rights: Rights) -> list[Person]:
    rulings = [rights.approval(request.requester, person.user) for person in people]
    if theirs := [person for person, ruling in zip(people, rulings, strict=True) if actor in ruling.deciders]:
        return theirs
    names = listed(sorted(rights.member(each).name for each in rulings[0].deciders), "or")
    raise Refused(
        f"This role or department is not yours to decide. {f'Ask {names}.' if names else rulings[0].why}"
    )


def too_late(people: list[Person], rights: Rights) -> str:
    """For whoever came second: who decided, and what."""
    if len(people) != 1:
        return "Nothing in this import waits for a decision any more."
    (person,) = people
    if person.state in (State.DENIED, State.CANCELLED):
        name = rights.member(person.decided_by or "").name or "Someone"
        return f"{name} has already {person.state} this request."
    if person.approvals and len(person.approvals) >= person.quorum:
        names = listed(rights.member(each).name or "an approver" for each in person.approvals)
        return f"This request was already approved by {names}."
    return f"This request no longer waits for a decision: it is {person.state.words}."
