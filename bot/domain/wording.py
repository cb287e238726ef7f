"""Problems in plain words: what happened, and what to do next."""

from dataclasses import dataclass

from bot.domain.states import Problem


@dataclass(frozen=True, slots=True)
class Explanation:
    """A message in two parts, so that a caller can show the first alone, or give other advice."""

    # One sentence, without its full stop.
    cause: str
    advice: str

    @property
    def text(self) -> str:
        return f"{self.cause}. {self.advice}"


_RESUBMIT = "Edit and resubmit."
_RUN_DOCTOR = "Ask whoever runs the bot to run ispring-bot doctor, then press Retry."
_WIDEN_RIGHTS = "Ask an iSpring administrator to widen its rights, then press Retry."

# In an advice, {whom} stands for the people who can help.
_FAILURES = {
    Problem.DUPLICATE: Explanation(
        "iSpring already has a user with this login, e-mail or other unique value",
        "Use that account (it may be inactive), or edit and resubmit.",
    ),
    Problem.NO_SEATS: Explanation(
        "iSpring has no free seats", "Ask {whom} to free or buy some, then press Retry."
    ),
    Problem.NOT_ALLOWED: Explanation(
        "The bot's own iSpring account has no permission to add this user", _WIDEN_RIGHTS
    ),
    Problem.BAD_INPUT: Explanation(
        "iSpring refused one of the values", f"A password that is too weak is a common cause. {_RESUBMIT}"
    ),
    Problem.UNKNOWN_FAULT: Explanation(
        "iSpring refused, for a reason that the bot does not know",
        "Press Retry, or show iSpring's words to an iSpring administrator.",
    ),
    Problem.NO_ENDPOINT: Explanation("iSpring's API is not at the address that the bot uses", _RUN_DOCTOR),
    Problem.OUTAGE: Explanation(
        "iSpring did not answer, and no account was created", "Press Retry when it is back."
    ),
    Problem.NOT_CREATED: Explanation(
        "An approver looked in iSpring and found no account", "Press Retry to send it again."
    ),
    Problem.OUTDATED: Explanation("Something changed while the request waited", _RESUBMIT),
    Problem.PASSWORD_LOST: Explanation("The stored password can no longer be read", _RESUBMIT),
}

# For an existing account: problems that only it can have, and those that need other words than above.
_FAILURES_OF_EXISTING = {
    Problem.DUPLICATE: Explanation("Another user has this login, e-mail or other unique value", _RESUBMIT),
    Problem.NOT_ALLOWED: Explanation(
        "The bot's own iSpring account has no permission to change this user", _WIDEN_RIGHTS
    ),
    Problem.BAD_INPUT: Explanation("iSpring refused one of the account's values", _RESUBMIT),
    Problem.OUTAGE: Explanation("iSpring did not answer", "Press Retry when it is back."),
    Problem.NOT_CREATED: Explanation(
        "An approver looked in iSpring and found it not done", "Press Retry to send it again."
    ),
    Problem.NOT_APPLIED: Explanation(
        "iSpring accepted the call, yet left the account as it was",
        "Press Retry, or ask {whom} to make the change in iSpring.",
    ),
    Problem.INACTIVE: Explanation(
        "iSpring does not enrol an inactive account", "Have it reactivated, then press Retry."
    ),
    Problem.NOT_ENROLLED: Explanation(
        "iSpring refused the enrolment", "Ask {whom} whether each course is still there, then press Retry."
    ),
    Problem.BUSY: Explanation(
        "Another request about this account was still open", "Press Retry once that has ended."
    ),
    Problem.NO_LOOK_UP: Explanation(
        "iSpring does not let the bot read the account, so nothing was sent", _RUN_DOCTOR
    ),
    Problem.CANNOT_RESEND: Explanation(
        "It was not sent, as it could have spoilt the account", "Mend that, then Retry."
    ),
}

_NO_REST = "The bot has no access to iSpring's REST API, so it can only create accounts."
NO_REST_TO_CHANGE = f"{_NO_REST} Make this change in iSpring itself."
NO_REST_TO_LOOK = f"{_NO_REST} Look in iSpring itself."


def explain(problem: Problem, *, is_new: bool) -> Explanation:
    """Return the words for a failure, as they fit a new account or an existing one."""
    if is_new:
        return _FAILURES.get(problem) or _FAILURES_OF_EXISTING[problem]
    return _FAILURES_OF_EXISTING.get(problem) or _FAILURES[problem]


def failure(problem: Problem, whom: str = "", *, can_retry: bool = True, is_new: bool = True) -> str:
    """Return why an item failed and what to do next. `whom` names the people who can help."""
    explanation = explain(problem, is_new=is_new)
    if problem.is_retryable and not can_retry:
        return f"{explanation.cause}. It is too old to retry: ask again."
    return explanation.text.format(whom=whom or "an iSpring administrator")


def cause(problem: Problem) -> str:
    """Return why a change to an existing account failed, as a sentence with no advice."""
    return f"{explain(problem, is_new=False).cause}."


def held_by_policy(fault: str) -> str:
    return f"This is on hold, because the bot cannot read its policy. {fault} It goes on once that is mended."


def already_registered(field: str, *, active: bool | None) -> str:
    """Say that the "login" or "email" is taken. `active` is None if the reader is not to know the status."""
    what = "e-mail" if field == "email" else field
    advice = " It is inactive, and can be reactivated." if active is False else ""
    return f"iSpring already has an account with this {what}.{advice}"


def already_requested(field: str) -> str:
    """Say that an open request already has this "account", "login" or "email"."""
    if field == "account":
        return "This account has an open request already, and takes one at a time. Wait for its outcome."
    what = "e-mail" if field == "email" else field
    return f"An open request already has this {what}. Wait for its outcome."
