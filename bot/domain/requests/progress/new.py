"""What a look-up means for a new account: before the first call, and after one that got no clear answer."""

from bot.domain.account import Account, Likeness
from bot.domain.changes.creation import Creation, PasswordSource
from bot.domain.requests.events import Halt, Look, Looked, LookFailed
from bot.domain.requests.progress import unconfirmed
from bot.domain.requests.progress.step import Step, Transition
from bot.domain.states import Problem, State

_MAYBE_NOT_OURS = (
    "The bot never had iSpring's word that it made this account. "
    "If someone else did, the password of this request does not work."
)


def after_look(transition: Transition, creation: Creation, look: Look) -> Step | None:
    """Return the step that a look-up leads to, or None if nothing stands in the way of a call."""
    if transition.item.state is State.UNCONFIRMED:
        return _while_unconfirmed(transition, creation, look)
    if transition.is_overdue:
        return transition.expire()
    match look:
        case LookFailed(trouble):
            return transition.wait_in_queue(trouble)
        case Looked(Account() as account):
            return transition.duplicate(creation.obstacle(account))
    return None


def created(transition: Transition, creation: Creation, account: Account, why: str, *warnings: str) -> Step:
    """Return the step to `created`, with warnings on how the account differs from what was asked."""
    warnings = (*creation.differences(account), *warnings)
    step = transition.to(State.CREATED, why, user_id=account.id, warnings=warnings)
    # Some iSpring accounts show that they are out of seats by creating inactive users.
    return step.and_the_rest(transition.resumed if account.active else Halt(Problem.NO_SEATS))


def password_warnings(creation: Creation) -> tuple[str, ...]:
    """Return a warning that the request's password may not work, if it has one.

    This is for an account that was only found after an unclear call. Someone who tired of waiting may have
    made the same account by hand, and no look-up can tell.
    """
    return () if creation.password_source is PasswordSource.NONE else (_MAYBE_NOT_OURS,)


def _while_unconfirmed(transition: Transition, creation: Creation, look: Look) -> Step | None:
    """Return the step that a look-up leads to after an unclear call, or None to send again."""
    item, later = transition.item, transition.now + unconfirmed.LOOK_AGAIN_SECONDS
    if not isinstance(look, Looked):
        return unconfirmed.cannot_look(transition, look)
    if look.account:
        likeness = creation.likeness(look.account)
        if likeness is Likeness.AS_SENT and item.absent_before:
            why = "absent before our call, and found as we sent it"
            return created(transition, creation, look.account, why, *password_warnings(creation))
        if likeness is not Likeness.OTHER:
            return unconfirmed.ask_an_approver(transition, later)
    if unconfirmed.may_still_take_effect(transition, look):
        return unconfirmed.wait_and_look_again(transition)
    if look.account:
        return transition.duplicate(creation.obstacle(look.account))
    if item.fault is Problem.DUPLICATE:  # iSpring said that the account exists, yet the look-up finds none.
        return unconfirmed.ask_an_approver(transition, later)
    return unconfirmed.reason_to_give_up(transition)
