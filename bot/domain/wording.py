"""Problems in plain words: what happened, and what to do next."""

from bot.domain.states import Problem

_FAILURES = {
    Problem.DUPLICATE: (
        "iSpring already has a user with this login, e-mail or other unique value. "
        "Use that account (it may be inactive), or edit and resubmit."
    ),
    Problem.NO_SEATS: "iSpring has no free seats. Ask {whom} to free or buy some, then press Retry.",
    Problem.NOT_ALLOWED: (
        "The bot's own iSpring account has no permission to add this user. "
        "Ask an iSpring administrator to widen its rights, then press Retry."
    ),
    Problem.BAD_INPUT: (
        "iSpring refused one of the values. A password that is too weak is a common cause. Edit and resubmit."
    ),
    Problem.UNKNOWN_FAULT: (
        "iSpring refused, for a reason that the bot does not know. "
        "Press Retry, or show iSpring's words to an iSpring administrator."
    ),
    Problem.NO_ENDPOINT: (
        "iSpring's API is not at the address that the bot uses. "
        "Ask whoever runs the bot to run ispring-bot doctor, then press Retry."
    ),
    Problem.OUTAGE: "iSpring did not answer, and no account was created. Press Retry when it is back.",
    Problem.NOT_CREATED: "An approver looked in iSpring and found no account. Press Retry to send it again.",
    Problem.OUTDATED: "Something changed while the request waited. Edit and resubmit.",
    Problem.PASSWORD_LOST: "The stored password can no longer be read. Edit and resubmit.",
}


# Where the words for a new account do not fit an existing one.
_ON_AN_ACCOUNT = {
    Problem.DUPLICATE: "Another user has this login, e-mail or other unique value. Edit and resubmit.",
    Problem.NOT_ALLOWED: _FAILURES[Problem.NOT_ALLOWED].replace("add this user", "change this user"),
    Problem.BAD_INPUT: "iSpring refused one of the account's values. Edit and resubmit.",
    Problem.OUTAGE: "iSpring did not answer. Press Retry when it is back.",
    Problem.NOT_CREATED: "An approver looked in iSpring and found it not done. Press Retry to send it again.",
    Problem.NOT_APPLIED: (
        "iSpring accepted the call, yet left the account as it was. "
        "Press Retry, or ask {whom} to make the change in iSpring."
    ),
    Problem.INACTIVE: "iSpring does not enrol an inactive account. Have it reactivated, then press Retry.",
    Problem.NOT_ENROLLED: (
        "iSpring refused the enrolment. Ask {whom} whether each course is still there, then press Retry."
    ),
    Problem.BUSY: "Another request about this account was still open. Press Retry once that has ended.",
    Problem.NO_LOOK_UP: (
        "iSpring does not let the bot read the account, so nothing was sent. "
        "Ask whoever runs the bot to run ispring-bot doctor, then press Retry."
    ),
    Problem.CANNOT_RESEND: "It was not sent, as it could have spoilt the account. Mend that, then Retry.",
}
NO_REST = (
    "The bot has no access to iSpring's REST API, so it can only create accounts. "
    "Make this change in iSpring itself."
)


def failure(problem: Problem, whom: str = "", *, can_retry: bool = True, is_new: bool = True) -> str:
    texts = _ON_AN_ACCOUNT | _FAILURES if is_new else _FAILURES | _ON_AN_ACCOUNT
    text = texts[problem].format(whom=whom or "an iSpring administrator")
    if can_retry or not problem.is_retryable:
        return text
    return f"{text.partition('. ')[0]}. It is too old to retry: ask again."


def held_by_policy(fault: str) -> str:
    return f"This is on hold, because the bot cannot read its policy. {fault} It goes on once that is mended."


def already_registered(field: str, *, active: bool | None) -> str:
    what = "e-mail" if field == "email" else field
    advice = " It is inactive, and can be reactivated." if active is False else ""
    return f"iSpring already has an account with this {what}.{advice}"


def already_requested(field: str) -> str:
    if field == "account":
        return "This account has an open request already, and takes one at a time. Wait for its outcome."
    return (
        f"An open request already has this {'e-mail' if field == 'email' else field}. Wait for its outcome."
    )


def cause(problem: Problem) -> str:
    """What happened, without the advice."""
    return f"{failure(problem, is_new=False).partition('. ')[0]}."
