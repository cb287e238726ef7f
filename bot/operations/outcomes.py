"""What each answer from iSpring, or the lack of one, means for a person.

Each public function is one transaction.
"""

from collections.abc import Mapping, Sequence

from bot import ispring
from bot.config import ISpring as Tuning
from bot.domain import wording
from bot.domain.request import Person, Problem, State
from bot.domain.text import fold
from bot.domain.user import Account
from bot.store import changes, queries
from bot.store.database import Transaction

_PROBLEMS = {
    ispring.NoSeats: Problem.NO_SEATS,
    ispring.NotAllowed: Problem.NOT_ALLOWED,
    ispring.BadInput: Problem.BAD_INPUT,
    ispring.NoEndpoint: Problem.NO_ENDPOINT,
}
_SHORTEST_PAUSE, _LONGEST_PAUSE = 0.5, 60
_LOOK_AGAIN_SECONDS = 600
_NOT_READ_BACK = (
    "The account could not be read back, so its roles and groups are unchecked. Look at it in iSpring."
)


def begin(tx: Transaction, person: Person, replica: str, tuning: Tuning, *, absent: bool) -> Person | None:
    """Claim the one right to call addUser. None if someone else has moved the person."""
    # Fetching a token, and renewing it, can each take a time-out of their own.
    answered_by = tx.now + 4 * tuning.timeout_seconds
    moved = changes.move(
        tx, [person], State.CREATING, due_at=answered_by, sender=replica, absent_before=absent
    )
    return moved[0] if moved else None


def add_user_failed(tx: Transaction, person: Person, error: ispring.ISpringError, tuning: Tuning) -> None:
    changes.revise(tx, person.request_id)
    said = person.user.masked(str(error))
    match error:
        case ispring.NotSent() | ispring.AccountProblem():
            changes.move(tx, [person], State.QUEUED, why="iSpring did not take the call")
            _wait(tx, person.request_id, error, tuning)
        case ispring.NoAnswer():
            changes.move(tx, [person], State.UNCONFIRMED, why=said, maybe_sent=True)
            _wait(tx, person.request_id, error, tuning)
        case ispring.Duplicate() if not person.maybe_sent:
            _duplicate(tx, person, said)
        case ispring.Duplicate() | ispring.UnknownFault():
            # The duplicate may be our own earlier call, and an unknown fault may have come after the work.
            problem = Problem.DUPLICATE if isinstance(error, ispring.Duplicate) else Problem.UNKNOWN_FAULT
            changes.move(tx, [person], State.UNCONFIRMED, problem=problem, detail=said, maybe_sent=True)
        case _:
            problem = next(problem for kind, problem in _PROBLEMS.items() if isinstance(error, kind))
            changes.move(tx, [person], State.FAILED, problem=problem, detail=said)
            if problem in (Problem.NO_SEATS, Problem.NO_ENDPOINT):
                _stop_the_rest(tx, person.request_id, problem)


def answer_lost(tx: Transaction, people: Sequence[Person]) -> None:
    changes.revise(tx, people[0].request_id)
    changes.move(
        tx, people, State.UNCONFIRMED, why="the bot stopped before it had the answer", maybe_sent=True
    )


def password_lost(tx: Transaction, person: Person) -> None:
    changes.revise(tx, person.request_id)
    changes.move(tx, [person], State.FAILED, problem=Problem.PASSWORD_LOST)


def looked_up(
    tx: Transaction, findings: Sequence[tuple[Person, Account | None]], tuning: Tuning, *, looked: bool
) -> None:
    changes.revise(tx, findings[0][0].request_id)
    for person, account in findings:
        if account:
            _found(tx, person, account)
        elif person.problem is Problem.UNKNOWN_FAULT:
            _unknown_fault(tx, person)
        elif not looked or person.problem is Problem.DUPLICATE:
            _ask_an_approver(tx, person)
        elif tx.now < person.changed_at + tuning.settle_seconds:
            # iSpring may still be working on the call that it never answered.
            changes.defer(tx, person, person.changed_at + tuning.settle_seconds)
        elif changes.move(tx, [person], State.QUEUED, why="a look-up found no account"):
            _wait(tx, person.request_id, None, tuning)


def look_up_failed(
    tx: Transaction, people: Sequence[Person], error: ispring.ISpringError, tuning: Tuning
) -> None:
    changes.revise(tx, people[0].request_id)
    # Sending may be given up, but looking may not: only that can tell what became of an unanswered call.
    again_at = _wait(tx, people[0].request_id, error, tuning) or tx.now + _LOOK_AGAIN_SECONDS
    for person in people:
        if person.state is not State.UNCONFIRMED:
            continue
        if person.problem is Problem.UNKNOWN_FAULT:
            _unknown_fault(tx, person)
        elif person.needs_settling or tx.now < person.changed_at + tuning.settle_seconds:
            changes.defer(tx, person, again_at)
        else:
            _ask_an_approver(tx, person, again_at)


def read_back(
    tx: Transaction, people: Sequence[Person], accounts: Mapping[str, Account], tuning: Tuning
) -> None:
    changes.revise(tx, people[0].request_id)
    changes.set_on_request(tx, people[0].request_id, trouble_since=None)
    as_asked = []
    for person in people:
        account = accounts.get(person.user_id or "")
        if account and account.differences_from(person.user):
            _created(tx, person, account, why="iSpring gave a user id")
        elif account or not person.absent_before:
            as_asked.append(person)
        elif tx.now < person.changed_at + tuning.settle_seconds:
            changes.defer(tx, person, tx.now + _SHORTEST_PAUSE + (tx.now - person.changed_at))
        else:
            changes.move(
                tx, [person], State.CREATED, why="iSpring gave a user id", warnings=(_NOT_READ_BACK,)
            )
    changes.move(tx, as_asked, State.CREATED, why="iSpring gave a user id")


def _found(tx: Transaction, person: Person, account: Account) -> None:
    user = person.user
    if person.maybe_sent and person.absent_before and account.is_as_sent(user):
        _created(tx, person, account, why="absent before our call, and found as we sent it")
    elif person.state is State.UNCONFIRMED and (fold(account.login), fold(account.email)) == (
        fold(user.login),
        fold(user.email),
    ):
        _ask_an_approver(tx, person)
    else:
        _duplicate(
            tx, person, wording.already_registered(account.clash_with(user) or "", active=account.active)
        )


def _created(tx: Transaction, person: Person, account: Account, why: str) -> None:
    warnings = account.differences_from(person.user)
    changes.move(tx, [person], State.CREATED, why=why, user_id=account.id, warnings=warnings)
    # Some accounts show that they are out of seats by creating inactive users.
    if not account.active:
        _stop_the_rest(tx, person.request_id, Problem.NO_SEATS)


def _duplicate(tx: Transaction, person: Person, detail: str) -> None:
    if person.is_imported:
        changes.move(tx, [person], State.ALREADY_THERE, why=Problem.DUPLICATE, detail=detail)
    else:
        changes.move(tx, [person], State.FAILED, problem=Problem.DUPLICATE, detail=detail)


def _unknown_fault(tx: Transaction, person: Person) -> None:
    changes.move(tx, [person], State.FAILED, problem=Problem.UNKNOWN_FAULT, detail=person.detail)


def _ask_an_approver(tx: Transaction, person: Person, look_again_at: float | None = None) -> None:
    changes.move(tx, [person], State.UNCONFIRMED, problem=Problem.UNSETTLED, due_at=look_again_at)


def _stop_the_rest(tx: Transaction, request_id: str, problem: Problem) -> None:
    queued = queries.everyone(tx.connection, request_id, State.QUEUED)
    changes.move(tx, [person for person in queued if not person.user_id], State.FAILED, problem=problem)


def _wait(
    tx: Transaction, request_id: str, error: ispring.ISpringError | None, tuning: Tuning
) -> float | None:
    """Back off with everyone queued in the request. Returns when to go on, or None after giving up."""
    if isinstance(error, ispring.AccountProblem):
        changes.set_on_request(tx, request_id, trouble_since=None)
        changes.postpone(tx, request_id, tx.now + _LONGEST_PAUSE, Problem.HELD)
        return tx.now + _LONGEST_PAUSE
    lasted = tx.now - changes.trouble_since(tx, request_id)
    left = tuning.retry_minutes * 60 - lasted
    asked = error.retry_after if isinstance(error, ispring.NotSent) else 0
    if left <= asked:
        _stop_the_rest(tx, request_id, Problem.OUTAGE)
        return None
    again_at = tx.now + max(asked, min(left, _LONGEST_PAUSE, max(_SHORTEST_PAUSE, lasted)))
    changes.postpone(tx, request_id, again_at, Problem.OUTAGE)
    return again_at
